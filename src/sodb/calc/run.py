"""One calculation: from the user's inputs, through the steps, to the result and its remarks."""

from collections.abc import Mapping
from dataclasses import field
from fractions import Fraction
from itertools import islice
from typing import Any

from sodb.calc.bind import Binding
from sodb.calc.exact import Value, Values
from sodb.calc.inputs import Given, InputError, folded, is_blank, read_input
from sodb.calc.model import RESULT, Case, Doubt, Input, Step
from sodb.calc.wording import format_value, plain_words, words_of
from sodb.core.diagnostics import suggest
from sodb.core.frozen import frozen
from sodb.core.model.units import UNITS


@frozen
class Stricter:
    """A case that the inputs leave open. Without a `value`, the answer does not hold in it."""

    doubt: Doubt
    title: str
    # In base units.
    value: Fraction | None
    rule: str


@frozen
class Calculation:
    """`values` are in base units. `taken` has the case that each step took.

    `unused` are the inputs that were given, but that this case does not ask for.
    `given` is what the user gave, by each input's own name.
    """

    binding: Binding
    values: Values
    taken: Mapping[str, Case]
    remarks: tuple[Case, ...]
    unused: tuple[Input, ...] = ()
    given: Mapping[str, Given] = field(default_factory=dict)

    @property
    def result(self) -> Fraction | None:
        """The answer in `unit`, or None where the text gives no requirement."""
        return self.number(RESULT)

    @property
    def unit(self) -> str:
        return self.binding.definition.steps[RESULT].unit

    @property
    def unlimited(self) -> bool:
        """Whether there is no figure because the text sets no limit."""
        return RESULT in self.taken and self.taken[RESULT].unlimited

    @property
    def headline(self) -> str:
        """The name of the step to lead with: the result, or a figure that meets more rules."""
        return next((n for n in self.binding.definition.headlines if n in self.values), RESULT)

    @property
    def stricter(self) -> list[Stricter]:
        """The declared cases that no input rules out, and that would ask for more."""
        answered = self.unlimited or self.result is not None
        doubts = self.binding.definition.doubts if answered else ()
        return list(filter(None, (_if_stricter(self, doubt) for doubt in doubts)))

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
            notes.insert(0, words_of(self.binding.index).gap)
        unused = (words_of(self.binding.index).unused.format(name=i.name) for i in self.unused)
        return [*notes, *map(self._sentence, self.stricter), *unused]

    def _sentence(self, case: Stricter) -> str:
        words, lang = words_of(self.binding.index), self.binding.index.library.lang
        answer = words.void if case.value is None else format_value(case.value, self.unit, lang)
        rule = f" ({words.block_rule} {case.rule})" if case.rule else ""
        return f"{words.not_ruled_out} {case.title} → {answer}{rule}."

    @property
    def editorial_notes(self) -> list[str]:
        """The ids of the edition's notes that bear on this result."""
        held = self.binding.index.targets(self.binding.edition)
        cases = (*self.taken.values(), *self.remarks)
        return list(dict.fromkeys(case.note for case in cases if case.note in held))


def calculate(binding: Binding, given: Mapping[str, Given]) -> Calculation:
    """Raises `InputError`."""
    inputs = binding.definition.inputs
    if not given.keys() <= inputs.keys():
        given = _by_own_names(inputs, given)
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
    return Calculation(binding, values, taken, remarks, tuple(unused), given)


def _by_own_names(inputs: Mapping[str, Input], given: Mapping[str, Given]) -> dict[str, Given]:
    names = {other: name for name, item in inputs.items() for other in (*item.names, name)}
    own = {folded(other): name for other, name in names.items()}
    found: dict[str, Given] = {}
    for typed, entry in given.items():
        if (name := own.get(folded(typed))) is None:
            raise InputError(typed[:40], "unknown", f"no such input. {suggest(typed, names)}")
        if name in found:
            raise InputError(name, "twice", "it is given twice.")
        found[name] = entry
    return found


def _if_stricter(calculation: Calculation, doubt: Doubt) -> Stricter | None:
    binding, values, given = calculation.binding, calculation.values, calculation.given
    definition = binding.definition
    assumed: dict[str, Given] = {**doubt.options}
    for name, formula in doubt.numbers.items():
        number = binding.compute(formula, values)
        assumed[name] = number and number / UNITS[definition.variables[name].unit].factor
    if any(entry is None or not is_blank(given.get(name)) for name, entry in assumed.items()):
        return None
    if not binding.holds(doubt.when, values):
        return None
    title = ": ".join(plain_words(text, binding, values) for text in definition.title_of(doubt))
    try:
        other = calculate(binding, {**given, **assumed})
    except InputError:
        return Stricter(doubt, title, None, "")
    own, found = calculation.number(calculation.headline), other.number(other.headline)
    sign = 1 if definition.steps[RESULT].bound in ("min", "above") else -1
    if other.unlimited or (own is not None and found is not None and (found - own) * sign <= 0):
        return None
    value = found and found * UNITS[other.unit].factor
    return Stricter(doubt, title, value, other.taken[RESULT].rule if RESULT in other.taken else "")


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
    found: list[tuple[Case, Any]]
    found = [(case, binding.compute(case.value, values) if case.value else None) for case in cases]
    if lacking := [pair for pair in found if pair[1] is None]:
        return lacking[0]
    extreme = min if step.prefer == "smallest" else max
    return extreme(found, key=lambda pair: pair[1], default=(None, None))
