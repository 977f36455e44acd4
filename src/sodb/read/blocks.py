"""Reads one `:::` block: its opening line, its text and its values."""

import re
from dataclasses import replace

from sodb.diagnostics import Fault, Report, suggest
from sodb.model.document import FORCES, MARKS, NOTE_KINDS, Block, BlockKind
from sodb.model.text import Location, Text
from sodb.model.values import BOUNDS, Quantity, Value
from sodb.read.outline import Piece
from sodb.read.quantities import check_name, read_figure, read_limits
from sodb.read.reader import Reader
from sodb.read.tables import TABLE_FIELDS, read_table
from sodb.read.yaml_tree import YamlNode, parse_yaml

_KINDS: dict[str, BlockKind] = {
    "rule": "rule",
    "background": "background",
    "note": "note",
    "text": "text",
    "removed": "text",
}
_ID = re.compile(r"[0-9A-Za-z.]+(?:-[0-9A-Za-z]+)+")


def read_block(piece: Piece, reader: Reader) -> Block:
    """A block that has no id in the source gets an empty one."""
    word, *words = piece.head.split()
    if word not in _KINDS:
        message = f"unknown kind of block '{word}'"
        raise Fault("unknown-block", piece.at, message, suggest(word, _KINDS), word)
    identifier = words.pop(0) if words and _ID.fullmatch(words[0]) else ""
    if not identifier and word != "background":
        hint = f"Give it an id that has never been used, such as 7.2-{'n' * (word == 'note')}12."
        raise Fault("missing-id", piece.at, f"the {word} has no id", hint)
    text = Text("", (), piece.at)
    if word == "removed":
        return Block(identifier, "text", text, piece.at, removed=True)
    after = next((w for w in words if w.startswith("after=")), "")
    words = [w for w in words if w != after]
    with reader.report.catching():
        if not piece.body:
            raise Fault("empty-block", piece.at, f"the {word} has no text", "Write its statement.")
        text = reader.prose(piece.body, piece.body_at)
    block = Block(identifier, _KINDS[word], text, piece.at, _values(piece, reader))
    block = replace(block, after=after.removeprefix("after="))
    if word == "rule":
        return _with_rule_words(block, words, reader.report)
    if word == "note":
        kind = words.pop(0) if words else NOTE_KINDS[0]
        if kind not in NOTE_KINDS:
            _unknown("field", kind, NOTE_KINDS, piece.at, reader.report)
        block = replace(block, note_kind=kind)
    for extra in words:
        message = f"unknown field '{extra}'"
        reader.report.error("unknown-field", piece.at, message, "Only rules take it.", extra)
    return block


def read_marks(words: list[str], at: Location, report: Report) -> tuple[str, ...]:
    for word in words:
        if word not in MARKS:
            _unknown("mark", word, MARKS, at, report)
    return tuple(mark for mark in MARKS if mark in words)


def _with_rule_words(block: Block, words: list[str], report: Report) -> Block:
    if words[:2] == ["shall", "not"]:
        words[:2] = ["shall not"]
    written = words.pop(0) if words else ""
    force = next((force for force in FORCES if force == written), None)
    if force is None:
        _unknown("force", written, FORCES, block.at, report)
    marks: list[str] = []
    objects: list[str] = []
    for word in words:
        if word.startswith("for="):
            objects += filter(None, word.removeprefix("for=").split(","))
        elif len(word) <= 2 or word.isupper():
            marks.append(word)
        elif word != "exception":
            _unknown("field", word, ("exception", "for=", *MARKS), block.at, report)
    return replace(
        block,
        force=force,
        marks=read_marks(marks, block.at, report),
        objects=tuple(dict.fromkeys(objects)),
        exception="exception" in words,
    )


def _unknown(what: str, word: str, known: tuple[str, ...], at: Location, report: Report) -> None:
    message = f"unknown {what} '{word}'" if word else f"the {what} is missing"
    report.error(f"unknown-{what}", at, message, suggest(word, known), word)


def _values(piece: Piece, reader: Reader) -> dict[str, Value]:
    values: dict[str, Value] = {}
    for source, at in piece.values:
        with reader.report.catching():
            for name, node in parse_yaml(source, at).mapping().items():
                with reader.report.catching():
                    if check_name(name, node) in values:
                        message = f"'{name}' is given twice"
                        raise Fault("duplicate-field", node.at, message, "Keep one.", name)
                    values[name] = _value(node, reader)
    return values


def _value(node: YamlNode, reader: Reader) -> Value:
    if isinstance(node.value, str):
        return Quantity((read_figure(node),), node.at)
    if node.mapping().keys() & TABLE_FIELDS:
        return read_table(node, reader)
    return read_limits(node, node.fields(reader.report, (), BOUNDS))
