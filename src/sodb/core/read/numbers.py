"""The one reader of numbers as people type them. site_src/scripts/calc/entry.js is its twin.

A comma or a point may be the decimal mark. What can be read in two ways is refused, unless its
surroundings settle it. The stored sources always have a decimal point.
"""

import re
from decimal import Decimal
from fractions import Fraction

from sodb.core.limits import DIGITS
from sodb.core.model.units import UNITS, unit_named

STORED = rf"-?[0-9]{{1,{DIGITS}}}(?:\.[0-9]{{1,{DIGITS}}})?"

_PLAIN = re.compile(rf"(?=[.,]?[0-9])[0-9]{{0,{DIGITS}}}(?:([.,])[0-9]{{0,{DIGITS}}})?")
_GROUPED = re.compile(
    rf"[1-9][0-9]{{0,2}}([., '])[0-9]{{3}}(?:\1[0-9]{{3}}){{0,3}}(?:(?!\1)[.,][0-9]{{1,{DIGITS}}})?"
)
_MEASURE = re.compile(r"([-+−]?[0-9.,][0-9.,' ]*)([^0-9.,' ][^0-9]*(?:(?<=[msk^])2)?)?")


class BadNumber(ValueError):
    """`code` is "not_number", "ambiguous" or "wrong_unit". The message follows the typed text."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


def is_ambiguous(digits: str) -> bool:
    """1.500 is fifteen hundred to a Dane and one and a half to others, and 1,500 the reverse."""
    digits = _unsigned(digits)
    return bool(_PLAIN.fullmatch(digits) and _GROUPED.fullmatch(digits))


def decimal_mark_in(digits: str, unit: str = "") -> str:
    """The decimal mark that a number beyond doubt has, or nothing."""
    plain = _PLAIN.fullmatch(_unsigned(digits))
    certain = unit == "km" or not is_ambiguous(digits)
    return plain[1] or "" if plain and certain and digits[-1].isdigit() else ""


def split_unit(text: str) -> tuple[str, str]:
    """The number and the unit after it, both as typed. Raises `BadNumber`."""
    if not (match := _MEASURE.fullmatch(" ".join(text.split()))):
        raise _not_a_number()
    return match[1].rstrip(), match[2] or ""


def read_number(
    digits: str, unit: str = "", *, mark: str = "", largest: Fraction | None = None
) -> Decimal:
    """Raises `BadNumber`. One of three things can settle a number such as 12.500.

    `mark` is the decimal mark that the numbers around it use. Kilometres have three decimals by
    custom. And from 10.000 up, it has decimals if the thousands would exceed `largest`.
    """
    sign, bare = "-" * digits.startswith(("-", "−")), _unsigned(digits)
    plain, grouped = _PLAIN.fullmatch(bare), _GROUPED.fullmatch(bare)
    if plain and grouped and unit != "km":
        thousands = bare.replace(grouped[1], "")
        if mark:
            plain = plain if grouped[1] == mark else None
        elif largest is None or len(thousands) == 4 or int(thousands) <= largest:
            short = bare.rstrip("0").rstrip(".,")
            short = f"{bare}0" if short == bare else short
            raise BadNumber("ambiguous", f"can be read in two ways. Write {thousands} or {short}.")
    if plain:
        return Decimal(sign + bare.replace(",", "."))
    if grouped:
        return Decimal(sign + bare.replace(grouped[1], "").replace(",", "."))
    raise _not_a_number()


def read_measure(
    text: str, unit: str, *, mark: str = "", largest: Fraction | None = None
) -> Fraction:
    """A number in `unit`, typed bare or with any unit of the same kind. Raises `BadNumber`."""
    digits, word = split_unit(text)
    typed = fitting_unit(word, unit)
    factor = UNITS[typed].factor / UNITS[unit].factor
    number = read_number(digits, typed, mark=mark, largest=largest and largest / factor)
    return Fraction(number) * factor


def fitting_unit(word: str, usual: str) -> str:
    """The symbol for `word`, which must measure the same as `usual`. Raises `BadNumber`."""
    symbol = unit_named(word, UNITS[usual].dimension) if word else usual
    if symbol is None:
        advice = f"Use {usual}." if usual else "Leave it out."
        raise BadNumber("wrong_unit", f"has the unit '{word[:20]}', which does not fit. {advice}")
    return symbol


def _unsigned(digits: str) -> str:
    return digits[1:] if digits.startswith(("-", "+", "−")) else digits


def _not_a_number() -> BadNumber:
    return BadNumber("not_number", "is not a number. Write it as 72.5 or 72,5.")
