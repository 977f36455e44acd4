"""Each kind of page passes axe-core, and every page fits a narrow phone."""

from functools import partial
from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe

NOW = "anl/2024-07-15"
KINDS = [
    *(f"{name}.html" for name in ("index", "about", "glossary", "outside", "timeline")),
    *(f"{NOW}/{name}.html" for name in ("index", "7", "rules", "limits", "notes", "changes")),
    *(f"{NOW}/{name}.html" for name in ("calculators", "plans", "downloads", "print")),
    *("anl/history.html", "anl/2022-06-08/5.html", "sorf-1970/1970-09-15/text.html"),
    *(f"{NOW}/recomputed.html", "bilag-1949/1949/Bilag-VI.html", "bn1-131-1/2005-01-25/text.html"),
    f"{NOW}/permission.html",
    f"{NOW}/rules.html?level=BN1&object=su-signal",
    f"en/{NOW}/14.html",
    f"{NOW}/objects.html",
    f"{NOW}/objects/f-signal.html?visibility=300&line_speed=120",
    f"{NOW}/objects/ds-signal.html?approach_speed=80&visibility=210&danger_distance=9",
]
PROBES = Path(__file__).with_name("probes.js")
TWO_LINKS = """(text) => {
  text.style.color = "#222";
  text.innerHTML = `En lang sætning med henvisning <a href="#a">en</a> og <a href="#b">to</a>.`;
  const [plain, bare] = text.children;
  plain.style = "color: #225; text-decoration: underline";
  bare.style = "color: #225; text-decoration: none";
}"""


@pytest.fixture(scope="module")
def axe_script():
    return Axe().axe_script


@pytest.mark.parametrize("path", KINDS)
def test_no_serious_axe_finding(visit, axe_script, path):
    page = visit(path)
    page.evaluate(f"{axe_script};{PROBES.read_text('utf-8')};probes.thinOut()")
    for scheme, width in (("default", 1366), ("slate", 360)):
        if scheme == "slate":
            page.set_viewport_size({"width": width, "height": 800})
            page.evaluate("document.querySelector('[data-scheme]').click()")
        assert page.get_attribute("body", "data-md-color-scheme") == scheme
        assert page.evaluate("probes.layOutAll().then(() => probes.serious())") == [], scheme


def test_the_thinned_check_still_finds_faults(lamp_page, axe_script):
    page = lamp_page("rules.html")
    page.add_style_tag(content=".md-typeset .superseded .status { color: #ccc !important }")
    page.locator("[data-row] a.id").last.evaluate("link => link.after(new Image(20, 20))")
    page.evaluate(f"{axe_script};{PROBES.read_text('utf-8')};probes.thinOut()")
    found = page.evaluate("probes.layOutAll().then(() => probes.serious())")
    assert [name for name, _ in found] == ["image-alt", "color-contrast"]


def test_a_link_that_looks_like_its_text_is_still_found(lamp_page, axe_script):
    page = lamp_page("2.html")
    page.evaluate(f"{axe_script};{PROBES.read_text('utf-8')};0")
    page.locator('[id="2.2-2"] p').first.evaluate(TWO_LINKS)
    found = page.evaluate("probes.layOutAll().then(() => probes.serious())")
    assert [(name, len(nodes)) for name, nodes in found] == [("link-in-text-block", 1)]


def test_a_dark_device_gets_dark_pages(visit):
    page = visit("about.html", color_scheme="dark")
    assert page.get_attribute("body", "data-md-color-scheme") == "slate"


@pytest.mark.longest
def test_no_page_scrolls_sideways_at_360_px(site, hosted, open_page):
    paths = [path.relative_to(site) for path in site.rglob("*.html") if "latest" not in path.parts]
    page = open_page("about:blank", width=360)
    page.add_init_script(f"{PROBES.read_text('utf-8')};probes.neverPaint()")
    page.goto(f"{hosted}about.html")
    too_wide = partial(page.evaluate, "urls => probes.tooWide(urls)")
    assert len(paths) > 100
    assert too_wide([hosted + path.as_posix() for path in paths]) == []
    # Both ways of showing a page can fail.
    page.set_viewport_size({"width": 60, "height": 800})
    assert too_wide(urls := [page.url, f"{hosted}timeline.html"]) == urls
