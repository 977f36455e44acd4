"""An object's page in the browser: typing, the address, marked rows, and the field sheet."""

from playwright.sync_api import expect

PU = "pu-signal.html?entry_end=yes&tus=no&atc=no&hkt=no&passengers=yes&mutual_locking=no"
BLOCK_STORAGE = """for (const name of ["localStorage", "sessionStorage"])
  Object.defineProperty(window, name, { get() { throw new Error("blocked"); } });"""
MARKED = """() => [...document.querySelectorAll("td > .applies")].map((mark) =>
  `${mark.closest("[data-rule]").dataset.rule} ${mark.closest("tr").sectionRowIndex}`)"""
LOOK = """(verdict) => {
  const { borderTopStyle, borderLeftWidth, borderRadius } = getComputedStyle(verdict);
  const sign = getComputedStyle(verdict, "::before").content;
  return [verdict.textContent, sign, `${borderTopStyle} ${borderLeftWidth} ${borderRadius}`];
}"""


def verdict(page, question):
    return page.get_attribute(f'[data-question="{question}"]', "data-verdict")


def test_the_start_page_leads_to_a_verdict_on_a_phone_without_storage(site, open_page):
    page = open_page(site / "about.html", width=360)
    page.add_init_script(BLOCK_STORAGE)
    page.goto((site / "index.html").as_uri())
    page.locator(".object-start").get_by_role("link", name="I-signal", exact=True).click()
    page.wait_for_selector("[data-verdict]")
    page.fill("[name=approach_speed]", "75")
    page.fill("[name=visibility]", "300")
    assert verdict(page, "main_sighting") == "open"
    page.click('[data-go="announced"]')
    assert page.evaluate("document.activeElement.name") == "announced"
    page.check("[name=announced][value=yes]")
    assert verdict(page, "main_sighting") == "met"
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    assert page.url.endswith("i-signal.html?approach_speed=75&visibility=300&announced=yes")

    page.get_by_role("link", name="Se beregningen").click()
    expect(page.locator("#calc-sighting-distance [name=speed]")).to_have_value("75")
    page.go_back()
    page.wait_for_selector('[data-question="main_sighting"][data-verdict="met"]')
    assert page.is_checked("[name=announced][value=yes]")
    page.click("[data-clear]")
    assert page.is_checked("[name=announced][value='']")
    assert (verdict(page, "main_sighting"), page.url.partition("?")[2]) == ("missing", "")


def test_an_option_that_does_not_exist_is_unknown(object_page):
    page = object_page("vm-signal.html?high=%3Cb%3Emaybe&visibility=100")
    assert verdict(page, "vm_sighting") == "open"


def test_the_rows_that_apply_are_marked_only_when_they_are_certain(object_page):
    page = object_page(f"{PU}&route_speed=75&recognition=250&overlap=200")
    # 200 m of overlap with 250 m of recognition is the last row but one in each table.
    assert page.evaluate(MARKED) == ["5.3.3.1-3 5", "7.2-7 4"]
    page.check("[name=passengers][value='']")
    assert page.evaluate(MARKED) == []
    page.fill("[name=route_speed]", "40")
    assert page.evaluate(MARKED) == ["7.2-5 0"]


def test_a_stacked_table_shows_the_marked_row_too(object_page):
    page = object_page(f"{PU}&route_speed=75&recognition=250&overlap=200", width=360)
    page.locator('[data-rule="5.3.3.1-3"]').scroll_into_view_if_needed()
    card = page.locator('[data-rule="5.3.3.1-3"] .stacked > dl:has(.applies)')
    assert "250" in card.text_content()
    page.fill("[name=overlap]", "300")
    assert "150" in card.text_content()
    assert "250" not in card.text_content()


def test_verdicts_differ_in_words_sign_and_outline(object_page):
    page = object_page("si-signal.html?approach_speed=90&route_speed=40&overlap=50&atc=no")
    looks = []
    for name, typed, question in (
        ("visibility", "250", "main_sighting"),
        ("visibility", "200", "main_sighting"),
        ("visibility", "100", "main_sighting"),
        ("approach_speed", "200", "main_sighting"),
        ("overlap", "60", "signal_overlap"),
    ):
        page.fill(f"[name={name}]", typed)
        looks.append(page.locator(f'[data-question="{question}"] .verdict').evaluate(LOOK))
    assert [len(set(each)) for each in zip(*looks, strict=True)] == [5, 5, 5]


def test_the_field_sheet_has_the_edition_the_verdicts_and_their_rules(object_page):
    page = object_page(f"{PU}&route_speed=75&recognition=250&overlap=150")
    page.emulate_media(media="print")
    assert "2024-07-15" in page.inner_text(".sheet-head")
    assert page.locator(".verdict:visible").all_inner_texts() == ["Ikke opfyldt"] * 2
    assert page.locator('[data-fact="passengers"] label:visible').all_inner_texts() == ["ja"]
    printed = page.locator(".rule:visible")
    assert printed.evaluate_all("all => all.map((rule) => rule.dataset.rule)") == [
        "5.3.3.1-3",
        "7.2-7",
        "7.2-9",
    ]
    page.evaluate("document.querySelector('[data-print-all]').checked = true")
    assert printed.count() > 200
