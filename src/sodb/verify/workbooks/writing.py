"""Writes a report's workbook. A library takes several seconds over a long list's findings."""

import io
import re
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from functools import cache
from html import escape
from typing import NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from sodb.verify.sheet import letters

_MOST_LINKS, _MOST_CHARACTERS = 65_000, 32_000  # Excel's limits.
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_PART_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
# What XML cannot hold, and what a reader would take for such a character's escape.
_UNWRITABLE = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_PLAIN, _LINK, _HEADING = 1, 2, 3


class Cell(NamedTuple):
    """`colour` is a key of the workbook's colours, and `link` one of its places."""

    value: str | Decimal | None
    colour: str = ""
    link: str = ""


class Workbook:
    """`colours` are written as "DDF0E3", and `places` as "'Rules'!A2"."""

    def __init__(self, colours: Mapping[str, str], places: Mapping[str, str]) -> None:
        self._colours = colours
        self._styles = {name: number for number, name in enumerate(colours, _HEADING + 1)}
        self._links = {
            name: f'" location="{escape(place)}" tooltip="{escape(name)}"/>'
            for name, place in places.items()
        }
        self._sheets: dict[str, str] = {}
        self._strings: dict[str, int] = {}
        self._body = cache(self._styled)

    def add_sheet(
        self, name: str, headings: Sequence[tuple[str, int]], rows: Iterable[Sequence[Cell]]
    ) -> None:
        """Each heading has its column's width."""
        columns, body = [letters(place) for place in range(len(headings))], self._body
        parts, links = ['<row r="1" ht="32" customHeight="1">'], list[str]()
        for column, (heading, _) in zip(columns, headings, strict=True):
            parts.append(f'<c r="{column}1"{self._content(heading, _HEADING)}')
        number = 1
        for number, row in enumerate(rows, 2):
            parts.append(f'</row><row r="{(digits := str(number))}">')
            for column, cell in zip(columns, row, strict=True):
                if cell.link and cell.link in self._links and cell.value is not None:
                    if len(links) < _MOST_LINKS:
                        links.append(f'<hyperlink ref="{column}{digits}{self._links[cell.link]}')
                    else:
                        cell = cell._replace(link="")
                if content := body(cell):
                    parts.append(f'<c r="{column}{digits}"{content}')
        widths = [width for _, width in headings]
        self._sheets[name] = _worksheet(f"A1:{columns[-1]}{number}", widths, parts, links)

    def _styled(self, cell: Cell) -> str:
        if cell.value is None or cell.value == "":
            return ""
        style = _LINK if cell.link in self._links else self._styles.get(cell.colour, _PLAIN)
        return self._content(cell.value, style)

    def _content(self, value: str | Decimal, style: int) -> str:
        if isinstance(value, Decimal):
            return f' s="{style}"><v>{float(value):.16g}</v></c>'
        number = self._strings.setdefault(value, len(self._strings))
        return f' s="{style}" t="s"><v>{number}</v></c>'

    def saved(self) -> bytes:
        """The same content gives the same bytes."""
        strings = "".join(f'<si><t xml:space="preserve">{_text(s)}</t></si>' for s in self._strings)
        # Each part's name, its kind and its content.
        parts = [
            (f"worksheets/sheet{n}", "worksheet", xml)
            for n, xml in enumerate(self._sheets.values(), 1)
        ]
        parts.append(("styles", "styles", _styles(list(self._colours.values()))))
        parts.append(("sharedStrings", "sharedStrings", f"<sst {_MAIN}>{strings}</sst>"))
        files = {
            "[Content_Types].xml": _content_types([("workbook", "sheet.main", ""), *parts]),
            "_rels/.rels": _relations([("xl/workbook", "officeDocument", "")]),
            "xl/workbook.xml": _workbook(list(self._sheets)),
            "xl/_rels/workbook.xml.rels": _relations(parts),
            **{f"xl/{name}.xml": xml for name, _, xml in parts},
        }
        file = io.BytesIO()
        with ZipFile(file, "w") as archive:
            for path, xml in files.items():
                declared = f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n{xml}'
                archive.writestr(ZipInfo(path), declared, ZIP_DEFLATED, compresslevel=1)
        return file.getvalue()


def _text(text: str) -> str:
    written = _UNWRITABLE.sub(lambda found: f"_x{ord(found[0]):04X}_", text[:_MOST_CHARACTERS])
    return escape(written, quote=False)


def _worksheet(area: str, widths: list[int], cells: list[str], links: list[str]) -> str:
    """The headings stay in view, and so does the first of several columns."""
    frozen = 'xSplit="1" topLeftCell="B2" activePane="bottomRight"'
    frozen = frozen if len(widths) > 2 else 'topLeftCell="A2" activePane="bottomLeft"'
    columns = "".join(
        f'<col min="{n}" max="{n}" width="{width + 0.7}" customWidth="1"/>'
        for n, width in enumerate(widths, 1)
    )
    linked = f"<hyperlinks>{''.join(links)}</hyperlinks>" if links else ""
    return (
        f'<worksheet {_MAIN}><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>'
        f'<dimension ref="{area}"/>'
        f'<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" {frozen} state="frozen"/>'
        f'</sheetView></sheetViews><sheetFormatPr defaultRowHeight="15"/><cols>{columns}</cols>'
        f"<sheetData>{''.join(cells)}</row></sheetData>{linked}"
        '<pageSetup fitToHeight="0" orientation="landscape"/></worksheet>'
    )


def _workbook(names: list[str]) -> str:
    sheets = "".join(
        f'<sheet name="{escape(name)}" sheetId="{n}" r:id="rId{n}"/>'
        for n, name in enumerate(names, 1)
    )
    printed_headings = "".join(
        f'<definedName name="_xlnm.Print_Titles" localSheetId="{n}">'
        f"'{escape(name)}'!$1:$1</definedName>"
        for n, name in enumerate(names)
    )
    return (
        f'<workbook {_MAIN} xmlns:r="{_RELATIONS}"><bookViews><workbookView/></bookViews>'
        f"<sheets>{sheets}</sheets><definedNames>{printed_headings}</definedNames></workbook>"
    )


def _styles(colours: list[str]) -> str:
    """Style 0 and fills 0 and 1 are Excel's own. Then come plain, link, heading and the colours."""
    fonts = "".join(
        f'<font>{look}<sz val="11"/><color rgb="FF{colour}"/><name val="Calibri"/></font>'
        for look, colour in (("", "000000"), ("<u/>", "0B5C9C"), ("<b/>", "000000"))
    )
    fills = "".join(
        f'<fill><patternFill patternType="solid"><fgColor rgb="FF{colour}"/></patternFill></fill>'
        for colour in ("DCE6EE", *colours)
    )
    looks = [(0, 0, 0), (1, 0, 0), (2, 2, 1), *((0, n, 0) for n, _ in enumerate(colours, 3))]
    formats = "".join(
        f'<xf numFmtId="0" fontId="{font}" fillId="{fill}" borderId="{border}" xfId="0" '
        'applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">'
        '<alignment horizontal="left" vertical="top" wrapText="1"/></xf>'
        for font, fill, border in looks
    )
    usual = 'numFmtId="0" fontId="0" fillId="0" borderId="0"'
    return (
        f'<styleSheet {_MAIN}><fonts count="3">{fonts}</fonts><fills count="{len(colours) + 3}">'
        '<fill><patternFill patternType="none"/></fill>'
        f'<fill><patternFill patternType="gray125"/></fill>{fills}</fills><borders count="2">'
        "<border><left/><right/><top/><bottom/><diagonal/></border>"
        '<border><left/><right/><top/><bottom style="thin"/><diagonal/></border></borders>'
        f'<cellStyleXfs count="1"><xf {usual}/></cellStyleXfs>'
        f'<cellXfs count="{len(looks) + 1}"><xf {usual} xfId="0"/>{formats}</cellXfs>'
        '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>'
        "</styleSheet>"
    )


def _relations(parts: list[tuple[str, str, str]]) -> str:
    listed = "".join(
        f'<Relationship Id="rId{n}" Type="{_RELATIONS}/{kind}" Target="{name}.xml"/>'
        for n, (name, kind, _) in enumerate(parts, 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{listed}</Relationships>'


def _content_types(parts: list[tuple[str, str, str]]) -> str:
    listed = "".join(
        f'<Override PartName="/xl/{name}.xml" ContentType="{_PART_TYPE}.{kind}+xml"/>'
        for name, kind, _ in parts
    )
    return (
        f'<Types xmlns="{_SCHEMAS}/package/2006/content-types"><Default Extension="rels" '
        'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{listed}</Types>'
    )
