"""DOCX: paragraphs with their type size and indent, tables, footnotes and formulas."""

import io
import zipfile
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from sodb.core.diagnostics import UsageError
from sodb.official.cells import JOINS_ABOVE, JOINS_LEFT
from sodb.official.importer.formats.text import tidy
from sodb.official.importer.formats.word_styles import Numbering, Styles, W, value
from sodb.official.importer.lines import Line, Log, Source

PART_BYTES = 60_000_000
_M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
_FALLBACK = "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback"
_NOT_TEXT = (_FALLBACK, f"{W}del", f"{W}moveFrom", f"{W}pPr", f"{W}rPr")
_SIGNS = {f"{W}tab": "\t", f"{W}br": " ", f"{W}cr": " ", f"{W}noBreakHyphen": "-"}
_NOTES = ("footnote", "endnote")
_LATEX = {"f": r"\frac{%s}{%s}", "sSup": "{%s}^{%s}", "sSub": "{%s}_{%s}", "rad": r"\sqrt[%s]{%s}"}


def read_docx(data: bytes, log: Log) -> Source:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return Source("docx", _Document(archive, log).read())
    except (zipfile.BadZipFile, ElementTree.ParseError, ValueError, RecursionError) as error:
        raise UsageError(f"is a damaged DOCX ({error}).") from None
    except RuntimeError:  # How zipfile says that it needs a password.
        raise UsageError("is encrypted. Save a copy without a password.") from None


class _Document:
    def __init__(self, archive: zipfile.ZipFile, log: Log) -> None:
        self.archive, self.log = archive, log
        self.styles = Styles(self._part("word/styles.xml"))
        self.numbering = Numbering(self._part("word/numbering.xml"))
        self.notes = {
            (f"{W}{name}Reference", note.get(f"{W}id")): note
            for name in _NOTES
            for note in self._part(f"word/{name}s.xml")
        }
        self.lines: list[Line] = []
        self.cited: list[Element] = []

    def read(self) -> list[Line]:
        body = self._part("word/document.xml").find(f"{W}body")
        if body is None:
            raise UsageError("is an archive, but not a Word document.")
        self._blocks(body)
        if not self.lines and body.find(f".//{W}drawing") is not None:
            raise UsageError("has no text; it may be a scan. Run text recognition (OCR) first.")
        for name in self.archive.namelist():
            if name.startswith(("word/header", "word/footer")):
                words = " ".join(self._text(p) for p in self._part(name).iter(f"{W}p"))
                if words.strip():
                    self.log.repair(Line(0, ""), "running header or footer", words)
        return self.lines

    def _part(self, name: str) -> Element:
        if name not in self.archive.namelist():
            return Element("absent")
        if self.archive.getinfo(name).file_size > PART_BYTES:
            raise UsageError(f"is too large: the limit is {PART_BYTES:,} bytes when unpacked.")
        return ElementTree.fromstring(self.archive.read(name))

    def _blocks(self, parent: Element) -> None:
        noted = len(self.cited)
        for child in _children(parent, f"{W}p", f"{W}tbl"):
            if child.tag == f"{W}p":
                self._paragraph(child)
            else:
                for number, row in enumerate(_children(child, f"{W}tr")):
                    cells = [text for cell in _children(row, f"{W}tc") for text in self._cell(cell)]
                    self._add(Line(0, "\t".join(cells), gap=not number))
            while noted < len(self.cited):
                noted += 1
                self._add(Line(0, f"{noted}) {self._text(self.cited[noted - 1]).strip()}"))
            if any(child.find(f".//{W}{tag}") is not None for tag in ("drawing", "pict", "object")):
                self.log.doubt(self.lines[-1] if self.lines else None, "a picture is left out")

    def _add(self, line: Line) -> None:
        if (text := tidy(line.text)).strip():
            self.lines.append(replace(line, number=len(self.lines) + 1, text=text))

    def _paragraph(self, paragraph: Element) -> None:
        sizes: Counter[float] = Counter()
        bold = True
        for run in paragraph.iter(f"{W}r"):
            if words := "".join(t.text or "" for t in run.iter(f"{W}t")).strip():
                sizes[float(self.styles.of_run(run, paragraph, "sz") or 20) / 2] += len(words)
                bold &= self.styles.of_run(run, paragraph, "b") in ("", "1", "true", "on")

        def setting(path: str, name: str = "val") -> str | None:
            return self.styles.of_paragraph(paragraph, path, name)

        label = self.numbering.label(setting("numPr/numId"), int(setting("numPr/ilvl") or 0))
        indent = setting("ind", "left") or setting("ind", "start") or "0"
        line = Line(
            0,
            label + self._text(paragraph).strip(),
            size=sizes.most_common(1)[0][0] if sizes else 0,
            indent=float(indent) / 20,
            styled=bool(sizes) and (bold or setting("outlineLvl") not in (None, "9")),
        )
        self._add(line)

    def _cell(self, cell: Element) -> list[str]:
        span = min(int(value(cell, "tcPr/gridSpan") or 1), 100)
        continued = value(cell, "tcPr/vMerge") in ("", "continue")
        words = " ".join(self._text(cell).split())
        return [JOINS_ABOVE if continued and not words else words, *[JOINS_LEFT] * (span - 1)]

    def _text(self, element: Element) -> str:
        if element.tag in _NOT_TEXT:
            return ""
        if element.tag == f"{W}t":
            return element.text or ""
        if element.tag == f"{_M}oMath":
            return f"${_latex(element).strip()}$"
        if (note := self.notes.pop((element.tag, element.get(f"{W}id")), None)) is not None:
            self.cited.append(note)
            return f"^{{{len(self.cited)})}}"
        words = _SIGNS.get(element.tag) or "".join(map(self._text, element))
        if value(element, "rPr/vertAlign") == "superscript" and words.strip() and "^" not in words:
            return f"^{{{words.strip()}}}" + " " * words.endswith(" ")
        return f" {words} " if element.tag == f"{W}p" else words


def _children(parent: Element, *tags: str) -> Iterator[Element]:
    """The nearest descendants with these tags: content controls wrap them."""
    for child in parent:
        if child.tag in tags:
            yield child
        elif child.tag not in _NOT_TEXT:
            yield from _children(child, *tags)


def _latex(element: Element) -> str:
    name = element.tag.removeprefix(_M)
    if name == "t":
        return element.text or ""
    parts = tuple(_latex(child) for child in element if not child.tag.endswith("Pr"))
    if name in _LATEX and len(parts) == 2:
        return (_LATEX[name] % parts).replace("[]", "")
    return f"({''.join(parts)})" if name == "d" else "".join(parts)
