"""Labels: how wide they are, and where their lines break."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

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


@dataclass(frozen=True, slots=True)
class Line:
    """A line of a label. `style` is its CSS class."""

    text: str
    style: str = ""
    href: str = ""

    @property
    def width(self) -> float:
        return text_width(self.text) * (1.1 if self.style == "name" else 1)


@lru_cache(maxsize=20_000)
def text_width(text: str) -> float:
    return 1.02 * SIZE * sum(_WIDTHS.get(letter, _UNKNOWN_WIDTH) for letter in text) / 100


def wrap(lines: Iterable[Line], width: float) -> list[Line]:
    """Break at spaces. A word that is wider than `width` gets a line to itself."""
    wrapped = []
    for line in lines:
        room = width / 1.1 if line.style == "name" else width
        rows: list[str] = []
        for word in filter(None, line.text.replace("\n", " ").split(" ")):
            if rows and text_width(joined := f"{rows[-1]} {word}") <= room:
                rows[-1] = joined
            else:
                rows.append(word)
        wrapped += [Line(row, line.style, line.href) for row in rows]
    return wrapped


def widest(lines: Iterable[Line]) -> float:
    return max((line.width for line in lines), default=0)
