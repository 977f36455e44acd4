"""An edition stored as differences, and the diff between it and its base."""

import json

import pytest
from support import faults, sodb

from sodb.app.compiler import load

OLD = "regulation/demo/2020-01-01"
BASE = """
    # 1 Bomme
    ::: rule 1-1 shall S
    Bommen skal være {{ length }} lang.
    ```values
    length: {min: 5 m}
    ```
    :::
    ::: rule 1-2 may
    Klokken må stå {{ 1-1:length }} derfra, se regel 2-1.
    :::
    ::: rule 1-3 shall
    Lampen skal lyse.
    :::
    ::: rule 1-4 should
    Skiltet bør vaskes.
    :::
    # 2 Hegn
    ::: rule 2-1 shall
    Hegnet skal være grønt.
    :::
"""
DIFFERENCES = """
    # 1 Bomme
    ::: rule 1-1 shall P
    Bommen skal helst være {{ length }} lang.
    ```values
    length: {min: 4 m}
    ```
    :::
    ::: removed 1-3
    :::
    ::: rule 1-9 may after=1-2
    Flaget må hejses.
    :::
"""
SETTINGS = "status: replaced\ncopy: partial\nbased_on: 2030-01-01\nheld_until: 1\n"


@pytest.fixture
def root(content):
    return content(BASE, {f"{OLD}/edition.yml": SETTINGS, f"{OLD}/01.md": DIFFERENCES})


def test_blocks_are_replaced_removed_and_inserted(root):
    first, second = load(root).library.edition("demo", "2020-01-01").sections
    assert [block.id for block in first.blocks] == ["1-1", "1-2", "1-9", "1-4"]
    assert (second.number, second.state, second.blocks) == ("2", "not-held", ())
    assert "Hegn" not in second.title.source


def test_the_diff_as_json(root):
    diff = json.loads(sodb("diff", "2020-01-01", "2030-01-01", "--json", cwd=root).stdout)
    ids = {kind: [rule["id"] for rule in diff[kind]] for kind in ("added", "removed", "changed")}
    assert ids == {"added": ["1-3"], "removed": ["1-9"], "changed": ["1-1", "1-2"]}
    assert diff["not_held"] == ["2"]
    changed = diff["changed"][0]
    assert changed["values"] == [{"name": "length", "old": "mindst 4 m", "new": "mindst 5 m"}]
    assert {"name": "marks", "old": "P", "new": "S"} in changed["properties"]


def test_the_diff_as_text(root):
    output = sodb("diff", "2020-01-01", "latest", cwd=root).stdout
    assert "Bommen skal [-helst-] være [-4-] {+5+} m lang." in output
    assert "* level: BN2 -> BN1" in output


def test_a_changed_bound_alone_is_a_change(content):
    old = BASE.split("    ::: rule 1-2")[0].replace("min:", "above:")
    root = content(BASE, {f"{OLD}/edition.yml": SETTINGS, f"{OLD}/01.md": old})
    assert "length: over 5 m -> mindst 5 m" in sodb("diff", "2020-01-01", "latest", cwd=root).stdout


def test_no_figure_comes_from_a_part_that_is_not_held(content):
    base = "# 1 A\n{{ 2-1:a }}\n# 2 B\n::: rule 2-1 may\n{{ a }}\n```values\na: 1 m\n```\n:::\n"
    found = faults(content(base, {f"{OLD}/edition.yml": SETTINGS}))
    assert [fault.code for fault in found] == ["undefined-value"]


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ("status: replaced\nbased_on: 2020-01-01", "cannot be based on"),
        ("status: replaced\nbased_on: 2030-01-01\nheld_until: 9", "held_until"),
        ("status: draft\napproved: {date: 2020-01-01, source: X}", "a draft has no approval date"),
        ("status: void\nreplaces: 1999", "not an edition here"),
        ("status: void\napproved: {date: 2020-13-01, source: X}", "not a date"),
    ],
)
def test_faulty_settings(content, settings, message):
    (fault,) = faults(content(BASE, {f"{OLD}/edition.yml": settings}))
    assert message in fault.message
