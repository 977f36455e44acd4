"""The length of the route that ends at each signal (7.1)."""

import re
from collections.abc import Iterator

from sodb.calc.model import RESULT
from sodb.verify.checks.judging import Context, over_link
from sodb.verify.layout import Link
from sodb.verify.model import MAIN_SIGNALS, Finding, Signal

_RULE, _ATC_RULE = "7.1-2", "7.1-6"
_AT_PLATFORM = frozenset({"PU", "TU"})
_OTHER_ENDS = frozenset({"DV", "Sporstopper", "Stopmærke"})
_ENTRIES = frozenset({"I", "SI", "VI"})
_EXITS = frozenset({"SU", "U", "VU"})
_OUT_OF_STATION = frozenset({"U", "VU", "AM", "AM/DS"})
_NOT_AT_PLATFORM = MAIN_SIGNALS - _AT_PLATFORM


def check_route(context: Context, signal: Signal) -> Iterator[Finding]:
    if signal.kind in _NOT_AT_PLATFORM or _ends_entry(signal):
        for link in _starts(context, signal):
            yield from _route(context, signal, link)


def _ends_entry(signal: Signal) -> bool:
    """Whether the signal ends an entry route, so that its speed is that route's entry speed."""
    if signal.kind in _AT_PLATFORM:
        return signal.endpoint is not False
    return bool(signal.endpoint) and signal.kind in _OTHER_ENDS | _EXITS


def _starts(context: Context, signal: Signal) -> list[Link]:
    layout = context.layout
    if signal.route_from:
        names = filter(str.strip, re.split(r"[,;]| og | and ", signal.route_from))
        return [layout.named(signal, name, ahead=False) for name in names] or [
            Link(problem="unknown_name")
        ]
    if not _ends_entry(signal):
        return [layout.behind(signal, MAIN_SIGNALS)]
    link = layout.behind(signal, _NOT_AT_PLATFORM)
    if (start := link.other) and (
        start.kind not in _ENTRIES or layout.any_between(start, signal, _OUT_OF_STATION)
    ):
        return [Link(problem="no_entry_signal")]
    return [link]


def _route(context: Context, signal: Signal, link: Link) -> Iterator[Finding]:
    start = link.other
    at_start = start.speed if start else None
    speed = signal.route_speed or (signal.speed if _ends_entry(signal) else at_start)
    stated = [s.atc for s in (start, signal) if s and s.atc is not None]
    atc = any(stated) if stated else None
    finding = Finding(signal, "route", _RULE, speed=speed)
    if start is None or speed is None:
        over_link(context, finding, link, "route_from")
        yield finding.lacking("speed") if start else finding
        return
    found = context.book.calculate("route-length", _RULE, speed=speed, atc=bool(atc))
    if RESULT not in found:
        over_link(context, finding, link, "route_from")
        if atc and context.book.admits(f"{_ATC_RULE}:speed", speed):
            finding.rule = _ATC_RULE
            yield finding.undecided("atc_decides")
        else:
            yield finding.undecided("no_route_row", "7.1-n2")
        return
    finding.least = found[RESULT].value
    over_link(context, finding.remark("route_speed"), link, "route_from")
    formula = found.get("formula")
    if finding.status == "met" and formula and (link.distance or 0) < formula.value:
        finding.remark("below_formula", "7.1-n1")
    if finding.fails and start.kind in _AT_PLATFORM | {"SU"} and signal.kind in _EXITS:
        finding.undecided("exit_route")
    yield finding
    if atc is None and link.distance and context.book.admits(f"{_ATC_RULE}:speed", speed):
        other = Finding(signal, "route", _ATC_RULE, actual=finding.actual, speed=speed)
        other.other = finding.other
        yield other.lacking("atc").remark("atc_decides")
