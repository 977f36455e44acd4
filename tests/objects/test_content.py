"""What is on an object's page, and the questions that `sodb check` refuses."""

import re

import pytest
from support import sodb

from sodb.app.compiler import load
from sodb.app.manifest import site_outputs
from sodb.calc.objects.bind import offer_in
from sodb.calc.objects.outline import outline_of
from sodb.render.site import Site

DEMO = "demo/2030-01-01"


def pages_of(root):
    outputs = site_outputs(Site(load(root)))
    prefix = f"{DEMO}/objects/"
    return {p.removeprefix(prefix): o.body() for p, o in outputs.items() if p.startswith(prefix)}


def rules_in(html):
    return re.findall(r'data-rule="(.*?)" data-reach="(\w+)"(?: data-depth="(\d)")?', html)


def test_limits_come_first_with_their_exceptions_under_them(lamps):
    pages = pages_of(lamps())
    assert pages.keys() == {"lygte.html", "baglygte.html", "bom.html"}
    assert rules_in(pages["baglygte.html"]) == [
        ("1-4", "general", ""),
        ("2-1", "own", "1"),
        ("1-2", "own", ""),
        ("1-1", "general", ""),
    ]
    assert rules_in(pages["bom.html"]) == [("1-2", "carried", ""), ("1-6", "own", "")]
    assert "Emne: Baglygte. Regel 1-6 henviser" in pages["bom.html"]


def test_a_superseded_rule_is_only_named_and_a_narrower_one_only_counted(lamps):
    pages = pages_of(lamps())
    assert "pudses" not in pages["baglygte.html"]
    assert re.search(r"data-superseded>.*>1-3<", pages["baglygte.html"])
    assert [rule for rule, *_ in rules_in(pages["lygte.html"])] == ["1-4", "1-5", "1-1"]
    assert re.search(r"2 regler mere.*baglygte.html", pages["lygte.html"])


def test_rules_that_are_exceptions_to_each_other_are_both_shown(lamps):
    pages = pages_of(lamps("1-4 shall", "1-4 shall exception_to=2-1"))
    assert {"1-4", "2-1"} <= {rule for rule, *_ in rules_in(pages["baglygte.html"])}


def test_a_page_asks_only_for_the_facts_of_its_own_type(lamps):
    pages = pages_of(lamps())
    facts = {name: re.findall(r'data-fact="(\w+)"', html) for name, html in pages.items()}
    assert facts == {"lygte.html": ["weather", "seen"], "baglygte.html": ["seen"], "bom.html": []}
    assert "calculators.html?sight.fog=no#calc-sight" in pages["baglygte.html"]
    assert "calculators.html#calc-sight" in pages["lygte.html"]
    assert "calc-sight" not in pages["bom.html"]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('fixed: {fog: "no"}', "inputs: {fog: weather}", "1-5 can decide the answer, but does not"),
        ("1-4 shall", "1-4 shall superseded", "1-4 can decide the answer, but does not"),
        (', fixed: {fog: "no"}', "", "nothing says what 'fog' of 'sight' is"),
        ('{fog: "no"}', "{fog: maybe}", "'maybe' is not one of"),
        ("{fog: weather}", "{fog: seen}", "the formula gives"),
        ("{fog: weather}", "{fog: wether}", "wether"),
        ("{for: lygte,", "{for: lygte, when: weather,", "the last case for 'lygte'"),
        ("Målt, unit: m", "Målt, unit: s", "cannot be compared"),
        ("        bound: min\n", "", "neither a lower nor an upper limit"),
        ("calculator: sight", "calculator: sigt", "'sigt' is not valid"),
        ("measured: seen", "measured: seen\n        fails: 1-1", "'1-1' is not valid"),
    ],
)
def test_a_faulty_question_is_reported_and_left_out(lamps, old, new, message):
    root = lamps(old, new)
    output = sodb("check", cwd=root).stdout
    assert re.search(rf"objects/demo.yml:\d+: warning: .*{message}.*\[unfit-question\]", output)
    assert "data-question" not in "".join(pages_of(root).values())


def test_a_sound_file_passes_and_a_link_needs_a_rule_that_binds(lamps):
    assert "unfit-question" not in sodb("check", cwd=lamps()).stdout
    root = lamps("    questions:", "    calculators: {sight: bom}\n    questions:")
    assert "no rule of 'sight' binds 'bom'" in sodb("check", cwd=root).stdout


def test_every_shipped_question_is_offered_and_every_rule_is_placed_once(shipped):
    edition = shipped.library.edition("anl", "2024-07-15")
    offer, file = offer_in(shipped, edition), shipped.library.part("object-questions")["anl"]
    assert (offer.questions, offer.linked.keys()) == (file.questions, file.linked.keys())
    for name in shipped.library.objects:
        outline = outline_of(shipped, edition, name)
        bonds = shipped.relations(edition).bonds(name)
        reaching = [rule for rule, bond in bonds.items() if bond.reach != "narrower"]
        assert sorted([*outline.binding, *outline.superseded]) == sorted(reaching)
    # 5.3.2 is for other main signals, and 5.3.3 is not for DV-signals.
    assert "sighting-distance" not in offer.calculators_of("f-signal") | offer.calculators_of(
        "pu-signal"
    )
    assert "pu-visibility" not in offer.calculators_of("dv-signal")


def test_a_rule_reached_only_through_advice_is_called_a_recommendation(lamps):
    page = pages_of(lamps("1-6 shall", "1-6 should"))["bom.html"]
    assert re.search(r'data-rule="1-2"[^>]*><p[^>]*>Kun en anbefaling for Bom, se regel 1-6<', page)


def test_a_demand_outweighs_advice_that_leads_to_the_same_rule(lamps):
    advice = "::: rule 1-7 should for=bom follows=1-2\n    Bør ligne.\n    :::\n    ::: rule 1-6"
    page = pages_of(lamps("::: rule 1-6", advice))["bom.html"]
    assert "anbefaling" not in page
    assert "Regel 1-6 henviser" in page


def test_a_limit_for_another_thing_names_its_subject_first(lamps):
    pages = pages_of(lamps("1-4 shall for=lygte", "1-4 shall for=skur,lygte"))
    above = r'data-rule="1-4"[^>]*><p class="why">(.*?)<'
    assert re.findall(above, pages["lygte.html"]) == ["Emne: Skur"]
    assert re.findall(above, pages["baglygte.html"]) == ["Emne: Skur. Vedrører også: Lygte"]
    assert re.findall(above, pages["skur.html"]) == []


def test_a_rule_does_not_seem_to_need_the_permission_of_the_rule_it_replaces(lamps):
    page = pages_of(lamps("1-2 shall", "1-2 shall exception_to=2-1"))["baglygte.html"]
    assert re.search(r"Undtagelse fra <a[^>]*>2-1</a>\.", page)
    assert re.search(r"Undtagelser: <a[^>]*>2-1</a> \(kræver tilladelse\)", page)
