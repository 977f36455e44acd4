"""Writes XLSX files. The libraries that we tried take seconds over a long list's findings."""

import io
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from functools import cache
from html import escape
from typing import NamedTuple
from urllib.parse import quote
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from sodb.render.workbook_parts import HEADING, LINK, PLAIN, Worksheet, package, styles

_MOST_LINKS = 65_000  # Excel's limit.
_URL_SIGNS = "%/:=&?~+!$,;'@()*[]"


class Cell(NamedTuple):
    """`colour` is a key of the workbook's colours, and `link` of its places, or a web address."""

    value: str | Decimal | None
    colour: str = ""
    link: str = ""


def letters(column: int) -> str:
    """A column's name, counting from 0: A, B, ... Z, AA."""
    earlier, last = divmod(column, 26)
    return (letters(earlier - 1) if earlier else "") + chr(ord("A") + last)


class Workbook:
    """`colours` are written as "DDF0E3", and `places` as "'Rules'!A2".

    Text is never a formula. With `as_text`, what a user types into the cells stays text too.
    """

    def __init__(
        self,
        colours: Mapping[str, str] | None = None,
        places: Mapping[str, str] | None = None,
        *,
        as_text: bool = False,
    ) -> None:
        colours = colours or {}
        self._styles_xml = styles(list(colours.values()), as_text)
        self._styles = {name: number for number, name in enumerate(colours, HEADING + 1)}
        self._places = {
            name: f'location="{escape(place)}" tooltip="{escape(name)}"'
            for name, place in (places or {}).items()
        }
        self._sheets: list[Worksheet] = []
        self._strings: dict[str, int] = {}
        self._body = cache(self._styled)

    def add_sheet(
        self,
        name: str,
        headings: Sequence[tuple[str, int]],
        rows: Iterable[Sequence[Cell | str]],
        *,
        choices: Mapping[int, Sequence[str]] | None = None,
        filtered: bool = False,
    ) -> None:
        """Each heading has its column's width. `choices` are offered by column number, from 0."""
        widths = {letters(place): width for place, (_, width) in enumerate(headings)}
        parts = ['<row r="1" ht="32" customHeight="1">']  # Room for headings of two lines.
        links, urls, body = list[str](), list[str](), self._body
        for column, (heading, _) in zip(widths, headings, strict=True):
            parts.append(f'<c r="{column}1"{self._content(heading, HEADING)}')
        height = 1
        for height, row in enumerate(rows, 2):
            number = str(height)
            parts.append(f'</row><row r="{number}">')
            for column, cell in zip(widths, row, strict=True):
                if not isinstance(cell, str) and cell.link and cell.value is not None:
                    if len(links) < _MOST_LINKS and (target := self._target(cell.link, urls)):
                        links.append(f'<hyperlink ref="{column}{number}" {target}/>')
                    else:
                        cell = cell._replace(link="")
                if cell and (content := body(cell)):
                    parts.append(f'<c r="{column}{number}"{content}')
        offered = {letters(place): listed for place, listed in (choices or {}).items()}
        cells = f"{''.join(parts)}</row>"
        self._sheets.append(
            Worksheet(name, widths, height, cells, "".join(links), urls, offered, filtered)
        )

    def saved(self, title: str = "", comment: str = "") -> bytes:
        """The same content gives the same bytes."""
        parts = package(self._sheets, list(self._strings), self._styles_xml, title, comment)
        file = io.BytesIO()
        with ZipFile(file, "w") as archive:
            for path, xml in parts.items():
                declared = f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n{xml}'
                archive.writestr(ZipInfo(path), declared, ZIP_DEFLATED, compresslevel=1)
        return file.getvalue()

    def _target(self, link: str, urls: list[str]) -> str:
        """A link's attributes, or "" if it leads nowhere. A web address is added to `urls`."""
        if not link.startswith(("https://", "http://")):
            return self._places.get(link, "")
        address, _, anchor = link.partition("#")
        urls.append(quote(address, _URL_SIGNS))
        return f'r:id="rId{len(urls)}"' + (anchor and f' location="{escape(anchor)}"')

    def _styled(self, cell: Cell | str) -> str:
        if isinstance(cell, str):
            return self._content(cell, PLAIN)
        if cell.value is None or cell.value == "":
            return ""
        style = LINK if cell.link else self._styles.get(cell.colour, PLAIN)
        return self._content(cell.value, style)

    def _content(self, value: str | Decimal, style: int) -> str:
        if isinstance(value, Decimal):
            return f' s="{style}"><v>{float(value):.16g}</v></c>'
        number = self._strings.setdefault(value, len(self._strings))
        return f' s="{style}" t="s"><v>{number}</v></c>'
