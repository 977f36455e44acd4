"""Draws masts as the driver sees them. The top of the rails is y = 0."""

from sodb.plans.canvas import Canvas
from sodb.plans.lettering import LINE, Line, widest, wrap
from sodb.plans.model import LEFT, RIGHT, Mast, Masts, Measure, Signs
from sodb.plans.wording import Wording

_PER_METRE = 36
_UNKNOWN_HEIGHT, _TALLEST = 4.0, 12.0
_LANTERN_PITCH = 16
_CENTRE_TO_MAST = 112
_LANTERN = '<circle class="head" r="5"/>'
_RAILS = (
    '<path class="solid" d="M-29 0h6v3h-2v5h4v2h-10V8h4V3h-2zM23 0h6v3h-2v5h4v2H21V8h4V3h-2z"/>'
)


def draw_masts(canvas: Canvas, body: Masts, wording: Wording) -> None:
    centre = 0.0
    for mast in body.masts:
        _mast(canvas, mast, centre, wording)
        centre = canvas.right + 56
    canvas.keys[wording.string("rail_top")] = '<path class="thin" d="M-16 0h32"/>'
    canvas.keys[wording.string("track_centre")] = '<path class="thin centre" d="M0-11v22"/>'


def draw_signs(canvas: Canvas, body: Signs, wording: Wording) -> None:
    signs = wording.column(body.column)
    half, gap, y = 22, 20, -70.0
    canvas.line([(-150, 0), (150, 0)], "thin")
    _height(canvas, wording, body.height, -half, y, 0, LEFT)
    below = 0.0
    for number, words in reversed(list(enumerate(signs, 1))):
        lines = wrap([Line(words)], 400)
        top = y - max(22, LINE * len(lines))
        canvas.box(-3, y, 3, below, "mast")
        canvas.box(-half, top, half, y, "head")
        canvas.label([Line(str(number), "name")], 0, (top + y - LINE) / 2)
        canvas.label(lines, half + 12, (top + y - LINE * len(lines)) / 2, RIGHT)
        if number == 1 and len(signs) > 1:
            _height(canvas, wording, body.spacing, -half, y, below, LEFT)
        below, y = top, top - gap
    canvas.box(-3, below - 14, 3, below, "mast")
    _head(canvas, 0, below - 26, 2, wording)
    canvas.keys[wording.string("rail_top")] = '<path class="thin" d="M-16 0h32"/>'


def _mast(canvas: Canvas, mast: Mast, centre: float, wording: Wording) -> None:
    metres = wording.metres(mast.height)
    y = -round(_PER_METRE * min(_UNKNOWN_HEIGHT if metres is None else metres, _TALLEST))
    distance = wrap([wording.measure(mast.distance)], _CENTRE_TO_MAST - 16) if mast.distance else []
    name = wrap([Line(wording.plain(mast.label), "name")], 170)
    x = centre + max(_CENTRE_TO_MAST, widest(distance) + 20, widest(name) / 2)
    canvas.cover(centre - 36, 0, centre, 10)
    canvas.shape(_RAILS, (centre, 0))
    canvas.line([(centre - 36, 0), (x + 44, 0)], "thin")
    canvas.line([(centre, -120), (centre, 16)], "thin centre")
    canvas.box(x - 3, y, x + 3, 10, "mast")
    if mast.head == "marker":
        canvas.box(x - 12, y - 12, x + 12, y + 12, "head")
        top = y - 12.0
    else:
        top = _head(canvas, x, y, mast.lanterns, wording)
    if mast.indicator:
        canvas.box(x - 10, y + 16, x + 10, y + 36, "platform")
        canvas.keys[wording.string("indicator")] = '<path class="platform" d="M-9-9H9V9H-9z"/>'
    beside = _height(canvas, wording, mast.height, x + 6, y, 0, RIGHT)
    canvas.label(name, x, min(top, beside, -120) - 8 - LINE * len(name))
    if distance:
        low = 22 + LINE * len(distance)
        canvas.measure((centre, low), (x - 3, low))
        canvas.label(distance, (centre + x - 3) / 2, 18)
        for edge in (centre, x - 3):
            canvas.guide(edge, 10, low + 5)
        canvas.cover(centre, low, x, low + 5)


def _head(canvas: Canvas, x: float, y: float, lanterns: int, wording: Wording) -> float:
    """A plate whose lowest lantern is at `y`. Returns its top."""
    top = y - 12 - _LANTERN_PITCH * max(lanterns - 1, 1)
    canvas.box(x - 12, top, x + 12, y + 12, "solid")
    for number in range(lanterns):
        canvas.shape(_LANTERN, (x, y - number * _LANTERN_PITCH))
    canvas.keys[wording.string("lantern")] = f'<path class="solid" d="M-9-9H9V9H-9z"/>{_LANTERN}'
    return top


def _height(
    canvas: Canvas,
    wording: Wording,
    measure: Measure,
    x: float,
    top: float,
    bottom: float,
    side: int,
) -> float:
    """An upright dimension on one `side` of an edge at `x`. Returns the top of its label."""
    line = x + 30 * side
    for y in (top, bottom):
        canvas.line([(x, y), (line + 5 * side, y)], "guide")
    canvas.measure((line, top), (line, bottom))
    lines = wrap([wording.measure(measure)], 100)
    height = LINE * len(lines)
    label_top = min((top + bottom - height) / 2, -height - 3)
    canvas.label(lines, line + 9 * side, label_top, side)
    return label_top
