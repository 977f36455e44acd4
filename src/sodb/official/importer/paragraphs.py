"""Groups a section's lines into paragraphs, list items, notes, subheadings and tables."""

import re
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

from sodb.official.importer.lines import Log, SourceLine
from sodb.official.importer.numbers import split_number
from sodb.official.importer.vocabulary import LINKING_WORDS

# `lines` is a run of short lines that are kept apart: labels, or a table without its columns.
Shape = Literal["text", "item", "note", "subheading", "table", "lines", "figure", "crop"]

_BULLET = re.compile(r"( *)([-*+•·▪■➢❖●○◦–−¶\uf0b7\uf0a7]|o)[ \t]+(?=\S)")
_ORDINAL = re.compile(r" *(\d{1,2}\.)[ \t]+(?=\S)")
_POINT = re.compile(r" *(?:\d+(?:\.\d+)+\.?|[a-z][.)])\s+[^\sa-zæøå]")
_LETTERED = re.compile(r" *(?:[a-z]|[ivx]{2,4})[.)]\s")
_NOTE = re.compile(r" *(?:(?:Note )?(?:\d{1,2}|\*{1,3}|x)\)|[¹²³⁴-⁹]+⁾|\^\{\d+\)\})\s")
_MARK = r"(?:\^\{[^{}]*\}+|\^\S|[⁰-⁹]|(?<=[.: ])[SPTØ](?: ?[SPTØ])*)"
_ENDED = re.compile(rf'(?:[.:!?][")«“*]*(?: ?{_MARK})?|\^\S|\^\{{[^{{}}]*\}}+|[⁰-⁹]|\$\$)$')
_ABBREVIATION = re.compile(r"(?:\b(?:f\.eks|jf|jfr|hhv|ca|evt|pkt|nr|bl\.a|dvs|maks|fig))\.$", re.I)
_HYPHENATED = re.compile(r"\w ?-$")
_SUBHEADING = re.compile(r"(?:[a-z]\. )?[A-ZÆØÅ][^\d:=.,;!?$^⁰-⁹]{2,70}(?:\^\S+)?")


@dataclass
class Block:
    """`marker` is an item's "-" or "2.", indented if the item is in a list within a list."""

    shape: Shape
    lines: list[SourceLine]
    marker: str = ""
    # How far in the markers stand, of its own list and of those around it, from the outermost.
    margins: tuple[float, ...] = ()
    # The latest number in the list.
    ordinal: int | None = None


def group(lines: list[SourceLine], wrapped: bool, log: Log) -> list[Block]:
    blocks: list[Block] = []
    for position, line in enumerate(lines):
        following = lines[position + 1] if position + 1 < len(lines) else None
        last = blocks[-1] if blocks else None
        if line.role in ("figure", "note"):
            blocks.append(Block("figure" if line.role == "figure" else "note", [line]))
        elif line.role == "row" or _is_row(line, last, following):
            if last and last.shape == "table" and last.lines[0].role == line.role and not line.gap:
                last.lines.append(line)
            else:
                blocks.append(Block("table", [line]))
        elif last and wrapped and _wraps(last, line):
            last.lines.append(line)
        elif last and not wrapped and _broken_at_page_end(last, line, following):
            ends = f"{last.lines[-1].text.split()[-1]} {line.text.split()[0]}"
            log.repair(line, "broken paragraph", ends, ends)
            last.lines.append(line)
        else:
            if last and _may_go_on(last, line):
                log.doubt(line, "a new paragraph starts with the page, but may be part of the last")
            blocks.append(_start(line, last, log))
    if wrapped:
        blocks = _keep_lines_apart(blocks, log)
    for block, after in pairwise(blocks):
        if block.shape == "text" and _introduces(block, after):
            block.shape = "subheading"
    return [each for block in blocks for each in (block, *_following(block, wrapped, log))]


def _may_go_on(block: Block, line: SourceLine) -> bool:
    """A PDF does not show whether a paragraph ends with a page, if its last line is full."""
    last = block.lines[-1]
    alike = abs(line.size - last.size) <= 0.4 and not (line.styled or last.styled or line.gap)
    hangs = block.shape == "item" and len(block.lines) == 1
    in_line = line.indent > last.indent + 4 if hangs else line.indent < last.indent + 4
    at_page_end = last.size and last.full and line.page != last.page
    return bool(at_page_end) and alike and in_line and not _opens(line)


def _following(block: Block, wrapped: bool, log: Log) -> list[Block]:
    """The crops that show a block in print, and then its asides."""
    cropped = [line for line in block.lines if line.pictures and line.role != "figure"]
    return [*(Block("crop", [line]) for line in cropped), *asides_of(block.lines, wrapped, log)]


def asides_of(lines: list[SourceLine], wrapped: bool, log: Log) -> list[Block]:
    asides = [aside for line in lines for aside in line.asides]
    return group(asides, wrapped, log) if asides else []


def _is_row(line: SourceLine, last: Block | None, following: SourceLine | None) -> bool:
    """One line with a tab is no table, and neither are list items with a tab after the marker."""
    marker = _BULLET.match(line.text) or _ORDINAL.match(line.text)
    # A PDF's reader has found its tables itself, from where the words stand.
    if "\t" not in line.text[marker.end() if marker else 0 :] or (line.size and line.page):
        return False
    above = last and last.shape == "table" and not line.gap
    below = following and not following.gap and "\t" in following.text
    return bool(above or below or line.text.strip().count("\t") > 1)


def _start(line: SourceLine, last: Block | None, log: Log) -> Block:
    marker = ""
    in_list = last is not None and last.shape == "item"
    margin = line.indent + 10 * (len(line.text) - len(line.text.lstrip(" ")))
    margins: tuple[float, ...] = (margin,)
    latest = last.ordinal if last else None
    if (bullet := _bullet(line)) and (bullet[2] != "o" or in_list):
        if bullet[2] in "¶o":
            log.repair(line, "bullet", bullet[2], "-")
        marker = "-"
        if last and in_list:
            outer = tuple(each for each in last.margins if margin > each + 4)
            outer = outer[: 9 if line.size else 1] or last.margins[: bullet[2] in "o◦"]
            marker, margins = "    " * len(outer) + "-", (*outer, margin)
        line = replace(line, text=line.text[bullet.end() :])
    if _NOTE.match(line.text):
        return Block("note", [line])
    number = split_number(line.text)
    if line.styled and not marker and len(line.text) < 150 and not line.text.endswith("."):
        return Block("subheading", [line])
    if number and not number.word and number.depth > 1:
        return Block("text", [line])
    if not marker and (ordinal := _ORDINAL.match(line.text)):
        if line.size and last and in_list and margin > last.margins[-1] + 10:
            log.doubt(line, "a numbered list within a list is set without its indent")
        # Markdown counts on from a list's first number, so one that is out of turn stays text.
        if latest is not None and int(ordinal[1][:-1]) != latest + 1:
            return Block("text", [line])
        marker, line = ordinal[1], replace(line, text=line.text[ordinal.end() :])
        latest = int(marker[:-1])
    elif marker == "-":
        latest = None
    return Block("item", [line], marker, margins, latest) if marker else Block("text", [line])


def _bullet(line: SourceLine) -> re.Match[str] | None:
    """On a page, a plus, a star, and a minus before a figure, say something that a bullet hides."""
    bullet = _BULLET.match(line.text)
    if not (bullet and line.size):
        return bullet
    is_minus = bullet[2] == "−" and line.text[bullet.end()].isdigit()
    return None if bullet[2] in "+*" or is_minus else bullet


def _opens(line: SourceLine) -> bool:
    return any(pattern.match(line.text) for pattern in (_BULLET, _ORDINAL, _NOTE, _POINT))


def _ended(line: SourceLine) -> bool:
    end = line.text[-40:].rstrip()
    return bool(_ENDED.search(end)) and not _ABBREVIATION.search(end)


def _wraps(block: Block, line: SourceLine) -> bool:
    """In a text with the page's own line ends: does `line` go on from the one before?"""
    last = block.lines[-1]
    if last.role != "text" or block.shape == "table":
        return False
    if abs(line.size - last.size) > 0.4 or line.styled != last.styled:
        return False
    if line.size and (_opens(line) and not _POINT.match(line.text)):
        return _only_wrapped(block, line)
    if _BULLET.match(line.text):
        return False
    if _LETTERED.match(line.text) and (not last.full or line.indent < last.indent - 4):
        return False
    if line.gap and line.size:  # In a PDF, the space above a line is measured.
        return False
    if _HYPHENATED.search(last.text) and (last.full or line.text[0].islower()):
        return True
    if line.gap:
        return False
    if last.full and (line.text[0].islower() or line.text[0] == "^") and not _opens(line):
        return True
    if _ended(last):
        new_page = line.page != last.page
        marked = last.text[-1] not in '.")«' and not last.size
        return last.full and not (new_page or marked or _opens(line))
    if _opens(line):
        return last.full and block.shape == "text" and last.text[-1] not in ",)"
    unfinished = block.shape != "item" or last.text.count("(") > last.text.count(")")
    return last.full or (line.text[0].islower() and unfinished)


def _only_wrapped(block: Block, line: SourceLine) -> bool:
    """Whether a PDF's line starts with a dash or a number only because a sentence wraps there."""
    last = block.lines[-1]
    if line.gap or line.text[0] in "•▪■➢❖●○◦" or line.text.startswith("o "):
        return False
    hanging = block.marker and len(block.lines) == 1
    in_line = line.indent > last.indent + 4 if hanging else abs(line.indent - last.indent) < 1
    next_note = block.shape == "note" and _NOTE.match(line.text)
    return last.full and in_line and not next_note and not _ended(last)


def _broken_at_page_end(block: Block, line: SourceLine, following: SourceLine | None) -> bool:
    """In a text with a paragraph a line: is `line` the rest of the sentence before it?"""
    last = block.lines[-1]
    if (
        last.size
        or last.role != "text"
        or block.shape not in ("text", "item")
        or line.styled
        or _opens(line)
    ):
        return False
    if _ended(last) or len(last.text) < 60 or not line.gap:
        return False
    if _HYPHENATED.search(last.text):
        return True
    if block.marker.endswith("-"):
        return False
    if not line.text[0].islower():
        return last.text.split()[-1] in LINKING_WORDS and len(last.text) > 150
    # Several lines in lower case are alternatives that each complete the sentence.
    alone = not (following and following.text[0].islower())
    if line.text.isalpha():  # One bare word is a label in a figure.
        return False
    return alone and (last.text[-1] != "," or len(last.text) > 150)


def _keep_lines_apart(blocks: list[Block], log: Log) -> list[Block]:
    """Three or more short lines in a row, none of them a sentence, stay one block of lines."""
    runs: list[list[Block]] = []
    for block in blocks:
        if runs and _is_label(runs[-1][-1]) and _is_label(block) and not block.lines[0].gap:
            runs[-1].append(block)
        else:
            runs.append([block])
    kept = []
    for run in runs:
        if len(run) < 3:
            kept += run
            continue
        kept.append(Block("lines", [line for block in run for line in block.lines]))
        log.doubt(
            run[0].lines[0], "a table without its columns, or a figure's labels: kept as lines"
        )
    return kept


def _is_label(block: Block) -> bool:
    return block.shape == "text" and not any(line.full or _ended(line) for line in block.lines)


def _introduces(block: Block, after: Block) -> bool:
    """A few words on their own, with a sentence after them, are a subheading."""
    text, following = block.lines[0].text.strip(), after.lines[0]
    apart = (block.lines[0].gap or block.lines[0].edge) and following.gap
    if len(block.lines) > 1 or after.shape != "text" or not (apart or following.full):
        return False
    if following.text[0].islower():
        return False
    if (number := split_number(text)) and not number.word:
        return bool(_SUBHEADING.fullmatch(text[number.rest :].strip().rstrip(":")))
    words = text.split()
    if block.lines[0].size:  # The format shows what is set as a heading.
        return False
    short = len(words) <= 6 and words[-1] not in LINKING_WORDS
    return short and bool(_SUBHEADING.fullmatch(text)) and _ended(after.lines[-1])
