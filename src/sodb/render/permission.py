"""Who permits an exception and who grants a dispensation: one page that every rule links to."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from sodb.core.model.document import Block, Edition, anchor

if TYPE_CHECKING:
    from sodb.render.site import Site

PERMISSION = "exceptions"


def level_topic(level: str) -> str:
    return f"level-{anchor(level) or 'none'}"


def page_path(edition: Edition) -> str:
    return f"{edition.key}/permission.html"


def topic_url(edition: Edition, topic: str) -> str:
    return f"{page_path(edition)}#{topic}"


def topics(site: Site, edition: Edition) -> dict[str, tuple[str, list[Block]]]:
    """By anchor, a title and the blocks that rulebook.yml names, as this edition words them.

    They speak for their own document only, so another document has no topics.
    """
    words, rulebook = site.t.site, site.rulebook
    named = {PERMISSION: (words.permission_title, rulebook.permission)}
    for level, names in rulebook.dispensation.items():
        title = words.dispensation_level if level else words.dispensation_unmarked
        named[level_topic(level)] = (title.format(level=level), names)
    return {
        topic: (title, blocks)
        for topic, (title, names) in named.items()
        if (blocks := list(_held(site, edition, names)))
    }


def _held(site: Site, edition: Edition, names: Iterable[str]) -> Iterable[Block]:
    for name in names:
        document, _, identifier = name.rpartition("/")
        if document.partition("/")[0] in ("", edition.document):
            yield from site.index.relations(edition).blocks_at(identifier)
