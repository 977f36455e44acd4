"""Reads and writes the files under translations/<lang>/."""

import hashlib
import re
from dataclasses import dataclass
from pathlib import PurePosixPath

from sodb.core.model.text import Lang, Location, Text
from sodb.core.read.reader import Reader

_HEADING = re.compile(r"^## (.*?) *(?:\{([0-9a-f]{10})\})? *$\n?", re.MULTILINE)


@dataclass(frozen=True, slots=True)
class Entry:
    """The translation of the Danish text with this `fingerprint`, first met at `key`."""

    key: str
    fingerprint: str
    words: str
    at: Location


def fingerprint(text: Text) -> str:
    """Changes with the words, but not with how their lines are wrapped."""
    return hashlib.sha256(" ".join(text.source.split()).encode()).hexdigest()[:10]


def heading(key: str, text: Text) -> str:
    return f"## {key} {{{fingerprint(text)}}}"


def catalogue_file(text: Text, lang: Lang) -> str:
    """Where a text's translation belongs: the path of its source file, under translations/."""
    return f"translations/{lang}/{PurePosixPath(text.at.file).with_suffix('.md')}"


def read_catalogue(lang: Lang, reader: Reader) -> list[Entry]:
    entries = []
    for path in reader.files(f"translations/{lang}", "**/*.md"):
        with reader.report.catching():
            before, *parts = _HEADING.split(reader.file(path))
            at = reader.place(path).below(before.count("\n"))
            for key, mark, words in zip(parts[::3], parts[1::3], parts[2::3], strict=True):
                entries.append(Entry(key, mark or "", words.strip(), at))
                at = at.below(words.count("\n") + 1)
    return entries
