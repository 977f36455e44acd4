"""Finds sections by their first words, in a document that does not number them."""

import re
from collections.abc import Mapping

from sodb.official.importer.headings import Heading
from sodb.official.importer.hints import Landmark
from sodb.official.importer.lines import SourceLine
from sodb.official.importer.numbers import letters, likeness, split_number

_ALIKE = 0.8


def find_landmarks(lines: list[SourceLine], landmarks: Mapping[str, Landmark]) -> list[Heading]:
    """Each landmark that opens a paragraph after the one before. The others are left out."""
    openings = [
        (position, letters(line.text[:80]))
        for position, line in enumerate(lines)
        if line.gap or lines[position - 1].text.endswith(".")
    ]
    headings: list[Heading] = []
    for name, landmark in landmarks.items():
        after = max(headings[-1].end, headings[-1].start + 1) if headings else 0
        words = letters(landmark.words)
        for position, opening in openings:
            # A clean copy may print the number.
            if position >= after and _opens(opening.removeprefix(letters(name)), words):
                number = split_number(lines[position].text)
                skip = number.rest if number and number.name == name else 0
                end = _title_end(lines, position, landmark.lines)
                headings.append(Heading(name, name.count(".") + 1, position, end, skip, True))
                break
    return headings


def _opens(text: str, words: str) -> bool:
    start = text[: len(words)]
    # Comparing is slow, and scanning errors rarely hit both of these stretches.
    if start[:2] != words[:2] and words[2:5] not in start:
        return False
    same_digits = all(digit in start for digit in re.findall(r"\d", words))
    return same_digits and likeness(start, words) >= _ALIKE


def _title_end(lines: list[SourceLine], start: int, most: int) -> int:
    """A copy with wider lines needs fewer of them: a title never goes on with a capital."""
    end = start + min(most, 1)
    while end < min(start + most, len(lines)) and not lines[end].text[0].isupper():
        end += 1
    return end
