"""Draws tracks and their points. Points that lie one way have their other leg broken."""

from sodb.plans.arrange import TRACK_LABEL_GAP, Arrangement, Turnout
from sodb.plans.canvas import Canvas, Point
from sodb.plans.lettering import height
from sodb.plans.model import LEFT, RIGHT, Item
from sodb.plans.symbols import HAND_POINTS_SAMPLE, LIE_SAMPLE, POINTS_SAMPLE
from sodb.plans.wording import Wording

# How far along the track from the toe the wedge reaches, and the break in a leg.
_WEDGE, _BREAK = 15, 24
_Span = tuple[float, float]


def draw_tracks(canvas: Canvas, plan: Arrangement, wording: Wording) -> None:
    points = {turnout: _item_at(plan, turnout) for turnout in plan.turnouts}
    straight = [turnout for turnout, item in points.items() if item.lies == "straight"]
    diverging = [turnout for turnout, item in points.items() if item.lies == "branch"]
    for number, track in enumerate(plan.layout.tracks):
        broken = [t for t in straight if t.branch == number and t in plan.branches]
        broken += [t for t in diverging if t.trunk == number]
        for start, end in _unbroken(plan, (plan.x[track.start], plan.x[track.end]), broken):
            canvas.line(plan.course(number, start, end), "track")
        _name(canvas, plan, number)
    for link in plan.layout.crossovers:
        first = Turnout(link.start, link.leaves, link.joins, RIGHT)
        second = Turnout(link.end, link.joins, link.leaves, LEFT)
        broken = [turnout for turnout in (first, second) if turnout in straight]
        for span in _unbroken(plan, (plan.x[link.start], plan.x[link.end]), broken):
            ends = [_on_branch(plan, first, x - plan.x[link.start]) for x in span]
            canvas.line(ends, "track")
    for turnout, item in points.items():
        _points(canvas, plan, turnout, item, wording)


def _item_at(plan: Arrangement, turnout: Turnout) -> Item:
    """What the plan says about these points, if anything."""
    here = (i for i in plan.layout.items if (i.place, i.track) == (turnout.place, turnout.trunk))
    named = (item for item in here if item.symbol in ("points", "hand-points"))
    return next(named, Item("points", turnout.place, turnout.trunk))


def _unbroken(plan: Arrangement, whole: _Span, broken: list[Turnout]) -> list[_Span]:
    breaks = sorted(sorted((plan.x[t.place], plan.x[t.place] + t.opens * _BREAK)) for t in broken)
    xs = [whole[0], *(x for span in breaks for x in span), whole[1]]
    return [(start, end) for start, end in zip(xs[::2], xs[1::2], strict=True) if start < end]


def _name(canvas: Canvas, plan: Arrangement, number: int) -> None:
    track, lines = plan.layout.tracks[number], plan.track_labels[number]
    top = plan.y[number] - height(lines) / 2
    if track.start > 0 and track.end == plan.layout.last:
        canvas.label(lines, plan.x[-1] + TRACK_LABEL_GAP, top, RIGHT)
    else:
        canvas.label(lines, -TRACK_LABEL_GAP, top, LEFT)


def _points(
    canvas: Canvas, plan: Arrangement, turnout: Turnout, item: Item, wording: Wording
) -> None:
    x, y = toe = plan.x[turnout.place], plan.y[turnout.trunk]
    if item.lies:
        ahead = (x + _BREAK * turnout.opens, y)
        unset = ahead if item.lies == "branch" else _on_branch(plan, turnout, _BREAK)
        canvas.line([toe, unset], "thin dotted")
        canvas.keys[wording.string("lie")] = LIE_SAMPLE
        return
    by_hand = item.symbol == "hand-points"
    wedge = [toe, (x + _WEDGE * turnout.opens, y), _on_branch(plan, turnout, _WEDGE)]
    canvas.line(wedge, "head" if by_hand else "solid", closed=True)
    sample = HAND_POINTS_SAMPLE if by_hand else POINTS_SAMPLE
    canvas.keys[wording.string("symbol", item.symbol)] = sample


def _on_branch(plan: Arrangement, turnout: Turnout, along: float) -> Point:
    """The point on the diverging leg, so far along the track from the toe."""
    x, y, run = plan.x[turnout.place], plan.y[turnout.trunk], plan.run(turnout)
    for link in plan.layout.crossovers:
        if (turnout.place, turnout.trunk) in ((link.start, link.leaves), (link.end, link.joins)):
            run = plan.x[link.end] - plan.x[link.start]
    return x + turnout.opens * along, y + (plan.y[turnout.branch] - y) * along / run
