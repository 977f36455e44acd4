"""Merged cells, which Markdown tables lack: a cell with one of these signs joins a neighbour."""

from dataclasses import replace

from sodb.core.model.text import Element

JOINS_LEFT = "<"
JOINS_ABOVE = "^"


def as_text(cell: str) -> str:
    """A cell that shows one of the signs gains a word joiner, which is not seen."""
    return f"{cell}\u2060" if cell in (JOINS_LEFT, JOINS_ABOVE) else cell


def merge_cells(table: Element) -> Element:
    """The table as plain rows with spans. An empty heading row is left out."""
    rows = [_elements(row) for part in _elements(table) for row in _elements(part)]
    rows = [row for row in rows if any(cell.children for cell in row)]

    def run(cells: list[Element], sign: str) -> int:
        return next((n for n, cell in enumerate(cells) if cell.children != (sign,)), len(cells))

    merged = []
    covered: set[tuple[int, int]] = set()
    for y, row in enumerate(rows):
        cells = []
        for x, cell in enumerate(row):
            if (y, x) in covered:
                continue
            width = 1 + run(row[x + 1 :], JOINS_LEFT)
            height = 1 + run([below[x] for below in rows[y + 1 :]], JOINS_ABOVE)
            covered.update((y + down, x + on) for down in range(height) for on in range(width))
            spans = (("colspan", width), ("rowspan", height))
            cells.append(replace(cell, attributes=tuple((k, str(n)) for k, n in spans if n > 1)))
        merged.append(Element("tr", tuple(cells)))
    return Element("table", tuple(merged))


def _elements(parent: Element) -> list[Element]:
    return [child for child in parent.children if isinstance(child, Element)]
