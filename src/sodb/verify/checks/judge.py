"""Runs one check on one signal, under every reading of its relations."""

from collections.abc import Callable, Iterable
from dataclasses import fields
from decimal import Decimal
from functools import cache
from operator import attrgetter
from typing import Any

from sodb.verify.checks.bind import BoundCheck
from sodb.verify.checks.demands import Demands, in_base_units, in_unit
from sodb.verify.checks.findings import FindingWriter, Judged, Reading
from sodb.verify.checks.gate import Gate
from sodb.verify.checks.stretches import Forest, Scale, getter
from sodb.verify.facts import FACTS, FURTHEST, Facts, Figure, Open, ends, is_blank, likely_ends
from sodb.verify.geometry.layout import Link
from sodb.verify.model import Finding, Signal

ROUTE = "route"
_FIELDS = attrgetter(*[field.name for field in fields(Finding)][1:])
_NOTHING, _IDLE = Facts(), Scale(None).judged(None)


def _relation(name: str) -> str:
    return name.rpartition(".")[0]


def _outliner(forest: Forest, *, of_row: bool) -> Callable[[Facts], object]:
    """Gives the row's part of an outline, or that of its relations."""
    lengths, others = (
        [name for name in names if of_row != bool(_relation(name))]
        for names in (forest.lengths, forest.others)
    )
    get_lengths, get_others = getter(lengths), getter(others)
    if not lengths:
        return get_others
    return lambda facts: (get_others(facts), *map(type, get_lengths(facts)))


class Judge:
    """Answers are kept, since a long list asks the same few questions again and again."""

    def __init__(self, bound: BoundCheck, superseded: frozenset[str]) -> None:
        self.bound, self.check, self.gate = bound, bound.check, Gate(bound)
        self._forest = forest = Forest(Demands(bound, superseded))
        self._of_row, self._of_related = (_outliner(forest, of_row=own) for own in (True, False))
        relations = {_relation(name) for name in (*bound.reads, *bound.measures)} - {""}
        self.relations = sorted(sorted(relations), key=ROUTE.__ne__)
        distances = [n for n in bound.measures if n.endswith((".distance", "route.length"))]
        # The relation whose distance is what is checked, and the one whose signal is named.
        self.measured = shown = self.relations.index(_relation(distances[0])) if distances else None
        if shown is None and self.relations not in ([], [ROUTE]):
            shown = len(self.relations) - 1
        self._shown, self._writer = shown, FindingWriter(bound, shown, self.measured is not None)
        self._actual = self._measurer()
        self._may_be_declared = "route.declared" in bound.reads
        self._answers: dict[object, tuple[int, tuple[Any, ...]] | None] = {}

    def of_row(self, signal: Signal, row: Facts) -> Finding | None:
        """The same as `finding`, and quicker, for a check that reads no relation."""
        judged, actual = self._weigh(self._of_row(row), row, _NOTHING)
        if judged not in self._answers:
            self._write(judged, signal, [()], [judged])
        answer = self._answers[judged]
        return answer and self._finding(signal, answer[1], (), judged, actual)

    def of_link(self, signal: Signal, row: Facts, link: Link) -> Finding | None:
        """The same again, where the list allows only one reading of the check's one relation."""
        facts = link.facts
        judged, actual = self._weigh((self._of_row(row), self._of_related(facts)), row, facts)
        question = judged, link.likely, link.remark, link.missing, link.other is None
        if question not in self._answers:
            self._write(question, signal, [(link,)], [judged])
        answer = self._answers[question]
        return answer and self._finding(signal, answer[1], (link,), judged, actual)

    def finding(self, signal: Signal, row: Facts, readings: Iterable[Reading]) -> Finding | None:
        """Of the readings that fare alike, the first stands for all."""
        own, distinct = self._of_row(row), dict[object, tuple[Reading, Judged, Figure | None]]()
        for links in readings:
            link = links[0]
            facts = link.facts
            key: tuple[object, ...] = link.likely, link.remark, link.missing, link.other is None
            for link in links[1:]:
                facts = Facts(facts)
                facts.update(link.facts)
                key += link.likely, link.remark, link.missing, link.other is None
            judged, actual = self._weigh((own, self._of_related(facts)), row, facts)
            distinct.setdefault((judged, key), (links, judged, actual))
        weighed = list(distinct.values())
        if (question := tuple(distinct)) not in self._answers:
            self._write(question, signal, [w[0] for w in weighed], [w[1] for w in weighed])
        answer = self._answers[question]
        return answer and self._finding(signal, answer[1], *weighed[answer[0]])

    def _weigh(self, outline: object, row: Facts, related: Facts) -> tuple[Judged, Figure | None]:
        actual = self._actual(row, related)
        is_idle = self.check.optional and is_blank(actual)
        if is_idle and not (self._may_be_declared and related.get("route.declared")):
            return _IDLE, actual
        return self._forest.scale(outline, row, related).judged(actual), actual

    def _write(
        self, question: object, signal: Signal, readings: list[Reading], judged: list[Judged]
    ) -> None:
        written = self._writer.write(signal, readings, judged)
        self._answers[question] = written and (written[0], _FIELDS(written[1]))

    def _finding(
        self,
        signal: Signal,
        written: tuple[Any, ...],
        links: Reading,
        judged: Judged,
        actual: Figure | None,
    ) -> Finding:
        """With the row's own neighbour and figure, in place of the typical ones."""
        finding = Finding(signal, *written)
        if self._shown is not None:
            finding.other = links[self._shown].other
        if finding.actual is None:
            return finding
        if isinstance(actual, Open):
            assert isinstance(judged.actual, Open)
            typical, own = ([*ends(f), *likely_ends(f)] for f in (judged.actual, actual))
            fitting = [f for t, f in zip(typical, own, strict=True) if t == finding.actual]
            actual = (max if finding.fails else min)(fitting)
        finding.actual = f"{actual:f}" if self.check.is_name else actual
        return finding

    def _measurer(self) -> Callable[[Facts, Facts], Any]:
        """Gives the figure to be judged, from the row's facts and those of its relations."""
        bound, formula = self.bound, self.check.actual
        if formula is None:
            return lambda row, related: None
        if (core := bound.cores[formula.source]).op == "name":
            name = core.word
            return (lambda _, facts: facts[name]) if _relation(name) else lambda row, _: row[name]
        combined = cache(self._combined)
        return lambda row, related: combined(
            *[(related if "." in name else row)[name] for name in bound.measures]
        )

    def _combined(self, *figures: Figure) -> Figure:
        """A formula is taken to grow with each of its facts."""
        bound, formula = self.bound, self.check.actual
        assert formula

        def at(end: Callable[[Figure], tuple[Decimal, Decimal]], side: int) -> Decimal:
            named = zip(bound.measures, figures, strict=True)
            values = {name: in_base_units(end(f)[side], FACTS[name]) for name, f in named}
            return min(in_unit(bound.compiled(formula)(values), bound.unit), FURTHEST)

        opens = [figure for figure in figures if isinstance(figure, Open)]
        if (low := at(ends, 0)) == (high := at(ends, 1) if opens else low):
            return low
        missing = tuple(column for fact in opens for column in fact.missing)
        return Open(missing, low, high, (at(likely_ends, 0), at(likely_ends, 1)))
