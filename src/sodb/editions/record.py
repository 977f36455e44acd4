"""The record of what an edition has published: releases/<document>/<edition>.yml."""

from collections.abc import Mapping
from dataclasses import asdict
from pathlib import Path

import yaml

from sodb.core.files import write_whole
from sodb.core.frozen import frozen
from sodb.core.link.index import Index
from sodb.core.model.document import STATUSES, Edition, Status
from sodb.core.model.text import Location
from sodb.core.read.reader import Reader
from sodb.core.read.yaml_tree import YamlNode, flag
from sodb.editions.digests import digests, further_digests

_FORMAT = 1
_HEADER = "# Written by `sodb release`. Under `content`: each id's page and a digest of it.\n"


@frozen
class Archive:
    """A revision's archive. `editions` has the status that each edition in it had, by key."""

    sha256: str
    with_official: bool
    editions: Mapping[str, Status]


@frozen
class Record:
    """`reasons` has one entry a revision, and the rest is as of the last one.

    A record from version 1 has no `further` and no `archive`.
    """

    reasons: tuple[str, ...]
    content: dict[str, str]
    published: frozenset[str]
    at: Location
    further: dict[str, str] | None = None
    archive: Archive | None = None

    @property
    def revision(self) -> int:
        return len(self.reasons)


def record_path(root: Path, key: str) -> Path:
    return root / "releases" / f"{key}.yml"


def read_record(path: Path, reader: Reader) -> Record:
    """Raises `Fault`."""
    node = reader.yaml(path)
    required = ["format", "revisions", "content", "other_content"]
    fields = node.fields(reader.report, required, ["archive", "further"])
    fields["format"].choice([str(_FORMAT)])
    listed = _texts(fields["content"])
    return Record(
        tuple(_texts(fields["revisions"]).values()),
        listed | _texts(fields["other_content"]),
        frozenset(listed),
        node.at,
        _texts(fields["further"]) if "further" in fields else None,
        _archive(fields["archive"], reader) if "archive" in fields else None,
    )


def _texts(node: YamlNode) -> dict[str, str]:
    return {name: entry.text() for name, entry in node.mapping().items()}


def _archive(node: YamlNode, reader: Reader) -> Archive:
    fields = node.fields(reader.report, ["sha256", "with_official", "editions"])
    editions = {key: word.choice(STATUSES) for key, word in fields["editions"].mapping().items()}
    return Archive(fields["sha256"].text(), flag(fields, "with_official"), editions)


def write_record(
    index: Index, edition: Edition, reasons: tuple[str, ...], archive: Archive | None = None
) -> None:
    content = digests(index, edition)
    published = {name for name, target in index.targets(edition).items() if target.is_published}
    data = {
        "format": _FORMAT,
        "revisions": dict(enumerate(reasons, 1)),
        **({"archive": asdict(archive)} if archive else {}),
        "further": further_digests(index, edition),
        "content": {name: entry for name, entry in content.items() if name in published},
        "other_content": {name: entry for name, entry in content.items() if name not in published},
    }
    text = _HEADER + yaml.safe_dump(data, allow_unicode=True, sort_keys=False, width=1000)
    write_whole(record_path(index.library.root, edition.key), text.encode())
