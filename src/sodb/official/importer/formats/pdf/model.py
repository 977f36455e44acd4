"""What a page holds. Each step of the reading takes out what it has understood."""

from dataclasses import dataclass, field
from typing import Literal

from sodb.core.frozen import frozen
from sodb.official.importer.formats.pdf.geometry import Box, around
from sodb.official.importer.lines import SourceLine


@dataclass(slots=True, eq=False)
class Word:
    """Letters in one font, with no space between them.

    `turn` is its direction in degrees, anticlockwise. `start`, `end` and `base` are measured along
    and across that direction. `order` is its place in the file, which keeps each text together.
    """

    text: str
    box: Box
    start: float
    end: float
    base: float
    size: float
    order: int
    turn: int = 0
    spaced: bool = False
    bold: bool = False
    math: bool = False
    is_sign: bool = False
    two_fonts: bool = False
    # Where the middle of each character is, for as long as the page is being read.
    middles: list[float] = field(default_factory=list)
    # The notes that it refers to, which follow its paragraph.
    notes: tuple[SourceLine, ...] = ()


@frozen
class Shape:
    """A `rule` is a thin line along or across the page, and a `fill` a coloured rectangle."""

    kind: Literal["rule", "fill", "drawing", "picture"]
    box: Box


@dataclass(slots=True)
class Cell:
    box: Box
    words: list[Word] = field(default_factory=list)


@dataclass(slots=True, eq=False)
class Grid:
    """A ruled table, or as much of it as is on one page."""

    page: int
    cells: list[Cell]
    doubts: list[str] = field(default_factory=list)

    @property
    def box(self) -> Box:
        return around(cell.box for cell in self.cells)

    @property
    def words(self) -> list[Word]:
        return [word for cell in self.cells for word in cell.words]


@dataclass(slots=True, eq=False)
class Page:
    """`frames` are grids of one column, whose words are still among the page's own."""

    number: int
    box: Box
    rotation: int
    words: list[Word]
    shapes: list[Shape]
    scanned: bool = False
    grids: list[Grid] = field(default_factory=list)
    frames: list[Grid] = field(default_factory=list)

    @property
    def place(self) -> SourceLine:
        """Stands for the page in the log."""
        return SourceLine(0, "", self.number)

    def take(self, words: list[Word]) -> None:
        taken = set(words)
        self.words = [word for word in self.words if word not in taken]
