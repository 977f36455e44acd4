"""Where each signal stands, and what a train may meet on its way from one."""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import lru_cache
from heapq import merge
from operator import attrgetter

from sodb.verify.facts import FURTHEST, ZERO, Facts, Figure, Open, between
from sodb.verify.geometry.directions import evident_directions
from sodb.verify.geometry.other_lines import OtherLines
from sodb.verify.geometry.renumbering import renumbered_homes
from sodb.verify.jumps import Chainage
from sodb.verify.model import FALLING, RISING, Signal, SignalList
from sodb.verify.signal_types import BLOCK_SIGNALS, MAIN_SIGNALS, folded

AHEAD, BEHIND = 1, -1
# A search gives up after this many signals, and takes what lies beyond as unknown.
_SIGHT = 40
# Doubtful neighbours that are further off than this many metres count as one reading.
_NEAR = Decimal(1500)
_SEVERAL_TRACKS = re.compile(r"[0-9][A-Z]?(?:[-+/,;&–]|OG|AND)[0-9]|^ALLE?$")
_PART_OF_TRACK = re.compile(r"([0-9]+)[A-Z]?")
_LAST_DIGITS = re.compile(r"(?<![0-9])([0-9]+)\W*$")

Kinds = frozenset[str]
OTHER_LINE = "other_line"
_NO_DOUBTS: tuple[str, ...] = ()
_BOTH_DOUBTS: tuple[str, ...] = ("track", "direction")


@dataclass(slots=True)
class Link:
    """One reading of who a signal's neighbour is. A pass needs all, a fault all the likely ones.

    `missing` has the columns that would confirm it or rule it out, and `remark` is a key in
    strings/verify-remarks.yml.
    """

    other: Signal | None = None
    distance: Figure = field(default=Open(()))
    likely: bool = True
    missing: tuple[str, ...] = ()
    remark: str = ""
    facts: Facts = field(default_factory=Facts)
    # It stands for all the signals beyond those that the search saw.
    is_beyond: bool = False


@dataclass(slots=True)
class Met:
    """A signal on the way. `on_track` is None where the list does not say.

    `faces` is True if it certainly exists and faces the way that is searched for. `gap` is how
    far it stands from the origin. One that faces, and is on the track, `is_certain`.
    """

    signal: Signal
    kind: str
    on_track: bool | None
    faces: bool
    doubts: tuple[str, ...]
    gap: Decimal
    is_certain: bool = False


@dataclass(slots=True)
class Walk:
    """The signals that are met from `origin`. With `assumes`, empty columns get likely values."""

    layout: "Layout"
    origin: Signal
    way: int
    assumes: bool
    # Signals that the list has on other lines, but that may stand on this one.
    guests: Sequence[Signal] = ()
    # The last signal within sight, once the search has given up.
    horizon: Signal | None = None

    def meets(self, kinds: Kinds, side: int, facing: int = 1, level: bool = False) -> Iterator[Met]:
        """`facing` -1 gives the signals for the other direction, and `level` those alongside."""
        own = self._own(kinds, side, facing, level)
        if not self.guests:
            return own
        return merge(self._foreign(kinds, side, facing, level), own, key=attrgetter("gap"))

    def _foreign(self, kinds: Kinds, side: int, facing: int, level: bool) -> list[Met]:
        layout, origin, found = self.layout, self.origin, []
        for other in self.guests:
            gap = (layout.place_on_line_of(origin, other) - layout.places[origin]) * self.way * side
            is_turned = other.direction == -self.way * facing
            if other.kind in kinds and not is_turned and (gap > 0 or (level and gap == 0)):
                on_track = _is_same_track(layout.tracks[origin], layout.tracks[other])
                found.append(Met(other, other.kind, on_track, False, ("line",), abs(gap)))
        return sorted(found, key=attrgetter("gap"))

    def _own(self, kinds: Kinds, side: int, facing: int, level: bool) -> Iterator[Met]:
        layout, origin = self.layout, self.origin
        places, chain = layout.chain(origin.line, kinds, self.way * facing, self.assumes)
        step, here = self.way * side, layout.places[origin]
        search = bisect_left if (step > 0) == level else bisect_right
        start, tracks = search(places, here) - (step < 0), layout.tracks
        track, assumes, last = tracks[origin], self.assumes, start + _SIGHT * step
        untold = True if assumes and not layout.has_tracks else None
        for n in range(start, len(chain) if step > 0 else -1, step):
            if (other := chain[n]) is origin:
                continue
            if n == last:
                self.horizon = other
                return
            theirs = tracks[other]
            on_track = (track == theirs or _is_same_track(track, theirs)) if track else untold
            if assumes or other.direction is not None:
                faces, doubts = not other.hidden, ("track",) if on_track is None else _NO_DOUBTS
            else:
                faces, doubts = False, _BOTH_DOUBTS if on_track is None else ("direction",)
            is_certain = faces and on_track is True
            yield Met(other, other.kind, on_track, faces, doubts, abs(places[n] - here), is_certain)

    def is_far(self, met: Met) -> bool:
        return met.gap > _NEAR

    def gives_up(self, met: Met, found: list[Met]) -> bool:
        """Whether to stop at `met`, since only doubts about those that are found lead on to it."""
        if found and met.gap > _NEAR and found[-1].doubts:
            self.horizon = met.signal
        return self.horizon is not None

    def link(self, met: Met, likely: bool = True, column: str = "") -> Link:
        """`column` is where the row can name its neighbour."""
        if met.signal.line != self.origin.line:
            return Link(met.signal, met.gap, False, met.doubts, OTHER_LINE)
        is_elsewhere = met.on_track is False
        missing = (*met.doubts, column) if is_elsewhere and column else met.doubts
        remark = "hidden" if met.signal.hidden else "other_track" if is_elsewhere else ""
        return Link(met.signal, self.distance(met), likely, missing, remark, Facts())

    def distance(self, met: Met) -> Figure:
        if self.layout.is_exact or met.signal.line != self.origin.line:
            return met.gap
        return self.layout.distance(self.origin, met.signal)


@lru_cache(maxsize=4096)
def _is_same_track(first: str | None, second: str | None) -> bool | None:
    """None if the list does not say. Tracks 1, 1A and 1B may be parts of one."""
    if not (first and second):
        return None
    parts = [found and found[1] for found in map(_PART_OF_TRACK.fullmatch, (first, second))]
    return first == second or (None if parts[0] and parts[0] == parts[1] else False)


def _block_number(signal: Signal) -> str:
    """The digits that end a name such as "AM 1123"."""
    found = _LAST_DIGITS.search(signal.name[-40:])
    return found[1] if found else ""


class Layout:
    """`assumed` has each line and track's direction, if the list gives none and one is evident."""

    def __init__(self, listed: SignalList) -> None:
        self.signals = signals = listed.signals
        self.has_lines, self.has_tracks, self.has_directions = (
            any(getattr(signal, column) for signal in signals)
            for column in ("line", "track", "direction")
        )
        self.assumed, self._by_order = evident_directions(() if self.has_directions else signals)
        self.tracks = {
            s: None if _SEVERAL_TRACKS.search(s.track or "") else s.track for s in signals
        }
        self.numbers = {s: _block_number(s) for s in signals if s.kind in BLOCK_SIGNALS}
        longest = max(map(len, self.numbers.values()), default=0)
        digits = {number[0] for number in self.numbers.values() if len(number) == longest > 3}
        # A block signal's number starts with its track's, so the numbers can show several tracks.
        self._can_assume = (self.has_directions or bool(self.assumed)) and (
            self.has_tracks or len(digits) < 2
        )
        self.places: dict[Signal, Decimal] = {}
        self._slack: dict[Signal, Decimal] = {}
        self._vague_jumps: dict[str | None, list[Decimal]] = {}
        self._lines: dict[str | None, list[Signal]] = defaultdict(list)
        self._named: dict[tuple[str | None, str], list[Signal]] = defaultdict(list)
        self._chains: dict[tuple[object, ...], tuple[list[Decimal], list[Signal]]] = {}
        self._chainage = chainage = Chainage(listed.jumps)
        for signal in signals:
            if signal.position is not None and (signal.line or not self.has_lines):
                self.places[signal], slack = chainage.place(signal, signal.position)
                if slack:
                    self._slack[signal] = slack
        for signal in sorted(self.places, key=self.places.__getitem__):
            self._lines[signal.line].append(signal)
            if signal.near_jump:
                self._vague_jumps.setdefault(signal.line, []).append(self.places[signal])
        # No km jump leaves a distance open.
        self.is_exact = not (self._slack or self._vague_jumps)
        lines = self._lines.values() if self.has_tracks else ()
        self._renumbered = {home for on_line in lines for home in renumbered_homes(on_line)}
        self.tracks.update(dict.fromkeys(self._renumbered))
        self.other_lines = OtherLines(self._lines, _NEAR)
        self._strays: dict[tuple[object, ...], Signal] = {}
        for signal in sorted(signals, key=lambda signal: self.places.get(signal, ZERO)):
            self._named[signal.line, folded(signal.name)].append(signal)
            if signal not in self.places and signal.kind in MAIN_SIGNALS:
                self._strays.setdefault((signal.kind, signal.line, signal.direction), signal)

    def direction(self, signal: Signal) -> int | None:
        return signal.direction or self.assumed.get((signal.line, signal.track))

    def place_on_line_of(self, signal: Signal, other: Signal) -> Decimal:
        """Where the other's km would be, with the jumps of the signal's line."""
        return self._chainage.place(signal, other.position or ZERO)[0]

    def chain(
        self, line: str | None, kinds: Kinds, way: int, assumes: bool
    ) -> tuple[list[Decimal], list[Signal]]:
        """The places and signals of these kinds that may face `way`, in order. 0 is any way."""
        key = line, kinds, way, assumes
        if (found := self._chains.get(key)) is None:
            chain = [
                signal
                for signal in self._lines.get(line, ())
                if signal.kind in kinds
                if not way or (self.direction(signal) if assumes else signal.direction) != -way
            ]
            found = self._chains[key] = [self.places[signal] for signal in chain], chain
        return found

    def distance(self, first: Signal, second: Signal) -> Figure:
        if first not in self.places or second not in self.places:
            return Open(self.unplaced(first) or self.unplaced(second))
        if first.line != second.line:
            return Open(("route_length",))
        if jumps := self._vague_jumps.get(first.line):
            start, end = sorted((self.places[first], self.places[second]))
            if bisect_left(jumps, start) < bisect_right(jumps, end):
                return Open(("jump",))
        gap = self.places[second] - self.places[first]
        if first not in self._slack and second not in self._slack:
            return abs(gap)
        low, high = gap - self._slack.get(first, ZERO), gap + self._slack.get(second, ZERO)
        return between(max(low, -high, ZERO), max(high, -low), "route_length")

    def unplaced(self, signal: Signal) -> tuple[str, ...]:
        return signal.lacks("position", "line") if self.has_lines else signal.lacks("position")

    def named(self, signal: Signal, name: str) -> list[Signal]:
        """The nearest few on each side that have this name, on the signal's line."""
        alike = self._named.get((signal.line, folded(name)), [])
        if len(alike) > _SIGHT:
            here = self.places.get(signal, ZERO)
            middle = bisect_left(alike, here, key=lambda other: self.places.get(other, ZERO))
            alike = alike[max(middle - _SIGHT // 2, 0) : middle + _SIGHT // 2]
        return [other for other in alike if other is not signal]

    def readings(
        self, signal: Signal, search: Callable[[Walk], list[Link]], kinds: Kinds, nothing: str
    ) -> list[Link]:
        """All that `search` may find, whichever way the signal faces. There is at least one.

        `kinds` are what it looks for, and `nothing` is the remark for finding none.
        """
        if signal not in self.places:
            return [Link(missing=self.unplaced(signal))]
        likely_way, links = self.direction(signal), []
        has_gaps = not (self.has_directions and self.has_tracks)
        if assumes := bool(has_gaps and self._can_assume and likely_way):
            links = search(Walk(self, signal, likely_way or RISING, True)) or [Link(remark=nothing)]
        assumed = {(link.other, link.remark): link for link in links if link.other} if links else {}
        for way in (ways := signal.ways):
            walk = Walk(self, signal, way, False)
            found = search(walk)
            if walk.horizon:
                beyond = self.places[walk.horizon] - self.places[signal]
                distance = between(min(abs(beyond), _NEAR), FURTHEST)
                found.append(Link(None, distance, False, ("route_from",), is_beyond=True))
            is_open = way != likely_way and (signal.line, signal.track) in self._by_order
            # Any list starts somewhere, so having no signal behind does not rule a direction out.
            if not found and (is_open or (likely_way is None and nothing == "none_behind")):
                found = [Link(remark=nothing)]
            for link in found:
                link.likely &= not assumes
                if signal.direction is None:
                    link.missing = ("direction", *link.missing)
                if assumed and link.other and (same := assumed.get((link.other, link.remark))):
                    same.missing += link.missing
                else:
                    links.append(link)
        links = links or [Link(missing=signal.lacks("direction"), remark=nothing)]
        for link in links if signal in self._renumbered else ():
            link.likely, link.remark = False, link.remark or "renumbered"
        if self._strays and (stray := self.stray(signal, kinds)):
            links.append(Link(stray, Open(self.unplaced(stray)), False, remark="stray"))
        if guests := self.other_lines.near(signal):
            for way in ways:
                found = search(Walk(self, signal, way, False, guests))
                links += (link for link in found if link.remark == OTHER_LINE)
        return links

    def stray(self, signal: Signal, kinds: Kinds, facing: int = 1) -> Signal | None:
        """One of `kinds` that the list does not place, and that so may stand anywhere."""
        ways = (signal.direction * facing, None) if signal.direction else (RISING, FALLING, None)
        for kind in sorted(kinds) if self._strays else ():
            lines = (signal.line, None, *(other.line for other in self.other_lines.near(signal)))
            for key in ((kind, line, way) for line in lines for way in ways):
                if key in self._strays:
                    return self._strays[key]
        return None
