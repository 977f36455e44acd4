"""Writes rows of text as CSV or XLSX. Every cell stays text, and the bytes are reproducible."""

import io
import re
from codecs import BOM_UTF8
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import field
from datetime import datetime
from functools import cache
from typing import Any

from sodb.core.frozen import frozen

_CELL_CHARACTERS = 32_767  # Excel's limit.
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
    import xlsxwriter  # type: ignore[import-untyped]

    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        book.set_properties({"title": title, "comments": comment, "created": datetime(1980, 1, 1)})
        for sheet in sheets:
            _add_sheet(book, sheet)
    return file.getvalue()


def _add_sheet(book: Any, sheet: Sheet) -> None:
    as_text = {"num_format": "@", "text_wrap": True, "valign": "top"}
    body = book.add_format(as_text)
    heading = book.add_format({**as_text, "bold": True, "bg_color": "#DCE6EE", "bottom": 1})
    link = book.add_format({**as_text, "font_color": "#0B5C9C", "underline": 1})
    page = book.add_worksheet(sheet.name)
    for column, width in enumerate(sheet.widths):
        page.set_column(column, column, width, body)
    fitted = cache(_fitted)
    for number, row in enumerate(sheet.rows):
        style, links = (body, sheet.links) if number else (heading, ())
        for column, cell in enumerate(row):
            if column in links:
                page.write_url(number, column, cell, link)
            elif cell:
                page.write_string(number, column, fitted(cell), style)
    last = max(len(sheet.rows) - 1, 500)
    for column, choices in sheet.choices.items():
        offer = {"validate": "list", "source": list(choices), "show_error": False}
        page.data_validation(1, column, last, column, offer)
    if sheet.filtered:
        page.freeze_panes(1, 1)
        page.autofilter(0, 0, len(sheet.rows) - 1, len(sheet.widths) - 1)
    page.set_landscape()
    page.fit_to_pages(1, 0)
    page.repeat_rows(0)


def _fitted(cell: str) -> str:
    if len(cell) >= _CELL_CHARACTERS:
        return cell[: _CELL_CHARACTERS - 4] + " […]"
    # XlsxWriter would take a string in <r>...</r> for its own rich-text XML.
    return f"{cell} " if cell.startswith("<r>") else cell
