"""Splits a calculator's inputs into regions, in each of which a step is one plain expression."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from itertools import islice, pairwise

from sodb.calc.bind import Binding
from sodb.calc.exact import Value, compile_formula
from sodb.calc.model import Formula, Input, Step
from sodb.calc.proofs.symbolic import to_sympy
from sodb.calc.run import run_steps
from sodb.calc.syntax import COMPARISONS, Expr

MAX_REGIONS = 20_000
# Of a step with all the steps before it written in.
MAX_NODES = 500
MAX_POWERS = 6


class Unproven(Exception):
    """A claim is false, or beyond what can be proven. The message says where."""


@dataclass(frozen=True, slots=True, order=True)
class Span:
    """One number, if the ends are equal, or else everything between them. `high` may be inf."""

    low: Fraction
    high: Fraction | float

    @property
    def sample(self) -> Fraction:
        return self.low + 1 if self.high == math.inf else (self.low + Fraction(self.high)) / 2


# A flag's or choice's value, a number's span, or None for a number that is left out.
Setting = Span | bool | str | None
Region = tuple[tuple[str, Setting], ...]


class Regions:
    """Finds, and remembers, each region's expression for a step: None where it has no value.

    List inputs are left out, so a proof holds for calculations without them.
    """

    def __init__(self) -> None:
        self._found: dict[tuple[Binding, str], dict[Region, Expr | None]] = {}

    def of(self, binding: Binding, step: str) -> Mapping[Region, Expr | None]:
        cuts: dict[str, set[Fraction]] = {name: set() for name in binding.numbers}
        while (binding, step) not in self._found:
            known = {name: set(points) for name, points in cuts.items()}
            regions = _regions(binding, known, _needed(binding, step))
            found = {region: _Unfolding(binding, region, cuts).step(step) for region in regions}
            if cuts == known:
                self._found[binding, step] = found
        return self._found[binding, step]


def _needed(binding: Binding, step: str) -> set[str]:
    """The names that can bear on a step."""
    definition, names = binding.definition, {step}
    formulas = [item.when for item in definition.inputs.values()]
    for name, earlier in reversed(list(definition.steps.items())):
        if name in names:
            formulas += [earlier.when, *(f for c in earlier.cases for f in (c.when, c.value))]
            names |= {node.word for f in formulas if f for node in binding.core(f).walk()}
            formulas = []
    return names


def _regions(binding: Binding, cuts: Mapping[str, set[Fraction]], needed: set[str]) -> list[Region]:
    regions: list[Region] = [()]
    for name, item in binding.definition.inputs.items():
        idle = item.optional and name not in needed
        settings = [None] if idle else _settings(item, cuts.get(name, set()))
        unasked = [None if item.fields else settings[0]]
        regions = [
            (*region, (name, setting))
            for region in regions
            for setting in (settings if binding.holds(item.when, _samples(region)) else unasked)
        ]
        if len(regions) > MAX_REGIONS:
            raise Unproven(f"it has more than {MAX_REGIONS:,} regions")
    return regions


def _settings(item: Input, cuts: set[Fraction]) -> list[Setting]:
    if item.kind != "number":
        return [None] if item.fields else [*item.options] or [False, True]
    allowed = item.fields[0].range
    low = allowed.limits[0].amount.base
    high = allowed.upper.amount.base if allowed.upper else math.inf
    inner = sorted(cut for cut in cuts if low < cut < high)
    ends = [end.amount.base for end in allowed.limits if end.bound != "above"]
    spans = [Span(cut, cut) for cut in {*inner, *(end for end in ends if end in cuts)}]
    spans += [Span(Fraction(a), b) for a, b in pairwise([low, *inner, high])]
    return [*sorted(spans), *([None] if item.optional else [])]


def _samples(region: Region) -> dict[str, Value]:
    return {n: s.sample if isinstance(s, Span) else s for n, s in region if s is not None}


class _Unfolding:
    """Follows the branches that one region takes, and notes in `cuts` where they would change."""

    def __init__(self, binding: Binding, region: Region, cuts: dict[str, set[Fraction]]) -> None:
        self.binding, self.cuts = binding, cuts
        self.values = _samples(region)
        run_steps(binding, self.values)
        self.steps: dict[str, Expr | None] = {}

    def step(self, name: str) -> Expr | None:
        if name not in self.steps:
            step = self.binding.definition.steps[name]
            tree = self.value(step) if self.holds(step.when) else None
            nodes = [node.op for node in islice(tree.walk(), MAX_NODES + 1)] if tree else []
            if len(nodes) > MAX_NODES or nodes.count("^") > MAX_POWERS:
                raise Unproven(f"'{name}' is too large, with the steps before it written in")
            self.steps[name] = tree
        return self.steps[name]

    def value(self, step: Step) -> Expr | None:
        found = None
        for case in (case for case in step.cases if self.holds(case.when)):
            tree = self.plain(self.binding.core(case.value)) if case.value else None
            if tree is None or not step.prefer:
                return tree
            extreme = "max" if step.prefer == "largest" else "min"
            found = Expr(extreme, (found, tree)) if found else tree
        return found

    def holds(self, condition: Formula | None) -> bool:
        return condition is None or bool(self.decide(self.binding.core(condition)))

    def decide(self, tree: Expr) -> bool | None:
        """Only the comparisons that the decision needs are looked at. None is a missing value."""
        if tree.op in ("and", "or"):
            neutral = tree.op == "and"
            return next((v for v in map(self.decide, tree.args) if v is not neutral), neutral)
        if tree.op == "not":
            return None if (inner := self.decide(tree.args[0])) is None else not inner
        if tree.op == "given" and tree.args[0].word in self.binding.definition.steps:
            return self.step(tree.args[0].word) is not None
        if tree.op in COMPARISONS and tree.args[1].op != "word":
            left, right = map(self.plain, tree.args)
            if left and right and (cut := _cut(left, right)):
                self.cuts[cut[0]].add(cut[1])
        decision: bool | None = _compiled(tree)(self.values)
        return decision

    def plain(self, tree: Expr) -> Expr | None:
        """`tree` in terms of the inputs alone."""
        if tree.op == "name" and tree.word in self.binding.definition.steps:
            return self.step(tree.word)
        if not tree.args:
            return tree if tree.op == "number" or tree.word in self.values else None
        if tree.op == "pick":
            rows = zip(tree.args[::2], tree.args[1::2], strict=True)
            return next((value for condition, value in rows if self.decide(condition)), None)
        parts = [self.plain(part) for part in tree.args]
        return Expr(tree.op, tuple(filter(None, parts))) if all(parts) else None


_compiled = lru_cache(maxsize=10_000)(compile_formula)


@lru_cache(maxsize=10_000)
def _cut(left: Expr, right: Expr) -> tuple[str, Fraction] | None:
    """The input, and the value of it, at which a comparison changes."""
    difference = to_sympy(left) - to_sympy(right)
    if not difference.free_symbols:
        return None
    constant, term = difference.as_coeff_Add()
    factor, variable = term.as_coeff_Mul()
    if not variable.is_Symbol:
        raise Unproven("a case depends on more than a single input's size")
    root = -constant / factor
    return variable.name, Fraction(root.p, root.q)
