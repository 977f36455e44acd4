"""The calculators in the browser, over file://."""

import re

import pytest
from playwright.sync_api import expect
from probes import add_probes, serious_findings
from support import sodb

EDITION = "anl/2024-07-15"
ROUTE = "#calc-route-length"
FILL_ALL = """() => {
  for (const field of document.querySelectorAll('.calc input[aria-required]')) {
    field.value = field.name === "speed" ? "35" : "300";
    field.dispatchEvent(new Event("input", { bubbles: true }));
  }
  document.querySelectorAll('.calc [aria-expanded="false"]').forEach((button) => button.click());
}"""


@pytest.fixture
def visit(site, open_page):
    def go(name, rest="", language="", **options):
        return open_page((site / language / EDITION / name).as_uri() + rest, **options)

    return go


def test_it_answers_as_one_types_and_links_the_deciding_rule(visit):
    widget = visit("7.html").locator(f'[id="7.1"] {ROUTE}')
    expect(widget.locator(".calc-answer")).to_be_hidden()
    for text in ("72,5", "72.5"):
        widget.get_by_role("textbox").fill("")
        widget.get_by_role("textbox").press_sequentially(text)
        expect(widget.locator("[data-result]")).to_have_text("423 m")
    expect(widget.locator(".calc-result a:visible")).to_have_attribute("href", "#7.1-2")
    expect(widget.locator(".calc-remarks li:visible")).to_contain_text(["7.1-n2"])


def test_steps_have_their_numbers_and_the_plot_its_points(visit):
    widget = visit("7.html", "?route-length.speed=90").locator(ROUTE)
    widget.locator('[data-toggle="method"]').click()
    braking = widget.locator('[data-step="braking"]')
    expect(braking.locator(".calc-working mfrac")).to_contain_text("(25 m/s)")
    expect(braking).to_contain_text("≈ 520,83 m")
    expect(widget.locator("svg circle.printed")).to_have_count(7)
    current, printed = widget.locator("circle.current"), widget.locator("circle.printed").nth(4)
    for axis in ("cx", "cy"):
        assert current.get_attribute(axis) == printed.get_attribute(axis)


def test_bad_input_gets_a_message_and_leaves_no_result(visit):
    widget = visit("7.html", "?route-length.speed=80").locator(ROUTE)
    widget.locator('[data-toggle="method"]').click()
    field = widget.get_by_role("textbox")
    for text, words in [
        ("", "Skriv en værdi"),
        ("-5", "over 0"),
        ("abc", "Skriv et tal"),
        ("501", "højst 500"),
        ("80 m", "Enheden"),
    ]:
        field.fill("80")
        expect(widget.locator("[data-result]")).to_have_text("478 m")
        field.fill(text)
        expect(field).to_have_attribute("aria-invalid", "true")
        expect(widget.locator('[data-input="speed"] .calc-fault')).to_contain_text(words)
        assert not any(word in widget.inner_text() for word in ("478", "NaN", "undefined"))
        expect(widget.locator(".calc-plot svg, [data-note]:visible")).to_have_count(0)


def test_a_field_not_yet_reached_is_an_error_only_after_enter(visit):
    widget = visit("7.html").locator("#calc-release-entry")
    distance = widget.locator('[name="distance"]')
    widget.locator('[name="speed"]').press_sequentially("90")
    expect(widget.locator('[data-input="distance"] .calc-fault')).to_have_text("Skriv en værdi.")
    expect(distance).to_have_attribute("aria-invalid", "false")
    widget.locator('[name="speed"]').press("Enter")
    expect(distance).to_have_attribute("aria-invalid", "true")
    expect(distance).to_be_focused()


def test_warnings_come_before_other_remarks(visit):
    page = visit(
        "calculators.html", "?sighting-distance.speed=130&sighting-distance.visibility=260"
    )
    expect(page.locator("#calc-sighting-distance .calc-remarks li:visible").first).to_contain_text(
        "kræver tilladelse"
    )


@pytest.mark.parametrize(("vi_signal", "points"), [("no", 2), ("yes", 0)])
def test_the_plot_leaves_out_points_of_a_table_that_does_not_apply(visit, vi_signal, points):
    query = f"?low-speed-visibility.speed=30&low-speed-visibility.vi_signal={vi_signal}"
    widget = visit("calculators.html", query).locator("#calc-low-speed-visibility")
    widget.locator('[data-toggle="method"]').click()
    expect(widget.locator("circle.current")).to_have_count(1)
    expect(widget.locator("circle.printed")).to_have_count(points)


def test_outside_the_text_there_is_a_reason_and_no_figure(visit):
    widget = visit("calculators.html", "?warning-distance.speed=160").locator(
        "#calc-warning-distance"
    )
    expect(widget.locator("[data-result]")).to_have_text("intet tal")
    expect(widget.locator(".calc-remarks li:visible")).to_contain_text(["niveaufri"])


def test_inputs_live_in_the_address_in_either_language(visit):
    page = visit("7.html")
    page.locator(ROUTE).get_by_role("textbox").fill("72,5")
    overlap = page.locator("#calc-overlap")
    overlap.locator('[name="speed"]').fill("40")
    overlap.locator('[data-toggle="more"]').click()
    overlap.locator('[name="hkt"]').check()
    query = "?route-length.speed=72.5&overlap.speed=40&overlap.hkt=yes"
    page.wait_for_function("(query) => location.search === query", arg=query)
    english = visit("7.html", query, "en")
    expect(english.locator(ROUTE).get_by_role("textbox")).to_have_value("72.5")
    expect(english.locator('#calc-overlap [name="hkt"]')).to_be_checked()
    expect(english.locator("#calc-overlap [data-result]")).to_have_text("80 m")


def test_the_language_switch_keeps_the_inputs_and_changes_the_number_format(visit):
    page = visit("7.html")
    widget = page.locator(ROUTE)
    widget.locator('[data-toggle="more"]').click()
    widget.locator('[name="atc"]').check()
    widget.get_by_role("textbox").press_sequentially("72,5")
    expect(widget.locator('[data-beside="braking"]')).to_contain_text("337,98 m")
    page.locator('a[data-keep-place][hreflang="en"]').click()
    expect(widget.get_by_label("Speed at the start of the route (km/h)")).to_have_value("72.5")
    expect(widget.locator('[name="atc"]')).to_be_checked()
    expect(widget.locator('[data-beside="braking"]')).to_contain_text("337.98 m")
    expect(widget.locator(".calc-remarks li:visible")).to_contain_text(["72.5 km/h is not printed"])
    page.locator('a[data-keep-place][hreflang="da"]').click()
    expect(widget.get_by_role("textbox")).to_have_value("72,5")


def test_no_english_calculator_shows_a_danish_number_or_unit(visit, offered):
    page = visit("calculators.html", language="en")
    page.locator(f"{ROUTE} input").first.focus()
    page.evaluate(FILL_ALL)
    expect(page.locator(".calc-plot svg")).to_have_count(len(offered))
    assert re.findall(r"km/t|\d,\d{1,2}(?!\d)", page.inner_text("article")) == []


def test_what_is_typed_before_the_program_arrives_is_used(visit):
    page = visit("5.html")
    assert page.locator('script[src*="calculator-data.js"]').count() == 0
    page.locator("#calc-warning-distance").get_by_role("textbox").evaluate(
        """(field) => {
          field.value = "80";
          field.dispatchEvent(new Event("input", { bubbles: true }));
          field.focus();
        }"""
    )
    page.wait_for_selector("#calc-warning-distance [data-result]")
    expect(page.locator("#calc-warning-distance [data-result]")).to_have_text("520 m")
    assert page.url.endswith("?warning-distance.speed=80")


def test_a_bad_address_is_shown_as_text_at_the_field(visit):
    widget = visit("7.html", "?route-length.speed=<b>1&route-length.atc=maybe").locator(ROUTE)
    expect(widget.get_by_role("textbox")).to_have_value("<b>1")
    expect(widget.locator('[aria-invalid="true"]:visible')).to_have_count(2)
    expect(widget.locator(".calc-answer")).to_be_hidden()


def test_the_halt_marker_is_preselected_at_its_own_rule(visit):
    widget = visit("10.html", "?marker-sighting.speed=100").locator(".calc")
    expect(widget.locator(".calc-result a:visible")).to_have_attribute("href", "#10.3.3-4")


def test_the_note_can_be_copied_and_printed(visit):
    page = visit("7.html", "?route-length.speed=70&overlap.speed=40")
    page.evaluate("sodb.copy = (text) => (window.copied = text); window.print = () => {}; 0")
    page.locator(f'{ROUTE} [data-note="copy"]').click()
    page.locator(f'{ROUTE} [data-note="print"]').click()
    page.emulate_media(media="print")
    for note in (page.evaluate("copied"), page.inner_text("body").replace("\xa0", " ")):
        for words in ("372 m", "70 km/t", "(2 · 0,6 m/s²) ≈ 315,07 m", "7.1-2, 7.1-1", "7.1-n1"):
            assert words in note
        assert "2024-07-15" in note
        assert "7.html?route-length.speed=70#calc-route-length" in note
        assert "40 km/t" not in note  # What was typed in the other calculator.


def test_it_works_by_keyboard(visit):
    page = visit("7.html")
    page.locator(ROUTE).get_by_role("textbox").focus()
    page.keyboard.type("100")
    page.keyboard.press("Enter")
    expect(page.locator(f"{ROUTE} [data-result]")).to_have_text("727 m")
    more = page.locator(f'{ROUTE} [data-toggle="more"]')
    for _ in range(10):
        if not more.evaluate("(button) => button === document.activeElement"):
            page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    page.keyboard.press("Space")
    expect(page.locator(f"{ROUTE} .calc-result a:visible")).to_have_attribute("href", "#7.1-6")


@pytest.mark.parametrize("name", ["7.html", "calculators.html"])
def test_without_javascript_the_formula_and_table_show(visit, name):
    page = visit(name, java_script_enabled=False)
    expect(page.locator(f"{ROUTE} .calc-steps mfrac")).to_be_visible()
    expect(page.locator(f"{ROUTE} form")).to_be_hidden()
    expect(page.get_by_role("cell", name="1024", exact=True).first).to_be_visible()


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_every_calculator_is_accessible_and_fits_a_phone(visit, offered, scheme):
    page = visit("calculators.html", width=360, color_scheme=scheme)
    page.locator(f"{ROUTE} input").first.focus()
    page.evaluate(FILL_ALL)
    expect(page.locator(".calc-answer:visible")).to_have_count(len(offered))
    expect(page.locator(".calc-plot svg")).to_have_count(len(offered))
    assert "NaN" not in page.inner_html("article")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    add_probes(page)
    # The dark scheme changes nothing but colours.
    assert serious_findings(page, colours_only=scheme == "dark") == []


def test_the_comparison_shows_each_discrepancy_with_its_note(visit):
    page = visit("calculators.html", width=360)
    page.locator('article a[href$="recomputed.html"]').click()
    row = page.locator("tr", has_text="131 m")
    expect(row.locator("td")).to_have_text(
        ["60 km/t", "131 m", "140 m", "140 m", "−9 m", "Afviger note 5.3.2-n2"]
    )
    expect(page.locator("tr", has_text="900 m")).to_contain_text("Stemmer")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_a_calculators_words_stay_text(ramp, tmp_path, open_page):
    words = "</script><img src=x> & {x}"
    root = ramp(("title: Rampe\n", f"title: '{words}'\n"), ("symbol: V", "symbol: <i>_</i>"))
    assert sodb("build", "--lang", "da", "--out", tmp_path / "out", cwd=root).returncode == 0
    page = open_page((tmp_path / "out/demo/2030-01-01/1.html").as_uri() + "?ramp.speed=18")
    expect(page.locator(".calc-result")).to_contain_text(f"{words}: 35 m")
    expect(page.locator(".calc img, .calc i")).to_have_count(0)
