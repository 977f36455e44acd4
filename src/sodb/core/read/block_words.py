"""Reads the words after a block's id, as in `shall S for=i-signal exception_to=7.2-5`."""

from typing import Any

from sodb.core.diagnostics import Report, suggest
from sodb.core.model.document import FORCES, MARKS, NOTE_KINDS, BlockKind
from sodb.core.model.text import Location

# By kind of block, each word as it is written and the field of `Block` that it sets.
_LISTS = {
    "rule": {
        "for=": "objects",
        "not_for=": "not_for",
        "exception_to=": "exception_to",
        "follows=": "follows",
    },
    "note": {"on=": "on"},
}
_NAMES = {"rule": {"formula=": "formula"}}
_FLAGS = {"rule": ("exception", "superseded"), "note": ("minor",)}


def fields_from(words: list[str], kind: BlockKind, at: Location, report: Report) -> dict[str, Any]:
    """The fields of `Block` that the words set."""
    lists, flags = _LISTS.get(kind, {}), _FLAGS.get(kind, ())
    names = {"after=": "after", **_NAMES.get(kind, {})}
    fields: dict[str, Any] = {}
    bare = []
    for word in words:
        name, sign, value = word.partition("=")
        if field := lists.get(name + sign):
            items = (*fields.get(field, ()), *filter(None, value.split(",")))
            fields[field] = tuple(dict.fromkeys(items))
        elif field := names.get(name + sign):
            fields[field] = value
        elif word in flags:
            fields[word] = True
        else:
            bare.append(word)
    known = (*lists, *names, *flags)
    if kind == "rule":
        fields["force"] = _take_force(bare, at, report)
        marks = [word for word in bare if len(word) <= 2 or word.isupper()]
        fields["marks"] = tuple(dict.fromkeys(marks))
        bare = [word for word in bare if word not in marks]
    elif kind == "note":
        fields["note_kind"] = bare.pop(0) if bare and bare[0] in NOTE_KINDS else NOTE_KINDS[0]
        known = (*NOTE_KINDS, *known)
    for word in bare:
        _unknown("field", word, known, at, report)
    return fields


def read_marks(words: list[str], at: Location, report: Report) -> tuple[str, ...]:
    """For official text. The regulation's own marks are checked against its rulebook."""
    for word in words:
        if word not in MARKS:
            _unknown("mark", word, MARKS, at, report)
    return tuple(mark for mark in MARKS if mark in words)


def _take_force(words: list[str], at: Location, report: Report) -> str | None:
    """Removes the force from the front of `words`."""
    if words[:2] == ["shall", "not"]:
        words[:2] = ["shall not"]
    written = words.pop(0) if words else ""
    if written in FORCES:
        return written
    _unknown("force", written, FORCES, at, report)
    return None


def _unknown(what: str, word: str, known: tuple[str, ...], at: Location, report: Report) -> None:
    message = f"unknown {what} '{word}'" if word else f"the {what} is missing"
    report.error(f"unknown-{what}", at, message, suggest(word, known), word)
