"""The official wording of an edition: sections by number, each a sequence of paragraphs.

It stays Danish in every language's model. Its `Text` holds no values, a `Reference` in it may
lead nowhere, and a formula is an `Element` with the tag `math` and its LaTeX as the only child.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import field
from pathlib import Path
from typing import Literal

from sodb.core.frozen import frozen
from sodb.core.model.text import Element, Location, Node, Text, ValueUse

# Plain text does not show what is rule and what is background, so much of it is `unknown`.
Kind = Literal["rule", "background", "unknown"]
# A `note` is a footnote, or a note to a table. A `formula` stands on a line of its own.
Form = Literal["text", "list", "table", "formula", "note", "subheading"]

_LINES = ("p", "li", "tr", "br", "pre", "blockquote")


@frozen
class Image:
    """A figure or a crop. `file` is relative to the edition's folder, and `words` are its labels.

    `size` is its width and height, if known. A crop has the `page` that it is cut from.
    """

    file: str
    words: str
    at: Location = field(compare=False)
    size: tuple[int, int] | None = None
    page: int = 0


@frozen
class Paragraph:
    """`marks` are all that stand in it, also on its list items; those of headings are not.

    `crops` show the paragraph as it is printed, and `figures` stand after it.
    """

    id: str
    kind: Kind
    form: Form
    text: Text
    marks: tuple[str, ...] = ()
    crops: tuple[Image, ...] = ()
    figures: tuple[Image, ...] = ()

    @property
    def plain(self) -> str:
        """The words without markup and marks: one list item or table row a line."""
        return re.sub(r"(?: \|)? *\n\s*", "\n", _plain(self.text.nodes)).strip()


@frozen
class OfficialSection:
    """`marks` stand on the heading, and cover the section and its subsections.

    `opening` are the figures that stand before the first paragraph.
    """

    number: str
    title: str
    depth: int
    at: Location = field(compare=False)
    marks: tuple[str, ...] = ()
    paragraphs: tuple[Paragraph, ...] = ()
    opening: tuple[Image, ...] = ()

    @property
    def figures(self) -> list[Image]:
        return [*self.opening, *(figure for each in self.paragraphs for figure in each.figures)]

    @property
    def plain(self) -> str:
        return "\n".join(paragraph.plain for paragraph in self.paragraphs)


@frozen(eq=False)
class OfficialEdition:
    """`sections` are in reading order. `front` is what stands before the first: the cover.

    `files` has the path of each image that is there.
    """

    key: str
    sections: Mapping[str, OfficialSection]
    front: tuple[Paragraph, ...] = ()
    files: Mapping[str, Path] = field(default_factory=dict)

    def images(self) -> Iterator[Image]:
        for section in self.sections.values():
            yield from section.figures
            yield from (crop for paragraph in section.paragraphs for crop in paragraph.crops)

    def paragraphs(self) -> Iterator[tuple[OfficialSection, Paragraph]]:
        return ((s, paragraph) for s in self.sections.values() for paragraph in s.paragraphs)

    def covering_marks(self, number: str) -> frozenset[str]:
        """The marks on a section's heading and on the headings above it."""
        above: dict[int, OfficialSection] = {}
        for section in self.sections.values():
            above = {depth: s for depth, s in above.items() if depth < section.depth}
            above[section.depth] = section
            if section.number == number:
                return frozenset(mark for s in above.values() for mark in s.marks)
        return frozenset()


def _plain(nodes: tuple[Node, ...]) -> str:
    return "".join(map(_words, nodes))


def _words(node: Node) -> str:
    if isinstance(node, str):
        return node.replace("\n", " ")
    if isinstance(node, ValueUse):
        return ""
    tag = node.tag if isinstance(node, Element) else ""
    words = "" if tag == "marks" else _plain(node.children)
    if tag in ("td", "th"):
        return f"{words} | ".replace("\n", " / ")
    if tag in ("ul", "ol"):
        return f"\n{words}"
    if tag == "sup":
        return f" {words}"  # Or a note's number would become part of the figure before it.
    return f"{words}\n" if tag in _LINES else words
