"""The symbol set of the track layouts. Each name has its words in strings/plans.yml.

A symbol is drawn for travel to the right, with the track at y = 0 and its own side below.
"""

from typing import Literal

from sodb.core.frozen import frozen

BOND_REACH = 14
# How far from the track a signal's stem and head lie.
STEM_DEPTH = 14


@frozen
class Symbol:
    """`back` and `ahead` are its extent from its place. `letters` label it if it has no name.

    `tall` is how far equipment reaches out from the track. An `outward` one does so on one side
    only, away from the track that its own track joins.
    """

    kind: Literal["signal", "marker", "equipment", "words"]
    shape: str = ""
    back: int = 0
    ahead: int = 0
    letters: str = ""
    directed: bool = False
    tall: int = 0
    outward: bool = False

    @property
    def beside(self) -> bool:
        """Whether it stands beside the track, rather than in it."""
        return self.kind in ("signal", "marker")


def standing(reach: int, head: str) -> str:
    return f'<path d="M0 3v19M0 {STEM_DEPTH}h{reach}"/>{head}'


def _signal(letters: str, head: str, ahead: int = 28) -> Symbol:
    return Symbol("signal", standing(15, head), 1, ahead, letters, directed=True)


def _marker(head: str) -> Symbol:
    return Symbol("marker", standing(8, head), 1, 23, directed=True)


def _derailing(shape: str, ahead: int) -> Symbol:
    return Symbol("equipment", shape, 4, ahead, directed=True, tall=20, outward=True)


def _across(shape: str, reach: int) -> Symbol:
    return Symbol("equipment", shape, reach, reach, tall=20)


def _equipment(shape: str, reach: int, *, directed: bool = False) -> Symbol:
    return Symbol("equipment", shape, reach, reach, directed=directed)


_LAMP = '<circle class="head" cx="21" cy="14" r="6"/>'
_ENTRY = _LAMP + '<circle class="head" cx="33" cy="14" r="6"/>'
_DOT = '<circle class="solid" cx="21" cy="14" r="1.5"/>'
_LEFT_TRACK = '<path class="head" d="M15 14l7-7 7 7-7 7z"/>'
_COUNTER = '<path class="strong" d="M0-9v18"/><path class="solid" d="{}"/>'

SYMBOLS: dict[str, Symbol] = {
    **{name: _signal(name, _ENTRY, 40) for name in ("I", "SI")},
    **{name: _signal(name, _LAMP) for name in ("U", "SU", "AM", "DS", "AM/DS")},
    **{name: _signal(name, _LEFT_TRACK, 30) for name in ("VI", "VU", "VM", "VM/DS")},
    "F": _signal("F", '<path class="head" d="M15 7l13 7-13 7z"/>'),
    "PU": _signal("PU", '<rect class="head" x="15" y="8" width="17" height="12" rx="3"/>', 33),
    "DV": Symbol(
        "signal",
        standing(6, '<path class="head" d="M6 8a12 12 0 0 1 12 12H6z"/>'),
        1,
        19,
        "DV",
        True,
    ),
    "signal": _signal("", _LAMP + '<path d="M17 18l8-8"/>'),
    "crossing-signal": _signal("", '<path class="head" d="M15 6l16 8-16 8z"/>' + _DOT, 32),
    "fault-signal": _signal("", '<path class="head" d="M15 7h14v14H15z"/>' + _DOT, 30),
    "stop-marker": _marker('<circle class="head warning" cx="15" cy="14" r="6"/>'),
    "arrow-marker": _marker('<path class="solid" d="M8 8l14 6-14 6 4-6z"/>'),
    "distance-marker": _marker('<path class="head" d="M8 7h7l7 14h-7z"/>'),
    "shunting-limit": _marker('<path class="solid" d="M8 7h5a7 7 0 0 1 0 14H8z"/>'),
    "hourglass": _marker('<path class="head" d="M8 8v12L22 8v12z"/>'),
    "hkt-marker": _marker('<path class="head" d="M8 8h13v12H8z"/><path d="M8 20L21 8"/>'),
    "danger-marker": _marker('<path class="head warning" d="M9 8h12v12H9z"/>'),
    "joint": _equipment('<path d="M0-7v14M-3-7h6M-3 7h6"/>', 4),
    "s-bond": _equipment('<path class="strong" d="M-14 0v-7H0V7h14V0"/>', BOND_REACH + 1),
    "counter": _equipment(_COUNTER.format("M-8-9H8L0-3z"), 9),
    "end-counter": _equipment(_COUNTER.format("M0-9h8L0-3z"), 9, directed=True),
    "s-relay": _equipment('<circle class="head" r="6"/><circle class="solid" r="1.5"/>', 7),
    "contact": _equipment('<path class="solid" d="M-5-9H5L0-2z"/>', 6),
    "buffer": _equipment('<path class="strong" d="M-6-8H0V8h-6"/>', 7, directed=True),
    "train": _equipment('<path class="train" d="M-18-6h29l7 6-7 6h-29z"/>', 19, directed=True),
    "stopping-place": _equipment('<path class="head" d="M0-7l6 7-6 7-6-7z"/>', 7),
    "fouling": _equipment('<circle class="solid" r="2.5"/>', 3),
    "derailer": _derailing(
        '<path class="solid" d="M0-5h5L14 5H0z"/><path d="M9 6l8 8"/>'
        '<path class="solid" d="M22 19l-8-3 5-5z"/>',
        22,
    ),
    "trap-points": _derailing(
        '<path class="track" d="M0 0l20 18"/><path class="solid" d="M0 0h12v11z"/>'
        '<path class="strong" d="M15 23l10-10"/>',
        26,
    ),
    "crossing": _across(
        '<path class="road" d="M-10-19h20v38h-20z"/><path d="M-10-19v38M10-19v38"/>'
        '<path class="thin dashed" d="M0-19v38"/><path class="track" d="M-10 0h20"/>',
        11,
    ),
    "foot-crossing": _across(
        '<path class="head" d="M-6-16H6v32H-6z"/><path class="thin" d="M-6-10H6M-6-5H6M-6 5H6'
        'M-6 10H6"/><path class="track" d="M-6 0H6"/>',
        7,
    ),
    "danger-point": _equipment('<path class="warning" d="M-6-6L6 6M6-6L-6 6"/>', 7),
    "viewpoint": _equipment(
        '<path class="head" d="M-10 0q10-12 20 0q-10 12-20 0z"/><circle class="solid" r="2.5"/>', 11
    ),
    "balise": _equipment('<path class="platform" d="M-7-5H7V5H-7z"/>', 8),
    "wheel": Symbol(
        "equipment",
        '<circle class="head strong" cy="-12" r="11"/><circle class="solid" cy="-12" r="2"/>',
        12,
        12,
        tall=22,
    ),
    "points": Symbol("words"),
    "hand-points": Symbol("words"),
    "section": Symbol("words"),
    "text": Symbol("words"),
}
_TURNOUT = '<path class="track" d="M-16 5h32M-10 5L6-8"/>'
POINTS_SAMPLE = _TURNOUT + '<path class="solid" d="M-10 5H4V-6z"/>'
HAND_POINTS_SAMPLE = _TURNOUT + '<path class="head" d="M-10 5H4V-6z"/>'
LIE_SAMPLE = '<path class="track" d="M-18 7h36M0-3l9-7"/><path class="thin dotted" d="M-12 7L0-3"/>'
FACING_SAMPLE = (
    '<path d="M-14-2v14M-14 6H2M-14-8H8"/><path class="solid" d="M14-8l-7-3v6z"/>'
    '<path class="thin dashed" d="M2 1h12v10H2z"/>'
)


@frozen
class StretchStyle:
    """`on_track` marks the track itself; any other stretch is a bar over the drawing."""

    on_track: bool = False
    arrow: bool = False


STRETCHES: dict[str, StretchStyle] = {
    "route": StretchStyle(on_track=True, arrow=True),
    "shunting-route": StretchStyle(on_track=True, arrow=True),
    "run-in": StretchStyle(on_track=True, arrow=True),
    "loop": StretchStyle(on_track=True),
    "overlap": StretchStyle(on_track=True),
    "occupied": StretchStyle(on_track=True),
    "detection": StretchStyle(on_track=True),
    "standing-train": StretchStyle(on_track=True),
    "platform": StretchStyle(),
    "zone": StretchStyle(),
    "extent": StretchStyle(),
    "direction": StretchStyle(arrow=True),
    "sight": StretchStyle(arrow=True),
    "shuttle": StretchStyle(),
}
