"""What a plan description says. It holds no coordinates and no figures of its own."""

from collections.abc import Mapping
from dataclasses import field
from typing import Literal

from sodb.core.frozen import frozen
from sodb.core.model.text import Location, Text

# Directions along the track, and sides of it, as signs of x and y.
LEFT, RIGHT = -1, 1
ABOVE, BELOW = -1, 1


@frozen
class Need:
    """Something that a figure takes from the regulation."""

    kind: Literal["figure", "length", "time", "block", "words", "column"]
    path: str
    at: Location = field(compare=False)

    @property
    def block(self) -> str:
        return self.path.partition(":")[0]


@frozen
class Variable:
    """A calculator's input or step, and the kind of figure that the drawing takes it for."""

    role: str
    name: str
    dimension: str
    at: Location = field(compare=False)


@frozen
class Measure:
    """One line on a dimension. Without a `value` path, `label` or `unknown` stands in for it.

    `live` names the calculator's input or step that it shows. `like` is the path of a length that
    only decides how long it is drawn.
    """

    block: str
    value: str = ""
    label: Text | None = None
    note: str = ""
    unknown: bool = False
    live: str = ""
    like: str = ""


@frozen
class Dimension:
    """Between two places. The first measure is the normal one, and the others are special cases."""

    start: int
    end: int
    measures: tuple[Measure, ...]
    at: Location = field(compare=False)
    track: int | None = None
    nearest: bool = False


@frozen
class Track:
    """From place to place. `leaves` and `joins` are the tracks that its points lie in."""

    start: int
    end: int
    leaves: int | None = None
    joins: int | None = None
    label: Text | None = None


@frozen
class Crossover:
    start: int
    end: int
    leaves: int
    joins: int


@frozen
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
    indicator: str = ""
    lies: str = ""
    live: str = ""


@frozen
class Stretch:
    """A route, overlap, platform or the like. It points from `start` to `end`."""

    kind: str
    start: int
    end: int
    track: int
    label: Text | None = None


@frozen
class Timeline:
    """Times that follow each other from the event `start` to the event `end`."""

    start: Text
    end: Text
    parts: tuple[Measure, ...]
    total: Measure | None


@frozen
class Layout:
    """Tracks from the top down. Places are numbered from 0 (the left edge) to `last`.

    The places in `close` stand right after the place before them. `sides` say what lies beyond
    the left and the right edge.
    """

    last: int
    tracks: tuple[Track, ...]
    crossovers: tuple[Crossover, ...]
    items: tuple[Item, ...]
    stretches: tuple[Stretch, ...]
    dimensions: tuple[Dimension, ...]
    close: tuple[int, ...] = ()
    sides: tuple[Text, ...] = ()
    timeline: Timeline | None = None


@frozen
class Mast:
    """A signal or marker beside its track, as the driver sees it.

    `colours` are those of its lanterns from the top, where they are given.
    """

    label: Text
    head: str
    lanterns: int
    indicator: bool
    height: Measure
    distance: Measure | None
    colours: tuple[str, ...] = ()


@frozen
class Masts:
    masts: tuple[Mast, ...]


@frozen
class Signs:
    """A mast with a sign for each cell in a table's `column`, the first at the top."""

    column: str
    spacing: Measure
    height: Measure


@frozen
class Tile:
    """One picture. Its words are `label`, or else the table cells at the paths in `words`."""

    picture: str
    lights: tuple[str, ...]
    name: str
    label: Text | None
    words: tuple[str, ...]


@frozen
class Tiles:
    tiles: tuple[Tile, ...]


@frozen
class Lantern:
    name: str
    colour: str
    label: Text
    rule: str
    optional: bool


@frozen
class Aspect:
    """The lanterns that are lit, by name. Without a `rule`, the picture is our assumption."""

    label: Text
    lit: tuple[str, ...]
    flashing: tuple[str, ...]
    indicator: str
    rule: str


@frozen
class Face:
    """A signal from the front, with its lanterns row by row from the top.

    `loose` lanterns have no known places. `indicator` describes what hangs under the head.
    """

    lanterns: tuple[Lantern, ...]
    columns: int
    loose: bool
    indicator: Measure | None
    aspects: tuple[Aspect, ...]


@frozen
class Sentence:
    """Stands in for a drawing that would have nothing to show."""

    words: Text


Body = Layout | Masts | Signs | Tiles | Face | Sentence


@frozen
class Figure:
    """`after` is the block that it follows. Without one it stands at the top of its section.

    `when` holds the conditions under which it pictures the case in its calculator.
    """

    title: Text
    remark: Text | None
    body: Body
    needs: tuple[Need, ...]
    notes: Mapping[str, Text] = field(default_factory=dict)
    missing: Text | None = None
    after: str = ""
    calculator: str = ""
    variables: tuple[Variable, ...] = ()
    when: tuple[str, ...] = ()


@frozen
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
        sentence = figure.body.words if isinstance(figure.body, Sentence) else None
        texts = (figure.title, figure.remark, figure.missing, self.missing, sentence)
        return [text for text in (*texts, *figure.notes.values()) if text]

    @property
    def blocks(self) -> frozenset[str]:
        """The ids of the blocks that the drawings depend on."""
        return frozenset(need.block for figure in self.figures for need in figure.needs)
