"""A step or decision table gives one answer for each case, in its columns' units."""

from sodb.core.diagnostics import Report
from sodb.core.link.index import Index
from sodb.core.model.document import Edition
from sodb.core.model.units import UNITS
from sodb.core.model.values import Cell, Quantity, Table


def check_tables(index: Index, edition: Edition, report: Report) -> None:
    for _, block in edition.blocks():
        for value in block.values.values():
            if isinstance(value, Table):
                _check_units(value, report)
                _check_overlap(value, report)


def _check_units(table: Table, report: Report) -> None:
    for column in table.columns:
        if column.unit is None:
            continue
        for row in table.rows:
            content = row.cells[column.name].content
            for limit in content.written if isinstance(content, Quantity) else ():
                if limit.amount.dimension != UNITS[column.unit].dimension:
                    message = f"the figure does not fit the unit of column '{column.name}'"
                    hint = f"Give it in {column.unit or 'plain numbers'}."
                    report.error("unit-mismatch", row.at, message, hint)


def _check_overlap(table: Table, report: Report) -> None:
    inputs = [column.name for column in table.inputs]
    for position, row in enumerate(table.rows if inputs else ()):
        for earlier in table.rows[:position]:
            if all(_meet(row.cells[name], earlier.cells[name]) for name in inputs):
                message = f"rows '{earlier.name}' and '{row.name}' overlap: both fit the same case"
                hint = "Use upto or above for a step, or 'columns' if the rows are alternatives."
                report.error("overlapping-steps", row.at, message, hint)
                break


def _meet(first: Cell, second: Cell) -> bool:
    if first.any_case or second.any_case:
        return True
    if isinstance(first.content, Quantity) and isinstance(second.content, Quantity):
        return first.content.overlaps(second.content)
    return first.content == second.content
