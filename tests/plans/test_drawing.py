"""Drawings follow their rules, their edition and the rules of the road."""

from dataclasses import replace
from xml.etree import ElementTree

import pytest
from support import EDITION

from sodb.app.compiler import load
from sodb.core.link.index import Index
from sodb.plans.aspects import ASPECTS
from sodb.plans.pictures import PICTURES
from sodb.plans.site import drawings_at, plan_outputs
from sodb.plans.symbols import STRETCHES, SYMBOLS
from sodb.plans.wording import Wording
from sodb.render.site import Site

SVG = "{http://www.w3.org/2000/svg}"
OLD = "regulation/demo/2020-01-01"
OLD_EDITION = "status: replaced\napproved: {date: 2020-01-01, source: Forsiden.}\n"


def drawn(root, edition=None, lang="da"):
    """The SVG files of an edition."""
    site = Site(Index(replace(load(root).library, lang=lang)))
    outputs = plan_outputs(site, site.library.edition("demo", edition))
    return [output.content() for output in outputs if output.path.endswith(".svg")]


def links(svg):
    """The words of each link, and where it leads."""
    anchors = ElementTree.fromstring(svg).iter(f"{SVG}a")
    return {" ".join(" ".join(a.itertext()).split()): a.get("href") for a in anchors}


@pytest.fixture
def show(open_page, tmp_path):
    def open_svg(svg):
        (tmp_path / "figure.svg").write_text(svg, "utf-8")
        return open_page(tmp_path / "figure.svg")

    return open_svg


def test_a_dimension_shows_its_rule_and_links_to_it(planned):
    found = links(*drawn(planned()))
    for words in ("3 m", "mindst 14 m", "højst 20 m"):
        assert found[words] == "../../../demo/2030-01-01/1.html#1-1"


def test_a_changed_rule_changes_the_drawing_in_both_languages(planned):
    root = planned(None, ("{min: 14 m}", "{min: 15.5 m}"))
    assert "mindst 15,5 m" in links(*drawn(root))
    assert "at least 15.5 m" in links(*drawn(root, lang="en"))


def test_each_edition_has_its_own_values(planned):
    older = (planned() / EDITION / "01.md").read_text("utf-8").replace("near: 3 m", "near: 2 m")
    root = planned(files={f"{OLD}/edition.yml": OLD_EDITION, f"{OLD}/01.md": older})
    (old,), (new,) = drawn(root, "2020-01-01"), drawn(root)
    assert ("2 m" in links(old), "3 m" in links(old)) == (True, False)
    assert ("2 m" in links(new), "3 m" in links(new)) == (False, True)
    assert "afløst udgave" in old


def test_an_edition_without_the_rule_goes_without_the_drawing(planned):
    older = "# 1 Prøver\n\n## Anl 01 01 Prøveplan\n"
    root = planned(files={f"{OLD}/edition.yml": OLD_EDITION, f"{OLD}/01.md": older})
    assert drawn(root, "2020-01-01") == []
    site = Site(load(root))
    html = drawings_at(site, site.library.edition("demo", "2020-01-01"), "Anl 01 01")
    assert "udeladt" in html
    assert "<svg" not in html


@pytest.mark.parametrize("cited", ["afsnit 1.1", "regel 1.1-1"])
def test_an_edition_goes_without_a_drawing_whose_remark_it_cannot_support(planned, cited):
    older = (planned() / EDITION / "01.md").read_text("utf-8")
    section = "## 1.1 Navne\n\n::: rule 1.1-1 shall\nStolpen skal have et navn.\n:::\n\n## Anl"
    root = planned(
        None,
        ("## Anl", section),
        ("title: Prøve\n", f"title: Prøve\n    remark: Navnet følger {cited}.\n"),
        files={f"{OLD}/edition.yml": OLD_EDITION, f"{OLD}/01.md": older},
    )
    assert (len(drawn(root)), drawn(root, "2020-01-01")) == (1, [])


def test_a_dimensions_cases_form_a_list_with_hanging_indents(planned):
    cases = f"value: 1-1:near, cases: {{rule: 1-1, label: {'mange ord ' * 12}}}"
    svg = ElementTree.fromstring(*drawn(planned(None, ("value: 1-1:near", cases))))
    rows = [t for t in svg.iter(f"{SVG}text") if t.text.startswith("•") or "ord " in t.text]
    assert len({(row.get("x"), row.get("class")) for row in rows}) == 1
    assert [row.text[0] for row in rows[:3]] == ["•", "•", "\N{NO-BREAK SPACE}"]


def test_a_tile_can_be_captioned_by_several_cells(planned):
    cells = "[1-2:lamps.lit.light, 1-2:lamps.dark.light]"
    (svg,) = drawn(planned(f"tiles: {{is: lamp, lights: red, words: {cells}}}"))
    assert links(svg)["Lampen lyser"].endswith("#1-2")
    assert "Lampen lyser: Lampen hviler" in svg


def test_a_label_stays_text(planned):
    figure = "places: {a: {is: text, name: '<script>&', label: '<b>fed</b>'}}"
    texts = [t.text for t in ElementTree.fromstring(*drawn(planned(figure))).iter(f"{SVG}text")]
    assert {"<script>&", "<b>fed</b>"} <= set(texts)


@pytest.mark.parametrize(
    ("fields", "ahead", "below"),
    [
        ("towards: right", True, True),
        ("towards: left", False, False),
        ("towards: right, left_by: 1-1", True, False),
        ("towards: left, left_by: 1-1", False, True),
    ],
)
def test_a_signal_stands_on_the_drivers_right_and_points_ahead(planned, show, fields, ahead, below):
    page = show(*drawn(planned(f"places: {{a: {{is: U, {fields}}}}}")))
    track, mast, head = (
        page.locator(selector).first.bounding_box() for selector in (".track", "g > path", ".head")
    )
    assert (head["y"] > track["y"]) == below
    assert (head["x"] > mast["x"]) == ahead


@pytest.mark.parametrize("words", ["x", "Wide words " * 9, "W" * 45], ids=["short", "many", "long"])
def test_labels_of_any_length_stay_clear(planned, show, collisions, words):
    figure = f"""
        tracks:
          main: {{label: {words}}}
          loop: {{from: toe, leaves: main, label: {words}}}
        places:
          entry: [{{is: I, towards: right, label: {words}}}, {{is: DV, towards: right}}]
          joint: {{is: joint, label: {words}}}
          toe: {{is: points, on: main, label: {words}}}
          fouling: fouling
          exits: {{is: PU, towards: left, shows: pass-with-care, label: {words}}}
          end: {{is: train, towards: left, label: {words}}}
        stretches:
          - {{is: route, on: loop, from: entry, to: end, label: {words}}}
          - {{is: platform, on: loop, from: exits, to: end, label: {words}}}
          - {{is: sight, from: joint, to: exits, label: {words}}}
        dimensions:
          - {{from: entry, to: toe, value: 1-1:far, label: {words}}}
          - {{from: joint, to: exits, value: 1-1:far, cases: {{rule: 1-1, label: {words}}}}}
      - title: Master
        masts:
          - {{label: {words}, height: 1-1:near, distance: {{rule: 1-1, label: {words}}}}}
          - {{label: {words}, height: {{value: 1-1:near, label: {words}}}}}
      - title: Lamper
        tiles:
          - {{is: lamp, lights: flashing-red, label: {words}}}
          - {{is: lamp, lights: off, words: 1-2:lamps.dark.light}}
    """
    root = planned()
    plan = f"section: Anl 01 01\nfigures:\n      - title: Spor{figure}"
    (root / "plans/demo/01-01.yml").write_text(plan, "utf-8")
    assert [collisions(show(svg)) for svg in drawn(root)] == [{"drawings": 1, "faults": []}] * 3


def test_the_collision_check_sees_each_kind_of_fault(show, collisions):
    page = show(
        '<svg xmlns="http://www.w3.org/2000/svg" class="drawing" viewBox="0 0 200 200">'
        '<title>t</title><text x="10" y="30">one</text><text x="20" y="35">two</text>'
        '<text x="190" y="80">edge</text><text x="10" y="130">line</text>'
        '<path transform="translate(0 100)" stroke="red" d="M20 0v60"/></svg>'
    )
    found = [fault.partition("<")[0] for fault in collisions(page)["faults"]]
    assert found == ['t: "one" touches "two"', 't: "edge" is clipped', 't: "line" touches ']


def test_every_symbol_has_words_and_is_documented(planned, pytestconfig):
    site = Site(load(planned()))
    wording = Wording(site, site.main)
    kinds = {"symbol": SYMBOLS.keys() - {"text"}, "stretch": STRETCHES, "aspect": ASPECTS}
    keys = {f"{kind}_{name}" for kind, names in kinds.items() for name in names}
    plain = {key.lower().replace("-", "_").replace("/", "_") for key in keys}
    assert [key for key in plain if key not in site.t.plans] == []
    assert wording.string("symbol", "AM/DS").endswith("(AM/DS)")
    manual = (pytestconfig.rootpath / "docs/plans.md").read_text("utf-8")
    assert [n for n in (*SYMBOLS, *STRETCHES, *ASPECTS, *PICTURES) if f"`{n}`" not in manual] == []
