"""Looks up a value by its path: `[[document/[edition/]]block:]name[.row.column][.bound]`."""

from dataclasses import replace

from sodb.core.diagnostics import suggest
from sodb.core.frozen import frozen
from sodb.core.model.document import Block, Edition
from sodb.core.model.values import Quantity, Table, Value


class UndefinedValue(LookupError):
    """A path leads nowhere."""

    def __init__(self, message: str, hint: str) -> None:
        super().__init__(message)
        self.hint = hint


@frozen
class Found:
    """A value, and the block and edition that define it."""

    block: Block
    value: Value
    edition: Edition


def find_value(path: str, block: Block) -> Value:
    """The value in `block` that the part of `path` after its colon names."""
    name, *parts = path.rpartition(":")[2].split(".")
    if name not in block.values:
        hint = suggest(name, block.values) if block.values else "Define it in a values fence."
        raise UndefinedValue(f"undefined value '{path}'", hint)
    value = block.values[name]
    if isinstance(value, Table) and parts:
        value, parts = _cell(path, value, parts), parts[2:]
    if isinstance(value, Quantity) and parts:
        ends = {str(limit.bound): limit for limit in value.limits}
        if (end := ".".join(parts)) not in ends:
            raise UndefinedValue(f"'{path}' has no such bound", suggest(end, ends))
        value = Quantity((replace(ends[end], implied=False),), value.at)
    return value


def _cell(path: str, table: Table, parts: list[str]) -> Quantity:
    rows = {row.name: row for row in table.rows}
    if parts[0] not in rows:
        raise UndefinedValue(f"'{path}' names no row of the table", suggest(parts[0], rows))
    cells, column = rows[parts[0]].cells, parts[1] if len(parts) > 1 else ""
    if column not in cells:
        raise UndefinedValue(f"'{path}' names no column of the table", suggest(column, cells))
    content = cells[column].content
    if not isinstance(content, Quantity):
        raise UndefinedValue(f"'{path}' is not a figure", "Refer to a cell that has a number.")
    return content
