"""Draws a time line under a layout. It has a scale of its own, apart from the track's."""

from itertools import pairwise

from sodb.plans.canvas import Canvas
from sodb.plans.draw_rows import OVERSHOOT, draw_level_measure, line_level
from sodb.plans.lettering import LINE, LabelLine, height, widest, wrap
from sodb.plans.model import LEFT, RIGHT, Timeline
from sodb.plans.room import LABEL_PADDING
from sodb.plans.spacing import Length, Spacing
from sodb.plans.wording import Wording

_GAP_ABOVE, _GAP, _PADDING = 16, 6, 5
_NARROW_LABEL = 110
_AXIS_BEYOND = 22
_SHORT_SECONDS, _GIVE_SHORT = 10, 0.05


def draw_timeline(canvas: Canvas, timeline: Timeline, width: float, wording: Wording) -> None:
    x = _boundaries(timeline, width - _AXIS_BEYOND, wording)
    top = canvas.bottom + _GAP_ABOVE
    canvas.label([LabelLine(wording.string("timeline"), "name")], 0, top, RIGHT)
    events_top, room = top + LINE + _GAP, x[-1] / 2 - 2 * _GAP
    events = [wrap([LabelLine(wording.plain(e))], room) for e in (timeline.start, timeline.end)]
    boxes_top = events_top + max(map(height, events)) + _GAP
    for lines, edge, inward in zip(events, (0, x[-1]), (RIGHT, LEFT), strict=True):
        canvas.line([(edge, events_top), (edge, boxes_top)], "strong")
        canvas.label(lines, edge + _GAP * inward, events_top, inward)
    spans = list(pairwise(x))
    labels = [
        wording.measures((part,), right - left - LABEL_PADDING + 1) + wording.sources((part,), room)
        for part, (left, right) in zip(timeline.parts, spans, strict=True)
    ]
    axis = boxes_top + max(map(height, labels)) + 2 * _PADDING
    for part, lines, (left, right) in zip(timeline.parts, labels, spans, strict=True):
        with canvas.live(part.live if wording.live else ""):
            canvas.box(left, boxes_top, right, axis, "phase")
            canvas.label(lines, (left + right) / 2, (boxes_top + axis - height(lines)) / 2)
    canvas.line([(0, axis), (x[-1] + _AXIS_BEYOND - _GAP, axis)], "strong")
    canvas.arrowhead((x[-1] + _AXIS_BEYOND, axis), (RIGHT, 0), "solid")
    if timeline.total:
        lines = wording.measures((timeline.total,), x[-1] - LABEL_PADDING)
        y = line_level(canvas, height(lines))
        draw_level_measure(canvas, (timeline.total,), (0, x[-1]), y, wording)
        for edge in (0, x[-1]):
            canvas.line([(edge, axis), (edge, y + OVERSHOOT)], "guide")


def _boundaries(timeline: Timeline, width: float, wording: Wording) -> list[int]:
    spacing = Spacing([1.0] * len(timeline.parts))
    for number, part in enumerate(timeline.parts):
        lines = wording.measures((part,), _NARROW_LABEL) + wording.sources((part,), _NARROW_LABEL)
        spacing.demand(number, number + 1, widest(lines) + LABEL_PADDING)
        if (seconds := wording.metres(part)) is not None:
            spacing.lengths.append(Length(number, number + 1, seconds))
            if seconds <= _SHORT_SECONDS:
                spacing.stiffen(number, number + 1, _GIVE_SHORT)
    return spacing.solve(width)
