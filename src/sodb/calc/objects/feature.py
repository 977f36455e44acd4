"""Registers the objects' pages."""

from collections.abc import Iterator

from sodb.calc.objects.bind import NAME, bind_questions, offer_in
from sodb.calc.objects.model import Questionnaire
from sodb.calc.objects.read import read_questionnaires
from sodb.core.check.needs import must_serve
from sodb.core.check.references import check_links
from sodb.core.diagnostics import Report, suggest
from sodb.core.feature import Dependant, Need, citations, on_demand
from sodb.core.link.index import Index
from sodb.core.model.document import Edition
from sodb.core.read.reader import Reader
from sodb.render.feature import SiteFeature


def _check(index: Index, reader: Reader) -> None:
    """Warnings, since a page is sound without a faulty question."""
    library = index.library
    for file, editions in library.part_users(NAME):
        found = Report()
        if not editions:
            hint = suggest(file.document, library.documents)
            found.error("dead-reference", file.situation.at, "there is no such document", hint)
        for edition, report in must_serve(editions, found):
            if next(iter(library.part_in(NAME, edition).values())) is not file:
                message = f"{edition.key} already has a file of questions"
                report.error("duplicate-id", file.situation.at, message, "Keep one file.")
            elif bind_questions(index, edition, file, report):
                for text in file.texts():
                    check_links(text, index, edition, report)
        for fault in found.diagnostics:
            reader.report.warning("unfit-question", fault.at, fault.message, fault.hint, fault.span)


def _dependants(index: Index, edition: Edition) -> Iterator[Dependant]:
    for file in index.library.files_in(NAME, edition):
        yield Dependant(
            "questionnaire",
            file.item.id,
            file.source.path,
            f"{edition.key}/objects.html",
            (*_needs(file.item),),
            file.source,
            lambda: offer_in(index, edition) is not None,
        )


def _needs(file: Questionnaire) -> Iterator[Need]:
    yield from (Need(path, at) for path, at in file.situation.constants.values())
    yield from (Need(source.rule, source.at) for source in file.sources() if source.rule)
    for question in file.questions:
        yield from (Need(remark.rule, remark.at) for remark in question.remarks if remark.rule)
    yield from citations(file.texts())


FEATURE = SiteFeature(
    name=NAME,
    read=read_questionnaires,
    translated=True,
    check_unfinished=_check,
    dependants=_dependants,
    edition_outputs=on_demand("sodb.calc.objects.site", "object_outputs"),
    slots={
        "home": on_demand("sodb.calc.objects.site", "home_links"),
        "object-pages": on_demand("sodb.calc.objects.site", "object_pages"),
    },
)
