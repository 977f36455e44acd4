"""Sets an official text as a whole Word book, with invented figures where the real ones were.

What is set is the input, so it is also what an import of the book must give.
"""

import re
from itertools import count

from importer.word import Book, bitmap, drawing, fraction, math, paragraph, run, runs, table

from sodb.core.model.text import Element, bare_words

TITLE = "SODB anlægsbestemmelser"
_SUPERSCRIPT = re.compile("[⁰¹²³⁴-⁹]+⁾?")
_ON_THE_LINE = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁾", "0123456789)")
_LATEX = re.compile(r"\\[a-z]+|[{}]|\^.|[^\\{}^]+")
_SIGNS = {r"\times": "×", r"\left": "", r"\right": "", r"\text": ""}
_BULLETS = {"rule": 360, "background": 1200}
_LANDSCAPE = ("Anl 05 02s1", "Anl 07 02")


def write_book(edition, path):
    """Gives each figure's section, with its colour if it is a picture and None if it is drawn."""
    book, figures, shades = Book(TITLE), [], count()
    book.add("SODB", "Anlægsbestemmelser", "15. juli 2024")
    book.picture(bitmap("navy"), 120)
    book.add(paragraph("Indhold", "Overskrift", "<w:pageBreakBefore/>"))
    stops = "<w:tabs><w:tab w:val='left' w:pos='1400'/>"
    stops += "<w:tab w:val='right' w:leader='dot' w:pos='9000'/></w:tabs>"
    for page, section in enumerate(edition.sections.values(), 12):
        book.add(paragraph(f"{section.number}\t{section.title}\t{page}", "", stops))
    landscape = False
    for number, section in edition.sections.items():
        is_plan, turns = number.startswith("Anl"), landscape != (number in _LANDSCAPE)
        if turns:
            book.turn_page()
            landscape = not landscape
        marks = f"^{{{' '.join(section.marks)}}}" * bool(section.marks)
        book.heading(number, section.title + marks, not turns and (is_plan or section.depth == 1))
        for position, each in enumerate(section.paragraphs):
            if position == (0 if is_plan else 9):
                shade = next(shades)
                colour = (200, 40 * (shade % 7), shade) if shade % 2 else None
                figures.append((number, colour))
                if colour:
                    book.picture(bitmap(colour))
                else:
                    book.add(drawing("Mast A", "min. 777 m", "Mast B"))
            book.add(*_blocks(each))
    book.save(path)
    return figures


def grid(element):
    """A table's cells, with "<" and "^" where one is covered by another."""
    places = {}
    for y, row in enumerate(element.children):
        x = 0
        for cell in row.children:
            while (y, x) in places:
                x += 1
            spans = dict(cell.attributes)
            for down in range(int(spans.get("rowspan", 1))):
                for on in range(int(spans.get("colspan", 1))):
                    places[y + down, x + on] = "<" if on else "^" if down else words(cell.children)
    return [[places[p] for p in sorted(places) if p[0] == y] for y in range(len(element.children))]


def words(nodes):
    """The text, with `^{...}` for what is raised and `$...$` for a formula."""

    def written(node):
        if isinstance(node, str):
            return _SUPERSCRIPT.sub(lambda m: f"^{{{m[0].translate(_ON_THE_LINE)}}}", node)
        tag, inner = getattr(node, "tag", ""), node.children
        if tag in ("marks", "sup"):
            return f"^{{{bare_words(inner)}}}"
        return f"${inner[0]}$" if tag == "math" else " " if tag == "br" else words(inner)

    return "".join(map(written, nodes))


def _blocks(each):
    kind = "rule" if each.marks else "background"
    style = "Baggrund" * (kind == "background")
    if each.form == "table":
        rows = grid(each.text.nodes[0])
        shading = "<w:shd w:val='clear' w:fill='D9D9D9'/>"
        widths = [2400] + [6600 // (len(rows[0]) - 1)] * (len(rows[0]) - 1)
        yield table(rows, widths, cell_settings=lambda row, column: shading * (row == 0))
        yield paragraph("", "Celle")
    elif each.form == "list":
        yield from _items(each.text.nodes[0], style, _BULLETS[kind])
    elif each.form == "subheading":
        yield paragraph(runs(words(each.text.nodes)).replace("<w:rPr>", "<w:rPr><w:b/>"))
    else:
        yield paragraph(_runs(each.text.nodes), style)


def _items(element, style, indent):
    for item in element.children:
        inner = [n for n in item.children if isinstance(n, Element) and n.tag in ("ul", "ol")]
        number = dict(item.attributes).get("value")
        marker = run(f"{number}.\t" if number else "•\t")
        text = _runs([node for node in item.children if node not in inner])
        yield paragraph(marker + text, style, f"<w:ind w:left='{indent}' w:hanging='360'/>")
        for each in inner:
            yield from _items(each, style, indent + 360)


def _runs(nodes):
    pieces = enumerate(words(nodes).split("$"))
    return "".join(
        f"<m:oMath>{_equation(iter(_LATEX.findall(piece)))}</m:oMath>"
        if n % 2
        else _hyphenated(piece)
        for n, piece in pieces
    )


def _hyphenated(text):
    """Long words may be parted, which needs no Danish dictionary in LibreOffice."""
    parted = runs(re.sub(r"(?<=\b[a-zæøå]{6})(?=[a-zæøå]{5})", "\xad", text))
    return parted.replace("\xad", "</w:t><w:softHyphen/><w:t xml:space='preserve'>")


def _equation(tokens):
    """Word's form of the LaTeX up to the next closing brace."""

    def group():
        next(tokens)
        return _equation(tokens)

    parts = []
    for token in tokens:
        if token == "}":
            break
        if token == r"\frac":
            parts.append(fraction(group(), group()))
        elif token == r"\sqrt":
            hidden = "<m:radPr><m:degHide m:val='1'/></m:radPr><m:deg/>"
            parts.append(f"<m:rad>{hidden}<m:e>{group()}</m:e></m:rad>")
        elif token[0] == "^":
            parts.append(math(token[1].translate(str.maketrans("23", "²³"))))
        else:
            parts.append(_equation(tokens) if token == "{" else math(_SIGNS.get(token, token)))
    return "".join(parts)
