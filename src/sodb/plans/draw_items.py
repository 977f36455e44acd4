"""Draws the signals, markers and equipment of a layout, and enters them in the legend."""

from dataclasses import replace

from sodb.plans.arrange import LABEL_GAP, Arrangement, Placed
from sodb.plans.aspects import FLASHING, indicator, lights_of
from sodb.plans.canvas import Canvas
from sodb.plans.heads import symbol_of
from sodb.plans.lettering import height
from sodb.plans.model import BELOW, Item
from sodb.plans.symbols import FACING_SAMPLE, STEM_DEPTH, SYMBOLS
from sodb.plans.wording import Wording

_SECTION_SAMPLE = '<text class="circuit" y="4">000</text>'
_SAMPLE_TRACK = 16
_SAMPLE_INDICATOR = 8
# A symbol that lies to one side of the track is moved this far, to sit level with its words.
_SAMPLE_LIFTS = {"derailer": -8, "trap-points": -10, "wheel": 11}


def draw_items(canvas: Canvas, plan: Arrangement, wording: Wording) -> None:
    signals = [item for item in plan.layout.items if SYMBOLS[item.symbol].kind == "signal"]
    some_lit = any(signal.shows for signal in signals)
    for placed in plan.placed:
        _item(canvas, plan, placed, wording)
        if sample := _sample(placed.item):
            canvas.keys[_explanation(placed.item, wording, some_lit=some_lit)] = sample
    for signal in signals:
        if signal.shows and signal.indicator:
            sample = indicator(0, 0, _SAMPLE_INDICATOR, signal.indicator)
            canvas.keys[wording.string("indicator", signal.indicator)] = sample
    if any(SYMBOLS[item.symbol].beside for item in plan.layout.items):
        canvas.keys[wording.string("facing")] = FACING_SAMPLE


def _item(canvas: Canvas, plan: Arrangement, placed: Placed, wording: Wording) -> None:
    item, side, symbol = placed.item, placed.side, SYMBOLS[placed.item.symbol]
    x, y = plan.x[item.place], plan.y[item.track]
    foot = y + side * placed.offset
    top = foot + LABEL_GAP if side == BELOW else foot - LABEL_GAP - height(placed.lines)
    with canvas.live(item.live if wording.live else ""):
        canvas.label(placed.lines, x + LABEL_GAP * placed.align, top, placed.align)
    if symbol.beside:
        flip = (item.towards, side)
        canvas.shape(symbol_of(item, flip).shape, (x, foot), flip)
    elif item.symbol == "fouling":
        ends = (plan.level(item.track, x), plan.y[plan.turnout_of(item).trunk])
        canvas.line([(x, end) for end in ends], "thin")
        canvas.shape(symbol.shape, (x, sum(ends) / 2))
    elif symbol.shape:
        flip = (item.towards or 1, plan.outer_side(item) if symbol.outward else 1)
        canvas.shape(symbol.shape, (x, y), flip)


def _sample(item: Item) -> str:
    symbol = symbol_of(replace(item, indicator="") if item.indicator else item)
    if symbol.beside:
        return f'<g transform="translate({-symbol.ahead // 2} {-STEM_DEPTH})">{symbol.shape}</g>'
    if item.symbol == "fouling":
        return f'<path class="thin" d="M0-9V9"/>{symbol.shape}'
    if item.symbol == "section" and item.name:
        return _SECTION_SAMPLE
    if not symbol.shape:
        return ""
    track_end = 0 if item.symbol == "buffer" else _SAMPLE_TRACK
    sample = f'<path class="track" d="M-{_SAMPLE_TRACK} 0H{track_end}"/>{symbol.shape}'
    if lift := _SAMPLE_LIFTS.get(item.symbol):
        return f'<g transform="translate({(symbol.back - symbol.ahead) // 4} {lift})">{sample}</g>'
    return sample


def _explanation(item: Item, wording: Wording, *, some_lit: bool) -> str:
    name = wording.string("symbol", item.symbol)
    if SYMBOLS[item.symbol].kind != "signal" or not some_lit:
        return name
    if not item.shows:
        return f"{name}, {wording.string('no_aspect')}"
    lights = lights_of(item.symbol, item.shows)
    words = f"{name}: {wording.aspect(item)}"
    if lights.white:
        return f"{words} ({wording.string('white_lights')})"
    if any(light.startswith(FLASHING) for light in lights.coloured):
        return f"{words} ({wording.string('flashing').lower()})"
    return words
