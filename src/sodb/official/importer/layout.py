"""Reads the page: running headers and footers, and rules and background by size and indent."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from sodb.official.importer.dates import DATE
from sodb.official.importer.headings import Outline, is_known
from sodb.official.importer.lines import Log, Source, SourceLine
from sodb.official.importer.numbers import split_number
from sodb.official.model import Kind

RUNNING = "running header or footer"
PAGE_NUMBER = re.compile(r"(?:side\s+)?\d{1,4}(?:\s*(?:af|/)\s*\d{1,4})?", re.IGNORECASE)
# No header states a length, a speed or a time.
MEASURE = re.compile(r"\d (?:[kcm]?m|km/[th]|m/s|sek|%|‰)(?![\w-])")
# Points by which type must be smaller, and set further in, to count as different.
_SMALLER, _FURTHER_IN = 0.4, 4


def drop_repeated(source: Source, log: Log, outlines: Sequence[Outline] = ()) -> list[SourceLine]:
    """In plain text, leave out what comes back at the edge of page after page.

    A line that completes a heading in one of the `outlines` always stays.
    """
    headings = _in_known_headings(source.lines, outlines)
    places: dict[str, list[SourceLine]] = defaultdict(list)
    for line in source.lines:
        if line.edge:
            places[line.edge].append(line)
    pages = len({line.page for line in source.lines})
    running: set[SourceLine] = set()
    for lines in places.values():
        free = [line for line in lines if line not in headings and not MEASURE.search(line.text)]
        counts = Counter(map(_pattern, free))
        repeated = [line for line in free if counts[_pattern(line)] >= 3]
        if len(repeated) >= max(0.4 * pages, 0.6 * len(lines)):
            running.update(repeated)
            for line in {_pattern(n): n for n in repeated if _reads_as_text(n.text)}.values():
                log.doubt(
                    line, f"'{line.text[:60]}' comes back, and is taken for a header or footer"
                )
    return _without(source.lines, running, log)


def _reads_as_text(text: str) -> bool:
    return not any(map(str.isdigit, text)) and (text.endswith(".") or len(text.split()) > 8)


def _in_known_headings(lines: list[SourceLine], outlines: Sequence[Outline]) -> set[SourceLine]:
    """The lines of the headings that we know. One that is whole may come again as a header."""
    found: dict[str, list[SourceLine]] = {}
    parted: set[SourceLine] = set()
    for line, following in pairwise(lines):
        if (line.edge or following.edge) and (number := split_number(line.text)):
            title = line.text[number.rest :].strip()
            if any(is_known(number.name, title or following.text, each) for each in outlines):
                found.setdefault(number.name, [line])
                parted.update([] if title else [line, following])
    return parted.union(*found.values())


def drop_titled(lines: list[SourceLine], title: str, log: Log) -> list[SourceLine]:
    """Leave out the document's title with a page number, and a bare date next to that."""
    name = re.compile(r"\s+".join(map(re.escape, title.split())), re.IGNORECASE)
    running: set[SourceLine] = set()
    for position, line in enumerate(lines):
        rest, named = name.subn("", line.text)
        rest = DATE.sub("", rest).strip(" \t-–|·,")
        paged = PAGE_NUMBER.fullmatch(rest)
        if named and paged and line.role == "text" and not line.asides:
            near = lines[max(position - 1, 0) : position + 2]
            running.update(
                [line], (n for n in near if DATE.fullmatch(n.text.strip()) and not n.asides)
            )
    return _without(lines, running, log)


def with_kinds(lines: list[SourceLine], log: Log) -> list[SourceLine]:
    """Background is smaller than the rules and further in. One size for all tells nothing."""
    prose = [line for line in lines if line.size and not line.styled and "\t" not in line.text]
    prose = [line for line in prose if not line.pictures]
    weights: Counter[float] = Counter()
    for line in prose:
        if not split_number(line.text):
            weights[line.size] += len(line.text)
    sizes = [size for size, weight in weights.items() if weight >= 0.04 * weights.total()]
    if not sizes or min(weights) > max(sizes) - _SMALLER:
        if sizes:
            log.doubt(None, "all text has one type size, so only marks tell rules from background")
        return lines
    rule_size = max(sizes)
    indents = Counter(round(line.indent) for line in prose if line.size == rule_size)
    margin = min(indent for indent, n in indents.items() if n >= max(indents.values()) / 5)

    def kind(line: SourceLine) -> Kind:
        if line.size > rule_size - _SMALLER:
            return "rule"
        return "background" if line.size and line.indent > margin + _FURTHER_IN else "unknown"

    for line in prose:
        if line.gap and len(line.text) > 60 and kind(line) == "unknown":
            log.doubt(line, "small type without an indent: neither rule nor background")
    return [replace(line, kind=kind(line)) for line in lines]


def _pattern(line: SourceLine) -> str:
    """The line with its page number masked. What is a section's number stays."""
    number = split_number(line.text)
    is_heading = number and (line.styled or number.depth > 1 or number.word)
    return line.text if is_heading else re.sub(r"\d+", "#", line.text)


def _without(lines: list[SourceLine], running: set[SourceLine], log: Log) -> list[SourceLine]:
    kept: list[SourceLine] = []
    follows = False
    for line in lines:
        if line in running:
            log.repair(line, RUNNING, line.text)
        else:
            # The space below a header does not end the paragraph from the page before.
            kept.append(replace(line, gap=False) if follows and line.page else line)
        follows = line in running
    return kept
