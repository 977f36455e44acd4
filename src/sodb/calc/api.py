"""The calculators from Python.

>>> route_length = calculator("route-length")
>>> route_length(speed=80).result
Fraction(478, 1)
"""

from dataclasses import dataclass

from sodb.calc.bind import Binding, bindings
from sodb.calc.inputs import Given, InputError
from sodb.calc.run import Calculation, calculate
from sodb.compiler import load
from sodb.diagnostics import Fault, UsageError, suggest
from sodb.link.index import Index
from sodb.model.document import Edition

__all__ = ["BoundCalculator", "Calculation", "InputError", "calculator", "calculators"]


@dataclass(frozen=True, slots=True)
class BoundCalculator:
    """A calculator with one edition's values. Get it once, and call it as often as needed."""

    binding: Binding

    def __call__(self, /, **inputs: Given) -> Calculation:
        """Calculate. Numbers are in each input's own unit. Raises `InputError`."""
        return calculate(self.binding, inputs)


def calculators(index: Index, edition: Edition | None = None) -> dict[str, BoundCalculator]:
    """What `edition` offers, by id. The default is the main document's latest edition."""
    offered = bindings(index, edition or index.library.edition())
    return {name: BoundCalculator(binding) for name, binding in offered.items()}


def calculator(
    identifier: str, index: Index | None = None, edition: Edition | None = None
) -> BoundCalculator:
    """One calculator, by default with its document's latest edition.

    Raises `UsageError` if it does not exist, or if `edition` does not offer it.
    """
    index = index or load()
    known = index.library.calculators
    if identifier not in known:
        raise UsageError(f"There is no calculator '{identifier}'. {suggest(identifier, known)}")
    document = index.library.document(known[identifier].document or None)
    edition = edition or document.latest
    if edition.document != document.id:
        raise UsageError(f"'{identifier}' belongs to '{document.id}', not '{edition.document}'.")
    try:
        return BoundCalculator(Binding(index, edition, known[identifier]))
    except Fault as fault:
        raise UsageError(f"Edition {edition.id} does not offer '{identifier}': {fault}.") from fault
