"""Section numbers as they are printed, and the order in which they come."""

import re
from difflib import SequenceMatcher
from functools import lru_cache

from sodb.core.frozen import frozen

_NUMBER = re.compile(
    r"\s*(?:(?P<series>[A-Z][a-z]{2})\s+(?P<chapter>\d\d)\s+(?P<plan>\d\d)(?:\s?s\s?(?P<sheet>\d))?"
    r"|(?P<word>[A-Z][a-z]+)\s+(?P<roman>[IVX]{1,6})"
    r"|(?P<digits>[1-9]\d?(?:\.\d\d?){0,8})(?P<dot>\.)?)"
    # A long number can fill the space up to its title.
    r"(?=\s|$|(?:(?<=\.\d)|(?<=\.\d\d)|(?<=\d \d\d)|(?<=s\d))[\"»„“]?[A-ZÆØÅ][\w-])",
    re.ASCII,
)
_ROMAN = {"I": 1, "V": 5, "X": 10}
# Sorts a chapter's plan sheets after all its sections.
_PLANS = 1000


@frozen
class Number:
    """`word` is the "Anl" or "Bilag" in it. `rest` is where the line's other text starts."""

    name: str
    order: tuple[int, ...]
    rest: int
    word: str = ""
    dotted: bool = False

    @property
    def is_plan(self) -> bool:
        return self.order[1:2] == (_PLANS,)

    @property
    def depth(self) -> int:
        return 2 if self.is_plan else len(self.order)

    def follows(self, previous: "Number") -> bool:
        """Is this the first subsection of `previous`, or the next number at some level?"""
        *above, last = self.order
        before = (*previous.order, 0)
        return list(before[: len(above)]) == above and before[len(above) :][:1] == (last - 1,)


def split_number(text: str) -> Number | None:
    """The number that `text` starts with."""
    match = _NUMBER.match(text)
    if not match:
        return None
    if match["series"]:
        sheet = f"s{match['sheet']}" if match["sheet"] else ""
        name = f"{match['series']} {match['chapter']} {match['plan']}{sheet}"
        place = (int(match["chapter"]), _PLANS, int(match["plan"]), int(match["sheet"] or 0))
        return Number(name, place, match.end(), match["series"])
    if match["roman"]:
        values = [_ROMAN[letter] for letter in match["roman"]]
        total = sum(-v if v < n else v for v, n in zip(values, [*values[1:], 0], strict=True))
        return Number(f"{match['word']} {match['roman']}", (total,), match.end(), match["word"])
    order = tuple(map(int, match["digits"].split(".")))
    return Number(match["digits"], order, match.end(), dotted=bool(match["dot"]))


@lru_cache(maxsize=4096)
def letters(text: str) -> str:
    """What is compared of a title: no case, spaces, punctuation or marks."""
    return re.sub(r"\^\{[^}]*\}|\^.|[\W_]", "", text[:300].lower())


def likeness(title: str, other: str) -> float:
    return SequenceMatcher(None, letters(title), letters(other), autojunk=False).ratio()
