"""Finds the notes and background that quote a figure, and so may be outdated when it changes."""

import re
from collections.abc import Iterator

from sodb.core.link.index import Index, Target
from sodb.core.model.document import Block
from sodb.core.model.text import Element, Node
from sodb.editions.diff import Change, shown_quantities
from sodb.render.figures import format_bounded

_NUMBER = re.compile(r"(?<![\w.,-])\d+(?:[.,]\d+)?(?![\w-]|[.,]\d)")
# What may stand between a figure and its unit, as in "50, 100 og 150 m".
_MORE_NUMBERS = re.compile(r"^(?:(?:,\s|\s?[/–-]\s?|\s[a-zæøå.]{2,11}\s)\d+(?:[.,]\d+)?)+")


def quoting(index: Index, change: Change) -> list[Target]:
    """Those that stand in the changed block's section, concern it or refer to it."""
    target = change.target
    figures = {
        number: difference.old.rpartition(" ")[2]
        for difference in change.values
        for number in set(_numbers(difference.old)) - set(_numbers(difference.new))
    }
    if not figures or target.block is None or target.block.kind == "note":
        return []
    targets = index.targets(target.edition)
    near = [*target.section.blocks, *index.relations(target.edition).notes.get(target.id, ())]
    for subject in (target, targets[target.section.number]):
        referrers = (r for r in index.referrers(subject) if r.edition is target.edition)
        near += (referrer.block for referrer in referrers if referrer.block)
    return [
        targets[identifier]
        for identifier, block in {block.id: block for block in near}.items()
        if block.kind in ("note", "background")
        and block is not target.block
        and (_types(index, block, figures) or _shows(index, change, block))
    ]


def _numbers(words: str) -> Iterator[str]:
    return (number.replace(",", ".") for number in _NUMBER.findall(words))


def _types(index: Index, block: Block, figures: dict[str, str]) -> bool:
    """Whether it has an old figure in its words, or as a value of its own."""
    pieces = [piece for text in block.texts() for piece in _unlinked(text.nodes)]
    own = (quantity for _, quantity in block.quantities() if not quantity.limits[0].origin)
    pieces += (format_bounded(quantity, index.library.lang) for quantity in own)
    for words in pieces:
        for found in _NUMBER.finditer(words):
            if unit := figures.get(found[0].replace(",", ".")):
                after = _MORE_NUMBERS.sub("", words[found.end() :], count=1)
                if unit[-1].isdigit() or re.match(rf"\s?{re.escape(unit)}(?![\w/])", after):
                    return True
    return False


def _shows(index: Index, change: Change, block: Block) -> bool:
    changed = {f"{change.target.id}:{difference.name}" for difference in change.values}
    shown = shown_quantities(index, change.target.edition, block)
    origins = (limit.origin for quantity in shown.values() for limit in quantity.limits)
    return not changed.isdisjoint((*shown, *origins))


def _unlinked(nodes: tuple[Node, ...]) -> Iterator[str]:
    for node in nodes:
        if isinstance(node, str):
            yield node
        elif isinstance(node, Element):
            yield from _unlinked(node.children)
