"""How an edition's rules relate to each other, to notes and to objects."""

from __future__ import annotations

from collections import defaultdict
from functools import cached_property
from itertools import takewhile
from typing import TYPE_CHECKING, Literal

from sodb.core.frozen import frozen
from sodb.core.model.document import Block, Edition

if TYPE_CHECKING:
    from sodb.core.link.index import Index

# How a rule reaches an object: it is labelled with it, another rule sends the object to it, it is
# labelled with a broader kind, or it binds only some narrower kinds.
Reach = Literal["own", "carried", "general", "narrower"]


@frozen
class Bond:
    """`via` is the rule that carries the object here, or the other kind that the label names.

    A rule is `advised` if the object, or its narrower kinds, get here only by way of a `should`.
    """

    reach: Reach
    via: str = ""
    advised: bool = False

    @property
    def reason(self) -> str:
        """The key of the words that tell a reader why the rule is listed."""
        if self.advised:
            return "advised" if self.reach == "carried" else "advised_narrower"
        return self.reach


class Relations:
    """Get it from `Index.relations`. Ids that lead nowhere are left out; `check` reports them."""

    def __init__(self, index: Index, edition: Edition) -> None:
        self._index, self._edition = index, edition
        self._bonds: dict[str, dict[str, Bond]] = {}

    def blocks_at(self, identifier: str) -> list[Block]:
        """The block with this id, or the rules of a section and its subsections."""
        target = self._index.resolve(self._edition, identifier)
        if target is None or target.edition is not self._edition:
            return []
        if target.block:
            return [target.block]
        sections, top = self._edition.sections, target.section
        start = next(place for place, section in enumerate(sections) if section is top)
        below = takewhile(lambda section: section.depth > top.depth, sections[start + 1 :])
        return [rule for section in (top, *below) for rule in section.rules]

    @cached_property
    def exceptions(self) -> dict[str, list[Block]]:
        """By rule id, the rules that relax or replace it."""
        found = defaultdict(list)
        for _, rule in self._edition.rules():
            for identifier in rule.exception_to:
                found[identifier].append(rule)
        return dict(found)

    @cached_property
    def notes(self) -> dict[str, list[Block]]:
        """The editorial notes, by the id of each block or section that they concern."""
        found = defaultdict(list)
        for _, block in self._edition.blocks():
            for subject in self.subjects.get(block.id, ()):
                found[subject].append(block)
        return dict(found)

    @cached_property
    def subjects(self) -> dict[str, list[str]]:
        """By note id, what it concerns: what it names, or the block before it, or its section."""
        found = {}
        for section in self._edition.sections:
            before = section.number
            for block in section.blocks:
                if block.kind != "note":
                    before = block.id if block.kind in ("rule", "background") else section.number
                elif block.on:
                    found[block.id] = self._named_subjects(block)
                else:
                    found[block.id] = [section.number if block.note_kind == "withdrawn" else before]
        return found

    def bonds(self, name: str) -> dict[str, Bond]:
        """By rule id, in reading order, how each rule that concerns the object reaches it."""
        if name not in self._bonds:
            found = self._labelled_or_carried(name)
            carried = [
                (bond.advised, kind, identifier)
                for kind in self._narrower.get(name, ())
                for identifier, bond in self._labelled_or_carried(kind).items()
                if bond.reach == "carried"
            ]
            for advised, kind, identifier in sorted(carried):  # A demand outweighs advice.
                found.setdefault(identifier, Bond("narrower", kind, advised))
            in_order = sorted(found, key=self._order.__getitem__)
            self._bonds[name] = {identifier: found[identifier] for identifier in in_order}
        return self._bonds[name]

    @cached_property
    def _order(self) -> dict[str, int]:
        return {name: place for place, name in enumerate(self._index.targets(self._edition))}

    @cached_property
    def _by_label(self) -> dict[str, list[Block]]:
        found = defaultdict(list)
        for _, rule in self._edition.rules():
            for label in rule.objects:
                found[label].append(rule)
        return dict(found)

    @cached_property
    def _senders(self) -> list[Block]:
        return [rule for _, rule in self._edition.rules() if rule.follows]

    @cached_property
    def _narrower(self) -> dict[str, set[str]]:
        """By object, every object that is a kind of it."""
        library, found = self._index.library, defaultdict(set)
        for name in library.objects:
            for kind in library.broader(name):
                found[kind].add(name)
        return dict(found)

    def _labelled(self, name: str) -> dict[str, Bond]:
        """The nearest label decides. A broader one counts unless `not_for` has a nearer kind."""
        found = dict.fromkeys((rule.id for rule in self._by_label.get(name, ())), Bond("own"))
        nearer = {name}
        for kind in self._index.library.broader(name):
            nearer.add(kind)
            general = Bond("general", kind)
            for rule in self._by_label.get(kind, ()):
                if nearer.isdisjoint(rule.not_for):
                    found.setdefault(rule.id, general)
        narrower = self._narrower.get(name, set())
        for kind in narrower:
            for rule in self._by_label.get(kind, ()):
                if rule.id not in found:
                    first = next(label for label in rule.objects if label in narrower)
                    found[rule.id] = Bond("narrower", first)
        return found

    def _labelled_or_carried(self, name: str) -> dict[str, Bond]:
        """A rule that is reached may send the object on in its turn. Advice is followed last."""
        found = self._labelled(name)
        binding = {identifier for identifier, bond in found.items() if bond.reach != "narrower"}
        senders = [rule for rule in self._senders if rule.id in binding]
        for advised in (False, True):
            for sender in senders:
                if sender.superseded or (sender.force == "should" and not advised):
                    continue
                for rule in (rule for each in sender.follows for rule in self.blocks_at(each)):
                    if rule.kind == "rule" and rule.id not in binding and name not in rule.not_for:
                        found[rule.id] = Bond("carried", sender.id, advised)
                        binding.add(rule.id)
                        senders.append(rule)
        return found

    def _named_subjects(self, note: Block) -> list[str]:
        subjects = []
        for identifier in note.on:
            if target := self._index.resolve(self._edition, identifier):
                subjects += [target.id, *(block.id for block in self.blocks_at(identifier))]
        return list(dict.fromkeys(subjects))
