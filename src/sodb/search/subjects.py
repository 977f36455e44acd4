"""Reads a document's subject index: what a reader goes to each section to find."""

import re
from typing import NamedTuple

from sodb.core.diagnostics import UsageError
from sodb.core.model.document import PLAN_NUMBER
from sodb.core.model.text import LANGUAGES, Lang
from sodb.render.sources import Sources

FOLDER = "data/search-subjects"
_HEADING = re.compile(rf"(#+) +(?:({PLAN_NUMBER})|\S+) +(.+)")


class Place(NamedTuple):
    """The Danish `titles` from a section's chapter down to itself. A plan may share a section's."""

    titles: tuple[str, ...]
    is_plan: bool


def read_subjects(sources: Sources, document: str, lang: Lang) -> dict[Place, list[str]]:
    """The entries in one language, under every heading of the file. Without a file there are none.

    Numbers are passed over, so that entries follow a renumbered section and never reach the one
    that takes its number.
    """
    path = sources / f"{FOLDER}/{document}.txt"
    if not path.is_file():
        return {}
    try:
        lines = path.read_text("utf-8-sig").splitlines()
    except UnicodeDecodeError as error:
        raise UsageError(f"{path}: {error}") from error
    subjects: dict[Place, list[str]] = {}
    above: dict[int, str] = {}
    place = None
    for number, line in enumerate(map(str.strip, lines), 1):
        label, _, entries = line.partition(":")
        if label in LANGUAGES and place:
            if label == lang:
                subjects[place] += filter(None, map(str.strip, entries.split(";")))
        elif heading := _HEADING.fullmatch(line):
            depth = len(heading[1])
            above = {level: title for level, title in above.items() if level < depth}
            above[depth] = heading[3]
            place = Place(tuple(above.values()), is_plan=bool(heading[2]))
            subjects.setdefault(place, [])
        elif line and not line.startswith("//"):
            expected = "a heading such as '## 1.2 Title', or 'da: one; another' under a heading"
            raise UsageError(f"{path}:{number}: expected {expected}.")
    return subjects
