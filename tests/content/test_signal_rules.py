"""Chapter 5 of 2024 and the 1970 report: force, objects, exceptions and notes, from the sources."""

import pytest


@pytest.mark.parametrize(
    ("name", "rule", "reach"),
    [
        ("pu-signal", "5.5-1", "general"),
        ("pu-signal", "5.10-1", "general"),
        ("su-signal", "5.3.2-1", "carried"),
        ("u-signal", "5.3.2-1", "carried"),
        ("vu-signal", "5.3.3.1-3", "carried"),
        ("vu-signal", "5.3.3.2-3", "carried"),
        ("si-signal", "5.4.2-19", "carried"),
        ("hastighedsviser", "5.3.2-1", "carried"),
        ("signal", "7.7.6-3", "narrower"),
        ("stopmaerke", "5.7.5-2", "own"),
        ("su-signal", "7.2.1-1", "own"),
        ("overkoersel", "5.1.1-2", "own"),
        ("togvejsendepunkt", "5.3.7-6", "own"),
        ("togvejsendepunkt", "5.4.7-24", "own"),
        ("stopmaerke", "5.5-1", "general"),
        ("dv-signal", "5.4.7-23", "own"),
        ("sporstopper", "5.13.1-7", "own"),
    ],
)
def test_a_rule_reaches_the_objects_that_it_binds(relations, name, rule, reach):
    assert relations.bonds(name)[rule].reach == reach


@pytest.mark.parametrize(
    ("name", "rule"),
    [
        pytest.param("dv-signal", "5.1.1-2", id="a dwarf signal has only white light"),
        pytest.param("pu-signal", "5.3.9.1-1", id="only level crossing signals"),
        pytest.param("pu-signal", "5.3.2-1", id="a PU signal has its own table"),
        pytest.param("su-signal", "5.3.2-4", id="450 m is for I, AM and DS signals"),
        pytest.param("f-signal", "5.10-1", id="a distant signal is no main signal"),
        pytest.param("afstandsmaerke", "5.13.8-3", id="only marker 17.13"),
        pytest.param("afstandsmaerke", "5.7.2.1-1", id="no committee for distance markers"),
    ],
)
def test_a_rule_leaves_other_objects_alone(relations, name, rule):
    assert rule not in relations.bonds(name)


@pytest.mark.parametrize(
    ("rule", "exceptions"),
    [
        ("5.3.2-1", {"5.3.2-2", "5.3.2-3", "5.3.10-4"}),
        ("5.4.1-4", {"5.4.1-5", "5.4.1-7"}),
        ("5.4.2-4", {"5.4.2-5", "5.4.2-6"}),
        ("5.4.2-9", {"5.4.2-29"}),
        ("5.4.2-14", {"5.4.2-28"}),
        ("Anl-01-01-5", {"5.1.1-6"}),
        ("5.4.3-11", {"5.4.3-12", "5.4.3-13", "5.4.3-14"}),
        ("5.4.5-22", {"5.4.5-23", "5.4.5-27"}),
        ("5.8-12", {"5.8-13", "5.8-14", "5.8-17"}),
        ("5.11.1-1", {"5.11.2-1", "5.11.2-2"}),
        ("5.13.4-7", {"5.13.4-8"}),
    ],
)
def test_a_main_rule_knows_its_exceptions(relations, rule, exceptions):
    assert exceptions <= {block.id for block in relations.exceptions[rule]}


@pytest.mark.parametrize(
    ("note", "subjects"),
    [
        ("5.11.3-n2", ["5.11.3-8", "5.12-6"]),
        ("5.3.10-n4", [f"5.3.10-{number}" for number in range(10, 16)]),
        ("5.3.3.1-n1", ["5.3.3.1-3", "5.3.3.2-3", "5.3.6-2"]),
        ("5.3.8-n1", ["5.3.8-1", "5.13.3-7", "5.13.3-9"]),
    ],
)
def test_a_note_reaches_each_of_its_rules(relations, note, subjects):
    for subject in subjects:
        assert note in [block.id for block in relations.notes[subject]]


@pytest.mark.parametrize("rule", ["5.4.5-1", "5.4.5-2", "5.4.5-3", "5.8-1", "5.8-2", "5.8-3"])
def test_a_purpose_is_no_requirement(rules, rule):
    assert rules[rule].force == "description"


@pytest.mark.parametrize(
    ("rule", "force"), [("5.8-18", "shall not"), ("5.4.3-18", "should"), ("5.11.3-21", "shall")]
)
def test_a_requirement_among_the_explanations_is_a_rule(rules, rule, force):
    assert rules[rule].force == force


@pytest.mark.parametrize("rule", ["5.3.9.2-2", "Anl-05-13-5"])
def test_as_far_as_possible_is_a_requirement(rules, rule):
    assert rules[rule].force == "shall"


def test_led_lamps_relax_the_stopping_distance_and_not_the_lamps_design(rules):
    assert "5.1.1-4" not in rules["5.1.1-6"].exception_to


def test_who_pays_has_its_safety_mark_only_from_the_heading(rules):
    rule = rules["5.7.6-2"]
    assert set(rule.marks) - set(rule.inherited_marks) == {"Ø"}
    assert "S" in rule.inherited_marks


def test_the_arrangement_before_1970_is_superseded(shipped):
    report = shipped.library.edition("sorf-1970", "1970-09-15")
    superseded = {rule.id for _, rule in report.rules() if rule.superseded}
    assert superseded == {"1.3-1", "1.3-2", "1.3-3", "1.3-4"}
