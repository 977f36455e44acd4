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
_Track = tuple[str | None, str | None]
_KEY_COLUMNS = ("line", "track", "direction")


@dataclass(slots=True)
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
    """`assumed` has each line and track's direction, if the list gives none and it is evident."""

    def __init__(self, signals: Sequence[Signal]) -> None:
        self.signals = signals
        given = {c for c in _KEY_COLUMNS if any(getattr(s, c) is not None for s in signals)}
        self.assumed, self._by_row_order = _evident_directions(
            () if "direction" in given else signals
        )
        self._needed = ["position", *(c for c in _KEY_COLUMNS if c in given)]
        if "track" not in given and _on_several_tracks(signals):
            self._needed.append("track")
        self._undirected = "direction" not in given and not self.assumed
        self._named: dict[tuple[str | None, str], list[Signal]] = defaultdict(list)
        self._sorted: dict[tuple[_Key, Collection[str]], list[Signal]] = {}
        self._placed: dict[_Key, list[Signal]] = defaultdict(list)
        self._strays: dict[_Key, list[Signal]] = defaultdict(list)
        self._on_any_track: dict[_Key, list[Signal]] = defaultdict(list)
        self._nowhere: dict[_Key, Signal] = {}
        for signal in signals:
            self._named[signal.line, folded(signal.name)].append(signal)
        for signal in sorted((s for s in signals if s.kind in MAIN_SIGNALS), key=_km):
            if signal.position is None:
                self._nowhere.setdefault(self._key(signal), signal)
            elif signal.lacks(*self._needed):
                self._strays[self._key(signal)].append(signal)
            else:
                self._placed[self._key(signal)].append(signal)
                self._on_any_track[signal.line, None, self.direction(signal)].append(signal)

    def direction(self, signal: Signal) -> int | None:
        return signal.direction or self.assumed.get((signal.line, signal.track))

    def faces_by_row_order(self, signal: Signal) -> bool:
        """Whether nothing but the order of the rows shows the signal's direction."""
        return (signal.line, signal.track) in self._by_row_order

    def either_side(self, signal: Signal, kinds: frozenset[str]) -> list[Link]:
        """The nearest of `kinds` at a lower and a higher km, in a list without directions."""
        if not self._undirected or self._strays or self._nowhere or signal.lacks(*self._needed):
            return []
        chain = self._of_kinds(self._key(signal), kinds)
        place = bisect_left(chain, _km(signal), key=_km)
        return [Link(s, abs(_km(s) - _km(signal))) for s in chain[max(place - 1, 0) : place + 1]]

    def behind_on_any_track(self, signal: Signal, kinds: frozenset[str]) -> Link | None:
        """The nearest such signal, if this one's direction and all the others' places are known."""
        if self._strays or self._nowhere or self.faces_by_row_order(signal):
            return None
        link = self._nearest(signal, kinds, -1, level=False, any_track=True)
        return link if link.other else None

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

    def _nearest(
        self, signal: Signal, kinds: frozenset[str], way: int, level: bool, any_track: bool = False
    ) -> Link:
        if (missing := signal.lacks(*self._needed)) or self._undirected:
            return Link(missing=(*missing, "direction") if self._undirected else missing)
        direction, here = self.direction(signal), _km(signal)
        key = signal.line, None if any_track else signal.track, direction
        chain = self._of_kinds(key, kinds)
        if direction == way:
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
            for fitting in product((line, None), (track, None), self._ways(direction)):
                placed = _between(self._strays.get(fitting, ()), first, second)
                if stray := placed or self._nowhere.get(fitting):
                    return stray
        return None

    def _ways(self, direction: int | None) -> tuple[int | None, ...]:
        """A stray's direction is no guide where directions are only assumed."""
        return (RISING, FALLING, None) if self.assumed else (direction, None)

    def unplaced_for(self, signal: Signal) -> tuple[str, ...]:
        """The columns that a signal lacks for its place to be known."""
        return signal.lacks(*self._needed)

    def _of_kinds(self, key: _Key, kinds: frozenset[str]) -> list[Signal]:
        """In order of km. A key without a track takes every track."""
        if (key, kinds) not in self._sorted:
            placed = (self._placed if key[1] else self._on_any_track).get(key, ())
            self._sorted[key, kinds] = [signal for signal in placed if signal.kind in kinds]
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


def _evident_directions(signals: Iterable[Signal]) -> tuple[dict[_Track, int], set[_Track]]:
    """For each track the one direction in which its types make sense, or else its rows' order.

    Nothing is evident if one track seems to have signals for both directions. The second value
    has the tracks where the rows' order decided.
    """
    chains: dict[_Track, list[Signal]] = defaultdict(list)
    for signal in signals:
        if signal.position is not None:
            chain = chains[signal.line, signal.track]
            if signal.kind in MAIN_SIGNALS or signal.kind == "F":
                chain.append(signal)
    sound = {
        track: [way for way in (RISING, FALLING) if _makes_sense(chain, way)]
        for track, chain in chains.items()
    }
    by_types = {ways[0] for ways in sound.values() if len(ways) == 1}
    directions, by_order = {}, set()
    for track, ways in sound.items():
        if len(ways) > 1:
            by_order.add(track)
            steps = [_km(b) - _km(a) for a, b in pairwise(chains[track])]
            ways = [way for way in ways if all(step * way >= 0 for step in steps)]
        if len(ways) > 1 and by_types:
            # A lone signal, as on a station's side track, follows the others if they agree.
            ways = list(by_types) if len(by_types) == 1 else []
        if not ways:
            return {}, set()
        directions[track] = ways[0]
    return directions, by_order


def _makes_sense(chain: list[Signal], direction: int) -> bool:
    met = sorted(chain, key=lambda signal: _km(signal) * direction)
    return not any(
        after.kind in _NEVER_NEXT.get(before.kind, ())
        or (after.position == before.position and after.kind != "PU")
        for before, after in pairwise(met)
    ) and not (len(met) > 1 and met[-1].kind == "F")
