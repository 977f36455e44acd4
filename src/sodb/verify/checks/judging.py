"""What the checks share: comparing, and deciding when a condition is unknown."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from sodb.verify.layout import BLOCK_SIGNALS, Layout, Link, block_number
from sodb.verify.model import MAIN_SIGNALS, Finding, Signal
from sodb.verify.rulebook import Rulebook, SpeedRow


@dataclass(frozen=True)
class Context:
    book: Rulebook
    layout: Layout

    def main_signal_of(self, distant: Signal) -> Link:
        if distant.announces:
            return self.layout.named(distant, distant.announces, ahead=True)
        return self.layout.ahead(distant, MAIN_SIGNALS)

    @cached_property
    def announced(self) -> set[Signal | None]:
        """The main signals that have an F-signal in the list."""
        return {self.main_signal_of(s).other for s in self.layout.signals if s.kind == "F"}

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
    return compared(Finding(signal, column, rule, least=least), getattr(signal, column), column)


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
    """`judge(rows)`. At a speed that no row covers, the rows on both sides of it must agree."""
    higher, lower = rows
    if higher == lower:
        return judge(higher)
    if not higher:
        return judge(lower).undecided("no_row")
    if not lower:
        return judge(higher).remark("next_row")
    return settled(judge(higher), judge(lower), Finding.lacking).remark("gap", note)


def if_it_applies(finding: Finding, *unknown: str) -> Finding:
    """For a rule whose condition stands in the columns `unknown`, which are empty."""
    return finding.lacking(*unknown) if unknown and finding.status != "met" else finding


def recognition_at_most(signal: Signal) -> Decimal | None:
    """A signal is never recognised from further away than it is seen (rule 7.2-8)."""
    return min((d for d in (signal.recognition, signal.visibility) if d is not None), default=None)
