"""The five real texts. Expected values come from them and from their own outline."""

import re
from functools import cache

import pytest
from importer.specimen import unaccounted, write_docx, write_pdf
from support import REPOSITORY

from sodb.app.compiler import compile_content
from sodb.core.model.text import Location
from sodb.core.read.reader import Reader
from sodb.official.importer.convert import import_file
from sodb.official.read import parse_edition

CURRENT = "anlaegsbestemmelser-2024-07-15.txt"
EDITIONS = {
    CURRENT: "anl/2024-07-15",
    "anlaegsbestemmelser-2022-06-08-part.txt": "anl/2022-06-08",
    "sodb-1949-bilag.txt": "bilag-1949/1949",
    "bn1-131-1-bss-2003.txt": "bn1-131-1/2005-01-25",
    "sorf-1970.txt": "sorf-1970/1970-09-15",
}


@pytest.fixture(scope="module")
def imported():
    content = compile_content(REPOSITORY, features=())
    return cache(lambda path: import_file(path, content))


@pytest.fixture(scope="module")
def outline(sources):
    """Each heading's number and line."""
    rows = (sources / "outline-2024.tsv").read_text("utf-8").splitlines()[1:]
    return [(row.split("\t")[0], int(row.split("\t")[3])) for row in rows]


@pytest.mark.parametrize("name", EDITIONS)
def test_each_source_is_recognised_with_our_section_numbers(sources, imported, shipped, name):
    result = imported(sources / name)
    assert f"{result.document}/{result.edition}" == EDITIONS[name]
    ours = shipped.library.edition(result.document, result.edition).sections
    assert [s.number for s in result.sections] == [s.number for s in ours if s.state != "not-held"]


@pytest.mark.parametrize("name", EDITIONS)
def test_no_word_is_lost_silently(sources, imported, name):
    result = imported(sources / name)
    assert unaccounted((sources / name).read_text("utf-8"), result) == ({}, {})
    reader = Reader(sources)
    parse_edition("", [(Location(n), text) for n, text in result.files.items()], reader)
    assert not reader.report.diagnostics


def test_the_367_headings_with_and_without_the_contents(sources, imported, outline, tmp_path):
    assert len(outline) == 367
    assert [(s.number, s.line) for s in imported(sources / CURRENT).sections] == outline
    lines = (sources / CURRENT).read_text("utf-8").split("\n")
    (tmp_path / "body.txt").write_text("\n".join(lines[outline[0][1] - 1 :]), "utf-16")
    body = imported(tmp_path / "body.txt")
    assert [s.number for s in body.sections] == [number for number, _ in outline]


@pytest.mark.parametrize(
    ("name", "damage"),
    [
        (CURRENT, r"[Ss]porisation|sporelæng|Standnings|Pending|⁵|⁷|†|\^\{[^}]*[5O0]|ST$"),
        ("anlaegsbestemmelser-2022-06-08-part.txt", r"[¶óÞß]|\w-$|20\.07\.2022"),
        ("sodb-1949-bilag.txt", r"(?i)\bthe\b|chemistry|NYC|Illegible"),
        ("bn1-131-1-bss-2003.txt", r"Magasindrif\b|okalaflysning|<[bp]>"),
        ("sorf-1970.txt", r"ca 14 min(?!\^\{\?\})"),
    ],
)
def test_the_known_damage_is_gone(sources, imported, name, damage):
    assert re.search(damage, (sources / name).read_text("utf-8"), re.MULTILINE)
    written = "\n".join(imported(sources / name).files.values())
    assert re.findall(damage, written, re.MULTILINE) == []


@pytest.mark.parametrize("write", [write_pdf, write_docx])
def test_the_first_chapters_set_as_pdf_and_docx(sources, imported, outline, tmp_path, write):
    starts = {line: number for number, line in outline}
    end = next(line for number, line in outline if number == "3")
    lines = (sources / CURRENT).read_text("utf-8").split("\n")
    parts = [
        ("heading" if n in starts else "rule", re.sub(r"\*\*.*Generelt|\*\*", "", lines[n - 1]))
        for n in range(outline[0][1], end)
        if lines[n - 1].strip()
    ]
    result = imported(write(tmp_path / "copy", parts, "SODB Anlægsbestemmelser"))
    assert result.edition == "2024-07-15"
    assert [s.number for s in result.sections] == [starts[n] for n in starts if n < end]
