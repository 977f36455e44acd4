"""Everything in an edition that names a section or block, by what holds it."""

from collections.abc import Iterator

from sodb.core.check.needs import dependants_of
from sodb.core.frozen import frozen
from sodb.core.link.index import Index
from sodb.core.model.document import Block, Edition
from sodb.core.model.edition_files import Source
from sodb.core.model.text import Location, Reference, Text
from sodb.core.read.prose import parse_prose


@frozen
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
    names = tuple((name, d.id) for d in index.library.outside.values() for name in d.names)
    declared: dict[Source, list[tuple[str, Location]]] = {}
    for dependant in dependants_of(index, edition):
        if dependant.source:
            uses = ((need.path.partition(":")[0], need.at) for need in dependant.uses)
            declared.setdefault(dependant.source, []).extend(uses)
    for source, uses_of in declared.items():
        # A label may name a section without needing it.
        worded = (pair for pair in source.scalars() if " " in pair[0])
        texts = (Text(words, parse_prose(words, True, names), at) for words, at in worded)
        mentioned = [(name, text.at) for text in texts for name, _ in _in_text(text)]
        links[source.own_path] = [link(*pair) for pair in dict.fromkeys((*uses_of, *mentioned))]
    return links


def _in_block(block: Block) -> Iterator[tuple[str, Location]]:
    yield from ((name, block.at) for name in (*block.exception_to, *block.follows, *block.on))
    for text in block.texts():
        yield from _in_text(text)


def _in_text(text: Text) -> Iterator[tuple[str, Location]]:
    references = (node for node in text.walk() if isinstance(node, Reference))
    return ((node.target, text.locate(node.target)) for node in references)
