"""Proves that a step moves one way only: within each region, and across each boundary."""

from collections import defaultdict
from functools import lru_cache
from itertools import pairwise, permutations

import sympy

from sodb.calc.bind import Binding
from sodb.calc.model import Trend
from sodb.calc.proofs.regions import Region, Regions, Span, Unproven
from sodb.calc.proofs.symbolic import Symbolic, rational, symbol, to_sympy
from sodb.calc.wording import format_value

_ORDER_KEEPING = (sympy.floor, sympy.ceiling, sympy.Max, sympy.Min)


def prove_trend(binding: Binding, trend: Trend, regions: Regions) -> None:
    """Raises `Unproven`."""
    variable, unit = symbol(trend.input), binding.definition.variables[trend.input].unit
    lines: dict[Region, list[tuple[Span, Symbolic]]] = defaultdict(list)
    for region, tree in regions.of(binding, trend.step).items():
        if tree and isinstance(span := dict(region)[trend.input], Span):
            others = tuple(pair for pair in region if pair[0] != trend.input)
            lines[others].append((span, to_sympy(tree)))
    for others, pieces in lines.items():
        spans = [(name, span) for name, span in others if isinstance(span, Span)]
        fixed = tuple((symbol(name), rational(s.low)) for name, s in spans if s.low == s.high)
        for span, expression in pieces:
            if span.low != span.high and not _moves(expression, variable, trend.sign):
                raise Unproven(f"it may turn above {format_value(span.low, unit, 'en')}")
        for (before, first), (after, second) in pairwise(pieces):
            if first == second and before.high == after.low:
                continue
            end = _at(first, (*fixed, (variable, sympy.Rational(before.high))))
            start = _at(second, (*fixed, (variable, rational(after.low))))
            if not _at_most(*(end, start)[:: trend.sign]):
                raise Unproven(f"it may turn at {format_value(after.low, unit, 'en')}")


@lru_cache(maxsize=10_000)
def _at(expression: Symbolic, values: tuple[tuple[Symbolic, Symbolic], ...]) -> Symbolic:
    return expression.xreplace(dict(values))


@lru_cache(maxsize=10_000)
def _at_most(low: Symbolic, high: Symbolic) -> bool:
    """Whether `low` never exceeds `high`, by their difference or part by part."""
    if (high - low).is_nonnegative:
        return True
    if low.func != high.func or len(low.args) != len(high.args):
        return False
    if low.is_Mul:
        (factor, first), (other, second) = low.as_coeff_Mul(), high.as_coeff_Mul()
        return bool(factor == other != 1 and factor > 0 and _at_most(first, second))
    return isinstance(low, _ORDER_KEEPING) and any(
        all(map(_at_most, low.args, order)) for order in permutations(high.args)
    )


@lru_cache(maxsize=10_000)
def _moves(expression: Symbolic, variable: Symbolic, sign: int) -> bool:
    """Whether `expression` never goes against `sign`, by its structure or by its derivative."""
    if variable not in expression.free_symbols:
        return True
    if expression.is_Add or isinstance(expression, _ORDER_KEEPING):
        return all(_moves(part, variable, sign) for part in expression.args)
    if expression.is_Pow and expression.exp == sympy.S.Half:
        return _moves(expression.base, variable, sign)
    factor, rest = expression.as_independent(variable, as_Add=False)
    if factor != 1 and (factor.is_nonnegative or factor.is_nonpositive):
        return _moves(rest, variable, sign if factor.is_nonnegative else -sign)
    smooth = not expression.has(*_ORDER_KEEPING) and expression.as_numer_denom()[1].is_positive
    return bool(smooth and (sign * expression.diff(variable)).is_nonnegative)
