"""The overlap behind a route's end point (7.2)."""

from collections.abc import Iterable, Iterator
from decimal import Decimal

from sodb.verify.checks.judging import (
    Context,
    across_gap,
    at_least,
    for_station,
    if_it_applies,
    recognition_at_most,
    unjudged,
    with_gaps_filled,
    without_speed,
)
from sodb.verify.model import Finding, Signal
from sodb.verify.rulebook import Rulebook, SpeedRow

_STATION_BLOCK = ("SI", "SU")
_OPEN_LINE = ("I", "AM", "AM/DS", "DS")
_POSSIBLE_ENDS = ("DV", "U", "VU", "Stopmærke", "HKT-mærke")
# The label, in the table of rule 7.2-7, of the rows that rule 7.2-10 restricts.
_PASSENGERS_ONLY = "1"


def check_overlap(context: Context, signal: Signal) -> Iterable[Finding]:
    return with_gaps_filled(context.book, signal, _by_type)


def _by_type(book: Rulebook, signal: Signal) -> Iterator[Finding]:
    kind = signal.kind
    doubt: tuple[str, ...] = ()
    if kind in _STATION_BLOCK or kind in _OPEN_LINE:
        finding = _by_speed(book, signal)
        if kind in _OPEN_LINE and signal.overlap is not None:
            finding.remark("open_line", "7.2-n1")
        yield finding
    elif signal.endpoint is False or kind not in ("PU", *_POSSIBLE_ENDS):
        return
    elif kind == "PU" or signal.endpoint or signal.overlap is not None:
        doubt = () if kind == "PU" else signal.lacks("endpoint")
        finding = _behind_entry_route(book, signal)
        yield if_it_applies(finding, *doubt)
        if signal.tus:
            return
    else:
        return
    if signal.hkt is not False and finding.rule != "7.2-21":
        floor = at_least(signal, "overlap", "7.2-19", book.figure("7.2-19:length")).remark("hkt")
        stricter = finding.least is None or (floor.least or 0) > finding.least
        if (signal.hkt and stricter) or (floor.fails and not finding.fails):
            yield if_it_applies(floor, *doubt, *signal.lacks("hkt"))


def _by_speed(book: Rulebook, signal: Signal) -> Finding:
    rule = "7.2-5"
    if signal.speed is None:
        return without_speed(signal, "overlap", rule)
    if row := book.row(f"{rule}:overlap", signal.speed):
        return at_least(signal, "overlap", rule, row["length"])
    return unjudged(signal, "overlap", rule).remark("no_row")


def _behind_entry_route(book: Rulebook, signal: Signal) -> Finding:
    if signal.tus:
        return unjudged(signal, "overlap", "7.2-6").remark("tus")
    s_route = signal.kind == "DV" and signal.s_route_only and signal.hkt
    if s_route or signal.kind == "HKT-mærke":
        return at_least(signal, "overlap", "7.2-21", book.figure("7.2-21:length"))
    if signal.mutual_locking:
        return _with_mutual_locking(book, signal)
    return _without_mutual_locking(book, signal)


def _by_recognition_applies(book: Rulebook, signal: Signal) -> bool:
    """5.3.6 puts a VU-signal under the PU-signal's tables, which have the same pairs."""
    fast = signal.speed is not None and book.admits("7.2-7:speed", signal.speed)
    return fast and signal.kind in ("PU", "DV", "VU")


def _without_mutual_locking(book: Rulebook, signal: Signal) -> Finding:
    if signal.speed is None or not _by_recognition_applies(book, signal):
        return _by_speed(book, signal)
    rows = book.around("7.2-7:recognition", signal.speed)

    def judge(passengers: bool) -> Finding:
        return across_gap(rows, lambda rows: _by_recognition(signal, rows, passengers), "7.2-n2")

    return for_station(signal, judge)


def _by_recognition(signal: Signal, rows: list[SpeedRow], passengers: bool) -> Finding:
    """The shortest overlap among the rows that the recognition distance reaches."""
    allowed = [row for row in rows if passengers or _PASSENGERS_ONLY not in row.notes]
    reach = recognition_at_most(signal)
    reached = [row["overlap"] for row in allowed if reach is None or reach >= row["distance"]]
    rule = "7.2-10" if signal.passengers is False else "7.2-7"
    if not reached:
        least = min((row["distance"] for row in allowed), default=None)
        return _unrecognised(signal, rule, least).remark("no_pair")
    finding = at_least(signal, "overlap", rule, min(reached))
    if signal.recognition is None and not finding.fails:
        return finding.lacking("recognition")
    return finding


def _unrecognised(signal: Signal, rule: str, least: Decimal | None) -> Finding:
    actual = recognition_at_most(signal)
    return Finding(signal, "recognition", rule, "not-met", actual=actual, least=least)


def _with_mutual_locking(book: Rulebook, signal: Signal) -> Finding:
    """The short overlap, which at speed takes a long recognition distance (rule 7.2-11)."""
    finding = at_least(signal, "overlap", "7.2-12", book.figure("7.2-12:length"))
    if finding.status != "met":
        return finding
    if signal.speed is None:
        return finding.lacking("speed") if signal.kind in ("PU", "DV", "VU") else finding
    ordinary = _without_mutual_locking(book, signal)
    if ordinary.status == "met":
        return ordinary
    if _by_recognition_applies(book, signal):
        rows = book.around("7.2-7:recognition", signal.speed)
        finding = across_gap(rows, lambda rows: _shortened(book, signal, rows), "7.2-n2")
        if finding.fails and not ordinary.fails:
            return ordinary
    if signal.kind == "DV" or signal.passengers or finding.status != "met":
        return finding
    if signal.kind in ("PU", "VU"):
        finding.undecided("locking_unclear", "7.2-n8").lacking(*signal.lacks("passengers"))
    return finding


def _shortened(book: Rulebook, signal: Signal, rows: list[SpeedRow]) -> Finding:
    name = "distance_60" if rows[0].name.startswith("v60") else "distance_75"
    finding = at_least(signal, "overlap", "7.2-12", book.figure("7.2-12:length"))
    reach = recognition_at_most(signal)
    least = book.figure(f"7.2-11:{name}")
    if reach is not None and reach < least:
        return _unrecognised(signal, "7.2-11", least).remark("locking_needs_recognition")
    return finding.lacking("recognition") if signal.recognition is None else finding
