"""An editor makes the next edition of the real content, as docs/next-edition.md tells."""

import json
import re
import shutil

import pytest
from editor import edit, findings, ok, refused, unpacked
from support import REPOSITORY, files_in

from sodb.app.compiler import load
from sodb.app.features import content_names
from sodb.render.theme.publish import MARKER

OLD, NEW = "2024-07-15", "2027-03-01"
SIGNALS = REPOSITORY / "examples/proevelund.csv"


def copy_content(root):
    for name in content_names():
        if (REPOSITORY / name).is_dir() and name not in ("site_src", "official"):
            shutil.copytree(REPOSITORY / name, root / name)
    return root


@pytest.fixture
def root(tmp_path):
    return copy_content(tmp_path)


@pytest.fixture(scope="module")
def released(made_once):
    """The content, with a new revision in dist/. The last one may be from an earlier sodb."""

    def release(root):
        ok(copy_content(root), "release", "--revise", "A test.")

    return made_once("released", release)


def chapter(root):
    (file,) = (root / "regulation/anl/draft").glob("07a*.md")
    return file


def delete(file, rule):
    block = re.search(rf"(?ms)^::: rule {re.escape(rule)} .*?^:::\n", file.read_text("utf-8"))
    edit(file, block[0], "")


def rename_notes(root):
    text = chapter(root).read_text("utf-8")
    start, end = text.index("::: rule 7.2-7 "), text.index("::: note 7.2-n2")
    table = text[start:end]
    for number, letter in ("1a", "2b"):
        table = table.replace(f"note: {number}", f"note: {letter}")
        table = table.replace(f"    {number}: ", f"    {letter}: ")
    edit(chapter(root), text[start:end], table)


def overlap(root, edition, speed):
    answer = ok(root, "calc", "overlap", f"speed={speed}", "--edition", edition, "--json")
    return json.loads(answer)["result"]


def verdicts(root, edition=OLD):
    """Without the notices, which will say that there is a newer edition."""
    report = json.loads(refused(root, "verify", SIGNALS, "--edition", edition, "--json"))
    return {**report, "notices": None}


@pytest.mark.slow
def test_a_needed_rule_or_note_label_cannot_vanish(root):
    ok(root, "draft")
    delete(chapter(root), "7.2-21")
    rename_notes(root)
    before = files_in(root)
    output = refused(root, "approve", NEW)
    assert "lacks '7.2-21', which calculator overlap needs" in output
    assert "lacks note '1' of '7.2-7:recognition'" in output
    assert "Did you mean" not in output
    assert files_in(root) == before
    assert overlap(root, OLD, 40) == 50


@pytest.mark.slow
def test_renamed_note_labels_turn_no_verdict_into_a_pass(root):
    def met(edition):
        found = verdicts(root, edition)["findings"]
        return {(f["signal"], f["route"], f["check"]) for f in found if f["status"] == "met"}

    ok(root, "draft")
    rename_notes(root)
    assert met("draft") < met(OLD)


@pytest.mark.longest
def test_two_builds_give_the_same_bytes(released, site):
    """A release builds the site anew, in another process and from another folder."""
    (archive,) = (released / "dist").iterdir()
    first = {f"site/{name}": data for name, data in files_in(site).items() if name != MARKER}
    again = {name: data for name, data in unpacked(archive).items() if name.startswith("site/")}
    assert [name for name in first | again if first.get(name) != again.get(name)] == []


@pytest.mark.longest
def test_from_draft_to_release_and_the_old_edition_stays(released, tmp_path):
    root = shutil.copytree(released, tmp_path / "content")
    archive, checked = files_in(root / "dist"), verdicts(root)
    ok(root, "draft")

    ok(root, "renumber", "7.2.1", "7.2.2", "--shift")
    rule = ok(root, "next-id", "7.2.1").strip()
    section = f"### 7.2.1 Skiltning\n\n::: rule {rule} shall\nSkiltet skal kunne ses.\n:::\n\n"
    edit(chapter(root), "### 7.2.2 ", f"{section}### 7.2.2 ")
    delete(chapter(root), "7.2-4")
    rows = "high: [{upto: 160}, 150]\n    top: [{above: 160}, 200]"
    edit(chapter(root), "high: [{above: 60}, 150]", rows)
    ok(root, "translate", "--write", "regulation/anl/draft")
    catalogue = root / "translations/en/regulation/anl/draft" / chapter(root).name
    edit(catalogue, "Skiltning -->\n", "Skiltning -->\nSigns\n")
    edit(catalogue, "ses. -->\n", "ses. -->\nThe sign shall be visible.\n")

    diff = json.loads(ok(root, "diff", "latest", "draft", "--json"))
    assert [entry["id"] for entry in diff["added"] + diff["removed"]] == [rule, "7.2-4"]
    (table,) = (entry for entry in diff["changed"] if entry["id"] == "7.2-5")
    assert "overlap" in table["calculators"]
    assert table["plans"]
    ok(root, "approve", NEW, "--in-force", "2027-06-01")
    assert not list(root.rglob("draft"))
    assert findings(root, "moved-reference", "reused-id", "released-edition-changed") == []

    ok(root, "release")
    site = unpacked(root / f"dist/sodb-anl-{NEW}-r1.zip")
    assert b"The sign shall be visible." in site[f"site/en/anl/{NEW}/7.html"]
    assert b"section 7.2.3" in site[f"site/en/anl/{NEW}/7.html"]
    drawing = "site/anl/{}/plans/Anl-07-03-1.svg"
    assert b"afsnit 7.2.2" in site[drawing.format(NEW)]
    assert b"afsnit 7.2.1" in site[drawing.format(OLD)]
    assert (overlap(root, OLD, 180), overlap(root, NEW, 180)) == (150, 200)
    assert verdicts(root) == checked
    assert load(root).library.edition().id == NEW
    ok(root, "release", "--edition", OLD)
    assert archive.items() <= files_in(root / "dist").items()
