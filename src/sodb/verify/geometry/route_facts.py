"""The facts of one reading of a route. Its speeds are kept apart from the line's and a signal's."""

from decimal import Decimal
from functools import lru_cache

from sodb.verify.facts import (
    FASTEST,
    SLOWEST,
    UNKNOWN,
    ZERO,
    Fact,
    Figure,
    Open,
    between,
    ends,
    highest,
)
from sodb.verify.geometry.layout import Layout, Link
from sodb.verify.geometry.overlaps import cell_of, overlap_of
from sodb.verify.geometry.routes import Approach, Routes
from sodb.verify.geometry.rows import Pace, approach_speed
from sodb.verify.geometry.searches import has_starter_before
from sodb.verify.model import Route, Signal
from sodb.verify.signal_types import ENTRY_ENDS, EXITS, LINE_ENDS, MID_LINE

_ROUTE_ONLY = (
    "through",
    "positive",
    "from_distant",
    "to_points",
    "release_distance",
    "emergency_time",
    "release_time",
)
_ROUTE_SPEED = "route_speed"
# Curves and points make a route a little longer than its Km: by this share, or these metres.
_DETOUR_SHARE, _DETOUR = Decimal("0.02"), Decimal(10)


def add_route_facts(routes: Routes, end: Signal, approaches: list[Approach], top: Decimal) -> None:
    """`top` is the highest speed that any signal on the line may have."""
    layout, paces = routes.layout, routes.paces
    starts = (
        {link.other for a in approaches for link in a.links} if end.route_length is not None else ()
    )
    for approach in approaches:
        approach.facts.update(shared := _shared(layout, approach, end))
        kind, route = approach.kind, approach.route
        tabled = route.speed if route else None
        is_measured = route or end.route_length is not None
        may_be_direct = kind == "entry" and (end.kind in EXITS or end.kind == "SU")
        for link in approach.links:
            start, facts = link.other, link.facts
            facts.update(shared)
            facts["route.speed"], facts["route.top_speed"] = _speeds(
                kind, tabled, start and paces[start], paces[end], top if link.is_beyond else None
            )
            facts["route.length"] = (
                _length(layout, approach, link, end, len(starts) < 2)
                if is_measured
                else link.distance
            )
            facts["route.start"] = start.kind if start else ""
            facts["route.start_proceed_only"] = bool(start and start.proceed_only)
            # Whether trains come to an exit signal straight from an entry signal.
            facts["route.direct"] = (
                may_be_direct and start is not None and not has_starter_before(layout, start, end)
            )
            facts["route.atc"] = _agreed_atc((start or end).atc, end.atc)
            claim = start.proceed_to_stop if start else None
            facts["route.proceed_to_stop"] = UNKNOWN["proceed_to_stop"] if claim is None else claim


@lru_cache
def _agreed_atc(at_start: bool | None, at_end: bool | None) -> Fact:
    answers = {at_start, at_end} - {None}
    return bool(answers.pop()) if len(answers) == 1 else UNKNOWN["atc"]


def _shared(layout: Layout, approach: Approach, end: Signal) -> dict[str, Fact]:
    """What does not depend on where the route starts. A route's own cell goes before the row's."""
    route = approach.route
    facts: dict[str, Fact] = {
        "route.kind": approach.kind,
        "route.declared": route is not None,
        "route.possible": approach.is_possible,
        "route.overlap": overlap_of(layout, route, end),
        "route.recognition": _measure(route, end, "recognition", end.visibility),
        "route.clearance": _measure(route, end, "clearance", None),
        "route.cover": _measure(route, end, "cover", None),
    }
    facts["route.tus"] = bool(cell_of(route, end, "tus"))
    # It belongs to the track, so a route cannot claim it alone.
    is_locked = end.mutual_locking is not False and cell_of(route, end, "mutual_locking")
    facts["route.mutual_locking"] = bool(is_locked)
    for name in _ROUTE_ONLY if route else ():
        if (value := getattr(route, name)) is not None:
            facts[f"route.{name}"] = value
    return facts


def _measure(route: Route | None, end: Signal, name: str, cap: Decimal | None) -> Figure:
    """`cap` is another figure of the row that this one cannot exceed."""
    in_row, in_route = getattr(end, name), getattr(route, name) if route else None
    stated: Decimal | None = in_row if in_route is None else in_route
    if stated is None:
        return UNKNOWN[name] if cap is None else between(ZERO, cap, name)
    stated = stated if cap is None else min(stated, cap)
    # Where the route claims more than its end point's row, the list disagrees with itself.
    return stated if in_row is None or in_row >= stated else between(in_row, stated, name)


def _length(
    layout: Layout, approach: Approach, link: Link, end: Signal, has_one_start: bool
) -> Figure:
    """A length in the end point's row may belong to any one of the routes that end there."""
    own = approach.route.length if approach.route else None
    measured = end.route_length if own is None else own
    is_this_route = link is approach.links[0] or not approach.is_named
    if measured is None or not approach.is_possible or not is_this_route:
        return link.distance
    low, high = ends(link.distance)
    if own is None and not has_one_start:
        return between(min(low, measured), max(high, measured), "route_from")
    if is_far_above(measured, high):
        return between(low, measured, "jump", "longer_than_km")
    if (start := link.other) and start in layout.other_lines.near(end):
        by_km = abs(layout.place_on_line_of(end, start) - layout.places[end])
        if is_far_above(measured, by_km):
            return between(by_km, measured, "line", "jump", "longer_than_km")
    link.remark = "measured" if link.distance != measured else link.remark
    return measured


def is_far_above(length: Decimal, other: Decimal) -> bool:
    """Whether the two lengths cannot both be right."""
    return length > other + max(other * _DETOUR_SHARE, _DETOUR)


@lru_cache(maxsize=16384)
def _speeds(
    kind: str, tabled: Decimal | None, start: Pace | None, end: Pace, top: Decimal | None
) -> tuple[Figure, Figure]:
    """The speed at the route's start, and the highest anywhere in it.

    `tabled` is the route's own speed. `top` is the line's, if the start is out of sight.
    """
    first, most = _speeds_of_rows(kind, tabled, start, end)
    if top is not None and end.kind not in ENTRY_ENDS and not end.route_speed:
        first = between(SLOWEST, top)
        most = highest(first, most)
    if kind == "entry" and (faster := _faster_within_sight(end)):
        return highest(first, faster), highest(most, faster)
    return first, most


def _speeds_of_rows(
    kind: str, tabled: Decimal | None, start: Pace | None, end: Pace
) -> tuple[Figure, Figure]:
    stated = tabled or end.route_speed
    if kind == "shunting":
        return (speed := tabled or UNKNOWN["route.speed"]), speed
    if end.kind in LINE_ENDS:
        near = approach_speed(end, False)
        if stated or start:
            at_start = stated or _passing(start or end, end)
            if stated and start and start.speed and _is_passed_freely(start, end, stated):
                # Such a signal shows no speed, so trains may pass it as fast as they come.
                at_start = between(stated, start.speed, "speed")
            return at_start, highest(at_start, near)
        return Open((), SLOWEST, FASTEST), _up_to_the_line(near, end)
    entering = end.entry_speed if kind == "entry" and end.kind in ENTRY_ENDS else None
    own = entering or end.speed
    if end.kind == "SU" and kind == "entry" and end.entry_speed:
        own = max(end.entry_speed, own or ZERO)
    if tabled:
        # The row may know of a faster route than any in the table.
        row = max(own or ZERO, end.route_speed or ZERO)
        high = row if row > end.fastest_to else ZERO
        # So may the first signal's.
        if start and start.entry_speed and start.entry_speed > start.fastest_from:
            high = max(high, start.entry_speed if kind == "entry" else ZERO)
        return (speed := between(tabled, high, "speed")), speed
    if stated:
        is_entry_speed = end.kind in ENTRY_ENDS and kind == "entry"
        top = max(stated, own or ZERO)
        return between(stated, top if is_entry_speed else ZERO, _ROUTE_SPEED), top
    if own and end.kind in ENTRY_ENDS and kind == "entry":
        # The first signal may name a higher entry speed than the speed towards the end point.
        shown = start.entry_speed if start and not entering else None
        if end.is_end or end.kind not in EXITS:
            return (speed := between(own, shown or own, "entry_speed")), speed
    elif own is None and end.kind in ENTRY_ENDS - EXITS:
        return (speed := between(SLOWEST, end.line_speed or FASTEST, "speed")), speed
    if start is None:
        near = own or between(SLOWEST, end.line_speed or FASTEST, "speed")
        return (speed := _up_to_the_line(near, end)), speed
    # The speed that the first signal shows is between those towards the two ends.
    entering = start.entry_speed if kind == "entry" else None
    low, high = ends(entering or approach_speed(start, None))
    high, low = max(high, own or ZERO), own or SLOWEST
    is_known = entering or start.speed
    column = _ROUTE_SPEED if own or is_known else "speed"
    likely = high if is_known else None
    return between(low, high, column, likely=likely), between(low, high, column)


def _faster_within_sight(end: Pace) -> Figure | None:
    """The sighting distance lies in the entry route, so its speed may be that of a route too.

    An exit signal is different, since through trains come to it at the line's speed.
    """
    if end.kind not in ENTRY_ENDS - EXITS or not (end.entry_speed and end.speed):
        return None
    if end.speed <= max(end.entry_speed, end.fastest_to):
        return None
    return between(SLOWEST, end.speed, "speed", "two_speeds")


def _is_passed_freely(start: Pace, end: Pace, stated: Decimal) -> bool:
    """Whether the rows suggest that trains leave `start` faster than the route's stated speed."""
    if start.kind in EXITS:
        is_faster = (end.speed or ZERO) > max(stated, start.fastest_from)
        return is_faster and not start.is_end
    return start.kind in MID_LINE


def _up_to_the_line(near: Figure, end: Pace) -> Figure:
    return highest(near, between(SLOWEST, end.line_speed or SLOWEST, _ROUTE_SPEED))


def _passing(start: Pace, end: Pace) -> Figure:
    """The speed at which trains may pass a signal into the open line."""
    if start.kind not in EXITS:
        return approach_speed(start, False)
    if start.is_end is False or (start.speed and start.entry_speed):
        # The table may bring trains to the signal faster than its own row says.
        if start.speed and start.fastest_to > start.speed:
            return between(start.speed, start.fastest_to, _ROUTE_SPEED)
        return approach_speed(start, False)
    # At an end point the row's speed is that of the entry route, which ends at stop.
    low = start.speed or SLOWEST
    line = max(start.line_speed or ZERO, end.line_speed or ZERO)
    high = max(low, line, end.speed or ZERO) if line or end.speed else FASTEST
    if start.is_end:
        return between(low, high, _ROUTE_SPEED, likely=high if high < FASTEST else None)
    if start.speed is None:
        return between(low, line or FASTEST, "speed", likely=line or None)
    return between(low, high, "endpoint", _ROUTE_SPEED, likely=low)
