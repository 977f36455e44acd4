"""A calculation, or a calculator, as JSON and as lines of text."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from sodb.calc.bind import Binding
from sodb.calc.exact import Value
from sodb.calc.model import RESULT, Input
from sodb.calc.notation import PlainFormula
from sodb.calc.run import Calculation
from sodb.calc.wording import format_value, numbers_in, plain_words, sign_of, words_of
from sodb.render.figures import NBSP, format_bounded
from sodb.render.plain import block_text


def calculation_data(calculation: Calculation) -> dict[str, Any]:
    binding, values = calculation.binding, calculation.values
    definition, targets = binding.definition, binding.index.targets(binding.edition)
    units = {name: variable.unit for name, variable in definition.variables.items()}
    steps = {
        name: {
            "title": plain_words(definition.steps[name].title, binding),
            "value": _json(values[name], units[name]),
            "exact": " ".join(map(str, numbers_in(values[name], units[name]))),
            "unit": units[name],
            "rule": case.rule,
        }
        for name, case in calculation.taken.items()
        if name in values
    }
    blocks = filter(None, (targets[note].block for note in calculation.editorial_notes))
    return {
        "calculator": definition.id,
        "document": binding.edition.document,
        "edition": binding.edition.id,
        "inputs": {n: _json(v, units.get(n, "")) for n, v in values.items() if n not in steps},
        "result": steps[RESULT]["value"] if RESULT in steps else None,
        "unit": calculation.unit,
        "bound": definition.steps[RESULT].bound or None,
        "unlimited": calculation.unlimited,
        "headline": {
            "step": calculation.headline,
            "title": plain_words(definition.steps[calculation.headline].title, binding),
            "value": steps.get(calculation.headline, {}).get("value"),
        },
        "stricter": [
            {
                "title": case.title,
                "inputs": case.doubt.assumed,
                "result": None if case.value is None else _json(case.value, calculation.unit),
                "rule": case.rule or None,
            }
            for case in calculation.stricter
        ],
        "rules": calculation.rules,
        "notes": calculation.notes,
        "warning": any(case.warn for case in calculation.said),
        "steps": steps,
        "editorial_notes": {b.id: block_text(b, binding.index, binding.edition) for b in blocks},
    }


def calculation_lines(calculation: Calculation) -> Iterator[str]:
    """The result, then its notes, then how it was reached."""
    binding, values = calculation.binding, calculation.values
    definition, words = binding.definition, words_of(binding.index)
    lang, line = binding.index.library.lang, PlainFormula(binding, words)
    shown = {
        name: format_value(values[name], variable.unit, lang).replace(NBSP, " ")
        for name, variable in definition.variables.items()
        if name in values
    }
    title = plain_words(definition.steps[calculation.headline].title, binding)
    no_figure = words.unlimited if calculation.unlimited else words.no_result
    yield f"{title}: {shown.get(calculation.headline, no_figure)}"
    yield from (f"- {note}" for note in calculation.notes)
    yield ""
    yield from (line.replace(NBSP, " ") for line in _input_lines(calculation))
    for name, case in calculation.taken.items():
        if case.value:
            step = definition.steps[name]
            sign = sign_of(values[name], step.unit)
            working = line.write(case.value.tree).format_map(shown).replace(NBSP, " ")
            equation = shown[name] if working == shown[name] else f"{working} {sign} {shown[name]}"
            yield f"{plain_words(step.title, binding)}: {equation}  [{case.rule}]"
    yield ""
    yield f"{words.rules}: {', '.join(calculation.rules)}"
    if calculation.editorial_notes:
        yield f"{words.editorial_notes}: {', '.join(calculation.editorial_notes)}"
    yield f"{words.edition}: {binding.edition.key}"
    yield words_of(binding.index, "site").binding


def _input_lines(calculation: Calculation) -> Iterator[str]:
    """Each input that has a value, by its title."""
    binding, values = calculation.binding, calculation.values
    for item in binding.definition.inputs.values():
        for column in (column for column in item.fields if column.name in values):
            figure = format_value(values[column.name], column.unit, binding.index.library.lang)
            yield f"{plain_words(column.title, binding)}: {figure}"
        if not item.fields and (value := values.get(item.name)):
            answer = plain_words(item.options[str(value)], binding) if item.options else None
            yield f"{plain_words(item.title, binding)}: {answer or words_of(binding.index).yes}"


def calculator_data(binding: Binding) -> dict[str, Any]:
    definition = binding.definition
    return {
        "calculator": definition.id,
        "title": plain_words(definition.title, binding),
        "about": plain_words(definition.about, binding),
        "at": list(definition.places),
        "unit": definition.steps[RESULT].unit,
        "bound": definition.steps[RESULT].bound or None,
        "names": list(definition.names),
        "example": dict(definition.example),
        "inputs": {name: _input_data(binding, item) for name, item in definition.inputs.items()},
    }


def _input_data(binding: Binding, item: Input) -> dict[str, Any]:
    ranges = (f"{column.name}: {format_bounded(column.range, 'en')}" for column in item.fields)
    takes = {
        "number": "".join(format_bounded(column.range, "en") for column in item.fields),
        "list": f"{'@'.join(column.name for column in item.fields)}/... ({'; '.join(ranges)})",
        "flag": "yes or no",
        "choice": ", ".join(f"{k} ({plain_words(v, binding)})" for k, v in item.options.items()),
    }
    default = binding.compute(item.default, {}) if item.default else None
    ordinary = None if item.fields else next(iter(item.options), "no")
    return {
        "title": plain_words(item.title, binding),
        "names": list(item.names),
        "option_names": dict(item.option_names),
        "kind": item.kind,
        "unit": item.fields[0].unit if item.kind == "number" else None,
        "takes": takes[item.kind].replace(NBSP, " "),
        "required": item.required,
        "default": ordinary if default is None else _json(default, item.fields[0].unit),
        "when": item.when.source if item.when else None,
        "help": plain_words(item.help, binding) if item.help else None,
    }


def _json(value: Value, unit: str) -> Any:
    if not isinstance(value, Fraction | tuple):
        return value
    numbers = [int(n) if n.denominator == 1 else float(n) for n in numbers_in(value, unit)]
    return numbers if isinstance(value, tuple) else numbers[0]
