"""Writes out ruled tables, and joins the parts of one that runs over several pages."""

from dataclasses import dataclass, field
from itertools import pairwise

from sodb.official.cells import JOINS_ABOVE, JOINS_LEFT
from sodb.official.importer.formats.pdf.formulas import is_set_as_formula
from sodb.official.importer.formats.pdf.geometry import distinct, nearest
from sodb.official.importer.formats.pdf.model import Cell, Grid, Page
from sodb.official.importer.formats.pdf.pieces import MARKER, read_rows
from sodb.official.importer.formats.pdf.rules import REACH
from sodb.official.importer.lines import BREAK, WRAP, Log, SourceLine

# In points: the space that a cell's text keeps from its two borders together.
_PADDING = 11


@dataclass(slots=True)
class Table:
    """`parts` has a grid for each page."""

    parts: list[Grid]
    doubts: list[str] = field(default_factory=list)

    @property
    def rows(self) -> list[list[list[str]]]:
        """Each part's cells, in the columns that all the parts have between them."""
        edges = [x - g.box.left for g in self.parts for cell in g.cells for x in cell.box[::2]]
        return [_cells(grid, distinct(edges, REACH)) for grid in self.parts]


def find_tables(pages: list[Page]) -> list[Table]:
    """A table goes on if it ends one page, and the next begins with one as wide."""
    bottoms: dict[int, float] = {}
    for page in pages:
        boxes = [*(word.box for word in page.words), *(grid.box for grid in page.grids)]
        lowest = max((box.bottom for box in boxes), default=0)
        bottoms[round(page.box.height)] = max(lowest, bottoms.get(round(page.box.height), 0))
    goes_on: dict[Grid, Grid] = {}
    doubts: dict[Grid, str] = {}
    for page, following in pairwise(pages):
        last, first = _at_edge(page, top=False), _at_edge(following, top=True)
        if not (last and first) or (last in page.frames and first in following.frames):
            continue
        room = bottoms[round(page.box.height)] - last.box.bottom
        repeats = _heading_rows(*Table([last, first]).rows) > 0
        # It may have been moved on whole, if its rows are to be kept together.
        pushed = room < first.box.height + 30
        if abs(last.box.width - first.box.width) < REACH and (pushed or repeats):
            goes_on[first] = last
            _make_table(page, last)
            _make_table(following, first)
        elif first in following.grids and last in page.grids:
            doubts[first] = "the table may go on from the page before, but is kept apart from it"
    tables: dict[Grid, Table] = {}
    for grid in (grid for page in pages for grid in page.grids):
        table = tables[grid] = tables[goes_on[grid]] if grid in goes_on else Table([])
        table.parts.append(grid)
        table.doubts += [*grid.doubts, *([doubts[grid]] if grid in doubts else [])]
    return [table for grid, table in tables.items() if grid is table.parts[0]]


def _at_edge(page: Page, top: bool) -> Grid | None:
    """The grid that has no text between it and the top, or the foot, of the page."""
    side = -1 if top else 1
    grid = max([*page.grids, *page.frames], key=lambda g: side * g.box.y, default=None)
    if grid is None:
        return None
    edge = grid.box.top if top else grid.box.bottom
    return None if any(side * (word.box.y - edge) > 0 for word in page.words) else grid


def _make_table(page: Page, grid: Grid) -> None:
    """A frame is a row with one cell, if it is part of a table."""
    if grid in page.frames:
        page.frames.remove(grid)
        page.grids.append(grid)
        page.take(grid.words)


def table_rows(table: Table, log: Log) -> list[list[str]]:
    """The cells. Heading rows stand once, and so does a row that a page end has parted."""
    rows, *later = table.rows
    for grid, part in zip(table.parts[1:], later, strict=True):
        place = SourceLine(0, "", grid.page)
        repeated = _heading_rows(rows, part)
        for row in part[:repeated]:
            log.repair(place, "repeated heading row", " ".join(filter(_is_text, row)))
        first, *rest = part[repeated:]
        if _is_rest_of(rows[-1], first):
            rows[-1] = [_joined(*pair) for pair in zip(rows[-1], first, strict=True)]
            log.doubt(place, "a table row seems to go on from the page before, and is joined")
        else:
            if any(above and not cell for above, cell in zip(rows[-1], first, strict=True)):
                log.doubt(place, "an empty cell here may be part of the one on the page before")
            below = rest[0] if rest else first
            rows.append(
                [_continued(*column) for column in zip(rows[-1], first, below, strict=True)]
            )
        rows += rest
        log.repair(place, "table over a page end", "")
    if any(is_set_as_formula(r) for g in table.parts for c in g.cells for r in read_rows(c.words)):
        table.doubts.append("a formula in the table is read from its layout; compare with the crop")
    return rows


def _heading_rows(rows: list[list[str]], part: list[list[str]]) -> int:
    """How many of the table's first rows open this part too. At least one row is left."""
    pairs = zip(rows, part[:-1], strict=False)
    same = [_filled(row) == _filled(again) for row, again in pairs]
    return same.index(False) if False in same else len(same)


def _filled(row: list[str]) -> list[str]:
    return [cell for cell in row if _is_text(cell)]


def _is_text(cell: str) -> bool:
    return cell not in ("", JOINS_LEFT, JOINS_ABOVE)


def _is_rest_of(above: list[str], row: list[str]) -> bool:
    """Cells that were done are empty, and the others go on from several lines of text."""
    pairs = [(first, rest) for first, rest in zip(above, row, strict=True) if _is_text(rest)]
    goes_on = all(_is_text(first) and len(first.split()) > 2 for first, _ in pairs)
    return goes_on and "" in row and any(rest[0].islower() for _, rest in pairs)


def _continued(above: str, cell: str, below: str) -> str:
    """An empty cell that opens a page is the rest of an empty corner, or of a merged cell."""
    return JOINS_ABOVE if not cell and (not above or JOINS_ABOVE in (above, below)) else cell


def _joined(first: str, rest: str) -> str:
    return f"{first}{WRAP}{rest}" if _is_text(rest) else first


def _cells(grid: Grid, columns: list[float]) -> list[list[str]]:
    left = grid.box.left
    heights = distinct((y for cell in grid.cells for y in cell.box[1::2]), REACH)
    rows = [[""] * (len(columns) - 1) for _ in heights[1:]]
    for cell in grid.cells:
        top, bottom = (nearest(heights, y) for y in cell.box[1::2])
        first, last = (nearest(columns, x - left) for x in cell.box[::2])
        for row in rows[top:bottom] if last > first else ():
            start = _cell_text(cell) if row is rows[top] else JOINS_ABOVE
            row[first:last] = [start] + [JOINS_LEFT] * (last - first - 1)
    return rows


def _cell_text(cell: Cell) -> str:
    """A line that had room for the next word was ended on purpose."""
    rows = read_rows(cell.words)
    text = rows[0].text if rows else ""
    for above, row in pairwise(rows):
        room = cell.box.height if above.turn % 180 else cell.box.width
        needed = above.pieces[-1].end - above.pieces[0].start + row.first_width + _PADDING
        is_item = len(row.words) > 1 and MARKER.fullmatch(row.words[0].text)
        figures = above.text[0].isdigit() and row.text[0].isdigit() and len(above.words) < 3
        wraps = above.text.endswith("-") or (needed > room and not is_item and not figures)
        if row.is_raised_from(above):
            text += f"^{{{row.text}}}"
        else:
            text += (WRAP if wraps else BREAK) + row.text
    return text.replace("\t", " ")
