"""Signals that may stand on another line than their row names, as when it names their station."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Callable, Mapping
from decimal import Decimal
from functools import cache
from operator import attrgetter

from sodb.verify.model import FALLING, RISING, Signal
from sodb.verify.signal_types import (
    ENTRIES,
    EXITS,
    HOMES,
    LINE_ENDS,
    MAIN_SIGNALS,
    MID_LINE,
    STARTERS,
    folded,
)

# How many signals on each side are considered.
_SIGHT = 40
_IN_A_STATION = ENTRIES | STARTERS
_ROLES = {kind: role for role in (HOMES, EXITS, STARTERS, MID_LINE) for kind in role}
# Only signals that have a km come here.
_km: Callable[[Signal], Decimal] = attrgetter("position")


class OtherLines:
    """A signal is loose if its own line lacks the signal that must come before or after it.

    `lines` has each line's signals with a km, and `reach` is how far a doubt carries, in metres.
    """

    def __init__(self, lines: Mapping[str | None, list[Signal]], reach: Decimal) -> None:
        self._reach = reach
        self._mains = {
            line: sorted((s for s in signals if s.kind in MAIN_SIGNALS), key=_km)
            for line, signals in (lines.items() if len(lines) > 1 else ())
        }
        self._all = sorted((s for mains in self._mains.values() for s in mains), key=_km)
        self._stations: dict[str, set[str | None]] = defaultdict(set)
        for signal in self._all:
            if signal.station:
                self._stations[folded(signal.station)].add(signal.line)
        self._leads_nowhere, self._loose = set[Signal](), set[Signal]()
        for mains in self._mains.values():
            for way in (RISING, FALLING):
                self._find_loose([s for s in mains[::way] if s.direction != -way])
        self._loose |= {s for s in self._all if s.kind in EXITS and len(self._lines_at(s)) > 1}
        self._loose_by_km = [signal for signal in self._all if signal in self._loose]
        self._found: dict[Signal, list[Signal]] = {}
        self._fits = cache(self._has_room)

    def _find_loose(self, chain: list[Signal]) -> None:
        """`chain` has a line's main signals for one direction, in the order that they are met."""
        last = next((signal for signal in reversed(chain) if signal.kind in LINE_ENDS), None)
        has_passed_last, seen = last is None, set[str]()
        for signal in chain:
            if signal.kind in EXITS:
                # A home signal close by, without a direction, may be the one that faces it.
                may_face = last and not last.direction and last.kind in HOMES
                is_close = last and abs(_km(last) - _km(signal)) <= self._reach
                if has_passed_last or (may_face and is_close):
                    self._leads_nowhere.add(signal)
            if signal.kind in MID_LINE:
                if len(self._mains[signal.line]) == 1:
                    self._leads_nowhere.add(signal)
            elif not seen or (signal.kind not in HOMES and seen.isdisjoint(ENTRIES)):
                self._loose.add(signal)
            seen.add(signal.kind)
            has_passed_last |= signal is last
        self._loose.update(self._leads_nowhere.intersection(chain))

    def _lines_at(self, signal: Signal) -> set[str | None]:
        return self._stations[folded(signal.station)] if signal.station else set()

    def near(self, origin: Signal) -> list[Signal]:
        """Those of other lines that may stand near `origin` on its line: the nearest of a kind."""
        if origin in self._found:
            return self._found[origin]
        if not self._all or origin.position is None or origin.line not in self._mains:
            return []
        pool = self._all if self._is_loose(origin) else self._loose_by_km
        km = _km(origin)
        nearest: dict[object, Signal] = {}
        others = [other for other in self._around(pool, origin) if other.line != origin.line]
        for other in sorted(others, key=lambda other: abs(_km(other) - km)):
            part = other.kind, other.direction, other.track, _km(other) < km
            if part not in nearest and self._fits(other, origin.line):
                nearest[part] = other
        found = self._found[origin] = list(nearest.values())
        return found

    def _is_loose(self, signal: Signal) -> bool:
        if signal.kind in MAIN_SIGNALS:
            return signal in self._loose
        mains = self._mains[signal.line]
        return not (mains and _km(mains[0]) <= _km(signal) <= _km(mains[-1]))

    def _has_room(self, signal: Signal, line: str | None) -> bool:
        """Whether the line has room for it. Lines whose km overlap by chance have their own."""
        if signal in self._leads_nowhere or line in self._lines_at(signal):
            return True
        kinds = {
            other.kind
            for other in self._around(self._mains[line], signal)
            if not signal.direction or other.direction != -signal.direction
        }
        if signal.kind in EXITS and signal in self._loose:
            return not kinds.isdisjoint(_IN_A_STATION)
        return kinds.isdisjoint(_ROLES.get(signal.kind, (signal.kind,)))

    def _around(self, pool: list[Signal], signal: Signal) -> list[Signal]:
        if not pool:
            return []
        km = _km(signal)
        middle = bisect_left(pool, km, key=_km)
        start = max(bisect_left(pool, km - self._reach, key=_km), middle - _SIGHT)
        return pool[start : min(bisect_right(pool, km + self._reach, key=_km), middle + _SIGHT)]
