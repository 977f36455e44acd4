"""Finds the headings in the text itself.

Every line that starts with a number is a candidate. The headings are the best chain of
candidates with rising numbers; our outline and the table of contents only add weight.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

from sodb.core.diagnostics import UsageError
from sodb.core.frozen import frozen
from sodb.official.importer.lines import SourceLine
from sodb.official.importer.numbers import Number, letters, likeness, split_number

# From a section's number to the titles that it is known by.
Outline = Mapping[str, list[str]]

_ALIKE = 0.72
_MOST_CANDIDATES = 5000
_REACH = 400
_TITLE = re.compile(r'["»„“(]?[A-ZÆØÅ][^\t=]{1,170}')
_SENTENCE_END = re.compile(r"(?:[,;:]|(?<! mv)(?<!\d)\.)\s*(?:\^.*|[⁰-⁹])?$")


@frozen
class Heading:
    """Stands in `lines[start:end]`. The number as printed is the first `skip` characters.

    A numbered point has no title: its `end` is its `start`. A `known` title is like ours.
    """

    number: str
    depth: int
    start: int
    end: int
    skip: int
    known: bool


@frozen
class _Candidate:
    number: Number
    heading: Heading
    listed: bool
    # A little weight for being set as a heading, and for standing apart.
    style: float


def find_headings(lines: list[SourceLine], outline: Outline) -> tuple[list[Heading], list[Heading]]:
    """The headings in order, and the known ones that stand out of order or twice."""
    candidates = list(_outside_plans(_candidates(lines, outline)))
    if len(candidates) > _MOST_CANDIDATES:
        raise UsageError(f"is too large: the limit is {_MOST_CANDIDATES:,} headings.")
    chain = _best_chain(candidates)
    chosen = set(chain)
    return chain, [c.heading for c in candidates if c.heading.known and c.heading not in chosen]


def _candidates(lines: list[SourceLine], outline: Outline) -> Iterator[_Candidate]:
    words = {name.split()[0] for name in outline if " " in name}
    numbers = [split_number(line.text) for line in lines]
    appendix: Number | None = None
    for position, number in enumerate(numbers):
        if number is None or (number.word and number.word not in words):
            continue
        line = lines[position]
        point = bool(appendix and not number.word)
        if appendix and point:
            # Inside "Bilag VI", point "2." is section VI.2, and deeper points are paragraphs.
            if number.depth > 1 or not number.dotted:
                continue
            name = f"{appendix.name.split()[1]}.{number.name}"
            number = replace(number, name=name, order=appendix.order + number.order)
        titles = outline.get(number.name, [])
        end, title = _title(lines, numbers, position, number, titles)
        known = is_known(number.name, title, outline)
        if line.role == "row" and not known:
            continue
        if point and not known and (titles or len(title.split()) > 6):
            end = position
        elif not (known or point or _plausible(lines, numbers, position, number, title)):
            continue
        if number.word and not number.is_plan:
            appendix = number
        heading = Heading(number.name, number.depth, position, end, number.rest, known)
        yield _Candidate(number, heading, bool(titles), 0.2 * line.styled + 0.1 * line.gap)


def is_known(number: str, title: str, outline: Outline) -> bool:
    return any(_alike(title, other) for other in outline.get(number, ()))


def _alike(title: str, other: str) -> bool:
    """A title may be a little misspelt, and a long one may be cut short in our outline."""
    mine, theirs = letters(title), letters(other)
    shortened = len(theirs) >= 20 and mine.startswith(theirs) and len(mine) < 3 * len(theirs)
    return bool(mine) and (mine == theirs or shortened or likeness(title, other) >= _ALIKE)


def _title(
    lines: list[SourceLine],
    numbers: list[Number | None],
    start: int,
    number: Number,
    titles: list[str],
) -> tuple[int, str]:
    """Where the title ends, and its words. It may stand below its number, and may wrap."""
    title, end = lines[start].text[number.rest :].strip(), start + 1
    while end < min(len(lines), start + 4) and len(title) < 200:
        last, line = lines[end - 1], lines[end]
        longer = f"{title} {line.text.strip()}".strip()
        if line.role == "row" or "\t" in line.text.strip() or (numbers[end] and not last.full):
            break
        same_type = not line.gap and (line.size, line.styled) == (last.size, last.styled)
        wraps = same_type and last.full and (last.styled or line.text[0].islower())
        fits = any(
            likeness(longer, other) > max(likeness(title, other), 0.85)
            for other in titles
            if len(letters(other)) > len(letters(title)) + 3
        )
        # A sheet with several drawings has a title for each.
        several = (
            number.is_plan and same_type and not line.full and title[-1:] == line.text[-1] == "."
        )
        if title and not fits and not ((wraps or several) and not numbers[end]):
            break
        title, end = longer, end + 1
    return end, title


def _plausible(
    lines: list[SourceLine], numbers: list[Number | None], position: int, number: Number, title: str
) -> bool:
    """Does a line whose title we do not know look like a heading?"""
    line = lines[position]
    if number.word and not number.is_plan and not line.text[number.rest :].strip():
        return True
    if not _TITLE.fullmatch(title):
        return False
    if line.styled:
        return True
    if _SENTENCE_END.search(title) or (number.dotted and number.depth == 1):
        return False
    above = lines[position - 1] if position else None
    if above and above.full and not line.gap and not _SENTENCE_END.search(above.text):
        return False
    for near, joined in ((position - 1, position), (position + 1, position + 1)):
        if 0 <= near < len(lines) and not lines[joined].gap:
            other = numbers[near]
            in_table = "\t" in line.text and "\t" in lines[near].text
            if number.depth == 1 and (in_table or (other and other.depth == 1)):
                return False
    return True


def _outside_plans(candidates: Iterator[_Candidate]) -> Iterator[_Candidate]:
    """Leave out a plan sheet's own points, which count from 1 again."""
    in_plan, point = False, None
    for candidate in candidates:
        number = candidate.number
        if in_plan and (number.order == (1,) or (point and number.follows(point))):
            if not candidate.heading.known:
                point = number
                continue
            in_plan, point = False, None
        elif number.is_plan or candidate.heading.known:
            in_plan, point = number.is_plan, None
        yield candidate


def _weight(candidate: _Candidate, previous: _Candidate | None) -> float:
    """What `candidate` adds to a chain that ends in `previous`; 0 if it cannot follow."""
    number = candidate.number
    if previous and (
        number.order <= previous.number.order or candidate.heading.start < previous.heading.end
    ):
        return 0
    style = candidate.style
    if candidate.heading.known:
        return 3 + style
    if number.follows(previous.number) if previous else number.order == (1,):
        return 1 + style
    same_chapter = previous and previous.number.order[0] == number.order[0]
    if same_chapter or number.word or (candidate.listed and number.depth > 1):
        return 0.5 + style
    return style if style >= 0.2 else 0


def _best_chain(candidates: list[_Candidate]) -> list[Heading]:
    # For each candidate: the best score of a chain that ends in it, and the one before it.
    best: list[tuple[float, int]] = []
    for position, candidate in enumerate(candidates):
        options = [(_weight(candidate, None), -1)]
        for before in range(max(0, position - _REACH), position):
            if best[before][0] and (weight := _weight(candidate, candidates[before])):
                options.append((round(best[before][0] + weight, 1), before))
        best.append(max(options))
    score, position = max(((score, n) for n, (score, _) in enumerate(best)), default=(0, -1))
    chain = []
    while score and position >= 0:
        chain.append(candidates[position].heading)
        position = best[position][1]
    return chain[::-1]
