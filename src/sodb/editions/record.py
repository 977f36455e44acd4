"""The record of what an edition has published: releases/<document>/<edition>.yml."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import yaml

from sodb.core.files import write_whole
from sodb.core.link.index import Index, Target
from sodb.core.model.document import Edition
from sodb.core.model.text import Location
from sodb.core.model.values import Table
from sodb.core.read.reader import Reader

_FORMAT = 1
_LATER_FIELDS = ("exception_to", "follows", "not_for", "superseded", "formula", "on", "minor")
_DATES = "(dates)"
_HEADER = "# Written by `sodb release`. Under `content`: each id's page and a digest of it.\n"


@dataclass(frozen=True, slots=True)
class Record:
    """`reasons` has one entry a revision. `content` is as of the last one."""

    reasons: tuple[str, ...]
    content: dict[str, str]
    published: frozenset[str]
    at: Location

    @property
    def revision(self) -> int:
        return len(self.reasons)


def record_path(root: Path, key: str) -> Path:
    return root / "releases" / f"{key}.yml"


def read_record(path: Path, reader: Reader) -> Record:
    """Raises `Fault`."""
    node = reader.yaml(path)
    fields = node.fields(reader.report, ["format", "revisions", "content", "other_content"])
    fields["format"].choice([str(_FORMAT)])
    listed, other = (
        {name: entry.text() for name, entry in fields[part].mapping().items()}
        for part in ("content", "other_content")
    )
    reasons = tuple(reason.text() for reason in fields["revisions"].mapping().values())
    return Record(reasons, listed | other, frozenset(listed), node.at)


def write_record(index: Index, edition: Edition, reasons: tuple[str, ...]) -> None:
    content = digests(index, edition)
    published = {name for name, target in index.targets(edition).items() if target.is_published}
    data = {
        "format": _FORMAT,
        "revisions": dict(enumerate(reasons, 1)),
        "content": {name: entry for name, entry in content.items() if name in published},
        "other_content": {name: entry for name, entry in content.items() if name not in published},
    }
    text = _HEADER + yaml.safe_dump(data, allow_unicode=True, sort_keys=False, width=1000)
    write_whole(record_path(index.library.root, edition.key), text.encode())


def digests(index: Index, edition: Edition) -> dict[str, str]:
    """For each id, "<page> <digest>". Status is left out: an edition may later be replaced."""
    dates = [str(dated.date) for dated in (edition.approved, edition.in_force, edition.printed)]
    found = {_DATES: f"index.html {_digest([*dates, edition.replaces])}"}
    for name, target in index.targets(edition).items():
        found[name] = f"{target.page.rpartition('/')[2]} {_digest(list(_facts(target)))}"
    return found


def _digest(facts: list[str]) -> str:
    words = "\n".join(" ".join(fact.split()) for fact in facts)
    return hashlib.sha256(words.encode()).hexdigest()[:12]


def _facts(target: Target) -> Iterator[str]:
    """Spelt out, not taken from the classes, so that the digests outlive changes to the model."""
    section, block = target.section, target.block
    if block is None:
        yield from (section.title.source, str(section.depth), section.state)
        yield from (inner.id for inner in section.blocks)
        return
    yield from (block.kind, block.force or "", block.note_kind, "!" * block.exception)
    yield from (" ".join(block.marks), " ".join(sorted(block.objects)))
    # These count only when set, so that records made before they existed still hold.
    yield from (f"{name} {getattr(block, name)}" for name in _LATER_FIELDS if getattr(block, name))
    yield from (text.source for text in block.texts())
    for path, quantity in block.quantities():
        yield path
        yield from (f"{x.bound} {x.amount.digits} {x.amount.unit}" for x in quantity.limits)
    for table in block.values.values():
        if isinstance(table, Table):
            yield from (f"{c.role} {c.unit} {c.bound} {' '.join(c.notes)}" for c in table.columns)
            for cell in (cell for row in table.rows for cell in row.cells.values()):
                yield f"{cell.content is None:d}{cell.any_case:d} {' '.join(cell.notes)}"
