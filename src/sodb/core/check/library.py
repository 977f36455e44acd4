"""Runs every check."""

from sodb.core.check.ids import check_ids, check_objects
from sodb.core.check.marks import check_marks, check_rulebook
from sodb.core.check.needs import check_needs
from sodb.core.check.references import check_glossary, check_references
from sodb.core.check.relations import check_hierarchy, check_relations
from sodb.core.check.tables import check_tables
from sodb.core.check.values import check_values
from sodb.core.diagnostics import Report
from sodb.core.link.index import Index

_EDITION_CHECKS = (
    check_ids,
    check_objects,
    check_marks,
    check_references,
    check_values,
    check_tables,
    check_relations,
)


def check_library(index: Index, report: Report) -> None:
    for edition in index.library.editions():
        for check_edition in _EDITION_CHECKS:
            check_edition(index, edition, report)
    if index.library.documents:
        check_glossary(index, report)
        check_hierarchy(index, report)
        check_rulebook(index, report)
        for feature in index.library.features:
            if feature.check:
                feature.check(index, report)
        check_needs(index, report)
