"""Documents, their editions, sections and blocks."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import field
from datetime import date
from typing import Literal

from sodb.core.frozen import frozen
from sodb.core.model.text import Location, Text
from sodb.core.model.values import Quantity, Table, Value

Force = Literal["shall", "shall not", "should", "may", "definition", "description"]
FORCES: tuple[Force, ...] = ("shall", "shall not", "should", "may", "definition", "description")
# The marks that the importer recognises in official text. A rulebook lists its own.
MARKS = ("S", "P", "T", "Ø")
BlockKind = Literal["rule", "background", "note", "text", "subheading"]
NOTE_KINDS = ("discrepancy", "reading", "comparison", "withdrawn")
SectionState = Literal["written", "vacant", "unwritten", "not-held"]
Status = Literal["draft", "current", "replaced", "void", "historical", "unknown"]
STATUSES: tuple[Status, ...] = ("draft", "current", "replaced", "void", "historical", "unknown")

PLAN_NUMBER = r"[A-Z][a-z]{2} \d\d \d\d(?:s\d+)?"
SECTION_NUMBER = rf"{PLAN_NUMBER}|[A-Z][a-z]+ [IVX]+|(?:\d+|[IVX]+|[A-Z])(?:\.[0-9A-Za-z]+)*"
_PLAN = re.compile(PLAN_NUMBER)


def anchor(identifier: str) -> str:
    """The HTML id of a section or block. Dots stay, so that 1.11 and 11.1 differ."""
    return identifier.replace(" ", "-")


@frozen
class Block:
    """A rule, background, an editorial note, loose text or a subheading."""

    id: str
    kind: BlockKind
    text: Text
    at: Location = field(compare=False)
    values: Mapping[str, Value] = field(default_factory=dict)
    force: Force | None = None
    marks: tuple[str, ...] = ()
    objects: tuple[str, ...] = ()
    exception: bool = False
    note_kind: str = ""
    # Only in an edition that is stored as differences: see sodb.core.link.inherit.
    after: str = field(default="", compare=False)
    removed: bool = False
    # The rules that this one relaxes or replaces.
    exception_to: tuple[str, ...] = ()
    # The rules or sections that this one sends its objects on to.
    follows: tuple[str, ...] = ()
    # Objects that the rule does not bind, although it names them or binds a broader kind.
    not_for: tuple[str, ...] = ()
    superseded: bool = False
    # The calculator whose formula the rule shows.
    formula: str = ""
    # Those of `marks` that only a heading gives.
    inherited_marks: tuple[str, ...] = ()
    # The norm level that the marks give. The linker fills it in.
    level: str = ""
    # The blocks or sections that a note concerns, if not just the block before it.
    on: tuple[str, ...] = ()
    minor: bool = False

    @property
    def status(self) -> str:
        return "superseded" if self.superseded else "in-force"

    @property
    def is_requirement(self) -> bool:
        """Whether there is something to meet or a permission to use, today."""
        binds = self.force not in (None, "definition", "description")
        return binds and not self.superseded

    def texts(self) -> Iterator[Text]:
        yield self.text
        for value in self.values.values():
            if isinstance(value, Table):
                yield from value.texts()

    def quantities(self) -> Iterator[tuple[str, Quantity]]:
        """Every quantity, table cells included, with its path within the block."""
        for name, value in self.values.items():
            if isinstance(value, Quantity):
                yield name, value
                continue
            for row in value.rows:
                for column, cell in row.cells.items():
                    if isinstance(cell.content, Quantity):
                        yield f"{name}.{row.name}.{column}", cell.content


@frozen
class Section:
    """A numbered section or a plan sheet. Sections are flat; `depth` is 1 for a chapter."""

    number: str
    title: Text
    depth: int
    at: Location = field(compare=False)
    blocks: tuple[Block, ...] = ()
    marks: tuple[str, ...] = ()
    state: SectionState = "written"
    # A `str`, so that it outlives translation: English search finds it too.
    danish_title: str = ""
    after: str = field(default="", compare=False)
    removed: bool = False

    @property
    def id(self) -> str:
        return self.number

    @property
    def is_plan(self) -> bool:
        return _PLAN.fullmatch(self.number) is not None

    @property
    def rules(self) -> tuple[Block, ...]:
        return tuple([block for block in self.blocks if block.kind == "rule"])


@frozen
class Dated:
    """A date that may be unknown, and how we know."""

    date: date | None = None
    source: Text | None = None


@frozen(eq=False)
class Edition:
    document: str
    id: str
    at: Location
    status: Status
    sections: tuple[Section, ...]
    approved: Dated = Dated()
    in_force: Dated = Dated()
    printed: Dated = Dated()
    replaces: str = ""
    copy: Literal["complete", "partial", "none"] = "complete"
    about: Text | None = None
    based_on: str = ""
    held_until: str = ""
    single_page: bool = False
    # By a warning's code, the ids for which the editor has said that it is intended.
    accepted: Mapping[str, tuple[str, ...]] = field(default_factory=dict)

    def accepts(self, code: str, identifier: str) -> bool:
        return identifier in self.accepted.get(code, ())

    def accepting(self, code: str, identifier: str) -> str:
        """A hint on how to silence a warning."""
        return f"If it is intended, write 'accepted: {{{code}: [{identifier}]}}' in edition.yml."

    # Held, but outside what this command reads, and so without its sections.
    unread: bool = False

    @property
    def key(self) -> str:
        """`<document>/<edition>`, which is also its folder in the source and the site."""
        return f"{self.document}/{self.id}"

    def status_of(self, rule: Block) -> str:
        """No rule of a void edition is in force, whatever it says itself."""
        return "superseded" if self.status == "void" else rule.status

    def chapters(self) -> list[list[Section]]:
        """The sections, grouped under their chapters."""
        groups: list[list[Section]] = []
        for section in self.sections:
            if section.depth == 1 or not groups:
                groups.append([])
            groups[-1].append(section)
        return groups

    def blocks(self) -> Iterator[tuple[Section, Block]]:
        return ((section, block) for section in self.sections for block in section.blocks)

    def rules(self) -> Iterator[tuple[Section, Block]]:
        return ((s, block) for s in self.sections for block in s.blocks if block.kind == "rule")


@frozen(eq=False)
class Document:
    """`editions` are in order of their ids, so oldest first; some may be known by date only."""

    id: str
    title: Text
    short: Text
    publisher: str
    editions: tuple[Edition, ...]
    order: int = 0

    @property
    def held(self) -> tuple[Edition, ...]:
        return tuple(edition for edition in self.editions if edition.copy != "none")

    @property
    def latest(self) -> Edition:
        """The newest edition that we hold; a draft only if there is nothing else."""
        issued = [edition for edition in self.held if edition.status != "draft"]
        return (issued or self.held)[-1]
