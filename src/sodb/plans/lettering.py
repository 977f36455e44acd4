"""Labels: how wide they are, and where their lines break."""

from collections.abc import Iterable, Sized
from functools import lru_cache
from itertools import repeat
from typing import NamedTuple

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


class LabelLine(NamedTuple):
    """A line of a label. `style` is its CSS class, and "live" marks one that a script fills."""

    text: str
    style: str = ""
    href: str = ""

    @property
    def weight(self) -> float:
        return _WEIGHTS.get(self.style, 1)

    @property
    def width(self) -> float:
        return _line_width(self)


@lru_cache(maxsize=20_000)
def _line_width(line: LabelLine) -> float:
    return text_width(_LIVE_SAMPLE if line.style == "live" else line.text) * line.weight


@lru_cache(maxsize=20_000)
def text_width(text: str) -> float:
    return _SAFETY * SIZE * sum(map(_WIDTHS.get, text, repeat(_UNKNOWN_WIDTH))) / 100


def wrap(lines: Iterable[LabelLine], width: float) -> list[LabelLine]:
    """Break at spaces. A word that is wider than `width` gets a line to itself."""
    return [row for line in lines for row in _rows(line, width)]


def bulleted(lines: Iterable[LabelLine], width: float) -> list[LabelLine]:
    """Each line as an item of a list, with its further rows indented."""
    return [
        LabelLine((_INDENT if number else _BULLET) + row.text, row.style, row.href)
        for line in lines
        for number, row in enumerate(_rows(line, width - text_width(_BULLET)))
    ]


@lru_cache(maxsize=20_000)
def _rows(line: LabelLine, width: float) -> tuple[LabelLine, ...]:
    words = [word for word in line.text.replace("\n", " ").split(" ") if word]
    rows: list[list[str]] = []
    used, space, room = 0.0, text_width(" "), width / line.weight + _ROUNDING
    for word, needed in zip(words, map(text_width, words), strict=True):
        used += space + needed
        if used > room or not rows:
            rows.append([word])
            used = needed
        else:
            rows[-1].append(word)
    return tuple([LabelLine(" ".join(row), line.style, line.href) for row in rows])


def height(lines: Sized) -> int:
    return LINE * len(lines)


def widest(lines: Iterable[LabelLine]) -> float:
    return max([0, *map(_line_width, lines)])
