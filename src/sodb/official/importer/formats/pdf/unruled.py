"""Finds tables that have no rules between their columns, from how their text lines up."""

from sodb.official.cells import JOINS_LEFT
from sodb.official.importer.formats.pdf.body import Body, is_prose
from sodb.official.importer.formats.pdf.formulas import is_set_as_formula
from sodb.official.importer.formats.pdf.pieces import Piece, Row
from sodb.official.importer.lines import WRAP

Span = tuple[float, float]


def in_columns(rows: list[Row], start: int, body: Body) -> list[Row]:
    """The rows from `start` on that may be those of a table."""
    end = start
    while end < len(rows) and _is_row(rows[end], rows[start:end], body):
        end += 1
    return rows[start:end]


def is_table(rows: list[Row]) -> bool:
    return sum(len(row.pieces) > 1 for row in rows) > 1


def without_heading(rows: list[Row], earlier: list[Row]) -> list[Row]:
    """A table's rows on a new page, without those that repeat its first."""
    repeated = 0
    while repeated < min(len(rows), len(earlier)) and rows[repeated].text == earlier[repeated].text:
        repeated += 1
    return rows[repeated:]


def _is_row(row: Row, above: list[Row], body: Body) -> bool:
    if row.is_numbered or row.size > body.size + 1 or is_set_as_formula(row):
        return False
    if not above:
        return len(row.pieces) > 1
    step = row.base - above[-1].base
    if len(row.pieces) > 1:
        return step < 3.2 * row.size
    # A cell's next line, or a row with one cell, starts where a later column does.
    starts = [piece.start for each in above for piece in each.pieces[1:]]
    aligned = any(abs(row.pieces[0].start - start) < 1.5 for start in starts)
    second = min(starts)
    wraps = row.box.right < second and row.text[0].islower() and step < 1.1 * body.leading(row.size)
    return (aligned or wraps) and step < 2.2 * row.size


def unruled_cells(rows: list[Row], body: Body) -> list[list[str]]:
    """Each piece in the column that it stands in, so that an empty cell moves nothing."""
    columns = _columns(rows)
    cells: list[list[str]] = []
    for position, row in enumerate(rows):
        own = [""] * len(columns)
        for piece in row.pieces:
            first, *covered = _covered(piece, columns)
            own[first] = f"{own[first]} {piece.text}".strip()
            own[first + 1 : first + 1 + len(covered)] = [JOINS_LEFT] * len(covered)
        if position and _goes_on(rows[position - 1], row, own, body):
            cells[-1] = [WRAP.join(filter(None, pair)) for pair in zip(cells[-1], own, strict=True)]
        else:
            cells.append(own)
    return cells


def _goes_on(above: Row, row: Row, cells: list[str], body: Body) -> bool:
    close = 0 < row.base - above.base < 1.1 * body.leading(row.size)
    wrapped = len(row.pieces) == 1 and is_prose(above.pieces[-1])
    lower = all(cell[0].islower() for cell in cells if cell)
    return close and "" in cells and JOINS_LEFT not in cells and (lower or wrapped)


def _columns(rows: list[Row]) -> list[Span]:
    """The rows with most cells set the columns. Others widen them, or add one in a free space."""
    columns: list[Span] = []
    for row in sorted(rows, key=lambda row: -len(row.pieces)):
        for piece in row.pieces:
            met = [span for span in columns if span[0] < piece.end and piece.start < span[1]]
            if len(met) < 2:
                columns = [span for span in columns if span not in met]
                edges = [piece.start, piece.end, *(edge for span in met for edge in span)]
                columns.append((min(edges), max(edges)))
    return sorted(columns)


def _covered(piece: Piece, columns: list[Span]) -> list[int]:
    met = [n for n, (start, end) in enumerate(columns) if start < piece.end and piece.start < end]
    return met or [min(range(len(columns)), key=lambda n: abs(columns[n][0] - piece.start))]
