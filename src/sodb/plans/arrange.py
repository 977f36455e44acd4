"""Gives a layout its coordinates.

Each track has a band above it and one below for symbols and their labels. A band is as deep as
its contents, and the places are then spread until no two things in a band touch.
"""

from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise
from math import log1p

from sodb.plans.canvas import Point
from sodb.plans.lettering import LINE, Line, widest, wrap
from sodb.plans.model import ABOVE, BELOW, LEFT, RIGHT, Item, Layout, Stretch
from sodb.plans.spacing import Spacing
from sodb.plans.symbols import BOND_REACH, SYMBOLS
from sodb.plans.wording import Wording

LABEL_GAP = 6
PLATFORM_DEPTH = 22
_WIDTH = 680
_ITEM_LABEL, _ROW_LABEL = 96, 150
_SHORT_METRES = 20
_IN_TRACK = 0
_CLEAR_OF_TRACK = 4


@dataclass(frozen=True, slots=True)
class Placed:
    """An item with its label, `offset` from the track on `side`. The label runs towards `align`."""

    item: Item
    lines: list[Line]
    side: int
    offset: float
    align: int = 0


@dataclass(frozen=True, slots=True)
class Turnout:
    """Points at `place` in `trunk`, from which `branch` opens to the left or right."""

    place: int
    trunk: int
    branch: int
    opens: int


class Arrangement:
    """`x` has each place's position and `y` each track's."""

    def __init__(self, layout: Layout, wording: Wording) -> None:
        self.layout = layout
        self.branches = [
            Turnout(place, trunk, number, opens)
            for number, t in enumerate(layout.tracks)
            for place, trunk, opens in ((t.start, t.leaves, RIGHT), (t.end, t.joins, LEFT))
            if trunk is not None
        ]
        self.turnouts = list(self.branches)
        for link in layout.crossovers:
            self.turnouts.append(Turnout(link.start, link.leaves, link.joins, RIGHT))
            self.turnouts.append(Turnout(link.end, link.joins, link.leaves, LEFT))
        self.depth: dict[tuple[int, int], float] = defaultdict(lambda: 10)
        self._extents: dict[tuple[int, int], dict[int, list[float]]] = defaultdict(dict)
        self._stacks: dict[tuple[int, int, int], float] = defaultdict(lambda: _CLEAR_OF_TRACK)
        self.placed = [self._place(item, wording) for item in layout.items]
        for band in {self.platform_band(s) for s in layout.stretches if s.kind == "platform"}:
            self.depth[band] += PLATFORM_DEPTH + 4
        self.y = [0]
        for upper in range(len(layout.tracks) - 1):
            between = self.depth[upper, BELOW] + self.depth[upper + 1, ABOVE] + 14
            self.y.append(self.y[-1] + round(max(48, between)))
        self._spacing = Spacing([0.3, *[1.0] * (layout.last - 2), 0.3])
        for place in filter(None, layout.close):
            self._spacing.stiffen(place - 1, place, 0.01)
        self._make_room_for_points()
        self._make_room_in_bands()
        self._make_room_for_rows(wording)
        self.x = self._spacing.solve(_WIDTH)

    def platform_band(self, stretch: Stretch) -> tuple[int, int]:
        """A platform lies on the outer side of its track."""
        return stretch.track, ABOVE if stretch.track == 0 else BELOW

    def run(self, turnout: Turnout) -> int:
        """How far along the track a branch takes to reach its own level."""
        return round(0.9 * abs(self.y[turnout.branch] - self.y[turnout.trunk]))

    def turnout_of(self, fouling: Item) -> Turnout:
        own = (turnout for turnout in self.branches if turnout.branch == fouling.track)
        return min(own, key=lambda turnout: abs(turnout.place - fouling.place))

    def level(self, track: int, x: float) -> float:
        """The y of a track at `x`. Beyond its points it follows the track that it joined."""
        for turnout in self.branches:
            along = (x - self.x[turnout.place]) * turnout.opens / self.run(turnout)
            if turnout.branch == track and along < 1:
                if along < 0:
                    return self.level(turnout.trunk, x)
                return self.y[turnout.trunk] + along * (self.y[track] - self.y[turnout.trunk])
        return self.y[track]

    def course(self, track: int, start: float, end: float) -> list[Point]:
        """The corners of the way along a track, from left to right."""
        bends = {self.x[t.place] + t.opens * self.run(t) * k for t in self.branches for k in (0, 1)}
        xs = [start, *sorted(x for x in bends if start < x < end), end]
        points = [(x, self.level(track, x)) for x in xs]
        triples = zip(points, points[1:], points[2:], strict=False)
        return [points[0], *(b for a, b, c in triples if not a[1] == b[1] == c[1]), points[-1]]

    def _place(self, item: Item, wording: Wording) -> Placed:
        symbol, lines = SYMBOLS[item.symbol], wrap(wording.item(item), _ITEM_LABEL)
        width, height = widest(lines), LINE * len(lines)
        here = (t for t in self.turnouts if (t.place, t.trunk) == (item.place, item.track))
        if symbol.kind != "words" and item.symbol != "fouling":
            reach = [float(symbol.back), symbol.ahead][:: item.towards or 1]
            self._occupy((item.track, _IN_TRACK), item.place, reach)
        if symbol.beside:
            # Seen from above, the right side of travel to the right is below the track.
            side, align = -item.towards if item.left_by else item.towards, -item.towards
            reach = [width + LABEL_GAP, symbol.ahead][:: item.towards]
        elif not lines:
            return Placed(item, lines, ABOVE, 0)
        elif turnout := next(here, None):
            side, align = turnout.branch - turnout.trunk, -turnout.opens
            reach = [width + LABEL_GAP, 0][:: turnout.opens]
        else:
            side, align, reach = ABOVE, 0, [width / 2] * 2
        depth = max(24.0, height + 7)
        offset = self._stacks[item.track, side, item.place]
        self._stacks[item.track, side, item.place] += depth
        self.depth[item.track, side] = max(self.depth[item.track, side], offset + depth)
        self._occupy((item.track, side), item.place, reach)
        return Placed(item, lines, side, offset, align)

    def _occupy(self, band: tuple[int, int], place: int, reach: list[float]) -> None:
        held = self._extents[band].get(place, [0.0, 0.0])
        self._extents[band][place] = [max(pair) for pair in zip(held, reach, strict=True)]

    def _make_room_for_points(self) -> None:
        for turnout in self.turnouts:
            self._occupy((turnout.trunk, _IN_TRACK), turnout.place, [4.0, 20][:: turnout.opens])
            self._occupy((turnout.trunk, turnout.branch - turnout.trunk), turnout.place, [0, 0])
        for turnout in self.branches:
            inner = (turnout.trunk, turnout.branch - turnout.trunk)
            for band in (inner, *((turnout.branch, side) for side in (ABOVE, _IN_TRACK, BELOW))):
                self._occupy(band, turnout.place, [0.0, self.run(turnout)][:: turnout.opens])
        for link in self.layout.crossovers:
            rise = abs(self.y[link.joins] - self.y[link.leaves])
            self._spacing.demand(link.start, link.end, 0.9 * rise)
            self._spacing.stiffen(link.start, link.end, 0.01)
            self._occupy((link.leaves, link.joins - link.leaves), link.end, [0, 0])
            self._occupy((link.joins, link.leaves - link.joins), link.start, [0, 0])
        for item in self.layout.items:
            if item.symbol == "fouling":
                turnout = self.turnout_of(item)
                self._spacing.demand(turnout.place, item.place, 0.75 * self.run(turnout))
                self._spacing.stiffen(turnout.place, item.place, 0.001)

    def _make_room_in_bands(self) -> None:
        for extents in self._extents.values():
            ordered = [(0, [0.0, 6]), *sorted(extents.items()), (self.layout.last, [6.0, 0])]
            for (one, (_, after)), (other, (before, _)) in pairwise(ordered):
                self._spacing.demand(one, other, after + before + 10)

    def _make_room_for_rows(self, wording: Wording) -> None:
        for stretch in self.layout.stretches:
            words = Line(wording.plain(stretch.label))
            lines = [words] if stretch.kind == "platform" else wrap([words], _ROW_LABEL)
            self._spacing.demand(stretch.start, stretch.end, max(40, widest(lines) + 16))
        for dimension in self.layout.dimensions:
            metres = wording.metres(dimension.measures[0])
            short = metres is not None and metres <= _SHORT_METRES
            wide = len(dimension.measures) > 1
            width = _ROW_LABEL if wide else 60 if short else _ITEM_LABEL
            lines = wording.dimension(dimension, width)
            room = max(widest(lines) + 12, 20 * log1p(metres or 0), 30)
            room += 2 * BOND_REACH * dimension.nearest
            self._spacing.demand(dimension.start, dimension.end, room)
            if short:
                self._spacing.stiffen(dimension.start, dimension.end, 0.1)
