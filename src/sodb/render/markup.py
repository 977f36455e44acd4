"""Plain text as bare HTML, for files that have none of the site's links and styles."""

import re
from html import escape
from itertools import groupby

_CELL_BORDER = " | "
_LIST_ITEM = re.compile(r"( *)(-|\d+\.) (.*)")


def text_as_html(text: str, prefix: str = "") -> str:
    """Turns the lines of `sodb.render.plain` into paragraphs, lists and tables.

    `prefix` is an XML namespace's.
    """
    html = escape(text, quote=False)
    return _Writer(prefix).blocks(html.split("\n")) if "\n" in html else html


class _Writer:
    def __init__(self, prefix: str) -> None:
        self.prefix = prefix

    def element(self, tag: str, content: str, attributes: str = "") -> str:
        return f"<{self.prefix}{tag}{attributes}>{content}</{self.prefix}{tag}>"

    def blocks(self, lines: list[str]) -> str:
        parts = []
        for is_list, run in groupby(lines, lambda line: bool(_LIST_ITEM.fullmatch(line))):
            write = self.lists if is_list else self.paragraphs
            parts.append(write(list(run)))
        return "".join(parts)

    def paragraphs(self, lines: list[str]) -> str:
        """Two or more lines with as many cells are a table."""
        parts = []
        for borders, run in groupby(lines, lambda line: line.count(_CELL_BORDER)):
            first, *rest = run
            if borders and rest:
                rows = self.row(first, "th") + "".join(self.row(line, "td") for line in rest)
                parts.append(self.element("table", rows, ' border="1"'))
            else:
                parts += (self.element("p", line) for line in (first, *rest))
        return "".join(parts)

    def row(self, line: str, tag: str) -> str:
        cells = line.replace(_CELL_BORDER, f"</{self.prefix}{tag}><{self.prefix}{tag}>")
        return self.element("tr", self.element(tag, cells))

    def lists(self, lines: list[str]) -> str:
        """Items that are indented further than the first belong to the item before them."""
        if not lines:
            return ""
        matches = [match for line in lines if (match := _LIST_ITEM.fullmatch(line))]
        items: list[tuple[str, str, list[str]]] = []
        for match in matches:
            if len(match[1]) > len(matches[0][1]):
                items[-1][2].append(match[0])
            else:
                items.append((match[2], match[3], []))
        parts = []
        for is_bullet, run in groupby(items, lambda item: item[0] == "-"):
            members = list(run)
            # ReqIF's XHTML cannot start a list at another number, so such a list keeps its own.
            counted = not is_bullet and members[0][0] == "1."
            entries = (
                self.element(
                    "li",
                    (words if is_bullet or counted else f"{marker} {words}") + self.lists(inner),
                )
                for marker, words, inner in members
            )
            parts.append(self.element("ol" if counted else "ul", "".join(entries)))
        return "".join(parts)
