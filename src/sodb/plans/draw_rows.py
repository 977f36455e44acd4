"""Draws the rows around a layout: named stretches above it and dimensions below."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from sodb.plans.arrange import Arrangement
from sodb.plans.canvas import Canvas
from sodb.plans.lettering import LINE, Line, widest, wrap
from sodb.plans.model import LEFT, RIGHT, Dimension, Stretch
from sodb.plans.symbols import BOND_REACH, STRETCHES
from sodb.plans.wording import Wording

T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class _Bar(Generic[T]):
    left: float
    right: float
    lines: list[Line]
    source: T


def draw_stretch_rows(canvas: Canvas, plan: Arrangement, wording: Wording) -> None:
    bars = []
    for stretch in plan.layout.stretches:
        if stretch.kind != "platform" and (stretch.label or not STRETCHES[stretch.kind].on_track):
            left, right = sorted((plan.x[stretch.start], plan.x[stretch.end]))
            lines = wrap([Line(wording.plain(stretch.label))], right - left - 12)
            bars.append(_Bar(left, right, lines, stretch))
    for row in _rows(bars):
        y = round(canvas.top) - 20
        for bar in row:
            _stretch_bar(canvas, plan, bar, y)
            canvas.label(bar.lines, (bar.left + bar.right) / 2, y - 7 - LINE * len(bar.lines))


def draw_dimensions(canvas: Canvas, plan: Arrangement, wording: Wording) -> None:
    bonds = {item.place for item in plan.layout.items if item.symbol == "s-bond"}
    bars = []
    for dimension in plan.layout.dimensions:
        inset = BOND_REACH * dimension.nearest
        left = plan.x[dimension.start] + inset * (dimension.start in bonds)
        right = plan.x[dimension.end] - inset * (dimension.end in bonds)
        lines = wording.dimension(dimension, right - left - 11)
        bars.append(_Bar(left, right, lines, dimension))
    # Short dimensions go nearest the tracks, so that extension lines cross as little as possible.
    for row in _rows(sorted(bars, key=lambda bar: bar.right - bar.left)):
        y = round(canvas.bottom) + 12 + LINE * max(len(bar.lines) for bar in row)
        for bar in row:
            canvas.measure((bar.left, y), (bar.right, y))
            middle, top = (bar.left + bar.right) / 2, y - 4 - LINE * len(bar.lines)
            if len(bar.source.measures) > 1:
                canvas.label(bar.lines, middle - widest(bar.lines) / 2, top, RIGHT)
            else:
                canvas.label(bar.lines, middle, top)
            for x, place in ((bar.left, bar.source.start), (bar.right, bar.source.end)):
                canvas.guide(x, _measured_from(plan, bar.source, place), y + 5)
        canvas.cover(0, y, 0, y + 5)


def _rows(bars: Sequence[_Bar[T]]) -> list[list[_Bar[T]]]:
    """Each bar goes just beyond the earlier ones that it overlaps."""
    rows: list[list[_Bar[T]]] = []
    for bar in bars:
        taken = [
            number
            for number, row in enumerate(rows)
            if any(other.left < bar.right and bar.left < other.right for other in row)
        ]
        number = max(taken, default=-1) + 1
        if number == len(rows):
            rows.append([])
        rows[number].append(bar)
    return rows


def _stretch_bar(canvas: Canvas, plan: Arrangement, bar: _Bar[Stretch], y: float) -> None:
    stretch = bar.source
    start, end = plan.x[stretch.start], plan.x[stretch.end]
    heading = RIGHT if end > start else LEFT
    if stretch.kind == "shuttle":
        canvas.line([(start, y), (end, y), (end, y + 9), (start + 6 * heading, y + 9)], "strong")
        canvas.arrowhead((start, y + 9), (-heading, 0), "solid")
    elif STRETCHES[stretch.kind].arrow:
        canvas.line([(start, y), (end, y)], f"thin {stretch.kind}")
        canvas.arrowhead((end, y), (heading, 0), "solid")
    else:
        canvas.line([(start, y + 5), (start, y), (end, y), (end, y + 5)], "thin")
    for place in (stretch.start, stretch.end):
        if stretch.kind != "direction" and 0 < place < plan.layout.last:
            canvas.guide(plan.x[place], y, plan.level(stretch.track, plan.x[place]))


def _measured_from(plan: Arrangement, dimension: Dimension, place: int) -> float:
    """The y of the dimension's track, or else of the uppermost thing at the place."""
    if dimension.track is not None:
        return plan.level(dimension.track, plan.x[place])
    tracks = [item.track for item in plan.layout.items if item.place == place]
    tracks += [turnout.trunk for turnout in plan.turnouts if turnout.place == place]
    return plan.level(min(tracks, default=len(plan.y) - 1), plan.x[place])
