"""Reads one Markdown file of an edition into sections."""

import re
from collections import Counter
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

from sodb.core.diagnostics import Diagnostic, Fault, suggest
from sodb.core.model.document import SECTION_NUMBER, Block, Section, SectionState, anchor
from sodb.core.model.text import Location
from sodb.core.model.units import UNITS
from sodb.core.read.blocks import read_block
from sodb.core.read.mentions import OutsideNames
from sodb.core.read.outline import Piece, cut
from sodb.core.read.reader import Reader

SUBHEADING_DEPTH = 6
HEADING = re.compile(rf"({SECTION_NUMBER})(?:\s+|$)")
_STATES: dict[str, SectionState] = {
    "vacant": "vacant",
    "unwritten": "unwritten",
    "not-held": "not-held",
}
_ID_LETTERS = {"background": "b", "text": "t", "subheading": "h"}


def read_sections(path: Path, reader: Reader) -> list[Section]:
    return parse_sections(reader.file(path), reader.place(path), reader)


def parse_sections(source: str, at: Location, reader: Reader) -> list[Section]:
    sections, faults = _parse(source, at, reader.outside_names, tuple(UNITS))
    reader.report.diagnostics += faults
    return list(sections)


@lru_cache(maxsize=256)
def _parse(
    source: str, at: Location, names: OutsideNames, units: tuple[str, ...]
) -> tuple[tuple[Section, ...], tuple[Diagnostic, ...]]:
    """Cached, so that a save in `sodb serve` parses only the file that changed.

    `units` is only part of the key, since the known units decide what is a fault.
    """
    reader = Reader(Path(), outside_names=names)
    found: list[tuple[Section, list[Block]]] = []
    for piece in cut(source, at, reader.report):
        with reader.report.catching():
            if piece.kind == "heading" and piece.depth < SUBHEADING_DEPTH:
                found.append((_section(piece, reader), []))
            elif not found:
                hint = "Start the file with a heading such as '## 7.1 Title'."
                raise Fault("no-section", piece.at, "text before the first section", hint)
            else:
                found[-1][1].append(_block(piece, reader))
    sections = tuple(replace(section, blocks=_numbered(section, own)) for section, own in found)
    return sections, tuple(reader.report.diagnostics)


def _section(piece: Piece, reader: Reader) -> Section:
    head, words = piece.head, []
    if head.endswith("}") and not head.endswith("}}") and "{" in head:
        head, _, attributes = head[:-1].rpartition("{")
        words = attributes.split()
    match = HEADING.match(head)
    if not match:
        hint = "Start it with its number, or use '######' for an unnumbered subheading."
        raise Fault("bad-heading", piece.at, "the heading has no number", hint)
    title = reader.prose(head[match.end() :].strip(), piece.at, inline=True)
    section = Section(match[1], title, piece.depth, piece.at, danish_title=str(title))
    for word in words:
        if word in _STATES:
            section = replace(section, state=_STATES[word])
        elif word == "removed":
            section = replace(section, removed=True)
        elif word.startswith("after="):
            section = replace(section, after=word.removeprefix("after=").replace("-", " "))
        elif word.startswith("marks="):
            marks = word.removeprefix("marks=").split(",")
            section = replace(section, marks=tuple(dict.fromkeys(marks)))
        else:
            hint = suggest(word, [*_STATES, "removed", "after=", "marks="])
            reader.report.error("unknown-field", piece.at, f"unknown field '{word}'", hint, word)
    return section


def _block(piece: Piece, reader: Reader) -> Block:
    if piece.kind == "heading":
        return Block("", "subheading", reader.prose(piece.head, piece.at, inline=True), piece.at)
    if piece.kind == "text":
        return Block("", "text", reader.prose(piece.body, piece.body_at), piece.body_at)
    return read_block(piece, reader)


def _numbered(section: Section, blocks: list[Block]) -> tuple[Block, ...]:
    """Give each block without an id the next free one of its kind."""
    taken = {block.id for block in blocks}
    counts: Counter[str] = Counter()
    numbered = []
    for block in blocks:
        identifier = block.id
        while not identifier or (not block.id and identifier in taken):
            counts[block.kind] += 1
            identifier = f"{anchor(section.number)}-{_ID_LETTERS[block.kind]}{counts[block.kind]}"
        numbered.append(block if block.id else replace(block, id=identifier))
    return tuple(numbered)
