"""The edition of 2022-06-08. Expected values are read from the 2022 and 2024 documents."""

import json
from datetime import date

import pytest
from support import sodb

from sodb.editions.diff import shown_quantities
from sodb.render.figures import NBSP
from sodb.render.plain import block_text

OLD, NEW = "2022-06-08", "2024-07-15"


@pytest.fixture(scope="module")
def editions(shipped):
    return {edition.id: edition for edition in shipped.library.documents["anl"].editions}


@pytest.fixture(scope="module")
def diff():
    result = sodb("diff", OLD, NEW, "--json")
    assert result.returncode == 0, result.stderr
    return json.loads(result.stdout)


def ids(entries):
    return [entry["id"] for entry in entries]


def changed_words(diff, rule, change):
    (entry,) = (entry for entry in diff["changed"] if entry["id"] == rule)
    return " ".join(run["text"].strip() for run in entry["words"] if run["change"] == change)


def test_only_sections_1_1_and_1_3_differ(diff):
    assert ids(diff["changed"]) == ["1.1-1", "1.1-3", "1.1-7", "1.1-8", "1.3-1"]
    assert ids(diff["added"]) == ["1.1-9", "1.1-10"]
    assert [(entry["id"], entry["change"]) for entry in diff["background"]] == [("1.1-b2", "added")]
    assert diff["removed"] == diff["headings"] == []


def test_no_figure_mark_or_force_changed(diff):
    assert [(entry["values"], entry["properties"]) for entry in diff["changed"]] == [([], [])] * 5


@pytest.mark.parametrize(
    ("rule", "addition"),
    [("1.1-1", "SR (Sikkerhedsreglement 1975)"), ("1.1-3", "definitionsfase")],
)
def test_2024_only_adds_to_the_scope_and_the_deadline(diff, rule, addition):
    assert addition in changed_words(diff, rule, "added")
    assert changed_words(diff, rule, "removed") == ""


@pytest.mark.parametrize("rule", ["1.1-7", "1.1-8"])
def test_the_term_for_a_large_change_of_traffic_is_replaced(diff, rule):
    assert changed_words(diff, rule, "removed") == "signifikant"
    assert changed_words(diff, rule, "added") == "betydelig"


def test_entry_into_force_moves_from_the_safety_authority_to_publication(diff):
    assert "sikkerhedsmyndigheden" in changed_words(diff, "1.3-1", "removed")
    assert "udgivelse" in changed_words(diff, "1.3-1", "added")


def test_what_follows_the_end_of_our_copy_is_not_held(editions, diff):
    sections = editions[OLD].sections
    end = [section.number for section in sections].index("Anl 04 03s4")
    assert sections[end - 1].number == "Anl 04 03s3"
    assert {section.state for section in sections[:end]} == {"written", "vacant"}
    assert {(section.state, section.blocks) for section in sections[end:]} == {("not-held", ())}
    assert diff["not_held"] == [section.number for section in sections[end:]]


@pytest.mark.parametrize(
    ("block", "printed"),
    [("Anl-01-01-5", {30}), ("Anl-01-01-15", {40, 50, 60, 100}), ("Anl-01-01-b7", {60, 100})],
)
def test_figures_that_2024_takes_from_later_chapters_are_the_printed_ones(
    shipped, editions, block, printed
):
    old = editions[OLD]
    quantities = shown_quantities(shipped, old, shipped.targets(old)[block].block)
    assert {quantity.amount.number for quantity in quantities.values()} == printed


def test_no_text_draws_on_a_part_that_only_2024_cites(shipped, editions):
    old = editions[OLD]
    blocks = (block for section in old.sections for block in section.blocks)
    text = " ".join(block_text(block, shipped, old) for block in blocks).replace(NBSP, " ")
    assert "10.1.4.1" in text
    uncited = ["7.5.5", "afsnit 7.6", "13.1", "14.2.3", "15.6.1", "17.4", "Anl 04 03s4"]
    assert [part for part in uncited if part in text] == []


def test_the_day_of_entry_into_force_stays_unknown(editions):
    old = editions[OLD]
    assert (old.approved.date, old.printed.date) == (date(2022, 6, 8), date(2022, 7, 20))
    assert old.in_force.date is None


def test_its_predecessor_is_known_by_date_only(editions):
    first = editions[editions[OLD].replaces]
    assert (first.approved.date, first.copy, first.sections) == (date(2013, 10, 10), "none", ())
