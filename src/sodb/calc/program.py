"""A bound calculator as the JSON that the browser's engine runs.

A formula is `[operator, ...arguments]`, and a number is a string such as "3/5", in base units.
"""

from typing import Any

from sodb.calc.bind import Binding
from sodb.calc.inputs import options_by_name
from sodb.calc.model import RESULT, Calculator, Case, Doubt, Field, Formula, Input
from sodb.calc.notation import PlainFormula
from sodb.calc.syntax import Expr
from sodb.calc.wording import filled, plain_words
from sodb.core.model.text import Text
from sodb.core.model.units import UNITS, units_of
from sodb.render.figures import format_bounded, format_unit
from sodb.render.plain import plain_text
from sodb.render.strings import Words

Json = dict[str, Any]
_GAP = "\0"


def program(binding: Binding, words: Words) -> Json:
    definition, lang = binding.definition, binding.index.library.lang
    numbers = {case: number for number, case in enumerate(definition.cases())}
    line = PlainFormula(binding, words)

    def formula(source: Formula | None) -> Any:
        return tree_json(binding.core(source)) if source else None

    def case(item: Case) -> Json:
        text = line.write(item.value.tree) if item.value else None
        parts = {"when": formula(item.when), "value": formula(item.value), "line": text}
        extra = {"rule": item.rule, "note": item.note, "warn": item.warn}
        extra |= {"unlimited": item.unlimited}
        say = _sentence(binding, [item.say]) if item.say else None
        return _present(
            id=numbers[item], say=say, **parts, **{k: v or None for k, v in extra.items()}
        )

    def doubt(number: int, item: Doubt) -> Json:
        return _present(
            id=number,
            title=_sentence(binding, definition.title_of(item)),
            options=dict(item.options),
            numbers={name: formula(source) for name, source in item.numbers.items()},
            when=formula(item.when),
        )

    def column(item: Field) -> Json:
        ends = {str(limit.bound): str(limit.amount.base) for limit in item.range.limits}
        span, dimension = format_bounded(item.range, lang), UNITS[item.unit].dimension
        return {"name": item.name, "range": span, "dimension": dimension, **ends}

    def asked(item: Input) -> Json:
        return _present(
            name=item.name,
            kind=item.kind,
            title=plain_words(item.title, binding),
            titles={key: plain_words(text, binding) for key, text in item.options.items()} or None,
            required=item.required or None,
            fields=[column(field) for field in item.fields],
            options=list(item.options),
            names=options_by_name(item) or None,
            when=formula(item.when),
            default=formula(item.default),
            reject=[case(reject) for reject in item.reject],
        )

    variables = {
        name: {
            "title": plain_words(variable.title, binding),
            "symbol": variable.symbol,
            "unit": format_unit(variable.unit, lang),
            "factor": str(UNITS[variable.unit].factor),
        }
        for name, variable in definition.variables.items()
    }
    steps = [
        _present(
            name=name,
            when=formula(step.when),
            prefer=step.prefer or None,
            leads=step.leads or None,
            cases=[case(c) for c in step.cases],
        )
        for name, step in definition.steps.items()
    ]
    plot = definition.plot
    return _present(
        id=definition.id,
        title=plain_words(definition.title, binding),
        at=list(definition.places),
        bound=definition.steps[RESULT].bound or None,
        variables=variables,
        units=_units(definition),
        inputs=[asked(item) for item in definition.inputs.values()],
        steps=steps,
        remarks=[case(remark) for remark in definition.remarks],
        doubts=[doubt(*entry) for entry in enumerate(definition.doubts)],
        plot=plot
        and {
            "input": plot.input,
            "end": formula(plot.end),
            "curve": plot.curve,
            "points": _points(binding, plot.points, plot.input),
        },
    )


def _sentence(binding: Binding, texts: list[Text]) -> list[str]:
    """Words and the names of the values between them, by turns."""
    gapped = (filled(text, binding, lambda name: f"{_GAP}{name}{_GAP}") for text in texts)
    return ": ".join(plain_text(t, binding.index, binding.edition) for t in gapped).split(_GAP)


def _units(definition: Calculator) -> Json:
    """By dimension, each spelling that an input can be typed with, and its symbol and size."""
    fields = (field for item in definition.inputs.values() for field in item.fields)
    return {
        dimension: {key: [s, str(UNITS[s].factor)] for key, s in units_of(dimension).items()}
        for dimension in sorted({UNITS[field.unit].dimension for field in fields})
    }


def tree_json(tree: Expr) -> Any:
    if tree.op == "number":
        return str(tree.amount.base)
    if tree.op in ("name", "word"):
        return [tree.op, tree.word]
    return [tree.op, *map(tree_json, tree.args)]


def _points(binding: Binding, name: str, along: str) -> list[list[str]]:
    """A table's printed points. A reverse calculator has the table's values along its x-axis."""
    if not name:
        return []
    series = binding.constants.series(name)
    dimension = UNITS[binding.definition.variables[along].unit].dimension
    points = []
    for row, key in series.keys.items():
        pair = [key.written[-1].amount, series.cells[row].written[-1].amount]
        forward = pair[0].dimension == dimension
        if key.written[-1].bound not in ("above", "below"):
            points.append([str(amount.base) for amount in (pair if forward else pair[::-1])])
    return points


def _present(**fields: Any) -> Json:
    return {name: value for name, value in fields.items() if value is not None}
