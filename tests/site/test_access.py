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
    f"en/{NOW}/14.html",
]
# Keeps axe quick on the long registers, whose rows are all alike.
THIN_OUT = "[...document.querySelectorAll('[data-row]')].slice(150).forEach(row => row.remove())"


@pytest.mark.parametrize(("scheme", "width"), [("light", 1366), ("dark", 360)])
@pytest.mark.parametrize("path", KINDS)
def test_no_serious_axe_finding(site, open_page, path, scheme, width):
    page = open_page(site / path, width=width, color_scheme=scheme)
    assert page.get_attribute("body", "data-md-color-scheme") == {"dark": "slate"}.get(
        scheme, "default"
    )
    page.evaluate(THIN_OUT)
    serious = [
        (found["id"], [node["html"][:150] for node in found["nodes"][:3]])
        for found in Axe().run(page).response["violations"]
        if found["impact"] in ("serious", "critical")
    ]
    assert serious == []


def test_no_page_scrolls_sideways_at_360_px(site, open_page):
    page = open_page("about:blank", width=360)
    paths = [path for path in site.rglob("*.html") if path.parent.name != "latest"]
    too_wide = []
    for path in paths:
        page.goto(path.as_uri())
        if page.evaluate("document.documentElement.scrollWidth") > 360:
            too_wide.append(path.relative_to(site).as_posix())
    assert len(paths) > 100
    assert too_wide == []
