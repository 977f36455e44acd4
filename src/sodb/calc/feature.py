"""Registers the calculators."""

from collections.abc import Iterator

from sodb.calc.bind import bindings
from sodb.calc.check import check_calculators
from sodb.calc.read import read_calculators
from sodb.calc.site import calculator_outputs, calculators_at
from sodb.core.feature import Dependant
from sodb.core.link.index import Index
from sodb.core.model.document import Edition
from sodb.core.read.reader import Reader
from sodb.render.feature import SiteFeature


def _prove(index: Index, reader: Reader) -> None:
    if index.library.calculators:
        from sodb.calc.proofs import prove_calculators  # Imports sympy, which is slow.

        prove_calculators(index, reader.report)


def _dependants(index: Index, edition: Edition) -> Iterator[Dependant]:
    for name, binding in bindings(index, edition).items():
        calculator = binding.definition
        url = f"{edition.key}/calculators.html#calc-{name}"
        owners = {path.partition(":")[0] for path, _ in calculator.constants.values()}
        needs = frozenset(owners | {case.rule for case in calculator.cases()})
        yield Dependant("calculator", name, str(calculator.title), url, needs)


FEATURE = SiteFeature(
    name="calculators",
    folder="calculators",
    read=read_calculators,
    translated=True,
    check=check_calculators,
    check_unfinished=_prove,
    dependants=_dependants,
    edition_outputs=calculator_outputs,
    slots={"after": calculators_at},
)
