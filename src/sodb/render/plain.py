"""Text without markup and with its values filled in, for exports, search and diffs."""

from sodb.core.link.index import Index
from sodb.core.model.document import Block, Edition
from sodb.core.model.text import Element, Lang, Node, Text, ValueUse
from sodb.core.model.values import Cell, Column, Quantity, Table
from sodb.render.figures import NBSP, bound_word, format_bounded, format_quantity, format_unit

_LINES = ("p", "pre", "tr", "br", "hr", "blockquote", "h1", "h2", "h3", "h4", "h5", "h6")
_ENDINGS = dict.fromkeys(_LINES, "\n") | {"th": " | ", "td": " | "}
ANY_CASE: dict[Lang, str] = {"da": "alle", "en": "any"}


def plain_text(text: Text, index: Index, edition: Edition, scope: Block | None = None) -> str:
    """One paragraph, list item or table row a line. `scope` is the block whose values it uses."""
    words = _Writer(index, edition, scope).nodes(text.nodes).replace(NBSP, " ").strip()
    if "\n" not in words:
        return words
    return "\n".join([line.rstrip(" ") for line in words.split("\n") if line])


def block_text(block: Block, index: Index, edition: Edition) -> str:
    """Worked out once, since search, exports, diffs and registers all ask for it."""
    # The block is kept beside its text, so that no other object can take over its id().
    known: dict[int, tuple[Block, str]] = index.once(("plain text", edition), dict)
    if id(block) not in known:
        known[id(block)] = block, plain_text(block.text, index, edition, block)
    return known[id(block)][1]


def borrowed_paths(block: Block) -> list[str]:
    """The paths of the values that a block's texts take from a named block, in reading order."""
    return [
        node.path
        for text in block.texts()
        if ":" in text.source.partition("{{")[2]
        for node in text.walk()
        if isinstance(node, ValueUse) and ":" in node.path
    ]


def column_suffix(column: Column, lang: Lang) -> str:
    """What a heading adds to the column's title: "(mindst, m)"."""
    said = bound_word(column.bound, lang)
    said = "" if said in column.title.source.lower() else said
    parts = [part for part in (said, format_unit(column.unit or "", lang)) if part]
    return f" ({', '.join(parts)})" if parts else ""


class _Writer:
    def __init__(self, index: Index, edition: Edition, scope: Block | None) -> None:
        self.index, self.edition, self.scope = index, edition, scope
        self.lang = index.library.lang

    def nodes(self, nodes: tuple[Node, ...], indent: str = "") -> str:
        words = ""
        for node in nodes:
            if isinstance(node, str):
                words += node.replace("\n", " ")
            elif isinstance(node, ValueUse):
                words += self.value(node.path)
            elif not isinstance(node, Element):
                words += self.nodes(node.children, indent)
            elif node.tag in ("ul", "ol"):
                words += self.items(node, indent)
            else:
                words += self.nodes(node.children, indent) + _ENDINGS.get(node.tag, "")
        return words

    def value(self, path: str) -> str:
        found = self.index.value(self.edition, path, self.scope)
        if isinstance(found.value, Quantity):
            return format_quantity(found.value, self.lang)
        return _Writer(self.index, found.edition, found.block).table(found.value)

    def items(self, element: Element, indent: str) -> str:
        start = int(dict(element.attributes).get("start", 1))
        lines = (
            f"{indent}{f'{number}.' if element.tag == 'ol' else '-'} "
            + self.nodes((item,), indent + "  ")
            for number, item in enumerate(element.children, start)
        )
        return "\n" + "\n".join(lines) + "\n"

    def table(self, table: Table) -> str:
        lines = [self.nodes(table.caption.nodes)] if table.caption else []
        lines.append(" | ".join(map(self.heading, table.columns)))
        for row in table.rows:
            lines.append(" | ".join(self.cell(row.cells[c.name], c) for c in table.columns))
        lines += [f"{label}) {self.nodes(note.nodes)}" for label, note in table.notes.items()]
        return "\n".join(lines)

    def heading(self, column: Column) -> str:
        title = ": ".join(self.nodes(text.nodes) for text in (column.group, column.title) if text)
        return title + column_suffix(column, self.lang) + _marks(column.notes)

    def cell(self, cell: Cell, column: Column) -> str:
        if isinstance(cell.content, Quantity):
            words = format_bounded(cell.content, self.lang, bound=column.bound)
        elif cell.content:
            words = self.nodes(cell.content.nodes)
        else:
            words = ANY_CASE[self.lang] if cell.any_case else "–"
        return words + _marks(cell.notes)


def _marks(labels: tuple[str, ...]) -> str:
    return "".join(f" [{label}]" for label in labels) if labels else ""
