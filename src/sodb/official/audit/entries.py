"""What the audit needs to know of one of our blocks: its words, figures and references."""

import re

from sodb.core.frozen import frozen
from sodb.core.link.index import Index
from sodb.core.model.document import Block, Edition
from sodb.core.model.text import Citation, Element, Location, Node, Reference, ValueUse
from sodb.core.model.values import Bound, Limit, Quantity, Table
from sodb.official.audit.figures import Figure, Side, read_figures
from sodb.render.plain import block_text

_SIDES: dict[Bound, Side] = {"min": "upper", "below": "upper", "max": "lower", "above": "lower"}


@frozen
class Stated:
    """A figure that a block sets itself. `name` is its value's, or empty if it is plain text."""

    figure: Figure
    at: Location
    name: str = ""


@frozen
class Entry:
    """`figures` are all that it shows, also those that it takes from other blocks."""

    block: Block
    text: str
    stated: tuple[Stated, ...]
    figures: tuple[Figure, ...]
    references: tuple[Reference, ...]

    @property
    def is_rule(self) -> bool:
        return self.block.kind == "rule"


def entry_of(block: Block, index: Index, edition: Edition) -> Entry:
    stated = [
        Stated(_figure(limit), quantity.at, name)
        for name, quantity in block.quantities()
        for limit in quantity.written
        if not limit.origin
    ]
    figures = [figure for _, quantity in block.quantities() for figure in figures_of(quantity)]
    references: list[Reference] = []
    for text in block.texts():
        written = read_figures(_unlinked(text.nodes))
        figures += written
        stated += [Stated(figure, text.at) for figure in written if figure.unit]
        for node in text.walk():
            if isinstance(node, Reference):
                references.append(node)
            elif isinstance(node, ValueUse):
                figures += _shown(index.value(edition, node.path, block).value)
    words = block_text(block, index, edition)
    return Entry(block, words, tuple(stated), tuple(figures), tuple(references))


def figures_of(quantity: Quantity) -> list[Figure]:
    return [_figure(limit) for limit in quantity.written]


def _figure(limit: Limit) -> Figure:
    return Figure(limit.amount.number, limit.amount.unit, side=_SIDES.get(limit.bound))


def _shown(value: Quantity | Table) -> list[Figure]:
    if isinstance(value, Quantity):
        return figures_of(value)
    cells = (cell.content for row in value.rows for cell in row.cells.values())
    return [figure for cell in cells if isinstance(cell, Quantity) for figure in figures_of(cell)]


def _unlinked(nodes: tuple[Node, ...]) -> str:
    """The words without values, and without the numbers of references and citations."""

    def words(node: Node) -> str:
        if isinstance(node, str):
            return node
        if isinstance(node, Reference | Citation):
            return re.sub(r"\d+(?:[.s-]\d+)*(?!\d|,\d| k?m\b)", "§", _unlinked(node.children))
        return f"{_unlinked(node.children)}\n" if isinstance(node, Element) else "§"

    return "".join(map(words, nodes))
