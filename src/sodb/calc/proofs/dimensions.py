"""Works out each formula's dimension with sympy's algebra, apart from the check in `resolve`."""

from collections.abc import Iterator

import sympy

from sodb.calc.bind import Binding
from sodb.calc.kinds import powers_of
from sodb.calc.proofs.regions import Unproven
from sodb.calc.proofs.symbolic import Symbolic, apply, symbol
from sodb.calc.syntax import COMPARISONS, Expr
from sodb.core.model.text import Location


def prove_dimensions(binding: Binding) -> Iterator[tuple[Location, str]]:
    """Each formula whose parts, or whose step, have different dimensions."""
    definition = binding.definition
    units = {name: variable.unit for name, variable in definition.variables.items()}
    formulas = [(case.when, "") for case in definition.cases()]
    for step in definition.steps.values():
        formulas += [(step.when, ""), *((case.value, step.unit) for case in step.cases)]
    for formula, unit in formulas:
        try:
            if formula:
                _same([dimension(binding.core(formula), units), _of_unit(unit)])
        except Unproven as fault:
            yield formula.at if formula else definition.at, str(fault)


def dimension(tree: Expr, units: dict[str, str]) -> Symbolic:
    """A product of symbols such as length/time. Conditions give 1, and a bare zero 0."""
    op = tree.op
    if op == "number":
        return _of_unit(tree.unit) if tree.unit or tree.amount.number else sympy.S.Zero
    if op in ("name", "word", "given"):
        return _of_unit(units.get(tree.word, "") if op == "name" else "")
    parts = [dimension(part, units) for part in tree.args]
    if op in ("*", "/"):
        return apply(op, parts)
    if op == "^":
        return parts[0] ** int(tree.args[1].word)
    if op.startswith("root_"):
        parts[0] = sympy.sqrt(parts[0])
    shared = _same(parts[1::2] if op == "pick" else parts)
    return sympy.S.One if op in (*COMPARISONS, "and", "or", "not") else shared


def _of_unit(unit: str) -> Symbolic:
    return sympy.Mul(*(symbol(name) ** power for name, power in powers_of(unit)))


def _same(parts: list[Symbolic]) -> Symbolic:
    distinct = set(parts) - {sympy.S.Zero}
    if len(distinct) > 1:
        raise Unproven(f"the formula mixes {' and '.join(sorted(map(str, distinct)))}")
    return next(iter(distinct), sympy.S.Zero)
