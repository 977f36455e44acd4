"""Encodings, PDF and DOCX in the official layout, and files that cannot be used."""

import unicodedata
import zipfile

import docx
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from importer.specimen import BACKGROUND, NUMBERS, RULE, as_text, write_docx, write_pdf
from PIL import Image
from reportlab.pdfgen.canvas import Canvas

from sodb.core.diagnostics import UsageError
from sodb.official.importer import formats

TEXT = as_text()


@pytest.mark.parametrize(
    "data",
    [
        *(TEXT.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be")),
        *(TEXT.encode(name) for name in ("utf-32", "cp1252", "mac_roman", "cp850")),
        TEXT.replace("\n", "\r\n").encode(),
        TEXT.replace("\n", "\r").encode(),
        unicodedata.normalize("NFD", TEXT).encode(),
        TEXT.replace(" ", "\xa0").encode(),
    ],
    ids=range(12),
)
def test_every_encoding_gives_the_same_import(run, data):
    assert run(data).imported == run(TEXT).imported


@pytest.fixture(params=[write_pdf, write_docx])
def laid_out(request, run, tmp_path):
    return run(request.param(tmp_path / "copy"))


def test_size_and_indent_tell_rules_from_background(laid_out):
    def shown(number):
        return [(p.kind, p.plain, p.marks) for p in laid_out.sections[number].paragraphs]

    assert list(laid_out.sections) == NUMBERS
    assert laid_out.sections["2.1"].marks == ("S", "T")
    assert laid_out.sections["2.3"].title.endswith("bruges af flere rederier")
    assert shown("2.1") == [
        ("rule", RULE, ("S",)),
        ("rule", "Hældningen aflæses", ()),
        ("rule", "ved højvande\nved lavvande.", ()),
        ("rule", "Vogn | Hældning\nBus | 4 | 5\nBil | 6 | 7", ()),
        *[("background", BACKGROUND, ())] * 30,
    ]
    assert shown("2.3") == [("rule", RULE, ())] * 25
    assert shown("3")[-1] == ("background", "tidligere brugtes petroleum", ())
    assert all("starts with the page" in message for _, message in laid_out.doubts)


def test_headers_and_footers_are_dropped_and_reported(laid_out):
    written = "".join(laid_out.imported.files.values())
    dropped = " ".join(r.before for r in laid_out.imported.repairs if r.kind.startswith("running"))
    for words in ("Prøveregler", "Internt eksemplar"):
        assert words in dropped
        assert words not in written


def test_words_automatic_numbers_formulas_and_tracked_changes(run, tmp_path):
    document = docx.Document()
    levels = "".join(
        f'<w:lvl w:ilvl="{n}"><w:numFmt w:val="decimal"/><w:lvlText w:val="{text}"/></w:lvl>'
        for n, text in enumerate(["%1", "%1.%2"])
    )
    for xml in (
        f'<w:abstractNum {nsdecls("w")} w:abstractNumId="90">{levels}</w:abstractNum>',
        f'<w:num {nsdecls("w")} w:numId="90"><w:abstractNumId w:val="90"/></w:num>',
    ):
        document.part.numbering_part.element.append(parse_xml(xml))
    for depth, title in [(0, "Indledning"), (1, "Gyldighed"), (0, "Ramper"), (1, "Hældning")]:
        xml = f'<w:numPr {nsdecls("w")}><w:ilvl w:val="{depth}"/><w:numId w:val="90"/></w:numPr>'
        document.add_heading(title, depth + 1)._p.pPr.append(parse_xml(xml))
    paragraph = document.add_paragraph("Højst ")._p
    top, bottom = (f"<m:r><m:t>{letter}</m:t></m:r>" for letter in "hl")
    for xml in (
        f"<w:del {nsdecls('w')}><w:r><w:delText>aldrig</w:delText></w:r></w:del>",
        f"<m:oMath {nsdecls('m')}><m:f><m:num>{top}</m:num><m:den>{bottom}</m:den></m:f></m:oMath>",
    ):
        paragraph.append(parse_xml(xml))
    document.save(tmp_path / "copy.docx")
    sections = run(tmp_path / "copy.docx").sections
    assert list(sections) == ["1", "1.1", "2", "2.1"]
    assert sections["2.1"].paragraphs[0].text.source == r"Højst $\frac{h}{l}$"


@pytest.mark.parametrize("rest", ["", "og venter."])
def test_marks_that_wrap_in_a_pdf_stay_with_their_paragraph(run, tmp_path, rest):
    canvas = Canvas(str(tmp_path / "copy"))
    for x, y, size, words in [
        (72, 700, 13, "1 Indledning"),
        (72, 670, 13, "1.1 Gyldighed"),
        (72, 640, 11, RULE[:62]),
        (385, 644, 7, "P"),
        (72, 631, 7, "S"),
        (80, 627, 11, rest),
    ]:
        canvas.setFont("Helvetica", size)
        canvas.drawString(x, y, words)
    canvas.save()
    (paragraph,) = run(tmp_path / "copy").sections["1.1"].paragraphs
    assert (paragraph.plain, paragraph.marks) == (f"{RULE[:62]} {rest}".strip(), ("S", "P"))


def scan(path):
    canvas = Canvas(str(path))
    canvas.drawInlineImage(Image.new("L", (40, 40)), 0, 0)
    canvas.save()


def other_archive(path):
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("sheet.xml", "<a/>")


def holding(data):
    return lambda path: path.write_bytes(data)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (scan, "may be a scan"),
        (lambda path: write_pdf(path, encrypt="kodeord"), "is encrypted"),
        (holding(b"\xd0\xcf\x11\xe0" + bytes(600)), "is encrypted"),
        (holding(b""), "is empty"),
        (holding(b"\xef\xbb\xbf \r\n"), "is empty"),
        (lambda path: docx.Document().save(path), "is empty"),
        (holding(b"%PDF-1.4\nnothing"), "damaged PDF"),
        (holding(b"PK\x03\x04nothing"), "damaged DOCX"),
        (other_archive, "not a Word document"),
        (holding(bytes(range(256))), "is not text"),
        (holding(TEXT.encode() + b"\xff"), r"line \d+ is not valid UTF-8"),
        (holding(b"ord\n" * 101), "too large"),
        (holding(bytes(100_001)), "too large"),
        (holding(b"1 Indledning\n\nKog.\n\n2 Suppe\n\nSpis.\n\n3 Opvask\n"), "not recognised"),
        (lambda path: path.mkdir(), "is a folder"),
    ],
)
def test_unusable_files_are_refused_with_the_cause(run, tmp_path, monkeypatch, make, message):
    monkeypatch.setattr(formats, "LINES", 100)
    monkeypatch.setattr(formats, "FILE_BYTES", 100_000)
    make(tmp_path / "copy")
    with pytest.raises(UsageError, match=message):
        run(tmp_path / "copy")


def test_text_from_a_pdf_keeps_the_figures_at_its_page_ends_and_is_a_doubt(run):
    names = {100: "nord", 150: "syd", 200: "vest"}
    pages = [f"Rampen mod {name} låses.\n\nAfstand {n} m\n" for n, name in names.items()]
    result = run("2 Ramper\n\n2.1 Hældning\n\n" + "\f".join(pages))
    found = " ".join(each.plain for each in result.sections["2.1"].paragraphs)
    assert all(f"Afstand {n} m" in found for n in names)
    assert any("taken out of a PDF, tables" in message for _, message in result.doubts)
