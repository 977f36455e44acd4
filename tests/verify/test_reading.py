"""Files as people and spreadsheets save them."""

import codecs
import io
from datetime import date
from decimal import Decimal

import openpyxl
import pytest

from sodb.core.diagnostics import UsageError

CLEAN = "Signal,Type,Km,Hastighed,Synlighed,Afstand til stød\nØst,I,12.345,120,1250,7.5\n"
DANISH = "Signal;Type;Km;Hastighed;Synlighed;Afstand til stød\r\nØst;I;12,345;120;1250;7,5\r\n"
HEADINGS = ["Signal", "Type", "Km", "Hastighed", "Synlighed", "Afstand til stød"]
MEANT = [("Øst", "I", 12345, 120, 1250, Decimal("7.5"))]


def facts(found):
    return [(s.name, s.type, s.position, s.speed, s.visibility, s.joint) for s in found.signals]


def workbook(**sheets):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(file)
    return file.getvalue()


FORMS = {
    "clean": CLEAN,
    "semicolons": DANISH,
    **{name: DANISH.encode(name) for name in ("cp1252", "cp850", "mac_roman", "utf-8-sig")},
    "utf-16 with tabs": DANISH.replace(";", "\t").encode("utf-16"),
    "utf-16 big-endian": codecs.BOM_UTF16_BE + DANISH.encode("utf-16-be"),
    "utf-16 unmarked": DANISH.encode("utf-16-le"),
    "title and empty rows": "sep=;\nListe, 2. udkast;;\n\n" + DANISH.replace("\r\n", "\n;;;\n\n"),
    "capitals": DANISH.upper().replace("ØST", "Øst"),
    "type spelled out": DANISH.replace(";I;", "; i-signal ;"),
    "km with a plus": DANISH.replace("12,345", "12+345"),
    "scientific": DANISH.replace("1250", "1,25E+03"),
    "a stray byte": b"Titel \xff\n" + DANISH.encode(),
    "thousands": DANISH.replace("1250", "1.250"),
    "quoted commas": CLEAN.replace("12.345", '"12,345"').replace("7.5", '"7,5"'),
    "units in cells": DANISH.replace("12,345;120;1250", "km 12,345;120\u00a0km/t;1,25 km"),
    "units in headings": "Signal;Type;Km (m);Hastighed [km/t];Synlighed i m;Afstand til stød, cm\n"
    "Øst;I;12345;120;1250;750",
    "a row of units": DANISH.replace("\r\n", "\n;;km;km/t;m;m\n", 1),
    "english": "signal,type,km,speed_kmh,Visibility (m),Distance to joint\n"
    "Øst,Home,12.345,120,1250,7.5",
    "workbook": workbook(A=[["Liste"], [], HEADINGS, ["Øst", "I", 12.345, 120, 1250, 7.5]]),
    "workbook of text": workbook(A=[HEADINGS, ["Øst", "I", "12+345", "120", "1250 m", "7,5"]]),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_reads_the_same(read, form):
    assert facts(read(FORMS[form])) == MEANT


@pytest.mark.parametrize(
    ("heading", "cell", "cause"),
    [
        ("Synlighed", "1.250", "Write 1250 or 1.25"),
        ("Synlighed", "1,250", "Write 1250 or 1,25"),
        ("Synlighed", "ca. 300", "not a number"),
        ("Synlighed", "-300", "negative"),
        ("Synlighed", "300 km/t", "unit 'km/t'"),
        ("Synlighed", "NaN", "not a number"),
        ("Hastighed", "120/100", "not a number"),
        ("Hastighed", "0", "above zero"),
        ("Km", "12345", "metres or km"),
        ("Km", "12+45", "12+345"),
        ("ATC", "måske", "ja or nej"),
        ("Retning", "nord", "stigende or faldende"),
    ],
)
def test_a_doubtful_cell_is_named_by_row_and_column(read, heading, cell, cause):
    with pytest.raises(UsageError) as error:
        read(f"Titel\n\nSignal;Type;{heading}\nA;I;{cell}\n")
    assert f"row 4, column C ({heading}): '{cell}'" in str(error.value)
    assert cause in str(error.value)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "is empty"),
        ("Navn;Km\nA;1", "headings Signal and Type"),
        ("Signal;Type\n", "no signals"),
        ("Signal;Type\nA;Q\nB;Z", r"(?s)row 2, column B \(Type\): 'Q'.*row 3, .* 'Z' is not a sig"),
        ("Signal;Type;Km\n;I;3", r"row 2, column A \(Signal\)"),
        ("Signal;Type;Speed;Hastighed\nA;I;1;2", "both Hastighed"),
        ("Signal;Type;Speed (mph)\nA;I;50", "unit 'mph'"),
        ("Signal,Type,Km,Speed\nA,I,12,345,\n", "row 2 has 5 cells"),
        ('Signal;Type;Note\nA;I;"aaben\nB;I;\n', "row 2: a quotation mark"),
        (b"PK\x03\x04 broken", "cannot be read as XLSX"),
        (b"\xd0\xcf\x11\xe0", "old .xls"),
        (bytes(range(256)), "headings Signal and Type"),
        (workbook(A=[HEADINGS, ["A", "I", date(2030, 1, 2)]]), "sheet 'A'"),
    ],
    ids=lambda value: value[:24] if isinstance(value, str) else "bytes",
)
def test_an_unreadable_file_gets_its_cause(read, content, message):
    with pytest.raises(UsageError, match=message):
        read(content)


def test_an_error_value_in_a_workbook_is_not_an_empty_cell(read):
    with pytest.raises(UsageError, match=r"row 2, column C \(Km\): '#REF!'"):
        read(workbook(A=[HEADINGS, ["A", "I", "#REF!"]]))


@pytest.mark.parametrize("stray", ["H3", "XFD90000"])
def test_a_list_keeps_its_rows_and_columns_anywhere_on_a_sheet(read, stray):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for cell, value in {"C4": "Signal", "D4": "Type", "C6": 1123, "D6": "AM", stray: "x"}.items():
        book.active[cell] = value
    book.save(file)
    assert [(s.row, s.name) for s in read(file.getvalue()).signals] == [(6, "1123")]


@pytest.mark.parametrize(
    "headings",
    [
        "Distance to the outermost points;Distance to the joint (m);Overlap length",
        "Afstand til sporskifter;Afstand til isolationsstød;Sikkerhedsafst.",
    ],
)
def test_headings_in_a_designers_own_words(read, headings):
    (signal,) = read(f"Signal;Type;{headings}\nA;I;150;5;100").signals
    assert (signal.points, signal.joint, signal.overlap) == (150, 5, 100)


def test_a_dash_is_an_empty_cell_but_zero_is_a_value(read):
    (signal,) = read("Signal;Type;Synlighed;Overlap;Ejer\nA;I;-;0;x").signals
    assert (signal.visibility, signal.overlap) == (None, 0)


def test_several_lists_in_a_workbook_need_a_choice(read):
    content = workbook(Nord=[HEADINGS, ["A", "I"]], Syd=[HEADINGS, ["B", "U"]])
    with pytest.raises(UsageError, match="--sheet"):
        read(content)
    assert [signal.name for signal in read(content, sheet="syd").signals] == ["B"]
