"""Reads only the part of the content that a command needs, so that it starts at once.

What is left unread can never change an answer: whatever needs it becomes an error, and on any
error the compiler reads everything.
"""

import re
from collections.abc import Iterable
from pathlib import Path

from sodb.core.frozen import frozen
from sodb.core.model.document import Document

_ID = r"[0-9A-Za-z.]+(?:-[0-9A-Za-z]+)+"
_WORD = re.compile(r"[\w.-]*\w")
_VALUE_OWNER = re.compile(rf"(?<![\w.-])({_ID}):[A-Za-z]")
_SECTION_START = re.compile(r"^(?=#{1,5}[ \t])", re.MULTILINE)
_DEFINED = re.compile(rf"^ {{0,3}}:::+[ \t]*\w+[ \t]+({_ID})", re.MULTILINE)


@frozen
class Scope:
    """The named editions of one document, which by default is the main one. None is its latest."""

    document: str | None = None
    editions: tuple[str | None, ...] = (None,)
    # Whether the editions that those replace are needed too.
    history: bool = False
    # A data file, such as "calculators/overlap". Only it, and the sections that it needs, are read.
    data_file: str = ""

    def editions_of(self, document: Document, main: str) -> set[str]:
        """The ids to read. The latest is among them, since shared data files are checked in it."""
        if document.id != (self.document or main):
            return set()
        known = {edition.id: edition for edition in document.editions}
        needed = [document.latest.id, *filter(None, self.editions)]
        for name in needed:
            if edition := known.get(name):
                earlier = (edition.based_on, edition.replaces if self.history else "")
                needed += [other for other in earlier if other and other not in needed]
        return set(needed)


def data_files_for(data_file: str, root: Path) -> list[Path]:
    """Every version of the data file, and of the files beside it that it names."""
    folder, _, name = data_file.partition("/")
    candidates = [*root.glob(f"{folder}/*.yml"), *root.glob(f"regulation/*/*/{folder}/*.yml")]
    found = [path for path in candidates if path.stem == name]
    for path in found:
        words = {word.partition(".")[0] for word in words_in([path])}
        found += [other for other in candidates if other.stem in words and other not in found]
    return found


def words_in(paths: Iterable[Path]) -> set[str]:
    return {word for path in paths for word in _WORD.findall(path.read_text("utf-8", "replace"))}


def only_needed_sections(sources: list[str], words: set[str]) -> list[str]:
    """The sources with every section emptied and marked not held, but for those that are named.

    A section is named by its number or by a block's id, or when a kept one takes a value from it.
    Line numbers stay as they were.
    """
    files = [_SECTION_START.split(source) for source in sources]
    sections = [section for file in files for section in file]
    by_name: dict[str, list[str]] = {}
    for section in sections:
        for name in (*section.partition("\n")[0].split()[1:2], *_DEFINED.findall(section)):
            by_name.setdefault(name, []).append(section)
    kept = [section for word in words for section in by_name.get(word, ())]
    for section in kept:
        for owner in _VALUE_OWNER.findall(section):
            kept += [other for other in by_name.get(owner, ()) if other not in kept]
    whole = set(kept)
    return ["".join(s if s in whole else _emptied(s) for s in file) for file in files]


def _emptied(section: str) -> str:
    heading = section.partition("\n")[0].rstrip()
    if not heading.startswith("#"):
        return section
    marked = f"{heading[:-1]} not-held}}" if heading.endswith("}") else f"{heading} {{not-held}}"
    return marked + "\n" * section.count("\n")
