"""Reads the page: running headers and footers, and rules and background by size and indent."""

import re
from collections import Counter, defaultdict
from dataclasses import replace

from sodb.official.importer.dates import DATE
from sodb.official.importer.lines import Line, Log, Source
from sodb.official.importer.numbers import split_number
from sodb.official.model import Kind

_RUNNING = "running header or footer"
_PAGE_NUMBER = re.compile(r"(?:side\s+)?\d{1,4}(?:\s*(?:af|/)\s*\d{1,4})?", re.IGNORECASE)
# Points by which type must be smaller, and set further in, to count as different.
_SMALLER, _FURTHER_IN = 0.4, 4


def drop_repeated(source: Source, log: Log) -> list[Line]:
    """Leave out what comes back in the same place at the edge of page after page."""
    places: dict[str, list[Line]] = defaultdict(list)
    for line in source.lines:
        if line.edge:
            places[line.edge].append(line)
    pages = len({line.page for line in source.lines})
    exact = source.format == "pdf"
    running: set[Line] = set()
    for lines in places.values():
        counts = Counter(map(_pattern, lines))
        repeated = [line for line in lines if counts[_pattern(line)] >= (2 if exact else 3)]
        if len(repeated) >= max(0.4 * pages, 0.6 * len(lines)):
            # At an exact height, a header that names a one-page chapter goes with the others.
            running.update(lines if exact else repeated)
    return _without(source.lines, running, log)


def drop_titled(lines: list[Line], title: str, log: Log) -> list[Line]:
    """Leave out the document's title with a page number, and a bare date next to that."""
    name = re.compile(r"\s+".join(map(re.escape, title.split())), re.IGNORECASE)
    running: set[Line] = set()
    for position, line in enumerate(lines):
        rest, named = name.subn("", line.text)
        rest = DATE.sub("", rest).strip(" \t-–|·,")
        paged = _PAGE_NUMBER.fullmatch(rest)
        if named and (paged or (line.edge and line.size and not line.styled and not rest)):
            near = lines[max(position - 1, 0) : position + 2]
            running.update([line], (n for n in near if DATE.fullmatch(n.text.strip())))
        elif paged and line.edge and line.size and not line.styled:
            running.add(line)
    return _without(lines, running, log)


def with_kinds(lines: list[Line], log: Log) -> list[Line]:
    """Background is smaller than the rules and further in. One size for all tells nothing."""
    prose = [line for line in lines if line.size and not line.styled and "\t" not in line.text]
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

    def kind(line: Line) -> Kind:
        if line.size > rule_size - _SMALLER:
            return "rule"
        return "background" if line.size and line.indent > margin + _FURTHER_IN else "unknown"

    for line in prose:
        if line.gap and len(line.text) > 60 and kind(line) == "unknown":
            log.doubt(line, "small type without an indent: neither rule nor background")
    return [replace(line, kind=kind(line)) for line in lines]


def _pattern(line: Line) -> str:
    """The line with its page number masked. Headings such as "11 Vacant" keep their number."""
    return line.text if line.styled and split_number(line.text) else re.sub(r"\d+", "#", line.text)


def _without(lines: list[Line], running: set[Line], log: Log) -> list[Line]:
    kept: list[Line] = []
    follows = False
    for line in lines:
        if line in running:
            log.repair(line, _RUNNING, line.text)
        else:
            # The space below a header does not end the paragraph from the page before.
            kept.append(replace(line, gap=False) if follows and line.page else line)
        follows = line in running
    return kept
