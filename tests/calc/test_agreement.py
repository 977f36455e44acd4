"""In real Chromium, every calculator agrees exactly with Python."""

import json
import random
from decimal import Decimal
from fractions import Fraction
from functools import cache
from itertools import product

import pytest
from support import REPOSITORY, sodb

from sodb.app.calculators import InputError, calculator
from sodb.app.compiler import load
from sodb.calc.inputs import read_input
from sodb.calc.wording import format_value
from sodb.core.model.units import UNITS

NAMES = sorted(path.stem for path in (REPOSITORY / "calculators").glob("*.yml"))
SEEDED = 1000
TINY = Fraction(1, 10**12)
BAD = ["", "abc", "-1", "−1", "0", "1e2", "1.500", "7,", ",5", ".", "1 0", "1@", "/", "999999"]
BAD += ["75km/t", "20 m/s", "0,8 km", "1.500 km", "1.500 m", "12.500", "1 500", "1.500,5", "3 SEK."]
BAD += [
    "60.001",
    "5 mph",
    "1 m/s²",
    "1m2",
    "5 constructor",
    "5/",
    "9m/9m",
    "9 m@9 km/t / 9@9",
    "DV",
]
IN_BROWSER = """async ([name, cases]) => {
  const { program } = (await sodb.load(`${sodb.edition}/calculator-data.js`))[name];
  return JSON.stringify(JSON.parse(cases).map((texts) => {
    const typed = new Map(Object.entries(texts));
    const found = sodb.calc.calculate(program, typed);
    if (found.faults.size) return [...found.faults].map(([input, fault]) => [input, fault.code])[0];
    const numbers = [...found.values].filter(([key]) => key in program.variables);
    const each = (write) => Object.fromEntries(numbers.map(([k, v]) => [k, write(v, k)]));
    const exact = ({ n, d }) => `${n}/${d}`;
    const stricter = sodb.calc.stricter(program, typed, found);
    return {
      headline: sodb.calc.headline(program, found),
      unlimited: sodb.calc.isUnlimited(found),
      stricter: stricter.map(({ doubt, value, deciding }) =>
        [doubt.id, value ? exact(value) : null, deciding?.rule ?? ""]),
      exact: each((value) => [value].flat().map(exact)),
      shown: each((value, key) => sodb.calc.show(value, program.variables[key])),
      cases: [...found.taken.values(), ...found.remarks].map((item) => item.id),
    };
  }));
}"""


def in_python(calculator, texts):
    definition = calculator.binding.definition
    try:
        found = calculator(**texts)
    except InputError as error:
        return [error.input, error.code]
    assert found.result is not None or found.taken["result"].say, f"an unexplained gap: {texts}"
    variables, cases = definition.variables, list(definition.cases())
    numbers = {name: value for name, value in found.values.items() if name in variables}
    rows = {name: v if isinstance(v, tuple) else (v,) for name, v in numbers.items()}
    return {
        "headline": found.headline,
        "unlimited": found.unlimited,
        "stricter": [
            [definition.doubts.index(case.doubt), exact(case.value), case.rule]
            for case in found.stricter
        ],
        "exact": {k: list(map(exact, v)) for k, v in rows.items()},
        "shown": {k: format_value(v, variables[k].unit, "da") for k, v in numbers.items()},
        "cases": [cases.index(case) for case in (*found.taken.values(), *found.remarks)],
    }


def exact(number):
    return None if number is None else f"{number.numerator}/{number.denominator}"


def written(number):
    return f"{Decimal(round(number / TINY)).scaleb(-12).normalize():f}"


def figures(binding, field):
    """Every figure of the field's dimension that the calculator knows, in the field's unit."""
    formulas = [f for case in binding.definition.cases() for f in (case.when, case.value) if f]
    formulas += [step.when for step in binding.definition.steps.values() if step.when]
    amounts = {n.amount for f in formulas for n in binding.core(f).walk() if n.op == "number"}
    amounts |= {limit.amount for limit in field.range.limits}
    alike = [amount for amount in amounts if amount.dimension == UNITS[field.unit].dimension]
    return sorted({amount.to(field.unit) for amount in alike})


def ordinary(field, chance):
    usual = {"km/t": 200, "m": chance.choice([400, 2500]), "s": 3, "m/s²": 2}
    top = min(
        usual.get(field.unit, 100), field.range.upper.amount.number if field.range.upper else 400
    )
    scale = chance.choice([1, 1, 10, 100])
    return written(Fraction(chance.randint(1, int(top * scale)), scale))


def seeded(binding, chance, marks):
    texts = {}
    for name, item in binding.definition.inputs.items():
        if not item.fields:
            texts[name] = chance.choice(
                [*item.options, "", *item.option_names] if item.options else ["yes", "no", ""]
            )
        elif item.kind == "list" and chance.random() < 0.5:
            count = chance.randint(1, 5)
            rows = [[ordinary(field, chance) for field in item.fields] for _ in range(count)]
            texts[name] = " / ".join("@".join(row) for row in rows)
            if name == "sections":
                texts["distance"] = written(sum(Fraction(row[0]) for row in rows))
        elif item.kind == "number" and (item.required or chance.random() < 0.5):
            on_mark = chance.random() < 0.25
            text = (
                written(chance.choice(marks[name])) if on_mark else ordinary(item.fields[0], chance)
            )
            texts[name] = text.replace(".", chance.choice(".,"))
    return texts


def jumps(calculator, texts, name, marks):
    """Where rounding makes the result jump as `name` grows: found by halving, to within TINY."""

    @cache
    def result(number):
        try:
            return calculator(**{**texts, name: number}).result
        except InputError:
            return None

    def between(low, high):
        if result(low) == result(high):
            return []
        if high - low == TINY:
            return [low, high]
        middle = round((low + high) / 2 / TINY) * TINY
        return between(low, middle) + between(middle, high)

    stepped = calculator.binding.definition.id.startswith(("release-", "warning-"))
    return between(Fraction(30), min(marks[name][-1], 3000)) if stepped else []


def combinations_that_differ(binding, options):
    """Every combination of options, but only one of those that differ in what is not asked."""
    inputs, distinct = binding.definition.inputs, {}
    for chosen in product(*options.values()):
        values, asked = {}, []
        for name, text in zip(options, chosen, strict=True):
            when = inputs[name].when
            ignored = when and binding.compute(when, values) is False
            values |= read_input(inputs[name], None if ignored else text)
            asked.append(values[name])
        distinct[tuple(asked)] = chosen
    return distinct.values()


def boundaries(calculator, chance, marks):
    """Each figure and a hair to either side, in every combination of options."""
    inputs = calculator.binding.definition.inputs
    options = {n: [*i.options] or ["no", "yes"] for n, i in inputs.items() if not i.fields}
    for chosen in combinations_that_differ(calculator.binding, options):
        for name, numbers in marks.items():
            for number, hair in product(numbers, (-TINY, 0, TINY)):
                texts = seeded(calculator.binding, chance, marks)
                yield {
                    **texts,
                    **dict(zip(options, chosen, strict=True)),
                    name: written(number + hair),
                }
    plain = {name: "100" for name, item in inputs.items() if item.required}
    for name in plain:
        yield from ({**plain, name: written(n)} for n in jumps(calculator, plain, name, marks))


@pytest.fixture
def overview(shared_page, site):
    return shared_page(site / "anl/2024-07-15/calculators.html")


@pytest.mark.parametrize("name", NAMES)
def test_browser_and_python_agree(overview, offered, name):
    assert_agreement(overview, offered[name])


def test_they_agree_on_a_lookup_with_choices_and_any_case(bridge, tmp_path, open_page):
    root = bridge()
    assert sodb("build", "--lang", "da", "--out", tmp_path / "out", cwd=root).returncode == 0
    page = open_page(tmp_path / "out/demo/2030-01-01/calculators.html")
    assert_agreement(page, calculator("bridge", load(root)))


def assert_agreement(overview, calculator):
    binding, inputs = calculator.binding, calculator.binding.definition.inputs
    name = binding.definition.id
    chance = random.Random(name)
    marks = {key: figures(binding, inputs[key].fields[0]) for key in binding.numbers}
    cases = list(boundaries(calculator, chance, marks))
    plain = {key: "100" for key, item in inputs.items() if item.required}
    values = calculator(**plain).values
    asked = [key for key, item in inputs.items() if binding.holds(item.when, values)]
    cases += [{**plain, key: text} for key, text in product(asked, BAD)]
    expected = [in_python(calculator, texts) for texts in cases]
    solved = 0
    while solved < SEEDED:
        cases.append(seeded(binding, chance, marks))
        expected.append(in_python(calculator, cases[-1]))
        solved += isinstance(expected[-1], dict)
    found = json.loads(overview.evaluate(IN_BROWSER, [name, json.dumps(cases)]))
    for texts, ours, theirs in zip(cases, expected, found, strict=True):
        assert ours == theirs, texts
