"""How far an overlap reaches, whatever length the list gives it."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from sodb.verify.facts import UNKNOWN, ZERO, Figure, between
from sodb.verify.geometry.layout import AHEAD, Layout, Met, Walk
from sodb.verify.model import Route, Signal
from sodb.verify.signal_types import (
    AT_PLATFORM,
    ENTRY_ENDS,
    EXITS,
    HOMES,
    MAIN_SIGNALS,
    MID_LINE,
    STOPS,
    folded,
)

_BUFFER, _DERAILER = "Sporstopper", "Afløbssko"
_BUFFERS = frozenset({_BUFFER})
_IN_THE_TRACK = _BUFFERS | {_DERAILER}
_OBSTACLES = MAIN_SIGNALS - MID_LINE | _IN_THE_TRACK | {"DV"}
# An exit signal and the home signal that faces it may share an overlap, which has its own checks.
_MAY_PASS = {
    **dict.fromkeys(HOMES, EXITS),
    **dict.fromkeys(EXITS, HOMES),
    **dict.fromkeys(MID_LINE, _OBSTACLES - _IN_THE_TRACK),
}

# A distance at which the overlap may end, the columns that would settle it, and a remark's key.
_Doubt = tuple[Decimal, tuple[str, ...]]


def overlap_of(layout: Layout, route: Route | None, end: Signal) -> Figure:
    """An overlap ends at the first danger point. A route's own cell goes before the row's."""
    stated, clearance = cell_of(route, end, "overlap"), cell_of(route, end, "clearance")
    if stated is None and clearance is None and end.points is None and end.danger_point is None:
        return UNKNOWN["overlap"]
    is_through = cell_of(route, end, "through_points")
    points = [far for far in (end.points, clearance) if far is not None]
    certain = list(points) if end.kind in MID_LINE or is_through is False else []
    has_own_danger = end.kind not in ENTRY_ENDS - EXITS and not end.covers_crossing
    if end.danger_point is not None and has_own_danger:
        certain.append(end.danger_point)
    if stated is None:
        return between(ZERO, min(certain), "overlap") if certain else UNKNOWN["overlap"]
    length = min((stated, *certain))
    doubts = list(_in_the_row(route, end, points))
    doubts += _in_the_list(layout, route, end, length)
    nearer = [(far, missing) for far, missing in doubts if far < length]
    if not nearer:
        return length
    columns = dict.fromkeys(column for _, missing in nearer for column in missing)
    return between(min(far for far, _ in nearer), length, *columns)


def cell_of(route: Route | None, end: Signal, name: str) -> Any:
    own = getattr(route, name) if route else None
    return getattr(end, name) if own is None else own


def _in_the_row(route: Route | None, end: Signal, points: list[Decimal]) -> Iterator[_Doubt]:
    """These may concern another route, or points that are locked for the overlap."""
    if end.overlap is not None:
        yield end.overlap, ("overlap",)
    if (cover := cell_of(route, end, "cover")) is not None:
        yield cover, ("cover", "past_signal")
    if not cell_of(route, end, "through_points"):
        # A DV-signal's danger point may be that of shunting moves only.
        for far in (*points, end.danger_point if end.kind in STOPS else None):
            if far is not None:
                yield far, ("through_points", "past_points")
    if end.danger_point is not None and end.kind in AT_PLATFORM:
        yield end.danger_point, ("danger_point", "past_points")


def _in_the_list(
    layout: Layout, route: Route | None, end: Signal, length: Decimal
) -> Iterator[_Doubt]:
    """The buffer stops, derailers and opposing signals that may stand within `length`."""
    for way in end.ways if end in layout.places else ():
        for met in Walk(layout, end, way, False).meets(_OBSTACLES, AHEAD, 0, level=True):
            if met.gap >= length:
                break
            if not _may_be_in_line(end, met):
                continue
            if met.kind == _BUFFER:
                yield met.gap, (*_lacking(end, met.signal), "overlap", "past_buffer")
            elif met.kind == _DERAILER:
                if not cell_of(route, end, "through_points"):
                    yield met.gap, ("through_points", "past_points")
            elif _may_protect(end, met.signal, way) and cell_of(route, end, "cover") is None:
                turned = met.signal.lacks("direction")
                yield met.gap, (*_lacking(end, met.signal), *turned, "cover", "past_signal")


def _may_be_in_line(end: Signal, met: Met) -> bool:
    """Without both tracks and directions, the list shows nothing of what stands in the way."""
    if met.on_track is not None:
        return met.on_track
    return bool(end.direction and (met.signal.direction or met.kind in _IN_THE_TRACK))


def _may_protect(end: Signal, other: Signal, way: int) -> bool:
    is_itself = other.position == end.position and folded(other.name) == folded(end.name)
    return not (is_itself or other.direction == way or other.kind in _MAY_PASS.get(end.kind, ()))


def _lacking(end: Signal, other: Signal) -> tuple[str, ...]:
    return (*end.lacks("track", "direction"), *other.lacks("track"))


def to_buffer_stop(layout: Layout, signal: Signal) -> Figure:
    """How far it is to the buffer stop that the list has in the signal's track, or else 0."""
    found = []
    for way in signal.ways if signal in layout.places else ():
        walk = Walk(layout, signal, way, False)
        ahead = (m for m in walk.meets(_BUFFERS, AHEAD, 0, level=True) if m.on_track is not False)
        if (met := next(ahead, None)) and not walk.is_far(met):
            found.append(met)
    if not found:
        return ZERO
    furthest = max(found, key=lambda met: met.gap)
    if len(found) == 1 and furthest.on_track:
        return furthest.gap
    return between(ZERO, furthest.gap, *_lacking(signal, furthest.signal))
