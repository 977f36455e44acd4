"""Reads official/<document>/<edition>/*.md, as `sodb import` wrote it or someone edited it."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from sodb.core import limits
from sodb.core.diagnostics import Fault, suggest
from sodb.core.model.document import MARKS, anchor
from sodb.core.model.text import Element, Location, Node, Text, bare_words, walk
from sodb.core.read.block_words import read_marks
from sodb.core.read.outline import Piece, cut
from sodb.core.read.reader import Reader
from sodb.core.read.sections import HEADING, SUBHEADING_DEPTH
from sodb.official.images import read_image
from sodb.official.markdown import parse_official
from sodb.official.model import Form, Image, Kind, OfficialEdition, OfficialSection, Paragraph

# The file with what stands before the first heading.
FRONT = "000-front.md"

_KINDS: dict[str, Kind] = {"rule": "rule", "background": "background"}
_FORMS: dict[str, Form] = {"ul": "list", "ol": "list", "table": "table", "blockquote": "note"}
_HEADING_MARKS = re.compile(r"\s?\{marks=([^{}]*)\}$")
_PARAGRAPH = re.compile(r"\S.*(?:\n(?:\n*[ \t])?.+)*")


def read_official(reader: Reader) -> dict[str, OfficialEdition]:
    """Every edition under official/, whether or not regulation/ has it."""
    reader = replace(reader, root=reader.official_root or reader.root)
    folders: dict[str, list[tuple[Location, str]]] = {}
    unread = {e.key for d in reader.documents.values() for e in d.editions if e.unread}
    for path in reader.files("official", "*/*/*.md"):
        if (key := "/".join(path.parts[-3:-1])) not in unread:
            with reader.report.catching():
                folders.setdefault(key, []).append((reader.place(path), reader.file(path)))
    editions = (parse_edition(key, files, reader) for key, files in folders.items())
    return {each.key: replace(each, files=dict(_image_files(each, reader))) for each in editions}


def _image_files(edition: OfficialEdition, reader: Reader) -> Iterator[tuple[str, Path]]:
    for image in edition.images():
        if (path := reader.root / "official" / edition.key / image.file).is_file():
            yield image.file, path
        else:
            hint = "Import the document again, or remove the line."
            reader.report.warning("missing-image", image.at, f"{image.file} is not there", hint)


def parse_edition(
    key: str, files: Iterable[tuple[Location, str]], reader: Reader
) -> OfficialEdition:
    """An edition from the text of its files, in order. Faults go to the reader's report."""
    sections: dict[str, OfficialSection] = {}
    paragraphs: dict[str, list[Paragraph | Image]] = {"": []}
    number = ""
    for piece in (piece for at, text in files for piece in cut(text, at, reader.report)):
        with reader.report.catching():
            if piece.kind != "heading" or piece.depth == SUBHEADING_DEPTH:
                paragraphs[number] += _paragraphs(piece, reader)
                continue
            section = _section(piece, reader)
            if (number := section.number) in sections:
                message = f"section {number} is also at {sections[number].at}"
                raise Fault("duplicate-id", piece.at, message, "Keep one of the headings.")
            sections[number], paragraphs[number] = section, []

    for name, section in sections.items():
        opening, own = _arranged(name, paragraphs[name])
        sections[name] = replace(section, opening=opening, paragraphs=own)
    return OfficialEdition(key, sections, _arranged("", paragraphs[""])[1])


def _arranged(
    number: str, parts: list[Paragraph | Image]
) -> tuple[tuple[Image, ...], tuple[Paragraph, ...]]:
    """The figures that open a section, and its paragraphs, each with its id and its images."""
    opening: list[Image] = []
    found: list[Paragraph] = []
    for part in parts:
        if isinstance(part, Paragraph):
            found.append(replace(part, id=f"{anchor(number) or 'front'}-o{len(found) + 1}"))
        elif not found:
            opening.append(part)
        elif part.page:
            found[-1] = replace(found[-1], crops=(*found[-1].crops, part))
        else:
            found[-1] = replace(found[-1], figures=(*found[-1].figures, part))
    return tuple(opening), tuple(found)


def _section(piece: Piece, reader: Reader) -> OfficialSection:
    found = _HEADING_MARKS.search(piece.head)
    head = piece.head[: found.start()] if found else piece.head
    if not (number := HEADING.match(head)):
        hint = "Start it with its number, or use '######' for an unnumbered subheading."
        raise Fault("bad-heading", piece.at, "the heading has no number", hint)
    marks = read_marks(found[1].split(","), piece.at, reader.report) if found else ()
    return OfficialSection(number[1], head[number.end() :].strip(), piece.depth, piece.at, marks)


def _paragraphs(piece: Piece, reader: Reader) -> Iterator[Paragraph | Image]:
    if piece.kind == "heading":
        yield _paragraph(piece.head, piece.at, "unknown", reader, inline=True)
        return
    if piece.kind == "block" and piece.head not in _KINDS:
        message = f"unknown kind of block '{piece.head}'"
        raise Fault("unknown-block", piece.at, message, suggest(piece.head, _KINDS), piece.head)
    body, at, position = piece.body, piece.body_at, 0
    for match in _PARAGRAPH.finditer(body):
        at, position = at.below(body.count("\n", position, match.start())), match.start()
        source, kind = match[0].rstrip(), _KINDS.get(piece.head, "unknown")
        yield read_image(source, at) or _paragraph(source, at, kind, reader)


def _paragraph(
    source: str, at: Location, kind: Kind, reader: Reader, inline: bool = False
) -> Paragraph:
    try:
        nodes = parse_official(source, reader.outside_names, inline)
    except RecursionError:
        message = f"the text is nested more than {limits.NESTING} levels deep"
        raise Fault("too-deep", at, message, "Flatten the lists, quotes or emphasis.") from None
    raised = [n.children for n in walk(nodes) if isinstance(n, Element) and n.tag == "marks"]
    marks = tuple(mark for mark in MARKS if any(mark in bare_words(each) for each in raised))
    if marks and kind == "unknown":
        kind = "rule"
    form = "subheading" if inline else _form(nodes)
    return Paragraph("", kind, form, Text(source, nodes, at), marks)


def _form(nodes: tuple[Node, ...]) -> Form:
    if not nodes or not isinstance(first := nodes[0], Element):
        return "text"
    inner = [child.tag if isinstance(child, Element) else "" for child in first.children]
    return "formula" if inner in (["math"], ["math", "marks"]) else _FORMS.get(first.tag, "text")
