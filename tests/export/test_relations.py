"""Exceptions, status, notes, objects and inherited marks, in the model and in every export."""

import csv
import io
import json
import re

import jsonschema
import pytest
from support import EDITION, faults

import sodb
from sodb.app.compiler import compile_content
from sodb.app.review import check_unfinished_work
from sodb.export.formats import export_bytes, schema_bytes
from sodb.export.source import Export
from sodb.render.markup import text_as_html
from sodb.render.site import Site

OBJECTS = """
    lygte: Lygte
    roed: {title: Rød lygte, is: lygte, names: [rød lygte]}
    gul: {title: Gul lygte, is: lygte}
    blaa: {title: Blå lygte, is: lygte}
"""
TEXT = """
    # 1 Lygter {marks=S}

    ::: rule 1-1 shall Ø for=lygte not_for=blaa
    Lygten skal pudses.
    :::

    ::: rule 1-2 may for=gul exception_to=1-1
    En gul lygte må være støvet.
    :::

    ::: rule 1-3 shall for=gul
    En gul lygte skal blinke.
    :::

    # 2 Andet

    ::: rule 2-1 shall for=roed follows=1-3
    En rød lygte skal blinke som en gul.
    :::

    ::: note 2-n1 reading on=1-3,2-1 minor
    Takten er ikke oplyst.
    :::

    ::: rule 2-2 shall for=roed superseded
    Lygten skulle have en væge.
    :::
"""


@pytest.fixture
def index(content):
    return sodb.load(content(TEXT, {"regulation/objects.yml": OBJECTS}))


def rules(index, **filters):
    data = json.loads(sodb.export(index=index, **filters))
    jsonschema.validate(data, json.loads(schema_bytes()))
    return {rule["id"]: rule for section in data["sections"] for rule in section["rules"]}


def test_json_has_both_ends_of_each_relation(index):
    found = rules(index)
    assert (found["1-1"]["exceptions"], found["1-2"]["exception_to"]) == (["1-2"], ["1-1"])
    assert (found["1-1"]["basis"], found["1-1"]["basis_inherited"]) == (["S", "Ø"], ["S"])
    assert found["1-3"]["notes"] == found["2-1"]["notes"] == ["2-n1"]
    assert (found["2-1"]["status"], found["2-2"]["status"]) == ("in-force", "superseded")


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("roed", {"1-1": "general", "1-3": "carried", "2-1": "own", "2-2": "own"}),
        ("gul", {"1-1": "general", "1-2": "own", "1-3": "own"}),
        ("blaa", {}),
        ("lygte", {"1-1": "own", **dict.fromkeys(["1-2", "1-3", "2-1", "2-2"], "narrower")}),
    ],
)
def test_a_filter_on_an_object_says_how_each_rule_reaches_it(index, name, expected):
    assert {
        k: rule["reach"][name]["how"] for k, rule in rules(index, object=name).items()
    } == expected


@pytest.mark.parametrize(
    ("force", "advised", "kind"), [("should", True, "blaa"), ("shall", False, "roed")]
)
def test_advice_stays_advice_for_a_broader_kind_unless_a_demand_leads_there_too(
    content, open_page, force, advised, kind
):
    text = f"""
        # 1 Lygter
        ::: rule 1-1 shall for=bom
        Bommen skal males.
        :::
        ::: rule 1-2 should for=blaa follows=1-1
        Lygten bør behandles som bommen.
        :::
        ::: rule 1-3 {force} for=roed follows=1-1
        Lygten behandles som bommen.
        :::
    """
    root = content(text, {"regulation/objects.yml": OBJECTS + "    bom: Bom\n"})
    index = sodb.load(root)
    assert rules(index, object="lygte,blaa")["1-1"]["reach"] == {
        "lygte": {"how": "narrower", "via": kind, "advised": advised},
        "blaa": {"how": "carried", "via": "1-2", "advised": True},
    }
    assert ("anbefaling" in sodb.export("csv", index=index, object="lygte").decode()) == advised
    sodb.build(root / "site", root=root)
    register = (root / "site/demo/2030-01-01/rules.html").as_uri()
    page = open_page(f"{register}?object=lygte&reach=narrower")
    why = page.locator("[data-row]:not([hidden])", has_text="males").locator(".why").inner_text()
    assert ("Kun en anbefaling" in why, "nogle typer" in why) == (advised, True)


def test_a_note_follows_its_rule_out_of_its_section(index):
    (note,) = json.loads(sodb.export(index=index, chapter="1"))["other_notes"]
    assert (note["id"], note["weight"], note["concerns"]) == ("2-n1", "minor", ["1-3", "2-1"])


def test_a_superseded_rule_is_not_offered_as_a_requirement(index):
    assert list(rules(index, force="shall")) == ["1-1", "1-3", "2-1"]
    assert list(rules(index, status="superseded")) == ["2-2"]
    *_, row = csv.DictReader(io.StringIO(sodb.export("csv", index=index).decode("utf-8-sig")))
    assert (row["Status"], row["Styrke"]) == ("Ikke relevant", "gælder ikke længere")
    assert "[Gælder ikke længere.]" in sodb.export("reqif", index=index).decode()


def test_no_rule_of_a_void_edition_is_in_force(content):
    files = {"regulation/objects.yml": OBJECTS, f"{EDITION}/edition.yml": "status: void"}
    assert rules(sodb.load(content(TEXT, files)), status="in-force") == {}


def test_a_filter_on_level_says_what_it_leaves_out(index):
    assert (
        "2 regler uden mærke" in json.loads(sodb.export(index=index, level="BN1"))["filter_warning"]
    )
    assert "2 regler uden mærke" in sodb.export("csv", index=index, level="BN1").decode()


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("exception_to=1-1", "exception_to=1-9", "dead-reference"),
        ("exception_to=1-1", "exception_to=1-2", "dead-reference"),
        ("exception_to=1-1", "exception_to=2-n1", "dead-reference"),
        ("on=1-3,2-1", "on=1-3,3-1", "dead-reference"),
        ("follows=1-3", "follows=7", "dead-reference"),
        ("not_for=blaa", "not_for=groen", "unknown-object"),
        ("not_for=blaa", "not_for=lygte", "unknown-object"),
        ("superseded", "superceded", "unknown-field"),
        ("lygte: Lygte", "lygte: {title: Lygte, is: lygte}", "circular-object"),
    ],
)
def test_a_wrong_relation_is_an_error(content, old, new, code):
    root = content(TEXT.replace(old, new), {"regulation/objects.yml": OBJECTS.replace(old, new)})
    assert [fault.code for fault in faults(root)] == [code]


@pytest.mark.parametrize(
    ("labels", "warns"),
    [("for=gul", True), ("for=roed", False), ("for=lygte", False), ("not_for=roed", False)],
)
def test_a_named_object_that_the_labels_miss_is_a_warning(content, labels, warns):
    text = f"# 1 Lygter\n::: rule 1-1 shall {labels}\nEn rød lygte skal lyse.\n:::\n"
    compilation = compile_content(content(text, {"regulation/objects.yml": OBJECTS}))
    check_unfinished_work(compilation)
    assert [f.code for f in compilation.diagnostics()] == ["unlabelled-object"] * warns


def test_lists_are_real_lists():
    assert text_as_html("Først:\n1. a\n  - b < c\n2. d\nSidst.") == (
        "<p>Først:</p><ol><li>a<ul><li>b &lt; c</li></ul></li><li>d</li></ol><p>Sidst.</p>"
    )


def test_reqif_dates_a_rule_by_its_own_last_change(content):
    files = {
        "regulation/objects.yml": OBJECTS,
        "regulation/demo/draft/edition.yml": "status: draft\nreplaces: 2030-01-01",
        "regulation/demo/draft/01.md": TEXT.replace("pudses", "vaskes"),
    }
    xml = sodb.export("reqif", index=sodb.load(content(TEXT, files)), edition="draft").decode()
    dates = dict(re.findall(r'Requirement-([\d-]+)" LAST-CHANGE="(.{10})', xml))
    assert dates["1-3"] == "2030-01-01" < dates["1-1"]
    assert "1970-01-01" not in xml


def test_reqif_for_strictdoc_has_no_boolean_and_only_ascii_choices(index):
    export = Export(Site(index), index.library.edition())
    plain, other = (export_bytes(export, "reqif", strictdoc=s).decode() for s in (False, True))
    assert "BOOLEAN" in plain and "BOOLEAN" not in other
    assert all(name.isascii() for name in re.findall(r'<ENUM-VALUE .*LONG-NAME="(.*?)"', other))
    assert "<xhtml:p>S Ø</xhtml:p>" in other
    assert all(text.isascii() for text in re.findall(r'THE-VALUE="(.*?)"', other))
    assert "<xhtml:p>Lygten skal pudses.</xhtml:p>" in other
    objects = re.compile(r'<SPEC-OBJECT IDENTIFIER="(.*?)"')
    assert objects.findall(plain) == objects.findall(other)
