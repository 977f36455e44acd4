"""Leaves out running headers and footers, logos and watermarks.

They may be lines, tables or pictures. Each is known by coming back in the same place, or by
standing in the margin with clear space between it and the text.
"""

import re
from collections import Counter, defaultdict
from itertools import zip_longest

from sodb.core.frozen import frozen
from sodb.official.importer.dates import DATE
from sodb.official.importer.formats.pdf.body import SENTENCE_END, Body, is_prose
from sodb.official.importer.formats.pdf.geometry import Box
from sodb.official.importer.formats.pdf.model import Grid, Page, Shape, Word
from sodb.official.importer.formats.pdf.pieces import Row, read_rows
from sodb.official.importer.layout import MEASURE, RUNNING
from sodb.official.importer.lines import Log
from sodb.official.importer.marks import WRITTEN
from sodb.official.importer.numbers import split_number

# In points from the edge: what no text is set in, and the most that a header takes.
_MARGIN, _ZONE = 62, 165
_FIGURE_CELLS = re.compile(r"\t[1-9][\d,]*\t[1-9][\d,]*(?:\t|$)")
_NOTE = re.compile(r"[\^*]|\d{1,3}\)?\s")
_PAGE_NUMBER = re.compile(r"(?i)\b(?:side|page)\s+\d+(?:\s*(?:af|of|/)\s*\d+)?(?:\t|$)|^\W*\d+\W*$")


@frozen(eq=False)
class _Item:
    """`outer` and `inner` are how far its two sides are from the page's nearest `edge`."""

    thing: Row | Grid | Shape
    page: Page
    edge: str
    outer: float
    inner: float
    text: str
    patterns: frozenset[str]


def drop_running(pages: dict[Page, list[Row]], body: Body, log: Log) -> None:
    edges = [_items(page, rows, edge) for page, rows in pages.items() for edge in ("top", "bottom")]
    places: dict[tuple[str, int], list[_Item]] = defaultdict(list)
    for item in (item for items in edges for item in items if item.outer < _ZONE):
        for distance in range(int(item.outer) - 2, int(item.outer) + 3):
            places[item.edge, distance].append(item)
    repeated = {item for items in places.values() for item in _repeated(items, len(pages))}
    text = _page_text(edges, body)
    running = [item for items in edges for item in _band(items, repeated, text, body)]
    known = {pattern for item in running for pattern in item.patterns}
    # A page that is turned has them in another place, or sideways.
    running += [
        item
        for items in edges
        for item in items[:3]
        if item.inner < _ZONE and item.text and item.patterns <= known and item not in text
    ]
    for item in dict.fromkeys(running):
        _drop(item.page, item.thing, item.text, log)
        if item not in repeated and _is_odd(item):
            log.doubt(item.page.place, f"'{item.text[:60]}' is taken for a header or footer")
    _doubt_repeated([item for item in dict.fromkeys(running) if item in repeated], body, log)
    _drop_worded(edges, set(running), body, log)
    _drop_side_numbers(pages, body, log)
    _drop_turned(pages, known, log)
    _drop_backgrounds(pages)


def _drop_worded(edges: list[list[_Item]], running: set[_Item], body: Body, log: Log) -> None:
    """Headers and footers that read as text, since they are sentences or state a measure.

    They are left out if their place shows what they are. Each is a doubt, also if it stays.
    """
    found = []
    for items in edges:
        lines, space = _outermost([i for i in items if i.text and i not in running], body)
        if lines and lines[0].outer < 1.3 * _MARGIN:
            text = " ".join(line.text for line in sorted(lines, key=lambda i: i.thing.box.top))
            found.append((lines, space, text, [item for item in items if item in running]))
    counts = Counter((lines[0].edge, round(lines[0].outer), text) for lines, _, text, _ in found)
    bands = {(item.edge, round(item.outer)) for item in running if item.text}
    # Where the text itself reaches into the margin, standing there says nothing.
    reached = Counter(edge for edge, outer, _ in counts if outer < _MARGIN - body.size / 2)
    said: set[str] = set()
    for lines, space, text, band in found:
        first, place = lines[0], (lines[0].edge, round(lines[0].outer))
        if len(lines) > 3 or _NOTE.match(text) or WRITTEN.search(text):
            continue
        in_margin = (first.outer + first.inner) / 2 < _MARGIN
        if counts[*place, text] >= max(2, 0.3 * len(edges)):
            goes = in_margin or any(first.outer - each.inner < 1.2 * body.size for each in band)
        elif in_margin and not band and text[0].isupper() and not split_number(text):
            if place not in bands and reached[first.edge] > 1:
                continue
            goes = place in bands or (first.edge == "bottom" and space > 10 * body.size)
        else:
            continue
        for line in lines if goes else ():
            _drop(line.page, line.thing, line.text, log)
        if text not in said:
            verdict = "is taken for" if goes else "is kept, but may be"
            log.doubt(first.page.place, f"'{text[:60]}' {verdict} a header or footer")
        said.add(text)


def _outermost(items: list[_Item], body: Body) -> tuple[list[_Item], float]:
    """The lines up to the first clear space, and how wide that is. A table gives none."""
    for count, (item, inside) in enumerate(zip_longest(items, items[1:]), 1):
        if not isinstance(item.thing, Row):
            break
        space = inside.outer - item.inner if inside else _ZONE
        if space > 1.1 * body.size:
            return items[:count], space
    return [], 0


def _drop_side_numbers(pages: dict[Page, list[Row]], body: Body, log: Log) -> None:
    """Figures in a side margin that count the pages."""
    found: dict[tuple[int, int], list[tuple[Page, Word]]] = defaultdict(list)
    for page in pages:
        left = min(_MARGIN, body.left or _MARGIN)
        for word in page.words:
            in_margin = word.box.right < left or word.box.left > page.box.right - left
            if in_margin and word.text.isdecimal() and len(word.text) < 5:
                found[round(word.base), int(word.text) - page.number].append((page, word))
    for numbers in found.values():
        for page, word in numbers if len(numbers) >= max(2, 0.6 * len(pages)) else ():
            page.take([word])
            log.repair(page.place, RUNNING, word.text)


def _is_odd(item: _Item) -> bool:
    """Whether a reader could take it for text: it is long, and has no date or page number."""
    return len(item.text.split()) > 4 and not _is_dated_or_paged(item)


def _is_dated_or_paged(item: _Item) -> bool:
    return bool(DATE.search(item.text) or _PAGE_NUMBER.search(item.text))


def _is_plain(item: _Item, body: Body) -> bool:
    """Whether it is a table, or a line in the text's own type, with nothing of a header's."""
    thing = item.thing
    set_as_text = isinstance(thing, Row) and body.is_set_as_text(thing.pieces[0])
    return (set_as_text or isinstance(thing, Grid)) and not _is_dated_or_paged(item)


def _page_text(edges: list[list[_Item]], body: Body) -> set[_Item]:
    """What is no header however often it comes back, as where other pages have their sentences."""
    text = {item for items in edges for item in items if _is_text(item, body)}
    starts: dict[tuple[str, int], list[float]] = defaultdict(list)
    for items in edges:
        if first := next((item for item in items if item in text), None):
            starts[first.edge, round(first.page.box.height)].append(first.outer)
    depths = {side: sorted(outers)[len(outers) // 10] for side, outers in starts.items()}
    for item, inside in (pair for items in edges for pair in zip_longest(items, items[1:])):
        depth = depths.get((item.edge, round(item.page.box.height)), _ZONE)
        leads_in = item.outer > _MARGIN and inside in text and inside.outer - item.inner < body.size
        among_text = (leads_in or item.outer > depth - 0.5 * body.size) and _is_plain(item, body)
        has_figures = MEASURE.search(item.text) or _FIGURE_CELLS.search(item.text)
        if among_text or (has_figures and not _is_dated_or_paged(item)):
            text.add(item)
    return text


def _doubt_repeated(running: list[_Item], body: Body, log: Log) -> None:
    """Once for each that is set like text, and stands far in or has figures that change."""
    twins: dict[frozenset[str], list[_Item]] = defaultdict(list)
    for item in running:
        twins[item.patterns] += [item] * _is_plain(item, body)
    for items in filter(None, twins.values()):
        figures = [[int(n) for n in re.findall(r"\d{1,9}", item.text)] for item in items]
        changes = any(
            len(set(own)) > 1
            and len({n - item.page.number for n, item in zip(own, items, strict=True)}) > 1
            for own in zip(*figures, strict=False)
        )
        if changes or items[0].outer > _MARGIN:
            message = f"'{items[0].text[:60]}' comes back, and is taken for a header or footer"
            log.doubt(items[0].page.place, message)


def _pattern(text: str, size: float) -> str:
    return f"{size:.0f} " + re.sub(r"\d+", "#", text)


def _items(page: Page, rows: list[Row], edge: str) -> list[_Item]:
    """What stands on the page, from this edge inwards."""
    items = []
    things: list[Row | Grid | Shape] = [*(r for r in rows if not r.turn), *page.grids, *page.shapes]
    for thing in things:
        box, height = thing.box, page.box.height
        outer = box.top if edge == "top" else height - box.bottom
        if outer > 2 * _ZONE:
            continue
        if isinstance(thing, Shape):
            text, patterns = "", {f"{thing.kind} {box.height:.0f} {box.width:.0f}"}
        elif isinstance(thing, Row):
            text, patterns = thing.text, {_pattern(p.text, p.size) for p in thing.pieces}
        else:
            cells = [read_rows(cell.words) for cell in thing.cells if cell.words]
            text = "\t".join(row.text for cell in cells for row in cell)
            patterns = {_pattern(row.text, row.size) for cell in cells for row in cell}
        items.append(_Item(thing, page, edge, outer, outer + box.height, text, frozenset(patterns)))
    return sorted(items, key=lambda item: item.outer)


def _repeated(items: list[_Item], pages: int) -> list[_Item]:
    """Those in one place that come back, if most of what stands there does."""
    counts = Counter(pattern for _, pattern in {(i.page, p) for i in items for p in i.patterns})
    again = [
        item
        for item in items
        if 2 * sum(counts[p] > 1 for p in item.patterns) >= len(item.patterns)
    ]
    texts = sum(bool(item.text) for item in items)
    if sum(bool(item.text) for item in again) < 0.6 * texts:
        return []
    common = len({item.page for item in again}) >= 0.3 * pages
    return [item for item in again if item.inner < (_ZONE if common else 1.3 * _MARGIN)]


def _is_text(item: _Item, body: Body) -> bool:
    """A heading or a sentence in the text's own type is never a header, even if it comes back."""
    row = item.thing
    if not isinstance(row, Row):
        return False
    if row.is_numbered and row.size >= body.size and not _PAGE_NUMBER.search(row.text):
        return item.inner > _MARGIN or row.size > body.size
    sentence = is_prose(row.pieces[0]) or SENTENCE_END.search(row.text)
    return bool(sentence) and body.is_set_as_text(row.pieces[0]) and item.inner > _MARGIN


def _is_in_a_sentence(item: _Item, body: Body) -> bool:
    row = item.thing
    if not isinstance(row, Row):
        return False
    goes_on = row.text[:1].islower() or is_prose(row.pieces[0])
    return bool(SENTENCE_END.search(row.text)) or (goes_on and body.is_set_as_text(row.pieces[0]))


def _band(items: list[_Item], repeated: set[_Item], text: set[_Item], body: Body) -> list[_Item]:
    """The outermost items, up to a clear space, that are no part of the page's own text."""
    band: list[_Item] = []
    reach, sure = 0.0, True
    for count, item in enumerate(items, 1):
        if item.inner > _ZONE and not item.text:
            continue  # A border round the page, or a drawing that reaches into the margin.
        numbered = bool(_PAGE_NUMBER.search(item.text)) and item.inner < 1.6 * _MARGIN
        in_margin = (item.outer + item.inner) / 2 < max(_MARGIN, reach)
        if item in text or not (item in repeated or in_margin or numbered):
            break
        if item not in repeated and not numbered and _is_in_a_sentence(item, body):
            break
        # What is the same on several pages may still open their text, well clear of the header.
        is_clear = item.outer > max(_MARGIN, reach + 1.5 * body.size)
        if is_clear and (band or not isinstance(item.thing, Row)):
            break
        reach, sure = max(reach, item.inner), sure and (item in repeated or not item.text)
        following = next((other for other in items[count:] if other.text), None)
        space = following.outer - reach if following else _ZONE
        if space > (0.3 if sure else 1.1) * body.size:
            band = [each for each in items[:count] if each.inner <= reach]
    return band


def _drop(page: Page, thing: Row | Grid | Shape, text: str, log: Log) -> None:
    if isinstance(thing, Row):
        page.take(thing.words)
    page.grids = [grid for grid in page.grids if grid is not thing]
    page.shapes = [shape for shape in page.shapes if shape is not thing]
    page.frames = [f for f in page.frames if not (f.box.holds(thing.box) and f.box.height < _ZONE)]
    if text:
        log.repair(page.place, RUNNING, text)
    elif isinstance(thing, Shape) and thing.kind == "picture":
        log.repair(page.place, "logo", "")


def _drop_turned(pages: dict[Page, list[Row]], known: set[str], log: Log) -> None:
    """Sideways text in a side margin, and large slanting text across the page."""
    for page, rows in pages.items():
        inner = Box(_MARGIN, 0, page.box.right - _MARGIN, page.box.bottom)
        for row in (row for row in rows if row.turn):
            is_header = all(_pattern(piece.text, piece.size) in known for piece in row.pieces)
            outside = not inner.holds(row.box)
            drawn = any(s.kind != "rule" and s.box.near(row.box, row.size) for s in page.shapes)
            if row.turn % 90 and row.size > 30:
                log.repair(page.place, "watermark", row.text)
                page.take(row.words)
            elif is_header or (outside and not drawn):
                _drop(page, row, row.text, log)


def _drop_backgrounds(pages: dict[Page, list[Row]]) -> None:
    """What is drawn in the same place on most pages, behind the text or in a side margin."""

    def place(shape: Shape) -> tuple[int, ...]:
        return tuple(round(edge) for edge in shape.box)

    counts = Counter(each for page in pages for each in {place(shape) for shape in page.shapes})
    behind = {
        place(shape)
        for page, rows in pages.items()
        for shape in page.shapes
        if counts[place(shape)] >= max(2, len(pages) / 2)
        and (
            not page.box.grown(-_MARGIN).holds(shape.box)
            or any(is_prose(row.pieces[0]) and shape.box.near(row.box, -1) for row in rows)
        )
    }
    for page in pages:
        page.shapes = [shape for shape in page.shapes if place(shape) not in behind]
