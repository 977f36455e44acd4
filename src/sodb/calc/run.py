"""One calculation: from the user's inputs, through the steps, to the result and its remarks."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from itertools import islice
from typing import Any

from sodb.calc.bind import Binding
from sodb.calc.exact import Value, Values
from sodb.calc.inputs import Given, InputError, is_blank, read_input
from sodb.calc.model import RESULT, Case, Input, Step
from sodb.calc.wording import plain_words, words_of
from sodb.core.diagnostics import suggest
from sodb.core.model.units import UNITS


@dataclass(frozen=True, slots=True)
class Calculation:
    """`values` are in base units. `taken` has the case that each step took.

    `unused` are the inputs that were given, but that this case does not ask for.
    """

    binding: Binding
    values: Values
    taken: Mapping[str, Case]
    remarks: tuple[Case, ...]
    unused: tuple[Input, ...] = ()

    @property
    def result(self) -> Fraction | None:
        """The answer in `unit`, or None where the text gives no requirement."""
        return self.number(RESULT)

    @property
    def unit(self) -> str:
        return self.binding.definition.steps[RESULT].unit

    def number(self, name: str) -> Fraction | None:
        """An input or step in its own unit, or None if it has no single value."""
        value = self.values.get(name)
        if not isinstance(value, Fraction):
            return None
        definition = self.binding.definition
        variable = definition.steps.get(name) or definition.variables[name]
        return value / UNITS[variable.unit].factor

    @property
    def rules(self) -> list[str]:
        """The ids of the blocks that were used, the deciding one first."""
        deciding = [self.taken[RESULT]] if RESULT in self.taken else []
        cases = (*deciding, *self.taken.values(), *self.remarks)
        return list(dict.fromkeys(case.rule for case in cases if case.rule))

    @property
    def said(self) -> list[Case]:
        """The cases that have something to say."""
        return [case for case in (*self.taken.values(), *self.remarks) if case.say]

    @property
    def notes(self) -> list[str]:
        """What the user should know about this result, as plain sentences."""
        notes = [plain_words(c.say, self.binding, self.values) for c in self.said if c.say]
        if self.result is None and not any(c.value is None for c in self.taken.values()):
            notes.insert(0, words_of(self.binding.index)["gap"])
        unused = (words_of(self.binding.index)["unused"].format(name=i.name) for i in self.unused)
        return [*notes, *unused]

    @property
    def editorial_notes(self) -> list[str]:
        """The ids of the edition's notes that bear on this result."""
        held = self.binding.index.targets(self.binding.edition)
        cases = (*self.taken.values(), *self.remarks)
        return list(dict.fromkeys(case.note for case in cases if case.note in held))


def calculate(binding: Binding, given: Mapping[str, Given]) -> Calculation:
    """Raises `InputError`."""
    inputs = binding.definition.inputs
    for name in given:
        if name not in inputs:
            raise InputError(name[:40], "unknown", f"no such input. {suggest(name, inputs)}")
    values: dict[str, Value] = {}
    unused = []
    for item in inputs.values():
        entry = given.get(item.name)
        if not binding.holds(item.when, values):
            if not is_blank(entry):
                unused.append(item)
            entry = None
            if item.fields:
                continue
        if item.default and is_blank(entry):
            if (default := binding.compute(item.default, values)) is not None:
                values[item.name] = default
        else:
            values.update(read_input(item, entry))
    for item in inputs.values():
        for case in item.reject:
            if case.say and binding.holds(case.when, values):
                raise InputError(item.name, "rejected", plain_words(case.say, binding, values))
    taken = run_steps(binding, values)
    remarks = tuple(c for c in binding.definition.remarks if binding.holds(c.when, values))
    return Calculation(binding, values, taken, remarks, tuple(unused))


def run_steps(binding: Binding, values: dict[str, Value]) -> dict[str, Case]:
    """Add each step's value to `values`. A step that needs a missing value is left out."""
    taken = {}
    for step in binding.definition.steps.values():
        if not binding.holds(step.when, values):
            continue
        case, value = _deciding_case(binding, step, values)
        if case and (value is not None or case.value is None):
            taken[step.name] = case
        if value is not None:
            values[step.name] = value
    return taken


def _deciding_case(binding: Binding, step: Step, values: Values) -> tuple[Case | None, Any]:
    """The first case that holds, or the strictest. Of equally strict ones, the first decides."""
    holding = (case for case in step.cases if binding.holds(case.when, values))
    cases = list(holding if step.prefer else islice(holding, 1))
    found = [(case, case.value and binding.compute(case.value, values)) for case in cases]
    if lacking := [pair for pair in found if pair[1] is None]:
        return lacking[0]
    extreme = min if step.prefer == "smallest" else max
    return extreme(found, key=lambda pair: pair[1], default=(None, None))
