"""Words: a piece of source text, its place, and the tree it was parsed into."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

from sodb.core.frozen import frozen

Lang = Literal["da", "en"]
LANGUAGES: tuple[Lang, ...] = ("da", "en")


@dataclass(frozen=True, slots=True, order=True)
class Location:
    """A line in a file, whose name is relative to the content folder."""

    file: str
    line: int = 1

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"

    def below(self, lines: int) -> Location:
        return Location(self.file, self.line + lines)


@frozen
class Element:
    """Markdown structure, named by its HTML tag."""

    tag: str
    children: tuple[Node, ...] = ()
    attributes: tuple[tuple[str, str], ...] = ()


@frozen
class ValueUse:
    """`{{ path }}`."""

    path: str


@frozen
class Reference:
    """A link to `[document/[edition/]]id`. `since` is the start of the range that it ends."""

    target: str
    children: tuple[Node, ...]
    since: str = ""


@frozen
class Citation:
    """A mention of a document that we do not hold."""

    document: str
    children: tuple[Node, ...]


Node = str | Element | ValueUse | Reference | Citation
_LEAVES = (str, ValueUse)


@frozen
class Text:
    """Words meant for the reader. Every `Text` in the model is translated; a `str` never is."""

    source: str
    nodes: tuple[Node, ...] = field(compare=False)
    at: Location = field(compare=False)
    # In a translation, the source that it translates.
    original: str = field(default="", compare=False)

    def __bool__(self) -> bool:
        return bool(self.source)

    def __str__(self) -> str:
        """The words without markup. Values stay unfilled; see `sodb.render.plain` for those."""
        return bare_words(self.nodes)

    def walk(self) -> Iterator[Node]:
        return walk(self.nodes)

    def locate(self, snippet: str) -> Location:
        """The line on which `snippet` first stands."""
        return self.at.below(self.source.count("\n", 0, max(self.source.find(snippet), 0)))


def walk(nodes: tuple[Node, ...]) -> Iterator[Node]:
    """Every node, each before its children."""
    return iter(_flattened(nodes, []))


def _flattened(nodes: tuple[Node, ...], found: list[Node]) -> list[Node]:
    for node in nodes:
        found.append(node)
        if not isinstance(node, _LEAVES):
            _flattened(node.children, found)
    return found


def bare_words(nodes: tuple[Node, ...]) -> str:
    words = ""
    for node in nodes:
        if isinstance(node, str):
            words += node
        elif isinstance(node, ValueUse):
            words += "{{ " + node.path + " }}"
        else:
            words += bare_words(node.children)
    return words
