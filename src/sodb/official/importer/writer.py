"""Writes a section's blocks as Markdown in which the official text is only ever text."""

import re
from collections.abc import Iterator
from itertools import groupby

from sodb.official.cells import JOINS_ABOVE, JOINS_LEFT
from sodb.official.importer.album import Album
from sodb.official.importer.lines import BREAK, Log
from sodb.official.importer.marks import WRITTEN
from sodb.official.importer.paragraphs import Block
from sodb.official.importer.tables import read_table
from sodb.official.importer.words import Mender
from sodb.official.markdown import FORMULA
from sodb.official.model import Kind

_EMPHASIS = r"(?<![\w*])(\*\*?)(\w(?:[^*]*[^\s*])?)\1(?![\w*])"
_SPECIAL = re.compile(rf"{_EMPHASIS}|_(?!\{{[^{{}}]+\}})|[\\*`\[\]<$]|&(?=#?\w+;)")
_LINE_START = re.compile(r"^(?:\d+(?=[.)](?:\s|$))|(?=[-+#>=~|:]))")


def write_blocks(
    blocks: list[Block], number: str, mender: Mender, album: Album | None = None
) -> str:
    """The body of section `number`. Rules and background stand in `:::` blocks.

    Figures and crops go into the `album`, and are left out without one.
    """
    written = []
    for block in blocks:
        if block.shape not in ("figure", "crop"):
            written.append((block, _block(block, number, mender)))
        elif album is not None:
            written.append((block, album.add(block.lines[0], number)))
    parts = []
    for kind, run in groupby(_paragraphs(written, mender.log), lambda pair: pair[0]):
        body = "\n\n".join(text for _, text in run)
        parts.append(body if kind == "unknown" else f"::: {kind}\n{body}\n:::")
    return "\n\n".join(parts)


def _paragraphs(written: list[tuple[Block, str]], log: Log) -> Iterator[tuple[Kind, str]]:
    """Each paragraph and its kind. The items of a list are one paragraph."""
    joined: list[tuple[Block, str]] = []
    for block, text in written:
        if joined and _same_list(joined[-1][0], block):
            joined[-1] = (joined[-1][0], f"{joined[-1][1]}\n{text}")
        else:
            joined.append((block, text.lstrip()))
    # What the layout says of the latest text. Tables and notes have sizes of their own.
    setting: Kind = "unknown"
    kind = setting
    for block, text in joined:
        line = block.lines[0]
        if block.shape in ("subheading", "figure"):
            yield "unknown", text
            continue
        if block.shape == "crop":
            yield kind, text
            continue
        if block.shape not in ("table", "note") or setting == "unknown":
            setting = line.kind
        marked = bool(WRITTEN.search(text))
        if marked and setting == "background":
            log.doubt(line, "set as background, but it has a mark: taken as a rule")
        kind = "rule" if marked else setting
        yield kind, text


def _same_list(first: Block, block: Block) -> bool:
    if not (first.marker and block.marker) or first.lines[0].kind != block.lines[0].kind:
        return False
    return block.marker[0] == " " or first.marker[0].isdigit() == block.marker[0].isdigit()


def _block(block: Block, number: str, mender: Mender) -> str:
    def inline(text: str) -> str:
        text = escape(text)
        for words in mender.hints.unlinked.get(number, ()):
            text = re.sub(rf"{re.escape(words)}(?!\.?\d)", r"[\g<0>](none:)", text)
        return text

    def cell(text: str) -> str:
        if text in (JOINS_LEFT, JOINS_ABOVE):
            return text
        return inline(text).replace("|", r"\|").replace(BREAK, "<br>")

    if block.shape == "table":
        grid = read_table(block.lines, mender.hints.tables.get(number, ()), mender)
        head, *body = [f"| {' | '.join(map(cell, row))} |" for row in grid]
        return "\n".join([head, "|" + "---|" * len(grid[0]), *body])
    text = mender.mend(block.lines, "\n" if block.shape == "lines" else " ")
    text = text.replace(BREAK, " " if block.shape == "subheading" else "\n")
    lines = (_LINE_START.sub(r"\g<0>\\", inline(line)) for line in text.split("\n"))
    opening = {"item": f"{block.marker} ", "note": "> ", "subheading": "###### "}
    return opening.get(block.shape, "") + "\\\n".join(lines)


def escape(text: str) -> str:
    """Formulas, marks and emphasis stay as they are. Other Markdown signs lose their meaning."""

    def special(match: re.Match[str]) -> str:
        return f"{match[1]}{escape(match[2])}{match[1]}" if match[1] else f"\\{match[0]}"

    pieces, position = [], 0
    for formula in FORMULA.finditer(text):
        pieces += [_SPECIAL.sub(special, text[position : formula.start()]), formula[0]]
        position = formula.end()
    return "".join([*pieces, _SPECIAL.sub(special, text[position:])])
