"""Proves that a step's cases cover its domain without overlap, with sympy's SAT solver.

A comparison becomes a statement `quantity < c` or `quantity <= c`, tied to the others about the
same quantity by their order. Different quantities count as independent, which is the safe side.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from itertools import combinations, pairwise

from sympy.assumptions.cnf import EncodedCNF
from sympy.logic.inference import satisfiable

from sodb.calc.bind import Binding
from sodb.calc.model import RESULT, Formula, Step
from sodb.calc.proofs.symbolic import Symbolic, rational, symbol, to_sympy
from sodb.calc.syntax import Expr
from sodb.core.model.text import Location

# A statement is a number, as the solver wants it, and its negation is the negative number.
Statement = int


def prove_branches(binding: Binding) -> Iterator[tuple[Location, str]]:
    for step in binding.definition.steps.values():
        logic = _Logic(binding)
        risks = list(_risks(step, logic))
        if logic.possible(logic.either(*(risk for risk, _, _ in risks))):
            yield from ((at, fault) for risk, at, fault in risks if logic.possible(risk))


def _risks(step: Step, logic: "_Logic") -> Iterator[tuple[Statement, Location, str]]:
    """A case that refuses goes before those below it. The others must exclude each other.

    Where the strictest case decides, several may hold, and each of them needs its value.
    """
    unrefused = undecided = logic.condition(step.when)
    answered = logic.either()
    for case in step.cases:
        holds = logic.condition(case.when)
        if case.value is None:
            unrefused = logic.both(unrefused, -holds)
        elif case.when and not step.prefer:
            fault = f"this case of '{step.name}' overlaps an earlier one"
            yield logic.both(unrefused, answered, holds), case.at, fault
            answered = logic.either(answered, holds)
        for part in logic.binding.core(case.value).walk() if case.value else ():
            if part.op == "pick" and step.name == RESULT:
                found = logic.either(*map(logic.truth, part.args[::2]))
                fault = "this case can ask for a row that its table lacks"
                yield (
                    logic.both(unrefused if step.prefer else undecided, holds, -found),
                    case.at,
                    fault,
                )
        undecided = logic.both(undecided, -holds)
    yield undecided, step.at, f"the cases of '{step.name}' leave some inputs uncovered"


class _Logic:
    """Statements about one calculator's inputs and steps, as clauses."""

    def __init__(self, binding: Binding) -> None:
        self.binding = binding
        self.numbers: dict[Hashable, Statement] = {}
        self.clauses: list[set[Statement]] = []
        self.bounds: dict[Symbolic, set[tuple[Symbolic, bool]]] = defaultdict(set)

    def statement(self, *meaning: Hashable) -> Statement:
        return self.numbers.setdefault(meaning, len(self.numbers) + 1)

    def both(self, *parts: Statement) -> Statement:
        """A new statement that is true exactly when all the parts are."""
        known = ("and", *parts) in self.numbers
        whole = self.statement("and", *parts)
        if not known:
            self.clauses += [{whole, *(-part for part in parts)}, *({-whole, p} for p in parts)]
        return whole

    def either(self, *parts: Statement) -> Statement:
        return -self.both(*(-part for part in parts))

    def condition(self, formula: Formula | None) -> Statement:
        return self.truth(self.binding.core(formula)) if formula else self.both()

    def truth(self, tree: Expr) -> Statement:
        op, args = tree.op, tree.args
        if op in ("and", "or"):
            return (self.both if op == "and" else self.either)(*map(self.truth, args))
        if op == "not":
            return -self.truth(args[0])
        if op in ("name", "given"):
            return self.statement(op, tree.word or args[0].word)
        if args[1].op == "word":
            return self.statement("option", args[0].word, args[1].word)
        difference = to_sympy(_opaque(args[0])) - to_sympy(_opaque(args[1]))
        constant, quantity = difference.as_coeff_Add()
        if quantity == 0:
            less, at_most = (self.both() * (1 if t else -1) for t in (constant < 0, constant <= 0))
        elif quantity.could_extract_minus_sign():
            less, at_most = (-self.below(-quantity, constant, shut) for shut in (True, False))
        else:
            less, at_most = (self.below(quantity, -constant, shut) for shut in (False, True))
        if op == "=":
            return self.both(at_most, -less)
        return {"<": less, "<=": at_most, ">": -at_most, ">=": -less}[op]

    def below(self, quantity: Symbolic, bound: Symbolic, shut: bool) -> Statement:
        """`quantity < bound`, or with `shut`, `quantity <= bound`."""
        self.bounds[quantity].add((bound, shut))
        return self.statement("below", quantity, bound, shut)

    def possible(self, claim: Statement) -> bool:
        clauses = [*self.axioms(), *self.clauses, {claim}]
        return bool(satisfiable(EncodedCNF(clauses, dict(self.numbers)), algorithm="dpll2"))

    def axioms(self) -> Iterator[set[Statement]]:
        """Inputs keep to their ranges, a choice has one option, and numbers are ordered."""
        for name, item in self.binding.definition.inputs.items():
            if item.options:
                options = [self.statement("option", name, option) for option in item.options]
                yield set(options)
                yield from ({-first, -second} for first, second in combinations(options, 2))
            elif item.kind == "number" and symbol(name) in self.bounds:
                for end in item.fields[0].range.limits:
                    under = self.below(symbol(name), rational(end.amount.base), end.bound != "min")
                    yield {under if end.bound == "max" else -under}
        for quantity, bounds in self.bounds.items():
            chain = [self.below(quantity, *bound) for bound in sorted(bounds)]
            yield from ({-tighter, looser} for tighter, looser in pairwise(chain))


def _opaque(tree: Expr) -> Expr:
    """A table's value is just another unknown quantity."""
    if tree.op == "pick":
        return Expr("name", word=repr(tree))
    return Expr(tree.op, tuple(map(_opaque, tree.args)), tree.word, tree.unit)
