"""The sheets of an XLSX workbook, as rows of values."""

import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

Rows = Iterator[Sequence[object]]

# calamine gives an error value such as #REF! as an empty cell, and holds every cell up to the
# furthest in memory. So a workbook with an error value, or with a value past column CZ or row
# 99,999, goes to openpyxl, which is several times slower.
_ERROR_VALUE = b' t="e"'
_FAR_CELL = re.compile(rb' r="(?:[A-Z]{3}[0-9]+|[D-Z][A-Z][0-9]+|[A-Z]+[0-9]{6,})"[^>/]*>')


@dataclass(frozen=True, slots=True)
class Worksheet:
    """`rows()` starts at cell A1, and gives a formula's last result."""

    name: str
    visible: bool
    rows: Callable[[], Rows]


def worksheets(data: bytes) -> list[Worksheet]:
    """A damaged file raises whatever the libraries raise."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = (archive.read(name) for name in archive.namelist() if "worksheets/" in name)
        unusual = any(_ERROR_VALUE in part or _FAR_CELL.search(part) for part in parts)
    return _by_openpyxl(data) if unusual else _by_calamine(data)


def _by_calamine(data: bytes) -> list[Worksheet]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(data))

    def rows(name: str) -> Rows:
        return iter(book.get_sheet_by_name(name).to_python(skip_empty_area=False))

    return [
        Worksheet(sheet.name, sheet.visible == SheetVisibleEnum.Visible, partial(rows, sheet.name))
        for sheet in book.sheets_metadata
        if sheet.typ == SheetTypeEnum.WorkSheet
    ]


def _by_openpyxl(data: bytes) -> list[Worksheet]:
    import openpyxl

    with warnings.catch_warnings(action="ignore"):
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    for page in book.worksheets:
        page.reset_dimensions()  # Often wrong in the file.
    return [
        Worksheet(p.title, p.sheet_state == "visible", partial(p.iter_rows, values_only=True))
        for p in book.worksheets
    ]
