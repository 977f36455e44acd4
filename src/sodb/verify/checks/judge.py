"""Runs one check on one signal, under every reading of its relations."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import fields
from decimal import Decimal
from operator import attrgetter, itemgetter
from typing import Any

from sodb.verify.checks.bind import BoundCheck
from sodb.verify.checks.demands import Demands, Tree, in_base_units, in_unit
from sodb.verify.checks.gate import Gate
from sodb.verify.checks.verdicts import Ruling, Verdicts, judge, rule_on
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
# One link for each of the check's relations.
Reading = tuple[Link, ...]
_Key = tuple[tuple[Fact, ...], ...]
_Judged = tuple[Verdicts, tuple[str, ...], Figure | None]
_FIELDS = attrgetter(*[field.name for field in fields(Finding)][1:])
_NEW: tuple[Any, ...] = ("new",)


def _getter(names: Sequence[str]) -> Callable[[Facts], tuple[Fact, ...]]:
    return itemgetter(*names, names[0]) if names else lambda facts: ()


def _relation(name: str) -> str:
    return name.rpartition(".")[0]


class Judge:
    """Answers are kept, since a long list asks the same few questions again and again."""

    def __init__(self, bound: BoundCheck, superseded: frozenset[str]) -> None:
        self.bound, self.check, self._demands = bound, bound.check, Demands(bound, superseded)
        self.gate = Gate(bound)
        names = list(dict.fromkeys((*bound.reads, *bound.measures)))
        self.relations = sorted({_relation(name) for name in names} - {""}, key=ROUTE.__ne__)
        self._names = [[n for n in names if _relation(n) == r] for r in ("", *self.relations)]
        self._of_row, *self._of_links = map(_getter, self._names)
        self._deciding = _getter(list(bound.reads))
        distances = [n for n in bound.measures if n.endswith((".distance", "route.length"))]
        # The relation whose distance is what is checked, if any.
        self.measured = self.relations.index(_relation(distances[0])) if distances else None
        self._trees: dict[tuple[Fact, ...], Tree] = {}
        self._judged: dict[_Key, _Judged] = {}
        self._alone: dict[tuple[object, ...], tuple[Any, ...] | None] = {}
        # The relation whose signal a finding names, if any.
        self._shown = self.measured
        if self.measured is None and self.relations not in ([], [ROUTE]):
            self._shown = len(self.relations) - 1

    def finding(self, signal: Signal, row: Facts, readings: list[Reading]) -> Finding | None:
        if len(readings) > 1:
            return self._weigh(signal, row, readings)
        links, key = readings[0], [self._of_row(row)]
        for get, link in zip(self._of_links, links, strict=True):
            key += (get(link.facts), (link.likely, link.remark, link.other is None), link.missing)
        known = self._alone.get(question := tuple(key), _NEW)
        if known is _NEW:
            found = self._weigh(signal, row, readings)
            self._alone[question] = _FIELDS(found) if found else None
            return found
        if known is None:
            return None
        found = Finding(signal, *known)
        found.other = None if self._shown is None else links[self._shown].other
        return found

    def _weigh(self, signal: Signal, row: Facts, readings: list[Reading]) -> Finding | None:
        own, judged, weighed = self._of_row(row), [], []
        for links in readings:
            key = own, *[get(link.facts) for get, link in zip(self._of_links, links, strict=True)]
            judged.append(found := self._judged.get(key) or self._judge(key))
            is_likely = False not in [link.likely for link in links]
            weighed.append((found[0], is_likely, not isinstance(found[2], Open)))
        ruling = rule_on(weighed)
        return self._finding(signal, ruling, readings, judged) if ruling else None

    def _judge(self, key: _Key) -> _Judged:
        facts = Facts()
        for names, values in zip(self._names, key, strict=True):
            facts.update(zip(names, values, strict=False))
        actual = self._actual(facts)
        tree: Tree = None
        if not (self.check.optional and is_blank(actual) and not facts.get("route.declared")):
            deciding = self._deciding(facts)
            if deciding not in self._trees:
                self._trees[deciding] = self._demands.tree(facts, {})
            tree = self._trees[deciding]
        found = self._judged[key] = (*judge(tree, actual), actual)
        return found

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

    def _finding(
        self, signal: Signal, ruling: Ruling, readings: list[Reading], judged: list[_Judged]
    ) -> Finding:
        status, verdict, number, is_conditional, is_suspect = ruling
        demand, band = verdict.demand, verdict.band
        actual = judged[number][2]
        # A band speaks only for the status that it gave.
        parts = (demand, band) if band and verdict.status == status else (demand,)
        if status == "not-checked" and isinstance(actual, Open):
            parts = (demand,)
        is_hidden = verdict.is_guess and status == "not-checked"
        bounds, links = {} if is_hidden else demand.bounds, readings[number]
        finding = Finding(signal, self.check.name, parts[-1].rule or demand.rule, status)
        finding.unit, finding.speed = self.bound.unit, demand.speed
        finding.least, finding.most = bounds.get("min", bounds.get("above")), bounds.get("max")
        finding.exceeds, finding.is_conditional = "above" in bounds, is_conditional
        finding.is_unasked = self.check.optional and is_blank(actual)
        is_shown = status != "not-checked" or not isinstance(actual, Open)
        finding.actual = verdict.figure if is_shown else None
        if self.check.is_name:
            finding.actual = None if finding.actual is None else f"{finding.actual:f}"
            finding.expected = tuple(f"{name:f}" for name in demand.one_of)
        for part in () if is_hidden else parts:
            finding.notes += part.notes
            finding.missing += part.case.lacks
            finding.remarks += (part.remark,) if part.remark else ()
            if part.case.say and not part.remark:
                finding.sentences += (self.bound.sentences[part.case.say],)
                finding.warning |= part.case.warns and status == "not-checked"
        finding.warning |= is_suspect and self.measured is not None
        if finding.is_unasked and len({v.least for v, _ in judged[number][0] if v}) > 1:
            finding.least, finding.notes = None, ()
        if (shown := self._shown) is not None:
            finding.other = links[shown].other
            finding.remarks += (links[shown].remark,) if links[shown].remark else ()
        if status != "met":
            self._add_columns(finding, readings, judged)
        return finding

    def _add_columns(
        self, finding: Finding, readings: list[Reading], judged: list[_Judged]
    ) -> None:
        """The columns that would settle it, or that it had to do without."""
        missing = list(finding.missing)
        statuses = [{v.status if v else "met" for v, _ in verdicts} for verdicts, _, _ in judged]
        differ = any(found != statuses[0] for found in statuses)
        for links, (_, lacking, actual), found in zip(readings, judged, statuses, strict=True):
            if found != {"met"}:
                missing += lacking
                is_lost = self.measured is not None and isinstance(actual, Open)
                is_unexplained = not missing and (len(found) > 1 or not finding.sentences)
                if differ or is_lost or (is_unexplained and not finding.fails):
                    missing += (column for link in links for column in link.missing)
                    gaps = (link.remark for link in links if link.remark and not link.other)
                    finding.remarks += tuple(gaps) if is_lost and not finding.fails else ()
            if finding.fails and isinstance(actual, Open) and finding.actual is not None:
                missing += actual.missing
        columns = tuple(dict.fromkeys(missing))
        finding.missing, finding.assumed = ((), columns) if finding.fails else (columns, ())
