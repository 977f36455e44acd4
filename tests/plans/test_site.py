"""The shipped plans, in the built site and a real browser."""

from xml.etree import ElementTree

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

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
        page.add_style_tag(content="figure.plan[hidden] { display: block !important }")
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


def calculator(site, open_page, name, query="", **options):
    """The calculator with the inputs in a query such as `a=1&b=2`."""
    inputs = "&".join(f"{name}.{pair}" for pair in query.split("&"))
    page = open_page(f"{(site / MAIN / 'calculators.html').as_uri()}?{inputs}", **options)
    return page.locator(f'[data-calculator="{name}"]')


def test_a_calculator_draws_the_readers_numbers(site, open_page):
    widget = calculator(site, open_page, "release-restrictive")
    figure = widget.locator("figure.plan:visible")
    for unusable in ("", "abc", "-5"):
        widget.locator('[name="distance"]').fill("1000")
        # 1000 m at 40 km/t takes 90 s.
        expect(figure.locator('[data-variable="result"] .live')).to_have_text("90 s")
        expect(figure.locator(".asked")).to_contain_text("tungespids")
        expect(figure.locator(".asked .live")).to_have_text("1000 m")
        widget.locator('[name="distance"]').fill(unusable)
        expect(figure.locator(".live").filter(has_not_text="–")).to_have_count(0)


@pytest.mark.parametrize(
    ("name", "query", "drawn"),
    [
        # 5.13.2: the markers stand at 400, 800 and 1200 m, as far as there is room.
        ("marker-positions", "spacing=600", [400, 600]),
        ("marker-positions", "spacing=1199", [400, 800, 1199]),
        ("marker-positions", "spacing=1500&shift=20", [420, 820, 1220, 1500]),
        # 5.3.2: 287 m at 140 km/t.
        ("sighting-distance", "speed=140&visibility=260", [260, 287]),
        ("sighting-distance", "speed=140&visibility=300", [287, 300]),
        # 5.3.9.1: 3.6 s at 120 km/t within 250 m. 5.3.9.2: 150 m.
        ("crossing-visibility", "speed=120", [120, 250]),
        ("crossing-visibility", "signal=fault", [150]),
        # 7.7.2.2: to the toe, or to 150 m after the first main signal.
        ("release-restrictive", "distance=900", [900]),
        ("release-restrictive", "distance=900&signal=400", [400, 550, 900]),
        # Anl 01 01: T + 90 m, and two overlaps of 100 m at 60 km/t.
        (
            "track-length",
            "train=750&speed=60&overlap_inside=yes&protects_neighbour=yes",
            [30, 30, 200, 750, 1040],
        ),
    ],
)
def test_the_drawing_is_of_the_readers_case(site, open_page, name, query, drawn):
    widget = calculator(site, open_page, name, query)
    expect(widget.locator(".calc-answer")).to_be_visible()
    expect(widget.locator(".plan-other-case:visible")).to_have_count(0)
    groups = widget.locator("figure.plan:visible [data-variable]:has(.measure)")
    found = groups.evaluate_all(
        """(all) => all.map((group) => [
          group.querySelector(".measure").getBBox().width,
          group.querySelector(".live").textContent,
        ])"""
    )
    shortest_first = [int(text[:-2]) for _, text in sorted(found) if text.endswith("m")]
    # An addition has no length of its own to be drawn by.
    assert (sorted(shortest_first) if name == "track-length" else shortest_first) == drawn


@pytest.mark.parametrize(
    ("name", "query"),
    [
        ("marker-positions", "spacing=399"),
        ("overlap", "speed=40&endpoint=tus"),
        ("f-signal-position", "speed=120&spacing=1000"),
    ],
)
def test_a_drawing_of_another_case_says_so(site, open_page, name, query):
    widget = calculator(site, open_page, name, query)
    expect(widget.locator(".plan-other-case")).to_be_visible()
    widget.get_by_role("textbox").first.fill("")
    expect(widget.locator(".plan-other-case")).to_be_hidden()


def test_the_printed_note_has_the_drawing_of_the_readers_case(site, open_page):
    widget = calculator(site, open_page, "marker-positions", "spacing=600")
    widget.page.evaluate("window.print = () => {}")
    widget.locator('[data-note="print"]').click()
    widget.page.emulate_media(media="print")
    expect(widget.page.locator("figure.plan:visible .live")).to_have_text(["400 m", "600 m"])


def test_a_phone_scrolls_to_the_distance_that_a_field_asks_for(site, open_page):
    widget = calculator(site, open_page, "release-entry", "speed=120&sighting=250", width=360)
    widget.locator('[name="sighting"]').click()
    number = widget.locator(".asked .live").bounding_box()
    view = widget.locator(".plan-view").bounding_box()
    assert view["x"] < number["x"] < view["x"] + view["width"] - number["width"]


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
