"""Sets the cells of a Word table in their columns."""

from collections.abc import Callable, Iterator
from xml.etree.ElementTree import Element

from sodb.official.cells import JOINS_ABOVE, JOINS_LEFT
from sodb.official.importer.formats.word.styles import W, value

_MOST_COLUMNS = 100
_GOES_ON = ("", "continue")


def nearest(parent: Element, *names: str) -> Iterator[Element]:
    """The nearest descendants with these names: content controls wrap them."""
    for child in parent:
        if child.tag.removeprefix(W) in names:
            yield child
        elif not child.tag.endswith("Pr"):
            yield from nearest(child, *names)


def row_cells(row: Element, read: Callable[[Element], str]) -> list[str]:
    """A short row starts further in. `read` gives a cell's text."""
    cells = [""] * _count(row, "trPr/gridBefore", 0)
    for cell in nearest(row, "tc"):
        text = read(cell)
        if not text and cells and value(cell, "tcPr/hMerge") in _GOES_ON:
            text = JOINS_LEFT
        elif not text and value(cell, "tcPr/vMerge") in _GOES_ON:
            text = JOINS_ABOVE
        cells += [text, *[JOINS_LEFT] * (_count(cell, "tcPr/gridSpan", 1) - 1)]
    return cells


def without_idle_columns(rows: list[list[str]]) -> list[list[str]]:
    """Word's grid keeps columns in which no cell starts, after their borders have been moved."""
    width = max(map(len, rows), default=0)
    used = [n for n in range(width) if any(row[n] != JOINS_LEFT for row in rows if n < len(row))]
    return [[row[n] if n < len(row) else "" for n in used] for row in rows]


def _count(element: Element, path: str, default: int) -> int:
    return min(int(value(element, path) or default), _MOST_COLUMNS)
