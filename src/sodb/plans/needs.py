"""Finds what a figure takes from an edition, and so which figures an edition can have."""

from collections.abc import Iterator

from sodb.core.diagnostics import suggest
from sodb.core.link.index import Index
from sodb.core.link.paths import UndefinedValue
from sodb.core.model.document import Edition
from sodb.core.model.text import Reference, Text
from sodb.core.model.values import Quantity, Table
from sodb.plans.model import Figure, Need, Plan


def quantity_at(index: Index, edition: Edition, path: str) -> Quantity:
    value = index.value(edition, path).value
    if not isinstance(value, Quantity):
        raise UndefinedValue(f"'{path}' is a table", "Name one cell, as in name.row.column.")
    return value


def column_at(index: Index, edition: Edition, path: str) -> dict[str, Text]:
    """The words in `<block>:<table>.<column>`, by row."""
    name, _, column = path.rpartition(".")
    table = index.value(edition, name or path).value
    if not isinstance(table, Table):
        raise UndefinedValue(f"'{name}' is not a table", "Write <rule>:<table>.<column>.")
    cells = {row.name: row.cells[column].content for row in table.rows if column in row.cells}
    words = {row: content for row, content in cells.items() if isinstance(content, Text)}
    if not words:
        hint = suggest(column, (known.name for known in table.columns))
        raise UndefinedValue(f"'{path}' names no column of words", hint)
    return words


def words_at(index: Index, edition: Edition, path: str) -> Text:
    """The words in `<block>:<table>.<row>.<column>`."""
    rest, _, column = path.rpartition(".")
    table, _, row = rest.rpartition(".")
    words = column_at(index, edition, f"{table}.{column}")
    if row not in words:
        raise UndefinedValue(f"'{path}' names no row of the table", suggest(row, words))
    return words[row]


def unmet(index: Index, edition: Edition, figure: Figure) -> Iterator[tuple[Need, UndefinedValue]]:
    for need in figure.needs:
        try:
            _look_up(index, edition, need)
        except UndefinedValue as error:
            yield need, error


def plan_at(index: Index, edition: Edition, number: str) -> Plan | None:
    """The plan that the edition has for the section with this number."""
    plans: dict[str, Plan] = index.once(
        ("plans", edition.key), lambda: index.library.part_in("plans", edition)
    )
    return plans.get(f"{edition.document}/{number}")


def figures_in(index: Index, edition: Edition, plan: Plan) -> dict[int, Figure]:
    """The figures that the edition has the section and the sources for, by number from 1."""
    target = index.targets(edition).get(plan.section)
    if edition.document != plan.document or not target or target.section.state != "written":
        return {}
    numbered = enumerate(plan.figures, 1)
    return {
        n: figure
        for n, figure in numbered
        if not any(unmet(index, edition, figure))
        and all(_is_held(index, edition, text) for text in plan.captions(figure))
    }


def _is_held(index: Index, edition: Edition, text: Text) -> bool:
    """Whether our copy of the edition has everything that the text refers to."""
    cited = (index.resolve(edition, n.target) for n in text.walk() if isinstance(n, Reference))
    return all(target and target.section.state != "not-held" for target in cited)


def _look_up(index: Index, edition: Edition, need: Need) -> None:
    targets = index.targets(edition)
    if need.kind == "block":
        if need.path not in targets or targets[need.path].block is None:
            hint = index.missing(edition, need.path)
            raise UndefinedValue(f"there is no rule or note '{need.path}'", hint)
    elif need.kind == "column":
        column_at(index, edition, need.path)
    elif need.kind == "words":
        words_at(index, edition, need.path)
    else:
        limits = quantity_at(index, edition, need.path).limits
        if need.kind != "figure" and any(x.amount.dimension != need.kind for x in limits):
            hint = "A dimension shows a length, and a time line shows times."
            raise UndefinedValue(f"'{need.path}' is not a {need.kind}", hint)
