"""The XML of an XLSX file's parts, other than the cells."""

import re
from collections.abc import Mapping, Sequence
from html import escape
from typing import NamedTuple

_SCHEMAS = "http://schemas.openxmlformats.org"
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main" xmlns:r="{_RELATIONS}"'
_PART_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
# What XML cannot hold, and what a reader would take for such a character's escape.
_UNWRITABLE = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_MOST_CHARACTERS = 32_767  # Excel's limit.
_TEXT_FORMAT = 49
# A list of choices is offered this far down, also in a sheet that is still empty.
_ROWS_TO_FILL = 501
# The styles that every workbook has. Its colours follow them.
PLAIN, LINK, HEADING = 1, 2, 3


class Worksheet(NamedTuple):
    """`rows` and `links` are finished XML, and `urls` are the addresses that the links name."""

    name: str
    widths: Mapping[str, int]
    height: int
    rows: str
    links: str
    urls: Sequence[str]
    choices: Mapping[str, Sequence[str]]
    filtered: bool

    @property
    def last_column(self) -> str:
        return list(self.widths)[-1]


def package(
    sheets: Sequence[Worksheet], strings: Sequence[str], styles: str, title: str, comment: str
) -> dict[str, str]:
    """Every part's XML by its path in the archive."""
    shared = "".join([f'<si><t xml:space="preserve">{_text(s)}</t></si>' for s in strings])
    # Each part's name, its kind and its content.
    parts = [
        *((f"worksheets/sheet{n}", "worksheet", _worksheet(s)) for n, s in enumerate(sheets, 1)),
        ("styles", "styles", styles),
        ("sharedStrings", "sharedStrings", f"<sst {_MAIN}>{shared}</sst>"),
    ]
    properties = f"{_SCHEMAS}/package/2006/relationships/metadata/core-properties"
    return {
        "[Content_Types].xml": _content_types([("workbook", "sheet.main", ""), *parts]),
        "_rels/.rels": _relations(
            [(f"{_RELATIONS}/officeDocument", "xl/workbook.xml"), (properties, "docProps/core.xml")]
        ),
        "docProps/core.xml": _properties(title, comment),
        "xl/workbook.xml": _workbook(sheets),
        "xl/_rels/workbook.xml.rels": _relations(
            [(f"{_RELATIONS}/{kind}", f"{name}.xml") for name, kind, _ in parts]
        ),
        **{f"xl/{name}.xml": xml for name, _, xml in parts},
        **{
            f"xl/worksheets/_rels/sheet{n}.xml.rels": _relations(
                [(f"{_RELATIONS}/hyperlink", url) for url in sheet.urls], ' TargetMode="External"'
            )
            for n, sheet in enumerate(sheets, 1)
            if sheet.urls
        },
    }


def _text(text: str) -> str:
    if len(text) >= _MOST_CHARACTERS:
        text = text[: _MOST_CHARACTERS - 4] + " […]"
    if "_x" in text or not text.isprintable():
        text = _UNWRITABLE.sub(lambda found: f"_x{ord(found[0]):04X}_", text)
    return escape(text, quote=False)


def _worksheet(sheet: Worksheet) -> str:
    """The headings stay in view, and so does the first of several columns."""
    area = f"A1:{sheet.last_column}{sheet.height}"
    frozen = 'topLeftCell="A2" activePane="bottomLeft"'
    if len(sheet.widths) > 2:
        frozen = 'xSplit="1" topLeftCell="B2" activePane="bottomRight"'
    columns = "".join(
        f'<col min="{n}" max="{n}" width="{width + 0.7}" style="{PLAIN}" customWidth="1"/>'
        for n, width in enumerate(sheet.widths.values(), 1)
    )
    choices = "".join(
        '<dataValidation type="list" allowBlank="1" '
        f'sqref="{column}2:{column}{max(sheet.height, _ROWS_TO_FILL)}">'
        f"<formula1>{_text(_listed(offered))}</formula1></dataValidation>"
        for column, offered in sheet.choices.items()
    )
    after_cells = (
        f'<autoFilter ref="{area}"/>' if sheet.filtered else "",
        choices and f'<dataValidations count="{len(sheet.choices)}">{choices}</dataValidations>',
        sheet.links and f"<hyperlinks>{sheet.links}</hyperlinks>",
    )
    return (
        f'<worksheet {_MAIN}><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>'
        f'<dimension ref="{area}"/>'
        f'<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" {frozen} state="frozen"/>'
        f'</sheetView></sheetViews><sheetFormatPr defaultRowHeight="15"/><cols>{columns}</cols>'
        f"<sheetData>{sheet.rows}</sheetData>{''.join(after_cells)}"
        '<pageSetup fitToHeight="0" orientation="landscape"/></worksheet>'
    )


def _listed(choices: Sequence[str]) -> str:
    joined = ",".join(choices).replace('"', '""')
    return f'"{joined}"'


def _workbook(sheets: Sequence[Worksheet]) -> str:
    listed, filters, headings = [], [], []
    for place, sheet in enumerate(sheets):
        name, n = escape(sheet.name), place + 1
        listed.append(f'<sheet name="{name}" sheetId="{n}" r:id="rId{n}"/>')
        quoted = escape(sheet.name.replace("'", "''"))
        headings.append(
            f'<definedName name="_xlnm.Print_Titles" localSheetId="{place}">'
            f"'{quoted}'!$1:$1</definedName>"
        )
        if sheet.filtered:
            filters.append(
                f'<definedName name="_xlnm._FilterDatabase" localSheetId="{place}" hidden="1">'
                f"'{quoted}'!$A$1:${sheet.last_column}${sheet.height}</definedName>"
            )
    return (
        f"<workbook {_MAIN}><bookViews><workbookView/></bookViews>"
        f"<sheets>{''.join(listed)}</sheets>"
        f"<definedNames>{''.join(filters + headings)}</definedNames></workbook>"
    )


def _properties(title: str, comment: str) -> str:
    return (
        f'<cp:coreProperties xmlns:cp="{_SCHEMAS}/package/2006/metadata/core-properties" '
        f'xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>{_text(title)}</dc:title>'
        f"<dc:description>{_text(comment)}</dc:description></cp:coreProperties>"
    )


def styles(colours: Sequence[str], as_text: bool) -> str:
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
        f'<xf numFmtId="{_TEXT_FORMAT if as_text else 0}" fontId="{font}" fillId="{fill}" '
        f'borderId="{border}" xfId="0" applyNumberFormat="1" '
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


def _relations(targets: Sequence[tuple[str, str]], mode: str = "") -> str:
    listed = "".join(
        f'<Relationship Id="rId{n}" Type="{kind}" Target="{escape(target)}"{mode}/>'
        for n, (kind, target) in enumerate(targets, 1)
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
        f'<Default Extension="xml" ContentType="application/xml"/>{listed}'
        '<Override PartName="/docProps/core.xml" '
        'ContentType="application/vnd.openxmlformats-package.core-properties+xml"/></Types>'
    )
