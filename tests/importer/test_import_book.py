"""The whole 2024 text, set as a Word book and printed by LibreOffice.

One test makes the book and asks everything of it, so that it is made once however tests are shared
out. The expected values are what was set in it, and the source's own outline.
"""

import re
import shutil
import subprocess

import pytest
from importer.book import grid, write_book
from importer.specimen import colour_of
from office import convert
from support import REPOSITORY

from sodb.app.compiler import compile_content
from sodb.core.model.text import Location
from sodb.official.audit.compare import Comparison
from sodb.official.audit.run import import_wording
from sodb.official.importer.convert import import_file
from sodb.official.read import parse_edition


@pytest.mark.longest
def test_the_whole_book_as_docx_pdf_and_plain_text(sources, office, tmp_path):
    content = compile_content(REPOSITORY, features=())
    given = import_wording(sources / "anlaegsbestemmelser-2024-07-15.txt", content)
    rows = (sources / "outline-2024.tsv").read_text("utf-8").splitlines()[1:]
    outline = [row.split("\t")[0] for row in rows]
    assert len(outline) == 367
    figures = write_book(given, tmp_path / "book.docx")
    (pdf,) = convert("pdf", tmp_path, tmp_path / "book.docx")
    known = findings(content, given)

    for path in (tmp_path / "book.docx", pdf):
        imported = import_file(path, content)
        files = [(Location(name), text) for name, text in imported.files.items()]
        found = parse_edition(given.key, files, content.reader)
        assert (imported.edition, list(found.sections)) == ("2024-07-15", outline)
        for number, section in given.sections.items():
            assert summary(found.sections[number]) == summary(section), (path.name, number)
        check_figures(imported, found, figures, drawn=path == pdf)
        assert findings(content, found) <= known

    cropped = [p for _, p in found.paragraphs() if p.form in ("table", "formula")]
    assert len(cropped) > 28
    assert all(paragraph.crops for paragraph in cropped)
    if shutil.which("pdftotext"):
        subprocess.run(["pdftotext", pdf], check=True)
        plain = import_file(pdf.with_suffix(".txt"), content)
        assert not any("..." in section.title for section in plain.sections)
        assert [section.number for section in plain.sections] == outline


def summary(section):
    """Its title, marks, tables and words. A hyphen at a line's end can be read both ways."""
    tables = [grid(p.text.nodes[0]) for p in section.paragraphs if p.form == "table"]
    tables = [[[cell.replace(" ^{", "^{") for cell in row] for row in rows] for rows in tables]
    prose = [p for p in section.paragraphs if p.form != "table"]
    marks = [re.findall(r"\^\{([SPTØ ]+)\}", p.text.source) for p in section.paragraphs]
    words = " ".join(p.plain for p in prose if p.form != "formula")
    letters = re.sub(r"\\text|[\s{}^-]", "", words).translate(str.maketrans("²⁸", "28"))
    return section.title, section.marks, [each for own in marks for each in own], tables, letters


def check_figures(imported, found, figures, drawn):
    """Only a PDF has what is `drawn`. A DOCX says so for each."""
    wanted = [(number, colour) for number, colour in figures if colour or drawn]
    shown = [(number, image) for number, s in found.sections.items() for image in s.figures]
    assert [number for number, _ in shown] == [number for number, _ in wanted]
    for (_, image), (_, colour) in zip(shown, wanted, strict=True):
        if colour:
            assert colour_of(imported.images[image.file]) == pytest.approx(colour, abs=4)
        else:
            assert image.words == "Mast A; Mast B; min. 777 m"
    told = sum("import a PDF" in doubt.message for doubt in imported.doubts)
    assert told == len(figures) - len(wanted)


def findings(content, wording):
    edition = content.index.library.edition("anl", "2024-07-15")
    return {finding.key for finding in Comparison(content.index, edition, wording).findings()}
