"""The 2024 edition, against figures read from Banedanmark's text."""

import csv
from fractions import Fraction

import pytest
from support import sodb


def test_the_content_has_no_fault_or_warning():
    result = sodb("check")
    assert result.returncode == 0, result.stdout


def test_every_section_and_sheet_is_written(edition):
    sheets = [section for section in edition.sections if section.is_plan]
    sections = [section for section in edition.sections if not section.is_plan]
    assert (len(edition.chapters()), len(sections), len(sheets)) == (17, 313, 54)
    assert [sum(s.state == "vacant" for s in group) for group in (sections, sheets)] == [11, 5]
    assert {section.state for section in edition.sections} == {"written", "vacant"}


def test_the_sections_follow_the_official_outline(edition, sources):
    with (sources / "outline-2024.tsv").open(encoding="utf-8") as stream:
        numbers = [row[0] for row in csv.reader(stream, delimiter="\t", quoting=csv.QUOTE_NONE)]
    assert [section.number for section in edition.sections] == numbers[1:]


@pytest.mark.parametrize(
    ("path", "speeds", "lengths"),
    [
        ("7.1-2:lengths", [60, 70, 75, 80, 90, 100, 120], [282, 372, 423, 478, 596, 727, 1024]),
        ("7.2-5:overlap", [0, 40, 41, 60, 61, 200], [50, 50, 100, 100, 150, 150]),
    ],
)
def test_step_tables(shipped, edition, path, speeds, lengths):
    rows = shipped.value(edition, path).value.rows
    found = [
        row.cells["length"].content.amount.to("m")
        for speed in speeds
        for row in rows
        if row.cells["speed"].content.admits(Fraction(speed), "km/t")
    ]
    assert found == lengths


@pytest.mark.parametrize("number", ["5.4.6", "5.4.7", "7.5.5"])
def test_the_overlaps_are_defined_once(shipped, edition, number):
    definition = shipped.targets(edition)["7.2-5"]
    assert number in {source.section.number for source in shipped.referrers(definition)}


@pytest.mark.parametrize(
    "number", ["5.3.2", "5.4.1", "7.1", "7.2", "7.7", "10.2.4", "10.5.2", "13.1", "14.2.3", "16.3"]
)
def test_known_discrepancies_have_a_note(shipped, edition, number):
    section = shipped.targets(edition)[number].section
    assert "discrepancy" in {block.note_kind for block in section.blocks}
