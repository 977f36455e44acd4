"""The length of the route that ends at each signal (7.1)."""

import re
from collections.abc import Iterator
from decimal import Decimal

from sodb.calc.model import RESULT
from sodb.verify.checks.judging import SLOWEST, Context, at_any_speed, over_link
from sodb.verify.layout import BLOCK_SIGNALS, Link
from sodb.verify.model import MAIN_SIGNALS, Finding, Signal

_RULE, _ATC_RULE = "7.1-2", "7.1-6"
_SEPARATOR = re.compile(r"[,;]| og | and ")
_AT_PLATFORM = frozenset({"PU", "TU"})
_OTHER_ENDS = frozenset({"DV", "Sporstopper", "Stopmærke"})
_ENTRIES = frozenset({"I", "SI", "VI"})
_EXITS = frozenset({"SU", "U", "VU"})
_BEFORE_EXIT = _AT_PLATFORM | {"SU"}
_OUT_OF_STATION = frozenset({"U", "VU", "AM", "AM/DS"})
_ON_OPEN_LINE = BLOCK_SIGNALS | {"DS", "I"}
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
        names = filter(str.strip, _SEPARATOR.split(signal.route_from))
        return [layout.named(signal, name, ahead=False) for name in names] or [
            Link(problem="unknown_name")
        ]
    if not _ends_entry(signal):
        return [layout.behind(signal, MAIN_SIGNALS)]
    link = layout.behind(signal, _NOT_AT_PLATFORM)
    if link.problem or (link.other and link.other.kind in _OUT_OF_STATION):
        link = layout.behind_on_any_track(signal, _ENTRIES) or link
    if (start := link.other) and (
        start.kind not in _ENTRIES or layout.any_between(start, signal, _OUT_OF_STATION)
    ):
        return [Link(problem="no_entry_signal")]
    return [link]


def _route(context: Context, signal: Signal, link: Link) -> Iterator[Finding]:
    start = link.other
    at_start = start.speed if start else None
    speed = signal.route_speed or (signal.speed if _ends_entry(signal) else at_start)
    atc = signal.atc if start is None or start.atc is None else start.atc or bool(signal.atc)
    if start is None:
        yield over_link(context, Finding(signal, "route", _RULE), link, "route_from")
    elif speed is None:
        yield _without_speed(context, signal, link)
    else:
        finding = _at_speed(context, signal, link, speed, atc)
        if finding.status == "met" and _fails_the_other_way(context, finding, link, atc):
            finding.lacking("direction").remark("other_way")
        yield finding
        in_atc_range = context.book.admits(f"{_ATC_RULE}:speed", speed)
        if atc is None and link.distance and finding.least and in_atc_range:
            other = Finding(signal, "route", _ATC_RULE, actual=finding.actual, speed=speed)
            other.other = finding.other
            yield other.lacking("atc").remark("atc_decides")


def _without_speed(context: Context, signal: Signal, link: Link) -> Finding:
    at_best = _at_speed(context, signal, link, SLOWEST, None)
    if at_best.fails:
        return at_any_speed(at_best)
    return over_link(context, Finding(signal, "route", _RULE), link, "route_from").lacking("speed")


def _fails_the_other_way(context: Context, finding: Finding, link: Link, atc: bool | None) -> bool:
    """Rows often stand in km order whichever way the trains run, so that order proves nothing."""
    signal, start = finding.signal, link.other
    if not context.layout.faces_by_row_order(signal) or signal.route_from or signal.route_speed:
        return False
    if start is None or signal.speed is None or not {signal.kind, start.kind} <= _ON_OPEN_LINE:
        return False
    return _at_speed(context, signal, link, signal.speed, atc).status != "met"


def _at_speed(
    context: Context, signal: Signal, link: Link, speed: Decimal, atc: bool | None
) -> Finding:
    book, finding = context.book, Finding(signal, "route", _RULE, speed=speed)
    found = book.calculate("route-length", _RULE, speed=speed, atc=bool(atc))
    if RESULT not in found:
        return _beyond_table(context, finding, link, speed, atc)
    finding.least = found[RESULT].value
    over_link(context, finding.remark("route_speed"), link, "route_from")
    formula = found.get("formula")
    if finding.status == "met" and formula and (link.distance or 0) < formula.value:
        finding.remark("below_formula", "7.1-n1")
    if link.other and link.other.track != signal.track and not signal.route_from:
        finding.remark("other_track")
        if finding.fails and link.other.kind != "I":
            finding.lacking("route_from")
    elif link.other and finding.fails and signal.kind in _EXITS and link.other.kind in _BEFORE_EXIT:
        finding.undecided("exit_route")
    return finding


def _beyond_table(
    context: Context, finding: Finding, link: Link, speed: Decimal, atc: bool | None
) -> Finding:
    """Lines this fast have ATC as a rule, so a route fails only if the list says there is none."""
    book = context.book
    over_link(context, finding, link, "route_from")
    if atc and book.admits(f"{_ATC_RULE}:speed", speed):
        finding.rule = _ATC_RULE
        return finding.undecided("atc_decides")
    top = book.top_speed(f"{_RULE}:lengths")
    if top < speed and (at_top := _at_speed(context, finding.signal, link, top, False)).fails:
        if atc is False:
            at_top.speed, at_top.remarks = speed, ()
            return at_top.remark("above_table", "7.1-n2")
        finding.lacking("atc")
    return finding.undecided("no_route_row", "7.1-n2")
