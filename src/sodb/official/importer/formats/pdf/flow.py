"""Sets what the pages hold in reading order, as lines."""

import re
from collections.abc import Callable, Iterable
from dataclasses import replace

from sodb.core.frozen import frozen
from sodb.core.model.document import MARKS
from sodb.official.importer.formats.pdf.beside import COLUMN, is_mid_sentence, side_texts
from sodb.official.importer.formats.pdf.body import SENTENCE_END, Body
from sodb.official.importer.formats.pdf.figures import Figure
from sodb.official.importer.formats.pdf.formulas import (
    formula_text,
    is_set_as_formula,
    is_typed_formula,
)
from sodb.official.importer.formats.pdf.geometry import Box, around
from sodb.official.importer.formats.pdf.model import Page, Word
from sodb.official.importer.formats.pdf.pieces import Piece, Row, pieces_of, rows_of
from sodb.official.importer.formats.pdf.tables import Table, table_rows
from sodb.official.importer.formats.pdf.unruled import (
    in_columns,
    is_table,
    unruled_cells,
    without_heading,
)
from sodb.official.importer.lines import Log, Picture, SourceLine

Crop = Callable[[Page, Box], Picture]

_MARKS_FIRST = re.compile(rf"\^\{{[{''.join(MARKS)} ]+\}}")


@frozen
class _Columns:
    """Rows without rules that the next page may go on with. They are `lines[start:end]`."""

    rows: list[Row]
    crops: list[Picture]
    page: int
    start: int
    end: int


class Flow:
    """`lines` grows page by page. A text box is read by a flow of its own."""

    def __init__(self, pages: list[Page], body: Body, crop: Crop, log: Log, first: int = 1) -> None:
        self.lines: list[SourceLine] = []
        self._pages, self._body, self._crop, self._log, self._first = pages, body, crop, log, first
        # The last row of text, and where its line had to end.
        self._above: tuple[Row, float] | None = None
        self._columns: _Columns | None = None

    def add_page(self, page: Page, figures: list[Figure], tables: list[Table]) -> None:
        pieces = pieces_of(page.words)
        sides = side_texts(pieces)
        apart = {piece for side in sides for piece in side}
        rows = rows_of(piece for piece in pieces if piece not in apart)
        inserts: list[tuple[float, Figure | Table | list[Piece]]] = [
            *((f.box.y if f.inline else f.box.top + 4, f) for f in figures),
            *((table.parts[0].box.top, table) for table in tables),
            *((self._height(side), side) for side in sides),
            *((page.box.bottom, row.pieces) for row in rows if row.turn),
        ]
        beside = [*(f.box for f in figures), *(around(p.box for p in side) for side in sides)]
        rows = [row for row in rows if not row.turn]
        for height, insert in sorted(inserts, key=lambda each: each[0]):
            self._add_rows(page, [row for row in rows if row.box.top < height], beside)
            rows = [row for row in rows if row.box.top >= height]
            if isinstance(insert, Figure):
                self._add_figure(page, insert)
            elif isinstance(insert, Table):
                self._add_table(page, insert)
            else:
                self._add_side(page, rows_of(insert))
        self._add_rows(page, rows, beside)

    @staticmethod
    def _height(side: list[Piece]) -> float:
        """A box follows the line that it begins beside, and a column the text to its left."""
        return side[0].box.y if len(side) < COLUMN else side[-1].box.bottom + 1000

    def _add(self, line: SourceLine, words: Iterable[Word] = ()) -> None:
        number = self._first + len(self.lines)
        notes = tuple(replace(note, number=number) for word in words for note in word.notes)
        self.lines.append(replace(line, number=number, asides=notes))

    def _attach(self, asides: Iterable[SourceLine]) -> None:
        last = self.lines[-1]
        numbered = (replace(aside, number=last.number) for aside in asides)
        self.lines[-1] = replace(last, asides=(*last.asides, *numbered))

    def _add_rows(self, page: Page, rows: list[Row], beside: list[Box]) -> None:
        position = 0
        while position < len(rows):
            run, earlier = in_columns(rows, position, self._body), self._columns
            goes_on = earlier and earlier.page + 1 == page.number and earlier.end == len(self.lines)
            if run and (goes_on or is_table(run)):
                self._add_unruled(page, run, earlier if goes_on else None)
                position += len(run)
                continue
            if rows[position].text.strip():
                self._add_row(page, rows[position], beside)
            if run:
                crops, end = [self._crop(page, run[0].box)], len(self.lines)
                self._columns = _Columns(run[:1], crops, page.number, end - 1, end)
            position += 1

    def _add_unruled(self, page: Page, rows: list[Row], earlier: _Columns | None) -> None:
        """A table that goes on from the page before is set again, since its columns may change."""
        crops = [self._crop(page, around(row.box for row in rows))]
        if earlier and not any(a.role != "note" for a in self.lines[-1].asides):
            del self.lines[earlier.start :]
            rows, crops = earlier.rows + without_heading(rows, earlier.rows), earlier.crops + crops
        start, words = len(self.lines), [word for row in rows for word in row.words]
        self._add_cells(page, unruled_cells(rows, self._body), crops, words)
        self._columns = _Columns(rows, crops, page.number, start, len(self.lines))
        message = "the table has no rules between its columns; compare with the crop"
        self._log.doubt(self.lines[-1], message)

    def _add_row(self, page: Page, row: Row, beside: list[Box]) -> None:
        text, gap = row.text, self._has_gap(page, row, beside)
        if self._above and not gap and row.is_raised_from(self._above[0]):
            self.lines[-1] = replace(self.lines[-1], text=f"{self.lines[-1].text}^{{{text}}}")
            self._attach(note for word in row.words for note in word.notes)
            return
        if self._above:
            self.lines[-1] = replace(self.lines[-1], full=self._was_full(row))
            self._doubt_unspaced(page, row, gap)
        formula = is_set_as_formula(row)
        text = formula_text(row) if formula else text
        cropped = formula or (is_typed_formula(row) and len(row.words) < 25)
        line = SourceLine(
            0,
            text,
            page.number,
            gap=gap or text.startswith("$$"),
            size=row.size,
            indent=row.box.left,
            styled=row.bold,
            pictures=(self._crop(page, row.box),) if cropped else (),
        )
        self._add(line, row.words)
        if formula:
            self._log.doubt(
                self.lines[-1], "a formula is read from its layout; compare with the crop"
            )
        walls = [
            b.left - row.size for b in beside if b.down(row.box) < 6 and b.left > row.box.right
        ]
        self._above = (row, min([self._body.right(page, row.size), *walls]))

    def _doubt_unspaced(self, page: Page, row: Row, gap: bool) -> None:
        """Without space between paragraphs, only a short line shows where one ends."""
        last = self.lines[-1]
        alike = (last.page, last.size, last.styled) == (page.number, row.size, row.bold)
        new_sentence = last.text.endswith(".") and row.text[0].isupper()
        if not (self._body.spaced or gap) and last.full and alike and new_sentence:
            self._log.doubt(last, "a paragraph may end with this line, but is joined to the next")

    def _has_gap(self, page: Page, row: Row, beside: list[Box]) -> bool:
        if not self._above:
            return bool(self.lines) or self._first > 1
        above = self._above[0]
        if self.lines[-1].page != page.number or row.base < above.base:
            return False
        between = any(above.box.y < box.y < row.box.y for box in beside)
        if between and is_mid_sentence(above.pieces[-1], row.pieces[0]) and self._was_full(row):
            return False
        if is_set_as_formula(row) or is_set_as_formula(above):  # A fraction makes its line higher.
            return row.box.top - above.box.bottom > 0.55 * row.size
        return self._body.is_gap(row.base - above.base, max(row.size, above.size))

    def _was_full(self, row: Row) -> bool:
        """Whether the line above ended only because `row` had no room on it."""
        assert self._above
        above, right = self._above
        room = right - above.box.right
        if _MARKS_FIRST.match(row.text):
            return True
        if room < row.first_width:
            return self._body.spaced or not above.text.endswith(("}", ":"))
        # Words may be tied together, so that a line in mid-sentence can end further in.
        return not SENTENCE_END.search(above.text) and room < 0.15 * (right - self._body.left)

    def _add_figure(self, page: Page, figure: Figure) -> None:
        if not self.lines:
            return  # It is on the cover, above all text.
        if figure.inline and self._above:
            last, crop = self.lines[-1], self._crop(page, around([figure.box, self._above[0].box]))
            self.lines[-1] = replace(last, pictures=(crop,))
            self._log.doubt(last, "something is drawn in this line, which only its crop shows")
            return
        labels = "; ".join(label.text for label in figure.labels)
        pictures = (self._crop(page, figure.box),)
        self._attach([SourceLine(0, labels, page.number, role="figure", pictures=pictures)])

    def _add_table(self, page: Page, table: Table) -> None:
        crops = [self._crop(self._pages[grid.page - 1], grid.box) for grid in table.parts]
        rows = table_rows(table, self._log)
        self._add_cells(page, rows, crops, [word for grid in table.parts for word in grid.words])
        for message in dict.fromkeys(table.doubts):
            self._log.doubt(replace(self.lines[-1], page=page.number), message)

    def _add_cells(
        self, page: Page, rows: list[list[str]], crops: list[Picture], words: list[Word]
    ) -> None:
        for position, cells in enumerate(rows):
            line = SourceLine(0, "\t".join(cells), page.number, gap=not position, role="row")
            if position:
                self._add(line)
            else:
                self._add(replace(line, pictures=tuple(crops)), words)
        self._above = None

    def _add_side(self, page: Page, rows: list[Row]) -> None:
        is_heading = any(row.is_numbered and row.bold for row in rows)
        if len(rows) >= COLUMN or is_heading or not self.lines:
            self._add_rows(page, rows, [])
            return
        box = Flow(self._pages, self._body, self._crop, self._log, self.lines[-1].number + 1)
        edge = around(row.box for row in rows)
        box._add_rows(page, rows, [edge._replace(left=edge.right + rows[0].size + 1)])
        self._attach(box.lines)
        words = " ".join(line.text for line in box.lines)
        self._log.repair(self.lines[-1], "text box", words, words)
        if rows[0].turn:
            self._log.doubt(self.lines[-1], f"'{words[:60]}' is set sideways, and is put last")
