"""Turns a written formula into the core language, and checks that its dimensions agree.

The core has figures in place of constants, and comparisons in place of table functions:
`pick(condition, value, ...)` gives the first value whose condition holds. A square root exists
only as `root_up(square, offset, step)` and its like, which can be computed exactly.
"""

from fractions import Fraction

from sodb.calc import constants as tables
from sodb.calc.constants import Constants
from sodb.calc.kinds import TRUTH, Kind, Powers, powers_of, product
from sodb.calc.lookups import Lookups
from sodb.calc.syntax import COMPARISONS, ROUNDINGS, Expr, FormulaError, number
from sodb.core.diagnostics import suggest
from sodb.core.model.values import Quantity

_SEARCHES = {"lookup": tables.lookup, "highest": tables.highest, "printed": tables.printed}
_ZERO = Expr("number", word="0")


def expand(tree: Expr, constants: Constants, lookups: Lookups | None = None) -> Expr:
    op = tree.op
    name, _, part = (tree.args[0] if op == "given" else tree).word.partition(".")
    if op in ("name", "given") and lookups and name in lookups:
        return lookups[name].given(part) if op == "given" else lookups[name].value(part)
    if op == "name" and tree.word in constants:
        return number(constants.figure(tree.word))
    if op == "last":
        return tables.last(constants.series(tree.args[0].word))
    if op in _SEARCHES:
        return _SEARCHES[op](constants.series(tree.args[0].word), _key(tree.args[1], constants))
    if op == "in":
        subject, name = _key(tree.args[0], constants), tree.args[1].word
        if name in constants and isinstance(found := constants[name], Quantity):
            return tables.within(subject, found)
        return tables.covered(subject, constants.series(name))
    arguments = tuple(expand(argument, constants, lookups) for argument in tree.args)
    if op in ROUNDINGS and (root := _root(arguments[0])):
        return Expr(f"root_{op}", (*root, arguments[1]))
    return Expr(op, arguments, tree.word, tree.unit)


def _key(tree: Expr, constants: Constants) -> Expr:
    """What is looked for in a table. Each row repeats it, so it cannot hold a search itself."""
    if any(node.op in (*_SEARCHES, "in") for node in tree.walk()):
        hint = "Give the inner one a step of its own."
        raise FormulaError("a table is searched inside another search", hint, "too-large")
    return expand(tree, constants)


def _root(tree: Expr) -> tuple[Expr, Expr] | None:
    """`sqrt(a)`, `sqrt(a) + b` or `sqrt(a) - b` as the square and the offset."""
    if tree.op == "sqrt":
        return tree.args[0], _ZERO
    if tree.op not in ("+", "-") or tree.args[0].op != "sqrt":
        return None
    root, offset = tree.args
    minus = Expr("*", (Expr("number", word="-1"), offset))
    return root.args[0], offset if tree.op == "+" else minus


def kind_of(tree: Expr, known: dict[str, Kind]) -> Kind:
    """What a core formula gives, when the names in `known` are at hand. Raises `FormulaError`."""
    op = tree.op
    if op == "number":
        return Kind(powers_of(tree.unit))
    if op == "word":
        return Kind(None, options=(tree.word,))
    if op == "name":
        if tree.word not in known:
            raise FormulaError(f"'{tree.word}' is not defined above", suggest(tree.word, known))
        return known[tree.word]
    if op == "sqrt":
        hint = "Write it as up(sqrt(a), step) or down(sqrt(a) - b, step), which are exact."
        raise FormulaError("a square root must be rounded at once", hint)
    kinds = [kind_of(argument, known) for argument in tree.args]
    if op == "given":
        if tree.args[0].op != "name":
            raise FormulaError("given() takes an input or a step", "Write given(name).")
        return TRUTH
    if op in ("and", "or", "not"):
        _agree(op, [TRUTH, *kinds])
        return TRUTH
    if op == "=" and kinds[0].options and [a.op for a in tree.args] == ["name", "word"]:
        if (word := tree.args[1].word) not in kinds[0].options:
            raise FormulaError(f"'{word}' is not an option", suggest(word, kinds[0].options))
        return TRUTH
    if op == "pick":
        _agree(op, [TRUTH, *kinds[::2]])
    return _arithmetic(tree, kinds[1::2] if op == "pick" else kinds)


def _arithmetic(tree: Expr, kinds: list[Kind]) -> Kind:
    op = tree.op
    powers: list[Powers] = [kind.powers for kind in kinds if kind.powers is not None]
    lists = {kind.rows for kind in kinds if kind.rows}
    if len(powers) != len(kinds) or not kinds:
        raise FormulaError(f"'{op}' needs numbers", "Conditions and options belong in 'when'.")
    over_rows = op in ("sum", "largest", "before")
    if len(lists) > 1 or (over_rows and not lists) or (lists and op in COMPARISONS):
        hint = "Keep to one list, and reduce it with sum() or largest() before comparing."
        raise FormulaError(f"'{op}' cannot be used on {' and '.join(map(str, kinds))}", hint)
    rows = "" if op in ("sum", "largest") else "".join(lists)
    if op in ("*", "/"):
        return Kind(product(powers[0], powers[1], 1 if op == "*" else -1), rows)
    if op == "^":
        return Kind(product((), powers[0], int(tree.args[1].word)), rows)
    if op.startswith("root_"):
        powers[0] = product((), powers[0], Fraction(1, 2))
    # A bare 0 is zero of anything.
    measured = [p for n, p in enumerate(powers) if op == "pick" or tree.args[n] != _ZERO] or powers
    _agree(op, [Kind(p) for p in measured])
    return TRUTH if op in COMPARISONS else Kind(measured[0], rows)


def _agree(op: str, kinds: list[Kind]) -> None:
    for kind in kinds[1:]:
        if kind != kinds[0]:
            message = f"'{op}' mixes {kinds[0]} with {kind}"
            raise FormulaError(message, "Check the units of its parts.", "unit-mismatch")
