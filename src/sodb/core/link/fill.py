"""Completes an edition: repeated figures, the lower ends of steps, and the marks of headings."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial
from typing import Any

from sodb.core import limits
from sodb.core.diagnostics import Fault, Report
from sodb.core.link.index import Index
from sodb.core.link.paths import UndefinedValue
from sodb.core.model.document import Block, Edition, Section
from sodb.core.model.rulebook import Rulebook
from sodb.core.model.text import Location
from sodb.core.model.values import Limit, Quantity, Row, Table, Value

# Gives a limit the amount of the figure that it repeats.
_Follow = Callable[[Limit, Location], Limit]


def fill_edition(edition: Edition, index: Index, report: Report) -> Edition:
    follow = partial(_limit, edition=edition, index=index)
    marking = cache(partial(_marking, index.library.rulebook))
    sections = []
    ancestors: list[Section] = []
    for section in edition.sections:
        ancestors = [*(above for above in ancestors if above.depth < section.depth), section]
        marks = frozenset(mark for above in ancestors for mark in above.marks)
        marked = (
            replace(block, **marking(block.marks, marks))
            if block.kind == "rule" and (block.marks or marks)
            else block
            for block in section.blocks
        )
        filled = tuple(_block(block, follow, report) for block in marked)
        sections.append(replace(section, blocks=filled))
    return replace(edition, sections=tuple(sections))


def _marking(rulebook: Rulebook, own: tuple[str, ...], headings: frozenset[str]) -> dict[str, Any]:
    """A rule's marks with its headings', and its level. An unknown mark stays, for `check`."""
    marks = rulebook.in_order({*headings, *own})
    return {
        "marks": marks + tuple(mark for mark in own if mark not in marks),
        "inherited_marks": tuple(mark for mark in marks if mark not in own),
        "level": rulebook.level_of(marks),
    }


def _block(block: Block, follow: _Follow, report: Report) -> Block:
    if not (block.values and any(_is_incomplete(quantity) for _, quantity in block.quantities())):
        return block
    values: dict[str, Value] = {
        name: _table(value, follow, report)
        if isinstance(value, Table)
        else _quantity(value, follow, report)
        for name, value in block.values.items()
    }
    return replace(block, values=values)


def _is_incomplete(quantity: Quantity) -> bool:
    return quantity.step or any(limit.origin for limit in quantity.limits)


def _quantity(quantity: Quantity, follow: _Follow, report: Report) -> Quantity:
    if any(limit.origin for limit in quantity.limits):
        with report.catching():
            filled = tuple(follow(limit, quantity.at) for limit in quantity.limits)
            return replace(quantity, limits=filled)
    return quantity


def _limit(limit: Limit, at: Location, edition: Edition, index: Index) -> Limit:
    source = limit
    for _ in range(limits.VALUE_CHAIN + 1):
        if not source.origin:
            return replace(limit, amount=source.amount)
        try:
            found = index.value(edition, source.origin)
        except UndefinedValue as error:
            raise Fault("undefined-value", at, str(error), error.hint, limit.origin) from None
        value, edition = found.value, found.edition
        if isinstance(value, Table) or len(value.limits) != 1:
            hint = "Name one cell (.row.column) or one end of the range (.min or .max)."
            raise Fault("undefined-value", at, f"'{source.origin}' is not one figure", hint)
        source = value.limits[0]
    message = f"'{limit.origin}' is circular, or more than {limits.VALUE_CHAIN} links from a figure"
    raise Fault("circular-value", at, message, "Refer to the figure itself.", limit.origin)


def _table(table: Table, follow: _Follow, report: Report) -> Table:
    rows: list[Row] = []
    for row in table.rows:
        cells = dict(row.cells)
        for name, cell in row.cells.items():
            if isinstance(cell.content, Quantity):
                quantity = _quantity(cell.content, follow, report)
                above = rows[-1].cells[name].content if rows else None
                if quantity.step and isinstance(above, Quantity):
                    quantity = _step_after(quantity, above)
                if quantity is not cell.content:
                    cells[name] = replace(cell, content=quantity)
        rows.append(replace(row, cells=cells))
    return replace(table, rows=tuple(rows))


def _step_after(step: Quantity, before: Quantity) -> Quantity:
    """A step starts where the row before ends, or with it if both end at the same figure."""
    end = before.upper
    if end is None or end.amount.base > step.amount.base:
        return step
    if end.amount.base == step.amount.base and end.bound != "below":
        start = before.lower
    else:
        start = Limit("min" if end.bound == "below" else "above", end.amount)
    if start is None:
        return step
    return replace(step, limits=(replace(start, implied=True), *step.limits))
