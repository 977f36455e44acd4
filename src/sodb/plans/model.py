"""What a plan description says. It holds no coordinates and no figures of its own."""

from dataclasses import dataclass, field
from typing import Literal

from sodb.core.model.text import Location, Text

# Directions along the track, and sides of it, as signs of x and y.
LEFT, RIGHT = -1, 1
ABOVE, BELOW = -1, 1


@dataclass(frozen=True, slots=True)
class Need:
    """Something that a figure takes from the regulation."""

    kind: Literal["figure", "length", "block", "words", "column"]
    path: str
    at: Location = field(compare=False)

    @property
    def block(self) -> str:
        return self.path.partition(":")[0]


@dataclass(frozen=True, slots=True)
class Measure:
    """One line on a dimension. Without a `value` path, `label` or `unknown` stands in for it."""

    block: str
    value: str = ""
    label: Text | None = None
    note: str = ""
    unknown: bool = False


@dataclass(frozen=True, slots=True)
class Dimension:
    """Between two places. The first measure is the normal one, and the others are special cases."""

    start: int
    end: int
    measures: tuple[Measure, ...]
    at: Location = field(compare=False)
    track: int | None = None
    nearest: bool = False


@dataclass(frozen=True, slots=True)
class Track:
    """From place to place. `leaves` and `joins` are the tracks that its points lie in."""

    start: int
    end: int
    leaves: int | None = None
    joins: int | None = None
    label: Text | None = None


@dataclass(frozen=True, slots=True)
class Crossover:
    start: int
    end: int
    leaves: int
    joins: int


@dataclass(frozen=True, slots=True)
class Item:
    """A signal, marker or piece of equipment. `left_by` is the rule that puts it on the left."""

    symbol: str
    place: int
    track: int
    towards: int = 0
    name: str = ""
    label: Text | None = None
    shows: str = ""
    note: str = ""
    left_by: str = ""


@dataclass(frozen=True, slots=True)
class Stretch:
    """A route, overlap, platform or the like. It points from `start` to `end`."""

    kind: str
    start: int
    end: int
    track: int
    label: Text | None = None


@dataclass(frozen=True, slots=True)
class Layout:
    """Tracks from the top down. Places are numbered from 0 (the left edge) to `last`.

    The places in `close` stand right after the place before them.
    """

    last: int
    tracks: tuple[Track, ...]
    crossovers: tuple[Crossover, ...]
    items: tuple[Item, ...]
    stretches: tuple[Stretch, ...]
    dimensions: tuple[Dimension, ...]
    close: tuple[int, ...] = ()


@dataclass(frozen=True, slots=True)
class Mast:
    """A signal or marker beside its track, as the driver sees it."""

    label: Text
    head: str
    lanterns: int
    indicator: bool
    height: Measure
    distance: Measure | None


@dataclass(frozen=True, slots=True)
class Masts:
    masts: tuple[Mast, ...]


@dataclass(frozen=True, slots=True)
class Signs:
    """A mast with a sign for each cell in a table's `column`, the first at the top."""

    column: str
    spacing: Measure
    height: Measure


@dataclass(frozen=True, slots=True)
class Tile:
    """One picture. Its words are `label`, or else the table cells at the paths in `words`."""

    picture: str
    lights: tuple[str, ...]
    name: str
    label: Text | None
    words: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Tiles:
    tiles: tuple[Tile, ...]


Body = Layout | Masts | Signs | Tiles


@dataclass(frozen=True, slots=True)
class Figure:
    title: Text
    remark: Text | None
    body: Body
    needs: tuple[Need, ...]


@dataclass(frozen=True, slots=True)
class Plan:
    """The drawings of one section. `missing` says what only the official sheet shows."""

    document: str
    section: str
    figures: tuple[Figure, ...]
    missing: Text | None
    at: Location = field(compare=False)

    @property
    def id(self) -> str:
        """Its key in `Library.plans`."""
        return f"{self.document}/{self.section}"

    def captions(self, figure: Figure) -> list[Text]:
        """The texts around one of its figures."""
        return [text for text in (figure.title, figure.remark, self.missing) if text]

    @property
    def blocks(self) -> frozenset[str]:
        """The ids of the blocks that the drawings depend on."""
        return frozenset(need.block for figure in self.figures for need in figure.needs)
