"""A lookup by several keys, in an invented table and in the shipped one of rule 7.2-7."""

import shutil

import pytest
from support import REPOSITORY, faults

from sodb.app.calculators import calculator
from sodb.app.compiler import load
from sodb.calc.proofs import prove_calculators
from sodb.core.diagnostics import Report
from sodb.translate.catalogue import heading


def test_numbers_ranges_choices_and_any_case_select_the_row(bridge):
    width = calculator("bridge", load(bridge()))
    for inputs, result, rule, by_day in [
        ({"traffic": "people", "speed": 150, "sight": 0}, 2, "1-1", False),
        ({"speed": 10, "sight": 0}, 4, "1-1", False),
        ({"speed": 30, "sight": 90}, 4, "1-1", False),
        ({"speed": 31, "sight": 79}, 9, "1-1", True),
        ({"speed": 50, "sight": 80}, 6, "1-1", False),
        ({"speed": 50, "sight": 79, "night": True}, None, "1-1", False),
        ({"speed": 100, "sight": 19}, None, "1-1", False),
        ({"speed": 101, "sight": 19}, 12, "1-1", False),
        ({"speed": 10}, None, "1-1", False),
        ({"speed": 10, "sight": 0, "lamps": True}, 6, "1-2", False),
        ({"speed": 50, "sight": 20, "lamps": True}, 9, "1-1", True),
    ]:
        found = width(**inputs)
        answer = (found.result, found.rules[0], "Dagrække." in found.notes)
        assert answer == (result, rule, by_day), inputs


@pytest.mark.parametrize(
    ("old", "new", "code", "words"),
    [
        ("by_day: a}", "by_day: b}", "undefined-value", "no note 'b'"),
        ("[Gående,", "[Fodgængere,", "undefined-value", "no cell 'Gående'"),
        ("slow: [Kørende", "slow: [Ridende", "missing-field", "Ridende"),
        ("sight: sight", "sigt: sight", "undefined-value", "sigt"),
        ("sight: sight", "sight: speed", "unit-mismatch", "mixes"),
        ("row.width,", "row.wide,", "undefined-value", "wide"),
        ('30, "*"', '30, ""', "undefined-value", "lacks a figure"),
        ("table: widths", "table: lit", "undefined-value", "not a table"),
        ("        smallest: width\n", "", "ambiguous-lookup", "can both fit"),
    ],
)
def test_a_lookup_is_checked_against_its_table(bridge, old, new, code, words):
    (fault,) = faults(bridge(old, new))
    assert (fault.code, fault.severity) == (code, "error")
    assert words in fault.message


@pytest.mark.parametrize(
    ("old", "new", "codes"),
    [
        ("", "", []),
        ("when: not given(row)", "when: night", ["unproven-branches"]),
        ("falling:", "rising:", ["unproven-trend"]),
    ],
)
def test_a_lookup_is_proven(bridge, old, new, codes):
    prove_calculators(load(bridge(old, new)), report := Report())
    assert [fault.code for fault in report.diagnostics] == codes


def test_cells_are_matched_in_the_language_of_the_source(bridge):
    root = bridge()
    (row, *_) = load(root).library.edition().sections[0].blocks[0].values["widths"].rows
    entry = f"{heading('1-1/7', row.cells['traffic'].content)}\nOn foot\n"
    english = load(
        bridge(files={"translations/en/regulation/demo/2030-01-01/01.md": entry}), lang="en"
    )
    width = calculator("bridge", english)
    assert str(width.binding.constants["widths"].rows[0].cells["traffic"].content) == "On foot"
    assert width(traffic="people", speed=5, sight=0).result == 2


@pytest.mark.slow
def test_the_overlap_follows_its_table(tmp_path):
    for folder in ("regulation", "calculators"):
        shutil.copytree(REPOSITORY / folder, tmp_path / folder)
    chapters = (tmp_path / "regulation/anl/2024-07-15").glob("*.md")
    (chapter,) = (path for path in chapters if "::: rule 7.2-7 " in path.read_text("utf-8"))
    text, row = chapter.read_text("utf-8"), "    v75_150: [{min: 75}, 150,"
    added = text.replace(row, "    v75_175: [{min: 75}, 175, {value: 275, note: 1}]\n" + row)
    chapter.write_text(added, "utf-8")
    overlap = calculator("overlap", load(tmp_path))
    assert [overlap(speed=80, recognition=r).result for r in (274, 275, 300)] == [200, 175, 150]
    assert overlap(speed=80, recognition=275, no_passenger_exchange=True).result is None
    renamed = text.replace("note: 2}", "note: 9}").replace("\n    2: ", "\n    9: ")
    chapter.write_text(renamed, "utf-8")
    errors = [fault for fault in faults(tmp_path) if fault.severity == "error"]
    assert [(f.at.file, "note '2'" in f.message) for f in errors] == [
        ("calculators/overlap.yml", True)
    ]
