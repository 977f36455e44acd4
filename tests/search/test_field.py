"""The search field and its results, as a reader uses them."""

import shutil

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

FIELD = "[data-search] input"
RESULTS = "[data-search-results]"
BLOCK_STORAGE = """for (const name of ["localStorage", "sessionStorage"])
  Object.defineProperty(window, name, { get() { throw new Error("blocked"); } });"""


def test_nothing_loads_before_the_field_is_used(ferries, open_page):
    page = open_page(ferries / "index.html")
    expect(page.locator("script[src*='search/']")).to_have_count(0)
    page.click("[data-search-open]")
    expect(page.locator(FIELD)).to_be_focused()
    expect(page.locator("script[src*='search/']")).to_have_count(2)


def test_the_script_of_every_page_does_not_hold_the_engine(ferries):
    assert "SearchRanking" in (ferries / "search/engine.js").read_text("utf-8")
    assert "SearchRanking" not in (ferries / "assets/sodb.js").read_text("utf-8")


@pytest.mark.parametrize("start", ["index.html", "demo/2030-01-01/1.html#1.6"])
def test_back_returns_to_the_results_also_without_storage(ferries, open_page, start):
    page = open_page("about:blank")
    page.add_init_script(BLOCK_STORAGE)
    page.goto(f"{ferries.as_uri()}/{start}")
    page.fill(FIELD, "landgangsbro")
    page.click("[data-section='1.1']")
    page.wait_for_url("**/1.html#1.1-1")
    expect(page.locator(RESULTS)).to_be_hidden()
    page.go_back()
    expect(page.locator(RESULTS)).to_be_visible()
    expect(page.locator(FIELD)).to_have_value("landgangsbro")
    expect(page.locator(f"{RESULTS} [aria-selected]")).to_have_attribute("data-section", "1.1")

    page.keyboard.press("Escape")
    assert page.evaluate("history.state.search") is None


def test_slash_arrows_escape_and_enter(ferries, open_page):
    page = open_page(ferries / "index.html")
    page.keyboard.type("/landgangsbro")
    expect(page.locator(FIELD)).to_have_value("landgangsbro")
    expect(page.locator(RESULTS)).to_be_visible()
    page.keyboard.press("Escape")
    expect(page.locator(RESULTS)).to_be_hidden()
    for key in ("ArrowDown", "ArrowDown", "Enter"):
        page.keyboard.press(key)
    page.wait_for_url("**/1.html#1.1-1")


def test_enter_before_the_index_has_loaded_still_goes_to_the_number(ferries, open_page):
    page = open_page(ferries / "index.html")
    page.eval_on_selector(FIELD, "f => { f.value = '1.2-2'; f.focus(); f.form.requestSubmit(); }")
    page.wait_for_url("**/1.html#1.2-2")


def test_the_address_starts_a_search_and_a_hit_leads_to_its_rule(ferries, open_page):
    page = open_page((ferries / "demo/2030-01-01/1.html").as_uri() + "?q=gelaender")
    expect(page.locator(f"{RESULTS} mark")).to_have_text(["gelænder"])
    page.click("[data-section='1.2']")
    page.wait_for_url("**/1.html#1.2-2")
    expect(page.locator(RESULTS)).to_be_hidden()


def test_markup_in_the_text_stays_text(ferries, open_page, search):
    page = open_page(ferries / "index.html")
    search(page, "skiltet")
    expect(page.locator(RESULTS)).to_contain_text("<img src=x>")


def test_a_missing_index_is_reported(ferries, open_page, tmp_path):
    copy = shutil.copytree(
        ferries, tmp_path / "site", ignore=shutil.ignore_patterns("search", "en")
    )
    page = open_page(copy / "index.html")
    page.fill(FIELD, "port")
    expect(page.locator("[data-search-status]")).to_contain_text("kunne ikke hentes")


@pytest.mark.parametrize(("width", "scheme"), [(1366, "light"), (360, "dark")])
def test_results_fit_and_are_accessible(ferries, open_page, search, width, scheme):
    page = open_page(ferries / "index.html", width=width, color_scheme=scheme)
    page.set_viewport_size({"width": width, "height": 200})  # So that the list scrolls.
    assert page.locator(FIELD).bounding_box()["width"] >= 70
    assert search(page, "færge")
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    found = Axe().run(page, "[data-search]").response["violations"]
    assert [each["id"] for each in found if each["impact"] in ("serious", "critical")] == []
