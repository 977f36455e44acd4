"""Links a whole library."""

from dataclasses import replace

from sodb.diagnostics import Report
from sodb.link.fill import fill_edition
from sodb.link.index import Index
from sodb.model.library import Library


def link_library(library: Library, report: Report) -> Index:
    documents = {
        name: replace(document, editions=tuple(fill_edition(e, report) for e in document.editions))
        for name, document in library.documents.items()
    }
    return Index(replace(library, documents=documents))
