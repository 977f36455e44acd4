"""What the checks share: comparing, and deciding when a condition is unknown."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property

from sodb.verify.layout import BLOCK_SIGNALS, Layout, Link, block_number
from sodb.verify.model import MAIN_SIGNALS, Finding, Signal
from sodb.verify.rulebook import Rulebook, SpeedRow

Judge = Callable[[Rulebook, Signal], Iterable[Finding]]
# Below every table's first row, so it gets each rule's most lenient limit.
SLOWEST = Decimal(1)
_ANNOUNCED = frozenset({"I", "AM", "AM/DS", "DS"})


@dataclass(frozen=True)
class Context:
    book: Rulebook
    layout: Layout

    def main_signals_of(self, distant: Signal) -> list[Link]:
        """One link, or one to each side if the list does not show which way the F-signal faces."""
        if distant.announces:
            return [self.layout.named(distant, distant.announces, ahead=True)]
        sides = self.layout.either_side(distant, _ANNOUNCED)
        return sides or [self.layout.ahead(distant, MAIN_SIGNALS)]

    @cached_property
    def announced(self) -> set[Signal | None]:
        """The main signals that have an F-signal in the list."""
        found = (self.main_signals_of(s) for s in self.layout.signals if s.kind == "F")
        return {links[0].other for links in found if len(links) == 1}

    @cached_property
    def numbers(self) -> dict[str, list[Signal]]:
        """The block signals, by number."""
        found: dict[str, list[Signal]] = {}
        for signal in self.layout.signals:
            if signal.kind in BLOCK_SIGNALS:
                found.setdefault(block_number(signal), []).append(signal)
        return found


def compared(finding: Finding, actual: Decimal | None, *columns: str) -> Finding:
    """Holds `actual` against the finding's limits. `columns` are what it would come from."""
    finding.actual = actual
    if actual is None:
        return finding.lacking(*columns)
    too_short = finding.least is not None and actual < finding.least
    too_long = finding.most is not None and actual > finding.most
    finding.status = "not-met" if too_short or too_long else "met"
    return finding


def at_least(signal: Signal, column: str, rule: str, least: Decimal) -> Finding:
    """For a check that is named after the column that it reads."""
    actual = getattr(signal, column)
    if actual is None:
        return Finding(signal, column, rule, least=least, missing=(column,))
    return Finding(signal, column, rule, "not-met" if actual < least else "met", actual, least)


def unjudged(signal: Signal, column: str, rule: str) -> Finding:
    """A finding without a limit, which shows the column's value."""
    return Finding(signal, column, rule, actual=getattr(signal, column))


def without_speed(signal: Signal, column: str, rule: str) -> Finding:
    return unjudged(signal, column, rule).lacking(*signal.lacks("speed", column))


def over_link(context: Context, finding: Finding, link: Link, column: str) -> Finding:
    """Compares the distance to a neighbour. `column` is where a row can name that neighbour."""
    finding.other = link.other
    compared(finding, link.distance, *link.missing)
    if link.problem:
        finding.remark(link.problem).lacking(*(finding.signal.lacks(column) if column else ()))
    # A signal in between would only shorten the distance, so one that is too short stays so.
    too_short = link.distance is not None and link.distance < (finding.least or 0)
    if link.stray and not too_short:
        finding.other, finding.actual = link.stray, None
        finding.remark("stray").lacking(*context.layout.unplaced_for(link.stray))
    return finding


def settled(strict: Finding, lenient: Finding, withdraw: Callable[[Finding], Finding]) -> Finding:
    """The verdict that holds under both readings, or else the strict finding withdrawn."""
    if strict.status == "met":
        return strict
    if lenient.fails:
        return lenient
    if strict.status == lenient.status and strict.least == lenient.least:
        return strict
    lacks_more = lenient.status == "not-checked" and lenient.check != strict.check
    shown = lenient if strict.least is None or lacks_more else strict
    return withdraw(shown.lacking(*strict.missing, *lenient.missing))


def for_station(signal: Signal, judge: Callable[[bool], Finding]) -> Finding:
    """`judge(passengers)`, for both kinds of station if the list does not say which it is."""
    if signal.passengers is not None:
        return judge(signal.passengers)
    return settled(judge(False), judge(True), lambda finding: finding.lacking("passengers"))


def across_gap(
    rows: tuple[list[SpeedRow], list[SpeedRow]],
    judge: Callable[[list[SpeedRow]], Finding],
    note: str,
) -> Finding:
    """`judge(rows)`. A speed that no row covers takes the next higher, as the calculators do."""
    higher, lower = rows
    if higher == lower:
        return judge(higher)
    if not higher:
        return judge(lower).undecided("no_row")
    return judge(higher).remark("next_row", *([note] if lower else []))


def with_gaps_filled(book: Rulebook, signal: Signal, judge: Judge) -> Iterable[Finding]:
    """`judge`'s findings, where an empty Speed or End point does not hide a plain fault."""
    if signal.endpoint is None and _evidently_ends_route(book, signal):
        found = whatever_the_speed(book, replace(signal, endpoint=True), judge)
        return [_for(signal, finding).remark("taken_as_endpoint") for finding in found]
    return whatever_the_speed(book, signal, judge)


def whatever_the_speed(book: Rulebook, signal: Signal, judge: Judge) -> Iterable[Finding]:
    """Without a speed, a distance that fails even at the lowest is a fault."""
    if signal.speed is not None:
        return judge(book, signal)
    found = list(judge(book, signal))
    if not any(f.actual is not None and "speed" in f.missing for f in found):
        return found
    known = [finding for finding in found if "speed" not in finding.missing]
    failed = {finding.rule for finding in known if finding.fails}
    at_best = judge(book, replace(signal, speed=SLOWEST))
    faults = [at_any_speed(_for(signal, f)) for f in at_best if f.fails and f.rule not in failed]
    return [*faults, *known] if faults else found


def at_any_speed(finding: Finding) -> Finding:
    """Rewords a fault that was found at the most lenient speed."""
    kept = tuple(key for key in finding.remarks if key not in ("next_row", "route_speed"))
    finding.remarks, finding.notes, finding.speed = ("any_speed", *kept), (), None
    return finding


def _for(signal: Signal, finding: Finding) -> Finding:
    finding.signal = signal
    return finding


def _evidently_ends_route(book: Rulebook, signal: Signal) -> bool:
    """Whether the row has a figure that only an entry route's end point can have."""
    if signal.kind in ("U", "VU"):
        return signal.overlap is not None or signal.recognition is not None
    if signal.kind not in ("DV", "Sporstopper", "Stopmærke"):
        return False
    if signal.recognition is not None:
        return True
    # Trains pass a DV-signal at any speed, and one for shunting may have a safety distance too.
    if signal.speed is None or (signal.kind == "DV" and signal.overlap is None):
        return False
    return book.row("5.3.7-6:shunting", signal.speed) is None


def if_it_applies(finding: Finding, *unknown: str) -> Finding:
    """For a rule whose condition stands in the columns `unknown`, which are empty."""
    return finding.lacking(*unknown) if unknown and finding.status != "met" else finding


def recognition_at_most(signal: Signal) -> Decimal | None:
    """A signal is never recognised from further away than it is seen (rule 7.2-8)."""
    return min((d for d in (signal.recognition, signal.visibility) if d is not None), default=None)
