"""Tells a table's rules from a drawing's, and finds the table's cells.

Only rules make cells. Shading does not, since Word shades a cell and the text in it apart.
"""

from bisect import bisect
from itertools import pairwise, product

from sodb.official.importer.formats.pdf.geometry import Box, around, distinct
from sodb.official.importer.formats.pdf.model import Cell, Grid, Page, Shape, Word
from sodb.official.importer.formats.pdf.rules import REACH, Network
from sodb.official.importer.formats.shading import picks_out
from sodb.official.importer.lines import SHADED_CELL, SHADED_VALUE

# A row and a column in the finest grid that the rules give.
Place = tuple[int, int]

_MOST_PLACES = 10_000
# The share of its cells that have text, in a table with a border and in one without.
_FILLED, _FILLED_IF_OPEN = 0.25, 0.7
# In points: what is larger in a cell is a figure, and what is far larger makes the table a frame.
_SYMBOL, _SHEET = 24, 200
_BORDER = 8


def find_grids(page: Page, networks: list[Network]) -> None:
    """The smallest comes first, so that a table within a table gets its own words."""
    for network in sorted(networks, key=lambda each: each.box.width * each.box.height):
        box = network.box
        if any(grid.box.grown(_BORDER).contains(box) for grid in page.grids):
            continue  # The outer line of a double border.
        words = [word for word in page.words if box.holds(word.box)]
        drawn = [s for s in page.shapes if s.kind in ("drawing", "picture") and s.box.near(box, 0)]
        inside = [shape for shape in drawn if box.grown(REACH).contains(shape.box)]
        grid = _grid(page.number, network, words)
        # A picture or watermark may lie behind a table, but no line leads out of one.
        leads_out = any(
            s not in inside and not s.box.holds(box) for s in drawn if s.kind != "picture"
        )
        if (
            grid is None
            or _has_gaps(grid, network)
            or (leads_out and not _is_full(grid, _FILLED_IF_OPEN))
        ):
            page.shapes.append(Shape("drawing", box))
        elif len({cell.box.left for cell in grid.cells}) == 1 or _frames_a_sheet(inside):
            page.frames.append(grid)
        elif not _is_full(grid, _FILLED if _is_closed(network) else _FILLED_IF_OPEN):
            page.shapes.append(Shape("drawing", box))
        else:
            _take_table(page, grid, inside)


def _has_gaps(grid: Grid, network: Network) -> bool:
    """Boxes that lines join have an empty column between them, open above and below."""
    box = network.box
    for left, right in {cell.box[::2] for cell in grid.cells}:
        middle = (left + right) / 2
        ends = (Box(middle, y, middle, y) for y in (box.top, box.bottom))
        is_empty = not any(c.words for c in grid.cells if c.box.left < middle < c.box.right)
        if is_empty and _is_closed(network) and not any(_is_ruled(e, network.level) for e in ends):
            return True
    return False


def _frames_a_sheet(inside: list[Shape]) -> bool:
    if not inside:
        return False
    drawing = max((shape.box for shape in inside), key=lambda box: box.width + box.height)
    return drawing.width > _SHEET and len(inside) + drawing.height > _SYMBOL * 2


def _take_table(page: Page, grid: Grid, drawn: list[Shape]) -> None:
    box = grid.box.grown(REACH)
    if drawn:
        grid.doubts.append("something is drawn in the table, which only its crop shows in place")
    fills = [shape.box for shape in page.shapes if shape.kind == "fill"]
    empty = [c.box for c in grid.cells if not c.words and c.box.top > grid.box.top + REACH]
    if any(fill.holds(cell) and fill.width < cell.width * 1.5 for cell in empty for fill in fills):
        grid.doubts.append(SHADED_CELL)
    fills = [fill for fill in fills if box.contains(fill)]
    filled = [cell.box for cell in grid.cells if cell.words]
    if picks_out({(c.top, c.left): any(fill.holds(c) for fill in fills) for c in filled}):
        grid.doubts.append(SHADED_VALUE)
    if any(box.contains(other.box) for other in page.grids):
        grid.doubts.append("a table within this one is set after it")
    page.take(grid.words)
    page.grids.append(grid)
    page.frames = [frame for frame in page.frames if not box.contains(frame.box)]
    page.shapes = [
        shape
        for shape in page.shapes
        if not box.contains(shape.box)
        or (shape.kind == "picture" and min(shape.box.width, shape.box.height) > _SYMBOL)
    ]


def _is_full(grid: Grid, share: float) -> bool:
    """One row may be all that a page has of a table, so less is asked of it."""
    fewest = min(2, len({cell.box.top for cell in grid.cells}))
    return sum(bool(cell.words) for cell in grid.cells) >= max(fewest, share * len(grid.cells))


def _is_closed(network: Network) -> bool:
    box, heights = network.box, [rule.y for rule in network.level]
    return min(heights) - box.top < REACH > box.bottom - max(heights)


def _grid(page: int, network: Network, words: list[Word]) -> Grid | None:
    box = network.box
    xs = distinct([box.left, box.right, *(rule.x for rule in network.upright)], REACH)
    ys = distinct([box.top, box.bottom, *(rule.y for rule in network.level)], REACH)
    if min(len(xs), len(ys)) < 2 or len(xs) * len(ys) > _MOST_PLACES or _has_loose_ends(network):
        return None
    places = {
        (row, column): Cell(Box(left, top, right, bottom))
        for (row, (top, bottom)), (column, (left, right)) in product(
            enumerate(pairwise(ys)), enumerate(pairwise(xs))
        )
    }
    for word in words:
        row, column = bisect(ys, word.box.y, 1, len(ys) - 1), bisect(xs, word.box.x, 1, len(xs) - 1)
        places[row - 1, column - 1].words.append(word)
    grid = Grid(page, [])
    regions = _regions(places, network)
    ruled = {place for region in regions if len(region) == 1 for place in region}
    for region in regions:
        parts = [places[place] for place in sorted(region)]
        inside = sorted((word for part in parts for word in part.words), key=lambda w: w.order)
        rows, columns = ({place[side] for place in region} for side in (0, 1))
        if len(columns) == 1 < len(rows) and _are_in_their_rows(region, ruled, places):
            grid.cells += parts
            grid.doubts.append("the table has no rules between some cells; compare with the crop")
        elif len(region) == len(rows) * len(columns):
            grid.cells.append(Cell(around(part.box for part in parts), inside))
        else:
            grid.cells += parts
            grid.doubts += ["some of the table's borders are missing"] * bool(inside)
    return grid


def _are_in_their_rows(region: set[Place], ruled: set[Place], places: dict[Place, Cell]) -> bool:
    """Cells whose border is only hidden each start just level with a `ruled` cell beside them."""

    def is_level(place: Place) -> bool:
        own = places[place].words
        beside = (places[at] for at in ruled if at[0] == place[0] and places[at].words)
        return bool(own) and any(abs(cell.words[0].base - own[0].base) < 0.2 for cell in beside)

    return all(map(is_level, region))


def _has_loose_ends(network: Network) -> bool:
    """In a table each rule ends at another, or at the table's edge."""
    inner = network.box.grown(-REACH)
    ends = [(Box(x, r.y, x, r.y), network.upright) for r in network.level for x in r[::2]]
    ends += [(Box(r.x, y, r.x, y), network.level) for r in network.upright for y in r[1::2]]
    loose = sum(
        inner.holds(end) and not any(end.near(rule, REACH) for rule in crossing)
        for end, crossing in ends
    )
    return loose > len(ends) / 5


def _regions(places: dict[Place, Cell], network: Network) -> list[set[Place]]:
    """The sets of places that no rule parts."""
    regions = {place: {place} for place in places}
    for (row, column), cell in places.items():
        box, beside, below = cell.box, (row, column + 1), (row + 1, column)
        side, foot = (
            Box(box.right, box.y, box.right, box.y),
            Box(box.x, box.bottom, box.x, box.bottom),
        )
        neighbours = []
        if beside in places and not _is_ruled(side, network.upright):
            neighbours += [] if _stand_apart(cell, places[beside]) else [beside]
        if below in places and not _is_ruled(foot, network.level):
            neighbours.append(below)
        for other in neighbours:
            joined = regions[row, column] | regions[other]
            regions.update(dict.fromkeys(joined, joined))
    return [region for place, region in regions.items() if place == min(region)]


def _is_ruled(point: Box, rules: list[Box]) -> bool:
    return any(point.near(rule, REACH) for rule in rules)


def _stand_apart(cell: Cell, beside: Cell) -> bool:
    """Two cells whose border is only hidden: each has its own text, with a wide space between."""
    if not (cell.words and beside.words):
        return False
    end, start = max(w.box.right for w in cell.words), min(w.box.left for w in beside.words)
    return end < cell.box.right < start and start - end > cell.words[0].size
