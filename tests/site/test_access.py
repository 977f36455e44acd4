"""Each kind of page passes axe-core, and every page fits a narrow phone."""

import re
import shutil
from functools import partial
from http.server import SimpleHTTPRequestHandler

import pytest
from probes import PROBES, add_probes, serious_findings
from support import Server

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
TWO_LINKS = """(text) => {
  text.style.color = "#222";
  text.innerHTML = `En lang sætning med henvisning <a href="#a">en</a> og <a href="#b">to</a>.`;
  const [plain, bare] = text.children;
  plain.style = "color: #225; text-decoration: underline";
  bare.style = "color: #225; text-decoration: none";
}"""


@pytest.mark.parametrize("path", KINDS)
def test_no_serious_axe_finding(visit, path):
    page = visit(path)
    add_probes(page)
    page.evaluate("probes.thinOut()")
    for scheme, width in (("default", 1366), ("slate", 360)):
        if scheme == "slate":
            page.set_viewport_size({"width": width, "height": 800})
            page.evaluate("document.querySelector('[data-scheme]').click()")
        assert page.get_attribute("body", "data-md-color-scheme") == scheme
        assert serious_findings(page) == [], scheme


def test_the_thinned_check_still_finds_faults(lamp_page):
    page = lamp_page("rules.html")
    page.add_style_tag(content=".md-typeset .superseded .status { color: #ccc !important }")
    page.locator("[data-row] a.id").last.evaluate("link => link.after(new Image(20, 20))")
    add_probes(page)
    page.evaluate("probes.thinOut()")
    found = serious_findings(page)
    assert sorted(name for name, _ in found) == ["color-contrast", "image-alt"]


def test_a_link_that_looks_like_its_text_is_still_found(lamp_page):
    page = lamp_page("2.html")
    add_probes(page)
    page.locator('[id="2.2-2"] p').first.evaluate(TWO_LINKS)
    found = serious_findings(page)
    assert [(name, len(nodes)) for name, nodes in found] == [("link-in-text-block", 1)]


def test_a_dark_device_gets_dark_pages(visit):
    page = visit("about.html", color_scheme="dark")
    assert page.get_attribute("body", "data-md-color-scheme") == "slate"


def needs_scripts(path):
    """A page with a form does, and one without an article is not built like the others."""
    article = path.read_text("utf-8").partition("<article")[2]
    return not article or bool(re.search(r'<form|class="(?:[^"]* )?calc[ "]', article))


def measuring_page(open_page, url):
    page = open_page("about:blank", width=360)
    page.add_init_script(f"{PROBES.read_text('utf-8')};probes.neverPaint()")
    page.goto(url)
    return page


@pytest.mark.longest
def test_no_page_scrolls_sideways_at_360_px(site, hosted, open_page):
    paths = sorted(path for path in site.rglob("*.html") if "latest" not in path.parts)
    pages = [(hosted + path.relative_to(site).as_posix(), needs_scripts(path)) for path in paths]
    page = measuring_page(open_page, f"{hosted}about.html")
    too_wide = partial(page.evaluate, "pages => probes.tooWide(pages)")
    assert len(paths) > 100
    assert too_wide(pages) == []
    # Both ways of showing a page can fail.
    page.set_viewport_size({"width": 60, "height": 800})
    urls = [page.url, f"{hosted}timeline.html"]
    assert too_wide(list(zip(urls, (False, True), strict=True))) == urls


@pytest.mark.parametrize("in_frame", [False, True])
def test_one_wide_rule_among_known_ones_is_found(lamps, tmp_path, open_page, in_frame):
    copy = shutil.copytree(lamps.parents[1], tmp_path / "site") / "demo/2030-01-01"
    html = (copy / "2.html").read_text("utf-8")
    (copy / "wide.html").write_text(
        html.replace("i tåge.", f"<nobr>{'tåge ' * 40}</nobr>"), "utf-8"
    )
    with Server(partial(SimpleHTTPRequestHandler, directory=tmp_path / "site")) as server:
        folder = f"http://127.0.0.1:{server.server_port}/demo/2030-01-01"
        page = measuring_page(open_page, f"{folder}/1.html")
        pages = [(f"{folder}/{name}.html", in_frame) for name in ("2", "wide")]
        assert page.evaluate("pages => probes.tooWide(pages)", pages) == [f"{folder}/wide.html"]
