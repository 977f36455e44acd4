"""What differs between two editions of a document. Blocks are matched by id.

Sections and loose text are followed through a renumbering.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import Literal

from sodb.core.frozen import frozen
from sodb.core.link.index import Index, Target
from sodb.core.model.document import Block, Edition, Section
from sodb.core.model.values import Quantity
from sodb.editions.properties import properties_of
from sodb.editions.succession import succession
from sodb.editions.words import Run, compare_words
from sodb.render.figures import NBSP, format_bounded
from sodb.render.plain import block_text, borrowed_paths

Kind = Literal["added", "removed", "changed"]
KINDS: tuple[Kind, ...] = ("added", "removed", "changed")
# The field of `Diff` that holds the changes to each kind of block.
_GROUPS = {
    "rule": "rules",
    "background": "background",
    "heading": "headings",
    "note": "notes",
    "text": "text",
    "subheading": "text",
}


@frozen
class Difference:
    """A value or a property, such as the marks, before and after. Empty means absent."""

    name: str
    old: str
    new: str


@dataclass(frozen=True)
class Change:
    """One block or heading. `target` is in the new edition unless it was removed."""

    kind: Kind
    target: Target
    old_text: str
    new_text: str
    values: tuple[Difference, ...] = ()
    properties: tuple[Difference, ...] = ()

    @cached_property
    def words(self) -> tuple[Run, ...]:
        return compare_words(self.old_text, self.new_text)


@frozen
class Diff:
    """`not_compared` are the sections that we do not hold in one of the editions."""

    old: Edition
    new: Edition
    rules: tuple[Change, ...]
    background: tuple[Change, ...]
    headings: tuple[Change, ...]
    not_compared: tuple[Section, ...]
    notes: tuple[Change, ...] = ()
    # Subheadings, and text outside the blocks.
    text: tuple[Change, ...] = ()

    def chapters_not_compared(self) -> list[tuple[str, str]]:
        """The first and last number of each run of chapters of which nothing is compared."""
        runs = groupby(self.new.chapters(), self._is_skipped)
        numbers = ([chapter[0].number for chapter in run] for skipped, run in runs if skipped)
        return [(run[0], run[-1]) for run in numbers]

    def sections_not_compared(self) -> list[str]:
        """The numbers of the sections that are not compared, outside those chapters."""
        others = (chapter for chapter in self.new.chapters() if not self._is_skipped(chapter))
        numbers = {section.number for chapter in others for section in chapter}
        return [section.number for section in self.not_compared if section.number in numbers]

    def _is_skipped(self, chapter: list[Section]) -> bool:
        return {s.number for s in chapter} <= {s.number for s in self.not_compared}

    def count(self, kind: Kind) -> int:
        return sum(change.kind == kind for change in self.rules)


def compare_editions(index: Index, old: Edition, new: Edition) -> Diff:
    unheld = {s.number for e in (old, new) for s in e.sections if s.state == "not-held"}
    before, after = (
        {name: t for name, t in index.targets(edition).items() if t.section.number not in unheld}
        for edition in (old, new)
    )
    # A section or loose text goes by its old id here, and a new one by an id that none has.
    former = succession(index, old, new).former_ids
    after = {former.get(name, name) or f"+{name}": target for name, target in after.items()}
    changes: dict[str, list[Change]] = {group: [] for group in _GROUPS.values()}
    for name in _reading_order(list(before), list(after)):
        was, now = before.get(name), after.get(name)
        # An id that has passed to another kind of block is one removed and one added.
        pairs = [(was, now)] if _group(was) == _group(now) else [(was, None), (None, now)]
        for pair in pairs:
            if change := _change(index, *pair):
                changes[_group(change.target)].append(change)
    return Diff(
        old,
        new,
        not_compared=tuple(section for section in new.sections if section.number in unheld),
        **{group: tuple(found) for group, found in changes.items()},
    )


def _group(target: Target | None) -> str:
    return _GROUPS[target.block.kind if target.block else "heading"] if target else ""


def _reading_order(before: list[str], after: list[str]) -> list[str]:
    """The new edition's order, with each removed id after the one that it used to follow."""
    following: dict[str, list[str]] = {name: [] for name in ("", *after)}
    last = ""
    for name in before:
        if name in following:
            last = name
        else:
            following[last].append(name)
    return [name for kept, removed in following.items() for name in (kept, *removed) if name]


def _change(index: Index, old: Target | None, new: Target | None) -> Change | None:
    if old is None:
        return Change("added", new, "", _text(index, new)) if new else None
    if new is None:
        return Change("removed", old, _text(index, old), "")
    values = _differences(_values(index, old), _values(index, new))
    properties = _differences(properties_of(index, old), properties_of(index, new))
    carried_on = succession(index, old.edition, new.edition).sections.get(old.section.number)
    if new.block and carried_on == new.section.number:
        # The heading's change says that the section has a new number.
        properties = tuple(item for item in properties if item.name != "section")
    old_text, new_text = _text(index, old), _text(index, new)
    if old_text.split() == new_text.split() and not properties and not _figures_differ(values):
        return None
    return Change("changed", new, old_text, new_text, values, properties)


def _figures_differ(values: tuple[Difference, ...]) -> bool:
    """A value that has only been renamed or moved is no change."""
    return sorted(value.old for value in values) != sorted(value.new for value in values)


def _text(index: Index, target: Target) -> str:
    if target.block is None:
        return str(target.section.title)
    return block_text(target.block, index, target.edition)


def _values(index: Index, target: Target) -> dict[str, str]:
    if target.block is None:
        return {}
    return {
        name: format_bounded(quantity, index.library.lang).replace(NBSP, " ")
        for name, quantity in shown_quantities(index, target.edition, target.block).items()
    }


def shown_quantities(index: Index, edition: Edition, block: Block) -> dict[str, Quantity]:
    """A block's own quantities, and those that its text shows from other blocks."""
    quantities = dict(block.quantities())
    for path in borrowed_paths(block):
        found = index.value(edition, path, block)
        if isinstance(found.value, Quantity) and found.block is not block:
            quantities[path] = found.value
    return quantities


def _differences(old: dict[str, str], new: dict[str, str]) -> tuple[Difference, ...]:
    pairs = ((name, old.get(name, ""), new.get(name, "")) for name in new | old)
    return () if old == new else tuple(Difference(*pair) for pair in pairs if pair[1] != pair[2])
