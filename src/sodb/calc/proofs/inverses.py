"""Proves that a reverse question undoes its forward one, as a formula or as a table."""

from collections.abc import Mapping
from fractions import Fraction

import sympy

from sodb.calc.bind import Binding
from sodb.calc.model import Inverse
from sodb.calc.proofs.regions import Region, Regions, Setting, Span, Unproven
from sodb.calc.proofs.symbolic import Symbolic, symbol, to_sympy
from sodb.calc.syntax import Expr
from sodb.calc.wording import format_value


def prove_inverse(reverse: Binding, forward: Binding, claim: Inverse, regions: Regions) -> None:
    """Inputs of the same name are the same. Raises `Unproven`."""
    answers, demands = regions.of(reverse, claim.step), regions.of(forward, claim.forward)
    if any(tree and to_sympy(tree).free_symbols for tree in answers.values()):
        for answer in set(filter(None, answers.values())):
            for demand in set(filter(None, demands.values())):
                _prove_formula(answer, demand, claim)
        return
    for region, tree in answers.items():
        settings = dict(region)
        if isinstance(span := settings.pop(claim.input), Span):
            rows = _rows(forward, demands, settings, claim.unknown)
            if not _is_highest(_constant(tree), span, rows):
                unit = reverse.definition.variables[claim.input].unit
                raise Unproven(f"they disagree from {format_value(span.low, unit, 'en')}")


def _prove_formula(answer: Expr, demand: Expr, claim: Inverse) -> None:
    """Before rounding, the reverse formula of the forward one is the unknown itself."""
    forward = to_sympy(demand, False)
    composed = _tidy(to_sympy(answer, False), {symbol(claim.input): forward})
    if sympy.expand(composed - symbol(claim.unknown)) != 0:
        raise Unproven(f"one after the other, they give {composed}")


def _tidy(expression: Symbolic, values: Mapping[Symbolic, Symbolic]) -> Symbolic:
    """Put in `values` from the leaves up, so that each maximum and root can be resolved."""
    if not expression.args:
        return values.get(expression, expression)
    parts = [_tidy(part, values) for part in expression.args]
    if expression.is_Pow:
        return sympy.factor(parts[0]) ** parts[1]
    return expression.func(*map(sympy.expand, parts))


def _rows(
    forward: Binding,
    demands: Mapping[Region, Expr | None],
    shared: Mapping[str, Setting],
    unknown: str,
) -> list[tuple[Span, Fraction | None]]:
    """The forward table, with the `shared` options as they are set and the others left alone."""
    wanted: dict[str, Setting] = {
        name: shared.get(name, next(iter(item.options), False)) if not item.fields else None
        for name, item in forward.definition.inputs.items()
        if name != unknown and (item.optional or not item.fields)
    }
    return [
        (span, _constant(tree))
        for region, tree in demands.items()
        if wanted.items() <= (settings := dict(region)).items()
        and isinstance(span := settings[unknown], Span)
    ]


def _constant(tree: Expr | None) -> Fraction | None:
    if tree is None:
        return None
    if not (value := to_sympy(tree)).is_Rational:
        raise Unproven("one is a table, and the other a formula")
    return Fraction(value.p, value.q)


def _is_highest(
    answer: Fraction | None, available: Span, rows: list[tuple[Span, Fraction | None]]
) -> bool:
    """Throughout `available`, exactly the rows up to `answer` are met: with none, all or none."""
    met = [need is not None and need <= available.low for _, need in rows]
    if any(need is not None and available.low < need < available.high for _, need in rows):
        return False
    if answer is None:
        return all(met) or not any(met)
    reached = any(span.high == answer for span, _ in rows)
    return reached and met == [span.high <= answer for span, _ in rows]
