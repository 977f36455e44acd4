"""A calculator's constants in one edition, and the table functions, written out as comparisons."""

from collections.abc import Mapping

from sodb.calc.syntax import Expr, FormulaError, number
from sodb.core.diagnostics import Fault
from sodb.core.frozen import frozen
from sodb.core.link.index import Index
from sodb.core.link.paths import UndefinedValue
from sodb.core.model.document import Edition
from sodb.core.model.text import Location, Text
from sodb.core.model.values import Amount, Limit, Quantity, Table

SIGNS = {"min": ">=", "above": ">", "max": "<=", "below": "<", "exact": "=", "about": "="}


@frozen
class Series:
    """One numeric column of a table, by row name. `keys` is the table's first numeric column."""

    title: Text
    keys: Mapping[str, Quantity]
    cells: Mapping[str, Quantity]


def find_constant(index: Index, edition: Edition, path: str) -> Quantity | Table | Series:
    """What a value path leads to. `table.column` is a `Series`. Raises `UndefinedValue`."""
    owner, _, rest = path.partition(":")
    name, *parts = rest.split(".")
    table = index.value(edition, f"{owner}:{name}").value if len(parts) == 1 else None
    if not isinstance(table, Table):
        return index.value(edition, path).value
    numeric = {column.name: column for column in table.columns if column.unit is not None}
    if parts[0] not in numeric:
        hint = f"Its numeric columns are: {', '.join(numeric)}."
        raise UndefinedValue(f"'{path}' is not a numeric column", hint)
    keys, cells = _column(table, next(iter(numeric))), _column(table, parts[0])
    if not keys or keys.keys() != cells.keys():
        raise UndefinedValue(f"'{path}' has rows without a figure", "Refer to its cells instead.")
    return Series(numeric[parts[0]].title, keys, cells)


def _column(table: Table, name: str) -> dict[str, Quantity]:
    contents = {row.name: row.cells[name].content for row in table.rows}
    return {row: cell for row, cell in contents.items() if isinstance(cell, Quantity)}


class Constants:
    """Looks up `name`, `name.min`, `name.column` and `name.row.column`."""

    def __init__(
        self, index: Index, edition: Edition, paths: Mapping[str, tuple[str, Location]]
    ) -> None:
        self._index, self._edition, self._paths = index, edition, paths
        self._found: dict[str, Quantity | Table | Series] = {}
        for name, (path, at) in paths.items():
            try:
                self[name]
            except FormulaError as error:
                raise Fault(error.code, at, str(error), error.hint, path) from error

    def __contains__(self, name: str) -> bool:
        return name.partition(".")[0] in self._paths

    def __getitem__(self, name: str) -> Quantity | Table | Series:
        if name not in self._found:
            try:
                self._found[name] = find_constant(self._index, self._edition, self.path(name))
            except UndefinedValue as error:
                raise FormulaError(str(error), error.hint, "undefined-value") from error
        return self._found[name]

    def path(self, name: str) -> str:
        head, dot, rest = name.partition(".")
        return self._paths[head][0] + dot + rest

    def series(self, name: str) -> Series:
        if name in self and isinstance(found := self[name], Series):
            return found
        raise FormulaError("expected a table's column here", "Write it as table.column.")

    def figure(self, name: str) -> Amount:
        found = self[name]
        if not isinstance(found, Quantity):
            raise FormulaError(f"'{name}' is not a figure", "Use lookup(), or name one cell.")
        return single(found)


def single(quantity: Quantity) -> Amount:
    if len(quantity.written) != 1:
        raise FormulaError("a range stands where a figure is needed", "Add .min or .max.")
    return quantity.amount


def within(subject: Expr, quantity: Quantity) -> Expr:
    return Expr("and", tuple(_meets(subject, limit) for limit in quantity.limits))


def covered(subject: Expr, series: Series) -> Expr:
    return Expr("or", tuple(within(subject, cell) for cell in series.cells.values()))


def printed(series: Series, subject: Expr) -> Expr:
    figures = (limit.amount for cell in series.cells.values() for limit in cell.written)
    return Expr("or", tuple(Expr("=", (subject, number(figure))) for figure in figures))


def last(series: Series) -> Expr:
    figures = (limit.amount for cell in series.cells.values() for limit in cell.written)
    return number(max(figures, key=lambda amount: amount.base))


def lookup(series: Series, subject: Expr) -> Expr:
    """The value in the row that covers `subject`, or else in the next row above it."""
    pairs: list[Expr] = []
    for key, cell in _ascending(series):
        ends = [Limit("below" if u.bound == "below" else "max", u.amount) for u in [key.upper] if u]
        pairs += [Expr("and", tuple(_meets(subject, end) for end in ends)), number(single(cell))]
    return Expr("pick", tuple(pairs))


def highest(series: Series, subject: Expr) -> Expr:
    """The upper end of the highest row whose value `subject` reaches. Open rows are left out."""
    pairs: list[Expr] = []
    for key, cell in reversed(_ascending(series)):
        if key.upper:
            pairs += [Expr(">=", (subject, number(single(cell)))), number(key.upper.amount)]
    return Expr("pick", tuple(pairs))


def _ascending(series: Series) -> list[tuple[Quantity, Quantity]]:
    rows = zip(series.keys.values(), series.cells.values(), strict=True)
    return sorted(rows, key=lambda row: (not row[0].upper, row[0].limits[-1].amount.base))


def _meets(subject: Expr, limit: Limit) -> Expr:
    return Expr(SIGNS[limit.bound], (subject, number(limit.amount)))
