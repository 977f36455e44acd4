"""What every format is read into, and the log of what the import does to it."""

from dataclasses import dataclass, field

from sodb.official.model import Kind


@dataclass(frozen=True, slots=True)
class Line:
    """A line with text. Tabs part a table's cells, and `^{...}` is raised text.

    `gap` is extra space above it, and `full` means that it reaches the right margin. `size` and
    `indent` are in points, and 0 where the format does not tell. `edge` names its place if it is
    near the top or bottom of a page. `styled` means set as a heading.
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


@dataclass(frozen=True, slots=True)
class Source:
    """`wrapped` means that a paragraph runs over several lines."""

    format: str
    lines: list[Line]
    wrapped: bool = False


@dataclass(frozen=True, slots=True)
class Repair:
    """The whole words that were changed, and what stands in their place."""

    line: int
    page: int
    kind: str
    before: str
    after: str


@dataclass(frozen=True, slots=True)
class Doubt:
    """Something to check against the printed document. Line 0 is the file as a whole."""

    line: int
    page: int
    message: str


@dataclass
class Log:
    """Every word that is changed or left out passes through `repair`."""

    repairs: list[Repair] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)

    def repair(self, line: Line, kind: str, before: str, after: str = "") -> None:
        before, after = " ".join(before.split()), " ".join(after.split())
        self.repairs.append(Repair(line.number, line.page, kind, before, after))

    def doubt(self, line: Line | None, message: str) -> None:
        self.doubts.append(Doubt(line.number, line.page, message) if line else Doubt(0, 0, message))
