"""Computes core formulas with exact fractions. site_src/scripts/calc/engine.js is its twin."""

import math
import operator
from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import partial
from itertools import accumulate, repeat
from typing import Any

from sodb.calc.syntax import Expr

# Bounds the work that a chain of steps can cause. A number beyond it counts as no value.
MAX_BITS = 8192

Value = Fraction | tuple[Fraction, ...] | bool | str
Values = Mapping[str, Value]
Compiled = Callable[[Values], Any]

_HALF = Fraction(1, 2)
_WHOLE: dict[str, Callable[[Fraction], int]] = {
    "up": math.ceil,
    "down": math.floor,
    "nearest": lambda number: math.floor(number + _HALF),
}


class NoValue(ArithmeticError):
    """The formula needs an input that was left out, or a row that its table lacks."""


def rounded(mode: str, number: Fraction, step: Fraction) -> Fraction:
    """A multiple of `step`. `nearest` rounds halves up."""
    if step <= 0:
        raise NoValue
    return _WHOLE[mode](number / step) * step


def rounded_root(mode: str, square: Fraction, offset: Fraction, step: Fraction) -> Fraction:
    """sqrt(square) + offset, rounded to a multiple of `step`, in whole-number arithmetic."""
    if square < 0 or step <= 0:
        raise NoValue
    shift = offset / step + (_HALF if mode == "nearest" else 0)
    # In steps, the value is (sqrt(scaled) + numerator) / denominator.
    scaled = square * (shift.denominator / step) ** 2
    root = math.isqrt(math.floor(scaled))
    if mode == "up":
        root += root * root != scaled
    steps = Fraction(root + shift.numerator, shift.denominator)
    return _WHOLE["up" if mode == "up" else "down"](steps) * step


def _bounded(function: Callable[..., Fraction]) -> Callable[..., Fraction]:
    def compute(*numbers: Fraction) -> Fraction:
        result = function(*numbers)
        if max(abs(result.numerator), result.denominator).bit_length() > MAX_BITS:
            raise NoValue
        return result

    return compute


# These work on numbers, and on lists row by row.
_ROW_BY_ROW: dict[str, Callable[..., Fraction]] = {
    "+": _bounded(operator.add),
    "-": _bounded(operator.sub),
    "*": _bounded(operator.mul),
    "/": _bounded(operator.truediv),
    "^": _bounded(operator.pow),
    "min": min,
    "max": max,
    **{mode: partial(rounded, mode) for mode in _WHOLE},
    **{f"root_{mode}": partial(rounded_root, mode) for mode in _WHOLE},
}
_WHOLE_VALUES: dict[str, Callable[..., Value]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "not": operator.not_,
    "sum": sum,
    "largest": max,
    "before": lambda rows: tuple(accumulate(rows[:-1], initial=Fraction(0))),
}


def compile_formula(tree: Expr) -> Compiled:
    """A function of the known values, in base units, that gives None where there is no value."""
    compute = _compile(tree)

    def attempt(values: Values) -> Any:
        try:
            return compute(values)
        except (KeyError, ArithmeticError):
            return None

    return attempt


def _compile(tree: Expr) -> Compiled:
    op = tree.op
    if op in ("number", "word"):
        constant = tree.amount.base if op == "number" else tree.word
        return lambda _: constant
    if op == "name":
        return operator.itemgetter(tree.word)
    if op == "given":
        return lambda values: tree.args[0].word in values
    parts = [_compile(argument) for argument in tree.args]
    if op in ("and", "or"):
        join = all if op == "and" else any
        return lambda values: join(part(values) for part in parts)
    if op == "pick":
        return partial(_pick, list(zip(parts[::2], parts[1::2], strict=True)))
    function = _WHOLE_VALUES.get(op) or partial(_row_by_row, _ROW_BY_ROW[op])
    if len(parts) == 2:  # Most are, and this spares a list for each.
        left, right = parts
        return lambda values: function(left(values), right(values))
    return lambda values: function(*[part(values) for part in parts])


def _pick(branches: list[tuple[Compiled, Compiled]], values: Values) -> Any:
    for holds, value in branches:
        if holds(values):
            return value(values)
    raise NoValue


def _row_by_row(function: Callable[..., Fraction], *arguments: Any) -> Value:
    if tuple not in map(type, arguments):
        return function(*arguments)
    return tuple(map(function, *(a if isinstance(a, tuple) else repeat(a) for a in arguments)))
