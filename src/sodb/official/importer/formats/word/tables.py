"""Sets the cells of a Word table in their columns."""

from collections.abc import Callable, Iterator
from itertools import pairwise
from xml.etree.ElementTree import Element

from sodb.official.cells import JOINS_ABOVE, JOINS_LEFT, as_text
from sodb.official.importer.formats.shading import picks_out
from sodb.official.importer.formats.word.revisions import words_in
from sodb.official.importer.formats.word.runs import NO_FILL
from sodb.official.importer.formats.word.styles import W, points, value
from sodb.official.importer.lines import SHADED_CELL, SHADED_VALUE, UNEVEN_LINES

_MOST_COLUMNS = 100
_GOES_ON = ("", "continue")
# In points: the least that a line of small type takes.
_LINE = 9


def nearest(parent: Element, *names: str) -> Iterator[Element]:
    """The nearest descendants with these names: content controls wrap them."""
    for child in parent:
        if child.tag.removeprefix(W) in names:
            yield child
        elif not child.tag.endswith("Pr"):
            yield from nearest(child, *names)


def row_cells(
    row: Element, is_below: bool, read: Callable[[Element], str], leave_out: Callable[[str], None]
) -> list[str]:
    """A short row starts further in. `read` gives a cell's text.

    A merged cell shows only the text of its first part. `leave_out` gets that of the others.
    """
    cells = [""] * _count(row, "trPr/gridBefore", 0)
    for cell in nearest(row, "tc"):
        text = as_text(read(cell))
        if not text and cells and value(cell, "tcPr/hMerge") in _GOES_ON:
            text = JOINS_LEFT
        elif value(cell, "tcPr/vMerge") in _GOES_ON and (is_below or not text):
            if text:
                leave_out(text)
            text = JOINS_ABOVE
        cells += [text, *[JOINS_LEFT] * (_count(cell, "tcPr/gridSpan", 1) - 1)]
    return cells


def without_idle_columns(rows: list[list[str]]) -> list[list[str]]:
    """Word's grid keeps columns in which no cell starts, after their borders have been moved."""
    width = max(map(len, rows), default=0)
    used = [n for n in range(width) if any(row[n] != JOINS_LEFT for row in rows if n < len(row))]
    return [[row[n] if n < len(row) else "" for n in used] for row in rows]


def table_doubts(rows: list[Element]) -> Iterator[str]:
    """What the cells show besides their text."""
    shaded: dict[tuple[float, float], bool] = {}
    for position, row in enumerate(rows):
        cells = list(nearest(row, "tc"))
        lines = [_filled_lines(cell) for cell in cells]
        skips = any(not above and below for own in lines for above, below in pairwise(own))
        if skips and sum(sum(own) > 1 for own in lines) > 1:
            yield UNEVEN_LINES
        is_fixed = value(row, "trPr/trHeight", "hRule") == "exact"
        column = _count(row, "trPr/gridBefore", 0)
        for cell, own in zip(cells, lines, strict=True):
            if any(own):
                shaded[position, column] = _is_shaded(cell)
            column += _count(cell, "tcPr/gridSpan", 1)
            is_free = any(value(cell, f"tcPr/{n}") is not None for n in ("vMerge", "textDirection"))
            height = points(value(row, "trPr/trHeight"), 20)
            if is_fixed and not is_free and _LINE * sum(own) > height:
                yield "a row's fixed height may hide some of its text on the page"
            slants = (value(cell, f"tcPr/tcBorders/{line}") for line in ("tl2br", "tr2bl"))
            if any(slant not in (None, "nil", "none") for slant in slants):
                yield "a cell has a slanting line, which the imported table does not show"
            is_barred = value(cell, "tcPr/tcBorders/bottom") not in (None, "nil", "none")
            if is_barred and any(words_in(each).strip().endswith("=") for each in cells):
                yield "the table may be a formula, with a cell's border as a fraction's line"
            is_own = position and value(cell, "tcPr/vMerge") not in _GOES_ON
            if is_own and not any(own) and _is_shaded(cell) and not all(map(_is_shaded, cells)):
                yield SHADED_CELL
    if picks_out(shaded):
        yield SHADED_VALUE


def _filled_lines(cell: Element) -> list[bool]:
    """Whether each line that is ended by hand has text."""
    lines: list[bool] = []
    for element in cell.iter():
        if element.tag in (f"{W}p", f"{W}br"):
            lines.append(False)
        elif lines and (element.tag == f"{W}sym" or (element.text or "").strip()):
            lines[-1] = True
    return lines


def _is_shaded(cell: Element) -> bool:
    patterned = value(cell, "tcPr/shd") not in (None, "", "nil", "clear")
    return patterned or value(cell, "tcPr/shd", "fill") not in NO_FILL


def _count(element: Element, path: str, default: int) -> int:
    return min(int(value(element, path) or default), _MOST_COLUMNS)
