"""The pictures of control panels and track bonds. Each is drawn around (0, 0)."""

from sodb.core.frozen import frozen

WIDTH, HEIGHT = 140, 84
COLOURS = ("off", "white", "yellow", "red", "green", "blue")
LIGHTS = (*COLOURS, *(f"flashing-{colour}" for colour in COLOURS[1:]))


@frozen
class Lamp:
    """An outline, and the centre and half size around which a flashing light gets its rays."""

    outline: str
    x: int
    y: int
    across: int
    down: int


@frozen
class Picture:
    """`ground` is the class of its background, and `name_at` the middle of its name.

    `keys` are its entries in the legend: a string's name and a sample.
    """

    fixed: str
    lamps: tuple[Lamp, ...] = ()
    ground: str = "panel"
    name_at: tuple[int, int] = (0, -28)
    keys: tuple[tuple[str, str], ...] = ()


def _round(x: int, y: int, r: int = 8) -> Lamp:
    return Lamp(f"M{x - r} {y}a{r} {r} 0 1 0 {2 * r} 0a{r} {r} 0 1 0-{2 * r} 0", x, y, r, r)


def _bar(x: int, y: int, across: int = 14, down: int = 4) -> Lamp:
    outline = f"M{x - across} {y - down}h{2 * across}v{2 * down}h-{2 * across}z"
    return Lamp(outline, x, y, across, down)


def _track(path: str) -> str:
    return f'<path class="panel-track" d="{path}"/>'


def _print(path: str) -> str:
    return f'<path class="panel-print" d="{path}"/>'


def _rails(bond: str, *, joint: bool = False) -> Picture:
    keys = [(name, f'<path class="{name}" d="M-16 0h32"/>') for name in ("rail", "bond")]
    if joint:
        keys.append(("rail_joint", '<path class="rail" d="M-16 0h12m8 0h12"/>'))
    rails = "M-66-18H36m8 0H66M-66 18H36m8 0H66" if joint else "M-66-18H66M-66 18H66"
    svg = f'<path class="rail" d="{rails}"/><path class="bond" d="{bond}"/>'
    return Picture(svg, ground="", keys=tuple(keys))


_POINTS = _track("M-64 20H64M-44 20L-4-16H64")
_SIGNAL = _track("M-64-18H64") + _print("M-26 4v20M-26 14H4")

PICTURES: dict[str, Picture] = {
    "points": Picture(_POINTS, (_bar(28, 20), _bar(28, -16))),
    "locked-points": Picture(_POINTS, (_bar(28, 20), _round(28, -16, 7))),
    "trailed-points": Picture(
        _POINTS + _print("M-58-34h26v26h-26z"), (_bar(28, 20), _round(28, -16, 7), _round(-45, -21))
    ),
    "section": Picture(_track("M-64 0H64"), (_bar(0, 0, 18),)),
    "lamp": Picture("", (_round(0, 6, 10),)),
    "button": Picture(_print("M-16-10h32v32h-32z"), (_round(0, 6, 10),)),
    "dwarf": Picture(_track("M-64 0H64"), (_bar(0, 0, 5, 14),)),
    "signal": Picture(
        _SIGNAL + _print("M4 3h44v22H4z"), (_round(-42, 14, 6), _round(15, 14), _round(37, 14))
    ),
    "platform-signal": Picture(
        _SIGNAL + _print("M4 3h22v22H4z"),
        (_round(-42, 14, 6), _bar(-26, -18, 5, 13), _round(15, 14)),
    ),
    "arrows": Picture(
        "",
        (
            Lamp("M8 2h26v-7l20 13-20 13v-7H8z", 31, 8, 23, 13),
            Lamp("M-8 2h-26v-7l-20 13 20 13v-7h26z", -31, 8, 23, 13),
        ),
    ),
    "key-across": Picture(
        _print(_round(24, 8, 16).outline) + _track("M12 8h24"), (_round(-26, 8),)
    ),
    "key-upright": Picture(
        _print(_round(24, 8, 16).outline) + _track("M24-4v24"), (_round(-26, 8),)
    ),
    "counter-panel": Picture(
        _track("M-64-8H64") + '<path class="panel-mark" d="M-7-17H7L0-28zM-7 1H7L0 12z"/>',
        (_bar(0, -8, 18), _round(0, 25, 7)),
        name_at=(42, -28),
    ),
    "counter-screen": Picture(
        '<path class="screen-track" d="M-64 20H64"/>'
        '<path class="screen-mark" d="M-40 4h14l-7-14zM26 4h14l-7-14z"/>',
        (_bar(52, -2, 6, 6),),
        "screen",
        (0, -3),
    ),
    "s-bond": _rails("M-44 18v-30H0v24h44v-30"),
    "short-bond": _rails("M0-18v36"),
    "end-bond": _rails("M24-18v11h-62V7h62v11", joint=True),
}
