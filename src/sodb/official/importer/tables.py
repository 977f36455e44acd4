"""Rebuilds a table from its rows, with the merged cells that plain text flattens."""

import re
from dataclasses import replace

from sodb.official.cells import JOINS_ABOVE, JOINS_LEFT
from sodb.official.importer.hints import Merges
from sodb.official.importer.lines import SourceLine
from sodb.official.importer.words import Mender

Grid = list[list[str]]
_MEASURE = re.compile(r"\d[\d,]* \w+(?:/\w)?\.?")


def read_table(lines: list[SourceLine], known: tuple[Merges, ...], mender: Mender) -> Grid:
    """The cells, with the heading row first. That row is empty if the table has none."""
    rows = [[mender.mend([replace(n, text=c)]) for c in n.text.split("\t")] for n in lines]
    width = max(column + 1 for row in rows for column, cell in enumerate(row) if cell or not column)
    grid = [(row + [""] * width)[:width] for row in rows]
    merges = next((m for m in known if m.size == (len(grid), width)), None)
    merged = any(cell in (JOINS_ABOVE, JOINS_LEFT) for row in grid for cell in row)
    # A PDF or DOCX shows itself which cells are merged.
    flattened = lines[0].role != "row" and not merged
    if merges and flattened and all(len(_filled(grid, *area)) <= 1 for area in merges.areas):
        for area in merges.areas:
            _merge(grid, *area)
        mender.log.repair(lines[0], "merged cells", "", "")
        merged = True
    if (
        lines[0].role != "row"
        and not merged
        and not all([*grid[0][1:], *(cell for row in grid[1:] for cell in row)])
    ):
        mender.log.doubt(lines[0], "the table has empty cells, which may be merged ones in print")
    headless = len(grid) == 1 or any(_MEASURE.fullmatch(cell) for cell in grid[0])
    return [[""] * width, *grid] if headless else grid


def _filled(grid: Grid, rows: range, columns: range) -> list[str]:
    return [grid[row][column] for row in rows for column in columns if grid[row][column]]


def _merge(grid: Grid, rows: range, columns: range) -> None:
    text = "".join(_filled(grid, rows, columns))
    for row in rows:
        grid[row][columns.start : columns.stop] = [JOINS_ABOVE] + [JOINS_LEFT] * (len(columns) - 1)
    grid[rows.start][columns.start] = text
