"""Slips that still build, but would mislead a reader, are warned of."""

import pytest
from editor import DRAFT, edit, findings
from support import EDITION, write

from sodb.app.compiler import compile_content


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("{min: 40 m}", "{min: 1.500 m}", "ambiguous-number"),
        ("stå mindst", "stå højst", "bound-differs"),
        ("skal stå mindst", "skal højst stå", "bound-differs"),
        ("{min: 40 m}", "{above: 40 m}", "bound-differs"),
        ("Lygten skal", "Lygten må ikke", "force-differs"),
        ("Lygten skal", "Om natten må lygten ikke", "force-differs"),
        ("Lygten skal", "Lygten bør", "force-differs"),
        ("1.1-1 shall", "1.1-1 shall not", "force-differs"),
        ("Klokken må", "Klokken må aldrig", "force-differs"),
        ("### 1.2.1", "###1.2.1", "not-a-heading"),
        ("### 1.2.1", "###\u00a01.2.1", "not-a-heading"),
        ("### 1.2.1", " ### 1.2.1", "not-a-heading"),
        ("## 1.1 ", "## 2.1 ", "misnumbered-section"),
        ("### 1.2.1", "## 1.2.1", "misnumbered-section"),
        ("## 1.1 ", "## 1.4 ", "misnumbered-section"),
    ],
)
def test_a_slip_is_one_warning(book, old, new, code):
    edit(book / EDITION / "01.md", old, new)
    assert [(fault.code, fault.severity) for fault in findings(book)] == [(code, "warning")]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("{min: 40 m}", "{min: 0.125 m}"),
        ("{min: 40 m}", "{min: 1.4350 m}"),
        ("Lygten skal", "Hvor man ikke må køre, skal lygten"),
        ("Se afsnit 1.3.", "#1 på listen."),
    ],
)
def test_sound_text_is_left_in_peace(book, old, new):
    edit(book / EDITION / "01.md", old, new)
    assert findings(book) == []


def test_a_mistyped_heading_comes_before_the_references_that_it_kills(drafted):
    edit(drafted / DRAFT / "01.md", "## 1.3", "##1.3")
    first, *echoes = compile_content(drafted).errors()
    assert first.code == "not-a-heading"
    assert {fault.code for fault in echoes} == {"dead-reference"}


def test_no_other_rule_is_suggested_for_a_deleted_one(drafted):
    edit(drafted / DRAFT / "01.md", "rule 1.2.1-1", "rule 1.2.1-2")
    edit(drafted / DRAFT / "01.md", "Se afsnit 1.3.", "Se regel 1.2.1-1 og {{ 1.2.1-1:x }}.")
    hints = [fault.hint for fault in compile_content(drafted).errors()]
    assert len(hints) == 2
    assert all(hint.startswith("'1.2.1-1' is in demo/2030-01-01, but not here") for hint in hints)


def test_a_data_file_is_warned_of_thousands_too(book):
    edit(book / "calculators/warning.yml", "speed * time", "speed * time + 1.500 m")
    assert [fault.code for fault in findings(book)] == ["ambiguous-number"]


@pytest.mark.parametrize("name", ["02.MD", "02.md.txt", "calculators/warning.yaml"])
def test_a_file_that_is_not_read_is_named(drafted, name):
    write(drafted, {f"{DRAFT}/{name}": "# 2 Ny\n"})
    assert [(f.code, f.at.file) for f in findings(drafted)] == [("ignored-file", f"{DRAFT}/{name}")]


def test_a_draft_must_say_what_it_replaces(drafted):
    write(drafted, {f"{DRAFT}/edition.yml": "status: draft\n"})
    assert [fault.message for fault in findings(drafted)] == ["the draft replaces no edition"]


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("stå mindst", "stå op til", "bound-differs"),
        ("stå mindst", "stå mindre end", "bound-differs"),
        ("stå mindst", "stå ikke over", "bound-differs"),
        ("mindst {{ distance }}", "{{ distance }} eller mindre", "bound-differs"),
        ("Lygten skal", "Lygten må", "force-differs"),
        ("1.1-1 shall", "1.1-1 may", "force-differs"),
        ("1.1-1 shall", "1.1-1 should", "force-differs"),
        ("### 1.2.1", "1.2.1", "not-a-heading"),
        ("### 1.2.1", "    ### 1.2.1", "not-a-heading"),
        ("### 1.2.1", "###### 1.2.1", "not-a-heading"),
        ("{marks=S}", "(marks=S)", "stray-markup"),
        ("{marks=S}", "{marks=S", "stray-markup"),
        (" {marks=S}", "\n{marks=S}", "stray-markup"),
        (" follows=", "\nfollows=", "stray-markup"),
        ("{{ distance }}", "{{ distance }} km", "stray-markup"),
        ("Se afsnit 1.3.", "Se afsnit 1,3.", "stray-markup"),
        ("Se afsnit 1.3.", ":: note\nEn note.\n::", "stray-markup"),
    ],
)
def test_words_and_markup_that_miss_their_aim(book, old, new, code):
    edit(book / EDITION / "01.md", old, new)
    assert [(fault.code, fault.severity) for fault in findings(book)] == [(code, "warning")]
