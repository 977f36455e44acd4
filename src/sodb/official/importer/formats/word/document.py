"""Reads the body of a Word document into lines."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from xml.etree.ElementTree import Element

from sodb.core.diagnostics import UsageError
from sodb.official.importer.formats.word.drawings import sort_drawn
from sodb.official.importer.formats.word.numbering import Numbering, as_number, unknown_style
from sodb.official.importer.formats.word.package import Package
from sodb.official.importer.formats.word.revisions import as_printed, words_in
from sodb.official.importer.formats.word.runs import NO_FILL, Runs
from sodb.official.importer.formats.word.styles import Styles, W, points, value
from sodb.official.importer.formats.word.tables import (
    nearest,
    row_cells,
    table_doubts,
    without_idle_columns,
)
from sodb.official.importer.layout import RUNNING
from sodb.official.importer.lines import BREAK, Log, SourceLine

_NOTE_STYLES = {"footnote": "decimal", "endnote": "lowerRoman"}
_SIDES = ("left", "start")
# Before a figure, only a bullet or an ordinal is an item's marker.
_ITEM = re.compile(r"\s*(?:(?:\W|\S{1,3}[.)]|\^\{.{1,4}\})\t|(?:\S{1,3}|[\d.]+)\t(?!\d))[^\t]*")
_FROM_PDF = "import a PDF of the document to get it"
# A line that is broken by hand in mid-sentence only helps the layout.
_BREAK_IN_SENTENCE = re.compile(rf"(?<=[a-zæøå,]){BREAK}(?=[a-zæøå]{{2}})")


class Document:
    def __init__(self, package: Package, log: Log) -> None:
        self._package, self._log = package, log
        self._styles = Styles(package.xml("word/styles.xml"))
        self._numbering = Numbering(package.xml("word/numbering.xml"))
        self._links = package.links(package.main)
        self._notes = {
            (kind, note.get(f"{W}id")): note
            for kind in _NOTE_STYLES
            for note in self._printed(f"word/{kind}s.xml")
        }
        self._body = self._printed(package.main).find(f"{W}body")
        self._cited: Counter[str] = Counter()
        self._lines: list[SourceLine] = []
        # What is to follow the line that is being read.
        self._asides: list[SourceLine] = []
        self._in_table, self._on_paper = False, True

    def read(self) -> list[SourceLine]:
        if self._body is None:
            raise UsageError("is an archive, but not a Word document.")
        for line in self._blocks(self._body):
            if line.text.strip():
                self._lines.append(_numbered(line, len(self._lines) + 1))
            elif self._lines:
                last = self._lines[-1]
                last = replace(last, asides=(*last.asides, *line.asides))
                self._lines[-1] = _numbered(last, last.number)
        if not self._lines and self._body.find(f".//{W}drawing") is not None:
            raise UsageError("has no text; it may be a scan. Run text recognition (OCR) first.")
        for name in sorted(self._package.names):
            is_running = re.fullmatch(r"word/(?:header|footer)\w*\.xml", name)
            if is_running and (words := words_in(self._package.xml(name))).strip():
                self._log.repair(SourceLine(0, ""), RUNNING, words)
        return self._lines

    def _printed(self, name: str) -> Element:
        return as_printed(self._package.xml(name), self._styles, self._log)

    @property
    def _here(self) -> SourceLine:
        return SourceLine(len(self._lines) + 1, "")

    def _blocks(self, parent: Element) -> Iterator[SourceLine]:
        """A line may have no text, but only asides."""
        tabbed = False
        for block in nearest(parent, "p", "tbl", "altChunk"):
            if block.tag == f"{W}p":
                line = self._paragraph(block)
                above, tabbed = tabbed, _is_tabbed(line)
                # Paragraphs that are set in columns with tabs are the rows of one table.
                yield (
                    replace(line, gap=not above)
                    if tabbed
                    else replace(line, text=line.text.lstrip("\t"))
                )
            elif block.tag == f"{W}tbl":
                yield from self._table(block)
            else:
                self._log.doubt(self._here, f"an embedded document is left out; {_FROM_PDF}")

    def _paragraph(self, paragraph: Element) -> SourceLine:
        label, indent = self._label_and_indent(paragraph)
        outer, self._asides = self._asides, []
        runs = Runs(paragraph, self._styles, self._cite, self._on_paper)
        text = re.sub(" *\t[\t ]*", "\t", runs.text).rstrip()
        self._report(runs, text)
        asides, self._asides = (*self._asides, *self._drawn(runs.drawings)), outer
        text = text if self._in_table else _BREAK_IN_SENTENCE.sub(" ", text)
        is_heading = self._styles.of_paragraph(paragraph, "outlineLvl") not in (None, "9")
        return SourceLine(
            0,
            label + text if text or (is_heading and not runs.unseen) else "",
            size=runs.sizes.most_common(1)[0][0] if runs.sizes else 0,
            indent=indent,
            styled=bool(runs.sizes) and (runs.bold or is_heading),
            asides=asides,
        )

    def _label_and_indent(self, paragraph: Element) -> tuple[str, float]:
        """The paragraph's own settings count before its style's, and each before its list's."""
        styles, numbering = self._styles, self._numbering
        list_id = styles.of_paragraph(paragraph, "numPr/numId")
        depth = int(styles.of_paragraph(paragraph, "numPr/ilvl") or 0)
        if list_id and value(paragraph, "pPr/numPr/ilvl") is None:
            tied = numbering.depth_of(list_id, styles.lineage(styles.name_of(paragraph)))
            depth = depth if tied is None else tied
        level = numbering.level(list_id, depth)
        own_list = level is not None and value(paragraph, "pPr/numPr") is not None
        owners = [paragraph, level] if level is not None and own_list else [paragraph]
        indents = [value(owner, "pPr/ind", side) for owner in owners for side in _SIDES]
        indents += [styles.of_paragraph(paragraph, "ind", side) for side in _SIDES]
        indents += [value(level, "pPr/ind", side) for side in _SIDES if level is not None]
        if level is not None and (style := unknown_style(level)):
            self._log.doubt(self._here, f"a number in the style '{style}' is given in figures")
        return numbering.label(list_id, depth), points(next(filter(None, indents), "0"), 20)

    def _report(self, runs: Runs, text: str) -> None:
        for kind, words in runs.unseen:
            if words.strip():
                self._log.left_out(self._here, kind, words)
        for message in runs.doubts:
            self._log.doubt(self._here, message)
        if text.strip() and any(each.find("{*}inline") is not None for each in runs.drawings):
            self._log.doubt(self._here, "a picture that stands in this text is set after it")

    def _within(self, frame: Element, on_paper: bool) -> list[SourceLine]:
        """The lines of a cell or a box."""
        outer, self._on_paper = self._on_paper, self._on_paper and on_paper
        lines = list(self._blocks(frame))
        self._on_paper = outer
        return lines

    def _cite(self, reference: Element) -> str:
        """The note's sign. The note itself will follow the line."""
        kind = reference.tag.removeprefix(W).removesuffix("Reference")
        note = self._notes.pop((kind, reference.get(f"{W}id")), None)
        if note is None or self._body is None:
            return ""
        sign = ""
        if reference.get(f"{W}customMarkFollows") not in ("1", "true", "on"):
            style, start = (
                value(self._body, f"sectPr/{kind}Pr/{n}") for n in ("numFmt", "numStart")
            )
            sign = as_number(int(start or 1) + self._cited[kind], style or _NOTE_STYLES[kind])
            self._cited[kind] += 1
        links, self._links = self._links, self._package.links(f"word/{kind}s.xml")
        lines, self._links = list(self._blocks(note)), links
        text = BREAK.join(line.text.replace("\t", " ") for line in lines if line.text)
        asides = tuple(aside for line in lines for aside in line.asides)
        whole = f"{sign}) {text}" if sign else text
        self._asides += [SourceLine(0, whole, role="note", asides=asides)] if whole else []
        return sign

    def _drawn(self, drawings: list[Element]) -> Iterator[SourceLine]:
        def linked(key: str | None) -> bytes:
            return self._package.read(self._links[key]) if key in self._links else b""

        drawn = sort_drawn(drawings, linked)
        labels = "; ".join(drawn.labels)
        if drawn.lost:
            what = "what is drawn on a picture" if drawn.pictures else "a drawing or formula"
            self._log.doubt(self._here, f"{what} cannot be rendered from DOCX; {_FROM_PDF}")
        if drawn.pictures:
            yield SourceLine(0, labels, role="figure", pictures=tuple(drawn.pictures))
        elif labels:
            self._log.repair(self._here, "figure labels", labels)
        for line in (line for box in drawn.boxes for line in self._within(box, False)):
            if line.text.strip():
                self._log.repair(self._here, "text box", line.text, line.text)
            yield from [line] if line.text.strip() else line.asides

    def _table(self, table: Element) -> Iterator[SourceLine]:
        rows = list(nearest(table, "tr"))
        if all(len(list(nearest(row, "tc"))) == 1 for row in rows):  # It is only a frame.
            yield from (
                line
                for cell in nearest(table, "tc")
                for line in self._within(cell, _is_plain(cell, table))
            )
            return
        asides: list[SourceLine] = []

        def read(cell: Element) -> str:
            lines = self._within(cell, _is_plain(cell, table))
            asides.extend(aside for line in lines for aside in line.asides)
            if inner := [replace(line, asides=()) for line in lines if line.role == "row"]:
                asides.extend(inner)
                self._log.doubt(self._here, "a table within this one is set after it")
            texts = (line.text.strip() for line in lines if line.role != "row")
            return BREAK.join(filter(None, texts)).replace("\t", " ")

        outer, self._in_table = self._in_table, True
        leave_out = partial(self._log.left_out, self._here, "text under a merged cell")
        grid = without_idle_columns(
            [row_cells(row, row is not rows[0], read, leave_out) for row in rows]
        )
        self._in_table = outer
        for message in dict.fromkeys(table_doubts(rows)):
            self._log.doubt(self._here, message)
        if any(aside.role == "figure" for aside in asides):
            self._log.doubt(self._here, "the table's pictures are set after it, not in their cells")
        for position, cells in enumerate(row for row in grid if any(row)):
            yield SourceLine(0, "\t".join(cells), gap=not position, role="row")
        yield SourceLine(0, "", asides=tuple(asides))


def _is_tabbed(line: SourceLine) -> bool:
    """A tab after a bullet or a number makes no columns."""
    return "\t" in line.text.strip() and not line.styled and not _ITEM.fullmatch(line.text)


def _is_plain(cell: Element, table: Element) -> bool:
    """Whether the cell surely has no colour. A table's style may give it one."""
    fills = (value(cell, "tcPr/shd", "fill"), value(table, "tblPr/shd", "fill"))
    return all(fill in NO_FILL for fill in fills) and value(table, "tblPr/tblStyle") is None


def _numbered(line: SourceLine, number: int) -> SourceLine:
    asides = tuple(_numbered(aside, number) for aside in line.asides)
    return replace(line, number=number, asides=asides)
