"""Keeping and finding one's place: anchors, the phone's menu, and addresses that lead nowhere."""

from functools import partial
from http.server import SimpleHTTPRequestHandler

import pytest
from playwright.sync_api import expect
from support import Server

FIVE = "anl/2024-07-15/5.html"
PHONE = {"width": 360, "has_touch": True, "is_mobile": True}
LANDED = """() => {
  const gap = document.querySelector(":target").getBoundingClientRect().top
    - document.querySelector("header").offsetHeight;
  return gap >= 0 && gap < 30;
}"""
SETTLE = "async () => { for (let n = 0; n < 12; n += 1) await new Promise(requestAnimationFrame); }"
NO_STORAGE = """
for (const name of ["localStorage", "sessionStorage", "indexedDB", "caches"]) {
  Object.defineProperty(window, name, { get() { throw new DOMException("no", "SecurityError"); } });
}"""


@pytest.mark.parametrize("options", [PHONE, {}], ids=["phone", "desk"])
def test_anchors_land_under_the_header_of_a_long_chapter(visit, options):
    page = visit(f"{FIVE}#5.9.3-1", **options)
    # As in a browser that does not make up for content that grows above the window.
    page.add_style_tag(content="* { overflow-anchor: none }")
    for anchor in ("5.9.3-1", "5.3.3.1-3", "Anl-05-03", "5.4.2-18", "5.2"):
        page.evaluate("anchor => { location.hash = anchor; }", anchor)
        page.evaluate(SETTLE)
        assert page.evaluate(LANDED), anchor


def test_the_browser_finds_text_that_is_not_laid_out_yet(visit):
    page = visit(FIVE, **PHONE)
    assert page.evaluate("find('5.13.1-9')")
    page = visit(f"{FIVE}#:~:text=5.13.1%2D8", **PHONE)
    page.wait_for_function("scrollY > 5000")


def test_a_phone_has_the_sections_in_the_menu_and_the_current_one_in_the_header(visit):
    page = visit(f"{FIVE}#5.4.2", **PHONE)
    current = page.locator("header [data-current-section]")
    expect(current).to_contain_text("5.4.2 ")
    current.tap()
    expect(page.locator('.sections [aria-current][href="#5.4.2"]')).to_be_in_viewport()
    page.locator('.sections [href="#5.5"]').tap()
    expect(current).to_contain_text("5.5 ")
    expect(page.locator(".sections")).to_be_hidden()


def test_an_unknown_anchor_is_named_and_leads_to_the_nearest_section(lamp_page):
    page = lamp_page("2.html#2.2-99")
    alert = page.get_by_role("alert")
    expect(alert).to_contain_text('"2.2-99" findes ikke')
    alert.get_by_role("link", name="Gå til 2.2").click()
    expect(alert).to_have_count(0)
    page.evaluate("location.hash = '%E0<b>'")
    expect(alert).to_contain_text("findes ikke")


def test_no_script_fails_when_storage_is_blocked(site, open_page):
    page = open_page("about:blank")
    page.add_init_script(NO_STORAGE)
    for path in ("index.html", "anl/2024-07-15/limits.html?level=BN1", "anl/2024-07-15/14.html"):
        page.goto(f"{site.as_uri()}/{path}")
    page.get_by_label("Vis baggrund").uncheck()
    expect(page.locator(".block.background:visible")).to_have_count(0)
    page.locator("[data-scheme]").click()
    expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "slate")
    page.locator("[data-search] input").fill("sporstopper")
    expect(page.locator("[data-search-results] a").first).to_be_visible()


def test_the_chosen_colours_last(lamp_page):
    page = lamp_page("1.html", color_scheme="dark")
    page.locator("[data-scheme]").click()
    page.reload()
    expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "default")


def test_the_404_page_finds_the_root_from_any_depth(site, open_page, tmp_path):
    class Host(SimpleHTTPRequestHandler):
        error_message_format = (site / "404.html").read_text("utf-8").replace("%", "%%")

    (tmp_path / "rules").symlink_to(site)
    with Server(partial(Host, directory=tmp_path)) as server:
        root = f"http://127.0.0.1:{server.server_port}/rules/"
        for path in ("gone.html", "anl/2031-01-01/a/b/", "en/anl/gone.html"):
            page = open_page(root + path)
            expect(page.locator("h1")).to_have_text("Siden findes ikke")
            for name, folder in (("Forside", ""), ("Start", "en/")):
                link = page.get_by_role("link", name=name)
                expect(link).to_have_attribute("href", f"{root}{folder}index.html")
