"""The calculators that an edition offers, ready to call."""

from sodb.calc.bind import Binding, bindings
from sodb.calc.inputs import Given
from sodb.calc.run import Calculation, calculate
from sodb.core.frozen import frozen
from sodb.core.link.index import Index
from sodb.core.model.document import Edition


@frozen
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
