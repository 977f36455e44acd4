"""sympy proves the shipped calculators, and refuses claims that are false."""

import pytest

from sodb.app.compiler import load
from sodb.calc.bind import bindings
from sodb.calc.proofs import prove_calculators
from sodb.calc.proofs.dimensions import dimension
from sodb.calc.proofs.regions import Unproven
from sodb.calc.syntax import parse_formula
from sodb.core.diagnostics import Report

REVERSE = """\
    title: Fart
    about: Den omvendte beregner.
    at: 1-2
    inputs:
      length: {title: Rampe, unit: m}
    constants: {braking: "1-1:braking", delay: "1-1:delay", ramps: "1-2:ramps"}
    steps:
      formula:
        title: Formel
        unit: km/t
        formula: down(sqrt((braking * delay)^2 + 2 * braking * length) - braking * delay, 1 km/t)
        rule: 1-1
      result:
        title: Fart
        unit: km/t
        cases:
          - {when: length < ramps.slow.length, none: For kort., rule: 1-2}
          - {formula: "highest(ramps.length, length)", rule: 1-2}
    inverts:
      - {step: formula, input: length, of: ramp.formula, for: speed}
      - {step: result, input: length, of: ramp, for: speed}
"""
ANSWER = '- {when: speed in top, formula: "lookup(ramps.length, speed)", rule: 1-2}'


def unproven(index):
    report = Report()
    prove_calculators(index, report)
    return [f"{fault.code}: {fault.message}".replace("\xa0", " ") for fault in report.diagnostics]


def test_the_shipped_calculators_are_proven(shipped):
    assert unproven(shipped) == []


def test_every_shipped_calculator_claims_a_trend_and_each_reverse_one_an_inverse(shipped):
    for name, binding in bindings(shipped, shipped.library.edition()).items():
        assert binding.definition.trends, name
        reverse = name.startswith("speed-for-") or name == "buffer-impact"
        assert bool(binding.definition.inverses) == reverse, name


def test_true_claims_are_proven(ramp):
    assert unproven(load(ramp(files={"calculators/speed.yml": REVERSE}))) == []


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("when: speed in top", "when: speed < top", "leave some inputs uncovered"),
        ("top: {max: 72", "top: {max: 73", "a row that its table lacks"),
        (
            ANSWER,
            f"- {{when: speed <= 1 km/t, formula: 1 m, rule: 1-2}}\n{' ' * 10}{ANSWER}",
            "overlaps",
        ),
        ("36}, 120]", "36}, 34]", " it may turn at 18 km/h"),
        ("+ delay * speed", "- delay * speed", "'formula' never falls"),
        ("rising: {result: speed, ", "falling: {result: speed}\n    rising: {", "never rises"),
    ],
)
def test_a_false_claim_is_found(ramp, old, new, words):
    (fault,) = unproven(load(ramp((old, new))))
    assert words in fault


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("- braking * delay,", "+ braking * delay,", "they give speed + 2"),
        ("2 * braking * length", "braking * length", "they give"),
        ("highest(ramps.length, length)", "highest(ramps.length, length + 1 m)", "from 119 m"),
        ("length < ramps.slow.length", "length <= ramps.slow.length", "from 35 m"),
    ],
)
def test_a_wrong_inverse_is_found(ramp, old, new, words):
    (fault,) = unproven(load(ramp(files={"calculators/speed.yml": REVERSE.replace(old, new)})))
    assert fault.startswith("unproven-inverse")
    assert words in fault


def test_a_chain_of_steps_that_explodes_is_refused(ramp):
    chain = "".join(
        f"      s{n + 1}: {{title: Led, unit: km/t, formula: s{n} + s{n}, rule: 1-1}}\n"
        for n in range(40)
    )
    first = "    steps:\n      s0: {title: Led, unit: km/t, formula: speed, rule: 1-1}\n"
    root = ramp(("    steps:\n", first + chain), ("rising: {", "rising: {s40: speed, "))
    (fault,) = unproven(load(root))
    assert "too large" in fault


def test_sympy_works_out_dimensions():
    assert str(dimension(parse_formula("v^2 / 1 m/s² + 2 s * v"), {"v": "km/t"})) == "length"
    with pytest.raises(Unproven, match="length and length/time"):
        dimension(parse_formula("v + 1 m"), {"v": "km/t"})
