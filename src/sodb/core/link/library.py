"""Links a whole library."""

from dataclasses import replace

from sodb.core.diagnostics import Report
from sodb.core.link.fill import fill_edition
from sodb.core.link.index import Index
from sodb.core.link.inherit import inherit_editions
from sodb.core.model.library import Library


def link_library(library: Library, report: Report) -> Index:
    whole = {name: inherit_editions(d, report) for name, d in library.documents.items()}
    unfilled = Index(replace(library, documents=whole))
    filled = {
        name: replace(d, editions=tuple(fill_edition(e, unfilled, report) for e in d.editions))
        for name, d in whole.items()
    }
    return Index(replace(library, documents=filled))
