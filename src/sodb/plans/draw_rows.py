"""Draws the rows around a layout: named stretches above it and dimensions below."""

from collections.abc import Sequence
from typing import Generic, NamedTuple, TypeVar

from sodb.plans.arrange import Arrangement
from sodb.plans.canvas import Canvas
from sodb.plans.legend import explain_measure
from sodb.plans.lettering import LabelLine, height, widest, wrap
from sodb.plans.model import LEFT, RIGHT, Dimension, Measure, Stretch
from sodb.plans.room import LABEL_PADDING
from sodb.plans.symbols import STRETCHES
from sodb.plans.wording import Wording

T = TypeVar("T")
# How far a guide runs past its dimension line, and a bracket's ends hang down.
OVERSHOOT = 5
_ABOVE_LINE, _BELOW_LINE, _BETWEEN_ROWS = 4, 2, 8
_STRETCH_ROW_GAP, _ABOVE_STRETCH = 18, 7
_SHUTTLE_RETURN, _ZONE_DEPTH = 9, 8


class _Bar(NamedTuple, Generic[T]):
    left: float
    right: float
    lines: list[LabelLine]
    source: T


def draw_stretch_rows(canvas: Canvas, plan: Arrangement, wording: Wording) -> None:
    bars = []
    for stretch in plan.layout.stretches:
        if stretch.kind != "platform" and (stretch.label or not STRETCHES[stretch.kind].on_track):
            left, right = sorted((plan.x[stretch.start], plan.x[stretch.end]))
            lines = wrap([LabelLine(wording.plain(stretch.label))], right - left - LABEL_PADDING)
            bars.append(_Bar(left, right, lines, stretch))
    for row in _rows(bars):
        y = round(canvas.top) - _STRETCH_ROW_GAP
        for bar in row:
            _stretch_bar(canvas, plan, bar, y)
            top = y - _ABOVE_STRETCH - height(bar.lines)
            canvas.label(bar.lines, (bar.left + bar.right) / 2, top)


def draw_dimensions(canvas: Canvas, plan: Arrangement, wording: Wording) -> None:
    bars = []
    for dimension in plan.layout.dimensions:
        left, right = plan.ends(dimension)
        lines = wording.dimension(dimension, _room(left, right))
        bars.append(_Bar(left, right, lines, dimension))
    # Short dimensions go nearest the tracks, so that extension lines cross as little as possible.
    for row in _rows(sorted(bars, key=lambda bar: bar.right - bar.left)):
        y = line_level(canvas, max(height(bar.lines) for bar in row))
        for bar in row:
            draw_level_measure(canvas, bar.source.measures, (bar.left, bar.right), y, wording)
            for x, place in ((bar.left, bar.source.start), (bar.right, bar.source.end)):
                canvas.guide(x, _measured_from(plan, bar.source, place), y + OVERSHOOT)


def line_level(canvas: Canvas, label_height: float) -> float:
    """Where a dimension line goes under all that is drawn so far."""
    return round(canvas.bottom) + _BETWEEN_ROWS + label_height + _ABOVE_LINE


def draw_level_measure(
    canvas: Canvas,
    measures: tuple[Measure, ...],
    ends: tuple[float, float],
    y: float,
    wording: Wording,
) -> None:
    """A dimension line with its words above it and its rule numbers below."""
    left, right = ends
    lines, middle = wording.measures(measures, _room(left, right)), (left + right) / 2
    top = y - _ABOVE_LINE - height(lines)
    with canvas.live(measures[0].live if wording.live else ""):
        canvas.measure((left, y), (right, y), unknown=all(m.unknown for m in measures))
        if len(measures) > 1:
            canvas.label(lines, middle - widest(lines) / 2, top, RIGHT)
        else:
            canvas.label(lines, middle, top)
    canvas.label(wording.sources(measures, _room(left, right)), middle, y + _BELOW_LINE)
    canvas.cover(left, y, right, y + OVERSHOOT)
    for measure in measures:
        explain_measure(canvas, measure, wording)


def _room(left: float, right: float) -> float:
    """For a label. The places were rounded, which may have cost it a unit."""
    return right - left - LABEL_PADDING + 1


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
        back = y + _SHUTTLE_RETURN
        way = [(start, y), (end, y), (end, back), (start + OVERSHOOT * heading, back)]
        canvas.line(way, "strong")
        canvas.arrowhead((start, back), (-heading, 0), "solid")
    elif stretch.kind == "zone":
        canvas.box(start, y - _BELOW_LINE, end, y + _ZONE_DEPTH, "zone")
    elif STRETCHES[stretch.kind].arrow:
        canvas.line([(start, y), (end, y)], "thin dotted" if stretch.kind == "sight" else "thin")
        canvas.arrowhead((end, y), (heading, 0), "solid")
    else:
        canvas.line([(start, y + OVERSHOOT), (start, y), (end, y), (end, y + OVERSHOOT)], "thin")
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
