"""Holds a figure against what is demanded, and joins the verdicts of several readings."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import pairwise
from operator import ge, gt, le, lt
from typing import NamedTuple, cast

from sodb.verify.checks.demands import Demand, Fork, Tree
from sodb.verify.facts import FURTHEST, Figure, Open, likely_ends
from sodb.verify.model import FAILS, Status

_WITHIN = {"min": ge, "max": le, "above": gt, "below": lt}
_NO_LIMIT = Decimal(-1)


class Verdict(NamedTuple):
    """`band` amends `demand`. `figure` is the actual value, if it is known or bounded."""

    status: Status
    demand: Demand
    band: Demand | None
    figure: Decimal | None
    # The limit is only one of those that a missing figure could give.
    is_guess: bool = False

    @property
    def least(self) -> Decimal:
        bounds = self.demand.bounds
        return bounds.get("min", bounds.get("above", _NO_LIMIT))


# Each possibility's verdict, or None where the check does not apply, and whether it is likely.
Verdicts = list[tuple[Verdict | None, bool]]


def judge(tree: Tree, actual: Figure | None) -> tuple[Verdicts, tuple[str, ...]]:
    """The verdicts, and the columns on which they turn."""
    if tree is None:
        return [(None, True)], ()
    if isinstance(tree, Fork):
        return _forked(tree, actual)
    if not isinstance(actual, Open):
        return [(_verdict(tree, actual, actual), True)], ()
    low, high = likely_ends(actual)
    verdicts: Verdicts = [
        (_verdict(tree, figure, _shown(figure, actual)), low <= figure <= high)
        for figure in _figures(tree, actual)
    ]
    is_settled = len({verdict and verdict.status for verdict, _ in verdicts}) == 1
    return verdicts, () if is_settled else actual.missing


def _forked(fork: Fork, actual: Figure | None) -> tuple[Verdicts, tuple[str, ...]]:
    verdicts: Verdicts = []
    missing: tuple[str, ...] = ()
    outcomes, limits = set(), set()
    for is_likely, branch in fork.branches:
        found, lacking = judge(branch, actual)
        verdicts += [(verdict, is_likely and likely) for verdict, likely in found]
        missing += lacking
        outcomes.add(frozenset(_outcome(verdict, actual) for verdict, _ in found))
        limits.add(frozenset(verdict.least for verdict, _ in found if verdict))
    if fork.is_blank and len(limits - {frozenset()}) > 1:
        verdicts = [(v and v._replace(is_guess=True), likely) for v, likely in verdicts]
    return verdicts, tuple(
        dict.fromkeys((*fork.missing, *missing) if len(outcomes) > 1 else missing)
    )


def _outcome(verdict: Verdict | None, actual: Figure | None) -> object:
    """Without the figure, a column matters if the limit turns on it."""
    if verdict is None or (verdict.status == "met" and not isinstance(actual, Open)):
        return "met"
    status = "fails" if verdict.status in FAILS else verdict.status
    return (status, verdict.least) if isinstance(actual, Open) else status


def _figures(demand: Demand, actual: Open) -> list[Decimal]:
    """One figure from each stretch between the limits, the longest first."""
    limits = (f for part in (demand, *demand.bands) for f in (*part.bounds.values(), *part.one_of))
    points = {actual.low, actual.high, *likely_ends(actual)}
    points |= {limit for limit in limits if actual.low < limit < actual.high}
    points |= {(first + second) / 2 for first, second in pairwise(sorted(points))}
    return sorted(points, reverse=True)


def _shown(figure: Decimal, actual: Open) -> Decimal | None:
    is_an_end = figure in (actual.low, actual.high, *likely_ends(actual))
    return figure if is_an_end and 0 < figure < FURTHEST else None


def _admits(demand: Demand, figure: Decimal | None) -> bool:
    if figure is None:
        return True
    for bound, limit in demand.bounds.items():
        if not _WITHIN[bound](figure, limit):
            return False
    return not demand.one_of or figure in demand.one_of


def _verdict(demand: Demand, figure: Decimal | None, shown: Decimal | None) -> Verdict:
    status = demand.verdict or ("met" if _admits(demand, figure) else "not-met")
    for band in demand.bands:
        if _admits(band, figure):
            return Verdict(cast(Status, band.verdict or status), demand, band, shown)
    return Verdict(cast(Status, status), demand, None, shown)


class Ruling(NamedTuple):
    """The joint status, and the verdict that is shown for it, from the `reading`-th reading.

    `is_conditional` says that some possibility is outside the check, and `is_suspect` that one
    with a known figure fails.
    """

    status: Status
    verdict: Verdict
    reading: int
    is_conditional: bool = False
    is_suspect: bool = False


def rule_on(readings: Sequence[tuple[Verdicts, bool, bool]]) -> Ruling | None:
    """Each reading has its verdicts, whether it is likely, and whether its figure is known.

    Met needs every possibility to be met. A fault needs every likely one to fail.
    """
    every = list(_flattened(readings))
    real = [(verdict, likely, n) for verdict, likely, n in every if verdict]
    if not real:
        return None
    is_conditional = len(real) < len(every)
    if all(verdict.status == "met" for verdict, _, _ in real):
        verdict, n = _tightest(real)
        return Ruling("met", verdict, n, is_conditional)
    likely = [(verdict, n) for verdict, is_likely, n in every if is_likely]
    failed = [(verdict, n) for verdict, n in likely if verdict and verdict.status in FAILS]
    if failed and len(failed) == len(likely):
        verdict, n = min(failed, key=lambda pair: _severity(pair[0]))
        return Ruling(verdict.status, verdict, n)
    return _unsettled(readings, is_conditional)


def _unsettled(readings: Sequence[tuple[Verdicts, bool, bool]], is_conditional: bool) -> Ruling:
    """Shows the strictest likely fault of any reading, or else a reading's likeliest verdict."""
    suspects = [
        (verdict, n)
        for n, (verdicts, _, is_known) in enumerate(readings)
        for verdict, likely in verdicts
        if is_known and likely and verdict and verdict.status in FAILS
    ]
    if suspects:
        verdict, n = max(suspects, key=lambda pair: (pair[0].least, -(pair[0].figure or 0)))
        return Ruling("not-checked", verdict, n, is_conditional, not verdict.is_guess)
    candidates = [
        ((not is_known, not is_likely, not likely, verdict.least < 0), verdict, n)
        for n, (verdicts, is_likely, is_known) in enumerate(readings)
        if any(verdict and verdict.status != "met" for verdict, _ in verdicts)
        for verdict, likely in verdicts
        if verdict
    ]
    _, verdict, n = min(candidates, key=lambda candidate: candidate[0])
    return Ruling("not-checked", verdict, n, is_conditional)


def _flattened(
    readings: Sequence[tuple[Verdicts, bool, bool]],
) -> Iterator[tuple[Verdict | None, bool, int]]:
    for number, (verdicts, is_likely, _) in enumerate(readings):
        for verdict, likely in verdicts:
            yield verdict, is_likely and likely, number


def _tightest(met: list[tuple[Verdict, bool, int]]) -> tuple[Verdict, int]:
    """Of each reading's first likely verdict, the one with the least to spare."""
    firsts: dict[int, tuple[Verdict, bool]] = {}
    for verdict, likely, number in sorted(met, key=lambda e: (not e[1], e[0].figure is None)):
        firsts.setdefault(number, (verdict, likely))

    def spare(number: int) -> tuple[bool, Decimal]:
        verdict, likely = firsts[number]
        return not likely, (verdict.figure or FURTHEST) - verdict.least

    number = min(firsts, key=spare)
    return firsts[number][0], number


def _severity(verdict: Verdict) -> tuple[bool, bool, bool, Decimal]:
    """Least for the most lenient: a permission, and then the nearest miss."""
    miss = abs(verdict.least - (verdict.figure or 0))
    return verdict.status == "not-met", verdict.least < 0, verdict.figure is None, miss
