"""Registers the checks of a signal list, and what the site says of them."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from sodb.core.check.needs import must_serve
from sodb.core.diagnostics import Diagnostic, Report
from sodb.core.feature import Dependant, Need
from sodb.core.link.index import Index
from sodb.core.model.document import Edition
from sodb.core.read.reader import Reader
from sodb.render.feature import SiteFeature
from sodb.verify.checks.model import CheckFile
from sodb.verify.checks.offer import FEATURE_NAME, rulebook
from sodb.verify.checks.read import FOLDER, read_checks
from sodb.verify.site import checked_mark, coverage_page, sample_files


def _check(index: Index, reader: Reader) -> None:
    """A check that cannot run is an error, in a draft too. Other commands say "not checked"."""
    faults: dict[Diagnostic, None] = {}
    for file, editions in index.library.part_users(FEATURE_NAME):
        for edition, _ in must_serve(editions, Report()):
            for owner, _, fault in rulebook(index, edition).unfit:
                if owner is file:
                    found = fault.diagnostic
                    message = f"check {file.id} does not work in {edition.key}: {found.message}"
                    faults[replace(found, message=message)] = None
    places = {fault.at for fault in faults}
    known = reader.report.diagnostics
    known[:] = [*(d for d in known if d.code != "unmet-need" or d.at not in places), *faults]


def _dependants(index: Index, edition: Edition) -> Iterator[Dependant]:
    for file in index.library.files_in(FEATURE_NAME, edition):
        item = file.item
        title = item.about.get(index.library.lang, item.id)
        url = f"{edition.key}/checks.html#check-{item.id}"
        offered = partial(_is_offered, index, edition, item)
        yield Dependant("check", item.id, title, url, (*_needs(item),), file.source, offered)


def _is_offered(index: Index, edition: Edition, file: CheckFile) -> bool:
    return any(check.scope.file is file for check in rulebook(index, edition).checks)


def _needs(file: CheckFile) -> Iterator[Need]:
    """A field that names a rule, note or value must be listed here. Calculators list their own."""
    yield Need(file.section, file.at, cited=True)
    yield from (Need(path, at) for path, at in file.constants.values())
    for check in file.checks:
        yield from (Need(rule, check.at) for rule in check.covers)
        for case in check.all_cases():
            if case.rule and not file.is_step(case.rule):
                yield Need(case.rule, case.at)
            if case.note:
                yield Need(case.note, case.at, optional=True)


FEATURE = SiteFeature(
    name=FEATURE_NAME,
    folder=FOLDER,
    read=read_checks,
    check_unfinished=_check,
    dependants=_dependants,
    edition_outputs=coverage_page,
    slots={"downloads": sample_files, "rule-margin": checked_mark},
)
