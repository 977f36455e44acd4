"""Everything in an edition that names a section or block, by what holds it."""

from collections.abc import Iterator
from dataclasses import dataclass

from sodb.core.check.needs import dependants_of
from sodb.core.link.index import Index
from sodb.core.model.document import Block, Edition
from sodb.core.model.text import Location, Reference, Text


@dataclass(frozen=True, slots=True)
class Link:
    """`target` is the id that `written` leads to, or `written` itself if it leads nowhere."""

    target: str
    written: str
    at: Location


def links_in(index: Index, edition: Edition) -> dict[str, list[Link]]:
    """By the id of a section or block, or by the path of a data file within an edition."""

    def link(written: str, at: Location) -> Link:
        found = index.resolve(edition, written)
        return Link(found.id if found and "/" not in written else written, written, at)

    links = {}
    for name, target in index.targets(edition).items():
        named = _in_block(target.block) if target.block else _in_text(target.section.title)
        links[name] = [link(*pair) for pair in named]
    for dependant in dependants_of(index, edition):
        if dependant.source:
            own = [link(need.path.partition(":")[0], need.at) for need in dependant.uses]
            links.setdefault(dependant.source.own_path, []).extend(own)
    return links


def _in_block(block: Block) -> Iterator[tuple[str, Location]]:
    yield from ((name, block.at) for name in (*block.exception_to, *block.follows, *block.on))
    for text in block.texts():
        yield from _in_text(text)


def _in_text(text: Text) -> Iterator[tuple[str, Location]]:
    references = (node for node in text.walk() if isinstance(node, Reference))
    return ((node.target, text.locate(node.target)) for node in references)
