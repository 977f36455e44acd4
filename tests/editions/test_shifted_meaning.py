"""Edits after which every name still leads somewhere, but no longer to what it meant."""

import pytest
from editor import DRAFT, edit, findings, ok, refused
from support import EDITION, write

from sodb.app.compiler import load
from sodb.editions.lifecycle import start_draft

TEXT = """
    # 1 Bomme
    ::: rule 1-1 shall
    Bommen skal stå som i tabellen.

    {{ gaps }}
    ```values
    gaps:
      inputs:
        speed: {title: Hastighed, unit: km/t}
      outputs:
        day: {title: Om dagen, unit: m}
        night: {title: Om natten, unit: m}
      rows:
        - [{max: 40}, 10, {value: 15, note: 1}]
        - [{upto: 80}, 20, {value: 25, note: 2}]
        - [{upto: 120}, 30, 35]
      notes:
        1: Kun i byer.
        2: Kun på landet.
    ```
    :::
    ::: rule 1-2 shall
    Lygten skal stå {{ 1-1:gaps.2.day }} fra bommen.
    :::
"""
CALCULATOR = """
    title: Afstand
    about: Afstanden i byer.
    at: 1-1
    inputs:
      speed: {title: Hastighed, unit: km/t, max: 40}
    constants:
      gaps: 1-1:gaps
    lookups:
      row:
        table: gaps
        keys: {speed: speed}
        notes: {in_town: 1}
        where: row.in_town
        smallest: night
    steps:
      result: {title: Afstand, unit: m, formula: row.night, rule: 1-1}
"""
RULE, FILE = f"{DRAFT}/01.md", "calculators/gap.yml"


@pytest.fixture
def root(content):
    root = content(TEXT, {FILE: CALCULATOR})
    library = load(root).library
    start_draft(library, library.document(None))
    return root


def found(root):
    return [(fault.code, fault.at.file) for fault in findings(root)]


@pytest.mark.parametrize(
    ("old", "new", "holder"),
    [
        ("- [{upto: 80}", "- [{upto: 60}, 17, 22]\n    - [{upto: 80}", RULE),
        ("    - [{upto: 80}, 20, {value: 25, note: 2}]\n", "", RULE),
        ("1: Kun i byer.\n    2: Kun på", "2: Kun i byer.\n    1: Kun på", FILE),
    ],
)
def test_a_row_or_note_that_has_changed_its_name_is_reported(root, old, new, holder):
    edit(root / RULE, old, new)
    assert found(root) == [("moved-reference", holder)]


def test_swapped_columns_are_reported_in_text_and_formulas(root):
    edit(root / RULE, "day: {title: Om dagen", "night: {title: Om dagen")
    edit(root / RULE, "night: {title: Om natten", "day: {title: Om natten")
    assert sorted(found(root)) == [("moved-reference", FILE), ("moved-reference", RULE)]


def test_a_mended_name_and_changed_figures_are_left_in_peace(root):
    edit(root / RULE, "- [{upto: 80}, 20", "- [{upto: 60}, 17, 22]\n    - [{upto: 80}, 21")
    edit(root / RULE, "gaps.2.day", "gaps.3.day")
    edit(root / RULE, "Kun i byer.", "Kun i større byer.")
    assert found(root) == []


def test_a_calculator_does_not_quietly_outlive_its_rule(root):
    edit(root / RULE, "1-1 shall", "1-1 shall superseded")
    assert found(root) == [("stale-need", FILE)]
    edit(root / DRAFT / "edition.yml", "status:", "accepted: {stale-need: [1-1]}\nstatus:")
    assert found(root) == []


def test_a_file_is_not_both_changed_and_dropped(root):
    assert "both" in refused(root, "draft", "--change", "gap", "--drop", FILE, status=2)
    assert not (root / DRAFT / FILE).exists()


def test_the_record_covers_what_a_rulebooks_own_unit_equals(content):
    rulebook = "regulation/rulebook.yml"
    root = content(TEXT)
    write(root, {rulebook: "name: A\npublisher: B\nunits: {favn: {equals: 1.88 m}}\n"})
    edit(root / EDITION / "01.md", "Om dagen, unit: m", "Om dagen, unit: favn")
    ok(root, "release")  # A unit lasts for a whole process, so this one must not load it.
    ok(root, "check")
    edit(root / rulebook, "1.88 m", "2 m")
    assert "'unit favn' differs" in refused(root, "check")


def test_a_shared_files_path_names_the_copy_that_the_draft_already_has(drafted):
    for shared, own in (("calculators", "calculators"), ("plans/demo", "plans")):
        (file,) = (drafted / shared).iterdir()
        ok(drafted, "draft", "--change", f"{shared}/{file.name}")
        copy = drafted / DRAFT / own / file.name
        edit(copy, "title:", "# Edited.\ntitle:" if own == "calculators" else "title:  ")
        edited = copy.read_bytes()
        output = ok(drafted, "draft", "--change", f"{shared}/{file.name}")
        assert output == f"Edit {DRAFT}/{own}/{file.name}\n"
        assert copy.read_bytes() == edited


def test_what_repeats_a_row_is_reported_when_the_row_fits_other_cases(root):
    edit(root / RULE, "{upto: 80}", "{upto: 70}")
    assert found(root) == [("changed-row", RULE)]
    edit(root / DRAFT / "edition.yml", "status:", "accepted: {changed-row: [1-2]}\nstatus:")
    assert found(root) == []


def test_a_value_that_gets_another_bound_names_what_uses_it(drafted):
    edit(drafted / RULE, "mindst {{ time }}", "mere end {{ time }}")
    edit(drafted / RULE, "{min: 9 s}", "{above: 9 s}")
    assert found(drafted) == [("stale-need", "calculators/warning.yml")]


def test_a_deleted_note_names_the_calculator_that_still_cites_it(book):
    with (book / "calculators/warning.yml").open("a", encoding="utf-8") as file:
        file.write("remarks:\n  - {when: speed > 100 km/t, warn: Uklart., note: 1.1-n1}\n")
    ok(book, "draft")
    edit(book / RULE, "::: note 1.1-n1\nPlanen viser 30 og 40 m.\n:::\n", "")
    assert found(book) == [("stale-need", "calculators/warning.yml")]
