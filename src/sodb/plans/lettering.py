"""Labels: how wide they are, and where their lines break."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from itertools import repeat

SIZE = 13
LINE = 16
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
class Line:
    """A line of a label. `style` is its CSS class."""

    text: str
    style: str = ""
    href: str = ""

    @property
    def weight(self) -> float:
        """How much wider its type is than the regular one. Names are bold."""
        return 1.1 if self.style == "name" else 1

    @property
    def width(self) -> float:
        return text_width(self.text) * self.weight


@lru_cache(maxsize=20_000)
def text_width(text: str) -> float:
    return 1.02 * SIZE * sum(map(_WIDTHS.get, text, repeat(_UNKNOWN_WIDTH))) / 100


def wrap(lines: Iterable[Line], width: float) -> list[Line]:
    """Break at spaces. A word that is wider than `width` gets a line to itself."""
    return [
        Line(row, line.style, line.href)
        for line in lines
        for row in _rows(line.text, width / line.weight)
    ]


def bulleted(lines: Iterable[Line], width: float) -> list[Line]:
    """Each line as an item of a list, with its further rows indented."""
    return [
        Line((_INDENT if number else _BULLET) + row.text, row.style, row.href)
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


def widest(lines: Iterable[Line]) -> float:
    return max((line.width for line in lines), default=0)
