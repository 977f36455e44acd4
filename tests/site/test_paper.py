"""What real PDFs from Chromium hold."""

import pypdfium2
from playwright.sync_api import expect


def printed(page, **options):
    """Each sheet's text on one line. PDFium marks a hyphen at a line's end as U+FFFE."""
    sheets = pypdfium2.PdfDocument(page.pdf(**options))
    return [
        " ".join(sheet.get_textpage().get_text_range().replace("\ufffe", "-").split())
        for sheet in sheets
    ]


def test_every_sheet_names_its_edition_and_chapter_and_notes_are_open(lamp_page):
    page = lamp_page("2.html")
    sheets = printed(page, width="210mm", height="110mm")
    assert len(sheets) > 2
    for sheet in sheets:
        assert "Prøveregler, udgave 2030-01-01" in sheet
        assert '2 Lygter og "bomme" \\ </style>' in sheet
    assert "rævestreg" in " ".join(sheets)
    expect(page.locator(".fold[open]")).to_have_count(0)


def test_the_whole_document_has_each_chapter_over_its_own_sheets(lamp_page):
    page = lamp_page("print.html")
    page.evaluate("() => { window.print = () => {}; }")
    page.get_by_role("button", name="Saml og udskriv").click()
    expect(page.locator("[data-whole-document] h1")).to_have_count(2)
    sheets = printed(page, width="210mm", height="110mm")
    (last,) = (sheet for sheet in sheets if "standse trafikken" in sheet)
    assert "2 Lygter og" in last
    assert "1 Forvaltning" not in last


def test_a_selection_names_its_filter(lamp_page):
    page = lamp_page("rules.html?level=N1&object=lygte")
    expect(page.locator(".fold")).to_have_count(2)
    text = " ".join(printed(page))
    for part in ("Gælder for: Lygte; Normniveau: N1", "Regelregister, udvalg", "rævestreg"):
        assert part in text
    assert "5 regler har intet mærke" in text


def test_a_heading_stays_whole_and_with_its_text(visit):
    page = visit("anl/2024-07-15/2.html")
    page.add_style_tag(content="@page { @top-right { content: none } }")
    headings = page.locator(".section > :is(h2, h3):first-child").all_text_contents()
    sheets = ["".join(sheet.split()) for sheet in printed(page, width="120mm", height="130mm")]
    for heading in ("".join(words.split()) for words in headings):
        (sheet, *_) = (sheet for sheet in sheets if heading in sheet)
        assert sheet.partition(heading)[2].partition("SODBAnlægsbestemmelser,udgave")[0], heading
