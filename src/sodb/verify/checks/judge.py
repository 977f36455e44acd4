"""Runs one check on one signal, under every reading of its relations."""

from collections.abc import Callable
from dataclasses import fields
from decimal import Decimal
from functools import cache
from itertools import product
from operator import attrgetter, itemgetter
from typing import Any, NamedTuple

from sodb.verify.checks.bind import BoundCheck
from sodb.verify.checks.demands import Demands, in_base_units, in_unit
from sodb.verify.checks.findings import FindingWriter, Judged, Reading
from sodb.verify.checks.gate import Gate
from sodb.verify.checks.outlines import ROUTE, ROW, Subject, is_outlined
from sodb.verify.checks.stretches import Forest, Plot, Scale
from sodb.verify.facts import FACTS, FURTHEST, Facts, Figure, Open, ends, is_blank, likely_ends
from sodb.verify.model import Finding

_FIELDS = attrgetter(*[field.name for field in fields(Finding) if field.init][1:])
_NOTHING, _IDLE = Facts(), Scale(None).judged(None)

# A reading, as the place of its link in each of the check's relations.
_Places = tuple[int, ...]


class _Answer(NamedTuple):
    """A finding's fields but for its signal, and the reading that it shows."""

    written: tuple[Any, ...]
    pattern: object
    places: _Places
    judged: Judged


class _Sort(NamedTuple):
    """What a check knows of all the signals that have the same outlines.

    Only the `varying` readings turn on lengths, so `answers` is by how those are judged.
    """

    readings: list[tuple[_Places, Plot]]
    varying: list[tuple[_Places, Plot]]
    answers: dict[tuple[Judged, ...], _Answer | None]


def _relation(name: str) -> str:
    return name.rpartition(".")[0]


class Judge:
    """Answers are kept, since a long list asks the same few questions again and again."""

    def __init__(self, bound: BoundCheck, superseded: frozenset[str]) -> None:
        self.bound, self.check, self.gate = bound, bound.check, Gate(bound)
        self._forest = Forest(Demands(bound, superseded))
        relations = {_relation(name) for name in (*bound.reads, *bound.measures)} - {ROW}
        self.relations = sorted(sorted(relations), key=ROUTE.__ne__)
        distances = [n for n in bound.measures if n.endswith((".distance", "route.length"))]
        # The relation whose distance is what is checked, and the one whose signal is named.
        self.measured = shown = self.relations.index(_relation(distances[0])) if distances else None
        if shown is None and self.relations not in ([], [ROUTE]):
            shown = len(self.relations) - 1
        self._shown, self._writer = shown, FindingWriter(bound, shown, self.measured is not None)
        self._actual = self._measurer()
        self._may_be_declared = "route.declared" in bound.reads
        self._outlines = itemgetter(ROW, *self.relations)
        self._sorts: dict[object, _Sort] = {}
        self._written: dict[object, tuple[int, tuple[Any, ...], object] | None] = {}

    def finding(self, subject: Subject) -> Finding | None:
        """With the signal's own neighbour and figure, in place of the typical ones."""
        if (sort := self._sorts.get(outlines := self._outlines(subject))) is None:
            sort = self._sorts[outlines] = self._sort(subject)
        question = self._weigh(subject, sort.varying) if sort.varying else ()
        try:
            answer = sort.answers[question]
        except KeyError:
            answer = sort.answers[question] = self._answer(subject, sort)
        if answer is None:
            return None
        written, pattern, places, judged = answer
        finding = Finding(subject.signal, *written)
        finding.pattern = pattern
        if (shown := self._shown) is not None:
            finding.other = subject.links[self.relations[shown]][places[shown]].other
        if finding.actual is None:
            return finding
        actual = self._actual(subject.row, self._related(subject, places))
        if isinstance(actual, Open):
            assert isinstance(judged.actual, Open)
            typical, own = ([*ends(f), *likely_ends(f)] for f in (judged.actual, actual))
            fitting = [f for t, f in zip(typical, own, strict=True) if t == finding.actual]
            actual = (max if finding.fails else min)(fitting)
        finding.actual = f"{actual:f}" if self.check.is_name else actual
        return finding

    def _sort(self, subject: Subject) -> _Sort:
        sort, row = _Sort([], [], {}), subject.row
        for places in product(*[range(len(subject.links[name])) for name in self.relations]):
            related = self._related(subject, places)
            plot = self._forest.plot(facts := Facts(row | related))
            is_idle = self._weigh(subject, [(places, plot)]) == (_IDLE,)
            figures = () if is_idle or plot.scale else self._forest.figures
            sort.readings.append((places, plot))
            if not all(is_outlined(name, facts) for name in (*self.bound.measures, *figures)):
                sort.varying.append((places, plot))
        if all(plot.scale and plot.scale.tree is None for _, plot in sort.readings):
            sort.varying.clear()  # Nothing is demanded, whatever the figure.
        return sort

    def _related(self, subject: Subject, places: _Places) -> Facts:
        if len(places) == 1:
            return subject.links[self.relations[0]][places[0]].facts
        if not places:
            return _NOTHING
        facts = Facts()
        for link in self._links(subject, places):
            facts.update(link.facts)
        return facts

    def _links(self, subject: Subject, places: _Places) -> Reading:
        return tuple([subject.links[r][n] for r, n in zip(self.relations, places, strict=True)])

    def _weigh(self, subject: Subject, readings: list[tuple[_Places, Plot]]) -> tuple[Judged, ...]:
        row, is_optional, measure, found = subject.row, self.check.optional, self._actual, []
        links = subject.links[self.relations[0]] if len(self.relations) == 1 else None
        for places, plot in readings:
            related = links[places[0]].facts if links else self._related(subject, places)
            actual = measure(row, related)
            is_idle = is_optional and is_blank(actual)
            if is_idle and not (self._may_be_declared and related.get("route.declared")):
                found.append(_IDLE)
            else:
                found.append((plot.scale or self._forest.scale(plot, row, related)).judged(actual))
        return tuple(found)

    def _answer(self, subject: Subject, sort: _Sort) -> _Answer | None:
        """Of the readings that fare alike, the first stands for all."""
        distinct: dict[object, tuple[Reading, _Places, Judged]] = {}
        weighed = self._weigh(subject, sort.readings)
        for (places, _), judged in zip(sort.readings, weighed, strict=True):
            links = self._links(subject, places)
            doubts = [(k.likely, k.remark, k.missing, k.other is None) for k in links]
            distinct.setdefault((judged, *doubts), (links, places, judged))
        kept = list(distinct.values())
        if (question := tuple(distinct)) not in self._written:
            found = self._writer.write(subject.signal, [k[0] for k in kept], [k[2] for k in kept])
            self._written[question] = found and (found[0], _FIELDS(found[1]), object())
        written = self._written[question]
        return written and _Answer(*written[1:], *kept[written[0]][1:])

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
