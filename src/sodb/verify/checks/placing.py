"""Where a signal stands: the F-signal (5.4.1), the I-signal (5.4.2) and the joint (4.6)."""

from collections.abc import Iterator
from decimal import Decimal

from sodb.verify.checks.judging import Context, at_least, compared, if_it_applies, over_link
from sodb.verify.layout import Link
from sodb.verify.model import MAIN_SIGNALS, STATUSES, WITH_DWARF, Finding, Signal
from sodb.verify.rulebook import SpeedRow

_DISTANCES = "5.4.1-4:distances"


def check_distant(context: Context, signal: Signal) -> Iterator[Finding]:
    yield _to_main_signal(context, signal)
    least = context.book.figure("5.4.1-11:distance")
    finding = Finding(signal, "after_main", "5.4.1-11", least=least)
    yield over_link(context, finding, context.layout.behind(signal, MAIN_SIGNALS, level=True), "")


def _to_main_signal(context: Context, signal: Signal) -> Finding:
    """Where the row or the main signal is in doubt, only a fault under every reading counts."""
    book, links = context.book, context.main_signals_of(signal)
    main = links[0].other if len(links) == 1 else None
    stated = signal.line_speed or (main.line_speed if main else None)
    speed = stated or _line_speed(context, signal, main)
    row = book.row(_DISTANCES, speed) if speed else None
    rows = [row] if row else book.rows(_DISTANCES)[::-1]
    readings = [_by_row(context, signal, one, link) for one in rows for link in links]
    finding = readings[0]
    if len(readings) > 1 and all(reading.fails for reading in readings):
        finding = max(readings, key=_leniency).remark("every_reading")
    elif len(readings) > 1:
        finding = _undecided(finding, speed, links)
    if speed and not row:
        finding.remark("no_row", "5.4.1-n2")
    if speed and not stated:
        finding.remark("speed_as_line_speed")
    if finding.other and not (signal.announces or context.layout.direction(signal)):
        finding.remark("nearest_main")
    finding.speed = speed
    return finding


def _line_speed(context: Context, distant: Signal, main: Signal | None) -> Decimal | None:
    """The line speed is at least the speed towards either signal.

    The main signal's alone settles it only in the table's last row, which has no upper end.
    """
    if main is None or main.speed is None:
        return distant.speed
    if distant.speed:
        return max(distant.speed, main.speed)
    is_last = context.book.row(_DISTANCES, main.speed) is context.book.rows(_DISTANCES)[-1]
    return main.speed if is_last else None


def _leniency(finding: Finding) -> tuple[int, Decimal]:
    """The better verdict, and then the nearer miss."""
    distance = finding.actual if isinstance(finding.actual, Decimal) else Decimal(0)
    return STATUSES.index(finding.status), -abs(distance - (finding.least or 0))


def _undecided(reading: Finding, speed: Decimal | None, links: list[Link]) -> Finding:
    """Between two rows it shows the higher row's distance, as the calculator does."""
    finding = Finding(reading.signal, reading.check, "5.4.1-4", missing=reading.missing)
    if links[0].problem:
        finding.remark(links[0].problem)
    if len(links) == 1:
        finding.other, finding.actual = links[0].other, reading.actual
    else:
        finding.lacking("direction")
    if speed is None:
        return finding.lacking("line_speed")
    finding.least, finding.most = reading.least, reading.most
    return finding


def _by_row(context: Context, signal: Signal, row: SpeedRow, link: Link) -> Finding:
    book = context.book
    most = row["distance"] + book.figure("5.4.1-5:increase")
    finding = Finding(signal, "to_main", "5.4.1-4", least=row["distance"], most=most)
    over_link(context, finding, link, "announces")
    if finding.status == "not-checked" or link.distance is None:
        return finding
    increase = link.distance - row["distance"]
    if increase > book.figure("5.4.1-7:increase.max"):
        finding.rule = "5.4.1-7"
        finding.remark("beyond_permission")
    elif increase > 0 and finding.fails:
        finding.status, finding.rule = "permission", "5.4.1-7"
        unnamed = increase < book.figure("5.4.1-7:increase.min")
        finding.remark("moved_far", *(["5.4.1-n3"] if unnamed else []))
    elif increase > 0:
        finding.rule = "5.4.1-5"
        finding.remark("moved")
    return finding


def check_points(context: Context, signal: Signal) -> Iterator[Finding]:
    ordinary, shunting = (
        at_least(signal, "points", rule, context.book.figure(f"{rule}:distance"))
        for rule in ("5.4.2-18", "5.4.2-24")
    )
    if signal.shunting:
        yield shunting.remark("shunting")
        return
    yield ordinary
    if signal.shunting is None and shunting.fails and not ordinary.fails:
        yield if_it_applies(shunting, "shunting").remark("shunting")


def check_joint(context: Context, signal: Signal) -> Iterator[Finding]:
    book = context.book
    if signal.type.endswith(WITH_DWARF):
        finding = Finding(signal, "joint", "4.6-5", most=book.figure("4.6-3:distance"))
        finding.remark("with_dwarf", "4.6-n2")
    elif signal.kind in ("DV", "PU"):
        finding = Finding(signal, "joint", "4.6-3", most=book.figure("4.6-3:distance"))
    elif signal.kind in ("I", "SI", "SU", "U"):
        finding = Finding(signal, "joint", "4.6-4", least=book.figure("4.6-4:distance"))
    else:
        return
    yield compared(finding, signal.joint, "joint")
