"""Opens a CSV file or a workbook as sheets. The kind of file is told from its content."""

import csv
import io
from collections.abc import Callable
from functools import partial
from itertools import islice
from pathlib import Path
from typing import TypeVar

from sodb.core.decoding import wide_encoding
from sodb.verify.columns import ROUTES, SIGNALS
from sodb.verify.headings import find_headings
from sodb.verify.messages import ListError, say
from sodb.verify.sheet import HEADER_WITHIN, Page, Row, Sheet, tidy
from sodb.verify.workbooks import worksheets

MAX_BYTES = 20_000_000

T = TypeVar("T")
# What Excel's three kinds of CSV use: Windows, MS-DOS and Macintosh.
_CODE_PAGES = ("cp1252", "cp850", "mac_roman")
_OTHER_FORMATS = {b"\xd0\xcf\x11\xe0": "old_format", b"%PDF": "pdf"}


def open_pages(path: Path) -> list[Page]:
    """A CSV file is one page without a name. Raises `ListError`, and so does reading a page."""
    with path.open("rb") as file:
        data = file.read(MAX_BYTES + 1)
    if len(data) > MAX_BYTES:
        raise ListError(say("too_large", megabytes=MAX_BYTES // 10**6))
    for start, key in _OTHER_FORMATS.items():
        if data.startswith(start):
            raise ListError(say(key))
    if data.startswith(b"PK\x03\x04"):
        pages = _unless_damaged(worksheets, data)
        return [Page(p.name, p.visible, partial(_unless_damaged, p.read)) for p in pages]
    text = _decoded(data).rstrip("\x1a\x00")
    return [Page("", True, partial(_delimited, text, _delimiter(text)))]


def _unless_damaged(read: Callable[..., T], argument: object) -> T:
    try:
        return read(argument)
    except (ListError, MemoryError):
        raise
    except Exception as error:  # A damaged archive or its XML can fail in any way.
        raise ListError(say("damaged", cause=str(error)[:100] or type(error).__name__)) from error


def _decoded(data: bytes) -> str:
    if encoding := wide_encoding(data):
        return data.decode(encoding, "replace").lstrip("\ufeff")
    even, odd = data[0:200:2].count(0), data[1:200:2].count(0)
    if even + odd > len(data[:200]) // 4:
        return data.decode("utf-16-be" if even > odd else "utf-16-le", "replace")
    try:
        return data.decode().lstrip("\ufeff")
    except UnicodeDecodeError:
        readings = (data.decode(page, "replace") for page in (*_CODE_PAGES, "utf-8"))
        return max(readings, key=lambda text: sum(map(text.count, "æøåÆØÅ")))


def _delimiter(text: str) -> str:
    """The one that brings out a row of headings."""
    for delimiter in ";\t,|":
        top = _delimited(text, delimiter, HEADER_WITHIN)
        if find_headings(top, SIGNALS) or find_headings(top, ROUTES):
            return delimiter
    return ";"


def _holds_rows(cells: list[str], delimiter: str) -> bool:
    """Whether two stray quotation marks have made one cell of the rows between them."""
    later_lines = (line for cell in cells for line in cell.splitlines()[1:])
    return any(line.count(delimiter) >= max(len(cells) - 1, 3) for line in later_lines)


def _delimited(text: str, delimiter: str, last_row: int | None) -> Sheet:
    sheet = Sheet(delimiter=delimiter)
    # A quotation mark that is never closed swallows the rows below it, and so this last one too.
    stream = io.StringIO(f"{text}\n\ufffe", newline="")
    reader = csv.reader(stream, delimiter=delimiter, skipinitialspace=True)
    number, cells, line = 0, list[str](), 0
    try:
        for number, cells in enumerate(islice(reader, last_row), 1):
            if last_row is None and reader.line_num > line + 1 and _holds_rows(cells, delimiter):
                raise ListError(say("open_quote", row=number))
            line = reader.line_num
            row: Row = {n: text for n, cell in enumerate(cells) if cell and (text := tidy(cell))}
            sheet.add(number, row)
            if row:
                sheet.widths[number] = len(cells)
    except csv.Error as error:
        raise ListError(say("not_csv", line=reader.line_num, cause=str(error))) from error
    if last_row is None and cells != ["\ufffe"]:
        raise ListError(say("open_quote", row=number))
    return sheet
