"""Recomputes the figures that the document prints."""

from collections.abc import Iterator, Mapping
from fractions import Fraction

from sodb.calc.bind import Binding
from sodb.calc.constants import Series, find_constant, single
from sodb.calc.exact import rounded
from sodb.calc.inputs import Given, InputError
from sodb.calc.kinds import Kind, powers_of
from sodb.calc.model import Printed
from sodb.calc.run import calculate
from sodb.calc.syntax import FormulaError
from sodb.core.diagnostics import Fault
from sodb.core.frozen import frozen
from sodb.core.link.paths import UndefinedValue
from sodb.core.model.text import Text
from sodb.core.model.units import UNITS
from sodb.core.model.values import Amount, Quantity, Table


@frozen
class Comparison:
    """One printed figure. `computed` is exact, in the figure's unit; `row` is "" outside tables."""

    source: Printed
    row: str
    title: Text | None
    inputs: Mapping[str, Amount]
    figure: Amount
    computed: Fraction

    @property
    def block(self) -> str:
        return self.source.figure.partition(":")[0]

    @property
    def expected(self) -> Fraction:
        """What would be printed, with as many decimals, if the formula had been followed."""
        step = Fraction(1, 10 ** len(self.figure.digits.partition(".")[2]))
        return rounded(self.source.rounding, self.computed, step)

    @property
    def differs(self) -> bool:
        return self.expected != self.figure.number

    @property
    def note(self) -> str:
        return self.source.differs.get(self.row, "")


def compare(binding: Binding, source: Printed) -> list[Comparison]:
    """Raises `Fault` if the figures or their inputs are not in the edition."""
    try:
        # The checks and the site both ask. The binding keeps `source` alive, and so its id().
        key = ("printed figures", binding, id(source))
        return binding.index.once(key, lambda: list(_rows(binding, source)))
    except (UndefinedValue, FormulaError) as error:
        raise Fault("undefined-value", source.at, str(error), error.hint) from error
    except (InputError, ValueError) as error:
        message = f"cannot recompute '{source.figure}': {error}"
        raise Fault("bad-printed", source.at, message, "Check its 'inputs'.") from error


def comparisons(binding: Binding) -> Iterator[list[Comparison]]:
    """The groups of figures that this edition holds."""
    for source in binding.definition.printed:
        try:
            yield compare(binding, source)
        except Fault:
            continue


def _rows(binding: Binding, source: Printed) -> Iterator[Comparison]:
    found = find_constant(binding.index, binding.edition, source.figure)
    if isinstance(found, Table):
        raise UndefinedValue(f"'{source.figure}' is a whole table", "Name one of its columns.")
    cells = found.cells if isinstance(found, Series) else {"": found}
    for row in source.rows:
        binding.check_name(row, list(cells), source.at)
    cells = {row: cells[row] for row in source.rows or cells}
    title = source.title or (found.title if isinstance(found, Series) else None)
    for unit in {single(cell).unit for cell in cells.values()}:
        binding.add(source.formula, Kind(powers_of(unit)))
    columns = {name: _origin(binding, source, text) for name, text in source.inputs.items()}
    for row, cell in cells.items():
        given: dict[str, Given] = dict(source.inputs)
        amounts = {}
        for name, origin in columns.items():
            if origin is not None:
                binding.check_name(name, binding.numbers, source.at)
                amounts[name] = single(origin.cells[row] if isinstance(origin, Series) else origin)
                given[name] = amounts[name].to(binding.definition.inputs[name].fields[0].unit)
        value = binding.compute(source.formula, calculate(binding, given).values)
        if value is None:
            raise ValueError("the formula has no value")
        figure = single(cell)
        yield Comparison(source, row, title, amounts, figure, value / UNITS[figure.unit].factor)


def _origin(binding: Binding, source: Printed, text: str) -> Quantity | Series | None:
    """An input comes from a value path, from `.column` of the same table, or stands as written."""
    if text.startswith("."):
        path = source.figure.rpartition(".")[0] + text
        found = find_constant(binding.index, binding.edition, path)
        if isinstance(found, Series):
            return found
    elif text.partition(":")[0] not in binding.index.targets(binding.edition) or ":" not in text:
        return None
    elif isinstance(found := binding.index.value(binding.edition, text).value, Quantity):
        return found
    raise UndefinedValue(f"'{text}' is not a figure or column", "Write .column or a value's path.")
