"""Gathers what is drawn into figures, and takes their labels out of the text."""

import re
from dataclasses import dataclass, field
from itertools import pairwise

from sodb.official.importer.formats.pdf.body import SENTENCE_END, Body, is_prose
from sodb.official.importer.formats.pdf.geometry import Box, around
from sodb.official.importer.formats.pdf.model import Page, Shape
from sodb.official.importer.formats.pdf.pieces import MARKER, Piece, Row, read_rows
from sodb.official.importer.marks import WRITTEN

# In points: how far apart a drawing's parts may be, and how far from it a label.
_APART, _LABEL_ABOVE, _LABEL_BESIDE = 45, 16, 50
# In points: what is smaller is a bullet or a speck.
_SMALLEST = 8
_CROWD = 300
_CAPTION = re.compile(r"(?:fig(?:ur)?|tabel|skema|tegning)\b\.? ?\d", re.IGNORECASE)


@dataclass(slots=True, eq=False)
class Figure:
    """`drawn` is false for one that is only a picture. An `inline` one is a sign in a line."""

    box: Box
    drawn: bool
    labels: list[Piece] = field(default_factory=list)
    inline: bool = False


def find_figures(page: Page, body: Body) -> list[Figure]:
    if not page.shapes:
        return []
    rows = read_rows(page.words)
    text = _running_text(rows, body)
    barriers = [*(piece.box for piece in text), *(grid.box for grid in page.grids)]
    figures = _touching(_parts(page, rows, barriers))
    prose = [piece for row in rows for piece in row.pieces if is_prose(piece)]
    sentences = text + [piece for piece in prose if piece.size in body.sizes]
    for figure in figures:
        lines = [piece for piece in sentences if piece.box.down(figure.box) < -0.5 * piece.size]
        low = figure.box.height < 2.2 * body.size
        figure.inline = low and any(p.box.across(figure.box) < 1.2 * p.size for p in lines)
        figure.inline |= _is_small_sign(figure, rows)
    signs = [
        f for f in figures if f.inline and (f.box.width > _SMALLEST or _is_small_sign(f, rows))
    ]
    loose = [shape.box for shape in page.shapes if shape.kind in ("rule", "fill")]
    loose += [frame.box for frame in page.frames]
    figures = _gathered([figure for figure in figures if not figure.inline], loose, barriers)
    figures = [figure for figure in figures if max(figure.box.width, figure.box.height) > _SMALLEST]
    text += _beyond_figures(rows, text, figures)
    free = [piece for row in rows for piece in row.pieces if piece not in text]
    for figure in figures:
        figure.labels = _labels(figure, free, body)
        figure.box = around([figure.box, *(label.box for label in figure.labels)])
        free = [piece for piece in free if piece not in figure.labels]
    figures = [figure for figure in figures if not _is_ornament(figure, text)]
    figures = [figure for figure in figures if not _is_text_box(figure, page)]
    page.take([word for figure in figures for label in figure.labels for word in label.words])
    for figure in figures:
        page.shapes = [shape for shape in page.shapes if not figure.box.contains(shape.box)]
    return figures + signs


def _beyond_figures(rows: list[Row], text: list[Piece], figures: list[Figure]) -> list[Piece]:
    """The rest of each line that flows on both sides of a figure."""
    return [
        piece
        for row in rows
        for first in row.pieces[:1]
        for piece in row.pieces[1:]
        if first in text
        and piece.size == first.size
        and abs(piece.base - first.base) < 0.2
        and not any(figure.box.holds(piece.box) for figure in figures)
    ]


def _is_small_sign(figure: Figure, rows: list[Row]) -> bool:
    """A picture as small as a bullet is no bullet, if it follows a word."""
    box = figure.box
    if figure.drawn or not 3 < max(box.width, box.height) <= _SMALLEST:
        return False
    level = (word for row in rows if row.box.down(box) < 0 for word in row.words)
    return any(-1 < box.left - word.box.right < 1.5 * word.size for word in level)


def _parts(page: Page, rows: list[Row], barriers: list[Box]) -> list[Figure]:
    """What is surely a figure or a part of one."""
    parts = [Figure(s.box, s.kind != "picture") for s in page.shapes if _is_figure(s, page)]
    for frame in (frame.box for frame in page.frames if frame.box.height < page.box.height / 2):
        held = [part for part in parts if part.drawn and frame.contains(part.box)]
        parts += [Figure(frame, True)] if held and sum(map(frame.holds, barriers)) < 3 else []
    # Level lines alone are a drawing, unless they part paragraphs or the rows of a table.
    lines = [s.box for s in page.shapes if s.kind == "rule" and s.box.width > _APART]
    columns = [row.box for row in rows if len(row.pieces) > 1 and not row.is_numbered]
    for pair in pairwise(sorted(lines, key=lambda line: line.y)):
        both = around(pair)
        parted = any(map(both.holds, barriers)) or any(both.near(row, 30) for row in columns)
        if _SMALLEST < both.height < _APART and pair[0].across(pair[1]) < 0 and not parted:
            parts.append(Figure(both, True))
    return parts


def _is_figure(shape: Shape, page: Page) -> bool:
    """A fill is shading if there is text on it, or on a fill beside it."""
    if shape.kind != "fill":
        return shape.kind != "rule"
    touching = [s.box for s in page.shapes[:200] if s.kind == "fill" and s.box.near(shape.box, 2)]
    area = around([shape.box, *touching])
    return not any(area.holds(word.box) for word in page.words)


def _is_ornament(figure: Figure, text: list[Piece]) -> bool:
    """A border or background that holds paragraphs, and nothing of its own."""
    held = sum(piece.box.width * piece.size for piece in text if figure.box.holds(piece.box))
    return figure.drawn and not figure.labels and held > 0.25 * figure.box.width * figure.box.height


def _is_text_box(figure: Figure, page: Page) -> bool:
    """One outline of any shape, with nothing in it but sentences."""
    if not (figure.drawn and figure.labels):
        return False
    shapes = [shape for shape in page.shapes if shape.box.near(figure.box, 0)]
    is_outline = all(s.kind == "drawing" and s.box.grown(3).contains(figure.box) for s in shapes)
    one_text = all(
        a.box.down(b.box) < a.size and a.base < b.base for a, b in pairwise(figure.labels)
    )
    words = sum(len(label.words) for label in figure.labels)
    fewest = 4 if SENTENCE_END.search(figure.labels[-1].text) else 7
    return 0 < len(shapes) <= 2 and is_outline and one_text and words >= fewest


def _running_text(rows: list[Row], body: Body) -> list[Piece]:
    """What no figure may take: headings, captions, and lines that are set as paragraphs."""
    text: list[Piece] = []
    for row in rows:
        if row.is_numbered and (row.bold or row.size > body.size) and not row.turn:
            text += row.pieces
            continue
        for piece in row.pieces:
            above = text[-1] if text else None
            wrapped = above and is_prose(above) and piece.size == above.size
            goes_on = (
                above and wrapped and 0 < piece.base - above.base < 1.1 * body.leading(piece.size)
            )
            is_item = len(piece.words) > 1 and MARKER.fullmatch(piece.words[0].text)
            alone = len(row.pieces) == 1 and len(piece.words) > 1
            sentence = is_prose(piece) or SENTENCE_END.search(piece.text) or goes_on or alone
            if (
                (body.is_set_as_text(piece) and sentence)
                or (piece.size in body.sizes and is_item and len(row.pieces) == 1)
                or _CAPTION.match(piece.text)
                or WRITTEN.search(piece.text)
            ):
                text.append(piece)
    return text


def _touching(figures: list[Figure]) -> list[Figure]:
    """On a crowded page, what is close counts as touching, which keeps the parts few."""
    reach = 1 if len(figures) < _CROWD else _LABEL_ABOVE
    merged: list[Figure] = []
    for figure in figures:
        while other := next((m for m in reversed(merged) if m.box.near(figure.box, reach)), None):
            merged.remove(other)
            figure = Figure(around([figure.box, other.box]), figure.drawn or other.drawn)
        merged.append(figure)
    return merged


def _gathered(figures: list[Figure], loose: list[Box], barriers: list[Box]) -> list[Figure]:
    """Parts that lie close are one drawing, unless that would take in text between them."""

    def belongs(box: Box, part: Box) -> bool:
        if box.down(part) > _APART or (box.down(part) > 0 and box.across(part) > 3 * _APART):
            return False
        both = around([box, part])
        return not any(both.holds(b) and not box.holds(b) for b in barriers)

    done: list[Figure] = []
    waiting = sorted(figures, key=lambda figure: (figure.drawn, figure.box.width))
    while waiting:
        figure, before = waiting.pop(), None
        while figure.drawn and figure.box != before:
            before = figure.box
            for other in [*waiting, *done]:
                close = other.drawn or other.box.near(figure.box, _LABEL_ABOVE)
                if close and belongs(figure.box, other.box):
                    (waiting if other in waiting else done).remove(other)
                    figure.box = around([figure.box, other.box])
            for part in loose:
                if not figure.box.contains(part) and belongs(figure.box, part):
                    figure.box = around([figure.box, part])
        done.append(figure)
    return done


def _labels(figure: Figure, free: list[Piece], body: Body) -> list[Piece]:
    """All text on the figure, and the few words that stand close by a drawing."""
    labels = [piece for piece in free if figure.box.holds(piece.box)]
    short = [
        piece
        for piece in free
        if not (is_prose(piece) or body.is_set_as_text(piece) or piece.words[0].math)
        and not (
            SENTENCE_END.search(piece.text) and (piece.size in body.sizes or len(piece.words) > 3)
        )
        and not _ends_a_paragraph(piece, free)
    ]
    for piece in short if figure.drawn else ():
        reach = _LABEL_ABOVE * (1 if piece.size in body.sizes else 2)
        close = piece.box.down(figure.box) < reach
        if close and piece.box.across(figure.box) < _LABEL_BESIDE and piece not in labels:
            labels.append(piece)
    for piece in short:  # A label's further lines.
        if piece not in labels and any(piece.box.near(each.box, 3) for each in labels):
            labels.append(piece)
    return sorted(labels, key=lambda piece: (round(piece.box.y / 6), piece.box.left))


def _ends_a_paragraph(piece: Piece, others: list[Piece]) -> bool:
    return any(
        abs(other.start - piece.start) < 1
        and other.size == piece.size
        and other.box.down(piece.box) < 0.6 * piece.size
        and is_prose(other)
        for other in others
    )
