"""Draws masts as the driver sees them. The top of the rails is y = 0."""

from collections.abc import Sequence

from sodb.plans.aspects import lantern
from sodb.plans.canvas import Canvas
from sodb.plans.draw_rows import OVERSHOOT, draw_level_measure
from sodb.plans.legend import explain_measure
from sodb.plans.lettering import LINE, LabelLine, height, widest, wrap
from sodb.plans.model import LEFT, RIGHT, Mast, Masts, Measure, Signs
from sodb.plans.wording import Wording

_PER_METRE = 36
_UNKNOWN_METRES, _MOST_METRES = 4.0, 12.0
_LENS, _LANTERN_PITCH, _HEAD_HALF = 5, 16, 12
_MAST_HALF, _MAST_FOOT = 3, 10
_INDICATOR_HALF, _INDICATOR_BELOW = 10, 26
_CENTRE_TO_MAST, _TRACK_HALF, _GROUND_BEYOND, _BETWEEN_MASTS = 100, 36, 44, 48
_CENTRE_LINE_TOP, _CENTRE_LINE_BOTTOM = -120, 16
_NAME_WIDTH, _HEIGHT_LABEL, _SIGN_LABEL = 170, 100, 400
_MEASURE_ASIDE, _LABEL_GAP = 30, 9
_SIGN_HALF, _SIGN_HEIGHT, _SIGN_GAP, _LOWEST_SIGN, _SIGNS_GROUND = 22, 22, 18, -110.0, 150
_OPEN_LANTERN = f'<circle class="lit-mark" r="{_LENS}"/>'
_GROUND_SAMPLE = '<path class="thin" d="M-16 0h32"/>'
_RAILS = (
    '<path class="solid" d="M-29 0h6v3h-2v5h4v2h-10V8h4V3h-2zM23 0h6v3h-2v5h4v2H21V8h4V3h-2z"/>'
)


def draw_masts(canvas: Canvas, body: Masts, wording: Wording) -> None:
    centre = 0.0
    for mast in body.masts:
        _mast(canvas, mast, centre, wording)
        centre = canvas.right + _BETWEEN_MASTS
    canvas.keys[wording.string("rail_top")] = _GROUND_SAMPLE
    canvas.keys[wording.string("track_centre")] = '<path class="thin centre" d="M0-11v22"/>'


def draw_signs(canvas: Canvas, body: Signs, wording: Wording) -> None:
    signs = wording.column(body.column)
    y, below = _LOWEST_SIGN, 0.0
    canvas.line([(-_SIGNS_GROUND, 0), (_SIGNS_GROUND, 0)], "thin")
    _height(canvas, wording, body.height, -_SIGN_HALF, (y, 0), LEFT)
    for number, words in reversed(list(enumerate(signs, 1))):
        lines = wrap([LabelLine(words)], _SIGN_LABEL)
        top = y - max(_SIGN_HEIGHT, height(lines))
        canvas.box(-_MAST_HALF, y, _MAST_HALF, below, "mast")
        canvas.box(-_SIGN_HALF, top, _SIGN_HALF, y, "head")
        canvas.label([LabelLine(str(number), "name")], 0, (top + y - LINE) / 2)
        canvas.label(lines, _SIGN_HALF + _LABEL_GAP, (top + y - height(lines)) / 2, RIGHT)
        if number == 1 and len(signs) > 1:
            _height(canvas, wording, body.spacing, -_SIGN_HALF, (y, below), LEFT)
        below, y = top, top - _SIGN_GAP
    canvas.box(-_MAST_HALF, y, _MAST_HALF, below, "mast")
    _head(canvas, 0, y - _HEAD_HALF, ("", ""), wording)
    canvas.keys[wording.string("rail_top")] = _GROUND_SAMPLE


def _mast(canvas: Canvas, mast: Mast, centre: float, wording: Wording) -> None:
    metres = wording.metres(mast.height)
    y = -round(_PER_METRE * min(_UNKNOWN_METRES if metres is None else metres, _MOST_METRES))
    measures = (mast.distance,) if mast.distance else ()
    distance = wording.measures(measures, _CENTRE_TO_MAST - 2 * _LABEL_GAP) if measures else []
    name = wrap([LabelLine(wording.plain(mast.label), "name")], _NAME_WIDTH)
    x = centre + max(_CENTRE_TO_MAST, widest(distance) + 2 * _LABEL_GAP, widest(name) / 2)
    canvas.shape(_RAILS, (centre, 0))
    canvas.line([(centre - _TRACK_HALF, 0), (x + _GROUND_BEYOND, 0)], "thin")
    canvas.line([(centre, _CENTRE_LINE_TOP), (centre, _CENTRE_LINE_BOTTOM)], "thin centre")
    canvas.box(x - _MAST_HALF, y, x + _MAST_HALF, _MAST_FOOT, "mast")
    if mast.head == "marker":
        top: float = y - _HEAD_HALF
        canvas.box(x - _HEAD_HALF, top, x + _HEAD_HALF, y + _HEAD_HALF, "head")
    else:
        top = _head(canvas, x, y, mast.colours or [""] * mast.lanterns, wording)
    if mast.indicator:
        half, middle = _INDICATOR_HALF, y + _INDICATOR_BELOW
        canvas.box(x - half, middle - half, x + half, middle + half, "platform")
        canvas.keys[wording.string("indicator")] = '<path class="platform" d="M-9-9H9V9H-9z"/>'
    beside = _height(canvas, wording, mast.height, x + _LENS, (y, 0), RIGHT)
    canvas.label(name, x, min(top, beside, _CENTRE_LINE_TOP) - _LABEL_GAP - height(name))
    if measures:
        level, edges = _CENTRE_LINE_BOTTOM + _LABEL_GAP + height(distance), (centre, x - _MAST_HALF)
        draw_level_measure(canvas, measures, edges, level, wording)
        for edge in edges:
            canvas.guide(edge, _MAST_FOOT, level + OVERSHOOT)


def _head(canvas: Canvas, x: float, y: float, colours: Sequence[str], wording: Wording) -> float:
    """A plate whose lowest lantern is at `y`. Returns its top. A colour may be unknown, as ""."""
    top = y - _HEAD_HALF - _LANTERN_PITCH * max(len(colours) - 1, 1)
    canvas.box(x - _HEAD_HALF, top, x + _HEAD_HALF, y + _HEAD_HALF, "plate")
    for number, colour in enumerate(reversed(colours)):
        svg = lantern(0, 0, _LENS, colour) if colour else _OPEN_LANTERN
        canvas.shape(svg, (x, y - number * _LANTERN_PITCH))
        sample = f'<path class="plate" d="M-9-9H9V9H-9z"/>{svg}'
        canvas.keys[wording.string("lantern", colour or "unspecified")] = sample
    return top


def _height(
    canvas: Canvas,
    wording: Wording,
    measure: Measure,
    x: float,
    ends: tuple[float, float],
    side: int,
) -> float:
    """An upright dimension on one `side` of an edge at `x`. Returns the top of its label."""
    line, (top, bottom) = x + _MEASURE_ASIDE * side, ends
    for y in ends:
        canvas.line([(x, y), (line + OVERSHOOT * side, y)], "guide")
    lines = wording.measures((measure,), _HEIGHT_LABEL) + wording.sources((measure,), _HEIGHT_LABEL)
    label_top = min((top + bottom - height(lines)) / 2, -height(lines) - _MAST_HALF)
    with canvas.live(measure.live if wording.live else ""):
        canvas.measure((line, top), (line, bottom), unknown=measure.unknown)
        canvas.label(lines, line + _LABEL_GAP * side, label_top, side)
    explain_measure(canvas, measure, wording)
    return label_top
