"""Runs every check."""

from sodb.calc.check import check_calculators
from sodb.check.ids import check_ids, check_objects
from sodb.check.references import check_glossary, check_references
from sodb.check.tables import check_tables
from sodb.check.values import check_values
from sodb.diagnostics import Report
from sodb.editions.check import check_editions
from sodb.link.index import Index
from sodb.plans.check import check_plans

_EDITION_CHECKS = (check_ids, check_objects, check_references, check_values, check_tables)
_LIBRARY_CHECKS = (check_editions, check_glossary, check_calculators, check_plans)


def check_library(index: Index, report: Report) -> None:
    for edition in index.library.editions():
        for check_edition in _EDITION_CHECKS:
            check_edition(index, edition, report)
    if index.library.documents:
        for check in _LIBRARY_CHECKS:
            check(index, report)
