"""Registers the calculators."""

from collections.abc import Iterator
from functools import partial

from sodb.calc.bind import bindings
from sodb.calc.check import check_calculators
from sodb.calc.model import Calculator
from sodb.calc.read import read_calculators
from sodb.core.feature import Dependant, Need, citations, on_demand
from sodb.core.link.index import Index
from sodb.core.model.document import Edition
from sodb.core.read.reader import Reader
from sodb.render.feature import SiteFeature


def _check_unfinished(index: Index, reader: Reader) -> None:
    from sodb.calc.rule_formulas import check_rule_formulas

    check_rule_formulas(index, reader.report)
    _prove(index, reader)


def _prove(index: Index, reader: Reader) -> None:
    if any(index.library.part_users("calculators")):
        from sodb.calc.proofs import prove_calculators  # Imports sympy, which is slow.

        prove_calculators(index, reader.report)


def _dependants(index: Index, edition: Edition) -> Iterator[Dependant]:
    for file in index.library.files_in("calculators", edition):
        name, title = file.item.id, str(file.item.title)
        url = f"{edition.key}/calculators.html#calc-{name}"
        offered = partial(_is_offered, index, edition, name)
        yield Dependant("calculator", name, title, url, (*_needs(file.item),), file.source, offered)


def _is_offered(index: Index, edition: Edition, name: str) -> bool:
    return name in bindings(index, edition)


def _needs(calculator: Calculator) -> Iterator[Need]:
    """A field that names a rule, note or value must be listed here."""
    yield from (Need(path, at) for path, at in calculator.constants.values())
    for lookup in calculator.lookups.values():
        if lookup.table in calculator.constants:
            path, _ = calculator.constants[lookup.table]
            yield from (Need(path, lookup.at, label) for label in lookup.notes.values())
            yield from (Need(f"{path}.{key.column}", lookup.at) for key in lookup.keys)
    for case in calculator.cases():
        if case.rule:
            yield Need(case.rule, case.at)
        if case.note:
            yield Need(case.note, case.at, optional=True)
    yield from (Need(place, calculator.at, cited=True) for place in calculator.places)
    for printed in calculator.printed:
        yield Need(printed.figure, printed.at, cited=True)
        for note in printed.differs.values():
            yield Need(note, printed.at, cited=True, optional=True)
    yield from citations(calculator.texts())


FEATURE = SiteFeature(
    name="calculators",
    folder="calculators",
    read=read_calculators,
    translated=True,
    check=check_calculators,
    check_unfinished=_check_unfinished,
    dependants=_dependants,
    edition_outputs=on_demand("sodb.calc.site", "calculator_outputs"),
    slots={
        "after": on_demand("sodb.calc.site", "calculators_at"),
        "rule-body": on_demand("sodb.calc.site", "formula_html"),
        "rule-formula": on_demand("sodb.calc.rule_formulas", "formula_text"),
    },
)
