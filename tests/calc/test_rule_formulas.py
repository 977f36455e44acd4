"""A rule that names a calculator with `formula=` shows the steps that it sets."""

import pytest
from support import sodb

from sodb.app.compiler import load
from sodb.render.site import Site


def slot(root, name):
    site = Site(load(root))
    rule = site.main.sections[0].blocks[0]
    return site.first(name, site.main, rule).replace("\xa0", " ")


def test_the_formula_has_the_rules_values_and_its_symbols_explained(ramp):
    root = ramp(("rule 1-1 shall", "rule 1-1 shall formula=ramp"))
    assert slot(root, "rule-formula").splitlines() == [
        "formula = V² / (2 · 0,5 m/s²) + 2 s · V",
        "V: Fart (km/t)",
        "formula: Formel (m)",
    ]
    html = slot(root, "rule-body")
    assert all(part in html for part in ("<mfrac>", "0,5 m/s²", "<dd>Fart (km/t)</dd>"))


def test_a_rule_without_a_formula_shows_none(ramp):
    assert slot(ramp(), "rule-formula") == slot(ramp(), "rule-body") == ""


@pytest.mark.parametrize(
    ("edits", "words"),
    [
        ([("rule 1-1 shall", "rule 1-1 shall formula=rampe")], "Did you mean 'ramp'?"),
        (
            [
                ("rule 1-1 shall", "rule 1-1 shall formula=ramp"),
                ("speed, rule: 1-1", "speed, rule: 1-2"),
            ],
            "no step for rule 1-1",
        ),
    ],
)
def test_a_formula_that_cannot_be_shown_is_reported(ramp, edits, words):
    done = sodb("check", cwd=ramp(*edits))
    assert "unknown-formula" in done.stdout + done.stderr
    assert words in done.stdout + done.stderr


def test_a_change_of_unit_is_not_shown_as_an_equation(shipped):
    edition = shipped.library.edition()
    rule = shipped.targets(edition)["7.1-1"].block
    lines = Site(shipped).first("rule-formula", edition, rule).splitlines()
    assert [line.partition(" =")[0] for line in lines if " = " in line] == ["B", "F"]
    assert "v: Hastighed i m/s" in lines
