"""Each kind of damage is mended and reported, and no word goes missing."""

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from importer.specimen import HINTS, as_text, unaccounted
from support import write

START = "1 Indledning\n\n1.1 Gyldighed\n\n"
LONG = "Når færgen har lagt til, og alle trosser er gjort fast, måler"


@pytest.fixture
def read(run):
    """The paragraphs that `body`, which starts on line 5, becomes."""

    def paragraphs(body):
        result = run(START + body)
        assert unaccounted(START + body, result.imported) == ({}, {})
        return result.sections["1.1"].paragraphs

    return paragraphs


@pytest.mark.parametrize(
    ("written", "marks"),
    [
        ("^S", "S"),
        ("^{P S}", "SP"),
        ("^{P^S}", "SP"),
        ("^{PST}", "SPT"),
        ("ST", "ST"),
        ("P S", "SP"),
        (" S", "S"),
        ("⁵", "S"),
        ("^{5 T}", "ST"),
        ("^O", "Ø"),
        ("^{P ø}", "PØ"),
        ("^{P 0}", "PØ"),
        ("^{S†}", "ST"),
        ("⁷", "T"),
    ],
)
def test_marks(read, written, marks):
    (paragraph,) = read(f"Rampen låses.{written}")
    assert (paragraph.plain, paragraph.kind) == ("Rampen låses.", "rule")
    assert paragraph.marks == tuple(marks)


@pytest.mark.parametrize(
    "text",
    [
        "Højst 25 ²⁾ ved 0,6 m/s².",
        "Længden kaldes T.",
        'Knappen "S" hører til S-banen.',
        "Se tegning 12.5",
        "Et krav (vist som S) er vigtigt.",
        r"{{ navn }} <script> [a](b) `c` d_e_ \* &amp; 5 $ og 6 $",
        "::: rule",
        "> 60 knob",
        "```",
    ],
)
def test_other_text_stays_as_it_is(read, text):
    assert [(p.plain, p.marks, p.kind) for p in read(text)] == [(text, (), "unknown")]


@pytest.mark.parametrize(
    ("damaged", "mended"),
    [
        ("Pulerten ved land gang.", "Pullerten ved landgang."),
        ("Se ófÞrgenó.", 'Se "færgen".'),
        ("Ved færge-lejet og fortøj- ningen.", "Ved færgelejet og fortøjningen."),
        ("Land- og søværts el-rampe.", "Land- og søværts el-rampe."),
        ("Et krav (vist som ^O) på 8^o.", "Et krav (vist som Ø) på 8°."),
        (f"{LONG}\n\nkaptajnen afstanden.", f"{LONG} kaptajnen afstanden."),
    ],
)
def test_damaged_words(read, damaged, mended):
    assert [paragraph.plain for paragraph in read(damaged)] == [mended]


def test_a_text_with_the_pages_own_line_ends(read):
    lines = [
        f"{LONG} kap-",
        "tajnen afst anden, som på 4 m er den samme for alle større ind-",
        "og udgående færger, der ikke er udstyret med et moderne GPS-",
        "anlæg .P S",
        "Prøveregler 12",
        "01.02.2030",
        "Der måles fra den yderste pullert, og der måles altid hen til",
        "rampen ved",
        "¶ højvande",
        "o om natten",
    ]
    rule, text, items = read("\n\n".join(lines))
    assert rule.plain == (
        f"{LONG} kaptajnen afstanden, som på 4 m er den samme for alle større ind- og udgående "
        "færger, der ikke er udstyret med et moderne GPS-anlæg."
    )
    assert rule.marks == ("S", "P")
    assert text.plain.endswith("hen til rampen ved")
    assert items.text.source == "- højvande\n    - om natten"


def test_a_number_that_is_out_of_turn_is_not_counted_anew(read):
    assert [each.plain for each in read("2. To.\n5. Fem.")] == ["To.", "5. Fem."]


def test_forms(read):
    body = (
        "Måling\n\nDer måles.\n\n2. To.\n3. Tre.\n\nA\tB\n1\t2\n\n1) Kun ved ebbe.\n\n$$a_1 * b_2$$"
    )
    forms = ["subheading", "text", "list", "table", "note", "formula"]
    assert [paragraph.form for paragraph in read(body)] == forms


def test_repairs_and_doubts_have_their_lines(run):
    result = run(START + "Rampen.\n\nPulerten står ca 34 m væk.⁸\n\nA\tB\nx\t\n")
    repairs = [(r.line, r.before, r.after) for r in result.imported.repairs]
    assert (7, "Pulerten", "Pullerten") in repairs
    doubts = [(line, message[:14]) for line, message in result.doubts if line > 3]
    assert doubts == [(7, "the raised '⁸'"), (7, "'ca 34 m' is u"), (9, "the table has ")]


def test_a_mark_that_an_encoding_has_lost_is_doubted(run):
    result = run((START + "Er den låst?\n\nRampen låses.⁵\n").encode("cp1252", "replace"))
    assert [line for line, message in result.doubts if "encoding" in message] == [7]


def test_flattened_cells_are_merged_only_where_the_hint_fits(run):
    table = "Vogn\tHældning\t\nBus\t4\t5\n\t6\t7"
    text = as_text([("heading", "2 Ramper"), ("heading", "2.1 Hældning"), ("rule", table)])
    assert "| Vogn | Hældning | < |\n|---|---|---|\n| Bus | 4 | 5 |\n| ^ | 6 | 7 |" in "".join(
        run(text).imported.files.values()
    )
    other = run(text.replace("\n\t6", "\nBil\t6"))
    assert "Bil | 6 | 7" in other.sections["2.1"].plain
    assert any("empty cells" in message for _, message in other.doubts)


def test_foreign_passages_and_scanning_errors(root, run):
    hints = HINTS + "foreign_passages: true\nconfusions: {æ: [ae], ø: [o]}\n"
    write(root, {"regulation/demo/import.yml": hints})
    text = START + "Rampen horer til faergelejet.\n\nMinutes\n\nThe board met.\n\nRampen og lejet."
    result = run(text)
    assert result.sections["1.1"].plain == "Rampen hører til færgelejet.\nRampen og lejet."
    assert (7, "the English passage up to line 9 is left out") in result.doubts
    assert unaccounted(text, result.imported) == ({}, {})


PIECES = [
    "rampen",
    "Pulert",
    "færge-",
    "lejet",
    "ó",
    "2.1",
    "1.",
    "1)",
    "S",
    "^{P 5}",
    "⁵",
    ".",
    "-",
]
PIECES += [
    "**",
    "*",
    "$",
    "|",
    "#",
    ":::",
    "<b>",
    "¶",
    "o",
    "\t",
    "\n",
    "\n",
    "\n\n",
    " ",
    " ",
    " ",
]


@settings(suppress_health_check=list(HealthCheck))
@given(st.lists(st.sampled_from(PIECES), max_size=40))
def test_no_word_is_lost_silently_whatever_the_damage(run, pieces):
    text = START + "".join(pieces)
    result = run(text, document="demo", edition="2030-01-01")
    assert unaccounted(text, result.imported) == ({}, {})
