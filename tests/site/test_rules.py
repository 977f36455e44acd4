"""What a rule carries with it wherever it is shown, and the lists of rules."""

import openpyxl
import pytest
from playwright.sync_api import expect

import sodb

PHONE = {"width": 360, "has_touch": True, "is_mobile": True}
OFFICIAL = """
    # 3 Mål
    | Vejhastighedsgrænse | Gennemkørselsbredde | Synlighedsafstand |
    |---|---|---|
    | 50 km/t | 4 m | 1024 m |

    | | Hastighed | < | < | < | < | < | < | < | < | < |
    |---|---|---|---|---|---|---|---|---|---|---|
    | ^ | 110 | 120 | 130 | 140 | 150 | 160 | 170 | 180 | 190 | 200 |
    | Synlighedsafstand | 1100 | 1200 | 1300 | 1400 | 1500 | 1600 | 1700 | 1800 | 1900 | 2000 |
"""


def rule(page, identifier):
    return page.locator(f'article .rule:has(a.id:text-is("{identifier}"))')


def listed(page):
    return page.locator("[data-row]:not([hidden]) a.id").all_text_contents()


@pytest.mark.parametrize("path", ["2.html", "rules.html"])
def test_a_rule_says_the_same_in_its_chapter_and_the_register(lamp_page, path):
    page = lamp_page(path)
    main, exception, old = (rule(page, f"2.1-{number}") for number in (1, 2, 3))
    expect(main.locator(".relations")).to_have_text("Undtagelser: 2.1-2 (kræver tilladelse).")
    expect(exception.locator(".relations")).to_contain_text("Undtagelse fra 2.1-1.")
    expect(main.locator(".margin")).to_have_text("2.1-1 T S fra overskrift, derfor N1")
    expect(exception.locator(".margin")).to_have_text("2.1-2 S N1 kræver tilladelse")
    expect(old).to_contain_text("Gælder ikke længere. Dette er ikke et krav.")
    expect(old).not_to_contain_class("bn1")
    expect(old.locator("a.level")).to_have_count(0)
    expect(rule(page, "2.2-3").locator(".margin")).to_have_text("2.2-3 beskrivelse")
    assert main.locator(".note-links a").all_text_contents() == [
        "Note 2.1-n1",
        "Note 2.1-n2 (mindre væsentlig)",
    ]


@pytest.mark.parametrize(
    ("link", "said", "not_said"),
    [
        ('[id="2.1-1"] a.level', "Tilsynet godkender", "Kontoret"),
        ('[id="2.2-2"] a.level', "Chefen dispenserer", "Tilsynet"),
        ('[id="2.2-1"] a.level', "uden mærke", "Tilsynet"),
        ('[id="2.1-2"] a.exception', "Kontoret giver lov", "Chefen"),
    ],
)
def test_a_tap_says_who_must_be_asked(lamp_page, link, said, not_said):
    page = lamp_page("2.html", **PHONE)
    page.locator(link).tap()
    expect(page.locator("#preview")).to_contain_text(said)
    expect(page.locator("#preview")).not_to_contain_text(not_said)


def test_another_document_gets_no_word_on_dispensation(site):
    assert "permission.html" not in (site / "bilag-1949/1949/Bilag-VI.html").read_text("utf-8")
    for edition in ("2022-06-08", "2024-07-15"):
        page = (site / "anl" / edition / "permission.html").read_text("utf-8")
        assert f"anl/{edition}/1.html#1.1-15" in page


def test_a_note_is_one_line_until_a_link_from_another_chapter_leads_to_it(lamp_page):
    page = lamp_page("2.html", **PHONE)
    assert page.locator('[id="2.1-n1"]').bounding_box()["height"] < 32
    page = lamp_page("1.html")
    rule(page, "1-3").get_by_role("link", name="Note 2.1-n1").click()
    expect(page.locator('[id="2.1-n1"]').get_by_text("rævestreg")).to_be_visible()
    expect(page.locator('[id="2.1-n1"]')).to_contain_text("Noten angår 2.1-1, 2.2-1, 1-3")


def test_the_browsers_own_search_opens_a_note(lamp_page):
    """A text fragment goes through the same search as the find bar, which no test can reach."""
    page = lamp_page("2.html#:~:text=rævestreg")
    expect(page.locator('[id="2.1-n1"] details')).to_have_attribute("open", "")


def test_minor_notes_are_hidden_with_the_background(lamp_page):
    page = lamp_page("2.html")
    page.get_by_label("Vis baggrund").uncheck()
    expect(page.locator('[id="2.1-n2"]')).to_be_hidden()
    expect(page.locator('[id="2.1-n1"]')).to_be_visible()


def test_the_object_filter_tells_own_carried_and_general_rules_apart(lamp_page):
    page = lamp_page("rules.html?object=baglygte&status=in-force")
    assert listed(page) == ["2.1-1", "2.1-2", "2.2-1", "2.2-2"]
    assert page.locator("[data-row]:not([hidden]) .why").all_text_contents() == [
        "Generel regel (Lygte), som også gælder for Baglygte",
        "Egen regel for Baglygte",
        "Gælder for Baglygte, fordi regel 2.2-2 henviser hertil. Emne: Bom",
        "Egen regel for Baglygte",
    ]
    page.locator("select[name=status]").select_option("superseded")
    assert listed(page) == ["2.1-3"]
    page.locator("select[name=status]").select_option("")
    page.locator("select[name=reach]").select_option("own")
    assert listed(page) == ["2.1-2", "2.2-2"]


def test_a_filter_on_level_says_what_it_leaves_out(lamp_page):
    page = lamp_page("rules.html")
    warning = page.locator("[data-unmarked]")
    expect(warning).to_be_hidden()
    page.locator("select[name=level]").select_option("N2")
    expect(warning).to_be_visible()
    expect(warning).to_contain_text("5 regler har intet mærke")
    expect(warning).to_contain_text("3 af 3 i kapitel 1 Forvaltning; 2 af 6 i kapitel 2")
    warning.get_by_role("button").click()
    expect(warning).to_be_hidden()
    assert listed(page) == ["1-1", "1-2", "1-3", "2.2-1", "2.2-2", "2.2-3"]


def test_a_selection_is_saved_as_text_with_its_notes_status_and_filter(lamp_page, tmp_path):
    page = lamp_page("rules.html?object=baglygte&mark=T")
    expect(rule(page, "2.1-1").locator(".fold").first).to_contain_text("Vi måler fra glasset")
    page.locator("select[name=mark]").select_option("")
    page.locator("select[name=level]").select_option("N1")
    saved = [_saved(page, tmp_path / "first.xlsx")]
    page.locator("select[name=level]").select_option("N2")
    saved.append(_saved(page, tmp_path / "second.xlsx"))
    (rows, about), ([formula], _) = saved
    assert [row["Id"] for row in rows] == ["2.1-1", "2.1-2", "2.1-3"]
    assert "Vi måler fra glasset" in rows[0]["Redaktionelle noter"]
    assert rows[0]["Hvorfor reglen er med"].startswith("Generel regel (Lygte)")
    assert rows[2]["Reglens status"] == "gælder ikke længere"
    assert "Gælder for: Baglygte; Normniveau: N1" in about
    assert "5 regler har intet mærke" in about
    assert (formula["Afsnit"], formula["Tekst"]) == ("2.2", "=1+1 & <b> gælder også her.")


def _saved(page, path):
    with page.expect_download() as download:
        page.get_by_role("button", name="Hent udvalget").click()
    download.value.save_as(path)
    matrix, about = openpyxl.load_workbook(path).worksheets
    assert {cell.data_type for row in matrix for cell in row if cell.value} == {"s"}
    heading, *rows = matrix.values
    return [dict(zip(heading, row, strict=True)) for row in rows], str(list(about.values))


def test_the_limits_include_a_figure_that_a_rule_repeats(lamp_page):
    page = lamp_page("limits.html?kind=length")
    assert listed(page) == ["2.1-1", "2.1-2", "2.2-1"]
    expect(rule(page, "2.1-2")).to_contain_text("må nøjes med 30 m i tåge")


def test_the_limits_keep_every_row_of_the_sighting_table(visit):
    table = rule(visit("anl/2024-07-15/limits.html"), "5.3.2-1").locator("tbody tr")
    rows = [row.locator("td").all_text_contents() for row in table.all()]
    sighting = {speed.split()[-1]: distance.split()[0] for speed, distance in rows}
    assert [sighting[speed] for speed in ("70", "120", "140")] == ["250", "250", "287"]


def test_a_table_is_stacked_on_a_phone_and_a_very_wide_one_says_so(lamp_page):
    page = lamp_page("2.html#2.2", **PHONE)
    second = rule(page, "2.2-1").locator(".stacked dl").nth(1)
    expect(second.locator("dd")).to_have_text(["50", "6", "90"])
    expect(second.locator("dt").last).to_have_text("Afstande: Synlighedsafstand (mindst, m)")
    wide = rule(page, "2.2-3").locator(".scroll")
    wide.scroll_into_view_if_needed()
    expect(wide).to_contain_text("9 kolonner")
    wide.evaluate("frame => frame.scrollTo(9999, 0)")
    for part in ("td >> nth=0", "td >> nth=-1", ".more-columns"):
        expect(wide.locator(part)).to_be_in_viewport(ratio=0.9)
    page.set_viewport_size({"width": 1366, "height": 800})
    expect(rule(page, "2.2-1").locator("[data-fit]")).to_have_count(0)


def test_an_imported_table_is_squeezed_or_says_that_it_is_wide(content, open_page):
    root = content("# 3 Mål\n", {"official/demo/2030-01-01/3.md": OFFICIAL})
    sodb.build(root / "site", root=root)
    page = open_page(root / "site/demo/2030-01-01/3.html", **PHONE)
    narrow, wide = page.locator(".official .scroll").all()
    expect(narrow).to_have_attribute("data-fit", "squeezed")
    expect(narrow.get_by_text("1024 m")).to_be_in_viewport(ratio=0.99)
    expect(wide).to_contain_text("11 kolonner")
    wide.evaluate("frame => frame.scrollTo(9999, 0)")
    for words in ("Synlighedsafstand", "2000"):
        expect(wide.get_by_text(words)).to_be_in_viewport(ratio=0.9)


def test_the_route_length_is_only_advice_for_an_f_signal(site, open_page):
    page = open_page(f"{site.as_uri()}/anl/2024-07-15/limits.html?object=f-signal&reach=carried")
    row = page.locator("[data-row]:not([hidden])", has=page.locator('.id:text-is("7.1-2")'))
    expect(row.locator(".why")).to_have_text("Kun en anbefaling for F-signal, se regel 7.1-8")


def test_a_markers_limit_in_a_signals_selection_names_the_marker(site, open_page):
    page = open_page(f"{site.as_uri()}/anl/2024-07-15/limits.html?object=f-signal")
    lines = page.locator("[data-row]:not([hidden]) .why")
    expect(lines.filter(has_text="Emne: Standsningsmærke").first).to_be_attached()
    row = page.locator("[data-row]", has=page.locator('.id:text-is("5.3.1-1")'))
    expect(row.locator(".why")).to_have_text("Egen regel for F-signal")
