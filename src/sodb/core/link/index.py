"""The one index of ids: where each stands, and what refers to it."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

from sodb.core.frozen import frozen
from sodb.core.link.paths import Found, UndefinedValue, find_value
from sodb.core.link.relations import Relations
from sodb.core.memo import Memo
from sodb.core.model.document import Block, Edition, Section, anchor
from sodb.core.model.library import Library
from sodb.core.model.text import Citation, Reference, ValueUse


@frozen(eq=False)
class Target:
    """A section or plan sheet, or a block within one. `page` is relative to the site's root."""

    edition: Edition
    section: Section
    block: Block | None
    page: str

    @property
    def id(self) -> str:
        return self.block.id if self.block else self.section.number

    @property
    def key(self) -> str:
        return f"{self.edition.key}/{self.id}"

    @property
    def is_published(self) -> bool:
        """Whether ids.json lists it: sections, rules, and notes in place of withdrawn rules."""
        return not self.block or self.block.kind == "rule" or self.block.note_kind == "withdrawn"

    @property
    def url(self) -> str:
        return f"{self.page}#{anchor(self.id)}"


def page_of(edition: Edition, chapter: Section) -> str:
    return f"{edition.key}/{'text' if edition.single_page else anchor(chapter.number)}.html"


class Index:
    """A linked library. Where an id is used twice, the first use wins and `check` objects."""

    def __init__(self, library: Library) -> None:
        self.library = library
        self.once = Memo()
        self._values: dict[tuple[Edition, str], Found] = {}
        self._targets: dict[str, dict[str, Target]] = {}
        for edition in library.editions():
            targets = self._targets[edition.key] = {}
            for target in _targets_of(edition):
                targets.setdefault(target.id, target)

    def targets(self, edition: Edition) -> dict[str, Target]:
        """An edition's sections and blocks by id, in reading order."""
        return {} if edition.unread else self._targets[edition.key]

    def scope(self, edition: Edition, target: str) -> tuple[dict[str, Target], str]:
        """The ids among which `[document/[edition/]]id` is looked up, and the id itself."""
        where, _, identifier = target.rpartition("/")
        if where in self.library.documents:
            where = self.library.documents[where].latest.key
        return self._targets.get(where or edition.key, {}), identifier

    def is_unread(self, edition: Edition, target: str) -> bool:
        """Whether the target is in an edition that this command has not read."""
        where = target.rpartition("/")[0] or edition.key
        document = self.library.documents.get(where.partition("/")[0])
        if document is None:
            return False
        key = document.latest.key if where == document.id else where
        return any(other.unread and other.key == key for other in document.held)

    def resolve(self, edition: Edition, target: str) -> Target | None:
        """What a reference made in `edition` leads to. A plan's number finds its first sheet."""
        targets, identifier = self.scope(edition, target)
        spaced = identifier.replace("-", " ")
        if found := targets.get(identifier) or targets.get(spaced) or targets.get(f"{spaced}s1"):
            return found
        # Of a block in a part that we do not hold, only the section is known.
        section = targets.get(spaced.rpartition(" ")[0])
        return section if section and section.section.state == "not-held" else None

    def value(self, edition: Edition, path: str, scope: Block | None = None) -> Found:
        """A path that names no block is looked up in `scope`. Raises `UndefinedValue`."""
        owner = path.rpartition(":")[0]
        if not owner and scope:
            return Found(scope, find_value(path, scope), edition)
        if found := self._values.get((edition, path)):
            return found
        targets, identifier = self.scope(edition, owner)
        target = targets.get(identifier)
        if target is None or target.block is None:
            hint = self.missing(edition, owner) if owner else "Name its block: 7.2-5:overlap."
            raise UndefinedValue(f"undefined value '{path}'", hint)
        found = Found(target.block, find_value(path, target.block), target.edition)
        self._values[edition, path] = found
        return found

    def missing(self, edition: Edition, target: str) -> str:
        """A hint for a block that is not there. It never names another block in its place."""
        targets, identifier = self.scope(edition, target)
        if hint := self.formerly(edition, target):
            return hint
        key = ("spellings", edition.key, target.rpartition("/")[0])
        spellings = self.once(key, lambda: {_spelling(name): name for name in reversed(targets)})
        if name := spellings.get(_spelling(identifier)):
            return f"Did you mean '{name}'?"
        return f"No block has the id '{identifier}'. If it was deleted, rewrite what names it."

    def formerly(self, edition: Edition, target: str) -> str:
        """A hint if another edition of the document has this section or block, or else ""."""
        for other in reversed(self.library.documents[edition.document].held):
            if "/" not in target and other.id < edition.id and target in self.targets(other):
                return f"'{target}' is in {other.key}, but not here. Restore it, or stop naming it."
        return ""

    def relations(self, edition: Edition) -> Relations:
        return self.once(("relations", edition.key), lambda: Relations(self, edition))

    def referrers(self, target: Target) -> list[Target]:
        """The blocks that refer to `target` or take a value from it, in reading order."""
        return list(self._backlinks.get(target.key, ()))

    def citers(self, outside_document: str) -> list[Target]:
        return list(self._backlinks.get(outside_document, ()))

    @cached_property
    def _backlinks(self) -> dict[str, dict[Target, None]]:
        links: dict[str, dict[Target, None]] = defaultdict(dict)
        for targets in self._targets.values():
            for source in targets.values():
                for key in self._mentioned(source):
                    if key != source.key:
                        links[key][source] = None
        return links

    def _mentioned(self, source: Target) -> Iterator[str]:
        if source.block is None:
            return
        edition = source.edition
        paths = [limit.origin for _, q in source.block.quantities() for limit in q.limits]
        for text in source.block.texts():
            for node in text.walk():
                if isinstance(node, ValueUse):
                    paths.append(node.path)
                elif isinstance(node, Citation):
                    yield node.document
                elif isinstance(node, Reference):
                    yield from (target.key for target in self._covered(edition, node))
        for path in paths:
            if owner := self.resolve(edition, path.rpartition(":")[0]):
                yield owner.key

    def _covered(self, edition: Edition, reference: Reference) -> Iterator[Target]:
        """The target, and for a range also its like between the two ends."""
        end = self.resolve(edition, reference.target)
        if end is None:
            return
        yield end
        start = self.resolve(edition, reference.since) if reference.since else None
        if start is None:
            return
        ordered = list(self.targets(edition).values())
        for target in ordered[ordered.index(start) : ordered.index(end)]:
            kinds = [t.block.kind if t.block else t.section.depth for t in (target, start, end)]
            if kinds[0] in kinds[1:]:
                yield target


def _spelling(identifier: str) -> tuple[str, ...]:
    return tuple(re.findall(r"\w+", identifier.lower()))


def _targets_of(edition: Edition) -> Iterator[Target]:
    for chapter in edition.chapters():
        page = page_of(edition, chapter[0])
        for section in chapter:
            yield Target(edition, section, None, page)
            yield from (Target(edition, section, block, page) for block in section.blocks)
