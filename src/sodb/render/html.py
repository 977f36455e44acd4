"""The model's text and tables as HTML. Every source string is escaped here."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape
from itertools import groupby
from typing import TYPE_CHECKING

from markupsafe import Markup

from sodb.core.model.document import Block, Edition
from sodb.core.model.text import Citation, Element, Node, Reference, Text, ValueUse
from sodb.core.model.values import Cell, Column, Quantity, Table
from sodb.render.figures import format_bounded, format_quantity
from sodb.render.outputs import ROOT
from sodb.render.plain import ANY_CASE, column_suffix

if TYPE_CHECKING:
    from sodb.render.site import Site

_VOID = ("br", "hr")


class HtmlWriter:
    """With `seen_terms`, each glossary term not in that set is linked once and added to it."""

    def __init__(
        self,
        site: Site,
        edition: Edition,
        scope: Block | None = None,
        seen_terms: set[str] | None = None,
    ) -> None:
        self.site, self.edition, self.scope, self.seen_terms = site, edition, scope, seen_terms

    def text(self, text: Text) -> Markup:
        return Markup(self._nodes(text.nodes))

    def _nodes(self, nodes: tuple[Node, ...], linked: bool = False) -> str:
        if len(nodes) == 1:
            return self._node(nodes[0], linked)
        return "".join([self._node(node, linked) for node in nodes])

    def _node(self, node: Node, linked: bool) -> str:
        if isinstance(node, str):
            return escape(node, quote=False) if linked else self._words(node)
        if isinstance(node, ValueUse):
            return self._value(node, linked)
        if isinstance(node, Element):
            return self._element(node, linked)
        words = self._nodes(node.children, linked=True)
        if isinstance(node, Citation):
            return _link("cite", f"outside.html#{node.document}", words)
        return self._reference(node, words)

    def _words(self, text: str) -> str:
        if self.seen_terms is None:
            return escape(text, quote=False)
        pieces, position = [], 0
        for start, end, term in self.site.terms.find(text):
            if term.id not in self.seen_terms:
                self.seen_terms.add(term.id)
                pieces.append(escape(text[position:start], quote=False))
                pieces.append(_link("term", f"glossary.html#{term.id}", escape(text[start:end])))
                position = end
        return "".join(pieces) + escape(text[position:], quote=False)

    def _element(self, element: Element, linked: bool) -> str:
        tag = element.tag
        if tag in _VOID:
            return f"<{tag}>"
        inner = self._nodes(element.children, linked or tag in ("a", "code", "pre"))
        if tag == "p" and inner.startswith("<figure"):
            return inner
        if tag == "table":
            return _scrolling(f'<table class="data">{inner}</table>')
        return f"<{tag}{html_attributes(element.attributes)}>{inner}</{tag}>"

    def _reference(self, reference: Reference, words: str) -> str:
        target = self.site.index.resolve(self.edition, reference.target)
        return (
            _link("ref", target.url, words) if target and self.site.has(target.edition) else words
        )

    def _value(self, use: ValueUse, linked: bool) -> str:
        found = self.site.index.value(self.edition, use.path, self.scope)
        if isinstance(found.value, Table):
            return HtmlWriter(self.site, found.edition, found.block)._table(found.value)
        words = escape(format_quantity(found.value, self.site.lang))
        # A repeated figure leads to the block that sets it.
        origin = use.path if ":" in use.path else found.value.written[-1].origin
        owner = self.site.index.resolve(self.edition, origin.rpartition(":")[0])
        if owner and owner.block is not self.scope and self.site.has(owner.edition) and not linked:
            return _link("ref value", owner.url, words)
        return f'<span class="value">{words}</span>'

    def _table(self, table: Table) -> str:
        caption = f"<caption>{self._nodes(table.caption.nodes)}</caption>" if table.caption else ""
        rows = "".join(f"<tr>{self._row(table, n)}</tr>" for n in range(len(table.rows)))
        notes = "".join(
            f"<p><sup>{escape(label)})</sup> {self._nodes(note.nodes)}</p>"
            for label, note in table.notes.items()
        )
        head = self._head(table.columns)
        grid = f'<table class="data">{caption}<thead>{head}</thead><tbody>{rows}</tbody></table>'
        footer = f'<div class="table-notes">{notes}</div>' if notes else ""
        return f'<figure class="table">{_scrolling(grid)}{footer}</figure>'

    def _head(self, columns: tuple[Column, ...]) -> str:
        if not any(column.group for column in columns):
            return f"<tr>{''.join(map(self._heading, columns))}</tr>"
        upper, lower = "", ""
        for group, run in groupby(columns, lambda column: column.group):
            members = list(run)
            if group is None:
                upper += "".join(self._heading(column, ' rowspan="2"') for column in members)
            else:
                title = self._nodes(group.nodes)
                upper += f'<th scope="colgroup" colspan="{len(members)}">{title}</th>'
                lower += "".join(map(self._heading, members))
        return f"<tr>{upper}</tr><tr>{lower}</tr>"

    def _heading(self, column: Column, span: str = "") -> str:
        title = self._nodes(column.title.nodes) + escape(column_suffix(column, self.site.lang))
        return f'<th scope="col"{span}{_align(column)}>{title}{_note_marks(column.notes)}</th>'

    def _row(self, table: Table, number: int) -> str:
        cells = []
        for column in table.columns:
            span = _rows_spanned(table, column, number)
            if span:
                cell = table.rows[number].cells[column.name]
                rowspan = f' rowspan="{span}"' if span > 1 else ""
                content = self._cell(cell, column) + _note_marks(cell.notes)
                cells.append(f"<td{rowspan}{_align(column)}>{content}</td>")
        return "".join(cells)

    def _cell(self, cell: Cell, column: Column) -> str:
        if isinstance(cell.content, Quantity):
            return escape(format_bounded(cell.content, self.site.lang, column.unit, column.bound))
        if cell.content:
            return self._nodes(cell.content.nodes)
        return ANY_CASE[self.site.lang] if cell.any_case else ""


def html_attributes(pairs: Iterable[tuple[str, str]]) -> str:
    """Each with a space before it."""
    html = ""
    for name, value in pairs:
        html += f' {name}="{escape(value)}"'
    return html


def _rows_spanned(table: Table, column: Column, number: int) -> int:
    """0 for a cell that is merged into the one above."""
    if not column.merge:
        return 1
    cells = [row.cells[column.name] for row in table.rows]
    if number and cells[number - 1] == cells[number]:
        return 0
    return len(list(next(groupby(cells[number:]))[1]))


def _link(kind: str, url: str, words: str) -> str:
    return f'<a class="{kind}" href="{ROOT}{escape(url)}">{words}</a>'


def _scrolling(table: str) -> str:
    return f'<div class="scroll" tabindex="0">{table}</div>'


def _align(column: Column) -> str:
    return "" if column.unit is None else ' class="number"'


def _note_marks(labels: tuple[str, ...]) -> str:
    return "".join(f"<sup>&nbsp;{escape(label)})</sup>" for label in labels)
