"""A file to a `SignalList`. Every cell that cannot be read is reported in one go."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from string import ascii_uppercase
from typing import Any

from sodb.diagnostics import UsageError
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
        if row != headings and row.count("") < len(row) and str(row[0])[:2] != "# ":
            yield number, [*row, *[""] * (len(headings) - len(row))]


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
    numeric = [field for field in fields if field.is_numeric]
    required = [field for field in fields if field.column.name in _REQUIRED]
    mark = decimal_mark((f, cell) for f in numeric for cell in {row[f.place] for _, row in rows})
    known: dict[tuple[int, Cell], object] = {}
    for number, row in rows:
        values: dict[str, Any] = {}
        for field in fields:
            cell = row[field.place]
            if (key := (field.place, cell)) not in known:
                try:
                    known[key] = read_cell(field, cell, mark)
                except BadCell as fault:
                    faults.append(f"row {number}, {_column(field)}: '{str(cell)[:40]}' {fault}")
                    values[field.column.name] = None
                    continue
            if (value := known[key]) is not None:
                values[field.column.name] = value
        absent = [field for field in required if field.column.name not in values]
        if values and absent:
            faults += (f"row {number}, {_column(f)}: every signal needs this." for f in absent)
        elif values and not faults:
            yield Signal(number, **values)


def _column(field: Field) -> str:
    high, low = divmod(field.place, len(ascii_uppercase))
    letters = (ascii_uppercase[high - 1] if high else "") + ascii_uppercase[low]
    return f"column {letters} ({field.heading[:40]})"
