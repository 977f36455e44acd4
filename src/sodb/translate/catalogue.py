"""Reads and writes the files under translations/<lang>/."""

import hashlib
import re
from collections.abc import Collection, Iterable
from pathlib import PurePosixPath

from sodb.core.frozen import frozen
from sodb.core.model.text import Lang, Location, Text
from sodb.core.read.reader import Reader

_HEADING = re.compile(r"^## (.*?) *(?:\{([0-9a-f]{10})\})? *$\n?", re.MULTILINE)
# What `sodb translate --write` leaves for the translator. It is not part of the entry.
_COMMENT = re.compile(r"^<!--.*?-->[ \t]*$", re.MULTILINE | re.DOTALL)


@frozen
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
                entries.append(Entry(key, mark or "", _COMMENT.sub("", words).strip(), at))
                at = at.below(words.count("\n") + 1)
    return entries


def comment(label: str, words: str) -> str:
    return f"<!-- {label}: {words.replace('-->', '-- >')} -->"


def revised(source: str, dropped: Collection[Entry], added: Iterable[str]) -> str:
    """A catalogue's text without some of its entries, and with others at its end."""
    gone = {(entry.key, entry.fingerprint) for entry in dropped}
    starts = list(_HEADING.finditer(source))
    ends = [*(match.start() for match in starts), len(source)]
    kept = source[: ends[0]] + "".join(
        source[match.start() : end]
        for match, end in zip(starts, ends[1:], strict=True)
        if (match[1], match[2]) not in gone
    )
    return "\n\n".join(filter(None, (kept.rstrip(), *added))) + "\n"
