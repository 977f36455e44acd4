"""Reads one `:::` block: its kind and id, its text and its values."""

import re

from sodb.core.diagnostics import Fault, suggest
from sodb.core.model.document import Block, BlockKind
from sodb.core.model.text import Text
from sodb.core.model.values import BOUNDS, Quantity, Value
from sodb.core.read.block_words import fields_from
from sodb.core.read.outline import Piece
from sodb.core.read.quantities import check_name, read_figure, read_limits
from sodb.core.read.reader import Reader
from sodb.core.read.tables import TABLE_FIELDS, read_table
from sodb.core.read.yaml_tree import YamlNode, parse_yaml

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
    kind, *words = piece.head.split()
    if kind not in _KINDS:
        message = f"unknown kind of block '{kind}'"
        raise Fault("unknown-block", piece.at, message, suggest(kind, _KINDS), kind)
    identifier = words.pop(0) if words and _ID.fullmatch(words[0]) else ""
    if not identifier and kind != "background":
        example = "7.2-n12" if kind == "note" else "7.2-12"
        hint = f"Give it an id that has never been used, such as {example}."
        raise Fault("missing-id", piece.at, f"the {kind} has no id", hint)
    if kind == "removed":
        return Block(identifier, "text", Text("", (), piece.at), piece.at, removed=True)
    text = _text(piece, kind, reader)
    values = _values(piece, reader)
    fields = fields_from(words, _KINDS[kind], piece.at, reader.report)
    return Block(identifier, _KINDS[kind], text, piece.at, values, **fields)


def _text(piece: Piece, kind: str, reader: Reader) -> Text:
    """Faulty text is reported and left empty, so that the block's id and values still count."""
    with reader.report.catching():
        if not (body := piece.body):
            raise Fault("empty-block", piece.at, f"the {kind} has no text", "Write its statement.")
        return reader.prose(body, piece.body_at)
    return Text("", (), piece.at)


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
