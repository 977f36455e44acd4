"""Binds a calculator to one edition: resolves its paths, and checks and compiles its formulas."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from sodb.calc.constants import Constants
from sodb.calc.exact import Compiled, Values, compile_formula
from sodb.calc.kinds import TRUTH, Kind, powers_of
from sodb.calc.lookups import Candidates, Lookups, bind_lookup
from sodb.calc.model import RESULT, Calculator, Case, Doubt, Formula, Input, Step
from sodb.calc.resolve import expand, kind_of
from sodb.calc.syntax import Expr, FormulaError
from sodb.core.diagnostics import Fault, suggest
from sodb.core.link.index import Index
from sodb.core.model.document import Edition
from sodb.core.model.text import Location, Text, ValueUse
from sodb.core.model.values import Quantity


class Binding:
    """Raises `Fault` if the edition lacks something that the calculator needs."""

    def __init__(self, index: Index, edition: Edition, definition: Calculator) -> None:
        self.index, self.edition, self.definition = index, edition, definition
        self._cores: dict[str, Expr] = {}
        self._compiled: dict[str, Compiled] = {}
        self._known: dict[str, Kind] = {}
        for place in definition.places:
            self._check_target(place, definition.at)
        self.constants = Constants(index, edition, definition.constants)
        self.lookups: dict[str, Candidates] = {}
        for name, lookup in definition.lookups.items():
            with _faults_at(lookup.at):
                self.lookups[name] = bind_lookup(lookup, definition, self.constants, self._expand)
        for item in definition.inputs.values():
            self._add_input(item)
        for item in definition.inputs.values():
            self._add_cases(item.reject)
        for step in definition.steps.values():
            self._add_step(step)
        self._add_cases(definition.remarks)
        for candidates in self.lookups.values():
            with _faults_at(candidates.lookup.at):
                kind_of(candidates.given(""), self._known)
        for doubt in definition.doubts:
            self._add_doubt(doubt)
        self._check_plot()
        for text in definition.texts():
            self._check_uses(text)

    def core(self, formula: Formula) -> Expr:
        return self._cores[formula.source]

    def compute(self, formula: Formula, values: Values) -> Any:
        """The formula's value in base units, or None."""
        if formula.source not in self._compiled:
            self._compiled[formula.source] = compile_formula(self.core(formula))
        return self._compiled[formula.source](values)

    def holds(self, condition: Formula | None, values: Values) -> bool:
        return condition is None or bool(self.compute(condition, values))

    def add(self, formula: Formula | None, wanted: Kind, *, lists: bool = False) -> str:
        """Check that `formula` gives what is `wanted`. Returns the list it follows, if any."""
        if formula is None:
            return ""
        with _faults_at(formula.at):
            if formula.source not in self._cores:
                self._cores[formula.source] = self._expand(formula, self.lookups)
            kind = kind_of(self.core(formula), self._known)
        if (Kind(kind.powers) if lists else kind) != wanted:
            message = f"the formula gives {kind}, where {wanted} is needed"
            raise Fault("unit-mismatch", formula.at, message, "Check the units of its parts.")
        return kind.rows

    def check_name(self, name: str, options: list[str], at: Location) -> None:
        if name not in options:
            raise Fault("unknown-word", at, f"'{name}' is not valid", suggest(name, options), name)

    @property
    def numbers(self) -> list[str]:
        """The inputs that are single numbers."""
        return [name for name, item in self.definition.inputs.items() if item.kind == "number"]

    @property
    def single_steps(self) -> list[str]:
        """The steps that give one number, and not a list."""
        return [name for name in self.definition.steps if not self._known[name].rows]

    def _expand(self, formula: Formula, lookups: Lookups) -> Expr:
        return expand(formula.tree, self.constants, lookups)

    def _add_input(self, item: Input) -> None:
        self.add(item.when, TRUTH)
        if item.default:
            self.add(item.default, Kind(powers_of(item.fields[0].unit)))
        self._known[item.name] = Kind(None, options=tuple(item.options))
        for column in item.fields:
            rows = item.name if item.kind == "list" else ""
            self._known[column.name] = Kind(powers_of(column.unit), rows)

    def _add_step(self, step: Step) -> None:
        self.add(step.when, TRUTH)
        self._add_cases(step.cases)
        wanted = Kind(powers_of(step.unit))
        values = [case.value for case in step.cases if case.value]
        # Only a step with a single formula may give a list, and never the result.
        lists = step.name != RESULT and len(values) == 1 and not (step.prefer or step.leads)
        rows = "".join(self.add(value, wanted, lists=lists) for value in values)
        self._known[step.name] = Kind(wanted.powers, rows)
        if step.leads and step.unit != self.definition.steps[RESULT].unit:
            message = f"'{step.name}' leads, but has another unit than the result"
            raise Fault("unit-mismatch", step.at, message, "Give them the same unit.")

    def _add_doubt(self, doubt: Doubt) -> None:
        inputs = self.definition.inputs
        self.add(doubt.when, TRUTH)
        for name, option in doubt.options.items():
            self.check_name(name, [n for n in inputs if not inputs[n].fields], doubt.at)
            self.check_name(option, [*inputs[name].options] or ["yes"], doubt.at)
        for name, number in doubt.numbers.items():
            self.add(number, self._known[name])
        if not self.definition.steps[RESULT].bound or not (doubt.title or doubt.options):
            message = "a stricter case needs a title or an option, and a result with a 'bound'"
            raise Fault("missing-field", doubt.at, message, "Add what is missing.")

    def _add_cases(self, cases: tuple[Case, ...]) -> None:
        for case in cases:
            self.add(case.when, TRUTH)
            if case.rule:
                self._check_target(case.rule, case.at)

    def _check_target(self, identifier: str, at: Location) -> None:
        target = self.index.targets(self.edition).get(identifier)
        if target is None or target.section.state != "written":
            message = f"{self.edition.key} does not hold '{identifier}'"
            hint = "Name a block or section of the calculator's document."
            raise Fault("dead-reference", at, message, hint, identifier)

    def _check_plot(self) -> None:
        if plot := self.definition.plot:
            self.check_name(plot.input, self.numbers, plot.at)
            alike = [name for name in self.single_steps if self._known[name] == self._known[RESULT]]
            self.check_name(plot.curve or RESULT, alike, plot.at)
            self.add(plot.end, self._known[plot.input])
            if plot.points:
                with _faults_at(plot.at):
                    self.constants.series(plot.points)

    def _check_uses(self, text: Text) -> None:
        for name in (node.path for node in text.walk() if isinstance(node, ValueUse)):
            try:
                if name in self.constants and isinstance(self.constants[name], Quantity):
                    continue
            except FormulaError as error:
                raise Fault(error.code, text.at, str(error), error.hint, name) from error
            if name not in self.definition.variables:
                hint = suggest(name, [*self.definition.variables, *self.definition.constants])
                raise Fault("undefined-value", text.at, f"'{name}' is not a figure", hint, name)


@contextmanager
def _faults_at(at: Location) -> Iterator[None]:
    try:
        yield
    except FormulaError as error:
        raise Fault(error.code, at, str(error), error.hint) from error


def bound(index: Index, edition: Edition, definition: Calculator) -> Binding:
    """One of the edition's own calculators, bound only once. Raises `Fault`."""
    key = ("calculator", edition.key, definition.id)
    return index.once(key, lambda: Binding(index, edition, definition))


def bindings(index: Index, edition: Edition) -> dict[str, Binding]:
    """The calculators that `edition` offers, in the order of their rules."""
    return index.once(("calculators", edition.key), lambda: _bind_all(index, edition))


def _bind_all(index: Index, edition: Edition) -> dict[str, Binding]:
    found = []
    for definition in index.library.part_in("calculators", edition).values():
        try:
            found.append(bound(index, edition, definition))
        except Fault:
            continue
    order = {name: place for place, name in enumerate(index.targets(edition))} if found else {}
    found.sort(key=lambda binding: order[binding.definition.places[0]])
    return {binding.definition.id: binding for binding in found}
