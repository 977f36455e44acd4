"""Small files that Word and LibreOffice made, each with one thing that is easy to get wrong."""

from pathlib import Path

import pytest
from importer.specimen import cells, size_of, texts

CASES = Path(__file__).parent / "cases"
OUTLINE = """\
# 5 Signaler
## Anl 05 02s1 Normale signalhøjder
## Anl 05 03 Signalopstilling i stationsende
# 7 Hovedtogveje
## 7.1 Togvejslængder
## 7.2 Sikkerhedsafstand
## 7.3 Fælles sikkerhedsafstand
## 7.4 Togvejsendepunkt
"""
RULE = (
    "Prøvebanen skal have et hegn langs hele sporet, og hegnet skal efterses hvert forår af "
    "banens egen vagt."
)


@pytest.fixture
def root(content):
    return content(OUTLINE, {"regulation/demo/import.yml": "marks: {S: [5]}"})


@pytest.fixture
def case(run):
    """The import, with `own` as the paragraphs of 7.1 after the two that every case has."""

    def read(name):
        result = run(CASES / name, document="demo", edition="2030-01-01")
        result.own = result.sections["7.1"].paragraphs[2:] if "7.1" in result.sections else ()
        return result

    return read


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("p-shadow.pdf", ["Hegnet skal være mindst 150 cm højt."]),
        ("p-drawing.pdf", ["Tekst efter tegningen."]),
        (
            "p-dash.pdf",
            [
                "Denne regel gælder for hegnet langs hele sporet, både ved indkørsel og ved "
                "udkørsel - herunder gennemkørsel - på alle stationer, hvor der findes et hegn, "
                "en låge eller en bom."
            ],
        ),
        (
            "p-textbox.pdf",
            [
                "Afstanden fra hegnet til nærmeste skinne skal altid være mindst lige så stor "
                "som den fri bredde ved lågen.",
                "Fig. 1: 999 m",
            ],
        ),
        (
            "p-footnotes.pdf",
            [
                "Lågen skal låses om natten.¹⁾",
                "1) Første fodnote.",
                "Afstanden skal være mindst 150 m ²⁾ fra hegnet.",
                "2) Anden fodnote.",
            ],
        ),
        (
            "p-header-table.pdf",
            [
                f"Linje {n} om hegnet, stolperne, lågerne og alt det andet, som banens egen vagt "
                "skal efterse."
                for n in (0, 1) * 4
            ],
        ),
        (
            "d-symbol.docx",
            [
                "Ved fart ≤ 60 km/t skal hegnet være ≥ 2 m, målt med ±5 cm og 3×4 stolper.",
                "Med skrifttypen: fart ≤ 75 km/t.",
            ],
        ),
        (
            "d-equations.docx",
            [r"A={V}_{1}^{2}/2R", r"B=\left|x-y\right|+10\%\text{ af L}", r"C=\sum_{i=1}^{3}{L}"],
        ),
        ("d-deleted-heading.docx", []),
        ("d-list-style.docx", []),
    ],
)
def test_the_text_is_what_the_page_shows(case, name, expected):
    result = case(name)
    assert [(s.number, s.title) for s in result.sections.values()] == [
        ("7", "Hovedtogveje"),
        ("7.1", "Togvejslængder"),
        ("7.2", "Sikkerhedsafstand"),
        ("7.3", "Fælles sikkerhedsafstand"),
    ]
    first = result.sections["7"].paragraphs
    assert [(p.kind, p.marks) for p in first] == [("rule", ("S",)), ("background", ())]
    assert first[0].plain == RULE
    assert [paragraph.plain for paragraph in result.own] == expected
    assert texts(result.sections["7.3"]) == ["Teksten under fælles sikkerhedsafstand."]


def test_a_mark_keeps_its_meaning_beside_a_footnote(case):
    rule, note, *_ = case("p-footnotes.pdf").own
    assert (rule.marks, note.form) == (("S",), "note")


def test_a_table_keeps_its_columns_over_a_page_end(case):
    _, table = case("p-table-over-page.pdf").own
    assert cells(table) == [
        ["", "Fart km/t", "<", "<", "<"],
        ["^", "60", "<", "75", "<"],
        ["Højde", "150", "100", "300", "250"],
        ["Bredde", "15", "20", "25", "30"],
    ]
    assert [crop.page for crop in table.crops] == [1, 2]


def test_shading_makes_no_columns(case):
    assert cells(case("p-word-shading.pdf").sections["7.1"].paragraphs[1]) == [
        ["Fart", "Højde", "Bredde"],
        ["40", "150", "90"],
        ["60", "200", "120"],
    ]


def test_a_short_row_and_lines_in_a_cell(case):
    short, _, lined, broken = case("d-cells.docx").own
    assert cells(short)[1:] == [["", "2 m", "60"], ["Bro", "3 m", "80"]]
    assert cells(lined)[1] == ["40\n60", "100\n150"]
    assert lined.plain.split("\n")[1] == "40 / 60 | 100 / 150"
    assert broken.plain == "Længder:\n40 km/t: 100 m\n60 km/t: 150 m"


def test_a_drawing_is_one_image_with_its_labels(case):
    result = case("p-drawing.pdf")
    (figure,) = result.sections["7.1"].figures
    assert figure.words == "I; PU; U; Frispormærke; min. 150 m; min. 40 m"
    assert list(result.imported.images) == [figure.file]
    width, height = size_of(result.imported.images[figure.file])
    assert width / height == pytest.approx(440 / 108, rel=0.05)  # As measured on the page.


def test_a_number_that_touches_its_title(case):
    sections = case("p-tight-tab.pdf").sections
    assert list(sections) == ["5", "Anl 05 02s1", "Anl 05 03"]
    assert sections["Anl 05 02s1"].title == "Normale signalhøjder"


def test_numbers_at_the_top_of_pages_are_not_running_headers(case):
    result = case("t-headings-at-top.txt")
    assert list(result.sections) == ["7", "7.1", "7.2", "7.3", "7.4"]
    assert "Banedanmark" not in "".join(result.imported.files.values())
