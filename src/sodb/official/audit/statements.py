"""Cuts an official section into statements: sentences, list items and table rows."""

import re
from collections.abc import Iterator
from dataclasses import replace
from hashlib import sha256
from itertools import takewhile

from sodb.core.frozen import frozen
from sodb.core.model.text import Citation, Element, Location, Node, Reference, bare_words
from sodb.core.model.units import COUNT
from sodb.official.audit.figures import Figure, read_figures, unit_named
from sodb.official.model import OfficialSection, Paragraph

Marks = frozenset[str]

# While a paragraph is cut, its marks and references stand in it between control characters.
_MARKS = re.compile("\x01([^\x01]*)\x01")
_REFERENCE = re.compile("\x02([^\x02]*)\x02")
_SENTENCE_END = re.compile(
    "(?:(?<!f\\.eks)(?<!\\bjf)(?<!\\bca)(?<!\\bhhv)(?<!\\bdvs)(?<!\\bevt)(?<!\\bnr)(?<!bl\\.a)"
    '(?<!\\bpkt)[.!?]["”)]?|\x01[.]?)\\s+(?=["(]?[A-ZÆØÅ])'
)
_DEMANDS = re.compile(
    r"\b(?:skal|må|bør|tillades|kræves|etableres|udstyres|opstilles|placeres|anbringes)\b",
    re.IGNORECASE,
)
_NOTE_LABEL = re.compile(r"(?<!\S)\d\)")
_LATEX = re.compile(r"\\(?:text|mathrm)|[{}]|\\[,; ]")


@frozen
class Statement:
    """`groups` are the marks on each of its clauses. `readings` are all that may be meant for it.

    `lead` is the sentence that introduces a list item, and `introduces` is how many of the
    following statements it leads in to. A table row has `cells`.
    """

    paragraph: Paragraph
    at: Location
    text: str
    groups: tuple[Marks, ...]
    figures: tuple[Figure, ...]
    references: tuple[str, ...]
    item: bool = False
    lead: str = ""
    introduces: int = 0
    readings: frozenset[Marks] = frozenset()
    cells: tuple[tuple[Figure, ...], ...] = ()

    @property
    def marks(self) -> Marks:
        return frozenset().union(*self.groups)

    @property
    def digest(self) -> str:
        """Names the statement without quoting it, whatever its spacing and punctuation."""
        return sha256(re.sub(r"\W", "", self.text.lower()).encode()).hexdigest()[:6]

    @property
    def demands(self) -> bool:
        """Whether it is worded as a requirement."""
        return bool(_DEMANDS.search(self.text))


def statements_of(section: OfficialSection) -> list[Statement]:
    found: list[Statement] = []
    for paragraph in section.paragraphs:
        own = list(_rows(paragraph) if paragraph.form == "table" else _sentences(paragraph))
        if found and not found[-1].item and paragraph.form in ("list", "table", "formula"):
            own = [replace(each, lead=found[-1].text) for each in own]
        found += _with_readings(own)
    for position, lead in enumerate(found):
        if following := _introduced(lead, found[position + 1 :]):
            found[position] = replace(lead, introduces=len(following))
            for at, each in enumerate(following, position + 1):
                readings = {each.marks | marks for marks in lead.readings}
                found[at] = replace(each, readings=each.readings | readings)
    return found


def _with_readings(paragraph: list[Statement]) -> Iterator[Statement]:
    """A mark surely covers its own clause, and may cover the unmarked ones around it."""
    for position, each in enumerate(paragraph):
        before = next((s.marks for s in paragraph[position::-1] if s.marks), each.marks)
        after = next((s.marks for s in paragraph[position:] if s.marks), each.marks)
        yield replace(each, readings=frozenset({each.marks, before, after, *each.groups}))


def _introduced(lead: Statement, rest: list[Statement]) -> list[Statement]:
    """A sentence's list or table; after a colon or a marked subheading, all up to the next mark."""
    if items := list(takewhile(lambda each: each.lead == lead.text, rest)):
        notes = takewhile(lambda each: each.paragraph.form == "note", rest[len(items) :])
        return [*items, *notes]
    if lead.text.endswith(":") or (lead.marks and lead.paragraph.form == "subheading"):
        plain = takewhile(lambda s: not s.marks and s.paragraph.form != "subheading", rest)
        return list(plain)[: None if lead.marks else 1] or rest[:1]
    return []


def _sentences(paragraph: Paragraph) -> Iterator[Statement]:
    item = paragraph.form == "list"
    at = paragraph.text.at
    for line in filter(str.strip, _flat(paragraph.text.nodes).split("\n")):
        ends = [match.end() for match in _SENTENCE_END.finditer(line)]
        ends = [end for end in ends if line.count('"', 0, end) % 2 == 0 or line.count('"') % 2]
        for start, end in zip([0, *ends], [*ends, len(line)], strict=True):
            text = line[start:end]
            # A formula, or a row of a table whose columns were lost, has its units elsewhere.
            unitless = "\x03" in text or not re.search(r"[^\W\d]", text)
            figures = read_figures(_bare(text), None if unitless else COUNT)
            place = paragraph.text.locate(_bare(text).strip()[:20]) if item else at
            yield _statement(paragraph, place, text, figures, item)


def _rows(paragraph: Paragraph) -> Iterator[Statement]:
    """A bare number takes the unit that its column's or row's heading names, if only one does."""
    grid = _grid(paragraph.text.nodes[0])
    for y, row in enumerate(grid):
        cells = []
        for x, cell in enumerate(row):
            above = [other[x] for other in grid[:y] if x < len(other)]
            unit = unit_named(_bare(" | ".join([*above, *row[:x]])))
            number_only = not re.search(r"[^\W\d]{3}", cell)
            words = _NOTE_LABEL.sub("", _bare(cell))
            cells.append(tuple(read_figures(words, unit if number_only else None)))
        figures = list(dict.fromkeys(figure for cell in cells for figure in cell))
        at = paragraph.text.at.below(y + bool(y))
        statement = _statement(paragraph, at, " | ".join(dict.fromkeys(row)), figures, item=True)
        yield replace(statement, cells=tuple(cells))


def _grid(table: Node) -> list[list[str]]:
    """The cells' text, with a merged cell repeated in each place that it covers."""
    places: dict[tuple[int, int], str] = {}
    rows = _children(table)
    for y, row in enumerate(rows):
        x = 0
        for cell in _children(row):
            while (y, x) in places:
                x += 1
            spans = dict(cell.attributes)
            for down in range(int(spans.get("rowspan", 1))):
                for on in range(int(spans.get("colspan", 1))):
                    places[y + down, x + on] = _flat(cell.children).replace("\n", " ")
    grid: list[list[str]] = [[] for _ in rows]
    for (y, _), text in sorted(places.items()):
        grid[y].append(text)
    return grid


def _children(node: Node) -> list[Element]:
    inner = node.children if isinstance(node, Element) else ()
    return [child for child in inner if isinstance(child, Element)]


def _statement(
    paragraph: Paragraph, at: Location, text: str, figures: list[Figure], item: bool
) -> Statement:
    groups = tuple(frozenset(group.split()) for group in _MARKS.findall(text))
    words = " ".join(_MARKS.sub("", text).replace("\x02", "").replace("\x03", "").split())
    references = tuple(_REFERENCE.findall(text))
    return Statement(paragraph, at, words, groups, tuple(figures), references, item)


def _bare(text: str) -> str:
    return _REFERENCE.sub("§", _MARKS.sub("", text)).replace("\x03", " ")


def _flat(nodes: tuple[Node, ...]) -> str:
    return "".join(map(_words, nodes))


def _words(node: Node) -> str:
    if isinstance(node, str):
        return node.replace("\n", " ")
    if isinstance(node, Reference):
        return f"\x02{node.target}\x02"
    if isinstance(node, Citation):
        return re.sub(r"[\d.]*\d", "", bare_words(node.children))
    if not isinstance(node, Element) or node.tag == "sup":
        return " "
    if node.tag == "marks":
        return f"\x01{bare_words(node.children)}\x01"
    if node.tag == "math":
        latex = bare_words(node.children).replace(r"\frac{1}{2}", "½").replace("^2", "²")
        latex = latex.replace("}{", "} / {")
        return "\x03" + re.sub(r"\\\w+", " ", _LATEX.sub("", latex))
    words = _flat(node.children)
    return f"\n{words}\n" if node.tag in ("p", "li", "ul", "ol", "br") else words
