"""Writes rows of text as CSV or XLSX. Every cell stays text, and the bytes are reproducible."""

import re
from codecs import BOM_UTF8
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import field
from functools import cache

from sodb.core.frozen import frozen
from sodb.render.workbook import Cell, Workbook

# A spreadsheet that expects another delimiter also starts a cell after a line break or semicolon.
_FORMULA_START = re.compile(r"([\n;])(?=\s*[=+\-@])")


@frozen
class Sheet:
    """The first row is the heading. `choices` and `links` are by column number, from 0."""

    name: str
    rows: Sequence[Sequence[str]]
    widths: Sequence[int]
    choices: Mapping[int, Sequence[str]] = field(default_factory=dict)
    links: tuple[int, ...] = ()
    filtered: bool = True


def csv_bytes(rows: Iterable[Sequence[str]], delimiter: str = ",") -> bytes:
    """UTF-8 with a byte-order mark. An apostrophe goes before anything that starts a formula."""

    @cache
    def quoted(cell: str) -> bytes:
        guarded = _FORMULA_START.sub(lambda found: f"{found[1]}'", f"\n{cell}")[1:]
        return b'"%b"' % guarded.encode().replace(b'"', b'""')

    between = delimiter.encode()
    return BOM_UTF8 + b"".join([between.join(map(quoted, row)) + b"\r\n" for row in rows])


def xlsx_bytes(sheets: Iterable[Sheet], title: str, comment: str = "") -> bytes:
    book = Workbook(as_text=True)
    for sheet in sheets:
        headings = list(zip(sheet.rows[0], sheet.widths, strict=True))
        rows = (_linked(row, sheet.links) for row in sheet.rows[1:])
        book.add_sheet(sheet.name, headings, rows, choices=sheet.choices, filtered=sheet.filtered)
    return book.saved(title, comment)


def _linked(row: Sequence[str], links: tuple[int, ...]) -> Sequence[Cell | str]:
    if not links:
        return row
    return [Cell(text, link=text) if place in links else text for place, text in enumerate(row)]
