"""Word files, each read as DOCX and as LibreOffice prints it. Both must give what was set."""

import re

import pytest
from docx.enum.style import WD_STYLE_TYPE
from importer import word
from importer.specimen import BACKGROUND, RULE, cells, colour_of, size_of, texts
from importer.word import bitmap, drawing, fraction, math, paragraph, runs, table, text_box, xml
from importer.word import run as styled
from office import convert

SYMBOL = "<w:rFonts w:ascii='Symbol' w:hAnsi='Symbol'/>"
TRACKED = "w:id='1' w:author='A'"
LONG = "En lang tekst, som må deles over flere linjer i sin celle, fordi den er smal"
LONG_ROWS = [["Fart", "Afstand", "<"], ["^", "kort", "lang"]]
LONG_ROWS += [[str(n), str(2 * n), str(3 * n)] for n in range(10, 120)]
ODD_ROWS = [["Sted", "Høj fart", "Lav"], ["Bro", "40\n60", "100\n150"], [None, "2 m", "60"]]
ODD_ROWS += [[LONG, "", "7"]]
OPEN_ROWS = [["Fart", "Højde", "Bredde"], ["40", "", "90"], ["", "200", "120"], [LONG, LONG, "5"]]
PLAIN_ROWS = [["Sted", "Fart", "Afstand"], ["Mole", "40", "100"], ["Kaj", "60", "150"]]
MAKERS = {}


def made(maker):
    """Registers a function that fills section 2.1 of a book."""
    MAKERS[maker.__name__] = maker
    return maker


def save(maker, folder):
    book = (
        word.Book().heading("2", "Ramper").add(f"{RULE}^{{S}}", paragraph(BACKGROUND, "Baggrund"))
    )
    maker(book.heading("2.1", "Hældning"))
    return book.heading("3", "Lanterner").add("Slut.").save(folder / f"{maker.__name__}.docx")


@pytest.fixture(scope="session")
def printed(office, made_once):
    def print_all(folder):
        convert("pdf", folder, *(save(maker, folder) for maker in MAKERS.values()))

    return made_once("printed", print_all)


@pytest.fixture(params=["docx", pytest.param("pdf", marks=pytest.mark.slow)])
def read(request, run, tmp_path):
    """`read(maker)` gives the import, with section 2.1 as `own`."""
    folder = request.getfixturevalue("printed") if request.param == "pdf" else None

    def convert(maker):
        result = run(folder / f"{maker.__name__}.pdf" if folder else save(maker, tmp_path))
        assert list(result.sections) == ["2", "2.1", "3"]
        assert texts(result.sections["2"]) + texts(result.sections["3"]) == [
            RULE,
            BACKGROUND,
            "Slut.",
        ]
        result.own, result.is_pdf = result.sections["2.1"], bool(folder)
        result.said = " ".join(message for _, message in result.doubts)
        return result

    return convert


@made
def type_settings(book):
    book.document.styles.add_style("Hevet", WD_STYLE_TYPE.CHARACTER).font.superscript = True
    book.add(
        styled("Fart ") + "<w:r><w:sym w:font='Symbol' w:char='F0A3'/></w:r>" + styled(" 3")
        + styled("\xb4", SYMBOL) + styled("4 ved 5 ") + styled("W", SYMBOL) + styled("."),
        styled("Ved stil.") + styled("S", "<w:rStyle w:val='Hevet'/>"),
        styled("Ved position.") + styled("P", "<w:position w:val='8'/><w:sz w:val='14'/>"),
        styled("V") + styled("1", "<w:vertAlign w:val='subscript'/>") + runs(" er 10^{5} m^{2}."),
        styled("Alle 1100 ", "<w:shadow/>") + styled("med 200 ", "<w:emboss/>")
        + styled("spærret ", "<w:spacing w:val='40'/>") + styled("streg.", "<w:u w:val='single'/>"),
        paragraph("Skygget tekst.", "", "<w:shd w:val='clear' w:fill='DDDDDD'/>"),
    )  # fmt: skip
    for style in ("List Bullet", "List Bullet", "List Number", "List Number"):
        book.document.add_paragraph("Punkt.", style)


def test_signs_raised_text_effects_and_list_styles(read):
    own = read(type_settings).own
    assert [each.text.source for each in own.paragraphs] == [
        "Fart ≤ 3×4 ved 5 Ω.",
        "Ved stil.^{S}",
        "Ved position.^{P}",
        "V₁ er 10^{5} m².",
        "Alle 1100 med 200 spærret streg.",
        "Skygget tekst.",
        "- Punkt.\n- Punkt.",
        "1. Punkt.\n2. Punkt.",
    ]
    assert not own.figures


@made
def unseen_text(book):
    deleted = f"<w:del {TRACKED}><w:r><w:delText>300</w:delText></w:r></w:del>"
    book.add(
        styled("Mindst ") + styled("100", "<w:strike/>") + styled(" 150 m ")
        + styled("skjult ", "<w:vanish/>") + styled("hvid ", "<w:color w:val='FFFFFF'/>")
        + styled("dobbelt væk ", "<w:dstrike/>") + styled("fra land."),
        styled("Højst ") + deleted + f"<w:ins {TRACKED}>{styled('250')}</w:ins>" + styled(" m."),
    )  # fmt: skip


def test_struck_hidden_and_deleted_text_is_left_out_and_reported(read):
    result = read(unseen_text)
    assert texts(result.own) == ["Mindst 150 m fra land.", "Højst 250 m."]
    assert "struck text is left out: '100'" in result.said
    reported = " ".join(repair.before for repair in result.imported.repairs)
    assert all(words in reported for words in ("100", "hvid", "dobbelt væk", "300"))


@made
def footnotes(book):
    book.add(
        runs("Der er 4 m^{2} ved lågen.^{S}") + book.footnote(BACKGROUND),
        styled("Der er 150 m") + book.footnote("Anden.") + runs(" og 3 m^{3} jord."),
        runs("Rummet er 9 m^{2}") + book.footnote("Tredje.") + styled(" stort."),
        table([["Fart", "Højde"], ["40", styled("150") + book.footnote("Fjerde.")]]),
    )


def test_footnotes_are_told_from_marks_and_powers(read):
    own = read(footnotes).own
    assert texts(own) == [
        "Der er 4 m² ved lågen.¹⁾",
        f"1) {BACKGROUND}",
        "Der er 150 m ²⁾ og 3 m³ jord.",
        "2) Anden.",
        "Rummet er 9 m² ³⁾ stort.",
        "3) Tredje.",
        "Fart | Højde\n40 | 150 ⁴⁾",
        "4) Fjerde.",
    ]
    assert own.paragraphs[0].marks == ("S",)


@made
def long_table(book):
    book.add(table(LONG_ROWS, heading_rows=2), "Efter tabellen.")


def test_heading_rows_that_each_page_repeats_stand_once(read):
    result = read(long_table)
    whole, after = result.own.paragraphs
    assert (cells(whole), after.plain) == (LONG_ROWS, "Efter tabellen.")
    assert [crop.page for crop in whole.crops] == ([1, 2, 3] if result.is_pdf else [])


@made
def odd_tables(book):
    def settings(row, column):
        turned = "<w:textDirection w:val='btLr'/>" * (row == 0 and column > 0)
        return turned + "<w:shd w:val='clear' w:fill='CCCCCC'/>" * (row == 1)

    book.add(table(ODD_ROWS, cell_settings=settings).replace("'260'", "'900'", 1))
    for rules in (False, ("top", "bottom", "insideH"), ("insideH", "insideV")):
        book.add("Næste:", table(OPEN_ROWS, ruled=rules))
    book.add("Med tabulator:", "40 km/t\t\t100 m", "60 km/t\t\t150 m")


def test_turned_shaded_and_short_rows_and_tables_without_rules(read):
    result = read(odd_tables)
    tables = [each for each in result.own.paragraphs if each.form == "table"]
    assert [cells(each) for each in tables] == [
        [[cell or "" for cell in row] for row in ODD_ROWS],
        *[OPEN_ROWS] * 3,
        [["40 km/t", "100 m"], ["60 km/t", "150 m"]],
    ]
    assert all(len(each.crops) == result.is_pdf for each in tables)


@made
def boxes(book):
    book.add(text_box("En boks med en tekst over flere linjer") + runs(f"{RULE} {RULE}^{{S}}"))
    book.add(text_box("Rammen 888 m", framed=True) + runs(RULE), "", "")
    book.add(text_box("Til venstre 777 m", left=0) + runs(RULE))


def test_a_text_box_follows_its_paragraph(read):
    assert texts(read(boxes).own) == [
        *(f"{RULE} {RULE}", "En boks med en tekst over flere linjer"),
        *(RULE, "Rammen 888 m"),
        *(RULE, "Til venstre 777 m"),
    ]


@made
def pictures(book):
    book.add("Se figuren:").picture(bitmap("red", format="TIFF"))
    book.add(paragraph("Figur 1: Rampen set fra siden", "Celle"))
    cut = book.picture(bitmap("blue", format="JPEG"))._inline.graphic.graphicData.pic.blipFill
    cut.insert(1, xml("<a:srcRect l='50000'/>"))
    book.turn_page().add(drawing("Mast A", "min. 150 m", "Mast B"), RULE).turn_page()


def test_pictures_and_drawings_become_images_and_the_logo_does_not(read):
    result = read(pictures)
    assert texts(result.own) == ["Se figuren:", "Figur 1: Rampen set fra siden", RULE]
    images = [result.imported.images[figure.file] for figure in result.own.figures]
    assert len(images) == len(result.imported.images) == 2 + result.is_pdf
    assert colour_of(images[0]) == pytest.approx((255, 0, 0), abs=5)
    assert colour_of(images[1]) == pytest.approx((255, 255, 255), abs=5)  # The blue is cut off.
    width, height = size_of(images[0])
    assert width / height == pytest.approx(3, rel=0.06)
    if result.is_pdf:
        assert result.own.figures[2].words == "Mast A; Mast B; min. 150 m"
    else:
        assert "cannot be rendered from DOCX; import a PDF" in result.said


@made
def look_alikes(book):
    for name in ("nord", "syd", "øst"):
        book.add(paragraph("", "", "<w:pageBreakBefore/>")).picture(bitmap("red", (600, 100)), 200)
        book.add(f"Rampen mod {name}.")
    book.add(paragraph("Kort linje her\nog andre til\nsom slutter.", "", "<w:jc w:val='both'/>"))
    book.add(styled("Fart ") + styled("\uf0a3", SYMBOL) + styled(" 75 km/t."))
    book.add(table(ODD_ROWS[:2]).replace("'single' w:sz='4'", "'thinThickSmallGap' w:sz='18'"))


def test_what_only_looks_like_a_logo_a_table_or_a_drawing(read):
    own = read(look_alikes).own
    assert len(own.figures) == 3
    assert texts(own)[3:5] == ["Kort linje her og andre til som slutter.", "Fart ≤ 75 km/t."]
    assert cells(own.paragraphs[5]) == ODD_ROWS[:2]


@made
def formulas(book):
    sign = "<m:naryPr><m:chr m:val='∑'/></m:naryPr>"
    limits = f"<m:sub>{math('i=1')}</m:sub><m:sup>{math('3')}</m:sup><m:e>{math('L')}</m:e>"
    book.add(
        f"<m:oMath>{math('A=')}{fraction(math('V'), math('2'))}{math('+3')}</m:oMath>",
        styled("Det er ") + f"<m:oMath>{fraction(math('V'), math('3,6'))}</m:oMath>"
        + runs(f" her. {RULE}^{{S}}"),
        f"<m:oMath>{math('C=')}<m:nary>{sign}{limits}</m:nary></m:oMath>",
    )  # fmt: skip


def test_formulas_and_their_crops(read):
    result = read(formulas)
    alone, inline, total = result.own.paragraphs
    assert (alone.form, alone.plain) == ("formula", r"A=\frac{V}{2}+3")
    assert inline.text.source == rf"Det er $\frac{{V}}{{3,6}}$ her. {RULE}^{{S}}"
    assert total.plain.startswith(r"C=\sum_{i=1}^{3}")
    assert [len(each.crops) for each in result.own.paragraphs] == [result.is_pdf] * 3
    assert ("compare with the crop" in result.said) == result.is_pdf


@made
def telling_cells(book):
    def grey(row, column):
        return "<w:shd w:val='clear' w:fill='BFBFBF'/>" * ((row, column) == (1, 1))

    book.add(table([["Sted", "Fart", "Højde"], ["Bro\nKaj\nMole", "40\n\n80", "1\n2\n3"]]))
    book.add("Grå er forbudt:", table([["Sted", "Fart"], ["Bro", ""]], cell_settings=grey))
    book.add("Tegn:", table([["Sted", "Tegn"], ["Bro", styled("<")]]))


def test_blank_lines_shading_and_the_merging_signs_in_cells(read):
    result = read(telling_cells)
    uneven, _, signs = (each for each in result.own.paragraphs if each.form == "table")
    if result.is_pdf:
        assert cells(uneven)[1:] == [["Bro", "40", "1"], ["Kaj", "", "2"], ["Mole", "80", "3"]]
    else:
        assert "a cell has blank lines" in result.said
    assert "an empty cell is shaded" in result.said
    assert "Bro | <" in signs.plain


@made
def signs_and_items(book):
    def wingding(code):
        return f"<w:r><w:sym w:font='Wingdings' w:char='{code}'/></w:r>"

    book.add("Kun ved højvande", "+ 5 cm er grænsen.", "− 5 cm er den anden.", "* kun om natten.")
    book.add(
        styled("Rum 3") + styled("2", "<w:position w:val='3'/><w:sz w:val='14'/>") + styled(".")
    )
    covered = styled("hemmeligt", "<w:color w:val='000000'/><w:highlight w:val='black'/>")
    book.add(styled("Det er ") + covered + styled(" sort."))
    for text in ("a) rampen og", "b) broen."):
        book.add(paragraph(text, "", "<w:spacing w:after='0'/>"))
    for style in ("List Bullet", "List Bullet 2", "List Bullet 3"):
        book.document.add_paragraph("Punkt.", style)
    book.add(styled("Pil ") + wingding("F0F0") + styled(" og prik ") + wingding("F06C"))


def test_signs_that_look_like_bullets_and_items_that_look_like_text(read):
    result = read(signs_and_items)
    *lines, items, signs = result.own.paragraphs
    assert [(each.form, each.plain) for each in lines] == [
        ("text", line)
        for line in (
            *("Kun ved højvande", "+ 5 cm er grænsen.", "− 5 cm er den anden.", "* kun om natten."),
            *("Rum 3².", "Det er sort.", "a) rampen og", "b) broen."),
        )
    ]
    assert items.text.source == "- Punkt.\n    - Punkt.\n        - Punkt."
    assert signs.plain.startswith("Pil ⇨ og prik")
    assert signs.plain.endswith("●") or "may be of Wingdings" in result.said


def test_short_figures_that_tabs_set_in_columns_are_a_table(run, tmp_path):
    def tabbed(book):
        book.add("Fart\tAfstand", "40\t100", "60\t150")

    (found,) = run(save(tabbed, tmp_path)).sections["2.1"].paragraphs
    assert cells(found) == [["Fart", "Afstand"], ["40", "100"], ["60", "150"]]


def test_tracked_changes_in_paragraphs_lists_rows_and_formulas(run, tmp_path):
    def changed(book):
        gone = f"<w:rPr><w:del {TRACKED}/></w:rPr>"
        moved = f"<w:moveFrom {TRACKED}>{styled('Flyttet.')}</w:moveFrom>"
        book.add(paragraph("Første del ", "", gone), styled("og anden del.") + moved)
        book.add(paragraph("Et.", "ListNumber"))
        book.add(paragraph(f"<w:del {TRACKED}>{styled('Væk.')}</w:del>", "ListNumber", gone))
        book.add(paragraph("To.", "ListNumber"))
        row = f"<w:trPr><w:del {TRACKED}/>"
        book.add(table([["Væk", "0"], ["Fart", "Højde"], ["40", "9"]]).replace("<w:trPr>", row, 1))
        inner = f"<m:r><w:del {TRACKED}><m:t>9</m:t></w:del></m:r>"
        outer = f"<w:del {TRACKED}>{math('1')}</w:del><w:ins {TRACKED}>{math('2')}</w:ins>"
        book.add(f"<m:oMath>{math('x=')}{outer}{inner}</m:oMath>")

    result = run(save(changed, tmp_path))
    assert [each.text.source for each in result.sections["2.1"].paragraphs] == [
        "Første del og anden del.",
        "1. Et.\n2. To.",
        "| Fart | Højde |\n|---|---|\n| 40 | 9 |",
        "$x=2$",
    ]
    assert (0, "the file has tracked changes, which are taken as accepted") in result.doubts


def test_what_a_docx_cannot_give_is_a_doubt(run, tmp_path):
    def lacking(book):
        book.add(styled("Tegnet ") + "<w:r><w:sym w:font='Webdings' w:char='F021'/></w:r>")
        book.add(styled("Brøken ") + r"<w:fldSimple w:instr='EQ \f(1;2)'/>")
        book.add(f"<m:oMath><m:groupChr><m:e>{math('x')}</m:e></m:groupChr></m:oMath>")
        book.add(
            styled("Her ") + "<w:r><w:object><v:shape><v:imagedata/></v:shape></w:object></w:r>"
        )

    said = [message for _, message in run(save(lacking, tmp_path)).doubts]
    for words in ("which sign", "the field 'EQ", "a formula has a part", "import a PDF"):
        assert sum(words in message for message in said) == 1, words


@made
def underlined_signs(book):
    pairs = [("Fart ", "<"), (" 40 ", "+"), (" 5 for ", "a + b")]
    book.add("".join(styled(a) + styled(b, "<w:u w:val='single'/>") for a, b in pairs))


def test_an_underlined_sign_is_read_as_it_looks(read):
    result = read(underlined_signs)
    assert texts(result.own) == ["Fart ≤ 40 ± 5 for a + b"]
    assert result.said.count("an underlined") == 2


@made
def power_before_a_note(book):
    book.add(
        runs("Pladsen er 20 m^{2}") + book.footnote("Første.") + runs(" og rummer 5 m^{3}."),
        styled("Vægten er 10")
        + book.footnote("Anden.")
        + styled(" ved 4 m")
        + book.footnote("Sidste."),
    )


def test_a_power_before_a_note_is_no_later_note(read):
    found = texts(read(power_before_a_note).own)
    assert found[::2] == [
        "Pladsen er 20 m² ¹⁾ og rummer 5 m³.",
        "Vægten er 10 ²⁾ ved 4 m ³⁾",
        "3) Sidste.",
    ]


@made
def marked_cells(book):
    settings = {
        (1, 1): "<w:tcBorders><w:bottom w:val='nil'/></w:tcBorders>",
        (2, 1): "<w:tcBorders><w:top w:val='nil'/></w:tcBorders>",
        (2, 2): "<w:shd w:val='clear' w:fill='BBBBBB'/>",
    }
    book.add(table(PLAIN_ROWS, cell_settings=lambda *place: settings.get(place, "")))


def test_a_hidden_border_merges_nothing_and_telling_shading_is_a_doubt(read):
    result = read(marked_cells)
    assert cells(result.own.paragraphs[0]) == PLAIN_ROWS
    assert "picked out by shading" in result.said


@made
def touching_tables(book):
    shade = "<w:shd w:val='clear' w:fill='BBBBBB'/>"
    book.add(
        table(PLAIN_ROWS[:2], cell_settings=lambda row, column: shade * (0 in (row, column))),
        table(PLAIN_ROWS[2:], cell_settings=lambda row, column: shade),
    )


def test_tables_that_touch_are_one_and_shaded_rows_are_no_doubt(read):
    result = read(touching_tables)
    assert [cells(each) for each in result.own.paragraphs] == [PLAIN_ROWS]
    assert "shading" not in result.said


@made
def rounded_box(book):
    box = text_box("Højst 8 knob i havnen.", left=200, width=190, framed=True)
    book.add(box.replace("prst='rect'", "prst='roundRect'") + styled(f"{LONG}. {LONG}."))


def test_a_rounded_text_box_is_text_and_takes_no_word_beside_it(read):
    own = read(rounded_box).own
    assert not own.figures
    assert sorted(re.findall(r"\w+", " ".join(texts(own)))) == sorted(
        re.findall(r"\w+", f"{LONG} {LONG} Højst 8 knob i havnen")
    )


def test_what_word_shows_without_storing_it_as_text(run, tmp_path):
    def fill(book):
        numbering = book.document.part.numbering_part.element
        levels = [("bullet", "÷", ""), ("ordinalText", "%1", ""), ("decimal", "%1.", "<w:vanish/>")]
        for n, (style, sign, settings) in enumerate(levels, 70):
            level = (
                f"<w:numFmt w:val='{style}'/><w:lvlText w:val='{sign}'/><w:rPr>{settings}</w:rPr>"
            )
            scheme = f"<w:abstractNum w:abstractNumId='{n}'><w:lvl w:ilvl='0'>{level}</w:lvl>"
            numbering.insert(0, xml(f"{scheme}</w:abstractNum>"))
            numbering.append(xml(f"<w:num w:numId='{n}'><w:abstractNumId w:val='{n}'/></w:num>"))
            book.add(paragraph("gang.", "", f"<w:numPr><w:numId w:val='{n}'/></w:numPr>"))
        box = "<w:ffData><w:checkBox><w:checked/></w:checkBox></w:ffData>"
        field = (
            f"<w:fldChar w:fldCharType='begin'>{box}</w:fldChar><w:fldChar w:fldCharType='end'/>"
        )
        book.add(f"<w:r>{field}</w:r>" + styled(" Kræves."))
        book.add(paragraph("L", "", "<w:framePr w:dropCap='drop'/>"), "ygten tændes.")
        rows = [["Sted", "Krav"], ["Bro\nKaj", "100"], ["Mole", "999"]]
        whole = table(rows, cell_settings=lambda *place: "<w:vMerge/>" * (place == (2, 1)))
        book.add(whole.replace("<w:trPr>", "<w:trPr><w:trHeight w:val='260' w:hRule='exact'/>"))

    result = run(save(fill, tmp_path))
    own, said = result.sections["2.1"], " ".join(message for _, message in result.doubts)
    assert texts(own)[:5] == ["÷ gang.", "1 gang.", "gang.", "☒ Kræves.", "Lygten tændes."]
    assert cells(own.paragraphs[-1])[2] == ["Mole", "^"]
    assert all(words in said for words in ("'ordinalText'", "left out: '999'", "fixed height"))


def test_a_fraction_that_is_made_by_hand_is_a_doubt(run, tmp_path):
    def fill(book):
        bar = "<w:tcBorders><w:bottom w:val='single'/></w:tcBorders>"
        rows = [["s =", "v + 5"], ["^", "2a"]]
        book.add(styled("v + 10", "<w:u w:val='single'/>"), "2a")
        book.add(table(rows, ruled=False, cell_settings=lambda *place: bar * (place == (0, 1))))

    assert sum("a fraction's" in message for _, message in run(save(fill, tmp_path)).doubts) == 2
