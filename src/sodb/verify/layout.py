"""Which signal follows which, from km, direction and track, or from the names that a row gives."""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise, product

from sodb.verify.columns import folded
from sodb.verify.model import FALLING, MAIN_SIGNALS, RISING, Signal

BLOCK_SIGNALS = frozenset({"AM", "AM/DS"})
# What a train never meets next. A list that has such a pair must cover both directions.
_NEVER_NEXT = {
    "F": MAIN_SIGNALS - {"I", "AM", "AM/DS", "DS"} | {"F"},
    "I": {"I"},
    "PU": {"I"},
    **{kind: {"PU", "SI", "SU", "U", "VU"} for kind in ("U", "AM", "AM/DS")},
}

# Line, track and direction.
_Key = tuple[str | None, str | None, int | None]
_KEY_COLUMNS = ("line", "track", "direction")


@dataclass(frozen=True, slots=True)
class Link:
    """A signal's neighbour, and the distance to it in the direction of travel.

    Without a `distance`, either `missing` or the remark `problem` says why. `stray` is a main
    signal that the list does not place, and that may stand between the two.
    """

    other: Signal | None = None
    distance: Decimal | None = None
    missing: tuple[str, ...] = ()
    problem: str = ""
    stray: Signal | None = None


def block_number(signal: Signal) -> str:
    """The digits that end a name such as "AM 1123"."""
    found = re.search(r"(?<![0-9])([0-9]+)\W*$", signal.name[-40:])
    return found[1] if found else ""


class Layout:
    """`assumed` is the direction that is taken for a list which gives none, if one is evident."""

    def __init__(self, signals: Sequence[Signal]) -> None:
        self.signals = signals
        given = {c for c in _KEY_COLUMNS if any(getattr(s, c) is not None for s in signals)}
        self.assumed = None if "direction" in given else _evident_direction(signals)
        self._needed = ["position", *(c for c in _KEY_COLUMNS if c in given)]
        if "direction" not in given and not self.assumed:
            self._needed.append("direction")
        if "track" not in given and _on_several_tracks(signals):
            self._needed.append("track")
        self._named: dict[tuple[str | None, str], list[Signal]] = defaultdict(list)
        self._sorted: dict[tuple[_Key, Collection[str]], list[Signal]] = {}
        self._placed: dict[_Key, list[Signal]] = defaultdict(list)
        self._strays: dict[_Key, list[Signal]] = defaultdict(list)
        self._nowhere: dict[_Key, Signal] = {}
        for signal in signals:
            self._named[signal.line, folded(signal.name)].append(signal)
        for signal in sorted((s for s in signals if s.kind in MAIN_SIGNALS), key=_km):
            if signal.position is None:
                self._nowhere.setdefault(self._key(signal), signal)
            else:
                group = self._strays if signal.lacks(*self._needed) else self._placed
                group[self._key(signal)].append(signal)

    def direction(self, signal: Signal) -> int | None:
        return signal.direction or self.assumed

    def behind(self, signal: Signal, kinds: frozenset[str], *, level: bool = False) -> Link:
        """The last of `kinds` that a train has passed; with `level`, also one at the same km."""
        return self._nearest(signal, kinds, -1, level)

    def ahead(self, signal: Signal, kinds: frozenset[str]) -> Link:
        return self._nearest(signal, kinds, 1, level=False)

    def named(self, signal: Signal, name: str, *, ahead: bool) -> Link:
        """The signal of that name; of several, the nearest for the same line and direction."""
        direction = self.direction(signal)
        found = [
            other
            for other in self._named.get((signal.line, folded(name)), ())
            if other is not signal and other.kind in MAIN_SIGNALS
            if direction is None or other.direction in (None, direction)
        ]
        if not found:
            return Link(problem="unknown_name")
        if signal.position is None or any(other.position is None for other in found):
            return Link(found[0], missing=("position",))
        other = min(found, key=lambda other: abs(_km(other) - _km(signal)))
        distance = _km(other) - _km(signal)
        if signal.direction and distance * signal.direction * (1 if ahead else -1) < 0:
            return Link(other, problem="wrong_side")
        return Link(other, abs(distance))

    def any_between(self, first: Signal, second: Signal, kinds: frozenset[str]) -> bool:
        """Whether one of `kinds` stands between the two, on any track."""
        line, _, direction = self._key(second)
        return _between(self._of_kinds((line, None, direction), kinds), first, second) is not None

    def _nearest(self, signal: Signal, kinds: frozenset[str], way: int, level: bool) -> Link:
        if missing := signal.lacks(*self._needed):
            return Link(missing=missing)
        key, here = self._key(signal), _km(signal)
        chain = self._of_kinds(key, kinds)
        if self.direction(signal) == way:
            place = (bisect_left if level else bisect_right)(chain, here, key=_km)
        else:
            place = (bisect_right if level else bisect_left)(chain, here, key=_km) - 1
        if not 0 <= place < len(chain):
            return Link(problem="none_ahead" if way > 0 else "none_behind")
        other = chain[place]
        return Link(other, abs(_km(other) - here), stray=self._stray(key, signal, other))

    def _stray(self, key: _Key, first: Signal, second: Signal) -> Signal | None:
        if self._strays or self._nowhere:
            line, track, direction = key
            for fitting in product((line, None), (track, None), (direction, None)):
                placed = _between(self._strays.get(fitting, ()), first, second)
                if stray := placed or self._nowhere.get(fitting):
                    return stray
        return None

    def unplaced_for(self, signal: Signal) -> tuple[str, ...]:
        """The columns that a signal lacks for its place to be known."""
        return signal.lacks(*self._needed)

    def _of_kinds(self, key: _Key, kinds: frozenset[str]) -> list[Signal]:
        """In order of km. A key without a track takes every track."""
        if (key, kinds) not in self._sorted:
            keys = [key] if key[1] else [k for k in self._placed if k[::2] == key[::2]]
            found = (s for k in keys for s in self._placed.get(k, ()) if s.kind in kinds)
            self._sorted[key, kinds] = sorted(found, key=_km)
        return self._sorted[key, kinds]

    def _key(self, signal: Signal) -> _Key:
        return signal.line, signal.track, self.direction(signal)


def _km(signal: Signal) -> Decimal:
    return signal.position or Decimal(0)


def _between(ordered: Sequence[Signal], first: Signal, second: Signal) -> Signal | None:
    start, end = sorted((_km(first), _km(second)))
    place = bisect_right(ordered, start, key=_km)
    return ordered[place] if place < len(ordered) and _km(ordered[place]) < end else None


def _on_several_tracks(signals: Iterable[Signal]) -> bool:
    """A block signal's number starts with its track's."""
    numbers = [block_number(signal) for signal in signals if signal.kind in BLOCK_SIGNALS]
    longest = max(map(len, numbers), default=0)
    return longest > 3 and len({number[0] for number in numbers if len(number) == longest}) > 1


def _evident_direction(signals: Iterable[Signal]) -> int | None:
    """The one direction in which the types make sense; if both do, that of the rows' order."""
    chains: dict[tuple[str | None, str | None], list[Signal]] = defaultdict(list)
    for signal in signals:
        if signal.position is not None and (signal.kind in MAIN_SIGNALS or signal.kind == "F"):
            chains[signal.line, signal.track].append(signal)
    # A second track is most often for the other direction, so there the types must decide.
    one_track = len({track for _, track in chains}) == 1
    sound = [way for way in (RISING, FALLING) if all(_makes_sense(c, way) for c in chains.values())]
    if len(sound) > 1:
        steps = [_km(b) - _km(a) for chain in chains.values() for a, b in pairwise(chain)]
        sound = [way for way in sound if one_track and all(step * way >= 0 for step in steps)]
    return sound[0] if sound else None


def _makes_sense(chain: list[Signal], direction: int) -> bool:
    met = sorted(chain, key=lambda signal: _km(signal) * direction)
    return not any(
        after.kind in _NEVER_NEXT.get(before.kind, ())
        or (after.position == before.position and after.kind != "PU")
        for before, after in pairwise(met)
    ) and not (len(met) > 1 and met[-1].kind == "F")
