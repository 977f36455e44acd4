"""What every format is read into, and the log of what the import does to it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal

from sodb.core.frozen import frozen
from sodb.official.model import Kind

# Inside a cell, note or paragraph: a line end that was meant, and one that the margin caused.
BREAK, WRAP = "\v", "\n"
# Doubts that the readers of PDF and DOCX share.
UNEVEN_LINES = "a cell has blank lines, so its lines may not stand level with those beside it"
SHADED_CELL = "an empty cell is shaded, which the imported table does not show"
SHADED_VALUE = "some cells are picked out by shading, which the imported table does not show"
# What the format itself says that a line is. Plain text says nothing, so there all is `text`.
Role = Literal["text", "row", "note", "figure"]
# Is told how many pages are read, and how many there are.
Progress = Callable[[int, int], None]


@frozen
class ImageFile:
    """`suffix` is "png" or "jpg". `width` and `height` are the size to show it in, in pixels."""

    data: bytes
    suffix: str
    width: int
    height: int


@frozen(eq=False)
class Picture:
    """A figure, or a crop of a page. It is made only if a section shows it."""

    make: Callable[[], ImageFile]
    page: int = 0


@frozen
class SourceLine:
    """A line with text. Tabs part a table's cells, `^{...}` is raised and `_{...}` lowered.

    `gap` is extra space above it, and `full` means that it reaches the right margin. `size` and
    `indent` are in points, and 0 where the format does not tell. `edge` names its place if it is
    near the top or bottom of a page. `styled` means set as a heading.

    `asides` are figures, text boxes and footnotes, which follow the paragraph that the line is in.
    A figure's text is its labels. The `pictures` of any other line are crops that show it in print.
    """

    number: int
    text: str
    page: int = 0
    gap: bool = True
    full: bool = False
    size: float = 0
    indent: float = 0
    edge: str = ""
    styled: bool = False
    kind: Kind = "unknown"
    role: Role = "text"
    pictures: tuple[Picture, ...] = ()
    asides: tuple["SourceLine", ...] = ()


@frozen
class Source:
    """`wrapped` means that a paragraph runs over several lines. `scanned` text was recognised."""

    format: str
    lines: list[SourceLine]
    wrapped: bool = False
    scanned: bool = False

    @property
    def exact(self) -> bool:
        """Whether each character is as the author set it, so that nothing need be guessed."""
        return self.format != "text" and not self.scanned


@frozen
class Repair:
    """The whole words that were changed, and what stands in their place."""

    line: int
    page: int
    kind: str
    before: str
    after: str


@frozen
class Doubt:
    """Something to check against the printed document. SourceLine 0 is the file as a whole."""

    line: int
    page: int
    message: str


@dataclass
class Log:
    """Every word that is changed or left out passes through `repair`."""

    repairs: list[Repair] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)

    def repair(self, line: SourceLine, kind: str, before: str, after: str = "") -> None:
        before, after = " ".join(before.split()), " ".join(after.split())
        self.repairs.append(Repair(line.number, line.page, kind, before, after))

    def left_out(self, line: SourceLine, kind: str, words: str) -> None:
        """Words that a reader may see, and that the import does not have."""
        self.repair(line, kind, words)
        self.doubt(line, f"{kind} is left out: '{' '.join(words.split())[:80]}'")

    def doubt(self, line: SourceLine | None, message: str) -> None:
        self.doubts.append(Doubt(line.number, line.page, message) if line else Doubt(0, 0, message))
