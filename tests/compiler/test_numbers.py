"""The one reader of typed numbers, and the spellings of units."""

from fractions import Fraction

import pytest

from sodb.core.model.units import SYMBOLS, UNITS, spellings, unit_named
from sodb.core.read.numbers import BadNumber, read_measure


@pytest.mark.parametrize(
    ("text", "unit", "options", "number"),
    [
        *((text, "m", {}, 1500) for text in ("1500", "1 500", "1\xa0500", "1'500", "1.500,0")),
        *((text, "m", {}, 1500) for text in ("1,5 km", "1.500 km", "1,500km", "1500 Meter")),
        *((text, "km/t", {}, 72) for text in ("72km/t", "72 KM/H", "72 km i timen", "20 m/s")),
        ("0.500", "m", {}, 0.5),
        ("−2,5 sek.", "s", {}, -2.5),
        ("500 ms", "s", {}, 0.5),
        ("1.234.567", "m", {}, 1234567),
        ("1.500", "m", {"mark": "."}, 1.5),
        ("1.500", "m", {"mark": ","}, 1500),
        ("60.125", "km/t", {"largest": Fraction(500)}, 60.125),
    ],
)
def test_what_is_clear_is_read(text, unit, options, number):
    assert read_measure(text, unit, **options) == number


@pytest.mark.parametrize(
    ("text", "code"),
    [
        *((text, "ambiguous") for text in ("1.500", "1,500", "-1.500", "12.500 m", "999,000")),
        *((text, "not_number") for text in ("", "m", "1 5", "1.50.0", "1e3", "1-2", "9" * 16)),
        *((text, "wrong_unit") for text in ("5 s", "5 ft", "5 km/t", "5 m²")),
    ],
)
def test_what_is_not_is_refused(text, code):
    with pytest.raises(BadNumber) as raised:
        read_measure(text, "m")
    assert raised.value.code == code


def test_no_spelling_stands_for_two_units_of_one_kind():
    for symbol in SYMBOLS:
        assert {unit_named(word, UNITS[symbol].dimension) for word in spellings(symbol)} == {symbol}
