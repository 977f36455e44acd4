"""Reads the Markdown and HTML that extraction tools leave, and parts run-together headings."""

import re
from collections.abc import Iterator
from dataclasses import replace

from sodb.official.importer.lines import Log, SourceLine
from sodb.official.importer.numbers import split_number

_TAG = re.compile(r"</?(b|strong|i|em|p|u|br ?/?)>|<sup>([^<>]{1,20})</sup>")
_EMPHASIS = {"b": "**", "strong": "**", "i": "*", "em": "*"}
_HASHES = re.compile(r"#{1,6} +")
_RULER = re.compile(r"[\s|:]*-{2,}[-\s|:]*")
_BOLD_END = re.compile(r"(.*[^\s*](?:\*\*)?)(\*\*[^\s*)][^*]*\*\*)")
_WHOLLY_EMPHASISED = re.compile(r"\s*(\*\*?)([^\s*)][^*]*)\1")
_HALF_BOLD = re.compile(r"^- (\w{1,3})\*\* ")


def read_markup(lines: list[SourceLine], log: Log) -> list[SourceLine]:
    """Heading markup becomes `styled`, and the rows of a Markdown table get tabs."""
    plain = [found for line in lines if (found := _plain(line, log)).text.strip()]
    return [_styled(part) for line in _join_bold(plain, log) for part in _parts(line, log)]


def part_headings(lines: list[SourceLine], log: Log) -> list[SourceLine]:
    """For a format that has no markup, in which every sign is one that the page shows."""
    return [part for line in lines for part in ([line] if line.asides else _parts(line, log))]


def _plain(line: SourceLine, log: Log) -> SourceLine:
    text = _TAG.sub(
        lambda tag: f"^{{{tag[2]}}}" if tag[2] else _EMPHASIS.get(tag[1], " "), line.text
    )
    text = _HALF_BOLD.sub(r"- **\1** ", text)
    if text != line.text:
        log.repair(line, "markup", line.text, text)
    if _RULER.fullmatch(text):
        return replace(line, text="")
    if len(row := text.strip()) > 1 and row[0] == row[-1] == "|":
        return replace(line, text="\t".join(cell.strip() for cell in row[1:-1].split("|")))
    hashes = _HASHES.match(text)
    return (
        replace(line, text=text[hashes.end() :], styled=True)
        if hashes
        else replace(line, text=text)
    )


def _join_bold(lines: list[SourceLine], log: Log) -> Iterator[SourceLine]:
    """Bold that opens on one line and closes a few lines on is one heading."""
    position = 0
    while position < len(lines):
        line = lines[position]
        position += 1
        if line.text.startswith("**") and line.text.count("**") == 1 and line.text[2:3].isalnum():
            ahead = lines[position : position + 3]
            end = next((n for n, other in enumerate(ahead, 1) if "**" in other.text), 0)
            if end and ahead[end - 1].text.endswith("**") and ahead[end - 1].text.count("**") == 1:
                line = replace(line, text=" ".join(part.text for part in [line, *ahead[:end]]))
                log.repair(line, "split heading", line.text, line.text)
                position += end
        yield line


def _parts(line: SourceLine, log: Log) -> list[SourceLine]:
    parts = [line.text]
    while len(parts[0]) < 400 and (glued := _BOLD_END.fullmatch(parts[0])):
        if glued[1].count("**") % 2:
            break
        parts[:1] = glued.groups()
    if len(parts) == 1 and (number := split_number(line.text)):
        child = rf"(?<=[^\W\d])(?={re.escape(number.name)}\.1 [A-ZÆØÅ])"
        parts = re.split(child, line.text, maxsplit=1)
    if len(parts) > 1:
        log.repair(line, "run-together headings", line.text, " / ".join(parts))
    return [replace(line, text=part, gap=line.gap or bool(n)) for n, part in enumerate(parts)]


def _styled(line: SourceLine) -> SourceLine:
    number = split_number(line.text)
    start = number.rest if number else 0
    if emphasised := _WHOLLY_EMPHASISED.fullmatch(line.text, start):
        styled = line.styled or emphasised[1] == "**" or bool(number)
        if styled:
            return replace(line, text=f"{line.text[:start]} {emphasised[2]}".strip(), styled=True)
    return line
