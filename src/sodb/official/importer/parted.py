"""Sets numbers and bullets before their text again, where a copy has read them as a column."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

from sodb.official.importer.headings import Outline, is_known
from sodb.official.importer.lines import Log, SourceLine
from sodb.official.importer.numbers import split_number

_LONGEST_TITLE = 150
# The last two are the bullets of Word, as its Symbol and Wingdings fonts store them.
_BULLETS = ("•", "\uf0b7", "\uf0a7")


def reunite(lines: list[SourceLine], outlines: Sequence[Outline], log: Log) -> list[SourceLine]:
    """Plain `pdftotext` does that. A number is moved only to a title that we know, on its page."""

    def is_title(number: str, line: SourceLine) -> bool:
        bare = len(line.text) < _LONGEST_TITLE and not split_number(line.text)
        bare = bare and not line.text[:1].islower()
        return bare and any(is_known(number, line.text, outline) for outline in outlines)

    united: list[SourceLine] = []
    for page, group in groupby(lines, lambda line: line.page):
        own = list(group)
        for line in [line for line in own if page and _lone_number(line)]:
            place, number = own.index(line), _lone_number(line)
            near = [*range(place + 1, len(own)), *range(max(place - 1, 0), place)]
            title = next((own[n] for n in near if is_title(number, own[n])), None)
            wrapped = replace(line, text=" ".join(each.text for each in own[place + 1 : place + 3]))
            if title and own[place + 1 : place + 2] != [title] and not is_title(number, wrapped):
                own.remove(line)
                own.insert(own.index(title), line)
                message = "stood apart from its title, so the text near it may be out of order"
                log.doubt(line, f"the number {number} {message}; import the PDF itself")
        united += own
    return _with_bullets(united)


def _lone_number(line: SourceLine) -> str:
    """The section number that is all the line has. One figure alone may be a page's number."""
    number = split_number(line.text)
    is_lone = number and number.depth > 1 and not line.text[number.rest :].strip()
    return number.name if number and is_lone else ""


def _with_bullets(lines: list[SourceLine]) -> list[SourceLine]:
    joined: list[SourceLine] = []
    for line in lines:
        is_text = (
            line.text.strip() not in _BULLETS and not split_number(line.text) and not line.edge
        )
        if joined and joined[-1].text.strip() in _BULLETS and is_text:
            line = replace(line, text=f"• {line.text.strip()}", gap=joined.pop().gap)
        joined.append(line)
    return joined
