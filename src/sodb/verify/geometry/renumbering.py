"""Home signals whose track may be the station's number for it, where the line uses another."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import pairwise

from sodb.verify.facts import ZERO
from sodb.verify.model import Signal
from sodb.verify.signal_types import BLOCK_SIGNALS, EXITS, HOMES, folded

# In metres: how far apart home signals stand side by side, and how far their station reaches.
_ABREAST, _STATION = Decimal(1000), Decimal(3000)
# How many signals on each side are considered.
_SIGHT = 40
_AT_THE_BOUNDARY = HOMES | EXITS
_FOR_LEFT_TRACK = frozenset({"VI", "VU"})


def _km(signal: Signal) -> Decimal:
    return signal.position or ZERO


def renumbered_homes(on_line: Sequence[Signal]) -> Iterator[Signal]:
    """Those side by side whose tracks the list itself suggests are the other way round."""
    ways: dict[str | None, set[int | None]] = defaultdict(set)
    for signal in on_line:
        if signal.kind in BLOCK_SIGNALS and signal.track:
            ways[signal.track].add(signal.direction)
    one_way = {track: found.pop() for track, found in ways.items() if len(found) == 1}
    placed = sorted(on_line, key=_km) if ways else []
    homes = [signal for signal in placed if signal.kind in HOMES and signal.track]
    for way in {home.direction for home in homes}:
        for pair in pairwise(home for home in homes if home.direction == way):
            first, second = pair
            if first.track == second.track or not 0 < _km(second) - _km(first) <= _ABREAST:
                continue
            near = _around(placed, _km(first))
            if (
                _are_named_crosswise(first, second)
                or any(_is_announced_across(near, *two) for two in (pair, pair[::-1]))
                or _runs_against_the_line(near, one_way)
            ):
                yield from pair


def _around(placed: list[Signal], km: Decimal) -> list[Signal]:
    middle = bisect_left(placed, km, key=_km)
    start = max(bisect_left(placed, km - _STATION, key=_km), middle - _SIGHT)
    return placed[start : min(bisect_right(placed, km + _STATION, key=_km), middle + _SIGHT)]


def _are_named_crosswise(first: Signal, second: Signal) -> bool:
    """As A1 on track 2 beside A2 on track 1."""
    return (first.name[-1], second.name[-1]) == (second.track, first.track)


def _is_announced_across(near: list[Signal], home: Signal, other: Signal) -> bool:
    named = (signal for signal in near if folded(signal.announces or "") == folded(home.name))
    return any(signal.kind == "F" and signal.track == other.track for signal in named)


def _runs_against_the_line(near: list[Signal], one_way: dict[str | None, int | None]) -> bool:
    """On double track, the block signals show which track is the right one for each direction."""
    boundary = [signal for signal in near if signal.kind in _AT_THE_BOUNDARY and signal.direction]
    on_the_right = {(s.kind, s.direction) for s in boundary if one_way.get(s.track) == s.direction}
    for signal in boundary:
        usual = one_way.get(signal.track)
        if signal.kind in _FOR_LEFT_TRACK or signal.left_track:
            is_against = usual == signal.direction
        else:
            is_alone = (signal.kind, signal.direction) not in on_the_right
            is_against = bool(usual) and is_alone and signal.direction in one_way.values()
        if is_against:
            return True
    return False
