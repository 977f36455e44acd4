"""The official wording in the built site, in a real browser."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from importer.word import Book, bitmap
from playwright.sync_api import expect
from support import EDITION, SKELETON, sodb, write

OURS = """\
# 1 Ramper
## 1.1 Hældning
::: rule 1.1-1 shall S
Vores regel om hældning.
:::
## 1.2 Bredde
::: rule 1.2-1 shall
Vores regel om bredde.
:::
# 2 Lanterner
::: rule 2-1 shall
Vores regel om lys.
:::
"""
OFFICIAL = r"""
# 1 Ramper
## 1.1 Hældning
Pullerten står som i afsnit 1.2, ikke som i afsnit 9.9.^{S P}

::: background
Gammel forklaring.
:::

$$\frac{3,6}{x} + \text{<img src=x onerror=alert(1)>} \href{javascript:x}{y}$$

{{ navn }} <b>fed</b> [ud](javascript:x)

| A | B | < |
|---|---|---|
| x | 1 | 2 |
| ^ | 3 | 4 |

2. to
5. fem
## 1.2 Bredde {marks=T}
::: rule
Bred nok til en bus.
:::
## 1.3 Varme
Kun i den officielle tekst.
"""
PAGE = "demo/2030-01-01/1.html"


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    files = {
        **SKELETON,
        f"{EDITION}/01.md": OURS,
        "regulation/glossary.yml": "pullert: {term: pullert, english: bollard, text: En pæl.}",
        "official/demo/2030-01-01/1.md": OFFICIAL,
    }
    root = write(tmp_path_factory.mktemp("official"), files)
    result = sodb("build", cwd=root)
    assert result.returncode == 0, result.stderr
    return root / "site"


def by_id(page, name):
    return page.locator(f'[id="{name}"]')


def test_official_wording_comes_first_and_ours_is_one_click_away(built, open_page):
    page = open_page(built / PAGE)
    official, ours = by_id(page, "1.1-o1"), by_id(page, "1.1-1")
    expect(official.locator(".margin")).to_have_text("S P BN1")
    expect(by_id(page, "1.2-o1").locator(".margin")).to_have_text("T BN2")
    expect(ours).to_be_hidden()
    by_id(page, "1.1").locator('.wordings [data-choose="ours"]').click()
    expect(ours).to_be_visible()
    expect(official).to_be_hidden()
    expect(by_id(page, "1.2-1")).to_be_hidden()
    expect(by_id(page, "1.3-o1")).to_be_visible()

    page.locator('[data-whole-page] [data-choose="both"]').click()
    page.reload()
    left, right = official.bounding_box(), ours.bounding_box()
    assert left["x"] + left["width"] <= right["x"]
    expect(by_id(page, "1.2-1")).to_be_visible()
    violations = Axe().run(page, context=".wordings, .page-tools").response["violations"]
    assert [(v["id"], node["html"]) for v in violations for node in v["nodes"]] == []


def test_a_link_to_a_rule_reveals_it(built, open_page):
    page = open_page((built / PAGE).as_uri() + "#1.2-1", width=390)
    expect(by_id(page, "1.2-1")).to_be_in_viewport()
    page.evaluate("location.hash = '1.1-1'")
    expect(by_id(page, "1.1-1")).to_be_in_viewport()


def test_links_previews_terms_and_the_background_switch(built, open_page):
    page = open_page(built / "en" / PAGE)
    paragraph = page.locator('[lang="da"] > [id="1.1-o1"]')
    expect(paragraph.locator("a")).to_have_text(["Pullerten", "afsnit 1.2"])
    paragraph.locator("a.ref").hover()
    expect(page.locator("#preview").get_by_text("Bred nok til en bus.")).to_be_visible()
    page.keyboard.press("Escape")
    expect(by_id(page, "1.1-o2")).to_be_visible()
    page.locator("[data-show-background]").uncheck()
    expect(by_id(page, "1.1-o2")).to_be_hidden()


def test_formulas_tables_and_lists_are_structure_and_text_stays_text(built, open_page):
    official = open_page(built / PAGE).locator(".official").first
    expect(official.locator("math mfrac mn")).to_have_text("3,6")
    expect(official).to_contain_text("{{ navn }} <b>fed</b>")
    expect(official.locator('img, b, [href^="javascript"]')).to_have_count(0)
    expect(official.locator('th[colspan="2"], td[rowspan="2"]')).to_have_text(["B", "x"])
    expect(official.locator('li[value="5"]')).to_have_text("fem")


def test_a_section_that_the_import_lacks_shows_ours_and_says_so(built, open_page):
    page = open_page(built / "demo/2030-01-01/2.html")
    expect(by_id(page, "2-1")).to_be_visible()
    expect(page.locator(".state")).to_contain_text("mangler i den importerede tekst")


def test_without_an_import_a_page_has_none_of_this(content):
    root = content(OURS)
    assert sodb("build", "--lang", "da", cwd=root).returncode == 0
    assert "data-choose" not in (root / "site" / PAGE).read_text("utf-8")
    assert "sodb import" in (root / "site/index.html").read_text("utf-8")


def test_a_folder_without_content_shows_its_import_in_the_shipped_site(tmp_path, open_page):
    """Calculators and plans stay in the official view, and its figure stands ahead of ours."""
    book = Book().heading("7", "Hovedtogveje").heading("7.1", "Togvejslængder")
    book.add("Færgen venter.").heading("Anl 07 05", "Spidsdækning af TUS-togveje")
    book.add("Færgen sejler.").picture(bitmap("red"))
    named = ("--document", "anl", "--edition", "2024-07-15")
    result = sodb("import", book.save(tmp_path / "copy.docx"), *named, cwd=tmp_path)
    assert result.returncode == 0, result.stderr
    assert result.stdout.startswith("whole file: doubt: 364 of the 367 known sections are missing")
    result = sodb("build", "--edition", "2024-07-15", "--lang", "da", cwd=tmp_path)
    assert result.returncode == 0, result.stderr
    page = open_page(tmp_path / "site/anl/2024-07-15/7.html")
    expect(by_id(page, "7.1-o1")).to_have_text("Færgen venter.")
    expect(by_id(page, "7.1").locator("form").first).to_be_visible()
    figures = by_id(page, "Anl-07-05").locator("figure.official-figure, figure.plan")
    expect(figures.first).to_have_class("official-figure")
    expect(figures.nth(1).locator("svg, img").first).to_be_visible()
    expect(by_id(page, "Anl-07-05").locator(".official-figure img")).to_have_count(1)
