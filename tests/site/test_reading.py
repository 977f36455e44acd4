"""The readers' tasks, in Chromium."""

import pytest
from playwright.sync_api import expect

NOW = "anl/2024-07-15"
PHONE = {"width": 360, "has_touch": True, "is_mobile": True}
# A toast is gone in two seconds, which a busy machine could miss.
KEEP_TOAST = """() => new MutationObserver(() => {
  window.toast ??= document.querySelector(".toast")?.textContent;
}).observe(document.body, { childList: true })"""


def test_the_start_page_names_the_edition_and_leads_on(visit):
    page = visit("index.html")
    expect(page.locator("article")).to_contain_text("15. juli 2024")
    for name in ("calculators", "plans", "7"):
        expect(page.locator(f'article a[href="{NOW}/{name}.html"]')).to_be_visible()


def test_background_can_be_hidden_on_every_page(visit, site):
    page = visit(f"{NOW}/7.html")
    expect(page.locator(".block.background").first).to_be_visible()
    page.get_by_label("Vis baggrund").uncheck()
    page.goto((site / NOW / "6.html").as_uri())
    expect(page.locator(".block.background:visible")).to_have_count(0)
    expect(page.locator(".rule").first).to_be_visible()


@pytest.mark.parametrize("action", ["hover", "focus", "tap"])
def test_a_reference_to_another_chapter_previews(visit, action):
    page = visit(f"{NOW}/5.html", **(PHONE if action == "tap" else {}))
    getattr(page.locator('.rule a.ref[href$="7.html#7.2"]').first, action)()
    page.wait_for_selector("#preview")  # An `expect` that must wait is very slow on a long page.
    expect(page.locator("#preview")).to_contain_text("7.2 Sikkerhedsafstand")
    assert page.url.endswith("/5.html")
    page.locator("#preview .onward").click()
    page.wait_for_url("**/7.html#7.2")


def test_a_term_previews_its_explanation(visit):
    page = visit(f"{NOW}/2.html")
    page.locator("a.term", has_text="SMUTO").first.hover()
    expect(page.locator("#preview")).to_contain_text("utidig omstilling", ignore_case=True)
    page.keyboard.press("Escape")
    expect(page.locator("#preview")).to_have_count(0)


def test_a_section_lists_what_refers_to_it(visit):
    referrers = visit(f"{NOW}/7.html").locator('[id="7.7.6"] > .referrers a')
    assert any(text.startswith("7.6.6") for text in referrers.all_text_contents())


def test_a_rule_can_be_cited_under_a_sub_path_with_no_outside_request(hosted, open_page):
    page = open_page("about:blank", permissions=["clipboard-read", "clipboard-write"])
    responses = []
    page.on("request", lambda request: responses.append(request.url))
    page.on("response", lambda response: response.ok or responses.append("failed"))
    page.goto(f"{hosted}{NOW}/7.html")
    page.locator('[id="7.2-5"] a.id').click()
    page.evaluate(KEEP_TOAST)
    page.get_by_role("button", name="Kopiér kildehenvisning").click()
    assert page.wait_for_function("window.toast").json_value() == "Kopieret"
    citation, whose = page.evaluate("navigator.clipboard.readText()").split("\n")
    assert citation == (
        "SODB Anlægsbestemmelser, udgave 2024-07-15, afsnit 7.2, regel 7.2-5. "
        f"{hosted}{NOW}/7.html#7.2-5"
    )
    assert "numre og ordlyd er sodb-projektets egne, ikke Banedanmarks" in whose
    assert "Kun Banedanmarks udgivelse er bindende" in whose
    assert "https://www.banedanmark.dk/" in whose
    assert [url for url in responses if not url.startswith((hosted, "data:"))] == []


def test_the_register_filter_lives_in_the_address(visit, shipped):
    page = visit(f"{NOW}/rules.html")
    page.locator("select[name=level]").select_option("BN1")
    page.locator("select[name=object]").select_option("pu-signal")
    assert page.url.endswith("?level=BN1&object=pu-signal")
    assert {"5.5-1", "7.2-12"} <= set(
        page.locator("[data-reach]:not([data-reach='']) a.id").all_text_contents()
    )
    page.locator("select[name=reach]").select_option("own")
    page.reload()
    rules = [rule for _, rule in shipped.library.edition().rules()]
    expected = [rule.id for rule in rules if "S" in rule.marks and "pu-signal" in rule.objects]
    assert expected
    assert page.locator("[data-row]:visible a.id").all_text_contents() == expected


def test_the_limit_index_has_the_overlaps(visit):
    page = visit(f"{NOW}/limits.html?chapter=7&kind=length")
    table = page.locator('[data-row]:visible:has(a.id:text-is("7.2-5")) table')
    expect(table.locator("th").last).to_contain_text("(mindst, m)")
    expect(table.locator("tr").last.locator("td")).to_have_text(["over 60", "150"])


def test_the_language_switch_keeps_the_place_both_ways(visit):
    page = visit(f"{NOW}/7.html#7.4.1")
    page.locator(".language-switch").click()
    page.wait_for_url(f"**/*site/en/{NOW}/7.html#7.4.1")
    expect(page.locator("html")).to_have_attribute("lang", "en")
    expect(page.locator(".wording")).to_contain_text("unofficial and model-made")
    page.locator(".language-switch").click()
    page.wait_for_url(f"**/*site/{NOW}/7.html#7.4.1")


@pytest.mark.parametrize(("place", "held"), [("2.html#2.5", True), ("7.html#7.2", False)])
def test_the_edition_switch_keeps_the_section(visit, place, held):
    page = visit(f"{NOW}/{place}")
    page.locator(".edition-switch summary").click()
    page.locator(".edition-switch a", has_text="2022-06-08").click()
    page.wait_for_url(f"**/anl/2022-06-08/{place}")
    expect(page.locator(".banner")).to_contain_text("Erstattet")
    expect(page.locator("header .status", has_text="Erstattet")).to_be_in_viewport()
    assert (page.locator(".section:target .rule").count() > 0) is held


def test_the_latest_address_keeps_the_anchor(visit):
    page = visit("anl/latest/7.html#7.2")
    page.wait_for_url(f"**/{NOW}/7.html#7.2")
    expect(page.locator(":target h2")).to_contain_text("Sikkerhedsafstand")


@pytest.mark.parametrize(
    ("day", "answer"),
    [
        ("2013-10-09", "før den ældste"),
        ("2022-06-07", "2013-10-10"),
        ("2024-07-14", "2022-06-08"),
        ("2024-07-15", "2024-07-15"),
    ],
)
def test_the_timeline_answers_for_a_date(visit, day, answer):
    page = visit("timeline.html")
    page.locator("input[type=date]").fill(day)
    expect(page.locator("[data-timeline] output p").first).to_contain_text(answer)


def test_the_whole_document_prints_without_controls(visit):
    page = visit(f"{NOW}/print.html")
    page.evaluate("() => { window.print = () => document.body.append('udskrevet'); }")
    page.get_by_role("button", name="Saml og udskriv").click()
    expect(page.locator("body")).to_contain_text("udskrevet")
    page.emulate_media(media="print")
    assert page.locator("[data-whole-document] .section").count() == 367
    assert page.locator("header:visible, nav:visible, button:visible").count() == 0


def test_the_menu_opens_on_a_phone(visit):
    page = visit("index.html", **PHONE)
    page.get_by_role("button", name="Menu").tap()
    page.locator(".menu a", has_text="Sporstoppere").tap()
    expect(page.locator("h1")).to_have_text("14 Sporstoppere")
