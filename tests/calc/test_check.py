"""Faults in a calculator's file, the printed figures, and editions."""

import subprocess
import sys

import pytest
from support import faults, sodb

from sodb.app.calculators import calculator, calculators
from sodb.app.compiler import load
from sodb.core.diagnostics import UsageError

FORMULA = "speed^2 / (2 * braking) + delay * speed"


def test_a_sound_calculator_has_no_faults(ramp):
    assert faults(ramp()) == []


@pytest.mark.parametrize(
    ("old", "new", "code", "words"),
    [
        ("1-1:delay", "1-1:dealy", "undefined-value", "1-1:dealy"),
        ("at: 1-2", "at: 1-9", "dead-reference", "1-9"),
        ("at: 1-2", "at: 1-2\n    document: other", "dead-reference", "other"),
        ("rule: 1-2}", "rule: 1-7}", "dead-reference", "1-7"),
        ("rule: 1-2}", "rule: 1-2, note: 1-n2}", "dead-reference", "1-n2"),
        ("En opdigtet", "Se afsnit 4.4. En", "dead-reference", "4.4"),
        ("Over {{ top }}", "Over {{ tip }}", "undefined-value", "tip"),
        ("delay * speed", "delay", "unit-mismatch", "mixes length with time"),
        ("delay: 2 s", "delay: 2 m", "unit-mismatch", "mixes"),
        (FORMULA, "delay", "unit-mismatch", "gives time"),
        (FORMULA, "result", "bad-formula", "not defined above"),
        (FORMULA, "'lookup(ramps.length, highest(ramps.length, 1 m))'", "too-large", "inside"),
        ("rising:", "plot: {input: speed, to: 9 m}\n    rising:", "unit-mismatch", "gives length"),
        ("rising:", "presets: {1-2: {speed: x}}\n    rising:", "unknown-word", "'x'"),
        (FORMULA, "ramps", "bad-formula", "not a figure"),
        (FORMULA, "sqrt(delay)", "bad-formula", "rounded at once"),
        (FORMULA, "sum(speed)", "bad-formula", "cannot be used"),
        (FORMULA, "speed + (1 > 0)", "bad-formula", "needs numbers"),
        ("when: speed in top", "when: speed", "unit-mismatch", "a condition is needed"),
        ("when: speed in top", "when: speed in 3", "bad-formula", "column"),
        ("lookup(ramps.length", "lookup(ramps.lenght", "undefined-value", "lenght"),
        ("      result:", "      answer:", "missing-field", "result"),
        ("      delay: 1-1", "      speed: 1-1", "bad-name", "speed"),
        ("max: 200", "max: 200 m", "unit-mismatch", "200 m"),
        ("rising: {result:", "rising: {reslut:", "unknown-word", "reslut"),
        ("rising:", "example: {speed: 90}\n    rising:", "bad-example", "no figure"),
        ("rising:", "example: {sped: 9}\n    rising:", "bad-example", "sped"),
        ("rising:", "stricter: [{assume: {wet: x}}]\n    rising:", "unknown-word", "wet"),
        ("rising:", "stricter: [{assume: {speed: top}}]\n    rising:", "missing-field", "bound"),
        ("200}", "200}\n      wet: {title: Våd, names: [Speed]}", "bad-name", "two things"),
        ("speed: .speed", "speed: fast", "bad-printed", "not a number"),
        ('"1-2:ramps.length"', '"1-2:ramps"', "undefined-value", "whole table"),
    ],
)
def test_a_fault_is_an_error_in_the_calculators_file(ramp, old, new, code, words):
    (fault,) = faults(ramp((old, new)))
    assert (fault.code, fault.severity, fault.at.file) == (code, "error", "calculators/ramp.yml")
    assert words in fault.message


@pytest.mark.parametrize(
    ("edit", "code", "words"),
    [
        ((", differs: {fast: 1-n1}", ""), "undeclared-discrepancy", "gives 440 m"),
        (("36}, 120]", "36}, 121]"), "undeclared-discrepancy", "row mid is 121"),
        (("72}, 450]", "72}, 440]"), "stale-discrepancy", "row fast"),
    ],
)
def test_a_discrepancy_must_be_declared_and_real(ramp, edit, code, words):
    root = ramp(edit)
    (fault,) = faults(root)
    assert fault.code == code
    assert words in fault.message
    assert sodb("check", cwd=root).returncode == 1


def earlier_edition(text):
    folder = "regulation/demo/2020-01-01"
    dated = "status: replaced\napproved: {date: 2020-01-01, source: Forsiden.}\n"
    return {f"{folder}/edition.yml": dated, f"{folder}/01.md": text}


def test_each_edition_uses_its_own_values(ramp):
    index = load(ramp(files=earlier_edition(ramp.rules.replace("72}, 450]", "72}, 460]"))))
    earlier = index.library.edition("demo", "2020-01-01")
    assert calculator("ramp", index)(speed=50).result == 450
    assert calculator("ramp", index, earlier)(speed=50).result == 460


def test_an_edition_without_the_rules_does_not_offer_it(ramp, tmp_path):
    root = ramp(files=earlier_edition("# 1 Ramper\n"))
    index = load(root)
    earlier = index.library.edition("demo", "2020-01-01")
    assert calculators(index, earlier) == {}
    with pytest.raises(UsageError, match="does not offer 'ramp'"):
        calculator("ramp", index, earlier)
    assert sodb("build", "--lang", "da", "--out", tmp_path / "site", cwd=root).returncode == 0
    pages = (tmp_path / "site").glob("demo/20*/calculators.html")
    assert [page.parent.name for page in pages] == ["2030-01-01"]


def test_building_does_not_import_sympy(ramp, tmp_path):
    command = [sys.executable, "-X", "importtime", "-m", "sodb", "build", "--lang", "da"]
    built = subprocess.run([*command, "--out", tmp_path / "site"], cwd=ramp(), capture_output=True)
    assert built.returncode == 0
    assert b"sodb.calc.program" in built.stderr
    assert b"sympy" not in built.stderr


def test_registering_the_feature_imports_no_site_code():
    code = "import sys, sodb.calc.feature; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"jinja2", "sympy", "sodb.calc.site", "sodb.render.site"} & set(loaded)
