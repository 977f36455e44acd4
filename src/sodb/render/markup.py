"""Plain text as bare HTML, for files that have none of the site's links and styles."""

from html import escape
from itertools import groupby

_CELL_BORDER = " | "


def text_as_html(text: str, prefix: str = "") -> str:
    """Lines become paragraphs, and table rows tables. `prefix` is an XML namespace's."""

    def element(tag: str, content: str, attributes: str = "") -> str:
        return f"<{prefix}{tag}{attributes}>{content}</{prefix}{tag}>"

    def row(line: str, tag: str) -> str:
        return element("tr", "".join(element(tag, cell) for cell in line.split(_CELL_BORDER)))

    lines = escape(text, quote=False).split("\n")
    if len(lines) == 1:
        return lines[0]
    parts = []
    for borders, run in groupby(lines, lambda line: line.count(_CELL_BORDER)):
        first, *rest = run
        if borders and rest:
            rows = row(first, "th") + "".join(row(line, "td") for line in rest)
            parts.append(element("table", rows, ' border="1"'))
        else:
            parts += (element("p", line) for line in (first, *rest))
    return "".join(parts)
