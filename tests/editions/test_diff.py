"""`diff` sees every kind of change, and names what follows from it."""

import pytest
from editor import DRAFT, edit

from sodb.app import editing
from sodb.app.compiler import compile_content, load
from sodb.app.manifest import site_outputs
from sodb.editions.diff import compare_editions
from sodb.editions.report import diff_data
from sodb.render.site import Site


def diff(root):
    index = load(root)
    editions = (index.library.edition(name=name) for name in ("latest", "draft"))
    return diff_data(index, compare_editions(index, *editions))


@pytest.mark.parametrize(
    ("old", "new", "group", "properties"),
    [
        ("1.3-1 should", "1.3-1 should exception_to=1.2-1", "changed", {"exception_to": "1.2-1"}),
        ("follows=1.3", "follows=1.1", "changed", {"follows": "1.1"}),
        ("for=lygte", "for=lygte not_for=blink", "changed", {"not_for": "blink", "kinds": ""}),
        ("1.3-1 should", "1.3-1 should superseded", "changed", {"superseded": "yes"}),
        ("follows=1.3", "follows=1.3 formula=warning", "changed", {"formula": "warning"}),
        ("1.1-1 shall", "1.1-1 shall S", "changed", {"inherited_marks": ""}),
        ("on=1.2,1.3-1", "on=1.3-1 minor", "notes", {"on": "1.3-1", "minor": "yes"}),
        ("hvor tit", "hvornår", "notes", {}),
        ("Se afsnit 1.3.", "Se afsnit 1.1.", "text", {}),
        ("Eftersyn", "Eftersyn {marks=T}", "headings", {"marks": "T"}),
    ],
)
def test_a_change_is_listed(drafted, old, new, group, properties):
    edit(drafted / DRAFT / "01.md", old, new)
    (entry,) = diff(drafted)[group]
    assert {found["name"]: found["new"] for found in entry["properties"]} == properties


@pytest.mark.parametrize(
    ("note", "quoted"),
    [("40 og 30 m", ["1.1-n1"]), ("{{ 1.1-1:distance }}", ["1.1-n1"]), ("40 s og 140 m", [])],
)
def test_a_changed_figure_names_its_plan_and_the_notes_that_quote_it(drafted, note, quoted):
    edit(drafted / DRAFT / "01.md", "{min: 40 m}", "{min: 45 m}")
    edit(drafted / DRAFT / "01.md", "30 og 40 m", note)
    (entry,) = diff(drafted)["changed"]
    assert (entry["plans"], entry["calculators"], entry["quoted_in"]) == (["1.3"], [], quoted)


def test_a_renumbered_section_is_the_same_section(drafted):
    editing.renumber(compile_content(drafted), None, "1.2", "1.3", shift=True)
    found = diff(drafted)
    headings = [(entry["id"], entry["properties"][0]["old"]) for entry in found["headings"]]
    assert headings == [("1.3", "1.2"), ("1.3.1", "1.2.1"), ("1.4", "1.3")]
    assert [entry["change"] for entry in found["text"]] == ["changed"]
    assert found["added"] == found["removed"] == found["background"] == []


def test_the_page_says_which_chapters_cannot_be_compared(shipped):
    site = Site(shipped)
    page = site_outputs(site)["anl/2024-07-15/changes.html"].body()
    assert "Kapitel 5 til 17 kan ikke sammenlignes." in page
    assert "Anl 04 03s4" in page
