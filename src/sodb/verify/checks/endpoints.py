"""Visibility of the signals that end a route inside a station (5.3.3 and 5.3.7)."""

from collections.abc import Iterator
from decimal import Decimal

from sodb.verify.checks.judging import (
    across_gap,
    at_least,
    compared,
    for_station,
    if_it_applies,
    recognition_at_most,
    settled,
    unjudged,
    without_speed,
)
from sodb.verify.model import Finding, Signal
from sodb.verify.rulebook import NotHeld, Rulebook, SpeedRow

# How the names of each type's rows start in the table of rule 5.3.7-1.
_ROW_NAMES = {"DV": "dwarf", "Sporstopper": "buffer", "Stopmærke": "marker"}


def platform_exit(book: Rulebook, signal: Signal) -> Finding:
    """A PU- or VU-signal where an entry route ends."""

    def judge(passengers: bool) -> Finding:
        rule = "5.3.3.1-3" if passengers else "5.3.3.2-3"
        if signal.speed is None:
            return without_speed(signal, "visibility", rule)
        rows = book.around(f"{rule}:distances", signal.speed)
        return across_gap(rows, lambda rows: _by_overlap(signal, rule, rows), "5.3.3.1-n1")

    return for_station(signal, judge)


def _by_overlap(signal: Signal, rule: str, rows: list[SpeedRow]) -> Finding:
    """A longer overlap allows a shorter recognition distance. 7.2 judges the overlap itself."""
    if "visibility" in rows[0].lengths:
        return at_least(signal, "visibility", rule, rows[0]["visibility"])
    distances = [row["recognition"] for row in rows]
    if signal.overlap is None:
        strict, lenient = (_recognised(signal, rule, pick(distances)) for pick in (max, min))
        return settled(strict, lenient, lambda finding: finding.lacking("overlap"))
    fitting = [row["recognition"] for row in rows if signal.overlap >= row["overlap"]]
    return _recognised(signal, rule, min(fitting, default=max(distances)))


def _recognised(signal: Signal, rule: str, least: Decimal) -> Finding:
    """The visibility can fail a signal in place of the recognition distance, but not pass it."""
    actual = recognition_at_most(signal)
    finding = compared(Finding(signal, "recognition", rule, least=least), actual, "recognition")
    if signal.recognition is None and not finding.fails:
        finding.actual = None
        return finding.lacking("recognition")
    return finding if actual == signal.recognition else finding.remark("capped_by_visibility")


def dwarf_or_stop(book: Rulebook, signal: Signal) -> Iterator[Finding]:
    """A DV-signal, a buffer stop's lights or a stop marker."""
    if signal.endpoint:
        yield _as_endpoint(book, signal)
        return
    shunting = list(_for_shunting(book, signal))
    if signal.endpoint is None:
        as_endpoint = _as_endpoint(book, signal)
        if as_endpoint.status == "met":
            yield as_endpoint
            return
        if not any(finding.fails for finding in shunting):
            yield if_it_applies(as_endpoint, "endpoint").remark("if_endpoint")
    yield from shunting


def _as_endpoint(book: Rulebook, signal: Signal) -> Finding:
    rule = "5.3.7-1"

    def judge(rows: list[SpeedRow]) -> Finding:
        if "visibility" in rows[0].lengths:
            return at_least(signal, "visibility", rule, rows[0]["visibility"])
        if "recognition" in rows[0].lengths:
            return _recognised(signal, rule, rows[0]["recognition"])
        return Finding(signal, "endpoint", rule, "not-met", speed=signal.speed).remark("forbidden")

    if signal.speed is None:
        return without_speed(signal, "visibility", rule)
    rows = book.around(f"{rule}:endpoints", signal.speed, _ROW_NAMES[signal.kind])
    if not any(rows):
        raise NotHeld(rule)
    return across_gap(rows, judge, "5.3.7-n1")


def _for_shunting(book: Rulebook, signal: Signal) -> Iterator[Finding]:
    if signal.kind != "DV":
        yield _by_shunting_speed(book, signal, "5.3.7-6", "shunting", "visibility")
        return
    yield at_least(signal, "visibility", "5.3.7-3", book.figure("5.3.7-3:visibility"))
    if not signal.dependencies:
        finding = _by_shunting_speed(book, signal, "5.3.7-4", "sums", "sum")
        finding.check = "danger_point"
        if signal.visibility is not None and signal.danger_point is not None:
            finding.actual = total = signal.visibility + signal.danger_point
            if finding.least is not None:
                compared(finding, total)
        elif finding.status != "met":
            finding.actual = None
            finding.lacking(*signal.lacks("danger_point"))
        yield finding.remark("unless_dependencies") if finding.fails else finding


def _by_shunting_speed(
    book: Rulebook, signal: Signal, rule: str, table: str, column: str
) -> Finding:
    if signal.speed is None:
        return without_speed(signal, "visibility", rule)
    if row := book.row(f"{rule}:{table}", signal.speed):
        return at_least(signal, "visibility", rule, row[column])
    return unjudged(signal, "visibility", rule).remark("no_row", "5.3.7-n3")
