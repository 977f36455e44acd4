"""A core formula as a sympy expression. It is built from the tree, and never parsed from text."""

import operator
from collections.abc import Callable
from fractions import Fraction
from functools import lru_cache
from typing import Any

import sympy

from sodb.calc.syntax import Expr

Symbolic = Any

_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
_EXTREMES = {"min": sympy.Min, "max": sympy.Max}
_WHOLE: dict[str, Callable[[Symbolic], Symbolic]] = {
    "up": sympy.ceiling,
    "down": sympy.floor,
    "nearest": lambda number: sympy.floor(number + sympy.S.Half),
}


def symbol(name: str) -> Symbolic:
    return sympy.Symbol(name, positive=True)


def rational(number: Fraction) -> Symbolic:
    return sympy.Rational(number.numerator, number.denominator)


def apply(op: str, parts: list[Symbolic], *, rounding: bool = True) -> Symbolic:
    """One arithmetic operator or function. Without `rounding`, values are left unrounded."""
    mode = op.removeprefix("root_")
    if op in _ARITHMETIC:
        return _ARITHMETIC[op](*parts)
    if op == "^":
        return parts[0] ** parts[1]
    if op in _EXTREMES:
        # sympy tries hard, and slowly, to order symbolic arguments.
        return _EXTREMES[op](*parts, evaluate=all(part.is_Number for part in parts))
    if mode in _WHOLE:
        value = parts[0] if op == mode else sympy.sqrt(parts[0]) + parts[1]
        return _WHOLE[mode](value / parts[-1]) * parts[-1] if rounding else value
    return sympy.Function(op)(*parts)


@lru_cache(maxsize=10_000)
def to_sympy(tree: Expr, rounding: bool = True) -> Symbolic:
    """A formula without conditions, in base units, with a positive symbol for each name."""
    if tree.op == "number":
        return rational(tree.amount.base)
    if tree.op == "name":
        return symbol(tree.word)
    return apply(tree.op, [to_sympy(part, rounding) for part in tree.args], rounding=rounding)
