"""A lookup by several keys, in an invented table and in the shipped one of rule 7.2-7."""

import shutil

import pytest
from support import REPOSITORY, faults

from sodb.app.calculators import calculator
from sodb.app.compiler import load
from sodb.calc.proofs import prove_calculators
from sodb.core.diagnostics import Report

RULES = """\
    # 1 Broer

    ::: rule 1-1 shall
    En bro skal have tabellens bredde.

    {{ widths }}

    ```values
    widths:
      columns:
        traffic: {title: Færdsel}
        speed: {title: Fart, unit: km/t}
        sight: {title: Udsyn, unit: m, bound: min}
        width: {title: Bredde, unit: m, bound: min}
      rows:
        walk: [Gående, "*", "*", 2]
        slow: [Kørende, 30, "*", 4]
        blind: [Kørende, {min: 50}, 20, {value: 9, note: a}]
        clear: [Kørende, {min: 50}, 80, 6]
        any: ["*", {above: 100}, 0, 12]
      notes:
        a: Kun om dagen.
    ```
    :::

    ::: rule 1-2 shall
    En belyst bro skal være mindst {{ lit }} bred.

    ```values
    lit: {min: 6 m}
    ```
    :::
"""
BRIDGE = """\
    title: Bro
    about: En opdigtet beregner.
    at: 1-1
    inputs:
      traffic: {title: Færdsel, options: {cars: Biler, people: Folk}}
      speed: {title: Fart, unit: km/t, max: 200}
      sight: {title: Udsyn, unit: m, min: 0, optional: true}
      night: {title: Nat}
      lamps: {title: Lys}
    constants: {widths: "1-1:widths", lit: "1-2:lit"}
    lookups:
      row:
        table: widths
        keys:
          traffic: {cells: {Gående: traffic = 'people', Kørende: traffic = 'cars'}}
          speed: {or_next: speed}
          sight: sight
        notes: {by_day: a}
        where: not (night and row.by_day)
        smallest: width
    steps:
      result:
        title: Bredde
        unit: m
        largest:
          - {when: not given(row), none: Ingen række., rule: 1-1}
          - {formula: row.width, rule: 1-1}
          - {when: lamps, formula: lit, rule: 1-2}
    remarks:
      - {when: row.by_day, say: Dagrække.}
    falling: {result: sight}
"""


@pytest.fixture
def bridge(content):
    def make(old="", new="", files=None):
        assert old in RULES + BRIDGE
        definition = {"calculators/bridge.yml": BRIDGE.replace(old, new)}
        return content(RULES.replace(old, new), {**definition, **(files or {})})

    return make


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


def test_cells_are_matched_in_the_language_of_the_source(shipped_english):
    assert calculator("dv-visibility", shipped_english)(speed=70, endpoint="buffer").result == 300


@pytest.fixture(scope="module")
def shipped_english():
    return load(REPOSITORY, lang="en")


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
