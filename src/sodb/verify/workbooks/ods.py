"""Reads LibreOffice's own workbooks."""

from collections.abc import Iterator
from functools import partial
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser, fromstring
from zipfile import ZipFile

from sodb.verify.sheet import MAX_COLUMNS, Cell, Marked, Page, Row, Sheet, stored_number, tidy
from sodb.verify.workbooks.formats import with_display

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "style", "table", "text")
)
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_SPACES = (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break")
_ROW, _COLUMN, _SHEET = f"{_TABLE}table-row", f"{_TABLE}table-column", f"{_TABLE}table"
_PARAGRAPH, _NAMED_STYLE, _CONDITION = f"{_TEXT}p", f"{_STYLE}style", f"{_CALC}condition"
_KEPT_WHOLE = (_ROW, _NAMED_STYLE)
_CHUNK = 65_536
_REMEMBERED = 50_000


class _Styles:
    def __init__(self) -> None:
        self.parents: dict[str, str] = {}
        self.strikes: dict[str, bool] = {}
        self.hidden_tables: set[str] = set()

    def add(self, style: Element) -> None:
        name = style.get(f"{_STYLE}name", "")
        self.parents[name] = style.get(f"{_STYLE}parent-style-name", "")
        for properties in style:
            lines = (properties.get(f"{_STYLE}text-line-through-{of}") for of in ("style", "type"))
            if stated := set(filter(None, lines)):
                self.strikes[name] = "none" not in stated
            if properties.get(f"{_TABLE}display") == "false":
                self.hidden_tables.add(name)

    def is_struck(self, name: str, otherwise: bool = False) -> bool:
        for _ in self.parents:
            if not name or name in self.strikes:
                break
            name = self.parents.get(name, "")
        return self.strikes.get(name, otherwise)


def ods_pages(archive: ZipFile) -> list[Page]:
    """All the sheets stand in one part, so they are read together."""
    styles, pages, table = _Styles(), [], _Table()
    if "styles.xml" in archive.namelist():
        for style in fromstring(archive.read("styles.xml")).iter(_NAMED_STYLE):
            styles.add(style)
    for element in _content(archive):
        if (tag := element.tag) == _ROW:
            table.add_row(element, styles)
        elif tag == _COLUMN:
            table.add_column(element)
        elif tag == _NAMED_STYLE:
            styles.add(element)
        elif tag == _CONDITION:
            applied = element.get(f"{_CALC}apply-style-name", "").replace("_", "_5f_")
            table.sheet.strikes_by_condition |= styles.is_struck(applied.replace(" ", "_20_"))
        elif tag == _SHEET:
            table.sheet.name = element.get(f"{_TABLE}name", "")
            table.sheet.merge(table.merged)
            visible = element.get(f"{_TABLE}style-name") not in styles.hidden_tables
            pages.append(Page(table.sheet.name, visible, partial(_whole, table.sheet)))
            table = _Table()
    return pages


def _content(archive: ZipFile) -> Iterator[Element]:
    """Each element as soon as it has ended, but for those within a row or a style."""
    builder = TreeBuilder()
    growing, parser = builder.start("", {}), XMLParser(target=builder)
    with archive.open("content.xml") as part:
        while chunk := part.read(_CHUNK):
            parser.feed(chunk)
            yield from _ended(growing, is_whole=False)
    parser.close()
    yield from _ended(growing, is_whole=True)


def _ended(parent: Element, *, is_whole: bool) -> Iterator[Element]:
    """Takes them out of `parent`. Unless that is whole, its last child may be unfinished."""
    children = parent[:]
    last = children.pop() if children and not is_whole else None
    del parent[: len(children)]
    for child in children:
        if child.tag not in _KEPT_WHOLE:
            yield from _ended(child, is_whole=True)
        yield child
    if last is not None and last.tag not in _KEPT_WHOLE:
        yield from _ended(last, is_whole=False)


def _whole(sheet: Sheet, last_row: int | None) -> Sheet:
    return sheet


class _Table:
    def __init__(self) -> None:
        self.sheet, self.next_row, self.next_column = Sheet(), 1, 0
        self.merged: list[tuple[range, range]] = []
        self.column_styles: dict[int, str] = {}
        # By a plain cell's place and XML, the next cell's place and the values up to there.
        self._known: dict[tuple[object, ...], tuple[int, Row]] = {}

    def add_column(self, element: Element) -> None:
        start = self.next_column
        self.next_column += _count(element, "columns-repeated")
        if _is_hidden(element):
            self.sheet.hidden_columns.append(range(start, self.next_column))
        for column in range(start, min(self.next_column, MAX_COLUMNS)):
            self.column_styles[column] = element.get(f"{_TABLE}default-cell-style-name", "")

    def add_row(self, element: Element, styles: _Styles) -> None:
        row: Row = {}
        number, column = self.next_row, 0
        usual = element.get(f"{_TABLE}default-cell-style-name")
        for cell in element:
            # Most cells are one plain paragraph or none, and a long list repeats the same few.
            first = cell[0] if (parts := len(cell)) else cell
            said = cell.attrib
            key = column, usual, parts, first.tag, len(first), first.text, *said, *said.values()
            if (known := self._known.get(key)) is None:
                notes = len(self.merged), len(self.sheet.commented)
                known = self._read_cell(cell, column, usual, styles)
                is_noted = notes != (len(self.merged), len(self.sheet.commented))
                if parts < 2 and not (len(first) or is_noted) and len(self._known) < _REMEMBERED:
                    self._known[key] = known
            column, values = known
            if values:
                row |= values
        self.next_row += _count(element, "rows-repeated")
        for copy in range(number, self.next_row) if row else ():
            self.sheet.add(copy, dict(row))
            if _is_hidden(element):
                self.sheet.hidden_rows.add(copy)

    def _read_cell(
        self, cell: Element, column: int, usual: str | None, styles: _Styles
    ) -> tuple[int, Row]:
        """The next cell's column, and the values up to it. `usual` is the row's style."""
        number, repeated, values = self.next_row, _count(cell, "columns-repeated"), {}
        down, across = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
        if down > 1 or across > 1:
            self.merged.append((range(number, number + down), range(column, column + across)))
        if cell.find(f"{_OFFICE}annotation") is not None:
            self.sheet.commented.append((number, column))
        if len(cell) or f"{_TABLE}formula" in cell.attrib or f"{_OFFICE}value-type" in cell.attrib:
            style = cell.get(f"{_TABLE}style-name") or usual
            for place in range(column, column + min(repeated, MAX_COLUMNS)):
                value = _cell(cell, styles, style or self.column_styles.get(place, ""))
                if value != "":
                    values[place] = value
        return column + repeated, values


def _count(element: Element, what: str) -> int:
    return int(element.get(f"{_TABLE}number-{what}", 1))


def _is_hidden(element: Element) -> bool:
    return element.get(f"{_TABLE}visibility", "visible") != "visible"


def _cell(cell: Element, styles: _Styles, style: str) -> Cell:
    is_struck, kind = styles.is_struck(style), cell.get(f"{_OFFICE}value-type")
    paragraphs = cell.findall(_PARAGRAPH)
    runs = [run for p in paragraphs for run in (*_runs(p, styles, is_struck), (" ", False))]
    shown = tidy("".join(text for text, _ in runs))
    if (left := tidy("".join(text for text, struck in runs if not struck))) != shown:
        return Marked("struck", shown, left)
    if cell.get(f"{_CALC}value-type") == "error":
        return Marked("error", shown)
    if kind in ("float", "currency"):
        return with_display(stored_number(cell.get(f"{_OFFICE}value", "")), shown)
    if kind in ("percentage", "date", "time"):
        return Marked("scaled" if kind == "percentage" else "date", shown)
    if kind == "boolean":
        return cell.get(f"{_OFFICE}boolean-value", shown)
    if kind is None and not paragraphs and f"{_TABLE}formula" in cell.attrib:
        return Marked("no_result")
    return shown or tidy(cell.get(f"{_OFFICE}string-value", ""))


def _runs(element: Element, styles: _Styles, is_struck: bool) -> Iterator[tuple[str, bool]]:
    yield " " if element.tag in _SPACES else element.text or "", is_struck
    for inner in element:
        own = styles.is_struck(inner.get(f"{_TEXT}style-name", ""), is_struck)
        yield from _runs(inner, styles, own)
        yield inner.tail or "", is_struck
