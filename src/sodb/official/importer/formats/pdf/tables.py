"""Writes out ruled tables, and joins the parts of one that runs over several pages."""

import re
from dataclasses import dataclass, field
from itertools import pairwise, product

from sodb.official.cells import JOINS_ABOVE, JOINS_LEFT, as_text
from sodb.official.importer.formats.pdf.body import SENTENCE_END
from sodb.official.importer.formats.pdf.formulas import is_set_as_formula
from sodb.official.importer.formats.pdf.geometry import distinct, nearest
from sodb.official.importer.formats.pdf.model import Cell, Grid, Page
from sodb.official.importer.formats.pdf.pieces import MARKER, read_rows
from sodb.official.importer.formats.pdf.rules import REACH
from sodb.official.importer.lines import BREAK, UNEVEN_LINES, WRAP, Log, SourceLine

# In points: the space that a cell's text keeps from its two borders together.
_PADDING = 11
# In points: the most that a page keeps free at its foot.
_DEEPEST_FOOT = 130
# A full line that a capital follows, or that parts two figures, may have been ended on purpose.
_UNSURE_WRAP = re.compile(rf"[^-\s]{WRAP}[A-ZÆØÅ][a-zæøå]|\d{WRAP}[,.]?\d")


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
    bottoms = {round(page.box.height): page.box.height - _DEEPEST_FOOT for page in pages}
    for page in pages:
        for grid in page.grids:
            _part_unruled_rows(grid)
        boxes = [*(word.box for word in page.words), *(grid.box for grid in page.grids)]
        lowest = max((box.bottom for box in boxes), default=0)
        bottoms[round(page.box.height)] = max(lowest, bottoms[round(page.box.height)])
    goes_on: dict[Grid, Grid] = {}
    doubts: dict[Grid, str] = {}
    for page, following in pairwise(pages):
        last, first = _at_edge(page, top=False), _at_edge(following, top=True)
        if not (last and first) or (last in page.frames and first in following.frames):
            continue
        room = bottoms[round(page.box.height)] - last.box.bottom
        before, after = Table([last, first]).rows
        repeats = _heading_rows(before, after) > 0
        # It may have been moved on whole, if its rows are to be kept together.
        pushed = room < first.box.height + 30
        pushed = pushed and _share_columns(last, first) and not _opens_a_table(before, after)
        if abs(last.box.width - first.box.width) < REACH and (pushed or repeats):
            goes_on[first] = last
            if room > first.box.height + 30:
                doubts[first] = "the table is joined to the one on the page before, but may be new"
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


def _share_columns(*grids: Grid) -> bool:
    """Whether the one with fewer columns has no border that the other lacks."""
    borders = [[cell.box.left - grid.box.left for cell in grid.cells] for grid in grids]
    together = distinct((x for own in borders for x in own), REACH)
    return len(together) == max(len(distinct(own, REACH)) for own in borders)


def _opens_a_table(before: list[list[str]], after: list[list[str]]) -> bool:
    """Whether a full row of words stands between rows of figures, as a new heading row would."""
    rows = [before[-1], *after[:2]]
    figures = [any(map(str.isdigit, "".join(row))) for row in rows]
    return figures == [True, False, True] and "" not in after[0][1:] and len(_filled(after[0])) > 1


def _part_unruled_rows(grid: Grid) -> None:
    """Lines that stand level in several cells are rows, if a cell skips one of them."""
    bands: dict[tuple[float, float], list[Cell]] = {}
    for cell in grid.cells:
        bands.setdefault(cell.box[1::2], []).append(cell)
    for (top, bottom), cells in bands.items():
        lines = [[row for row in read_rows(cell.words) if not row.turn] for cell in cells]
        lines = [own for own in lines if len(own) > 1]
        if len(lines) < 2:
            continue
        size = min(row.size for own in lines for row in own)
        bases = distinct((row.base for own in lines for row in own), 0.2 * size)
        skips = any(nearest(bases, own[-1].base) >= len(own) for own in lines)
        if not skips or any(below - above < 0.9 * size for above, below in pairwise(bases)):
            continue
        if any(WRAP in _cell_text(cell) for cell in cells):
            grid.doubts.append(UNEVEN_LINES)
            continue
        grid.doubts.append("the table has no rules between some rows; compare with the crop")
        edges = [top, *(base + 0.25 * size for base in bases[:-1]), bottom]
        grid.cells = [cell for cell in grid.cells if cell not in cells]
        for cell, (upper, lower) in product(cells, pairwise(edges)):
            words = [word for word in cell.words if upper <= word.box.y < lower]
            grid.cells.append(Cell(cell.box._replace(top=upper, bottom=lower), words))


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
            elif all(BREAK in cell or WRAP in cell for cell in _filled(rows[-1])):
                log.doubt(place, "the first row here may be part of the one on the page before")
            below = rest[0] if rest else first
            rows.append(
                [_continued(*column) for column in zip(rows[-1], first, below, strict=True)]
            )
        rows += rest
        log.repair(place, "table over a page end", "")
    if any(_UNSURE_WRAP.search(cell) for row in rows for cell in row):
        table.doubts.append("a full line in a cell is joined to the next, but may end on purpose")
    if any(is_set_as_formula(r) for g in table.parts for c in g.cells for r in read_rows(c.words)):
        table.doubts.append("a formula in the table is read from its layout; compare with the crop")
    return rows


def _heading_rows(rows: list[list[str]], part: list[list[str]]) -> int:
    """How many of the table's first rows open this part too. At least one row is left."""
    pairs = zip(rows, part[:-1], strict=False)
    same = [_filled(row) == _filled(again) and rows.count(row) == 1 for row, again in pairs]
    return same.index(False) if False in same else len(same)


def _filled(row: list[str]) -> list[str]:
    return [cell for cell in row if _is_text(cell)]


def _is_text(cell: str) -> bool:
    return cell not in ("", JOINS_LEFT, JOINS_ABOVE)


def _is_rest_of(above: list[str], row: list[str]) -> bool:
    """Cells that were done are empty, and the others go on from several lines of text."""
    pairs = [(first, rest) for first, rest in zip(above, row, strict=True) if _is_text(rest)]
    goes_on = all(_is_text(first) and len(first.split()) > 2 for first, _ in pairs)
    lower = [first for first, rest in pairs if rest[0].islower()]
    cut = any(WRAP in t and t[0].isupper() and not SENTENCE_END.search(t) for t in lower)
    return goes_on and bool(lower) and ("" in row or cut)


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
    return as_text(text.replace("\t", " "))
