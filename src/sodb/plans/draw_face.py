"""Draws a signal from the front: first its lanterns with their rules, then its aspects."""

from math import ceil

from sodb.plans.aspects import FLASHING, indicator, lantern, plate
from sodb.plans.canvas import Canvas, Point
from sodb.plans.lettering import LabelLine, height, widest, wrap
from sodb.plans.model import LEFT, RIGHT, Aspect, Face
from sodb.plans.wording import Wording

_WIDTH = 660
_LARGE_LENS, _LARGE_PITCH = 12, 38
_SMALL_LENS, _SMALL_PITCH = 8, 26
_LEADER, _GAP, _SECTION_GAP = 30, 6, 18
_MAST_HALF, _MAST_STUB = 3, 12
_CAPTION, _CAPTION_GAP = 104, 8
_SAMPLE_HALF = 10


def draw_face(canvas: Canvas, face: Face, wording: Wording) -> None:
    _equipment(canvas, face, wording)
    if not face.aspects:
        return
    left = canvas.left
    heading = [LabelLine(wording.string("aspects"), "name")]
    canvas.label(heading, left, canvas.bottom + _SECTION_GAP, RIGHT)
    captions = [_caption(aspect, wording) for aspect in face.aspects]
    pitch = max(_CAPTION, *map(widest, captions)) + _CAPTION_GAP
    in_a_row, top = max(1, round(_WIDTH / pitch)), 0.0
    for number, (aspect, caption) in enumerate(zip(face.aspects, captions, strict=True)):
        if number % in_a_row == 0:
            top = canvas.bottom + _CAPTION_GAP
        x = round(left + pitch * (number % in_a_row + 1 / 2))
        bottom = _aspect(canvas, face, aspect, (x, round(top)), wording)
        canvas.label(caption, x, bottom + _GAP)


def _equipment(canvas: Canvas, face: Face, wording: Wording) -> None:
    """Every lantern in its colour, with a leader to its words."""
    room = _WIDTH / face.columns - _LARGE_PITCH - _LEADER - _GAP
    described = [(wording.plain(each.label), each.rule) for each in face.lanterns]
    labels = [_ruled(words, rule, room, wording) for words, rule in described]
    pitch = (_LARGE_PITCH, max(_LARGE_PITCH, *(height(lines) + _GAP for lines in labels)))
    centres, bottom = _head(canvas, face, (0, 0), pitch)
    edge = face.columns * _LARGE_PITCH / 2
    for each, lines, (x, y) in zip(face.lanterns, labels, centres, strict=True):
        svg = lantern(0, 0, _LARGE_LENS, each.colour, "rimmed" if face.loose else "")
        canvas.shape(svg + _ring(_LARGE_LENS) * each.optional, (x, y))
        _leader(canvas, lines, (edge, y), LEFT if x < 0 else RIGHT)
        if each.optional:
            canvas.keys[wording.string("optional")] = _on_plate(_ring(_SMALL_LENS / 2))
    if face.indicator:
        lines = _ruled(wording.measure(face.indicator).text, face.indicator.block, room, wording)
        y = bottom + max(_LARGE_PITCH, height(lines)) / 2 + _GAP
        half = _LARGE_PITCH / 2 - _GAP
        canvas.box(-_MAST_HALF, bottom, _MAST_HALF, y + half + _MAST_STUB, "mast")
        canvas.shape(indicator(0, 0, half, ""), (0, y))
        _leader(canvas, lines, (half, y), RIGHT)


def _aspect(canvas: Canvas, face: Face, aspect: Aspect, at: Point, wording: Wording) -> float:
    """Returns the bottom of the picture."""
    centres, bottom = _head(canvas, face, at, (_SMALL_PITCH, _SMALL_PITCH))
    lights = [
        FLASHING * (each.name in aspect.flashing) + each.colour
        if each.name in (*aspect.lit, *aspect.flashing)
        else "off"
        for each in face.lanterns
    ]
    # Lit lanterns go last, so that their rays lie over their dark neighbours.
    for light, centre in sorted(zip(lights, centres, strict=True), key=lambda p: p[0] != "off"):
        canvas.shape(lantern(0, 0, _SMALL_LENS, light), centre)
    if aspect.flashing:
        sample = _on_plate(lantern(0, 0, _SMALL_LENS / 2, FLASHING + "white"))
        canvas.keys[wording.string("flashing")] = sample
    if aspect.indicator:
        sample = indicator(0, 0, _SAMPLE_HALF, aspect.indicator)
        canvas.shape(sample, (at[0], bottom + _MAST_STUB))
        canvas.keys[wording.string("indicator", aspect.indicator)] = sample
    return bottom + _MAST_STUB + _SAMPLE_HALF * any(each.indicator for each in face.aspects)


def _head(canvas: Canvas, face: Face, at: Point, pitch: Point) -> tuple[list[Point], float]:
    """A plate that hangs from `at`. Returns the centres of its lanterns, and its bottom."""
    (x, top), (across, down) = at, pitch
    width, depth = face.columns * across, ceil(len(face.lanterns) / face.columns) * down
    left, bottom = x - width / 2, top + depth
    canvas.cover(left, top, left + width, bottom)
    if not face.loose:
        canvas.box(x - _MAST_HALF, bottom, x + _MAST_HALF, bottom + _MAST_STUB, "mast")
        canvas.shape(plate(0, 0, width, depth, _GAP), (left, top))
    cells = (divmod(number, face.columns) for number in range(len(face.lanterns)))
    centres = [(left + across * (col + 1 / 2), top + down * (row + 1 / 2)) for row, col in cells]
    return centres, bottom


def _leader(canvas: Canvas, lines: list[LabelLine], start: Point, side: int) -> None:
    edge, y = start
    end = side * (edge + _LEADER)
    canvas.line([(side * edge, y), (end, y)], "guide")
    canvas.label(lines, end + side * _GAP, y - height(lines) / 2, side)


def _caption(aspect: Aspect, wording: Wording) -> list[LabelLine]:
    return _ruled(wording.plain(aspect.label), aspect.rule, _CAPTION, wording)


def _ruled(words: str, rule: str, width: float, wording: Wording) -> list[LabelLine]:
    """The words, and under them their rule's number or that they are assumed."""
    lines = wrap([LabelLine(words, href=wording.href(rule) if rule else "")], width)
    return [*lines, LabelLine(rule or wording.string("assumed"), "source")]


def _ring(lens: float) -> str:
    return f'<circle class="lit-mark dotted" r="{lens + _MAST_HALF:g}"/>'


def _on_plate(svg: str) -> str:
    half = _SAMPLE_HALF + _MAST_HALF
    return plate(-half, -half, 2 * half, 2 * half, 0) + svg
