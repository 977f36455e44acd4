"""Each kind of page passes axe-core, and every page fits a narrow phone."""

import pytest
from axe_playwright_python.sync_playwright import Axe

NOW = "anl/2024-07-15"
KINDS = [
    *(f"{name}.html" for name in ("index", "about", "glossary", "outside", "timeline")),
    *(f"{NOW}/{name}.html" for name in ("index", "7", "rules", "limits", "notes", "changes")),
    *(f"{NOW}/{name}.html" for name in ("calculators", "plans", "downloads", "print")),
    *("anl/history.html", "anl/2022-06-08/5.html", "sorf-1970/1970-09-15/text.html"),
    *(f"{NOW}/recomputed.html", "bilag-1949/1949/Bilag-VI.html", "bn1-131-1/2005-01-25/text.html"),
    *(
        f"{NOW}/permission.html",
        f"{NOW}/rules.html?level=BN1&object=su-signal",
        f"en/{NOW}/14.html",
        f"{NOW}/objects.html",
        f"{NOW}/objects/f-signal.html?visibility=300&line_speed=120",
        f"{NOW}/objects/ds-signal.html?approach_speed=80&visibility=210&danger_distance=9",
    ),
]
# Sections far from the window are not laid out, which would hide their faults from both tests.
LAY_OUT_ALL = """async () => {
  const style = "article .section, article .register-group { content-visibility: visible !important }";
  document.head.append(Object.assign(document.createElement("style"), { textContent: style }));
  if (!document.querySelector(".scroll")) return;
  for (let frame = 0; frame < 3; frame += 1) await new Promise(requestAnimationFrame);
}"""
# Of the many parts that have the same markup but for their words, axe needs only one.
THIN_OUT = """() => {
  const seen = new Set();
  const parts = "article .block, article .entry, article .outline li, tbody tr:not(:has([rowspan]))";
  const kind = (node) => `${node.tagName} ${node.getAttribute("class")} ${node.getAttributeNames()}`;
  for (const part of document.querySelectorAll(parts)) {
    const kinds = [part.parentElement, part, ...part.querySelectorAll("*")].map(kind);
    const shape = [...new Set(kinds)].sort().join();
    if (seen.has(shape) && !part.matches("table:has([rowspan]) tr, tr:first-child")) part.remove();
    seen.add(shape);
  }
  document.querySelectorAll(".register-group:not(:has(.block))").forEach((group) => group.remove());
  document.querySelectorAll(".fold").forEach((fold, number) => (fold.open = number % 2));
}"""
SERIOUS = """async () => {
  const { violations } = await axe.run({ resultTypes: ["violations"], selectors: false });
  return violations
    .filter(({ impact }) => ["serious", "critical"].includes(impact))
    .map(({ id, nodes }) => [id, nodes.slice(0, 3).map(({ html }) => html.slice(0, 150))]);
}"""
# What is off screen with nothing to say so: the page's own edge, or a table's columns.
HIDDEN_SIDEWAYS = """() => document.documentElement.scrollWidth > 360
  || [...document.querySelectorAll("article .scroll:has(> table):not([data-fit=wide])")]
    .some((frame) => frame.scrollWidth > frame.clientWidth + 1)"""


@pytest.mark.parametrize("path", KINDS)
def test_no_serious_axe_finding(visit, path):
    page = visit(path)
    page.evaluate(THIN_OUT)
    page.evaluate(Axe().axe_script)
    page.add_style_tag(content="* { transition: none !important }")
    for scheme, width in (("default", 1366), ("slate", 360)):
        if scheme == "slate":
            page.set_viewport_size({"width": width, "height": 800})
            page.evaluate("document.querySelector('[data-scheme]').click()")
        assert page.get_attribute("body", "data-md-color-scheme") == scheme
        page.evaluate(LAY_OUT_ALL)
        assert page.evaluate(SERIOUS) == [], scheme


def test_a_dark_device_gets_dark_pages(visit):
    page = visit("about.html", color_scheme="dark")
    assert page.get_attribute("body", "data-md-color-scheme") == "slate"


def test_no_page_scrolls_sideways_at_360_px(site, open_page):
    page = open_page("about:blank", width=360)
    paths = [path for path in site.rglob("*.html") if "latest" not in path.parts]
    too_wide = []
    for path in paths:
        page.goto(path.as_uri())
        page.evaluate(LAY_OUT_ALL)
        if page.evaluate(HIDDEN_SIDEWAYS):
            too_wide.append(path.relative_to(site).as_posix())
    assert len(paths) > 100
    assert too_wide == []
