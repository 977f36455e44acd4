"""Chapters 7, 10, 15 and 16 of 2024, and the annexes of 1949, against the source texts."""

import pytest

from sodb.app.compiler import load


def words(block):
    return " ".join(text.source for text in block.texts())


def test_the_withdrawn_rules_for_simultaneous_entry_are_superseded(rules):
    """The remarks under items 2, 3, 5 and 7 of section 15.5.2 withdraw them."""
    superseded = {
        name for name, rule in rules.items() if name.startswith("15.") and rule.superseded
    }
    assert superseded == {"15.5.2-3", "15.5.2-4", "15.5.2-6", "15.5.2-8"}


@pytest.mark.parametrize(
    ("rule", "force"),
    [
        ("10.2.3-1", "description"),  # what a DS signal is used for
        ("10.2.2-4", "may"),  # the S-bane is exempt from the upper green lamp
        ("15.6.2-2", "description"),  # where a VM station is operated from
        ("7.4.3.3-3", "may"),  # an SI signal follows the permission for PU signals
        ("7.1-8", "should"),  # a route length from an F signal
        ("7.3-10", "should"),  # lock the signalling, not the route
        ("7.5.5-14", "should"),  # shunting decides between U and PU signals
    ],
)
def test_force(rules, rule, force):
    assert rules[rule].force == force


@pytest.mark.parametrize(
    ("rule", "scope"),
    [
        ("7.6.1.2-2", "PU-signal"),
        ("7.7.1.1-4", "køretøjer"),
        ("7.7.2.1-6", "positiv forsignalering"),
        ("7.7.2.2-2", "nødopløsningstid"),
        ("7.7.6-5", "kortere"),
        ("10.3.4-3", "fri bane"),
        ("10.5.1-3", "7.7.6"),
        ("10.6.2-2", "hovedspor"),
        ("10.6.2-8", "skilt"),
        ("15.5.1-2", "funktionalitet"),
        ("17.8.3.1-4", "etableres akseltællere"),
    ],
)
def test_a_rule_carries_its_own_scope_or_proviso(rules, rule, scope):
    assert scope in words(rules[rule])


@pytest.mark.parametrize(
    ("exception", "rule"),
    [
        ("7.1-6", "7.1-2"),  # ATC decides the route length
        ("7.2-12", "7.2-5"),  # mutual locking
        ("7.2.1-3", "7.2.1-1"),  # an overlap shared with the opposing I signal
        ("7.7.2.1-8", "7.7.2-1"),  # the ceiling on the emergency release time
        ("7.6.3-2", "7.6.3-1"),  # a stop marker at a buffer stop
        ("10.2.2-4", "10.2.2-3"),
        ("10.2.4-3", "10.2.3-4"),  # no least distance to a level crossing
        ("15.3.2-1", "5.4.1-4"),  # an F signal at 400 m
        ("15.3.7-2", "5.4.3-1"),  # no U signals
        ("15.4.2-1", "5.3.7-1"),  # 150 m of visibility for a stop marker
        ("15.4.2-2", "5.13.1-6"),  # a destroyed stop marker is put up again
        ("15.6.4-1", "Anl-10-08-1"),  # the distances to the S relay
        ("16.4-1", "5.4.1-1"),  # no F signals
        ("17.11.4.4-1", "17.10-1"),  # no artificial occupation on Odense-Svendborg
        ("17.11.5.3-1", "17.9.2-1"),  # a reset leaves automatic signalling on
    ],
)
def test_exceptions(relations, exception, rule):
    assert exception in {block.id for block in relations.exceptions[rule]}


@pytest.mark.parametrize(
    ("name", "reached", "left_out"),
    [
        ("pu-signal", {"7.2-5", "7.2-7", "7.2-12"}, {"10.1.3.1-1", "10.6.2-5", "7.4.3.3-3"}),
        ("si-signal", {"7.1-2", "7.2-5", "7.4.3.2-3"}, {"7.2-7"}),
        ("am-signal", {"7.1-2", "7.2-5"}, {"7.4.3-3", "10.2.3-7"}),
        ("ds-signal", {"10.6.2-1", "10.6.2-6"}, set()),  # an AM/DS signal's number and sign
        ("overkoersel", {"10.2.2-8"}, {"10.2.2-13"}),  # its signal has an AM signal's lamps
        ("tu-signal", {"5.3.3.1-3"}, set()),
        ("tus-togvej", {"7.6.4-1", "7.7.6-2"}, {"7.1-2", "7.2-5", "7.3-5"}),
        ("stopmaerke", {"7.2-5"}, {"10.3.3-4", "10.6.2-6"}),
    ],
)
def test_the_rules_that_reach_an_object(relations, name, reached, left_out):
    bonds = relations.bonds(name).keys()
    assert reached <= bonds
    assert not left_out & bonds


def test_a_note_reaches_every_rule_that_it_concerns(relations):
    for rule in ("7.5.1-9", "7.5.1-15", "7.5.1-16"):
        assert "7.5.1-n1" in {note.id for note in relations.notes[rule]}


def test_the_route_length_is_shown_as_a_formula(rules):
    assert rules["7.1-1"].formula == "route-length"


def test_the_annexes_name_their_exceptions(shipped):
    exceptions = shipped.relations(shipped.library.edition("bilag-1949", "1949")).exceptions
    assert [rule.id for rule in exceptions["VI.3-7"]] == ["VI.3-8"]


@pytest.mark.slow
def test_only_protection_from_the_side_is_flank_protection():
    english = load(lang="en").library
    rules = (rule for _, rule in english.edition("anl", "2024-07-15").rules())
    flank = {rule.id for rule in rules if rule.id.startswith("7.") and "flank" in words(rule)}
    assert flank == {"7.3-2", "7.3-3", "7.5.5-9"}
