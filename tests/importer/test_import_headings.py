"""Headings come from the text, and the document and edition from its own facts."""

import pytest
from importer.specimen import NUMBERS, PARTS, as_text
from support import write

from sodb.core.diagnostics import UsageError

TEXT = as_text()
HEADINGS = [text for kind, text in PARTS if kind == "heading"]


def test_a_plan_sheets_own_points_are_not_chapters(run):
    sections = run(TEXT).sections
    assert list(sections) == NUMBERS
    points = [p.plain for p in sections["Anl 01 01"].paragraphs if p.form == "subheading"]
    assert points == ["1 Værktøj", "2 Eksempler", "2.1 Små lejer"]


def test_nor_are_they_when_the_copy_ends_with_the_sheet(run):
    assert list(run(TEXT[: TEXT.index("2 Ramper")]).sections) == NUMBERS[:4]


@pytest.mark.parametrize("page", ["\t{}", ".....\t{}", " . . . . {}", " {}", ""])
def test_a_table_of_contents_changes_nothing(run, page):
    listed = [text for text in HEADINGS if text not in HEADINGS[4:7]]
    contents = "\n".join(text + page.format(n) for n, text in enumerate(listed, 3))
    assert run(f"Indhold\n{contents}\n\n{TEXT}").imported.files == run(TEXT).imported.files


@pytest.mark.parametrize("gap", ["\t", " "])
def test_table_rows_are_not_chapters(run, gap):
    rows = "\n".join(f"{n}{gap}{name}" for n, name in enumerate(["Nord", "Syd", "Øst", "Vest"], 3))
    assert list(run(f"{TEXT}\nKaj{gap}Navn\n{rows}\n").sections) == NUMBERS


def test_headings_that_our_outline_lacks_are_found(run):
    text = TEXT.replace("3 Lanterner", "2.4 Varme\n\nRampen holdes isfri.\n\n3 Lanterner")
    result = run(text + "\n3.1 Farver\n\nRød.\n\nAnl 03 01 Skitse\n\n4 Billetter\n\nIngen.\n")
    assert list(result.sections) == [*NUMBERS[:-1], "2.4", "3", "3.1", "Anl 03 01", "4"]
    assert sum("is in the text, but not in regulation/" in m for _, m in result.doubts) == 4


def test_a_missing_heading_is_not_invented(run):
    result = run(TEXT.replace("2.2 Ledig\n", ""))
    assert "2.2" not in result.sections
    assert any("section 2.2 is in regulation/" in message for _, message in result.doubts)


def test_a_renamed_section_keeps_the_texts_title(run):
    assert run(TEXT.replace("2.2 Ledig", "2.2 Bomme")).sections["2.2"].title == "Bomme"


@pytest.mark.parametrize(
    "damaged",
    [
        "2 Ramper**2.1 Hældning^{S T}**",
        "2 Ramper2.1 Hældning^{S T}",
        "**2 Ramper****2.1 Hældning^{5 T}**",
        "2\n\nRamper\n\n## 2.1\n\n### HældningST",
        "2. **Ramper**\n\n2.1\tHældning ^{S†}",
    ],
)
def test_split_and_run_together_headings(run, damaged):
    copy = TEXT.replace("2 Ramper\n\n2.1 Hældning^{S T}", damaged)
    assert run(copy).imported.files == run(TEXT).imported.files


def test_points_in_appendices_and_landmarks(root, run):
    files = {
        "old/document.yml": "title: Gamle tillæg",
        "old/1950/edition.yml": "status: void",
        "old/1950/1.md": "# Bilag I Årer\n## I.1 Længde\n# Bilag II Sejl\n## II.1 Syning\n",
        "memo/document.yml": "title: Notat om tåge",
        "memo/import.yml": "landmarks:\n  1: {words: Tågehorn, lines: 1}\n"
        "  1.1: {words: Til sidst, lines: 0}",
        "memo/1960/edition.yml": "status: void",
        "memo/1960/1.md": "# 1 Horn\n## 1.1 Klokke\n",
    }
    write(root / "regulation", files)
    text = "Bilag I\n\nÅrer\n\n1. Længde.\n\n- 1.1 To favne.\n\nBilag II\n\nSejl\n\n1. Sy dem godt."
    old = run(text)
    assert old.imported.document == "old"
    assert [(s.number, s.title, s.plain) for s in old.sections.values()][1:] == [
        ("I.1", "Længde.", "1.1 To favne."),
        ("Bilag II", "Sejl", ""),
        ("II.1", "", "Sy dem godt."),
    ]
    memo = run("Tagehorn\n\nDer tudes.\n\nTil sidst ringes der.\n")
    assert [s.plain for s in memo.sections.values()] == ["Der tudes.", "Til sidst ringes der."]


@pytest.mark.parametrize(
    ("dating", "edition", "held"),
    [
        ("Udgaven er vedtaget 01.01.2030 og afløser udgaven af 5. maj 2020.", "2030-01-01", True),
        ("Den afløser udgaven af 2.2.2010.", "2020-05-05", True),
        (
            "Udgaven er vedtaget 3. marts 2035. Den afløser udgaven af 1.1.2030.",
            "2035-03-03",
            False,
        ),
    ],
)
def test_the_edition_follows_from_the_dates(root, run, dating, edition, held):
    older = {"edition.yml": "status: replaced\nreplaces: 2010-02-02", "1.md": "# 1 Indledning\n"}
    write(root / "regulation/demo/2020-05-05", older)
    imported = run(TEXT.replace("Udgaven er vedtaget den 1. januar 2030.", dating)).imported
    assert (imported.edition, imported.held) == (edition, held)


def test_an_undated_successor_needs_its_date(run):
    text = TEXT.replace("Udgaven er vedtaget", "Den afløser udgaven fra")
    with pytest.raises(UsageError, match="--edition"):
        run(text)
    assert run(text, edition="2031-01-01").imported.edition == "2031-01-01"


def test_a_named_edition_that_the_text_contradicts_is_doubted(run):
    assert "looks like edition 2030-01-01" in run(TEXT, edition="2031-01-01").doubts[0][1]


def test_pdftotexts_contents_and_stray_numbers(run):
    """It sets numbers on lines of their own, and may read them well before their titles."""
    entries = [("1", "Indledning"), ("1.1", "Gyldighed"), ("2", "Ramper"), ("2.1", "Hældning")]
    contents = "".join(
        f"{number}\n\n{title}........{n + 2}\n\n" for n, (number, title) in enumerate(entries)
    )
    first = "1\n\nIndledning\n\n1.1\n\nGyldighed\n\nReglerne gælder på øen.\n"
    second = "2\n\nRamper\n\nDer kræves\n\n•\n\n2.1\n\nen lås.\n\nHældning\n\nRampen hælder.\n"
    result = run("\f".join([contents, first, second]))
    assert [(number, s.title) for number, s in result.sections.items()] == entries
    assert [result.sections[n].plain for n in ("2", "2.1")] == [
        "Der kræves\nen lås.",
        "Rampen hælder.",
    ]
    assert "import the PDF itself" in result.doubts[0][1]
    assert "5 of the 9 known sections are missing" in result.doubts[0][1]
    assert any("2.1 stood apart from its title" in message for _, message in result.doubts)
