"""Opens a CSV or XLSX file as rows of cells."""

import csv
import io
import unicodedata
import warnings
import zipfile
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from itertools import islice
from pathlib import Path

from sodb.core.decoding import wide_encoding
from sodb.core.diagnostics import UsageError, suggest
from sodb.verify.cells import Cell
from sodb.verify.columns import column_of
from sodb.verify.workbooks import worksheets

MAX_BYTES = 20_000_000
MAX_UNPACKED_BYTES = 200_000_000
MAX_ROWS = 100_000
MAX_COLUMNS = 200
HEADER_WITHIN = 50

# What Excel's three kinds of CSV use: Windows, MS-DOS and Macintosh.
_CODE_PAGES = ("cp1252", "cp850", "mac_roman")
_OTHER_FORMATS = {b"\xd0\xcf\x11\xe0": "an old .xls file, or has a password", b"%PDF": "a PDF"}


@dataclass(frozen=True, slots=True)
class Grid:
    """`header` is the index of the row of headings. A workbook has no `delimiter`."""

    rows: Sequence[Sequence[Cell]]
    header: int
    sheet: str = ""
    delimiter: str = ""


def read_grid(path: Path, sheet: str | None = None) -> Grid:
    """The kind of file is told from its content. Raises `UsageError`."""
    with path.open("rb") as file:
        data = file.read(MAX_BYTES + 1)
    if len(data) > MAX_BYTES:
        raise UsageError(f"{path} is larger than {MAX_BYTES // 10**6} MB. Split the list.")
    for start, what in _OTHER_FORMATS.items():
        if data.startswith(start):
            raise UsageError(f"{path} is {what}. Save the list as plain XLSX or CSV.")
    if data.startswith(b"PK\x03\x04"):
        return _workbook(path, data, sheet)
    if sheet is not None:
        raise UsageError(f"{path} is not a workbook, so --sheet does not apply.")
    return _delimited(path, _decoded(data))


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


def _delimited(path: Path, text: str) -> Grid:
    text = text.rstrip("\x1a\x00")
    for delimiter in ";\t,|":
        reader = csv.reader(
            io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True
        )
        try:
            rows = _tidied(islice(reader, HEADER_WITHIN))
            if (header := _header(rows)) is None:
                continue
            rows += _tidied(islice(reader, MAX_ROWS))
        except csv.Error as error:
            raise UsageError(f"{path}, line {reader.line_num}: not valid CSV: {error}") from error
        _refuse_too_long(path, rows)
        _refuse_open_quote(path, text, delimiter)
        return Grid(rows, header, delimiter=delimiter)
    raise _no_header(path, text.strip().splitlines()[:1])


def _refuse_open_quote(path: Path, text: str, delimiter: str) -> None:
    """A quotation mark that is never closed would swallow the rows below it."""
    if '"' in text:
        ending = io.StringIO(f"{text}\nend", newline="")
        rows = list(csv.reader(ending, delimiter=delimiter, skipinitialspace=True))
        if rows[-1] != ["end"]:
            raise UsageError(f"{path}, row {len(rows)}: a quotation mark is never closed.")


def _workbook(path: Path, data: bytes, wanted: str | None) -> Grid:
    try:
        sheets = _sheets(path, data, wanted)
    except UsageError:
        raise
    except Exception as error:  # The libraries have no one exception for a damaged file.
        raise UsageError(f"{path} cannot be read as XLSX ({error}). Save it again.") from error
    grids = [
        Grid(rows, header, name)
        for name, rows in sheets.items()
        if (header := _header(rows)) is not None
    ]
    if len(grids) > 1:
        names = ", ".join(f"'{grid.sheet}'" for grid in grids)
        raise UsageError(f"{path} has signal lists on the sheets {names}. Choose with --sheet.")
    if not grids:
        filled = (row for rows in sheets.values() for row in rows if any(row))
        raise _no_header(path, [", ".join(map(str, row)) for row in islice(filled, 1)])
    _refuse_too_long(path, grids[0].rows)
    return grids[0]


def _sheets(path: Path, data: bytes, wanted: str | None) -> dict[str, list[list[Cell]]]:
    """The wanted sheet, or else the visible ones. Only a signal list is read to its end."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise UsageError(f"{path} unpacks to more than {MAX_UNPACKED_BYTES // 10**6} MB.")
    found = {}
    pages = worksheets(data)
    with warnings.catch_warnings(action="ignore"):
        for page in pages:
            if page.visible if wanted is None else page.name.casefold() == wanted.casefold():
                values = page.rows()
                found[page.name] = rows = _tidied(islice(values, HEADER_WITHIN))
                if _header(rows) is not None:
                    rows += _tidied(islice(values, MAX_ROWS))
    if wanted is not None and not found:
        names = [page.name for page in pages]
        raise UsageError(f"{path} has no sheet '{wanted}'. {suggest(wanted, names)}")
    return found


def _tidied(rows: Iterable[Sequence[object]]) -> list[list[Cell]]:
    return [list(map(_cell, row[:MAX_COLUMNS])) for row in rows]


@lru_cache(maxsize=16384, typed=True)
def _cell(value: object) -> Cell:
    if value is None:
        return ""
    if isinstance(value, int | float) and not isinstance(value, bool):
        # The 15 digits that Excel shows, so that 0.1 + 0.2 is 0.3.
        return Decimal(f"{value:.15g}")
    text = str(value)
    if not (text.isascii() and text.isprintable()):
        spaced = " ".join(unicodedata.normalize("NFC", text).split())
        text = "".join(filter(str.isprintable, spaced))
    text = text.strip()
    # ="007" is how programs make Excel keep a CSV cell as text.
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text


def _header(rows: Sequence[Sequence[Cell]]) -> int | None:
    for number, row in enumerate(rows[:HEADER_WITHIN]):
        columns = (column_of(str(cell))[0] for cell in row)
        if {"name", "type"} <= {column.name for column in columns if column}:
            return number
    return None


def _refuse_too_long(path: Path, rows: Sequence[object]) -> None:
    if len(rows) > MAX_ROWS:
        raise UsageError(f"{path} has more than {MAX_ROWS:,} rows. Split the list.")


def _no_header(path: Path, first: list[str]) -> UsageError:
    if not first:
        return UsageError(f"{path} is empty.")
    return UsageError(
        f"{path}: none of the first {HEADER_WITHIN} rows has both of the headings Signal and Type. "
        f"It begins '{str(_cell(first[0]))[:80]}'. 'sodb verify --template FILE' writes a list "
        "to start from."
    )
