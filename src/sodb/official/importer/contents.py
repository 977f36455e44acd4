"""Finds the table of contents, which the site makes anew."""

import re
from dataclasses import replace

from sodb.core.frozen import frozen
from sodb.official.importer.lines import Log, SourceLine
from sodb.official.importer.numbers import letters, split_number

_PAGE = re.compile(r"(?<=[\s.…])\d{1,3}$")
_LETTER = re.compile(r"[^\W\d_]{2}")
_CAPTIONS = ("indhold", "indholdsfortegnelse", "side")
_FEWEST = 3
# Lines without a page number that may stand between two entries: long titles wrap.
_WRAPPED = 3


@frozen
class Contents:
    """`titles` maps a number to its title in the table of contents."""

    body: list[SourceLine]
    titles: dict[str, str]


def drop_contents(lines: list[SourceLine], log: Log) -> Contents:
    whole = _whole_entries(lines)
    found = _with_pages([entry for _, entry in whole]) or _without_pages([e for _, e in whole])
    starts = [*(position for position, _ in whole), len(lines)]
    span = range(starts[found.start], starts[found.stop]) if found else found
    start = span.start
    while span and start and letters(lines[start - 1].text) in _CAPTIONS:
        start -= 1
    for line in lines[start : span.stop]:
        for each in (line, *line.asides):
            log.repair(each, "table of contents", each.text)
    dropped = {line.number for line in lines[start : span.stop]}
    log.doubts = [doubt for doubt in log.doubts if doubt.line not in dropped]
    titles = {}
    for _, line in whole[found.start : found.stop]:
        entry = _entry(line) or line.text
        if number := split_number(entry):
            titles[number.name] = entry[number.rest :].strip()
    return Contents(lines[:start] + lines[span.stop :], titles)


def _whole_entries(lines: list[SourceLine]) -> list[tuple[int, SourceLine]]:
    """The lines with where each starts. A number, title or page on a line of its own is joined."""
    whole: list[tuple[int, SourceLine]] = []
    for position, line in enumerate(lines):
        last = whole[-1][1] if whole and line.role == "text" and not line.size else None
        number = split_number(last.text) if last else None
        if last and number:
            has_title = bool(last.text[number.rest :].strip())
            after = lines[position + 1].text if position + 1 < len(lines) else ""
            is_page = line.text.strip().isdigit() and not _entry(last) and not after[:1].isalpha()
            if is_page if has_title else not split_number(line.text):
                whole[-1] = (whole[-1][0], replace(last, text=f"{last.text} {line.text}"))
                continue
        whole.append((position, line))
    return whole


def _entry(line: SourceLine) -> str:
    """The line without its leader and page number, if it has those."""
    text = line.text.replace("*", "").strip()
    page = _PAGE.search(text) if len(text) < 400 else None
    return text[: page.start()].rstrip(" \t.…") if page and _LETTER.search(text) else ""


def _with_pages(lines: list[SourceLine]) -> range:
    """The first run of entries whose titles come again further on."""
    runs: list[list[int]] = []
    for position, line in enumerate(lines[:3000]):
        if _entry(line):
            between = lines[runs[-1][-1] + 1 : position] if runs else []
            # Two numbered lines in a row without a page are the text's own first headings.
            starts = sum(bool(split_number(other.text)) for other in between)
            # Dots that lead to the page leave no doubt, whatever has happened to the lines above.
            led = "....." in line.text and len(between) < 4 * _WRAPPED
            if not runs or (not led and (len(between) > _WRAPPED or starts > 1)):
                runs.append([])
            runs[-1].append(position)
    for run in [run for run in runs if len(run) >= _FEWEST][:5]:
        later = "\n".join(letters(line.text) for line in lines[run[-1] + 1 :])
        entries = [_entry(lines[position]) for position in run[:8]]
        numbered = [entry for entry in entries if split_number(entry)]
        again = sum(letters(entry).lstrip("0123456789")[:12] in later for entry in numbered)
        if again >= max(2, len(entries) / 2) and not _prose_in(lines[: run[0]]):
            return range(run[0], run[-1] + 1)
    return range(0)


def _without_pages(lines: list[SourceLine]) -> range:
    """Nothing but numbered lines, up to where the first of them comes again."""
    start = next((n for n, line in enumerate(lines) if _is_heading(line)), len(lines))
    for end in range(start + 1, len(lines)):
        if end - start >= _FEWEST and letters(lines[end].text) == letters(lines[start].text):
            return range(start, end)
        if not split_number(lines[end].text):
            break
    return range(0)


def _is_heading(line: SourceLine) -> bool:
    number = split_number(line.text)
    return bool(number and line.text[number.rest :].strip()[:1].isupper())


def _prose_in(lines: list[SourceLine]) -> bool:
    """Has the text itself begun? Then rows that end in a number belong to a table."""
    return sum(map(_is_heading, lines)) >= 2
