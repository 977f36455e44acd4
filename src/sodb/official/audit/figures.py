"""Reads the figures in Danish running text: digits or number words, with their units."""

import re
from collections.abc import Iterable
from fractions import Fraction
from typing import Literal

from sodb.core.frozen import frozen
from sodb.core.model.units import COUNT, RATIO, SYMBOLS, UNITS, spellings
from sodb.core.read.numbers import read_number

Side = Literal["upper", "lower"]

_NUMBER_WORDS = {
    **dict.fromkeys(("en", "et", "én", "ét", "een", "eet", "ene", "enkelt", "eneste"), "1"),
    **dict.fromkeys(("to", "begge"), "2"),
    **dict.fromkeys(("halv", "halvt", "½"), "0.5"),
    **{"tre": "3", "fire": "4", "fem": "5", "seks": "6", "syv": "7", "otte": "8", "ni": "9"},
    **{"ti": "10", "elleve": "11", "tolv": "12", "femten": "15", "tyve": "20", "tredive": "30"},
}


def _spelt(word: str) -> str:
    """A pattern for one spelling of a unit, with the stray spaces and full stops of a copy."""
    pattern = re.escape(word).replace("/", r"\s?/\s?").replace(r"pr\.", r"pr\.?")
    pattern = re.sub(r"(?<=[sk])([²2])$", r"\\.?\\s?\1", pattern)
    is_name = len(word) > 2 and word[0].isalpha()
    return f"[{word[0].upper()}{word[0].lower()}]{pattern[1:]}" if is_name else pattern


_UNITS = {
    symbol: "|".join(map(_spelt, sorted(spellings(symbol), key=len, reverse=True)))
    for symbol in SYMBOLS
}
_LONGEST_FIRST = sorted(_UNITS, key=len, reverse=True)
_UNIT = rf"(?:{'|'.join(_UNITS[symbol] for symbol in _LONGEST_FIRST)})(?![\w/]|-\w)"
_NUMBER = (
    r"(?<![\w.,])(?:[1-9][0-9]{0,2}(?:\.[0-9]{3}){1,4}|[0-9]{1,15})(?:,[0-9]{1,15})?(?![.,]?\d)"
    rf"|(?<!\w)(?i:{'|'.join(_NUMBER_WORDS)})(?!\w)"
)
_FIGURE = re.compile(
    rf"(?<![\w.,])1\s?:\s?(?P<ratio>[0-9]{{1,4}}(?:,[0-9])?)(?!\d)"
    rf"|(?P<number>{_NUMBER})(?:\)?\s?(?P<unit>{_UNIT}))?"
)
# Between the numbers of a list or range, whose unit stands only after the last.
_SHARES_UNIT = re.compile(r"\s*(?:[-–/,±]|,?\s*(?:og|eller|til|hhv\.?|henholdsvis))\s*")
# Between numbers that may or may not share one: "110 x 46 cm", but "2 x 4,5 m".
_MAY_SHARE = re.compile(r"\s*[x×(àa]\s*")
_KILOMETRE_POST = re.compile(r"\bkilometer (?:\d+-)?$")
# Words that bound a figure, by the side that the figure itself falls on. "Mindst 5" and "under 5"
# draw the same line, and so a rule may turn a condition round without changing its side.
_LEAST = r"mindst|minimum|min\.|ned til"
_MOST = r"høje?st|maksimalt|ma(?:ks|x)\.|indtil|op til|overstiger?"
_FILLER = r"(?: (?:er|være|på|ca\.))?"
_SIDES: dict[Side, tuple[re.Pattern[str], re.Pattern[str]]] = {
    "upper": (
        re.compile(rf"(?i)\b(?:{_LEAST}|under|(?:mindre|kortere|lavere) end){_FILLER} $"),
        re.compile(r"\.? (?:eller|og) (?:derover|mere)\b"),
    ),
    "lower": (
        re.compile(rf"(?i)\b(?:{_MOST}|over|(?:mere|større|højere|længere) end){_FILLER} $"),
        re.compile(r"\.? (?:eller|og) (?:derunder|mindre)\b"),
    ),
}
_UNIT_ALONE = re.compile(rf"(?<![\w/])(?:{_UNIT})")


@frozen
class Figure:
    """`unit` is None for a bare number in a table or formula, which may have any unit."""

    number: Fraction
    unit: str | None
    spelled: bool = False
    side: Side | None = None

    def __str__(self) -> str:
        digits = f"{float(self.number):.12g}"
        return f"1:{digits}" if self.unit == RATIO else f"{digits} {self.unit or ''}".strip()

    def matches(self, other: "Figure") -> bool:
        """Whether the two are the same amount, in whatever units."""
        if self.unit is None or other.unit is None or self.unit == other.unit:
            return self.number == other.number
        mine, theirs = UNITS[self.unit], UNITS[other.unit]
        return (
            mine.dimension == theirs.dimension
            and self.number * mine.factor == other.number * theirs.factor
        )


def is_among(figure: Figure, others: Iterable[Figure]) -> bool:
    return any(map(figure.matches, others))


def read_figures(text: str, bare: str | None = COUNT) -> list[Figure]:
    """The figures in order. A number in digits that has no unit gets `bare`."""
    figures: list[Figure] = []
    later: tuple[int, str | None] = (0, None)
    for match in reversed(list(_FIGURE.finditer(text))):
        written = match["ratio"] or match["number"]
        word = _NUMBER_WORDS.get(written.lower())
        unit = RATIO if match["ratio"] else _symbol(match["unit"]) if match["unit"] else None
        gap = text[match.end() : later[0]]
        if unit is None and _SHARES_UNIT.fullmatch(gap):
            unit = later[1]
        default = None if later[1] and _MAY_SHARE.fullmatch(gap) else COUNT if word else bare
        if unit is None and not word and _KILOMETRE_POST.search(text, 0, match.start()):
            unit = "km"
        later = (match.start(), unit)
        number = Fraction(word or read_number(written, mark=","))
        figures.append(Figure(number, unit or default, bool(word), _side(match)))
    return figures[::-1]


def _side(figure: re.Match[str]) -> Side | None:
    text, start = figure.string, figure.start()
    for side, (before, after) in _SIDES.items():
        if before.search(text, max(start - 20, 0), start) or after.match(text, figure.end()):
            return side
    return None


def unit_named(heading: str) -> str | None:
    """The unit that a table's heading names, if it names one and no figure of its own has it."""
    units = {_symbol(found) for found in _UNIT_ALONE.findall(_FIGURE.sub(" ", heading))}
    units -= {"A", "V", "W", "min"}  # More often a label, or "minimum".
    return units.pop() if len(units) == 1 else None


def _symbol(written: str) -> str:
    return next(symbol for symbol in _LONGEST_FIRST if re.fullmatch(_UNITS[symbol], written))
