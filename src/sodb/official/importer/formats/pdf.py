"""PDF: lines with their type size, indent and place on the page, and ruled tables."""

import io
import logging
from collections import Counter
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any

import pdfplumber
from pdfminer.pdfdocument import PDFEncryptionError
from pdfplumber.page import Page
from pdfplumber.table import Table

from sodb.core.diagnostics import UsageError
from sodb.core.model.document import MARKS
from sodb.official.cells import JOINS_ABOVE, JOINS_LEFT
from sodb.official.importer.formats.text import tidy
from sodb.official.importer.lines import Line, Log, Source

PAGES = 1500
# The share of a page's height, at each end, where headers and footers can stand.
_MARGIN = 0.11
# The standard fonts' bullet has no Unicode name.
_BULLET = "(cid:127)"

Word = dict[str, Any]


@dataclass
class _Row:
    """The words on one line. The largest type sets `top` and `bottom`."""

    top: float
    bottom: float
    words: list[Word] = field(default_factory=list)
    cells: str = ""

    @property
    def size(self) -> float:
        sizes: Counter[float] = Counter()
        for word in self.words:
            sizes[round(word["size"], 1)] += len(word["text"])
        return sizes.most_common(1)[0][0] if sizes else 0

    def text(self) -> str:
        """Raised words stand in `^{...}`, and a wide space is a tab."""
        height, text, end = self.bottom - self.top, "", None
        for word in sorted(self.words, key=lambda word: word["x0"]):
            distance = 0 if end is None else word["x0"] - end
            text += "\t" if distance > 1.8 * height else " " if distance > 0.12 * height else ""
            raised = word["bottom"] < self.bottom - 0.2 * height
            text += f"^{{{word['text']}}}" if raised else word["text"]
            end = word["x1"]
        return text.replace("} ^{", " ").replace("}^{", "").replace(_BULLET, "•")


def read_pdf(data: bytes, log: Log) -> Source:
    logging.getLogger("pdfminer").setLevel(logging.CRITICAL)
    lines: list[Line] = []
    ends: list[float] = []
    try:
        with pdfplumber.open(io.BytesIO(data)) as pdf:
            if len(pdf.pages) > PAGES:
                raise UsageError(f"is too large: the limit is {PAGES:,} pages.")
            for page in pdf.pages:
                for line, end in _page_lines(page, len(lines), log):
                    lines.append(line)
                    ends.append(end)
                page.close()
    except UsageError:
        raise
    except Exception as error:  # The parser fails in many ways on a damaged file.
        if any(isinstance(cause, PDFEncryptionError) for cause in (error, *error.args)):
            raise UsageError("is encrypted. Save a copy without a password.") from None
        raise UsageError(f"is a damaged PDF ({error}).") from None
    if not lines:
        raise UsageError("has no text; it may be a scan. Run text recognition (OCR) on it first.")
    left, right = min(line.indent for line in lines), sorted(ends)[len(ends) * 9 // 10]
    near = right - 0.22 * (right - left)
    lines = [replace(line, full=end >= near) for line, end in zip(lines, ends, strict=True)]
    return Source("pdf", lines, wrapped=True)


def _page_lines(page: Page, before: int, log: Log) -> list[tuple[Line, float]]:
    """Each line, and where it ends."""
    words = page.extract_words(extra_attrs=["size", "fontname"], x_tolerance_ratio=0.15)
    rows: list[_Row] = []
    for table in page.find_tables() if page.edges else []:
        if _is_table(table, words):
            rows += _table_rows(table, words)
            words = [word for word in words if not any(_inside(word, c) for c in table.cells)]
    rows = sorted(rows + _rows(words), key=lambda row: row.top)
    steps = [b.bottom - a.bottom for a, b in pairwise(rows)]
    leading = min(
        (s / b.size for s, b in zip(steps, rows[1:], strict=True) if 0 < b.size <= s), default=1.2
    )
    lines: list[tuple[Line, float]] = []
    for row, step in zip(rows, [0, *steps], strict=False):
        if not (text := tidy(row.cells or row.text())).strip():
            continue
        above = lines[-1][0] if lines else Line(0, "")
        close_and_small = step < 1.3 * above.size and 0 < row.size < above.size
        if above.text.endswith("}") and close_and_small and set(text) <= {*MARKS, " "}:
            # The last of several raised marks has wrapped, and has no line to be raised from.
            lines[-1] = (replace(above, text=f"{above.text[:-1]} {text}}}"), lines[-1][1])
            continue
        outside = not _MARGIN * page.height < row.top < (1 - _MARGIN) * page.height
        lettered = [word for word in row.words if any(c.isalpha() for c in word["text"])]
        line = Line(
            before + len(lines) + 1,
            text,
            page.page_number,
            gap=not row.cells and step > (min(leading, 1.5) + 0.2) * row.size,
            size=row.size,
            indent=min((word["x0"] for word in row.words), default=page.width),
            edge=f"{row.top / 3:.0f}" if outside and not row.cells else "",
            styled=bool(lettered) and all("bold" in w["fontname"].lower() for w in lettered),
        )
        if "(cid:" in text:
            log.doubt(line, "the font does not say which letters (cid:...) stands for")
        lines.append((line, max((word["x1"] for word in row.words), default=0)))
    if page.images:
        place = lines[0][0] if lines else Line(before, "", page.page_number)
        log.doubt(place, "a picture on this page is left out, with any text in it")
    return lines


def _rows(words: list[Word]) -> list[_Row]:
    rows: list[_Row] = []
    for word in sorted(words, key=lambda word: -word["size"]):
        middle = (word["top"] + 2 * word["bottom"]) / 3
        row = next((row for row in rows if row.top <= middle <= row.bottom), None)
        if row is None:
            rows.append(row := _Row(word["top"], word["bottom"]))
        row.words.append(word)
    return sorted(rows, key=lambda row: row.top)


def _inside(word: Word, box: tuple[float, float, float, float]) -> bool:
    x, y = (word["x0"] + word["x1"]) / 2, (word["top"] + word["bottom"]) / 2
    return bool(box[0] <= x < box[2] and box[1] <= y < box[3])


def _is_table(table: Table, words: list[Word]) -> bool:
    """The lines of a drawing also make cells, but most of those are empty."""
    filled = sum(any(_inside(word, cell) for word in words) for cell in table.cells)
    return len(table.rows) > 1 and len(table.columns) > 1 and filled >= 0.4 * len(table.cells)


def _table_rows(table: Table, words: list[Word]) -> list[_Row]:
    lefts, tops = (sorted({cell[side] for cell in table.cells}) for side in (0, 1))

    def text(x: float, y: float) -> str:
        for cell in table.cells:
            if cell[:2] == (x, y):
                rows = _rows([word for word in words if _inside(word, cell)])
                return " ".join(row.text() for row in rows).replace("\t", " ")
            if cell[0] <= x < cell[2] and cell[1] <= y < cell[3]:
                return JOINS_LEFT if cell[0] < x else JOINS_ABOVE
        return ""

    return [_Row(y, y, cells="\t".join(text(x, y) for x in lefts)) for y in tops]
