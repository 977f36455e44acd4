"""The shipped plans, in the built site and a real browser."""

from xml.etree import ElementTree

import pytest
from axe_playwright_python.sync_playwright import Axe

from sodb.plans.check_scale import out_of_scale
from sodb.plans.model import Layout
from sodb.plans.shown import shown_in
from sodb.render.site import Site

MAIN = "anl/2024-07-15"
TABLE_SHEETS = {"Anl 05 02s1", "Anl 07 02", "Anl 07 06"}
SENTENCE_SHEETS = {"Anl 15 06", "Anl 15 09"}
LANGUAGES = pytest.mark.parametrize("folder", ["", "en"], ids=["da", "en"])


def pages_with_plans(root):
    pages = (
        page
        for page in sorted(root.glob("*/*/*.html"))
        if page.parts[-3] != "en" and page.stem != "print"
    )
    return [page for page in pages if '<figure class="plan"' in page.read_text("utf-8")]


def test_every_sheet_in_use_is_drawn_or_a_table(shipped):
    edition = shipped.library.edition("anl", "2024-07-15")
    sheets = {s.number for s in edition.sections if s.is_plan and s.state == "written"}
    drawn = {plan.section for plan in shipped.library.plans.values() if plan.document == "anl"}
    assert len(sheets) == 49
    assert sheets - drawn == TABLE_SHEETS


def test_every_table_of_indications_is_drawn(shipped):
    blocks = shipped.library.edition("bn1-131-1").blocks()
    described = {section.number for section, block in blocks if "indications" in block.values}
    plans = shipped.library.plans.values()
    assert described == {plan.section for plan in plans if plan.document == "bn1-131-1"}


@LANGUAGES
def test_no_label_touches_another_label_a_line_or_the_edge(site, open_page, collisions, folder):
    page, count, found = open_page("about:blank"), 0, []
    for path in pages_with_plans(site / folder):
        page.goto(path.as_uri())
        result = collisions(page)
        count += result["drawings"]
        found += [f"{path.relative_to(site)}: {fault}" for fault in result["faults"]]
    assert found == []
    files = len(list((site / folder).glob("*/*/plans/*.svg")))
    assert count >= files - len(SENTENCE_SHEETS) > 49


@LANGUAGES
def test_each_file_stands_alone_and_its_links_lead_to_rules(site, folder):
    texts = {}
    files = list((site / folder).glob("*/*/plans/*.svg"))
    assert files
    for path in files:
        svg = ElementTree.parse(path).getroot()
        assert all(svg.findtext(f"{{*}}{part}") for part in ("title", "desc")), path
        assert "var(" not in path.read_text("utf-8"), path
        for link in svg.findall(".//{*}a"):
            page, _, identifier = link.get("href").partition("#")
            target = (path.parent / page).resolve()
            assert target.parent == path.parent.parent.resolve()
            html = texts.get(target) or texts.setdefault(target, target.read_text("utf-8"))
            assert f'id="{identifier}"' in html, (path, identifier)


def test_the_tus_sheet_has_the_distances_of_section_7_6_4(site, open_page):
    figures = open_page(site / MAIN / "7.html").locator('[id="Anl-07-05"] figure')
    shown = [
        [" ".join(words.split()) for words in figure.locator("svg a").all_text_contents()]
        for figure in figures.all()
    ]
    assert list(map(sorted, shown)) == [
        ["1 m", "5 m", "mindst 6 m"],
        ["4,5 m", "4,5 m", "mindst 9 m"],
        ["1 m", "4,5 m", "mindst 5,5 m"],
    ]
    for caption in figures.locator("figcaption").all_text_contents():
        assert "Skitse lavet ud fra reglerne" in caption
        assert "ikke fra Banedanmark" in caption
        assert "Perronudkørselssignal (PU)" in caption


def test_the_gallery_lists_every_sheet(site, open_page):
    page = open_page(site / MAIN / "plans.html")
    assert page.locator(".plan-gallery").first.locator("li").count() == 49
    assert page.locator(".plan-gallery").last.locator("li", has_text="7.5.2").count() == 1
    tables = page.locator(".plan-gallery li", has=page.locator(".no-drawing"))
    assert set(tables.locator("strong").all_text_contents()) == TABLE_SHEETS | SENTENCE_SHEETS
    page.locator(".plan-gallery a", has_text="Anl 05 12").click()
    page.wait_for_url("**/5.html#Anl-05-12")


def test_a_citation_previews_the_drawing_and_a_dimension_its_rule(site, open_page):
    page = open_page(site / MAIN / "4.html")
    page.locator('[id="4.6-1"] a', has_text="Anl 07 05").hover()
    page.locator("#preview svg.drawing").first.wait_for()
    assert page.locator("#preview .plan-tools").count() == 0
    page.goto((site / MAIN / "7.html").as_uri())
    page.locator('[id="Anl-07-05"] svg a', has_text="mindst").first.hover()
    assert "7.6.4-2" in page.locator("#preview").inner_text()


def test_a_drawing_fits_a_phone_and_can_be_enlarged(site, open_page):
    page = open_page(site / MAIN / "5.html", width=360)
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    page.locator('[id="Anl-05-03"] [data-enlarge]').first.click()
    drawing = page.locator("dialog svg")
    width = drawing.bounding_box()["width"]
    assert width >= int(drawing.get_attribute("width"))
    page.get_by_label("Større").click()
    assert drawing.bounding_box()["width"] > width
    page.keyboard.press("Escape")
    drawing.wait_for(state="detached")


@pytest.mark.parametrize("scheme", ["light", "dark"])
@pytest.mark.parametrize("name", ["plans.html", "3.html", "15.html"])
def test_axe_finds_nothing_serious_in_the_plans(site, open_page, name, scheme):
    page = open_page(site / MAIN / name, width=360, color_scheme=scheme)
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    found = Axe().run(page, context=".plan, .plan-missing, .plan-gallery").response["violations"]
    assert [v["id"] for v in found if v["impact"] in ("serious", "critical")] == []


@LANGUAGES
def test_every_label_can_be_read_on_a_phone(site, open_page, folder):
    page = open_page(site / folder / MAIN / "7.html", width=360)
    smallest, unmarked = page.evaluate(
        """() => {
          const sizes = [...document.querySelectorAll("figure.plan text")].map(
            (text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a);
          const unmarked = [...document.querySelectorAll(".plan-view")].filter((view) =>
            view.scrollWidth > view.clientWidth && !view.previousElementSibling.offsetHeight);
          return [Math.min(...sizes), unmarked.length];
        }"""
    )
    assert (9 <= smallest < 14, unmarked) == (True, 0)
    page.set_viewport_size({"width": 1400, "height": 900})
    assert page.locator('[id="Anl-07-05"] .plan-sideways').first.bounding_box()["height"] == 0


def test_a_calculator_draws_the_readers_numbers(site, open_page):
    widget = open_page(site / MAIN / "7.html").locator('[data-calculator="release-restrictive"]')
    widget.scroll_into_view_if_needed()
    widget.locator('[name="distance"]').fill("1000")
    # 1000 m at 40 km/t takes 90 s.
    widget.locator('[data-variable="result"] .live', has_text="90").wait_for()
    asked = widget.locator(".asked")
    assert asked.get_attribute("data-variable") == "distance"
    assert "tungespids" in asked.text_content()
    assert "1000" in asked.locator(".live").text_content().replace(".", "")
    widget.locator('[name="distance"]').fill("")
    widget.locator('[data-variable="result"] .live', has_text="–").wait_for()


def test_a_chapter_shows_each_figure_once(site, open_page):
    page = open_page(site / MAIN / "7.html")
    files = page.locator("figure.plan a[download]").evaluate_all("all => all.map((a) => a.href)")
    assert len(files) == len(set(files))
    assert any(name.endswith("/7.1-1.svg") for name in files)


def test_the_calculators_that_measure_a_distance_have_a_figure(shipped):
    tied = {f.calculator for plan in shipped.library.plans.values() for f in plan.figures}
    releases = {f"release-{kind}" for kind in ("entry", "restrictive", "exit", "overlap")}
    others = "route-length sighting-distance overlap warning-distance track-length marker-positions"
    assert releases | set(others.split()) <= tied


def test_no_length_is_drawn_shorter_than_a_smaller_one(shipped):
    """With room for a calculator's numbers, which `sodb check` does not lay out."""
    site = Site(shipped)
    edition, found = site.library.edition("anl", "2024-07-15"), []
    for section in edition.sections:
        for shown in shown_in(site, edition, section.number):
            if isinstance(shown.figure.body, Layout):
                found += out_of_scale(shown.figure.body, shown.live.wording)
    assert found == []
