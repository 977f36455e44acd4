"""A small released rulebook with a calculator, a plan, a glossary and English."""

import pytest
from editor import FILES, TEXT, ok
from support import write

from sodb.app.compiler import compile_content
from sodb.translate.apply import untranslated
from sodb.translate.catalogue import catalogue_file, heading


@pytest.fixture
def book(content):
    root = content(TEXT, FILES)
    compilation, catalogues = compile_content(root), {}
    for key, text in untranslated(compilation.index.library, "en", compilation.reader):
        english = text.source.replace("Se afsnit", "See section")
        file = catalogue_file(text, "en")
        catalogues[file] = catalogues.get(file, "") + f"{heading(key, text)}\n{english}\n\n"
    return write(root, {file: text.encode() for file, text in catalogues.items()})


@pytest.fixture
def drafted(book):
    ok(book, "draft")
    return book
