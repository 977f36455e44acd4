"""The official wording of two editions, compared."""

import json

import pytest
from playwright.sync_api import expect
from support import EDITION, sodb

from sodb.app.compiler import load
from sodb.editions.diff import compare_editions
from sodb.official.changes import compare_wording

OUTLINE = "# 1 Færger\n## 1.1 Ramper\n## 1.2 Varme\n"


def two_editions(content, old, new):
    files = {
        f"{EDITION}/edition.yml": (
            "status: current\nreplaces: 2020-01-01\napproved: {date: 2030-01-01, source: Side 1.}\n"
        ),
        "regulation/demo/2020-01-01/edition.yml": "status: replaced\nbased_on: 2030-01-01\n",
        "official/demo/2020-01-01/1.md": f"# 1 Færger\n## 1.1 Ramper\n{old}\n",
        "official/demo/2030-01-01/1.md": f"# 1 Færger\n## 1.1 Ramper\n{new}\n",
    }
    return content(OUTLINE, files)


def compared(content, old, new):
    index = load(two_editions(content, old, new))
    return compare_wording(index, compare_editions(index, *index.library.document().held))


def edits(wording):
    runs = (run for change in wording.changes for passage in change.passages for run in passage)
    return [(run.change, run.text.strip()) for run in runs if run.change != "same"]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Ram- pen lå ses af styr-manden.", "Rampen låses af styrmanden."),
        ("Der vises »vent« ved 5 m.", 'Der vises "vent" ved 5m'),
        ("Medbring\n\n- tov\n- fender", "Medbring: Tov, fender."),
        ("Låses.^{P S}", "Låses^{S,P}."),
        ("Fart Længde\\\n5 20", "| Fart | Længde |\n|---|---|\n| 5 | 20 |"),
        ("4. dæk er lukket.", "| 4. dæk | er lukket |\n|---|---|"),
    ],
)
def test_typography_is_not_compared(content, old, new):
    wording = compared(content, old, new)
    assert (wording.changes, wording.slips) == ((), ())


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("1,5", "15"),
        ("1 5", "15"),
        ("5", "-5"),
        ("låst", "ulåst"),
        ("havneindsejling", "havneudsejling"),
        ("skal", "bør"),
        ("<", ">"),
    ],
)
def test_a_small_change_of_meaning_is_a_change(content, old, new):
    wording = compared(content, f"Rampen er {old} her.", f"Rampen er {new} her.")
    assert edits(wording) == [("removed", old), ("added", new)]


def test_a_changed_mark_and_an_added_word_are_changes(content):
    wording = compared(content, "Rampen må bruges.^{S}", "Rampen må ikke bruges.^{P}")
    assert edits(wording) == [("added", "ikke"), ("removed", "[S]"), ("added", "[P]")]


def test_a_misspelling_is_kept_apart(content):
    wording = compared(content, "Landgagnen er smal.", "Landgangen er smal.")
    assert wording.changes == ()
    assert [(slip.old, slip.new) for slip in wording.slips] == [("Landgagnen", "Landgangen")]


def test_a_new_section_is_added_but_one_that_a_copy_lacks_is_not(content):
    wording = compared(content, "Ens.", "Ens.\n## 1.2 Varme\nLunt.\n## 1.3 Lys\nTændt.")
    assert [(change.kind, change.number) for change in wording.changes] == [("added", "1.3")]


def test_the_command_and_the_page_show_it_as_text(content, open_page):
    root = two_editions(content, "Rampen er 5 m.", "Rampen er 6 m <b>bred</b>.")
    assert "Rampen er [-5-] {+6+} m" in sodb("diff", "2020-01-01", "latest", cwd=root).stdout
    assert sodb("build", cwd=root).returncode == 0
    page = open_page(root / "site/en/demo/2030-01-01/changes.html")
    change = page.locator('[id="official-1.1"] [lang="da"]').last
    expect(change.locator("del")).to_have_text("5")
    expect(change).to_contain_text("<b>bred</b>")


def test_one_imported_edition_gives_no_comparison(content):
    root = two_editions(content, "Gammel.", "Ny.")
    (root / "official/demo/2020-01-01/1.md").unlink()
    result = sodb("diff", "2020-01-01", "latest", "--json", cwd=root)
    assert json.loads(result.stdout)["official"] is None


def test_2022_to_2024_shows_the_real_changes_and_little_else(sources, tmp_path):
    for path in sources.glob("anlaegsbestemmelser-*.txt"):
        assert sodb("import", path, cwd=tmp_path).returncode == 0
    result = sodb("diff", "2022-06-08", "2024-07-15", "--json", cwd=tmp_path)
    runs = {
        change["number"]: [(r["change"], r["text"].strip(" .,\n")) for p in passages for r in p]
        for change in json.loads(result.stdout)["official"]["changes"]
        if (passages := change["passages"])
    }
    assert {("removed", "signifikant"), ("added", "betydeligt")} <= set(runs.pop("1.1"))
    assert {("removed", "10.10.2013"), ("added", "8. juni 2022")} <= set(runs.pop("1.3"))
    assert sum(change != "same" for rest in runs.values() for change, _ in rest) <= 2
