"""What regulation/<document>/import.yml knows about copies of one document."""

import re
from collections.abc import Mapping
from dataclasses import field

from sodb.core.diagnostics import Fault
from sodb.core.frozen import frozen
from sodb.core.model.document import MARKS
from sodb.core.read.reader import Reader
from sodb.core.read.yaml_tree import YamlNode, flag

_AREA = re.compile(r"([A-Z])([1-9]\d{0,2}):([A-Z])([1-9]\d{0,2})")


@frozen
class Landmark:
    """The first words of a section that the text does not number. `lines` of them are a title."""

    words: str
    lines: int


@frozen
class Merges:
    """The merged areas of a table of `size` rows and columns."""

    size: tuple[int, int]
    areas: tuple[tuple[range, range], ...]


@frozen
class Hints:
    """docs/official.md explains each field."""

    own_date: tuple[str, ...] = ()
    replaced_date: tuple[str, ...] = ()
    legend: tuple[str, ...] = ()
    stray: tuple[str, ...] = ()
    correct: tuple[str, ...] = ()
    foreign_passages: bool = False
    split_words: bool = False
    characters: Mapping[str, str] = field(default_factory=dict)
    misspellings: Mapping[str, str] = field(default_factory=dict)
    uncertain: Mapping[str, str] = field(default_factory=dict)
    marks: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    confusions: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    unlinked: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    landmarks: Mapping[str, Landmark] = field(default_factory=dict)
    tables: Mapping[str, tuple[Merges, ...]] = field(default_factory=dict)


def read_hints(reader: Reader, document: str) -> Hints:
    """A document needs no hints. Faults in them go to the reader's report."""
    path = reader.root / "regulation" / document / "import.yml"
    if path.is_file():
        with reader.report.catching():
            return _hints(reader.yaml(path), reader)
    return Hints()


def _hints(node: YamlNode, reader: Reader) -> Hints:
    fields = node.fields(reader.report, (), list(Hints.__dataclass_fields__))

    def phrases(name: str) -> tuple[str, ...]:
        return fields[name].texts() if name in fields else ()

    def entries(name: str) -> list[tuple[str, YamlNode]]:
        return list(fields[name].mapping().items()) if name in fields else []

    if "marks" in fields:
        fields["marks"].fields(reader.report, (), MARKS)
    return Hints(
        own_date=phrases("own_date"),
        replaced_date=phrases("replaced_date"),
        legend=phrases("legend"),
        stray=phrases("stray"),
        correct=phrases("correct"),
        foreign_passages=flag(fields, "foreign_passages"),
        split_words=flag(fields, "split_words"),
        characters={key: value.text() for key, value in entries("characters")},
        misspellings={key: value.text() for key, value in entries("misspellings")},
        uncertain={key: value.text() for key, value in entries("uncertain")},
        marks={key: value.texts() for key, value in entries("marks") if key in MARKS},
        confusions={key: value.texts() for key, value in entries("confusions")},
        unlinked={key: value.texts() for key, value in entries("unlinked")},
        landmarks={key: _landmark(value, reader) for key, value in entries("landmarks")},
        tables={key: tuple(map(_merges, value.items())) for key, value in entries("tables")},
    )


def _landmark(node: YamlNode, reader: Reader) -> Landmark:
    fields = node.fields(reader.report, ["words", "lines"])
    return Landmark(fields["words"].text(), fields["lines"].integer())


def _merges(node: YamlNode) -> Merges:
    """From "A1:C4 B1:C1": the whole table, and then its merged areas."""
    areas = []
    for word in node.text().split() or [""]:
        if not (area := _AREA.fullmatch(word)):
            raise Fault("bad-area", node.at, f"'{word}' is not an area", "Write it as B1:C2.", word)
        rows = range(int(area[2]) - 1, int(area[4]))
        areas.append((rows, range(ord(area[1]) - ord("A"), ord(area[3]) - ord("A") + 1)))
    (rows, columns), *merged = areas
    if not all(r and c and r.stop <= rows.stop and c.stop <= columns.stop for r, c in merged):
        hint = "Give the whole table first, and each area from its top left corner."
        raise Fault("bad-area", node.at, "an area lies outside the table", hint)
    return Merges((rows.stop, columns.stop), tuple(merged))
