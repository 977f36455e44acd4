"""Runs every check on every signal."""

from collections import Counter
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from functools import cached_property

from sodb.core.link.index import Index
from sodb.core.model.document import Edition
from sodb.verify.checks.judging import Context
from sodb.verify.checks.numbering import check_number
from sodb.verify.checks.overlap import check_overlap
from sodb.verify.checks.placing import check_distant, check_joint, check_points
from sodb.verify.checks.routes import check_route
from sodb.verify.checks.visibility import check_visibility
from sodb.verify.columns import TYPES
from sodb.verify.layout import BLOCK_SIGNALS, Layout
from sodb.verify.model import STATUSES, Finding, Signal, SignalList, Status
from sodb.verify.rulebook import NotHeld, Rulebook


@dataclass(frozen=True, slots=True)
class Topic:
    """`name` is the check that a finding gets when the edition lacks the topic's rules.

    `kinds` are the types that it is run on.
    """

    name: str
    section: str
    check: Callable[[Context, Signal], Iterable[Finding]]
    kinds: Collection[str] = tuple(TYPES)


TOPICS = (
    Topic("visibility", "5.3", check_visibility),
    Topic("to_main", "5.4.1", check_distant, {"F"}),
    Topic("points", "5.4.2", check_points, {"I"}),
    Topic("joint", "4.6", check_joint),
    Topic("route", "7.1", check_route),
    Topic("overlap", "7.2", check_overlap),
    Topic("number", "10.6.2", check_number, BLOCK_SIGNALS),
)


@dataclass(frozen=True)
class Verification:
    """`findings` are in the order of the list's rows."""

    signals: SignalList
    book: Rulebook
    layout: Layout
    findings: tuple[Finding, ...]

    @cached_property
    def counts(self) -> dict[Status, int]:
        counted = Counter(finding.status for finding in self.findings)
        return {status: counted[status] for status in STATUSES}

    @property
    def fails(self) -> bool:
        return any(finding.fails for finding in self.findings)


def verify(signals: SignalList, index: Index, edition: Edition) -> Verification:
    context = Context(Rulebook(index, edition), Layout(signals.signals))
    findings: list[Finding] = []
    topics = {kind: [topic for topic in TOPICS if kind in topic.kinds] for kind in TYPES}
    for signal in signals.signals:
        for topic in topics[signal.kind]:
            try:
                for finding in topic.check(context, signal):
                    # No verdict rests on a rule that the edition lacks.
                    if finding.rule not in context.book.rules:
                        finding = _not_held(signal, finding.check, finding.rule)
                    findings.append(finding)
            except NotHeld as error:
                findings.append(_not_held(signal, topic.name, error.rule))
    return Verification(signals, context.book, context.layout, tuple(findings))


def _not_held(signal: Signal, check: str, rule: str) -> Finding:
    return Finding(signal, check, rule).remark("not_held")
