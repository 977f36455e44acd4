"""Draws a track layout, from the stretches under its tracks to the rows around them."""

from sodb.plans.arrange import PLATFORM_DEPTH, Arrangement
from sodb.plans.canvas import Canvas
from sodb.plans.draw_items import draw_items
from sodb.plans.draw_rows import draw_dimensions, draw_stretch_rows
from sodb.plans.draw_timeline import draw_timeline
from sodb.plans.draw_tracks import draw_tracks
from sodb.plans.lettering import LINE, LabelLine
from sodb.plans.model import ABOVE, BELOW, LEFT, RIGHT, Layout, Stretch
from sodb.plans.symbols import STRETCHES
from sodb.plans.wording import Wording

_BAND_ARROW = 20
_SIDES_GAP = 8


def draw_layout(canvas: Canvas, layout: Layout, wording: Wording) -> None:
    plan = Arrangement(layout, wording)
    for stretch in layout.stretches:
        if stretch.kind == "platform":
            _platform(canvas, plan, stretch, wording)
        elif STRETCHES[stretch.kind].on_track:
            _marked_track(canvas, plan, stretch, wording)
    draw_tracks(canvas, plan, wording)
    draw_items(canvas, plan, wording)
    lowest = len(layout.tracks) - 1
    canvas.cover(0, -plan.depth[0, ABOVE], plan.x[-1], plan.y[-1] + plan.depth[lowest, BELOW])
    draw_stretch_rows(canvas, plan, wording)
    if layout.sides:
        left, right = map(wording.plain, layout.sides)
        top = canvas.top - _SIDES_GAP - LINE
        canvas.label([LabelLine(f"← {left}", "quiet")], 0, top, RIGHT)
        canvas.label([LabelLine(f"{right} →", "quiet")], max(plan.x[-1], canvas.right), top, LEFT)
    draw_dimensions(canvas, plan, wording)
    if layout.timeline:
        draw_timeline(canvas, layout.timeline, plan.x[-1], wording)


def _marked_track(canvas: Canvas, plan: Arrangement, stretch: Stretch, wording: Wording) -> None:
    start, end = plan.x[stretch.start], plan.x[stretch.end]
    style, heading = f"band {stretch.kind}", RIGHT if end > start else LEFT
    if STRETCHES[stretch.kind].arrow:
        tip = (end, plan.level(stretch.track, end))
        canvas.arrowhead(tip, (heading, 0), f"point {stretch.kind}-tip", _BAND_ARROW)
        end -= _BAND_ARROW * heading
    canvas.line(plan.course(stretch.track, min(start, end), max(start, end)), style)
    sample = f'<path class="{style}" d="M-16 0h32"/><path class="track" d="M-16 0h32"/>'
    canvas.keys[wording.string("stretch", stretch.kind)] = sample


def _platform(canvas: Canvas, plan: Arrangement, stretch: Stretch, wording: Wording) -> None:
    left, right = sorted((plan.x[stretch.start], plan.x[stretch.end]))
    track, side = plan.platform_band(stretch)
    middle = plan.y[track] + side * (plan.platform_edge(stretch) - PLATFORM_DEPTH / 2)
    canvas.box(left, middle - PLATFORM_DEPTH / 2, right, middle + PLATFORM_DEPTH / 2, "platform")
    words = wording.plain(stretch.label) or wording.string("stretch", "platform")
    if stretch.label or LabelLine(words).width < right - left:
        canvas.label([LabelLine(words)], (left + right) / 2, middle - LINE / 2)
    else:
        canvas.keys[words] = '<path class="platform" d="M-16-6h32V6h-32z"/>'
