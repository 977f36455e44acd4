"""The rules that concern one object, in the order of its page."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field
from typing import NamedTuple

from sodb.core.link.index import Index
from sodb.core.link.relations import Bond
from sodb.core.model.document import Block, Edition

PARTS = ("limits", "own", "general")


class Entry(NamedTuple):
    """An exception has a `depth`, and follows the rule that it is an exception to."""

    rule: Block
    bond: Bond
    depth: int


@dataclass(slots=True)
class Outline:
    """`parts` hold every rule that binds the object, once, by the number of its section.

    `narrower` are the rules for only some of its kinds.
    """

    parts: dict[str, dict[str, list[Entry]]] = field(default_factory=dict)
    narrower: list[str] = field(default_factory=list)
    superseded: list[str] = field(default_factory=list)

    @property
    def binding(self) -> list[str]:
        groups = (group for part in self.parts.values() for group in part.values())
        return [entry.rule.id for group in groups for entry in group]

    @property
    def total(self) -> int:
        return sum(map(self.count, self.parts))

    def count(self, part: str) -> int:
        return sum(map(len, self.parts[part].values()))


def outline_of(index: Index, edition: Edition, name: str, first: Collection[str] = ()) -> Outline:
    """Among the limits, the sections with a rule in `first` lead, and general ones come last."""
    targets, bonds = index.targets(edition), index.relations(edition).bonds(name)
    outline = Outline()
    rules: dict[str, Block] = {}
    for identifier, bond in bonds.items():
        if (rule := targets[identifier].block) is None or edition.status_of(rule) == "superseded":
            outline.superseded += [] if bond.reach == "narrower" else [identifier]
        elif bond.reach == "narrower":
            outline.narrower.append(identifier)
        else:
            rules[identifier] = rule
    under = defaultdict(list)
    for rule in rules.values():
        parent = ""
        if rule.exception_to:
            parents = [other for other in rule.exception_to if other in rules]
            # Of several, the object's own rule says most about what the exception does to it.
            parent = min(parents, key=lambda p: bonds[p].reach == "general", default="")
        under[parent].append(rule)
    placed: set[str] = set()

    def family(rule: Block, depth: int) -> list[Entry]:
        placed.add(rule.id)
        entries = [Entry(rule, bonds[rule.id], depth)]
        for exception in under.get(rule.id, ()):
            if exception.id not in placed:
                entries += family(exception, depth + 1)
        return entries

    limiting = index.once(("limiting rules", edition.key), lambda: _limiting(edition))
    parts: dict[str, dict[str, list[Entry]]] = {part: {} for part in PARTS}
    # Rules that are exceptions to each other have no head, and are reached in the second round.
    for rule in (*under[""], *rules.values()):
        if rule.id not in placed:
            entries, number = family(rule, 0), targets[rule.id].section.number
            parts[_part_of(entries, limiting)].setdefault(number, []).extend(entries)

    def rank(group: tuple[str, list[Entry]]) -> tuple[bool, bool]:
        return not any(entry.rule.id in first for entry in group[1]), _is_general(group[1])

    parts["limits"] = dict(sorted(parts["limits"].items(), key=rank))
    outline.parts = {part: found for part, found in parts.items() if found}
    return outline


def _part_of(entries: list[Entry], limiting: set[str]) -> str:
    part = "general"
    for entry in entries:
        if entry.rule.id in limiting:
            return "limits"
        if entry.bond.reach != "general":
            part = "own"
    return part


def _is_general(entries: list[Entry]) -> bool:
    return all(entry.bond.reach == "general" for entry in entries)


def _limiting(edition: Edition) -> set[str]:
    return {rule.id for _, rule in edition.rules() if rule.values and _sets_a_limit(rule)}


def _sets_a_limit(rule: Block) -> bool:
    """A figure with a unit, or a count that is bounded."""
    limits = (limit for _, quantity in rule.quantities() for limit in quantity.limits)
    return rule.is_requirement and any(n.amount.unit or n.bound != "exact" for n in limits)
