"""Force, exceptions, notes and objects in chapters 1-4, 6, 8, 13, 14 and 17 and in BN1-131-1.

The expected values are read from Banedanmark's texts.
"""

import pytest


@pytest.mark.parametrize(
    ("main", "exceptions"),
    [
        ("2.3-9", {"2.3-10"}),
        ("2.4-3", {"2.4-4", "2.4-5", "2.4-6", "2.4-7", "2.4-8"}),
        ("2.5-3", {"2.5-4", "2.5-9"}),
        ("2.5-7", {"2.5-9"}),
        ("2.10-5", {"2.10-9", "2.10-19"}),
        ("4.2-3", {"4.2-7"}),
        ("4.6-4", {"4.6-5"}),
        ("6.1-2", {"6.1-4"}),
        ("7.5.2-1", {"6.2-2"}),
        ("13.1-3", {"13.1-4"}),
        ("17.2.1-3", {"17.11.1.5-1", "17.11.2.5-1", "17.11.3.5-1"}),
        ("17.2.3-5", {"17.2.3-6"}),
        ("17.9.1.1-5", {"17.11.1.5-1", "17.11.2.5-1", "17.11.3.5-1", "17.11.5.2-1"}),
    ],
)
def test_a_main_rule_knows_its_exceptions(relations, main, exceptions):
    assert exceptions <= {rule.id for rule in relations.exceptions[main]}


def test_reliable_release_does_not_waive_the_shortest_section(relations):
    assert "4.2-7" not in {rule.id for rule in relations.exceptions.get("4.2-1", [])}


@pytest.mark.parametrize(
    ("note", "subjects"),
    [
        ("4.4-n1", ["4.4-3", "4.4-4"]),
        ("2.7-n1", ["2.7-7", "2.7-8"]),
        ("17.4-n1", ["17.3-1", "17.4-1", "17.2.1-5"]),
        ("17.11-n1", ["17.11-1", "17.11.4.2-1", "17.11.6.4-1"]),
    ],
)
def test_a_note_reaches_each_rule_that_it_concerns(relations, note, subjects):
    for subject in subjects:
        assert note in [block.id for block in relations.notes[subject]]


def test_a_wrong_cross_reference_is_minor_and_an_open_requirement_is_not(relations):
    assert {note.id: note.minor for note in relations.notes["13.1-3"]} == {
        "13.1-n1": True,
        "13.1-n2": False,
    }


def test_the_old_axle_counter_installations_demand_nothing(rules):
    forces = {rule.force for rule in rules.values() if rule.id.startswith("17.11.")}
    assert forces == {"description", "may"}


@pytest.mark.parametrize(
    ("rule", "section", "force"),
    [
        ("2.3-13", "2.3", "shall"),
        ("6.1-7", "6.1", "shall"),
        ("6.3-7", "6.3", "should"),
        ("17.6.2-3", "17.6.2", "shall"),
        ("17.9.1.2-8", "17.9.1.2", "shall"),
    ],
)
def test_a_requirement_among_the_explanations_is_a_rule(shipped, edition, rule, section, force):
    target = shipped.targets(edition)[rule]
    assert (target.section.number, target.block.force) == (section, force)


@pytest.mark.parametrize(
    ("name", "rule", "binds"),
    [
        ("dv-signal", "6.3-1", True),
        ("rangertogvej", "14.2.1-2", True),
        ("rangertogvej", "7.5.1-8", True),
        ("akseltaeller", "4.2-3", True),
        ("akseltaeller", "4.2-2", False),
        ("sporisolation", "17.2.1-1", False),
        ("sporisolation", "17.2.4-1", True),
        ("afstandsmaerke", "14.1-2", False),
        ("stopmaerke", "6.3-1", False),
        ("s-togvej", "14.2.2-1", False),
    ],
)
def test_a_filter_finds_the_rules_that_bind_its_object(relations, name, rule, binds):
    assert (rule in relations.bonds(name)) is binds


def test_the_operating_manual_describes_the_panel_and_instructs_its_user(shipped):
    manual = shipped.library.edition("bn1-131-1", "2005-01-25")
    forces = {rule.id: rule.force for _, rule in manual.rules()}
    assert [forces[rule] for rule in ("2.7-1", "11.4-1", "1-3", "14-6")] == [
        "description",
        "description",
        "shall",
        "shall not",
    ]


def test_only_protection_from_the_side_is_flank_protection(shipped):
    terms = shipped.library.glossary.values()
    assert [term.term for term in terms if "flank" in term.english] == ["sidedækning"]
