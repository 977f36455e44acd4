"""Labels: how wide they are, and where their lines break."""

from collections.abc import Iterable, Sized
from dataclasses import dataclass
from functools import lru_cache
from itertools import repeat

SIZE = 13
LINE = 16
# How much wider than the regular type each style is: names are bold, and rule numbers small.
_WEIGHTS = {"name": 1.1, "live": 1.1, "source": 11 / SIZE}
# The room kept for a figure that the browser fills in.
_LIVE_SAMPLE = "0.000,00 m"
_SAFETY = 1.02
# Upper estimates of widths in Arial and its equals, in hundredths of the type size.
_WIDTHS = {
    character: width
    for width, characters in {
        24: "ijl'",
        29: " \u00a0.,:;/!Ift",
        36: '()-r"•',
        51: "cksvxyzJ*",
        58: "abdeghnopquåéL0123456789–?+",
        62: "øFTZ",
        68: "ABEKPSVXYÅ",
        74: "wCDHNRU",
        79: "GOQØ",
        90: "mæM",
    }.items()
    for character in characters
}
_UNKNOWN_WIDTH = 102
_ROUNDING = 1e-6
_BULLET, _INDENT = "•\u00a0", "\u00a0\u00a0"


@dataclass(frozen=True, slots=True)
class LabelLine:
    """A line of a label. `style` is its CSS class, and "live" marks one that a script fills."""

    text: str
    style: str = ""
    href: str = ""

    @property
    def weight(self) -> float:
        return _WEIGHTS.get(self.style, 1)

    @property
    def width(self) -> float:
        return text_width(_LIVE_SAMPLE if self.style == "live" else self.text) * self.weight


@lru_cache(maxsize=20_000)
def text_width(text: str) -> float:
    return _SAFETY * SIZE * sum(map(_WIDTHS.get, text, repeat(_UNKNOWN_WIDTH))) / 100


def wrap(lines: Iterable[LabelLine], width: float) -> list[LabelLine]:
    """Break at spaces. A word that is wider than `width` gets a line to itself."""
    return [
        LabelLine(row, line.style, line.href)
        for line in lines
        for row in _rows(line.text, width / line.weight)
    ]


def bulleted(lines: Iterable[LabelLine], width: float) -> list[LabelLine]:
    """Each line as an item of a list, with its further rows indented."""
    return [
        LabelLine((_INDENT if number else _BULLET) + row.text, row.style, row.href)
        for line in lines
        for number, row in enumerate(wrap([line], width - text_width(_BULLET)))
    ]


@lru_cache(maxsize=20_000)
def _rows(text: str, room: float) -> tuple[str, ...]:
    rows: list[list[str]] = []
    used, space = 0.0, text_width(" ")
    for word in filter(None, text.replace("\n", " ").split(" ")):
        used += space + text_width(word)
        if not rows or used > room + _ROUNDING:
            rows.append([])
            used = text_width(word)
        rows[-1].append(word)
    return tuple(map(" ".join, rows))


def height(lines: Sized) -> int:
    return LINE * len(lines)


def widest(lines: Iterable[LabelLine]) -> float:
    return max((line.width for line in lines), default=0)
