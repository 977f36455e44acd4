"""What a check demands under each value that the open facts can have."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

from sodb.calc.bind import Binding
from sodb.calc.inputs import Given, InputError
from sodb.calc.model import Formula
from sodb.calc.run import Calculation, calculate
from sodb.calc.syntax import Expr
from sodb.core.frozen import frozen
from sodb.core.model.units import UNITS
from sodb.verify.checks.bind import BoundCheck
from sodb.verify.checks.model import Case
from sodb.verify.facts import (
    FACTS,
    FASTEST,
    FURTHEST,
    SLOWEST,
    ZERO,
    Fact,
    Open,
    is_blank,
    likely_ends,
)

# Of the facts' units, only this is no base unit.
SPEED = "km/t"


@frozen(eq=False)
class Demand:
    """A case or band with its figures worked out, in the unit of the check."""

    case: Case
    rule: str
    notes: tuple[str, ...]
    bounds: Mapping[str, Decimal]
    one_of: tuple[Decimal, ...]
    verdict: str
    remark: str = ""
    bands: tuple["Demand", ...] = ()
    speed: Decimal | None = None


class Fork(NamedTuple):
    """A branch for each value of an open fact, and whether that value is likely."""

    missing: tuple[str, ...]
    branches: tuple[tuple[bool, "Tree"], ...]
    # The fact is a figure of which the list says nothing.
    is_blank: bool


# None where the check does not apply.
Tree = Demand | Fork | None


class _Undecided(Exception):
    """A formula has come to an open fact. The argument is its name."""


@lru_cache(maxsize=65536)
def in_base_units(figure: Decimal, unit: str) -> Fraction:
    return Fraction(figure) * UNITS[unit].factor if unit == SPEED else Fraction(figure)


def in_unit(value: Fraction, unit: str) -> Decimal:
    number = value / UNITS[unit].factor if unit == SPEED else value
    return Decimal(number.numerator) / number.denominator


class _Values(Mapping[str, Any]):
    """What formulas read: the facts, the values being tried, and the calculators' steps."""

    def __init__(
        self, demands: "Demands", facts: Mapping[str, Fact], tried: dict[str, Fact]
    ) -> None:
        self.demands, self.facts, self.tried = demands, facts, tried
        self.calculations: dict[str, Calculation | None] = {}

    def __getitem__(self, name: str) -> Any:
        if name not in FACTS:
            call, _, step = name.partition(".")
            calculation = self.calculation(call)
            return (calculation.values if calculation else {})[step]
        self.demands.asked.add(name)
        fact = self.tried.get(name, self.facts[name])
        if isinstance(fact, Open):
            raise _Undecided(name)
        if fact is None:
            raise KeyError(name)
        return in_base_units(fact, FACTS[name]) if isinstance(fact, Decimal) else fact

    def __contains__(self, name: object) -> bool:
        if name in FACTS:
            return not isinstance(self.facts[str(name)], Open)
        return super().__contains__(name)

    def __iter__(self) -> Iterator[str]:
        return iter(self.facts)

    def __len__(self) -> int:
        return len(self.facts)

    def calculation(self, name: str) -> Calculation | None:
        if name not in self.calculations:
            bound = self.demands.bound
            binding, given = bound.calls[name], []
            for key, formula in bound.scope.file.calls[name].inputs.items():
                item = binding.definition.inputs[key]
                value: Any = formula.source if item.options else bound.compiled(formula)(self)
                if item.fields and value is not None:
                    value /= UNITS[item.fields[0].unit].factor
                given.append((key, value))
            self.calculations[name] = _calculated(binding, tuple(given))
        return self.calculations[name]


@lru_cache(maxsize=16384)
def _calculated(binding: Binding, given: tuple[tuple[str, Given], ...]) -> Calculation | None:
    try:
        return calculate(binding, dict(given))
    except InputError:
        return None


class Demands:
    def __init__(self, bound: BoundCheck, superseded: frozenset[str]) -> None:
        self.bound, self._superseded = bound, superseded
        # The facts whose values the formulas have asked for.
        self.asked: set[str] = set()
        # Equal demands are one object, so that what follows from them can be kept.
        self._made: dict[tuple[object, ...], Demand] = {}

    def tree(self, facts: Mapping[str, Fact], tried: dict[str, Fact]) -> Tree:
        values, check = _Values(self, facts, tried), self.bound.check
        try:
            if not self._holds(check.when, values):
                return None
            case = next((case for case in check.cases if self._holds(case.when, values)), None)
            return self._demand(case, values, self._speed(values)) if case else None
        except _Undecided as undecided:
            name = undecided.args[0]
        fact = facts[name]
        assert isinstance(fact, Open)
        options = self._options(name, fact)
        branches = ((likely, self.tree(facts, {**tried, name: value})) for likely, value in options)
        return Fork(fact.missing, tuple(branches), FACTS[name] != "flag" and is_blank(fact))

    def _options(self, name: str, fact: Open) -> list[tuple[bool, Fact]]:
        """A figure is tried at its ends, and a speed also at and between those in the rules."""
        if FACTS[name] == "flag":
            return [(fact.likely in (None, answer), answer) for answer in (False, True)]
        low, high = likely_ends(fact)
        points = {fact.low, fact.high, low, high}
        if FACTS[name] == SPEED and name not in self.bound.smooth:
            points |= {s for s in figures_named(self.bound, SPEED) if fact.low < s < fact.high}
            points |= {(first + second) / 2 for first, second in pairwise(sorted(points))}
        return [(low <= p <= high, p) for p in sorted(points, reverse=FACTS[name] == SPEED)]

    def _holds(self, condition: Formula | None, values: _Values) -> bool:
        return condition is None or bool(self.bound.compiled(condition)(values))

    def _speed(self, values: _Values) -> Decimal | None:
        """The speed to tell the reader: a stated one, or an end of what the list allows."""
        if self.bound.check.speed is None:
            return None
        name = self.bound.cores[self.bound.check.speed.source].word
        fact = values.facts[name]
        speed = values.tried.get(name, fact)
        if isinstance(fact, Open) and speed not in (fact.low, fact.high, *likely_ends(fact)):
            return None
        return speed if isinstance(speed, Decimal) and speed not in (SLOWEST, FASTEST) else None

    def _demand(self, case: Case, values: _Values, speed: Decimal | None = None) -> Demand:
        bound = self.bound
        found = [
            bound.compiled(formula)(values) for formula in (*case.bounds.values(), *case.one_of)
        ]
        rule, notes = self._rule(case, values)
        verdict, remark = case.verdict, ""
        if None in found or rule in self._superseded:
            remark = "no_figure" if None in found else "superseded"
            found, verdict = [], "not-checked"
        asked = () if remark else (band for band in case.bands if self._holds(band.when, values))
        bands = tuple(b for band in asked if not (b := self._demand(band, values)).remark)
        key = case, rule, notes, tuple(found), bands, speed
        if key not in self._made:
            figures = [in_unit(value, bound.unit) for value in found]
            bounds = dict(zip(case.bounds, figures, strict=False))
            one_of = tuple(sorted(set(figures[len(bounds) :])))
            self._made[key] = Demand(
                case, rule, notes, bounds, one_of, verdict, remark, bands, speed
            )
        return self._made[key]

    def _rule(self, case: Case, values: _Values) -> tuple[str, tuple[str, ...]]:
        """A calculator's step has the rule of the case that decided it, and the answer's notes."""
        own = (case.note,) if case.note else ()
        if not self.bound.scope.file.is_step(case.rule):
            return case.rule, own
        call, _, name = case.rule.partition(".")
        calculation = values.calculation(call)
        usual = self.bound.calls[call].definition.steps[name].cases[-1]
        if calculation is None:
            return usual.rule, own
        return calculation.taken.get(name, usual).rule, (*own, *calculation.editorial_notes)


@lru_cache(maxsize=512)
def figures_named(bound: BoundCheck, unit: str) -> list[Decimal]:
    """Every speed or length in the check's formulas and in those of its calculators, in order."""
    found = {figure for tree in bound.cores.values() for figure in _figures_in(tree, unit)}
    found.update(*(_figures_of_calculator(binding, unit) for binding in bound.calls.values()))
    return sorted(found | {ZERO, FURTHEST} if unit == "m" else found)


@lru_cache(maxsize=128)
def _figures_of_calculator(binding: Binding, unit: str) -> set[Decimal]:
    definition = binding.definition
    conditions = (step.when for step in definition.steps.values())
    formulas = (*conditions, *(f for case in definition.cases() for f in (case.when, case.value)))
    return {figure for f in formulas if f for figure in _figures_in(binding.core(f), unit)}


def _figures_in(tree: Expr, unit: str) -> Iterator[Decimal]:
    for node in tree.walk():
        if node.op == "number" and UNITS[node.unit].dimension == UNITS[unit].dimension:
            yield in_unit(node.amount.base, unit)
