"""Gives a layout its coordinates.

Each track has a band above it and one below for symbols and their labels. A band is as deep as
its contents, and the places are then spread until no two things in a band touch.
"""

from collections import defaultdict
from itertools import pairwise
from typing import NamedTuple

from sodb.plans.canvas import Point
from sodb.plans.heads import symbol_of
from sodb.plans.lettering import LabelLine, height, widest, wrap
from sodb.plans.model import ABOVE, BELOW, LEFT, RIGHT, Dimension, Item, Layout, Stretch
from sodb.plans.room import insets, make_room_for_rows
from sodb.plans.spacing import Spacing
from sodb.plans.wording import Wording

LABEL_GAP = 6
PLATFORM_DEPTH = 22
TRACK_LABEL_GAP = 10
_WIDTH = 660
# Labels wrap at these widths.
_TRACK_LABEL, _ITEM_LABEL = 80, 104
_IN_TRACK = 0
_CLEAR_OF_TRACK, _CLEAR_OF_NEIGHBOUR, _CLEAR_OF_EDGE = 4, 10, 6
_EMPTY_BAND, _SYMBOL_DEPTH, _LABEL_MARGIN = 10, 24, 7
_LEAST_TRACK_PITCH, _BETWEEN_BANDS = 52, 14
_POINTS_REACH = (4.0, 20.0)
# A branch's run along the track for each unit that it moves aside, and where on it it is clear.
_RUN_PER_RISE, _FOULING_AT = 1.2, 0.8
# Shares of spare room, where an ordinary gap has 1.
_GIVE_EDGE = 0.3
_GIVE_CLOSE, _GIVE_CROSSOVER, _GIVE_FOULING = 0.01, 0.001, 0.00001


class Placed(NamedTuple):
    """An item with its label, `offset` from the track on `side`. The label runs towards `align`."""

    item: Item
    lines: list[LabelLine]
    side: int
    offset: float
    align: int = 0


class Turnout(NamedTuple):
    """Points at `place` in `trunk`, from which `branch` opens to the left or right."""

    place: int
    trunk: int
    branch: int
    opens: int

    @property
    def side(self) -> int:
        return self.branch - self.trunk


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
        self.track_labels = [
            wrap([LabelLine(wording.plain(track.label), "quiet")], _TRACK_LABEL)
            for track in layout.tracks
        ]
        self.depth: dict[tuple[int, int], float] = defaultdict(lambda: _EMPTY_BAND)
        self._extents: dict[tuple[int, int], dict[int, list[float]]] = defaultdict(dict)
        self._stacks: dict[tuple[int, int, int], float] = defaultdict(lambda: _CLEAR_OF_TRACK)
        self.placed = [self._place(item, wording) for item in layout.items]
        for platform in (stretch for stretch in layout.stretches if stretch.kind == "platform"):
            band, far_edge = self.platform_band(platform), self.platform_edge(platform)
            self.depth[band] = max(self.depth[band], far_edge)
            for place in (platform.start, platform.end):
                self._occupy(band, place, [0, 0])
        self.y = [0]
        for upper in range(len(layout.tracks) - 1):
            between = self.depth[upper, BELOW] + self.depth[upper + 1, ABOVE] + _BETWEEN_BANDS
            self.y.append(self.y[-1] + round(max(_LEAST_TRACK_PITCH, between)))
        self._spacing = Spacing([_GIVE_EDGE, *[1.0] * (layout.last - 2), _GIVE_EDGE])
        for place in filter(None, layout.close):
            self._spacing.stiffen(place - 1, place, _GIVE_CLOSE)
        self._make_room_for_points()
        self._make_room_in_bands()
        make_room_for_rows(self._spacing, layout, wording)
        self.x = self._spacing.solve(_WIDTH - max(map(widest, self.track_labels)))

    def platform_band(self, stretch: Stretch) -> tuple[int, int]:
        """A platform lies on the outer side of its track."""
        return stretch.track, ABOVE if stretch.track == 0 else BELOW

    def platform_edge(self, stretch: Stretch) -> float:
        """How far its far edge is from the track. It lies beyond all that stands along it."""
        first, last = sorted((stretch.start, stretch.end))
        band = self.platform_band(stretch)
        along = (self._stacks.get((*band, place), 0) for place in range(first, last + 1))
        return max(_EMPTY_BAND, *along) + _CLEAR_OF_TRACK + PLATFORM_DEPTH

    def run(self, turnout: Turnout) -> int:
        """How far along the track a branch takes to reach its own level."""
        return round(_RUN_PER_RISE * abs(self.y[turnout.branch] - self.y[turnout.trunk]))

    def turnout_of(self, item: Item) -> Turnout:
        """The nearest points at which the item's own track leaves or joins another."""
        own = (turnout for turnout in self.branches if turnout.branch == item.track)
        return min(own, key=lambda turnout: abs(turnout.place - item.place))

    def outer_side(self, item: Item) -> int:
        """The side of its track that faces away from the track which that one joins."""
        if any(turnout.branch == item.track for turnout in self.branches):
            return self.turnout_of(item).side
        return BELOW if item.track else ABOVE

    def level(self, track: int, x: float) -> float:
        """The y of a track at `x`. Beyond its points it follows the track that it joined."""
        for turnout in self.branches:
            if turnout.branch != track:
                continue
            along = (x - self.x[turnout.place]) * turnout.opens / self.run(turnout)
            if along < 1:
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

    def ends(self, dimension: Dimension) -> tuple[float, float]:
        first, last = insets(self.layout, dimension)
        return self.x[dimension.start] + first, self.x[dimension.end] - last

    def _place(self, item: Item, wording: Wording) -> Placed:
        symbol, lines = symbol_of(item), wrap(wording.item(item), _ITEM_LABEL)
        width = widest(lines)
        here = (t for t in self.turnouts if (t.place, t.trunk) == (item.place, item.track))
        own_reach = [float(symbol.back), symbol.ahead][:: item.towards or RIGHT]
        if symbol.kind != "words" and item.symbol != "fouling":
            self._occupy((item.track, _IN_TRACK), item.place, own_reach)
        if symbol.tall:
            for side in (self.outer_side(item),) if symbol.outward else (ABOVE, BELOW):
                self._stack(item, side, symbol.tall, own_reach)
        if symbol.beside:
            # Seen from above, the right side of travel to the right is below the track.
            side, align = -item.towards if item.left_by else item.towards, -item.towards
            reach = [width + LABEL_GAP, symbol.ahead][:: item.towards]
        elif not lines:
            return Placed(item, lines, ABOVE, 0)
        elif turnout := next(here, None):
            side, align = turnout.side, -turnout.opens
            reach = [width + LABEL_GAP, 0][:: turnout.opens]
        else:
            side, align, reach = ABOVE, 0, [width / 2] * 2
        depth = max(_SYMBOL_DEPTH, height(lines) + _LABEL_MARGIN)
        return Placed(item, lines, side, self._stack(item, side, depth, reach), align)

    def _stack(self, item: Item, side: int, depth: float, reach: list[float]) -> float:
        """Takes room beyond what already stands at the item's place, and returns its offset."""
        offset = self._stacks[item.track, side, item.place]
        self._stacks[item.track, side, item.place] += depth
        self.depth[item.track, side] = max(self.depth[item.track, side], offset + depth)
        self._occupy((item.track, side), item.place, reach)
        return offset

    def _occupy(self, band: tuple[int, int], place: int, reach: list[float]) -> None:
        before, after = self._extents[band].get(place, (0.0, 0.0))
        self._extents[band][place] = [max(before, reach[0]), max(after, reach[1])]

    def _make_room_for_points(self) -> None:
        for turnout in self.turnouts:
            reach = list(_POINTS_REACH[:: turnout.opens])
            self._occupy((turnout.trunk, _IN_TRACK), turnout.place, reach)
            self._occupy((turnout.trunk, turnout.side), turnout.place, [0, 0])
        for turnout in self.branches:
            inner = (turnout.trunk, turnout.side)
            for band in (inner, *((turnout.branch, side) for side in (ABOVE, _IN_TRACK, BELOW))):
                self._occupy(band, turnout.place, [0.0, self.run(turnout)][:: turnout.opens])
        for link in self.layout.crossovers:
            rise = abs(self.y[link.joins] - self.y[link.leaves])
            self._spacing.demand(link.start, link.end, _RUN_PER_RISE * rise)
            self._spacing.stiffen(link.start, link.end, _GIVE_CROSSOVER)
            self._occupy((link.leaves, link.joins - link.leaves), link.end, [0, 0])
            self._occupy((link.joins, link.leaves - link.joins), link.start, [0, 0])
        for item in self.layout.items:
            if item.symbol == "fouling":
                turnout = self.turnout_of(item)
                self._spacing.demand(turnout.place, item.place, _FOULING_AT * self.run(turnout))
                self._spacing.stiffen(turnout.place, item.place, _GIVE_FOULING)

    def _make_room_in_bands(self) -> None:
        edges = [(0, [0.0, _CLEAR_OF_EDGE]), (self.layout.last, [_CLEAR_OF_EDGE, 0.0])]
        for extents in self._extents.values():
            ordered = [edges[0], *sorted(extents.items()), edges[1]]
            for (one, (_, after)), (other, (before, _)) in pairwise(ordered):
                self._spacing.demand(one, other, after + before + _CLEAR_OF_NEIGHBOUR)
