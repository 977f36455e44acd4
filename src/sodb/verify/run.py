"""Runs every check on every signal and route."""

from collections import Counter, defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from functools import cache, cached_property, partial

from sodb.core.link.index import Index
from sodb.core.model.document import Edition
from sodb.verify.checks.gate import Glance
from sodb.verify.checks.judge import Judge
from sodb.verify.checks.model import Check, CheckFile
from sodb.verify.checks.offer import Rulebook, rulebook
from sodb.verify.checks.outlines import ROUTE, ROW, Outlines, Subject
from sodb.verify.geometry.layout import Layout
from sodb.verify.geometry.relations import Geometry
from sodb.verify.model import STATUSES, Finding, Signal, SignalList, Status

Plan = Callable[..., list[tuple[Judge, int | None]]]
_NO_LIMIT = Decimal(-1)


@dataclass(frozen=True)
class Verification:
    """`findings` are in the order of the list's rows. `figures` only give what a route needs."""

    signals: SignalList
    book: Rulebook
    layout: Layout
    findings: tuple[Finding, ...]
    figures: tuple[Finding, ...] = ()

    @cached_property
    def counts(self) -> dict[Status, int]:
        counted = Counter(finding.status for finding in self.findings)
        return {status: counted[status] for status in STATUSES}

    @property
    def fails(self) -> bool:
        return any(finding.fails for finding in self.findings)


def verify(signals: SignalList, index: Index, edition: Edition) -> Verification:
    book, geometry = rulebook(index, edition), Geometry(signals)
    kinds = {signal.kind for signal in signals.signals}
    wanted = (bound for bound in book.checks if not kinds.isdisjoint(bound.check.types))
    judges, outlines = [Judge(bound, book.superseded) for bound in wanted], Outlines()
    plan = cache(partial(_plan, judges, outlines))
    unfit = defaultdict(list)
    held = index.targets(edition)
    for file, check, _ in book.unfit:
        # Of a section that the edition lacks altogether, the special cases are not listed.
        is_held = file.section in held and held[file.section].section.state == "written"
        for kind in check.types if is_held or not (check.when or check.optional) else ():
            unfit[kind].append((file, check))
    found: list[Finding] = []
    for signal in signals.signals:
        strictest = _findings(geometry, outlines, plan, signal)
        found += _without_lost_checks(strictest, unfit[signal.kind], signal)
    findings = tuple(finding for finding in found if not finding.is_unasked)
    figures = tuple(finding for finding in found if finding.is_unasked)
    return Verification(signals, book, geometry.layout, findings, figures)


def _findings(geometry: Geometry, outlines: Outlines, plan: Plan, signal: Signal) -> list[Finding]:
    """Where several rules bind one figure, the worst result and the highest limit stand for all."""
    subject = Subject(signal, geometry.facts(signal), geometry.relations, outlines)
    approaches = geometry.approaches(signal)
    routes = [outlines.of_links(approach.links) for approach in approaches]
    # What all the readings of a route have in common.
    common = [a.links[0].facts if len(a.links) == 1 else a.facts for a in approaches]
    kept: dict[object, Finding] = {}
    for judge, number in plan(signal.kind, subject[ROW], *map(outlines.of_facts, common)):
        figure: object = judge.check.name
        approach = None
        if number is not None:
            approach = approaches[number]
            subject[ROUTE], subject.links[ROUTE] = routes[number], approach.links
        finding = judge.finding(subject)
        if finding is None:
            continue
        if approach and (approach.route or judge.measured == 0):
            finding.route, figure = approach.route, (figure, approach)
        if figure not in kept or _weight(finding) > _weight(kept[figure]):
            kept[figure] = finding
    return list(kept.values())


def _plan(
    judges: list[Judge], outlines: Outlines, kind: str, row: int, *routes: int
) -> list[tuple[Judge, int | None]]:
    """The checks that may apply, each with the number of the route that it is to judge."""
    shapes = outlines.shapes
    alone = {None: Glance(shapes[row])}
    by_route = {number: Glance(shapes[row] | shapes[route]) for number, route in enumerate(routes)}
    return [
        (judge, number)
        for judge in judges
        if kind in judge.check.types
        for number, glance in (by_route if ROUTE in judge.relations else alone).items()
        if judge.gate.may_apply(glance)
    ]


def _weight(finding: Finding) -> tuple[object, ...]:
    least = _NO_LIMIT if finding.least is None else finding.least
    rank = -STATUSES.index(finding.status)
    return not finding.is_unasked, rank, finding.warning, not finding.is_conditional, least


def _without_lost_checks(
    findings: list[Finding], unfit: list[tuple[CheckFile, Check]], signal: Signal
) -> list[Finding]:
    """No pass stands while another check of the same figure cannot be run."""
    for file, check in unfit:
        rule = file.section if file.is_step(check.cases[-1].rule) else check.cases[-1].rule
        lost = Finding(signal, check.name, rule, remarks=("not_held",))
        findings = [f for f in findings if f.check != check.name or f.status != "met"]
        if not any(f.check == check.name and not f.is_unasked for f in findings):
            findings.append(lost)
    return findings
