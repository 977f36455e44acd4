"""Reads Excel's workbooks, with or without macros."""

import posixpath
import re
from collections.abc import Iterator
from dataclasses import field
from functools import cache, partial
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser, fromstring, iterparse
from zipfile import ZipFile

from sodb.core.frozen import frozen
from sodb.verify.sheet import Cell, Marked, Page, Row, Sheet, stored_number, tidy
from sodb.verify.workbooks.formats import built_in_format, with_format

_YES = ("1", "true")
_REMEMBERED = 50_000
_CHUNK = 65_536
_AREA = re.compile(r"\$?([A-Z]{1,3})\$?([0-9]+):\$?([A-Z]{1,3})\$?([0-9]+)")
_PLACE = re.compile(r"([A-Z]{1,3})([0-9]+)")
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")

# Each run of a text, and whether it is struck out. None leaves that to the cell's font.
_Runs = tuple[tuple[str, bool | None], ...]


@frozen
class _Book:
    archive: ZipFile
    strings: list[str | _Runs]
    # By style number, the format code and whether the font is struck out. Plain styles are absent.
    styles: dict[str | None, tuple[str, bool]]
    is_stale: bool
    strikes_by_condition: bool
    known: dict[object, Cell] = field(default_factory=dict)


def xlsx_pages(archive: ZipFile) -> list[Page]:
    main = next(path for _, kind, path in _parts(archive, "") if kind == "officeDocument")
    workbook, parts = fromstring(archive.read(main)), list(_parts(archive, main))
    by_kind = {kind: path for _, kind, path in parts}
    styles = fromstring(archive.read(by_kind["styles"])) if "styles" in by_kind else Element("")
    settings = next(workbook.iterfind("{*}calcPr"), Element(""))
    book = _Book(
        archive,
        _strings(archive, by_kind["sharedStrings"]) if "sharedStrings" in by_kind else [],
        _styles(styles),
        settings.get("fullCalcOnLoad") in _YES or settings.get("calcMode") == "manual",
        any(map(_is_struck, styles.iterfind("{*}dxfs/{*}dxf/{*}font"))),
    )
    paths = {identifier: path for identifier, kind, path in parts if kind == "worksheet"}
    pages = []
    for sheet in workbook.iterfind("{*}sheets/{*}sheet"):
        name = sheet.get("name", "")
        if path := paths.get(next(v for key, v in sheet.items() if key.endswith("}id"))):
            visible = sheet.get("state", "visible") == "visible"
            pages.append(Page(name, visible, partial(_sheet, book, name, path)))
    return pages


def _parts(
    archive: ZipFile, owner: str, is_optional: bool = False
) -> Iterator[tuple[str, str, str]]:
    """The id, kind and path of each part that `owner` refers to."""
    folder, name = posixpath.split(owner)
    listing = posixpath.join(folder, "_rels", f"{name}.rels")
    if is_optional and listing not in archive.namelist():
        return
    for part in fromstring(archive.read(listing)):
        path = posixpath.normpath(posixpath.join(folder, part.attrib["Target"])).lstrip("/")
        yield part.attrib["Id"], part.attrib["Type"].rpartition("/")[2], path


def _is_struck(font: Element) -> bool:
    return any(strike.get("val", "1") in _YES for strike in font.iterfind("{*}strike"))


def _styles(root: Element) -> dict[str | None, tuple[str, bool]]:
    codes = {f.get("numFmtId"): f.get("formatCode") for f in root.iterfind("{*}numFmts/{*}numFmt")}
    struck = {
        str(n) for n, font in enumerate(root.iterfind("{*}fonts/{*}font")) if _is_struck(font)
    }
    styles: dict[str | None, tuple[str, bool]] = {}
    for number, style in enumerate(root.iterfind("{*}cellXfs/{*}xf")):
        format_id = style.get("numFmtId", "0")
        code = codes.get(format_id) or built_in_format(int(format_id))
        if code != "General" or style.get("fontId") in struck:
            styles[str(number)] = code, style.get("fontId") in struck
    return styles


def _strings(archive: ZipFile, path: str) -> list[str | _Runs]:
    strings = []
    for _, element in iterparse(archive.open(path)):
        if element.tag.endswith("}si"):
            strings.append(_text(element))
            element.clear()
    return strings


def _text(element: Element) -> str | _Runs:
    if len(element) == 1 and element[0].tag.endswith("}t"):
        return _unescaped(element[0].text or "")
    runs: list[tuple[str, bool | None]] = [(element.findtext("{*}t", ""), None)]
    for run in element.iterfind("{*}r"):
        font = run.find("{*}rPr")
        runs.append((run.findtext("{*}t", ""), None if font is None else _is_struck(font)))
    return tuple(runs)


def _unescaped(text: str) -> str:
    return tidy(_ESCAPE.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text)


def _sheet(book: _Book, name: str, path: str, last_row: int | None) -> Sheet:
    sheet, holder, number = Sheet(name), Element(""), 0
    for element in _rows(book.archive, path, holder):
        number = int(element.get("r") or number + 1)
        if last_row and number > last_row:
            return sheet
        sheet.add(number, _row(book, element))
        if _is_hidden(element, "ht") and number in sheet.rows:
            sheet.hidden_rows.add(number)
    for column in holder.iterfind("*/{*}cols/{*}col"):
        if _is_hidden(column, "width"):
            first, last = int(column.attrib["min"]), int(column.attrib["max"])
            sheet.hidden_columns.append(range(first - 1, last))
    areas = (_AREA.fullmatch(m.get("ref", "")) for m in holder.iterfind("*/*/{*}mergeCell"))
    sheet.merge([_area(found) for found in areas if found])
    sheet.commented = list(_comments(book.archive, path))
    has_rules = holder.find(".//{*}cfRule") is not None
    sheet.strikes_by_condition = book.strikes_by_condition and has_rules
    return sheet


def _comments(archive: ZipFile, sheet: str) -> Iterator[tuple[int, int]]:
    for _, kind, path in _parts(archive, sheet, is_optional=True):
        for _, element in iterparse(archive.open(path)) if kind == "comments" else ():
            if element.tag.endswith("}comment") and (at := _PLACE.match(element.get("ref", ""))):
                yield int(at[2]), _column(at[1])
                element.clear()


def _rows(archive: ZipFile, path: str, holder: Element) -> Iterator[Element]:
    """Each row as soon as it is parsed. The rest of the sheet is left in `holder`."""
    builder = TreeBuilder()
    growing, parser = builder.start("", {}), XMLParser(target=builder)
    with archive.open(path) as part:
        while True:
            parser.feed(chunk := part.read(_CHUNK))
            if not chunk:
                parser.close()
            if (rows := growing.find("*/{*}sheetData")) is not None:
                # Until the end, the last row may be unfinished.
                done = len(rows) - bool(chunk)
                yield from rows[: max(done, 0)]
                del rows[: max(done, 0)]
            if not chunk:
                holder.extend(growing)
                return


def _area(found: re.Match[str]) -> tuple[range, range]:
    return range(int(found[2]), int(found[4]) + 1), range(_column(found[1]), _column(found[3]) + 1)


def _is_hidden(element: Element, size: str) -> bool:
    return element.get("hidden") in _YES or element.get(size) == "0"


@cache
def _column(name: str) -> int:
    return (_column(name[:-1]) + 1 if name[:-1] else 0) * 26 + ord(name[-1]) - ord("A")


def _row(book: _Book, element: Element) -> Row:
    row, column, known = {}, -1, book.known
    for cell in element:
        get = cell.get
        column = _column(place.rstrip("0123456789")) if (place := get("r")) else column + 1
        if not (parts := len(cell)):
            continue
        # Most cells are a plain value, and a long list repeats the same few.
        key = get("t"), get("s"), parts, (first := cell[0]).tag, first.text
        if (value := known.get(key)) is None:
            value = _cell(book, cell)
            if parts == 1 and first.tag.endswith("}v") and len(known) < _REMEMBERED:
                known[key] = value
        if value != "":
            row[column] = value
    return row


def _cell(book: _Book, cell: Element) -> Cell:
    kind, stored, is_formula = cell.get("t"), None, False
    value: Cell | _Runs = ""
    for part in cell:
        if part.tag.endswith("}v"):
            stored = part.text
        elif part.tag.endswith("}f"):
            is_formula = True
        elif part.tag.endswith("}is"):
            value = _text(part)
    code, is_struck = book.styles.get(cell.get("s"), ("", False))
    if not stored:
        if is_formula and not value and (kind != "str" or book.is_stale):
            value = Marked("no_result")
    elif kind == "s":
        value = book.strings[int(stored)]
    elif kind is None or kind == "n":
        value = with_format(stored_number(stored), code) if code else stored_number(stored)
    elif kind in ("e", "d"):
        value = Marked("error" if kind == "e" else "date", stored)
    else:
        value = str(stored in _YES).lower() if kind == "b" else _unescaped(stored)
    if isinstance(value, tuple):
        whole = _unescaped("".join(text for text, _ in value))
        kept = (text for text, own in value if not (is_struck if own is None else own))
        left = _unescaped("".join(kept))
        return whole if left == whole else Marked("struck", whole, left)
    if is_struck and value != "":
        return Marked("struck", str(value))
    if is_formula and book.is_stale and stored:
        return Marked("stale", str(value), value)
    return value
