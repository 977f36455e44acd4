"""Doubts about a text as a whole: its characters, and its headings against our outline."""

import re
from collections.abc import Sequence
from itertools import groupby

from sodb.official.importer.formats.symbols import UNKNOWN
from sodb.official.importer.headings import Heading
from sodb.official.importer.lines import Doubt, Log, Source, SourceLine

# What is left of a character that was saved in an encoding without it.
_LOST = re.compile(r"\ufffd|(?<=[.,: \d])\?+|\?(?=[a-zæøå])")
_FEW_MISSING = 5


def doubt_characters(lines: Sequence[SourceLine], source: Source, log: Log) -> None:
    for line in lines:
        if source.format != "text" and UNKNOWN in line.text:
            log.doubt(line, f"the font does not say which sign '{UNKNOWN}' stands for")
        elif source.format == "text" and (lost := _LOST.search(line.text)):
            log.doubt(line, f"'{lost[0]}' may be a letter or mark that an encoding could not hold")
        doubt_characters(line.asides, source, log)


def doubt_extraction(source: Source, log: Log) -> None:
    """Text with page ends was taken out of a PDF, and nothing in it shows what that has lost."""
    if source.format == "text" and source.lines and source.lines[0].page:
        message = "tables may be out of order, and raised signs may stand as part of a figure"
        log.doubt(None, f"in text that is taken out of a PDF, {message}: import the PDF itself")


def doubt_outline(
    source: Source, headings: list[Heading], outline: dict[str, str], log: Log
) -> None:
    """That much is missing matters more than any other doubt, so it is put first."""
    missing = len(outline.keys() - {heading.number for heading in headings})
    if missing < max(_FEW_MISSING, len(outline) / 20):
        return
    advice = "The file may be only a part of the document."
    if source.format == "text":
        advice = "Text taken out of a PDF often loses headings: import the PDF itself."
    message = f"{missing} of the {len(outline)} known sections are missing. {advice}"
    log.doubts.insert(0, Doubt(0, 0, message))


def doubt_headings(
    lines: list[SourceLine],
    headings: list[Heading],
    misplaced: list[Heading],
    outline: dict[str, str],
    log: Log,
) -> None:
    found = {heading.number: lines[heading.start] for heading in headings}
    for heading in misplaced:
        message = f"heading {heading.number} is repeated or out of order, and is kept as text"
        log.doubt(lines[heading.start], message)
    for number, line in found.items():
        if number not in outline:
            log.doubt(line, f"section {number} is in the text, but not in regulation/")
    above = None
    for present, run in groupby(outline, found.__contains__):
        numbers = list(run)
        if present:
            above = found[numbers[-1]]
        else:
            span = numbers[0] + (f" to {numbers[-1]}" if numbers[1:] else "")
            log.doubt(above, f"section {span} is in regulation/, but has no heading in the text")
