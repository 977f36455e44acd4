"""The figures of each row in our tables stand together in an official table too."""

from collections.abc import Iterator, Sequence
from itertools import chain, groupby, zip_longest

from sodb.core.model.values import Quantity, Row, Table
from sodb.official.audit.entries import Entry, figures_of
from sodb.official.audit.figures import Figure, is_among
from sodb.official.audit.findings import Finding
from sodb.official.audit.statements import Statement

Cell = tuple[Figure, ...]

_MOST_HEADING_ROWS = 3


def check_rows(number: str, entry: Entry, statements: Sequence[Statement]) -> Iterator[Finding]:
    rows = (statement for statement in statements if statement.cells)
    tables = [[row.cells for row in own] for _, own in groupby(rows, lambda row: row.paragraph.id)]
    groups = [group for table in tables for group in _read_together(table)]
    printed = list(chain.from_iterable(groups))
    for name, table in entry.block.values.items():
        for row in table.rows if isinstance(table, Table) else ():
            figures = [figure for figure in _as_printed(row) if is_among(figure, printed)]
            together = any(all(is_among(figure, group) for figure in figures) for group in groups)
            if figures and not together:
                message = f"no official row or column has {', '.join(map(str, figures))} together"
                detail = f"{name}.{row.name}"
                yield Finding("row-differs", number, entry.block.id, detail, row.at, message)


def _as_printed(row: Row) -> Iterator[Figure]:
    """The open lower end of a step is printed, if at all, as the step before."""
    for cell in row.cells.values():
        if isinstance(cell.content, Quantity):
            figures, is_open = figures_of(cell.content), cell.content.limits[0].bound == "above"
            yield from figures[-1:] if is_open else figures


def _read_together(table: list[tuple[Cell, ...]]) -> Iterator[list[Figure]]:
    """Each row, each column, and each cell with the headings of its row and column."""
    columns = list(zip_longest(*table, fillvalue=()))
    for cells in (*table, *columns):
        yield list(chain(*cells))
    for down, row in enumerate(table):
        for across, cell in enumerate(row):
            yield list(chain(cell, row[0], *columns[across][: min(down, _MOST_HEADING_ROWS)]))
