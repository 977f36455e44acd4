"""Every value is defined, shown, and makes sense; every figure in a rule is a value."""

from sodb.core.diagnostics import Report
from sodb.core.link.index import Index
from sodb.core.link.paths import UndefinedValue
from sodb.core.model.document import Block, Edition
from sodb.core.model.text import Element, Text, ValueUse
from sodb.core.model.values import Quantity, Table
from sodb.core.read.figures import typed_figures


def check_values(index: Index, edition: Edition, report: Report) -> None:
    for _, block in edition.blocks():
        shown: set[str] = set()
        for text in block.texts():
            shown.update(_check_uses(text, block, index, edition, report))
            if block.kind == "rule":
                _check_typed(text, report)
        for name, value in block.values.items():
            if name not in shown:
                hint = f"Show it with {{{{ {name} }}}}, or remove it."
                report.warning("unused-value", value.at, f"'{name}' is never shown", hint, name)
        for _, quantity in block.quantities():
            _check_range(quantity, report)


def _check_uses(
    text: Text, block: Block, index: Index, edition: Edition, report: Report
) -> set[str]:
    """Returns the names of the block's own values that the text shows."""
    shown = set()
    for node in text.walk():
        if isinstance(node, str) and "{{" in node:
            hint = "Write a value as {{ name }}: no filters or arithmetic."
            report.error("undefined-value", text.locate("{{"), "not a value's name", hint, "{{")
        if not isinstance(node, ValueUse):
            continue
        try:
            found = index.value(edition, node.path, block)
        except UndefinedValue as error:
            at = text.locate(node.path)
            report.error("undefined-value", at, str(error), error.hint, node.path)
            continue
        if found.block is block:
            shown.add(node.path.rpartition(":")[2].partition(".")[0])
        if isinstance(found.value, Table) and not _stands_alone(node, text):
            message = f"the table '{node.path}' stands inside other text"
            hint = "Give it a paragraph of its own, or show one cell with name.row.column."
            report.error("misplaced-table", text.locate(node.path), message, hint, node.path)
    return shown


def _stands_alone(use: ValueUse, text: Text) -> bool:
    return any(isinstance(n, Element) and n.tag == "p" and n.children == (use,) for n in text.nodes)


def _check_typed(text: Text, report: Report) -> None:
    for node in text.walk():
        if isinstance(node, str):
            for figure, _ in typed_figures(node):
                hint = "Put it in the rule's values and show it with {{ name }}."
                message = f"'{figure}' is not a typed value"
                report.warning("untyped-figure", text.locate(figure), message, hint, figure)


def _check_range(quantity: Quantity, report: Report) -> None:
    if len(quantity.written) != 2:
        return
    low, high = (limit.amount for limit in quantity.written)
    if low.dimension != high.dimension:
        hint = "Give both ends units of the same kind."
        report.error("unit-mismatch", quantity.at, "the range's ends differ in unit", hint)
    elif not quantity.overlaps(quantity):
        hint = "The lower bound must be less than the upper."
        report.error("bad-bounds", quantity.at, "the range is empty", hint)
