"""Calculators and plans belong to editions, and every edition is held to what they need."""

import shutil

import pytest
from editor import CALCULATOR, DRAFT, edit, findings, length, ok, refused
from support import EDITION, files_in, write

from sodb.app.build import Selection
from sodb.app.compiler import compile_content, load
from sodb.app.serve.preview import Preview
from sodb.core.check.needs import dependants_of, lacking
from sodb.core.diagnostics import ContentError
from sodb.core.feature import Need
from sodb.core.model.text import Location


def offered(root, edition):
    index = load(root)
    found = dependants_of(index, index.library.edition(name=edition))
    return {dependant.id: dependant.digest for dependant in found if dependant.is_offered()}


def test_an_edition_changes_adds_and_drops_and_the_next_inherits(drafted):
    ok(drafted, "draft", "--change", "warning", "--drop", "plans/demo/lamp.yml")
    edit(drafted / DRAFT / "calculators/warning.yml", "speed * time", "2 * speed * time")
    write(drafted, {f"{DRAFT}/calculators/extra.yml": CALCULATOR})
    assert findings(drafted) == []
    assert ok(drafted, "diff", "latest", "draft").endswith(
        "Changed calculator warning\nRemoved plan 1.3\nAdded calculator extra\n"
    )
    ok(drafted, "approve", "2031-01-01")
    ok(drafted, "draft")
    assert sorted(files_in(drafted / DRAFT)) == ["01.md", "edition.yml"]
    editions = ("2030-01-01", "2031-01-01", "draft")
    assert [length(drafted, edition) for edition in editions] == [180, 360, 360]
    assert set(offered(drafted, "2030-01-01")) == {"warning", "1.3"}
    assert set(offered(drafted, "draft")) == set(load(drafted).library.calculators)
    assert "does not offer" in refused(drafted, "calc", "extra", "--edition", editions[0], status=2)


def test_an_older_edition_stored_as_differences_passes_nothing_on(book):
    edit(book / EDITION / "edition.yml", "status", "replaces: 2029-01-01\nstatus")
    older = "regulation/demo/2029-01-01"
    files = {
        f"{older}/edition.yml": "status: replaced\nbased_on: 2030-01-01\n",
        f"{older}/calculators/warning.yml": CALCULATOR.replace("* time", "* time / 2"),
    }
    write(book, files)
    assert [length(book, edition) for edition in ("2029-01-01", "2030-01-01")] == [90, 180]


def test_a_digest_follows_meaning_and_not_layout(book):
    before, file = offered(book, "latest"), book / "calculators/warning.yml"
    edit(file, "  time: 1.2-1:time", '  # Fra reglen.\n  time: "1.2-1:time"')
    edit(file, "speed * time", "speed*time")
    edit(file, "at:\n  - 1.2-1\n  - 1.2", "at: [1.2-1, 1.2]")
    assert offered(book, "latest") == before
    edit(file, "speed*time", "speed*time*2")
    assert offered(book, "latest")["warning"] != before["warning"]


@pytest.mark.parametrize(
    ("old", "new", "code", "words"),
    [
        ("rule 1.2-1 ", "rule 1.2-2 ", "unmet-need", "lacks '1.2-1', which calculator warning"),
        ("rule 1.2-1 shall follows=1.3", "note 1.2-1 withdrawn", "unmet-need", "lacks '1.2-1'"),
        ("time }}.\n```values\ntime", "t }}.\n```values\nt", "unmet-need", "lacks '1.2-1:time'"),
        ("{min: 9 s}", "{min: 9 m}", "unfit-draft", "does not work in demo/draft"),
        ("{min: 40 m}", "{min: 40 s}", "unfit-draft", "is not a length"),
    ],
)
def test_a_draft_that_fails_a_need_cannot_be_approved(drafted, old, new, code, words):
    edit(drafted / DRAFT / "01.md", old, new)
    first = findings(drafted)[0]
    assert (first.code, first.severity) == (code, "warning")
    assert words in first.message
    assert "Did you mean" not in first.hint
    before = files_in(drafted)
    assert "Nothing was changed" in refused(drafted, "approve", "2031-01-01")
    assert files_in(drafted) == before


TABLE = """
    # 1 Start
    ::: rule 1-1 shall
    {{ t }}
    ```values
    t:
      columns: {a: {title: A, unit: m}}
      rows: {low: [{value: 5, note: 1}]}
      notes: {1: Kun om dagen.}
    ```
    :::
"""


@pytest.mark.parametrize(
    ("path", "label", "lack"),
    [
        ("1-1:t.low", "", ""),
        ("1-1:t.a", "1", ""),
        ("1-1:t.low.a", "", ""),
        ("1-1:t.high", "", "'1-1:t.high'"),
        ("1-1:t.low.b", "", "'1-1:t.low.b'"),
        ("1-1:t", "2", "note '2' of '1-1:t'"),
    ],
)
def test_rows_columns_and_note_labels_can_be_needed(content, path, label, lack):
    index = load(content(TABLE))
    assert lacking(index, index.library.edition(), Need(path, Location("x"), label)) == lack


@pytest.mark.parametrize(
    ("file", "text"),
    [
        (f"{DRAFT}/02.md", "# 2 Ny\nSe afsnit 9.9.\n"),
        (f"{DRAFT}/02.md", b"\xf8"),
        (f"{DRAFT}/edition.yml", "status: [\n"),
        (f"{DRAFT}/calculators/new.yml", "title: Ny\n"),
        (f"translations/en/{DRAFT}/01.md", b"\xf8"),
    ],
)
def test_an_error_in_a_draft_stops_only_the_draft(drafted, file, text):
    write(drafted, {file: text})
    library = compile_content(drafted).checked("en").library
    assert [edition.id for edition in library.editions()] == ["2030-01-01"]
    with pytest.raises(ContentError, match=file):
        library.edition(name="draft")


@pytest.mark.slow
def test_commands_serve_a_released_edition_beside_a_faulty_draft(drafted):
    write(drafted, {f"{DRAFT}/02.md": "# 2 Ny\nSe afsnit 9.9.\n"})
    assert length(drafted, "latest") == 180
    ok(drafted, "build", "--lang", "da")
    assert not (drafted / "site/demo/draft").exists()
    shutil.rmtree(drafted / "site")
    for call in (["check"], ["diff", "latest", "draft"], ["approve", "2031-01-01"]):
        assert f"{DRAFT}/02.md:2: error" in refused(drafted, *call)


def test_the_preview_shows_a_drafts_errors_and_still_serves(drafted, monkeypatch):
    write(drafted, {f"{DRAFT}/02.md": "# 2 Ny\nSe afsnit 9.9.\n"})
    monkeypatch.chdir(drafted)
    preview = Preview(Selection())
    with pytest.raises(ContentError):
        preview.refresh()
    assert "9.9" in preview.problem
    assert b"demo/2030-01-01/1.1-1" in preview.get("ids.json")
