"""The invented rulebook as content, and a way to import a copy of it."""

from pathlib import Path
from types import SimpleNamespace

import pytest
from importer.specimen import HINTS, OUTLINE
from office import office_lacks

from sodb.app.compiler import compile_content
from sodb.core.model.text import Location
from sodb.core.read.reader import Reader
from sodb.official.importer.convert import import_file
from sodb.official.read import parse_edition


@pytest.fixture(scope="session")
def office():
    if lacking := office_lacks():
        pytest.skip(f"needs LibreOffice {lacking} to print Word files")


@pytest.fixture
def root(content):
    return content(OUTLINE, {"regulation/demo/import.yml": HINTS})


@pytest.fixture
def run(root):
    """`run(text, bytes or path)` gives the import, and its Markdown as the site reads it."""

    def convert(copy, **options):
        if not isinstance(copy, Path):
            (root / "copy.txt").write_bytes(copy if isinstance(copy, bytes) else copy.encode())
            copy = root / "copy.txt"
        imported = import_file(copy, compile_content(root), **options)
        reader = Reader(root)
        files = [(Location(name), text) for name, text in imported.files.items()]
        sections = parse_edition("", files, reader).sections
        assert not reader.report.diagnostics
        doubts = [(doubt.line, doubt.message) for doubt in imported.doubts]
        return SimpleNamespace(imported=imported, sections=sections, doubts=doubts)

    return convert
