"""Runs one check on one signal, under every reading of its relations."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import fields
from decimal import Decimal
from operator import attrgetter, itemgetter
from typing import Any

from sodb.verify.checks.bind import BoundCheck
from sodb.verify.checks.demands import Demands, in_base_units, in_unit
from sodb.verify.checks.findings import FindingWriter, Judged, Reading
from sodb.verify.checks.gate import Gate
from sodb.verify.checks.stretches import Forest
from sodb.verify.checks.verdicts import judge
from sodb.verify.facts import (
    FACTS,
    FURTHEST,
    Fact,
    Facts,
    Figure,
    Open,
    ends,
    is_blank,
    likely_ends,
)
from sodb.verify.geometry.layout import Link
from sodb.verify.model import Finding, Signal

ROUTE = "route"
_Key = tuple[tuple[Fact, ...], ...]
_FIELDS = attrgetter(*[field.name for field in fields(Finding)][1:])


def _getter(names: Sequence[str]) -> Callable[[Facts], tuple[Fact, ...]]:
    return itemgetter(*names, names[0]) if names else lambda facts: ()


def _relation(name: str) -> str:
    return name.rpartition(".")[0]


class Judge:
    """Answers are kept, since a long list asks the same few questions again and again."""

    def __init__(self, bound: BoundCheck, superseded: frozenset[str]) -> None:
        self.bound, self.check, self.gate = bound, bound.check, Gate(bound)
        self._forest = Forest(Demands(bound, superseded))
        names = list(dict.fromkeys((*bound.reads, *bound.measures)))
        self.relations = sorted({_relation(name) for name in names} - {""}, key=ROUTE.__ne__)
        self._names = [[n for n in names if _relation(n) == r] for r in ("", *self.relations)]
        self._of_row, *self._of_links = map(_getter, self._names)
        distances = [n for n in bound.measures if n.endswith((".distance", "route.length"))]
        # The relation whose distance is what is checked, and the one whose signal is named.
        self.measured = shown = self.relations.index(_relation(distances[0])) if distances else None
        if shown is None and self.relations not in ([], [ROUTE]):
            shown = len(self.relations) - 1
        self._shown, self._writer = shown, FindingWriter(bound, shown, self.measured is not None)
        self._by_row: dict[tuple[object, ...], tuple[Any, ...]] = {}
        self._by_facts: dict[_Key, tuple[Judged, Figure | None]] = {}
        self._by_stretch: dict[tuple[int, Figure | None], Judged] = {}
        self._answers: dict[tuple[object, ...], tuple[int, tuple[Any, ...]] | None] = {}

    def of_row(self, signal: Signal, row: Facts) -> Finding | None:
        """The same as `finding`, and quicker, for a check that reads no relation."""
        if (known := self._by_row.get(key := self._of_row(row))) is not None:
            return Finding(signal, *known) if known else None
        found = self.finding(signal, row, [()])
        self._by_row[key] = _FIELDS(found) if found else ()
        return found

    def of_link(self, signal: Signal, row: Facts, link: Link) -> Finding | None:
        """The same again, where the list allows only one reading of the check's one relation."""
        facts = self._of_row(row), self._of_links[0](link.facts)
        key = *facts, link.likely, link.remark, link.missing, link.other is None
        if (known := self._by_row.get(key)) is None:
            found = self.finding(signal, row, [(link,)])
            self._by_row[key] = _FIELDS(found) if found else ()
        elif (found := Finding(signal, *known) if known else None) and self._shown is not None:
            found.other = link.other
        return found

    def finding(self, signal: Signal, row: Facts, readings: list[Reading]) -> Finding | None:
        own, getters = self._of_row(row), self._of_links
        weighed, parts = [], list[object]()
        for links in readings:
            key = [own]
            for get, link in zip(getters, links, strict=True):
                key.append(get(link.facts))
                parts += link.likely, link.remark, link.missing, link.other is None
            weighed.append(entry := self._by_facts.get(facts := tuple(key)) or self._judge(facts))
            parts.append(entry[0])
        if (question := tuple(parts)) not in self._answers:
            written = self._writer.write(signal, readings, [judged for judged, _ in weighed])
            self._answers[question] = written and (written[0], _FIELDS(written[1]))
        if (answer := self._answers[question]) is None:
            return None
        number, finding = answer[0], Finding(signal, *answer[1])
        if self._shown is not None:
            finding.other = readings[number][self._shown].other
        if finding.actual is not None:
            self._set_actual(finding, *weighed[number])
        return finding

    def _set_actual(self, finding: Finding, judged: Judged, actual: Figure | None) -> None:
        """Puts the row's own figure in place of the typical one that was judged."""
        if isinstance(actual, Open) and isinstance(judged.actual, Open):
            typical, own = ([*ends(f), *likely_ends(f)] for f in (judged.actual, actual))
            fitting = [
                figure for t, figure in zip(typical, own, strict=True) if t == finding.actual
            ]
            actual = (max if finding.fails else min)(fitting)
        assert not isinstance(actual, Open)
        finding.actual = f"{actual:f}" if self.check.is_name else actual

    def _judge(self, key: _Key) -> tuple[Judged, Figure | None]:
        facts = Facts()
        for names, values in zip(self._names, key, strict=True):
            facts.update(zip(names, values, strict=False))
        actual = self._actual(facts)
        is_idle = self.check.optional and is_blank(actual) and not facts.get("route.declared")
        tree = None if is_idle else self._forest.tree(facts)
        typical = self._forest.typical(tree, actual)
        if (judged := self._by_stretch.get((id(tree), typical))) is None:
            judged = self._by_stretch[id(tree), typical] = Judged(*judge(tree, typical), typical)
        self._by_facts[key] = judged, actual
        return judged, actual

    def _actual(self, facts: Mapping[str, Any]) -> Figure | None:
        """A formula is taken to grow with each of its facts."""
        bound, formula = self.bound, self.check.actual
        if formula is None:
            return None
        if (core := bound.cores[formula.source]).op == "name":
            return facts[core.word]  # type: ignore[no-any-return]

        def at(end: Callable[[Figure], tuple[Decimal, Decimal]], side: int) -> Decimal:
            values = {n: in_base_units(end(facts[n])[side], FACTS[n]) for n in bound.measures}
            return min(in_unit(bound.compiled(formula)(values), bound.unit), FURTHEST)

        opens = [facts[name] for name in bound.measures if isinstance(facts[name], Open)]
        if (low := at(ends, 0)) == (high := at(ends, 1) if opens else low):
            return low
        missing = tuple(column for fact in opens for column in fact.missing)
        return Open(missing, low, high, (at(likely_ends, 0), at(likely_ends, 1)))
