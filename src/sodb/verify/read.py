"""A file to a `SignalList`. Every cell that cannot be read is reported in one go."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from string import ascii_uppercase
from typing import Any

from sodb.core.diagnostics import UsageError
from sodb.verify.cells import BLANK, BadCell, Cell, Field, decimal_mark, read_cell
from sodb.verify.columns import column_of
from sodb.verify.grids import Grid, read_grid
from sodb.verify.model import Signal, SignalList

_FAULTS_SHOWN = 25
_REQUIRED = ("name", "type")

Rows = list[tuple[int, Sequence[Cell]]]


def read_signals(path: Path, sheet: str | None = None) -> SignalList:
    """Raises `UsageError`, which names each bad cell by row and column."""
    grid = read_grid(path, sheet)
    headings = [str(cell) for cell in grid.rows[grid.header]]
    fields, rows = _fields(path, headings), list(_data_rows(grid))
    if rows and (units := _units_row(fields, rows[0][1])):
        fields, rows = units, rows[1:]
    faults = [*_heading_faults(fields, grid.header + 1), *_overlong_rows(grid, rows)]
    signals = () if faults else tuple(_signals(fields, rows, faults))
    if faults:
        more = len(faults) - _FAULTS_SHOWN
        lines = [*faults[:_FAULTS_SHOWN], *([f"and {more} more."] if more > 0 else [])]
        place = f"{path}, sheet '{grid.sheet}'," if grid.sheet else path
        raise UsageError("\n  ".join([f"{place} cannot be read, so nothing is checked:", *lines]))
    if not signals:
        raise UsageError(f"{path} has no signals below the headings in row {grid.header + 1}.")
    used = {field.place for field in fields}
    ignored = (heading for place, heading in enumerate(headings) if heading and place not in used)
    return SignalList(path.name, signals, grid.sheet, tuple(ignored))


def _fields(path: Path, headings: list[str]) -> list[Field]:
    fields: dict[str, Field] = {}
    for place, heading in enumerate(headings):
        column, unit = column_of(heading)
        if column:
            field = Field(column, place, heading, unit)
            if (first := fields.setdefault(column.name, field)) is not field:
                raise UsageError(
                    f"{path}: {_column(first)} and {_column(field)} are both {column.danish}. "
                    "Rename or remove one of them."
                )
    return list(fields.values())


def _data_rows(grid: Grid) -> Iterator[tuple[int, Sequence[Cell]]]:
    """With the numbers that a spreadsheet shows. Comments and repeated headings are left out."""
    headings = grid.rows[grid.header]
    for number, row in enumerate(grid.rows[grid.header + 1 :], grid.header + 2):
        if any(row) and row != headings and str(row[0])[:2] != "# ":
            short = len(headings) - len(row)
            yield number, [*row, *[""] * short] if short > 0 else row


def _units_row(fields: list[Field], row: Sequence[Cell]) -> list[Field] | None:
    """The fields with their units, if this row only gives those."""
    cells = [str(row[field.place]) for field in fields]
    named = any(c for field, c in zip(fields, cells, strict=True) if field.column.name in _REQUIRED)
    if named or any(character.isdigit() for cell in cells for character in cell):
        return None
    return [
        replace(field, unit=field.unit if cell in BLANK else cell)
        for field, cell in zip(fields, cells, strict=True)
    ]


def _heading_faults(fields: list[Field], row: int) -> Iterator[str]:
    for field in fields:
        try:
            if field.is_numeric:
                field.factor("")
        except BadCell as fault:
            yield f"row {row}, {_column(field)}: the heading {fault}"


def _overlong_rows(grid: Grid, rows: Rows) -> Iterator[str]:
    """An unquoted delimiter within a value would shift the cells after it."""
    width = len(grid.rows[grid.header])
    for number, row in rows if grid.delimiter else ():
        if len(row) > width and (grid.delimiter == "," or any(row[width:])):
            yield (
                f"row {number} has {len(row)} cells, but there are {width} headings. "
                f"Put quotation marks around a value with {grid.delimiter!r} in it."
            )


def _signals(fields: list[Field], rows: Rows, faults: list[str]) -> Iterator[Signal]:
    """Column by column, so that each distinct cell is read once."""
    columns = [[row[field.place] for _, row in rows] for field in fields]
    distinct = [(field, set(cells)) for field, cells in zip(fields, columns, strict=True)]
    mark = decimal_mark((f, cell) for f, cells in distinct if f.is_numeric for cell in cells)
    meanings = [{cell: _meaning(field, cell, mark) for cell in cells} for field, cells in distinct]
    any_bad = any(isinstance(v, BadCell) for meaning in meanings for v in meaning.values())
    read = (map(meaning.get, cells) for meaning, cells in zip(meanings, columns, strict=True))
    names = [field.column.name for field in fields]
    for (number, row), values in zip(rows, zip(*read, strict=True), strict=True):
        named: dict[str, Any] = dict(zip(names, values, strict=True))
        if any_bad or named["name"] is None or named["type"] is None:
            faults += _row_faults(fields, number, row, values)
        else:
            yield Signal(number, **named)


def _meaning(field: Field, cell: Cell, mark: str) -> object:
    try:
        return read_cell(field, cell, mark)
    except BadCell as fault:
        return fault


def _row_faults(
    fields: list[Field], number: int, row: Sequence[Cell], values: Sequence[object]
) -> Iterator[str]:
    is_empty = all(value is None for value in values)
    for field, value in zip(fields, values, strict=True):
        if isinstance(value, BadCell):
            yield f"row {number}, {_column(field)}: '{str(row[field.place])[:40]}' {value}"
        elif value is None and field.column.name in _REQUIRED and not is_empty:
            yield f"row {number}, {_column(field)}: every signal needs this."


def _column(field: Field) -> str:
    high, low = divmod(field.place, len(ascii_uppercase))
    letters = (ascii_uppercase[high - 1] if high else "") + ascii_uppercase[low]
    return f"column {letters} ({field.heading[:40]})"
