"""A release record covers all that decides an answer, and an archive keeps its bytes."""

import shutil

import pytest
from editor import CALCULATOR, DRAFT, edit, findings, length, ok, refused
from support import EDITION, files_in, write

from sodb.app.compiler import load
from sodb.editions.record import write_record

ARCHIVE = "dist/sodb-demo-2030-01-01-r1.zip"


@pytest.fixture
def recorded(book):
    index = load(book)
    write_record(index, index.library.edition(), ("First release.",))
    return book


@pytest.mark.parametrize(
    ("file", "old", "new", "name"),
    [
        ("calculators/warning.yml", "speed * time", "2 * speed * time", "calculator warning"),
        ("plans/demo/lamp.yml", "towards: right", "towards: left", "plan 1.3"),
        ("regulation/objects.yml", "is: lygte", "is: bom", "object blink"),
        (f"{EDITION}/01.md", "1.1-1 shall", "1.1-1 shall S", "(outline)"),
        (f"{EDITION}/01.md", "follows=1.3", "follows=1.1", "1.2-1"),
        (f"{EDITION}/01.md", "on=1.2,1.3-1", "on=1.2,1.3-1 minor", "1.3-n1"),
    ],
)
def test_a_change_after_release_is_reported_where_it_is(recorded, file, old, new, name):
    edit(recorded / file, old, new)
    (fault,) = findings(recorded, "released-edition-changed")
    assert fault.message.startswith(f"'{name}' differs from demo/2030-01-01")
    assert fault.at.file == file or name == "(outline)"


def test_a_calculator_cannot_come_or_go_unnoticed(recorded):
    (recorded / "calculators/warning.yml").rename(recorded / "calculators/other.yml")
    assert len(findings(recorded, "released-edition-changed")) == 2


def test_work_on_a_draft_leaves_the_record_true(recorded):
    ok(recorded, "draft")
    write(recorded, {f"{DRAFT}/calculators/warning.yml": CALCULATOR.replace("* time", "* time*2")})
    edit(recorded / "regulation/objects.yml", "bom:", "ny: {title: Ny, is: lygte}\nbom:")
    assert findings(recorded) == []


@pytest.mark.slow
def test_an_archive_keeps_its_bytes(book):
    ok(book, "release")
    first = (book / ARCHIVE).read_bytes()
    edit(book / "calculators/warning.yml", "speed * time", "2 * speed * time")
    assert "calculator warning" in refused(book, "release")
    edit(book / "calculators/warning.yml", "2 * speed * time", "speed * time")

    ok(book, "draft")
    ok(book, "draft", "--change", "warning")
    edit(book / DRAFT / "calculators/warning.yml", "speed * time", "2 * speed * time")
    ok(book, "approve", "2031-01-01")
    assert "[translation-missing]" in refused(book, "release", "--strict")
    again = ("release", "--edition", "2030-01-01")
    assert "is kept" in refused(book, *again, status=0)
    assert files_in(book / "dist") == {ARCHIVE.removeprefix("dist/"): first}
    shutil.rmtree(book / "dist")
    ok(book, *again)
    assert (book / ARCHIVE).read_bytes() == first
    assert length(book, "2030-01-01") == 180


@pytest.mark.slow
def test_other_bytes_never_replace_an_archive_and_are_never_silent(book):
    ok(book, "release")
    edit(book / "translations/en/calculators/warning.md", "Hastighed", "Speed")
    assert "not the bytes" in refused(book, "release", "--out", "other", status=0)
    (book / ARCHIVE).write_bytes(b"from an earlier sodb")
    assert "never overwritten" in refused(book, "release")
    assert (book / ARCHIVE).read_bytes() == b"from an earlier sodb"
