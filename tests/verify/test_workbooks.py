"""A workbook is read as its author sees it, in each format, and nothing is dropped in silence."""

import io
from decimal import Decimal

import openpyxl
import pytest
from office import OFFICE, convert
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.styles import Font

from sodb.core.diagnostics import UsageError
from sodb.verify.read import read_signals


def saved(book):
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def notices(found):
    return {notice.key: dict(notice.values).get("places") for notice in found.notices}


def untidy():
    book = openpyxl.Workbook()
    sheet = book.active
    for row in (
        ["Signalliste"],
        ["Signal", None, "Km", "Hastighed", "Afstand til", None, "Synlighed", "Ejer"],
        ["navn", "type", None, None, "sporskifte", "stød"],
        ["Egelund station"],
        ["A", "I", 12345, 120, 0.15, 7.5, 300],
        ["B", "I", 13000, None, None, None, 250],
        ["C", "I", 14000, 60],
        [123, "AM", 15000, 60, None, None, 250, None, "x"],
        ["E", "I", 16000, 60],
        ["I alt", 5],
    ):
        sheet.append(row)
    for area in ("A2:B2", "C2:C3", "E2:F2", "A4:G4", "D5:D6"):
        sheet.merge_cells(area)
    for number in range(5, 10):
        sheet[f"C{number}"].number_format = '0"+"000'
    sheet["E5"].number_format, sheet["A8"].number_format = '0.00" km"', '"AM "0000'
    sheet["G6"].font = sheet["A7"].font = Font(strike=True)
    sheet["G8"] = CellRichText(TextBlock(InlineFont(strike=True), "250"), " 310")
    sheet.row_dimensions[9].hidden = sheet.column_dimensions["F"].hidden = True
    book.create_sheet("Noter").append(["Et udkast"])
    return book


def assert_read_as_seen(found):
    assert [(s.name, s.position, s.speed, s.visibility, s.hidden) for s in found.signals] == [
        ("A", 12345, 120, 300, False),
        ("B", 13000, 120, None, False),
        ("AM 0123", 15000, 60, 310, False),
        ("E", 16000, 60, None, True),
    ]
    assert (found.signals[0].points, found.signals[0].joint) == (150, Decimal("7.5"))
    assert notices(found) == {
        "text_rows": "4",
        "struck_rows": "7",
        "total_rows": "10",
        "struck_cells": "G6, G8",
        "hidden_rows": "9",
        "ignored": "Ejer",
        "unheaded": "I",
        "hidden_columns": "Afstand til stød",
        "unused_sheets": "Noter",
    }


def test_an_untidy_workbook(read):
    assert_read_as_seen(read(saved(untidy())))


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["ods", "xlsx", "xlsm"])
def test_the_same_workbook_saved_by_libreoffice(tmp_path, kind):
    if not OFFICE:
        pytest.skip("needs LibreOffice")
    good, bad = untidy(), untidy()
    good.active["D8"], bad.active["G5"], bad.active["D5"].number_format = "=D5/2", "=1/0", "0%"
    good.save(tmp_path / "good.xlsx")
    bad.save(tmp_path / "bad.xlsx")
    convert(kind, tmp_path / "out", tmp_path / "good.xlsx", tmp_path / "bad.xlsx")
    assert_read_as_seen(read_signals(tmp_path / f"out/good.{kind}"))
    with pytest.raises(UsageError, match=r"(?s)row 5, column D.*format.*'#DIV/0!' is an error"):
        read_signals(tmp_path / f"out/bad.{kind}")


@pytest.mark.parametrize(
    ("code", "value", "meant"),
    [
        ("#,##0.00", 1250.5, Decimal("1250.5")),
        ("0", 149.6, Decimal("149.6")),
        ('0 "m"', 150, 150),
        (r"0\ \c\m", 150, Decimal("1.5")),
        ("[Red]0.0_);(0.0)", 150, 150),
        ("0.00E+00", 150, 150),
        ('0;-0;"-"', 0, None),
        ("0%", 1.5, "number format"),
        ("#,##0,", 150_000, "number format"),
        ('0"."000', 1500, "number format"),
        (";;;", 150, "number format"),
        ('[>999]0.0," km";0" m"', 150, "number format"),
        ('"ca. "0', 150, "unit 'ca.'"),
        ("d. mmm", 150, "date"),
    ],
)
def test_number_formats(read, code, value, meant):
    book = openpyxl.Workbook()
    book.active.append(["Signal", "Type", "Synlighed"])
    book.active.append(["A", "I", value])
    book.active["C2"].number_format = code
    if isinstance(meant, str):
        with pytest.raises(UsageError, match=f"row 2, column C.*{meant}"):
            read(saved(book))
    else:
        assert read(saved(book)).signals[0].visibility == meant


def test_a_hidden_signal_is_neither_trusted_nor_ignored(read, shipped):
    from sodb.verify.run import verify

    book = openpyxl.Workbook()
    book.active.append(["Signal", "Type", "Km", "Line speed", "Spor", "Retning"])
    for row in (["f", "F", 1], ["gammel", "I", 1.8], ["A", "I", 2.2]):
        book.active.append([*row, 120, 1, "op"])
    book.active.row_dimensions[3].hidden = True
    findings = verify(read(saved(book)), shipped, shipped.library.edition()).findings
    assert [f.status for f in findings if f.check == "to_main"] == ["not-checked"]


@pytest.mark.parametrize(
    ("row", "key"),
    [
        ("Egelund;;", "text_rows"),
        (";Nordenden;", "text_rows"),
        ("# B;I;100", "comment_rows"),
        ("Signal;Type;Synlighed", "repeated_rows"),
        ("Antal signaler;2;", "total_rows"),
        ("Total;;550", "total_rows"),
    ],
)
def test_a_row_that_is_no_signal_gets_a_notice(read, row, key):
    found = read(f"Signal;Type;Synlighed\nA;I;250\n{row}\nC;I;300")
    assert ([s.name for s in found.signals], notices(found)) == (["A", "C"], {key: "3"})


@pytest.mark.parametrize("row", ["B;;100", ";I;", "B;I;do.", ";;100"])
def test_a_row_that_may_be_a_signal_is_never_skipped(read, row):
    with pytest.raises(UsageError, match="row 3"):
        read(f"Signal;Type;Synlighed\nA;I;250\n{row}")


@pytest.mark.parametrize(
    "headings",
    [
        "Signal;Type;Afstand til;\n;;sporskifte;stød",
        ";;Afstand til;\nSignal;Type;sporskifte (m);stød (m)",
    ],
)
def test_headings_on_two_rows_in_a_csv_file(read, headings):
    (signal,) = read(f"{headings}\nA;I;100;2").signals
    assert (signal.points, signal.joint) == (100, 2)


def test_a_required_figure_beside_the_measured_one_is_not_taken_for_it(read):
    found = read("Signal;Type;Synlighed;Synlighed\n;;Krav;Målt\nA;I;250;200")
    assert (found.signals[0].visibility, found.ignored) == (200, ("Synlighed Krav",))


def workbook(*rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return book


@pytest.mark.parametrize("upper", [["Signal", "Type"], [None, None]])
@pytest.mark.parametrize("demand", ["Krav", "Krævet", "Required", "Min."])
def test_a_required_figure_is_not_read_as_a_measured_one(read, upper, demand):
    lower = [None, None] if upper[0] else ["Signal", "Type"]
    book = workbook(
        [*upper, demand, None, "Målt"],
        [*lower, "Synlighed", "Sikkerhedsafstand", "Synlighed"],
        ["A", "I", 250, 150, 180],
    )
    found = read(saved(book), "liste.xlsx")
    assert (found.signals[0].visibility, found.signals[0].overlap) == (180, None)
    assert found.ignored == (f"{demand} Synlighed", f"{demand} Sikkerhedsafstand")


def test_comments_struck_columns_and_rows_above_the_headings_are_named(read):
    book = workbook(["I", "Revision", 100], ["Type", "Signal", "Synlighed"], ["I", "A", 300])
    sheet = book.active
    sheet["C2"].font, sheet["B3"].comment = Font(strike=True), Comment("Flyttes", "")
    found = read(saved(book), "liste.xlsx")
    assert found.signals[0].visibility is None
    assert notices(found) == {"early_rows": "1", "ignored": "Synlighed", "commented": "B3"}


def test_a_signal_whose_type_alone_is_struck_out_is_not_dropped(read):
    book = workbook(["Signal", "Type"], ["A", "I"], ["AM 1106", "AM"])
    book.active["B3"].font = Font(strike=True)
    with pytest.raises(UsageError, match="row 3, column B"):
        read(saved(book), "liste.xlsx")


def test_two_stray_quotation_marks_do_not_swallow_rows(read):
    with pytest.raises(UsageError, match="row 2"):
        read('Signal;Type;Km;Note\nA;I;1,0;"old\nB;I;2,0;\nC;I;3,0;mast 5"\nD;I;4,0;')
    assert len(read('Signal;Type;Km;Note\nA;I;1,0;"old;\nnew; moved"\nB;I;2,0;').signals) == 2
