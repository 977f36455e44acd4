"""Reads the folders under regulation/: documents and their editions."""

import re
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Literal

from sodb.core.diagnostics import Fault
from sodb.core.model.document import STATUSES, Dated, Document, Edition, Section
from sodb.core.read.reader import Reader
from sodb.core.read.scope import only_needed_sections, words_in
from sodb.core.read.sections import parse_sections
from sodb.core.read.yaml_tree import YamlNode, flag, text_of

_FOLDER_NAME = re.compile(r"[a-z0-9][a-z0-9-]*")
# Folders that the site needs for itself.
_RESERVED = ("assets", "en", "latest")
_COPIES: tuple[Literal["complete", "partial", "none"], ...] = ("complete", "partial", "none")
_DATES = ("approved", "in_force", "printed")
_NAMES = ("replaces", "based_on", "held_until")
# The warnings that rest on a guess, and that `accepted` may therefore silence.
_ACCEPTABLE = (
    "bound-differs",
    "changed-row",
    "force-differs",
    "misnumbered-section",
    "moved-reference",
    "reused-id",
    "stale-need",
)


def read_documents(reader: Reader) -> dict[str, Document]:
    documents = []
    for folder in _folders(reader.root / "regulation"):
        with reader.report.catching():
            documents.append(_document(folder, reader))
    documents.sort(key=lambda document: document.order)
    return {d.id: _with_text(d, documents[0].id, reader) for d in documents}


def _with_text(document: Document, main: str, reader: Reader) -> Document:
    needed = reader.scope.editions_of(document, main) if reader.scope else None
    editions = []
    for edition in document.editions:
        if needed is None or edition.id in needed:
            sections = _sections(edition, reader, is_alone=needed == {edition.id})
            editions.append(replace(edition, sections=sections))
        else:
            editions.append(replace(edition, unread=True))
    return replace(document, editions=tuple(editions))


def _sections(edition: Edition, reader: Reader, is_alone: bool) -> tuple[Section, ...]:
    reader.report_ignored(f"regulation/{edition.key}", "*.md", r"\.(md|markdown)(\.txt)?$")
    sources = {}
    for path in reader.files(f"regulation/{edition.key}", "*.md"):
        with reader.report.catching():
            sources[reader.place(path)] = reader.file(path)
    texts = list(sources.values())
    if is_alone and reader.data_files:
        texts = only_needed_sections(texts, words_in(reader.data_files))
    pairs = zip(texts, sources, strict=True)
    return tuple(section for text, at in pairs for section in parse_sections(text, at, reader))


def _folders(parent: Path) -> list[Path]:
    return sorted(p for p in parent.iterdir() if p.is_dir() and not p.name.startswith("."))


def _settings(path: Path, reader: Reader) -> YamlNode:
    name = path.parent.name
    if not _FOLDER_NAME.fullmatch(name) or name in _RESERVED:
        hint = f"Use a-z, digits and hyphens, and none of: {', '.join(_RESERVED)}."
        raise Fault("bad-name", reader.place(path), f"a folder cannot be named '{name}'", hint)
    return reader.yaml(path)


def _document(folder: Path, reader: Reader) -> Document:
    node = _settings(folder / "document.yml", reader)
    fields = node.fields(reader.report, ["title"], ["short", "publisher", "order", "single_page"])
    single_page = flag(fields, "single_page")
    editions = []
    for path in _folders(folder):
        if f"{folder.name}/{path.name}" in reader.left_out:
            continue
        with reader.report.catching():
            editions.append(replace(_edition(path, reader), single_page=single_page))
    document = Document(
        folder.name,
        reader.words(fields["title"]),
        reader.words(fields.get("short", fields["title"])),
        text_of(fields, "publisher"),
        tuple(editions),
        fields["order"].integer() if "order" in fields else 1000,
    )
    if not document.held:
        hint = "Add a folder named by the edition's date, with edition.yml and the text."
        raise Fault("no-edition", node.at, "the document has no readable edition", hint)
    return document


def _edition(folder: Path, reader: Reader) -> Edition:
    node = _settings(folder / "edition.yml", reader)
    fields = node.fields(reader.report, ["status"], [*_DATES, *_NAMES, "copy", "about", "accepted"])
    replaces, based_on, held_until = (text_of(fields, name) for name in _NAMES)
    approved, in_force, printed = (_dated(fields.get(name), reader) for name in _DATES)
    return Edition(
        folder.parent.name,
        folder.name,
        node.at,
        fields["status"].choice(STATUSES),
        (),
        approved,
        in_force,
        printed,
        replaces=replaces,
        based_on=based_on,
        held_until=held_until,
        copy=fields["copy"].choice(_COPIES) if "copy" in fields else "complete",
        about=reader.words(fields["about"]) if "about" in fields else None,
        accepted=_accepted(fields.get("accepted"), reader),
    )


def _accepted(node: YamlNode | None, reader: Reader) -> dict[str, tuple[str, ...]]:
    entries = node.fields(reader.report, (), _ACCEPTABLE) if node else {}
    return {code: ids.texts() for code, ids in entries.items()}


def _dated(node: YamlNode | None, reader: Reader) -> Dated:
    if node is None:
        return Dated()
    fields = node.fields(reader.report, ["source"], ["date"])
    try:
        day = date.fromisoformat(fields["date"].text()) if "date" in fields else None
    except ValueError:
        hint = "Write it as 2024-07-15, or leave it out if it is unknown."
        raise Fault("bad-date", fields["date"].at, "this is not a date", hint) from None
    return Dated(day, reader.words(fields["source"]))
