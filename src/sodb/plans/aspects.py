"""What a signal shows, and how a lit lantern is drawn.

A lit lantern always sits on a dark plate and keeps its colour in every colour scheme. An open
head therefore never looks like an aspect.
"""

from math import cos, radians, sin

from sodb.core.frozen import frozen

LANTERN_COLOURS = ("white", "yellow", "red", "green")
INDICATORS = ("symbol", "cross")
FLASHING = "flashing-"
_RAY_ANGLES = range(0, 360, 45)
_RAY_GAP, _RAY_LENGTH = 2, 6
_UPPER_LEFT, _UPPER_RIGHT, _LOWER_LEFT, _LOWER_RIGHT = (-1, -1), (1, -1), (-1, 1), (1, 1)


@frozen
class Lights:
    """Either `coloured` lights from the bottom up, or the places of a pair of `white` ones."""

    coloured: tuple[str, ...] = ()
    white: tuple[tuple[int, int], ...] = ()


ASPECTS = {
    "stop": Lights(("red",)),
    "stop-and-proceed": Lights(("flashing-red",)),
    "proceed": Lights(("green",)),
    "proceed-restricted": Lights(("green", "yellow")),
    "proceed-through": Lights(("green", "green")),
    "caution": Lights(("flashing-yellow",)),
    "pass": Lights(white=(_UPPER_LEFT, _LOWER_LEFT)),
    "pass-with-care": Lights(white=(_LOWER_LEFT, _UPPER_RIGHT)),
    "no-passing": Lights(white=(_LOWER_LEFT, _LOWER_RIGHT)),
}
_ENTRY_SIGNAL = {
    "stop": Lights(("red", "yellow")),
    "stop-and-proceed": Lights(("flashing-red", "yellow")),
}
_BY_TYPE = {
    "I": _ENTRY_SIGNAL,
    "SI": _ENTRY_SIGNAL,
    "PU": {"proceed-through": Lights(("flashing-green",))},
}


def lights_of(signal: str, aspect: str) -> Lights:
    return _BY_TYPE.get(signal, {}).get(aspect, ASPECTS[aspect])


def lantern(x: float, y: float, radius: float, light: str, style: str = "") -> str:
    """`light` is a colour, "off", or a colour after "flashing-"."""
    colour = light.removeprefix(FLASHING)
    classes = f"{colour} {style or 'lens'}"
    svg = f'<circle class="{classes}" cx="{x:g}" cy="{y:g}" r="{radius:g}"/>'
    if colour == light:
        return svg
    near = radius + _RAY_GAP
    rays = "".join(
        f"M{x + near * dx:.1f} {y + near * dy:.1f}l{_RAY_LENGTH * dx:.1f} {_RAY_LENGTH * dy:.1f}"
        for dx, dy in ((cos(radians(angle)), sin(radians(angle))) for angle in _RAY_ANGLES)
    )
    return f'{svg}<path class="{colour} rays" d="{rays}"/>'


def indicator(x: float, y: float, half: float, shows: str) -> str:
    """A speed indicator. The text does not give its symbols, so a broken frame stands for one."""
    inner = round(half * 0.55)
    corner, side = f"M{x - inner:g} {y - inner:g}", 2 * inner
    marks = {
        "cross": f'<path class="lit-mark" d="{corner}l{side} {side}m0-{side}l-{side} {side}"/>',
        "symbol": f'<path class="lit-mark dotted" d="{corner}h{side}v{side}h-{side}z"/>',
    }
    return plate(x - half, y - half, 2 * half, 2 * half, 0) + marks.get(shows, "")


def plate(left: float, top: float, width: float, height: float, rounding: float) -> str:
    size = f'width="{width:g}" height="{height:g}" rx="{rounding:g}"'
    return f'<rect class="plate" x="{left:g}" y="{top:g}" {size}/>'
