"""Finds a row in a table by several keys, written out as comparisons that every engine knows."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from fractions import Fraction
from itertools import combinations
from typing import NoReturn

from sodb.calc.constants import Constants, single, within
from sodb.calc.model import Calculator, Formula, Key, Lookup
from sodb.calc.syntax import Expr, FormulaError, number
from sodb.core.diagnostics import Fault, suggest
from sodb.core.frozen import frozen
from sodb.core.model.text import Text
from sodb.core.model.values import Limit, Quantity, Row, Table

MAX_ROWS = 100
ALWAYS = Expr("and")


@frozen
class Candidates:
    """A lookup's rows in one edition, best first, each with the condition under which it fits."""

    lookup: Lookup
    table: Table
    rows: tuple[tuple[Expr, Row], ...]

    def value(self, part: str) -> Expr:
        """The chosen row's figure in a column, or whether it has a declared note."""
        if part in self.lookup.notes:
            return self.given(part)
        self._check_column(part)
        pairs: list[Expr] = []
        for fits, row in self._chosen(lambda row: _figure(row, part) is not None):
            pairs += [fits, number(single(_figure(row, part) or _no_figure(part)))]
        if not pairs:
            _no_figure(part)
        return pairs[1] if pairs[0] == ALWAYS else Expr("pick", tuple(pairs))

    def given(self, part: str) -> Expr:
        """Whether a row fits, and has that note or a figure in that column."""
        if part in self.lookup.notes:
            label = self.lookup.notes[part]
            chosen = self._chosen(lambda row: label in _labels(self.table, row))
        elif part:
            self._check_column(part)
            chosen = self._chosen(lambda row: _figure(row, part) is not None)
        else:
            chosen = iter(self.rows)
        return Expr("or", tuple(fits for fits, _ in chosen))

    def _chosen(self, wanted: Callable[[Row], bool]) -> Iterator[tuple[Expr, Row]]:
        """The wanted rows, each only where no better row that is not wanted fits."""
        passed: list[Expr] = []
        for fits, row in self.rows:
            if wanted(row):
                yield _all([fits, *passed]), row
            else:
                passed.append(Expr("not", (fits,)))

    def _check_column(self, name: str) -> None:
        known = [column.name for column in self.table.columns if column.unit is not None]
        if name not in known:
            message = f"'{self.lookup.name}' has no numeric column or declared note '{name}'"
            hint = suggest(name, [*known, *self.lookup.notes])
            raise FormulaError(message, hint, "undefined-value")


Lookups = Mapping[str, Candidates]
Expand = Callable[[Formula, Lookups], Expr]


def bind_lookup(
    lookup: Lookup, definition: Calculator, constants: Constants, expand: Expand
) -> Candidates:
    """Raises `Fault` if the table lacks a column, wording or note that the lookup declares."""
    table = constants[lookup.table] if lookup.table in definition.constants else None
    if not isinstance(table, Table) or len(table.rows) > MAX_ROWS:
        message = f"'{lookup.table}' is not a table of at most {MAX_ROWS} rows"
        raise Fault("undefined-value", lookup.at, message, "Name a table under 'constants'.")
    _check_declarations(lookup, table)
    known = [Expr("given", (name,)) for name in _uncertain(lookup, definition)]
    rows = []
    for row in _best_first(lookup, table):
        tests = [_fits(key, row, lookup, table, expand) for key in lookup.keys]
        if lookup.where:
            alone = Candidates(lookup, table, ((ALWAYS, row),))
            tests.append(expand(lookup.where, {lookup.name: alone}))
        rows.append((_all([*known, *tests]), row))
    return Candidates(lookup, table, tuple(rows))


def _uncertain(lookup: Lookup, definition: Calculator) -> Iterator[Expr]:
    """The numbers among the keys that may have no value. Without one of them, no row fits."""
    nodes = (node for key in lookup.keys if key.value for node in key.value.tree.walk())
    for node in dict.fromkeys(node for node in nodes if node.op == "name"):
        item = definition.inputs.get(node.word)
        if node.word in definition.steps or (item and (item.optional or item.when)):
            yield node


def _fits(key: Key, row: Row, lookup: Lookup, table: Table, expand: Expand) -> Expr:
    cell = row.cells[key.column]
    if cell.any_case:
        return ALWAYS
    if key.value is None:
        return expand(key.cells[_wording(row, key.column)], {})
    span = _figure(row, key.column) or _no_figure(key.column)
    if key.or_next:
        peers = (other for other in table.rows if _alike(lookup, row, other))
        span = _down_to_neighbour(span, (_figure(peer, key.column) for peer in peers))
    return within(expand(key.value, {}), span)


def _down_to_neighbour(span: Quantity, others: Iterable[Quantity | None]) -> Quantity:
    """`span` together with the gap below it, which none of the others covers."""
    if (start := span.lower) is None:
        return span
    top = [Limit("below" if u.bound == "below" else "max", u.amount) for u in [span.upper] if u]
    ends = []
    for other in others:
        if other is None or other.lower is None or _start(other.lower) < _start(start):
            if other is None or other.upper is None or other.overlaps(span):
                return span
            ends.append(other.upper)
    if not ends:
        return Quantity(tuple(top), span.at)
    end = max(ends, key=lambda limit: (limit.amount.base, limit.bound != "below"))
    return Quantity((Limit("min" if end.bound == "below" else "above", end.amount), *top), span.at)


def _start(limit: Limit) -> tuple[Fraction, bool]:
    return limit.amount.base, limit.bound == "above"


def _best_first(lookup: Lookup, table: Table) -> list[Row]:
    if lookup.rank:

        def size(row: Row) -> Fraction:
            return single(_figure(row, lookup.rank) or _no_figure(lookup.rank)).base

        return sorted(table.rows, key=size, reverse=lookup.prefer == "largest")
    numeric = [key.column for key in lookup.keys if key.value]
    for first, second in combinations(table.rows, 2):
        spans = [(_figure(first, column), _figure(second, column)) for column in numeric]
        if _alike(lookup, first, second) and all(not (a and b) or a.overlaps(b) for a, b in spans):
            message = f"rows {first.name} and {second.name} can both fit '{lookup.name}'"
            hint = "Add a key, or say with 'smallest' or 'largest' which row to take."
            raise Fault("ambiguous-lookup", lookup.at, message, hint)
    return list(table.rows)


def _alike(lookup: Lookup, first: Row, second: Row) -> bool:
    """Whether no key of words tells two rows apart."""
    return all(
        _wording(first, key.column) == _wording(second, key.column)
        or first.cells[key.column].any_case
        or second.cells[key.column].any_case
        for key in lookup.keys
        if key.value is None
    )


def _check_declarations(lookup: Lookup, table: Table) -> None:
    def require(name: str, known: Iterable[str], what: str) -> None:
        if name not in (known := list(known)):
            message = f"the table of '{lookup.name}' has no {what} '{name}'"
            raise Fault("undefined-value", lookup.at, message, suggest(name, known), name)

    numeric = [column.name for column in table.columns if column.unit is not None]
    worded = [column.name for column in table.columns if column.unit is None]
    for name in filter(None, [lookup.rank, *(key.column for key in lookup.keys if key.value)]):
        require(name, numeric, "numeric column")
    for label in lookup.notes.values():
        require(label, (used for row in table.rows for used in _labels(table, row)), "note")
    for key in (key for key in lookup.keys if key.value is None):
        require(key.column, worded, "column of words")
        cells = [_wording(r, key.column) for r in table.rows if not r.cells[key.column].any_case]
        for words in key.cells:
            require(words, cells, "cell")
        if unknown := [words for words in cells if words not in key.cells]:
            message = f"'{lookup.name}' does not say when a row with '{unknown[0]}' fits"
            raise Fault("missing-field", lookup.at, message, f"Add it under '{key.column}'.")


def _labels(table: Table, row: Row) -> list[str]:
    return [n for column in table.columns for n in (*column.notes, *row.cells[column.name].notes)]


def _figure(row: Row, column: str) -> Quantity | None:
    return content if isinstance(content := row.cells[column].content, Quantity) else None


def _wording(row: Row, column: str) -> str:
    """A cell as the regulation's own language has it."""
    content = row.cells[column].content
    return content.original or content.source if isinstance(content, Text) else ""


def _no_figure(column: str) -> NoReturn:
    hint = 'A key needs a figure or "*" in every row, and so does a column that ranks the rows.'
    raise FormulaError(f"the column '{column}' lacks a figure", hint, "undefined-value")


def _all(conditions: list[Expr]) -> Expr:
    parts = [part for c in conditions for part in (c.args if c.op == "and" else (c,))]
    return Expr("and", tuple(parts))
