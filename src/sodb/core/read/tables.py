"""Reads a table value."""

import re
from typing import Literal

from sodb.core import limits
from sodb.core.diagnostics import Fault, suggest
from sodb.core.model.text import Text
from sodb.core.model.values import BOUNDS, Cell, Column, Quantity, Row, Table
from sodb.core.read.quantities import FIGURE_PATH, check_name, read_figure, read_limits, read_unit
from sodb.core.read.reader import Reader
from sodb.core.read.yaml_tree import YamlNode, flag

_ROLES: dict[str, Literal["input", "output", "plain"]] = {
    "inputs": "input",
    "outputs": "output",
    "columns": "plain",
}
TABLE_FIELDS = ("caption", "rows", "notes", *_ROLES)
# In a numeric column this is a figure or a slip such as "1,5"; anything else is text.
_FIGURE_LIKE = re.compile(r"-?\d[\d.,:]*(?:\s?[^\s\d]{1,7})?")


def read_table(node: YamlNode, reader: Reader) -> Table:
    fields = node.fields(reader.report, ["rows"], TABLE_FIELDS)
    given = fields["notes"].mapping() if "notes" in fields else {}
    notes = {label: reader.words(text) for label, text in given.items()}
    columns = tuple(
        _column(check_name(name, spec), role, spec, notes, reader)
        for key, role in _ROLES.items()
        if key in fields
        for name, spec in fields[key].mapping().items()
    )
    if not columns or len({column.name for column in columns}) < len(columns):
        hint = "Give 'columns', or 'inputs' and 'outputs', each column with a name of its own."
        raise Fault("bad-table", node.at, "the columns are missing or named twice", hint)
    rows = []
    for name, row in _named_rows(fields["rows"]).items():
        with reader.report.catching():
            rows.append(_row(check_name(name, row), row, columns, notes, reader))
    caption = reader.words(fields["caption"]) if "caption" in fields else None
    return Table(caption, columns, tuple(rows), notes, node.at)


def _named_rows(node: YamlNode) -> dict[str, YamlNode]:
    if len(node.value) > limits.TABLE_ROWS:
        message = f"the table has more than {limits.TABLE_ROWS} rows"
        raise Fault("too-large", node.at, message, "Split it into several tables.")
    if isinstance(node.value, dict):
        return node.value
    return {str(number): row for number, row in enumerate(node.items(), 1)}


def _column(
    name: str,
    role: Literal["input", "output", "plain"],
    node: YamlNode,
    notes: dict[str, Text],
    reader: Reader,
) -> Column:
    fields = node.fields(reader.report, ["title"], ["unit", "bound", "group", "merge", "note"])
    return Column(
        name,
        role,
        reader.words(fields["title"]),
        unit=read_unit(fields["unit"]) if "unit" in fields else None,
        bound=fields["bound"].choice(BOUNDS) if "bound" in fields else "exact",
        group=reader.words(fields["group"]) if "group" in fields else None,
        merge=flag(fields, "merge"),
        notes=_note_labels(fields.get("note"), notes),
    )


def _row(
    name: str, node: YamlNode, columns: tuple[Column, ...], notes: dict[str, Text], reader: Reader
) -> Row:
    cells = node.items()
    if len(cells) != len(columns):
        message = f"the row has {len(cells)} cells, but the table has {len(columns)} columns"
        hint = 'Write "" for an empty cell, use a decimal point, and quote text with commas.'
        raise Fault("bad-table", node.at, message, hint)
    pairs = zip(columns, cells, strict=True)
    return Row(name, {c.name: _cell(cell, c, notes, reader) for c, cell in pairs}, node.at)


def _cell(node: YamlNode, column: Column, notes: dict[str, Text], reader: Reader) -> Cell:
    if isinstance(node.value, str):
        return _scalar_cell(node, column, (), reader)
    fields = node.fields(reader.report, (), ["value", "text", "upto", "note", *BOUNDS])
    labels = _note_labels(fields.pop("note", None), notes)
    if len(fields) > 1 and fields.keys() & {"value", "text", "upto"}:
        hint = "Give one of value, text and upto, or bounds."
        raise Fault("bad-table", node.at, "the cell has more than one content", hint)
    if not fields:
        return Cell(None, labels)
    if "text" in fields:
        return Cell(reader.words(fields["text"]) or None, labels)
    if "value" in fields:
        return _scalar_cell(fields["value"], column, labels, reader)
    if "upto" in fields:
        limit = read_figure(fields["upto"], "max", column.unit or "")
        return Cell(Quantity((limit,), node.at, step=True), labels)
    return Cell(read_limits(node, fields, column.unit or ""), labels)


def _scalar_cell(node: YamlNode, column: Column, labels: tuple[str, ...], reader: Reader) -> Cell:
    word = node.text().strip()
    if word in ("", "*"):
        return Cell(None, labels, any_case=word == "*")
    if FIGURE_PATH.fullmatch(word) or (column.unit is not None and _FIGURE_LIKE.fullmatch(word)):
        limit = read_figure(node, column.bound, column.unit or "")
        return Cell(Quantity((limit,), node.at), labels)
    return Cell(reader.words(node), labels)


def _note_labels(node: YamlNode | None, notes: dict[str, Text]) -> tuple[str, ...]:
    if node is None:
        return ()
    for label in node.texts():
        if label not in notes:
            message = f"the table has no note '{label}'"
            raise Fault("undefined-note", node.at, message, suggest(label, notes), label)
    return node.texts()
