"""The formula language and its exact arithmetic."""

from fractions import Fraction

import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st

from sodb.calc.exact import compile_formula, rounded_root
from sodb.calc.syntax import FormulaError, parse_formula


def value(source, **values):
    return compile_formula(parse_formula(source))(values)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("2 + 3 * 4^2", 50),
        ("10 - 4 - 3", 3),
        ("12 / 2 / 3", 2),
        ("36 km/t * 1 min", 600),
        ("up(60 / 3.6 * 3.6, 1)", 60),
        ("up(11 * 100 / 10, 1)", 110),
        ("nearest(85 s, 10 s)", 90),
        ("nearest(84.999 s, 10 s)", 80),
        ("down(1 - 2.5, 1)", -2),
        ("not 1 > 2 and 2 > 1", True),
        ("1 > 2 and 1 > 2 or 2 > 1", True),
        ("1 / 0", None),
        ("up(1, 0)", None),
        ("missing + 1", None),
    ],
)
def test_value(source, expected):
    assert value(source) == expected


def test_lists_are_computed_row_by_row():
    rows = (Fraction(1), Fraction(2), Fraction(4))
    assert value("2 * before(x) + x", x=rows) == (1, 4, 10)
    assert value("sum(x) - largest(x)", x=rows) == 3


def test_a_runaway_number_has_no_value():
    assert value("x^4", x=Fraction(2**3000)) is None


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("", "ends too early"),
        ("1 +", "ends too early"),
        ("(1", "ends too early"),
        ("1 2", "stray '2'"),
        ("1,5 * x", "stray ','"),
        ("min(1,5, 2)", "takes 2"),
        ("__import__('os')", "cannot read"),
        ("exec('1')", "unknown function"),
        ("x ** 2", "stray '*'"),
        ("1e999", "cannot read"),
        ("9^9", "power"),
        ("x^y", "power"),
        ("(x^4)^4", "power"),
        ("(" * 30 + "1" + ")" * 30, "levels deep"),
        ("+".join("1" * 30), "levels deep"),
        ("1" * 501, "longer than"),
    ],
)
def test_what_is_outside_the_language_is_refused(source, words):
    with pytest.raises(FormulaError) as raised:
        parse_formula(source)
    assert words in str(raised.value)


SMALL = st.fractions(0, 60, max_denominator=12)


@settings(max_examples=150)
@given(SMALL | SMALL.map(lambda x: x * x), SMALL, st.sampled_from(["1", "1/2", "1/36", "5"]))
def test_a_rounded_root_is_what_sympy_finds(square, offset, step):
    steps = (sympy.sqrt(sympy.Rational(square)) - sympy.Rational(offset)) / sympy.Rational(step)
    whole = {
        "up": sympy.ceiling(steps),
        "down": sympy.floor(steps),
        "nearest": sympy.floor(steps + sympy.S.Half),
    }
    for mode, count in whole.items():
        assert rounded_root(mode, square, -offset, Fraction(step)) == int(count) * Fraction(step)


def test_a_root_is_exact_where_doubles_are_not():
    square = Fraction(10**40 + 1)
    assert rounded_root("up", square, Fraction(0), Fraction(1)) == 10**20 + 1
    assert rounded_root("down", square - 2, Fraction(0), Fraction(1)) == 10**20 - 1
