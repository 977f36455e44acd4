"""A number keeps its meaning from one edition to the next, or `check` says so."""

import codecs
from pathlib import Path

import pytest
from editor import DRAFT, edit, findings, length, ok, refused
from support import EDITION, files_in, write

from sodb.app import editing
from sodb.app.compiler import compile_content, load
from sodb.core import edits
from sodb.core.diagnostics import UsageError
from sodb.editions.rewrite import rewrite_prose
from sodb.editions.succession import Succession

NEW_SECTION = "## 1.2 Ny\n::: rule 1.2-2 may\nNoget må ske.\n:::\n"


def shift_by_hand(root):
    for old, new in (("# 1.3 ", "# 1.4 "), ("# 1.2.1", "# 1.3.1"), ("## 1.2 ", "## 1.3 ")):
        edit(root / DRAFT / "01.md", old, new)
    edit(root / DRAFT / "01.md", "## 1.3 ", f"{NEW_SECTION}## 1.3 ")


def test_every_reference_to_a_moved_section_is_reported(drafted):
    shift_by_hand(drafted)
    found = [(Path(f.at.file).name, f.span) for f in findings(drafted, "moved-reference")]
    # 1.1-1 has two, and then come the loose text, follows=, the link and on=.
    in_text = [("01.md", number) for number in ("1.2", "1.3", "1.3", "1.3", "1.2", "1.2")]
    assert sorted(found) == sorted([*in_text, *[("warning.yml", "1.2")] * 2, ("lamp.yml", "1.3")])


def test_a_mended_or_accepted_reference_is_not_reported(drafted):
    shift_by_hand(drafted)
    edit(drafted / DRAFT / "01.md", "1.2 og 1.3", "1.3 og 1.4")
    edit(
        drafted / DRAFT / "edition.yml", "status", "accepted: {moved-reference: [1.2.1-1]}\nstatus"
    )
    assert len(findings(drafted, "moved-reference")) == 9 - 3


def test_a_section_that_takes_the_number_of_a_deleted_one(drafted):
    text = (drafted / DRAFT / "01.md").read_text("utf-8")
    gone = text[text.index("## 1.2 ") : text.index("## 1.3 ")]
    text = text.replace(gone, "").replace("## 1.3", "## 1.2").replace(" og 1.3", "")
    write(drafted, {f"{DRAFT}/01.md": text})
    messages = [fault.message for fault in findings(drafted, "moved-reference")]
    assert "in demo/2030-01-01 '1.2' led to 'Varsling', which demo/draft lacks" in messages
    assert "the term 'varsel' leads to 'demo/1.2', which demo/draft lacks" in messages


def test_renumbering_rewrites_all_that_refers_and_nothing_else(drafted):
    before = files_in(drafted)
    assert "1.2.1 is now 1.3.1" in ok(drafted, "renumber", "1.2", "1.3", "--shift")
    text = (drafted / DRAFT / "01.md").read_text("utf-8")
    for part in (
        "Se afsnit 1.3 og 1.4.",
        "## 1.3 Varsling\nSe afsnit 1.4.",
        "::: rule 1.2-1 shall follows=1.4",
        "::: background 1.2-b1",
        "Vejloven, afsnit 1.2 siger",
        "[pkt. 1.3](ref:1.3)",
        "on=1.3,1.3-1",
    ):
        assert part in text
    calculator = (drafted / DRAFT / "calculators/warning.yml").read_text("utf-8")
    assert "afsnit 1.3.\nat:\n  - 1.2-1\n  - 1.3\n" in calculator
    assert "min: 1.2," in calculator
    assert 'section: "1.4"' in (drafted / DRAFT / "plans/lamp.yml").read_text("utf-8")
    after = files_in(drafted)
    assert [name for name in before if after[name] != before[name]] == [f"{DRAFT}/01.md"]
    assert ok(drafted, "check").startswith("No faults")
    index = load(drafted, "en")
    loose = index.targets(index.library.edition(name="draft"))["1.3-t1"].block
    assert loose.text.source == "See section 1.4."


def test_renumbering_twice_leaves_no_unused_english(drafted):
    ok(drafted, "renumber", "1.2", "1.3", "--shift")
    ok(drafted, "renumber", "1.3", "1.5", "--shift")
    assert ok(drafted, "check").startswith("No faults")


def test_approval_moves_the_glossary_along_and_leaves_no_draft(drafted):
    ok(drafted, "renumber", "1.2", "1.3", "--shift")
    ok(drafted, "approve", "2031-01-01", "--in-force", "2031-04-01", "--strict")
    assert not list(drafted.rglob("draft"))
    library = load(drafted, "en").library
    term = library.glossary["varsel"]
    assert (term.defined, term.text.source) == ("demo/1.3", "See section 1.4.")
    assert str(library.edition().in_force.date) == "2031-04-01"
    assert length(drafted, "2030-01-01") == length(drafted, "latest") == 180
    assert findings(drafted, "translation-unused", "moved-reference") == []


def test_strict_approval_refuses_on_a_warning_and_plain_approval_lists_it(drafted):
    shift_by_hand(drafted)
    before = files_in(drafted)
    assert f"{DRAFT}/01.md" in refused(drafted, "approve", "2031-01-01", "--strict")
    assert files_in(drafted) == before
    assert "[moved-reference]" in refused(drafted, "approve", "2031-01-01", status=0)


@pytest.mark.parametrize(
    ("call", "status", "words"),
    [
        ("1.2 1.3", 2, "already has a section 1.3"),
        ("1.9 1.10", 2, "has no section '1.9'"),
        ("1.2 to", 2, "cannot be the new number"),
        ("1.2 2.1 --shift", 2, "differ in their last part"),
        ("1.3 B", 1, "cannot rewrite the reference to 1.3"),
    ],
)
def test_a_refused_renumbering_changes_nothing(drafted, call, status, words):
    before = files_in(drafted)
    assert words in refused(drafted, "renumber", *call.split(), status=status)
    assert files_in(drafted) == before


def test_a_failed_write_is_undone(drafted, monkeypatch):
    before, folders, real = files_in(drafted), sorted(drafted.rglob("*")), edits.write_whole

    def write_whole(path, content):
        if path.is_relative_to(drafted / "translations"):
            raise UsageError("The disk is full.")
        real(path, content)

    monkeypatch.setattr(edits, "write_whole", write_whole)
    with pytest.raises(UsageError, match="full"):
        editing.renumber(compile_content(drafted), None, "1.2", "1.3", shift=True)
    assert (files_in(drafted), sorted(drafted.rglob("*"))) == (before, folders)


@pytest.mark.parametrize(
    ("mark", "codec"), [(codecs.BOM_UTF8, "utf-8"), (b"\xff\xfe", "utf-16-le")]
)
def test_a_file_keeps_its_encoding_and_line_ends(drafted, mark, codec):
    file = drafted / DRAFT / "01.md"
    file.write_bytes(mark + file.read_text("utf-8").replace("\n", "\r\n").encode(codec))
    editing.renumber(compile_content(drafted), None, "1.3", "1.4")
    assert file.read_bytes().startswith(mark)
    assert "\r\n## 1.4 Eftersyn\r\n".encode(codec) in file.read_bytes()


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("- se afsnit\n  7.2 her", "- se afsnit\n  7.3 her"),
        ("afsnit 7.1-7.2, 7.20 og 7.2.1", "afsnit 7.1-7.3, 7.20 og 7.2.1"),
        ("regel 7.2-5 giver 7.2 m, `afsnit 7.2`", None),
        ("[afsnit 7.2](none:) og [Loven, afsnit 7.2](ext:lov)", None),
        ("Anl 05 02 og 05 03", "Anl 05 02 og Anl 05 04"),
    ],
)
def test_only_references_are_rewritten(before, after):
    numbers = {"7.2": "7.3", "Anl 05 03": "Anl 05 04"}
    assert rewrite_prose(before, (), lambda name: numbers.get(name, name)) == (after or before)


def test_a_dropped_id_is_not_free(drafted):
    bell = "::: rule 1.2.1-1 may\nKlokken må tie om natten, jf. [pkt. 1.2](ref:1.2).\n:::\n"
    edit(drafted / DRAFT / "01.md", bell, "")
    ok(drafted, "approve", "2031-01-01")
    ok(drafted, "draft")
    assert ok(drafted, "next-id", "1.2.1") == "1.2.1-2\n"
    assert ok(drafted, "next-id", "1.2", "--kind", "background") == "1.2-b2\n"
    edit(
        drafted / DRAFT / "01.md", "Klokker\n", "Klokker\n::: rule 1.2.1-1 may\nNyt må ske.\n:::\n"
    )
    (fault,) = findings(drafted)
    assert (fault.code, fault.at.file) == ("reused-id", f"{DRAFT}/01.md")
    assert EDITION.removeprefix("regulation/") in fault.message


def test_rules_that_swap_ids_are_reported(drafted):
    edit(drafted / DRAFT / "01.md", "rule 1.3-1 ", "rule 1.2.1-1 ")
    edit(drafted / DRAFT / "01.md", "rule 1.2.1-1 may", "rule 1.3-1 may")
    assert [fault.span for fault in findings(drafted, "reused-id")] == ["1.3-1", "1.2.1-1"]


def test_empty_sections_with_one_title_are_told_apart(content):
    root = content("# 1 Bomme\n## 1.1 Ledig\n# 2 Ledig\n# 3 Ledig\n# 4 Lygter\n## 4.1 Ledig\n")
    ok(root, "draft")
    numbers, _ = editing.renumber(compile_content(root), None, "1", "2", shift=True)
    old, new = load(root).library.document().editions
    assert Succession(old, new).moved == numbers


def test_a_label_that_names_a_moved_section_is_reported(book):
    edit(book / "plans/demo/lamp.yml", "towards: right", "towards: right, label: se afsnit 1.2.1")
    ok(book, "draft")
    shift_by_hand(book)
    assert "1.2.1" in [fault.span for fault in findings(book, "moved-reference")]
