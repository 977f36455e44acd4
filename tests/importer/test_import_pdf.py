"""PDFs that are drawn stroke by stroke, as Word and other programs draw them."""

import pytest
from importer.specimen import cells, texts
from importer.word import bitmap
from PIL import Image
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

A4 = (595, 842)
LINE = "Rampen skal kunne bære en fuldt lastet sættevogn, også når vandstanden ændrer sig"
NAMES = ["nord", "syd", "øst", "vest"]


class Sheet:
    """Measures from the top of the page, and starts with two headings."""

    def __init__(self, path):
        self.path, self.canvas, self.height = path, Canvas(str(path), A4), A4[1]
        self.heading(110, "2 Ramper")
        self.heading(140, "2.1 Hældning")

    def text(self, x, y, words, size=11, font="Helvetica", turn=0, mode=0):
        self.canvas.saveState()
        self.canvas.translate(x, self.height - y)
        self.canvas.rotate(turn)
        self.canvas.setFont(font, size)
        self.canvas.drawString(0, 0, words, mode=mode)
        self.canvas.restoreState()

    def heading(self, y, words):
        self.text(72, y, words, 13, "Helvetica-Bold")

    def lines(self, y, *lines, x=72):
        for position, line in enumerate(lines):
            self.text(x, y + 13 * position, line)

    def box(self, x, y, width, height, grey=0):
        self.canvas.setFillGray(grey)
        self.canvas.rect(x, self.height - y - height, width, height, stroke=0, fill=1)
        self.canvas.setFillGray(0)

    def table(self, y, rows, edges=(72, 222, 372, 522), height=30):
        """As Word does: each side of each cell is a thin filled rectangle of its own."""
        for row in rows:
            for left, right, cell in zip(edges, edges[1:], row, strict=False):
                self.box(left + 0.5, y + 0.5, right - left - 0.5, height - 0.5, 0.9)
                self.box(left + 5, y + 0.5, right - left - 10, 13, 0.9)
                for x in (left, right):
                    self.box(x, y, 0.5, 0.5)
                    self.box(x, y + 0.5, 0.5, height - 0.5)
                for top in (y, y + height):
                    self.box(left + 0.5, top, right - left - 0.5, 0.5)
                self.lines(y + 11, *cell.split("\n"), x=left + 5)
            y += height

    def new_page(self, size=A4):
        self.canvas.showPage()
        self.canvas.setPageSize(size)
        self.height = size[1]


@pytest.fixture
def sheet(tmp_path):
    return Sheet(tmp_path / "copy.pdf")


@pytest.fixture
def read(run, sheet):
    def convert():
        sheet.canvas.save()
        result = run(sheet.path)
        result.own, result.said = result.sections["2.1"], " ".join(m for _, m in result.doubts)
        return result

    return convert


def _changing_title(sheet, page):
    sheet.text(72, 45, f"2.{page + 1} Afsnittet om {NAMES[page]}", 9)


def _in_the_texts_type(sheet, page):
    sheet.text(72, 50, "Prøveregler for færgelejer og ramper på hele øen og holmen")
    sheet.text(290, sheet.height - 70, f"- {page + 1} -")


def _mirrored(sheet, page):
    sheet.text(*((72, 45, "Rederiet") if page % 2 else (450, 45, "Prøveregler")), 9)


def _deep_table_with_a_logo(sheet, page):
    sheet.table(20, [["", "Prøveregler", "Udgave 3"], ["", NAMES[page], f"Side {page + 1}"]])
    sheet.canvas.drawImage(ImageReader(bitmap("navy")), 80, sheet.height - 48, 75, 25)


def _sideways(sheet, page):
    sheet.text(30, 400, f"Prøveregler, side {page + 1}", 9, turn=90)


def _ruled_with_a_drawn_logo(sheet, page):
    sheet.text(72, 45, "Prøveregler", 9)
    sheet.box(72, 52, 450, 0.5)
    sheet.canvas.circle(500, sheet.height - 35, 12)


def _with_a_measure(sheet, page):
    sheet.text(72, 45, "Prøveregler for fart under 40 km/t", 9)


def _sentences_above_the_page_number(sheet, page):
    sheet.lines(sheet.height - 72, "Kopier er ikke styrede.", "De må ikke bruges.")
    sheet.text(290, sheet.height - 38, f"{page + 1}", 9)


def _number_in_the_side_margin(sheet, page):
    sheet.text(25, 400, f"{page + 1}")


def _border_and_watermark(sheet, page):
    sheet.canvas.rect(24, 24, 547, sheet.height - 48)
    sheet.canvas.setFillGray(0.85)
    sheet.text(150, 500, "UDKAST", 80, turn=45)
    sheet.canvas.setFillGray(0)


@pytest.mark.parametrize(
    "frame",
    [
        _changing_title,
        _in_the_texts_type,
        _mirrored,
        _deep_table_with_a_logo,
        _sideways,
        _ruled_with_a_drawn_logo,
        _with_a_measure,
        _sentences_above_the_page_number,
        _number_in_the_side_margin,
        _border_and_watermark,
    ],
)
def test_headers_and_footers_of_any_form_are_left_out(sheet, read, frame):
    for page, name in enumerate(NAMES):
        frame(sheet, page)
        sheet.lines(170 if page == 0 else 110, LINE, f"mod {name}.")
        sheet.new_page(A4[::-1] if page == 1 else A4)
    result = read()
    assert list(result.sections) == ["2", "2.1"]
    assert list(result.imported.files) == ["001-2.md"]
    assert texts(result.own) == [f"{LINE} mod {name}." for name in NAMES]
    assert not result.imported.images


def test_text_close_to_the_edge_is_no_header(sheet, read):
    for name in NAMES:
        sheet.lines(790, LINE, f"mod {name} og")
        sheet.new_page()
        sheet.lines(40, f"højst 150 m fra {name}", "efter skemaet.")
    found = " ".join(texts(read().own))
    assert found == " ".join(f"{LINE} mod {n} og højst 150 m fra {n} efter skemaet." for n in NAMES)


@pytest.mark.parametrize("rotation", [0, 90])
def test_a_page_that_is_set_sideways_is_read_turned(sheet, read, rotation):
    sheet.text(72, 45, "Prøveregler", 9)
    sheet.new_page()
    sheet.canvas.setPageRotation(rotation)
    sheet.canvas.setPageSize(A4[::-1] if rotation else A4)
    sheet.text(72, 45, "Prøveregler", 9)
    sheet.canvas.translate(842, 0)
    sheet.canvas.rotate(90)
    sheet.lines(360, "Skemaet gælder.")
    sheet.table(380, rows := [["Fart", "Højde", "Bredde"], ["40", "150", "90"]])
    before, table = read().own.paragraphs
    assert (before.plain, cells(table)) == ("Skemaet gælder.", rows)
    assert table.crops[0].size[0] > 5 * table.crops[0].size[1]


def test_a_row_that_a_page_end_cuts_is_joined_with_a_doubt(sheet, read):
    head = ["Sted", "Krav", "Fart"]
    sheet.table(
        700, [head, ["Bro", "Rampen låses, når færgen\nligger stille og er fortøjet i", "40"]]
    )
    sheet.new_page()
    sheet.table(90, [head, ["", "begge ender", ""], ["Kaj", "Intet", "60"]])
    result = read()
    whole = "Rampen låses, når færgen ligger stille og er fortøjet i begge ender"
    assert cells(result.own.paragraphs[0]) == [head, ["Bro", whole, "40"], ["Kaj", "Intet", "60"]]
    assert "seems to go on from the page before" in result.said


def test_another_table_on_the_next_page_stays_apart(sheet, read):
    sheet.table(700, first := [["Fart", "Højde", "Bredde"], ["40", "150", "90"]])
    sheet.new_page()
    sheet.table(90, second := [["Sted", "Vægt"], ["Bro", "12"]], edges=(72, 172, 272))
    result = read()
    assert [cells(each) for each in result.own.paragraphs] == [first, second]
    assert "may go on from the page before" in result.said


def test_text_that_leaves_no_ink_is_left_out(sheet, read):
    sheet.lines(170, "Højst 100 m.")
    sheet.box(70, 158, 200, 16, grey=1)
    sheet.lines(200, "Højst 150 m.")
    sheet.text(72, 230, "Usynlig.", mode=3)
    sheet.text(700, 260, "Udenfor.")
    result = read()
    assert texts(result.own) == ["Højst 150 m."]
    assert "Højst 100 m. Usynlig." in " ".join(r.before for r in result.imported.repairs)


def test_letters_that_are_drawn_twice_count_once(sheet, read):
    x = 72
    for letter in "Alle 1100 m.":
        sheet.text(x, 170, letter)
        sheet.text(x + 0.4, 170.3, letter)
        x += sheet.canvas.stringWidth(letter, "Helvetica", 11)
    for shift in (0, 0.7):
        sheet.lines(200 + shift, *[LINE] * 7, "og mere.", x=72 + shift)
    assert texts(read().own) == ["Alle 1100 m.", " ".join([*[LINE] * 7, "og mere."])]


def test_the_symbol_font(sheet, read):
    sheet.text(72, 170, "Fart")
    sheet.text(95, 170, "≤±×Ω", font="Symbol")
    assert texts(read().own) == ["Fart ≤±×Ω"]


def test_dashes_and_numbers_at_the_ends_of_lines(sheet, read):
    sheet.lines(170, LINE, "- også om natten - med højst 40 km/", "t.")
    sheet.lines(230, f"{LINE} i", "2. halvår.")
    sheet.lines(280, f"{LINE}.", "- første punkt", "- andet punkt.")
    assert texts(read().own) == [
        f"{LINE} - også om natten - med højst 40 km/t.",
        f"{LINE} i 2. halvår.",
        f"{LINE}.",
        "første punkt\nandet punkt.",
    ]


def test_two_columns_are_read_one_after_the_other(sheet, read):
    columns = [
        [f"{name} har en rampe og en bro ved kaj {n} og" for n in range(12)] for name in "ab"
    ]
    sheet.lines(170, *columns[0])
    sheet.lines(170, *columns[1], x=320)
    assert " ".join(texts(read().own)) == " ".join(columns[0] + columns[1])


def test_a_drawing_of_straight_lines_is_no_table(sheet, read):
    sheet.lines(170, LINE, "som vist.")
    for y in (240, 270):
        sheet.box(90, y, 400, 1)
    for x, label in [(150, "12"), (250, "13"), (350, "14")]:
        sheet.box(x, 230, 1, 50)
        sheet.text(x + 40, 260, label, 8)
    sheet.text(84, 275, "Spor 1", 8, turn=90)
    sheet.lines(320, "Efter tegningen.")
    own = read().own
    assert texts(own) == [f"{LINE} som vist.", "Efter tegningen."]
    assert [sorted(figure.words.split("; ")) for figure in own.figures] == [
        ["12", "13", "14", "Spor 1"]
    ]


def test_boxes_that_lines_join_are_no_table(sheet, read):
    for x, label in [(72, "Central"), (232, "Relæ"), (392, "Signal")]:
        sheet.canvas.rect(x, 842 - 220, 100, 40)
        sheet.text(x + 8, 198, label)
    for x in (172, 332):
        sheet.box(x, 200, 60, 0.5)
    own = read().own
    assert (texts(own), [figure.words for figure in own.figures]) == ([], ["Central; Relæ; Signal"])


def test_a_table_without_rules_keeps_its_columns_over_a_page_end(sheet, read):
    rows = [["Fart", "Højde", "Bredde"], ["40", "150", "90"], ["", "200", "120"]]
    for y, row in [(730, rows[0]), (745, rows[1]), (100, rows[0]), (115, rows[2])]:
        if y == 100:
            sheet.new_page()
        for x, cell in zip((72, 200, 330), row, strict=True):
            sheet.text(x, y, cell)
    (table,) = read().own.paragraphs
    assert (cells(table), [crop.page for crop in table.crops]) == (rows, [1, 2])


def test_a_picture_beside_a_paragraph_does_not_part_it(sheet, read):
    lines = [
        "Rampen skal kunne bære en fuldt lastet vogn og mindst",
        "150 t ved lavvande, når færgen ligger skævt i sit leje i",
        "Nordhavn.",
    ]
    sheet.lines(170, *lines)
    sheet.canvas.drawImage(ImageReader(bitmap("red")), 360, 842 - 230, 150, 55)
    own = read().own
    assert (texts(own), len(own.figures)) == ([" ".join(lines)], 1)


def test_recognised_text_over_a_scan_is_read_with_a_doubt(run, tmp_path):
    canvas = Canvas(str(tmp_path / "copy.pdf"), A4)
    noise = Image.effect_noise((300, 420), 60)
    canvas.drawImage(ImageReader(noise), 0, 0, *A4)
    for y, words in [(730, "2 Ramper"), (700, "2.1 Hældning"), (670, "Rampen låses.")]:
        canvas.drawString(72, y, words, mode=3)
    canvas.save()
    result = run(tmp_path / "copy.pdf")
    assert (texts(result.sections["2.1"]), result.imported.images) == (["Rampen låses."], {})
    assert any("scanned" in message for _, message in result.doubts)


@pytest.mark.parametrize("top", [50, 100])
def test_text_that_comes_back_at_the_edge_of_each_page_is_no_header(sheet, read, top):
    wanted = []
    for speed in (40, 60, 80):
        sheet.new_page()
        sheet.text(72, top, limit := f"Højst {speed} km/t")
        sheet.lines(top + 30, LINE, "om natten.")
        sheet.text(72, 760, length := f"Afstand {3 * speed} m")
        wanted += [limit, f"{LINE} om natten.", length]
    assert " ".join(texts(read().own)) == " ".join(wanted)


def test_subheadings_that_open_each_page_are_no_header(sheet, read):
    for number in (1, 2, 3):
        sheet.new_page()
        sheet.text(72, 88, f"Eksempel {number}", font="Helvetica-Bold")
        sheet.lines(108, LINE, "om natten.")
    assert texts(read().own)[::2] == ["Eksempel 1", "Eksempel 2", "Eksempel 3"]


def test_tables_that_open_each_page_are_no_header(sheet, read):
    tables = [[["Fart", "Højde", "Bredde"], [f"{n}0", f"1{n}0", "90"]] for n in (4, 6, 8)]
    for rows in tables:
        sheet.new_page()
        sheet.table(40, rows)
        sheet.lines(140, LINE, "om natten.")
    assert [cells(each) for each in read().own.paragraphs[::2]] == tables


@pytest.mark.parametrize(("last", "doubted"), [(f"{LINE} brat.", True), ("om natten.", False)])
def test_a_full_line_that_ends_a_sentence_and_a_page_is_a_doubt(sheet, read, last, doubted):
    sheet.lines(730, LINE, last)
    sheet.new_page()
    sheet.lines(100, "Undtagelsesvis gælder det ikke.")
    assert ("may be part of the last" in read().said) == doubted


@pytest.mark.parametrize(
    ("second", "edges"),
    [
        ([["Vægt", "Dybde", "Længde"], ["12", "3", "70"]], (72, 222, 372, 522)),
        ([["12", "3"], ["14", "4"]], (72, 297, 522)),
    ],
)
def test_a_table_as_wide_with_other_headings_or_columns_stays_apart(sheet, read, second, edges):
    sheet.table(700, first := [["Fart", "Højde", "Bredde"], ["40", "150", "90"]])
    sheet.new_page()
    sheet.table(90, second, edges)
    result = read()
    assert [cells(each) for each in result.own.paragraphs] == [first, second]
    assert "may go on from the page before" in result.said


def test_a_row_that_a_page_end_cuts_in_every_cell_is_joined(sheet, read):
    sheet.table(
        700,
        [["Krav", "Grund"], ["Rampen låses, når færgen\nligger stille og er"] * 2],
        (72, 222, 372),
    )
    sheet.new_page()
    sheet.table(90, [["fortøjet.", "tømt."]], (72, 222, 372))
    start = "Rampen låses, når færgen ligger stille og er"
    assert cells(read().own.paragraphs[0])[1:] == [[f"{start} fortøjet.", f"{start} tømt."]]


def test_rows_that_are_alike_are_no_repeated_heading(sheet, read):
    sheet.table(700, rows := [["ja", "nej", "ja"]] * 2)
    sheet.new_page()
    sheet.table(200, rows)
    assert cells(read().own.paragraphs[0]) == rows + rows


def test_a_box_between_two_lines_does_not_part_their_sentence(sheet, read):
    sheet.lines(170, LINE)
    sheet.lines(230, "mindst 150 cm.")
    sheet.text(200, 200, "Husk bommen")
    assert texts(read().own) == [f"{LINE} mindst 150 cm.", "Husk bommen"]


def test_a_sentence_in_small_type_below_a_drawing_is_no_label(sheet, read):
    sheet.lines(170, LINE, "som vist.")
    sheet.canvas.ellipse(90, 842 - 260, 400, 842 - 210)
    sheet.text(120, 280, "Gælder kun om natten.", 9)
    assert texts(read().own) == [f"{LINE} som vist.", "Gælder kun om natten."]


def test_a_small_picture_in_a_sentence_is_a_doubt(sheet, read):
    sheet.text(72, 170, "Lygten")
    sheet.canvas.drawImage(ImageReader(bitmap("red")), 109, 842 - 170, 7, 7)
    sheet.text(120, 170, "betyder stop.")
    result = read()
    assert "something is drawn in this line" in result.said
    assert result.own.paragraphs[0].crops


def test_a_hyphen_that_may_be_a_minus_is_a_doubt(sheet, read):
    sheet.lines(170, f"{LINE} til -", "5 cm.")
    assert "not a minus" in read().said


def test_without_space_between_paragraphs_a_full_last_line_is_a_doubt(sheet, read):
    sheet.lines(170, LINE, "om natten.", f"{LINE} brat.", "Broen låses.")
    result = read()
    assert texts(result.own) == [f"{LINE} om natten.", f"{LINE} brat. Broen låses."]
    assert result.said.count("a paragraph may end with this line") == 1


def test_a_lone_page_loses_a_footer_that_is_a_sentence(sheet, read):
    sheet.lines(170, LINE, "mod nord.")
    sheet.lines(800, "Kopier er ikke styrede, og de må ikke bruges til projektering.")
    result = read()
    assert texts(result.own) == [f"{LINE} mod nord."]
    assert "is taken for a header or footer" in result.said


@pytest.mark.parametrize(("rest", "doubted"), [("Undtagen om natten", True), ("om natten", False)])
def test_a_full_line_in_a_cell_may_end_on_purpose(sheet, read, rest, doubted):
    sheet.table(
        170, [["Sted", "Krav", "Fart"], ["Bro", f"Rampen låses af vagten ved\n{rest}", "4"]]
    )
    assert ("may end on purpose" in read().said) == doubted


def test_a_line_that_is_drawn_through_a_sentence_is_a_doubt(sheet, read):
    sheet.lines(170, "Rampen låses før afgang.")
    sheet.box(72, 166, 300, 0.5)
    assert "a line is drawn through 'Rampen låses før afgang.'" in read().said


def test_a_numbered_list_within_a_list_is_a_doubt(sheet, read):
    sheet.lines(170, "1. Rampen låses.")
    sheet.lines(190, "1. Først mod nord.", x=100)
    assert "a numbered list within a list" in read().said


def test_a_table_that_had_room_on_the_page_before_is_joined_with_a_doubt(sheet, read):
    head = ["Sted", "Krav", "Fart"]
    sheet.table(170, [head, ["Bro", "1", "40"]])
    sheet.new_page()
    sheet.table(170, [head, ["Kaj", "2", "60"]])
    assert "but may be new" in read().said
