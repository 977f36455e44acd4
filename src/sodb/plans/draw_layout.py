"""Draws a track layout: the tracks and what stands on them."""

from sodb.plans.arrange import LABEL_GAP, PLATFORM_DEPTH, Arrangement, Placed
from sodb.plans.canvas import Canvas
from sodb.plans.draw_rows import draw_dimensions, draw_stretch_rows
from sodb.plans.lettering import LINE, Line, wrap
from sodb.plans.model import ABOVE, BELOW, LEFT, RIGHT, Layout, Stretch
from sodb.plans.symbols import ASPECTS, POINTS_SAMPLE, STRETCHES, SYMBOLS
from sodb.plans.wording import Wording


def draw_layout(canvas: Canvas, layout: Layout, wording: Wording) -> None:
    plan = Arrangement(layout, wording)
    for stretch in layout.stretches:
        if stretch.kind == "platform":
            _platform(canvas, plan, stretch, wording)
        elif STRETCHES[stretch.kind].on_track:
            _marked_track(canvas, plan, stretch, wording)
    _tracks(canvas, plan, wording)
    for placed in plan.placed:
        _item(canvas, plan, placed, wording)
    lowest = len(layout.tracks) - 1
    canvas.cover(0, -plan.depth[0, ABOVE], plan.x[-1], plan.y[-1] + plan.depth[lowest, BELOW])
    draw_stretch_rows(canvas, plan, wording)
    draw_dimensions(canvas, plan, wording)


def _tracks(canvas: Canvas, plan: Arrangement, wording: Wording) -> None:
    for number, track in enumerate(plan.layout.tracks):
        start, end = plan.x[track.start], plan.x[track.end]
        canvas.line(plan.course(number, start, end), "track")
        lines = wrap([Line(wording.plain(track.label), "quiet")], 80)
        top = plan.y[number] - LINE * len(lines) / 2
        if track.start > 0 and track.end == plan.layout.last:
            canvas.label(lines, plan.x[-1] + 10, top, RIGHT)
        else:
            canvas.label(lines, -10, top, LEFT)
    for link in plan.layout.crossovers:
        ends = [(plan.x[link.start], plan.y[link.leaves]), (plan.x[link.end], plan.y[link.joins])]
        canvas.line(ends, "track")
    for turnout in plan.turnouts:
        x, y = plan.x[turnout.place], plan.y[turnout.trunk]
        heel, rise = x + 14 * turnout.opens, 15 * (turnout.branch - turnout.trunk)
        canvas.line([(x, y), (heel, y), (heel, y + rise)], "solid", closed=True)
        canvas.keys[wording.string("symbol", "points")] = POINTS_SAMPLE


def _marked_track(canvas: Canvas, plan: Arrangement, stretch: Stretch, wording: Wording) -> None:
    start, end = plan.x[stretch.start], plan.x[stretch.end]
    style, heading = f"band {stretch.kind}", RIGHT if end > start else LEFT
    if STRETCHES[stretch.kind].arrow:
        tip = (end, plan.level(stretch.track, end))
        canvas.arrowhead(tip, (heading, 0), f"point {stretch.kind}", 20)
        end -= 19 * heading
    canvas.line(plan.course(stretch.track, min(start, end), max(start, end)), style)
    sample = f'<path class="{style}" d="M-16 0h32"/><path class="track" d="M-16 0h32"/>'
    canvas.keys[wording.string("stretch", stretch.kind)] = sample


def _platform(canvas: Canvas, plan: Arrangement, stretch: Stretch, wording: Wording) -> None:
    left, right = sorted((plan.x[stretch.start], plan.x[stretch.end]))
    track, side = plan.platform_band(stretch)
    middle = plan.y[track] + side * (plan.depth[track, side] - PLATFORM_DEPTH / 2)
    canvas.box(left, middle - PLATFORM_DEPTH / 2, right, middle + PLATFORM_DEPTH / 2, "platform")
    if stretch.label:
        canvas.label([Line(wording.plain(stretch.label))], (left + right) / 2, middle - LINE / 2)
    sample = '<path class="platform" d="M-16-6h32V6h-32z"/>'
    canvas.keys[wording.string("stretch", "platform")] = sample


def _item(canvas: Canvas, plan: Arrangement, placed: Placed, wording: Wording) -> None:
    item, side, symbol = placed.item, placed.side, SYMBOLS[placed.item.symbol]
    x, y = plan.x[item.place], plan.y[item.track]
    foot = y + side * placed.offset
    top = foot + 6 if side == BELOW else foot - 6 - LINE * len(placed.lines)
    canvas.label(placed.lines, x + LABEL_GAP * placed.align, top, placed.align)
    if symbol.beside:
        canvas.shape(symbol.shape, (x, foot), (item.towards, side), ASPECTS.get(item.shows, ""))
        sample = f'<g transform="translate({-symbol.ahead // 2} -14)">{symbol.shape}</g>'
    elif item.symbol == "fouling":
        ends = (plan.level(item.track, x), plan.y[plan.turnout_of(item).trunk])
        canvas.line([(x, end) for end in ends], "thin")
        canvas.shape(symbol.shape, (x, sum(ends) / 2))
        sample = f'<path class="thin" d="M0-9V9"/>{symbol.shape}'
    elif symbol.shape:
        canvas.shape(symbol.shape, (x, y), (item.towards or 1, 1))
        track_end = 0 if item.symbol == "buffer" else 16
        sample = f'<path class="track" d="M-16 0H{track_end}"/>{symbol.shape}'
    else:
        return
    canvas.keys[wording.string("symbol", item.symbol)] = sample
