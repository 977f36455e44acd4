"""The symbol of a signal that shows an aspect, in the axes of `symbols`."""

from dataclasses import replace

from sodb.plans.aspects import indicator, lantern, lights_of, plate
from sodb.plans.model import Item
from sodb.plans.symbols import STEM_DEPTH, SYMBOLS, Symbol, standing

_STEM = 13
_LENS, _LENS_PITCH, _PLATE_HALF = 5, 13, 8
_WHITE_LENS, _WHITE_SPREAD, _WHITE_PLATE_HALF = 2.8, 4, 10
_INDICATOR_HALF, _INDICATOR_GAP = 7, 3
_RAYS_REACH = 5


def symbol_of(item: Item, flip: tuple[int, int] = (1, 1)) -> Symbol:
    """`flip` is how it will be mirrored. White lights undo that, and so stay upright."""
    symbol = SYMBOLS[item.symbol]
    if symbol.kind != "signal" or not item.shows:
        return symbol
    start, head = _STEM, ""
    if item.indicator:
        head = indicator(start, STEM_DEPTH, _INDICATOR_HALF, item.indicator)
        start += _INDICATOR_HALF + _INDICATOR_GAP
    lights = lights_of(item.symbol, item.shows)
    half = _WHITE_PLATE_HALF if lights.white else _PLATE_HALF
    first = start + half
    length = 2 * half + _LENS_PITCH * max(len(lights.coloured) - 1, 0)
    rounding = 2 if lights.white or item.symbol in ("PU", "DV") else _PLATE_HALF
    head += plate(start, STEM_DEPTH - half, length, 2 * half, rounding)
    for number, light in enumerate(lights.coloured):
        head += lantern(first + number * _LENS_PITCH, STEM_DEPTH, _LENS, light)
    for across, down in lights.white:
        x, y = across * flip[0] * _WHITE_SPREAD, down * flip[1] * _WHITE_SPREAD
        head += lantern(first + x, STEM_DEPTH + y, _WHITE_LENS, "white")
    return replace(symbol, shape=standing(start, head), ahead=start + length + _RAYS_REACH)
