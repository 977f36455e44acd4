"""Places the signals along the line, for the HTML report's drawing. Units are pixels."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal

from sodb.core.frozen import frozen
from sodb.verify.geometry.layout import Layout
from sodb.verify.model import FALLING, RISING, Signal

_PIXELS_PER_METRE = 0.25
_LONGEST_STEP, _SHORTEST_STEP = 130, 8
_LABEL_WIDTH, _CHARACTER_WIDTH, _LABEL_CHARACTERS = 64, 8, 16
_TRACK_HEIGHT, _MARGIN = 156, 56
_SIGNALS_IN_STRIP = 200


@dataclass(slots=True)
class Mark:
    """`side` is 1 below the track and -1 above: to the driver's right. `way` is 0 if unknown."""

    signal: Signal
    label: str
    x: int
    y: int
    side: int
    way: int


@frozen
class Strip:
    """A stretch of one line. `tracks` has each track's name and its y, first x and last x."""

    line: str
    width: int
    height: int
    tracks: Mapping[str, tuple[int, int, int]]
    marks: list[Mark]


def strips(layout: Layout) -> list[Strip]:
    """Signals without a km are not drawn."""
    lines: dict[str, list[Signal]] = defaultdict(list)
    for signal in sorted(layout.signals, key=lambda signal: signal.position or 0):
        if signal.position is not None:
            lines[signal.line or ""].append(signal)
    return [
        _strip(name, signals[start : start + _SIGNALS_IN_STRIP], layout)
        for name, signals in lines.items()
        for start in range(0, len(signals), _SIGNALS_IN_STRIP)
    ]


def _strip(line: str, signals: list[Signal], layout: Layout) -> Strip:
    """Km order is kept, but long gaps are shortened and crowds are spread out."""
    names = sorted({signal.track or "" for signal in signals}, key=lambda name: (len(name), name))
    levels = {name: _TRACK_HEIGHT * n + _TRACK_HEIGHT // 2 for n, name in enumerate(names)}
    free: dict[tuple[int, int], int] = {}
    marks, x, last = [], _MARGIN, signals[0].position or Decimal(0)
    for signal in signals:
        way = layout.direction(signal) or 0
        y, side = levels[signal.track or ""], FALLING if way == FALLING else RISING
        label = _shortened(signal.name)
        half = max(_LABEL_WIDTH, len(label) * _CHARACTER_WIDTH) // 2
        if gap := (signal.position or 0) - last:
            x += min(max(round(float(gap) * _PIXELS_PER_METRE), _SHORTEST_STEP), _LONGEST_STEP)
        x = max(x, free.get((y, side), _MARGIN) + half)
        free[y, side], last = x + half, last + gap
        marks.append(Mark(signal, label, x, y, side, way))
    tracks = {name: (y, *_extent(m.x for m in marks if m.y == y)) for name, y in levels.items()}
    return Strip(line, max(free.values()) + _MARGIN, _TRACK_HEIGHT * len(names), tracks, marks)


def _extent(places: Iterable[int]) -> tuple[int, int]:
    ordered = sorted(places)
    return ordered[0] - _MARGIN // 2, ordered[-1] + _MARGIN // 2


def _shortened(name: str) -> str:
    return name if len(name) <= _LABEL_CHARACTERS else name[: _LABEL_CHARACTERS - 1] + "…"
