"""Completes an edition that is stored as its differences from another."""

from dataclasses import replace
from typing import TypeVar

from sodb.core.diagnostics import Report, suggest
from sodb.core.model.document import Block, Document, Edition, Section
from sodb.core.model.text import Text

Item = TypeVar("Item", Block, Section)
_NOT_HELD = "(haves ikke)"


def inherit_editions(document: Document, report: Report) -> Document:
    stored = {edition.id: edition for edition in document.editions}

    def complete(edition: Edition, heirs: tuple[str, ...]) -> Edition:
        base = stored.get(edition.based_on)
        if edition.based_on and (base is None or base.id in (*heirs, edition.id)):
            message = f"it cannot be based on '{edition.based_on}'"
            hint = suggest(edition.based_on, stored) if base is None else "That makes a circle."
            report.error("bad-edition", edition.at, message, hint)
            base = None
        inherited = complete(base, (*heirs, edition.id)).sections if base else ()
        return replace(edition, sections=_sections(edition, inherited, report))

    editions = (
        edition if edition.unread else complete(edition, ()) for edition in document.editions
    )
    return replace(document, editions=tuple(editions))


def _sections(edition: Edition, base: tuple[Section, ...], report: Report) -> tuple[Section, ...]:
    numbers = [section.number for section in base]
    if edition.held_until in numbers:
        held = numbers.index(edition.held_until) + 1
        base = (*base[:held], *(_not_held(section, edition) for section in base[held:]))
    elif edition.held_until:
        message = f"held_until names '{edition.held_until}', which the base edition lacks"
        report.error("bad-edition", edition.at, message, suggest(edition.held_until, numbers))
    inherited = {section.number: section.blocks for section in base}
    own = []
    for section in edition.sections:
        blocks = inherited.get(section.number, ()) if section.state == "written" else ()
        own.append(replace(section, blocks=_merge(blocks, section.blocks, report)))
    return _merge(base, tuple(own), report)


def _not_held(section: Section, edition: Edition) -> Section:
    """Only the number stays, so that references and the edition switch have somewhere to go."""
    title = Text(_NOT_HELD, (_NOT_HELD,), edition.at)
    return Section(section.number, title, section.depth, section.at, state="not-held")


def _merge(base: tuple[Item, ...], own: tuple[Item, ...], report: Report) -> tuple[Item, ...]:
    """An item replaces its namesake. A new one follows its `after`, or else the one before it."""
    if not base and not any(item.after or item.removed for item in own):
        return own
    merged = list(base)
    replaceable = {item.id for item in base}
    position = len(merged)
    for item in own:
        ids: list[str] = [present.id for present in merged]
        if item.after and item.after not in (*ids, "start"):
            message = f"there is no '{item.after}' to follow"
            report.error("dead-reference", item.at, message, suggest(item.after, ids), item.after)
        elif item.after:
            position = 0 if item.after == "start" else ids.index(item.after) + 1
        if item.id in replaceable:
            replaceable.remove(item.id)
            old = ids.index(item.id)
            del merged[old]
            position = position - (old < position) if item.after else old
        elif item.removed:
            message = f"the base edition has no '{item.id}' here to remove"
            report.error("dead-reference", item.at, message, suggest(item.id, ids), item.id)
        if not item.removed:
            merged.insert(position, item)
            position += 1
    return tuple(merged)
