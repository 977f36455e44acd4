"""Which section of an edition carries on which section of an earlier one, whatever its number."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise

from sodb.core.link.index import Index
from sodb.core.model.document import Block, Edition, Section

# What two sections can have in common. An id counts least: it may have been renumbered by hand.
_WEIGHTS = {"title": 6, "words": 4, "under": 3, "after": 3, "before": 3, "id": 2, "number": 1}
# The kinds of block whose ids follow their section's number and their place in it.
_LOOSE = ("text", "subheading")


class Succession:
    """Get it from `succession`."""

    def __init__(self, old: Edition, new: Edition) -> None:
        unheld = {s.number for e in (old, new) for s in e.sections if s.state == "not-held"}
        self._old, self._new = (
            {s.number: s for s in edition.sections if s.number not in unheld}
            for edition in (old, new)
        )

    @cached_property
    def sections(self) -> dict[str, str]:
        """By its old number, the new number of each section that is carried on."""
        before, after = _unique_traits(self._old), _unique_traits(self._new)
        scores: Counter[tuple[str, str]] = Counter()
        for trait in (trait for trait in before if trait in after):
            scores[before[trait], after[trait]] += _WEIGHTS[trait[0]]
        found: dict[str, str] = {}
        taken = set()
        for (old, new), _ in scores.most_common():
            if old not in found and new not in taken:
                found[old] = new
                taken.add(new)
        return found

    @cached_property
    def moved(self) -> dict[str, str]:
        """By old number, the new one. It is empty if the section is gone and its number taken."""
        taken = set(self.sections.values())
        return {
            number: self.sections.get(number, "")
            for number in self._old
            if self.sections.get(number, "" if number in taken else number) != number
        }

    @cached_property
    def former_ids(self) -> dict[str, str]:
        """For each section and loose text in the new edition, its old id, or "" if it is new."""
        found = dict.fromkeys(self._new, "")
        found |= {block.id: "" for section in self._new.values() for block in _loose(section)}
        for old, new in self.sections.items():
            found[new] = old
            found |= _paired(_loose(self._old[old]), _loose(self._new[new]))
        return found


def succession(index: Index, old: Edition, new: Edition) -> Succession:
    return index.once(("succession", old.key, new.key), lambda: Succession(old, new))


def wording(block: Block) -> str:
    return " ".join(" ".join(text.source for text in block.texts()).split())


def _unique_traits(sections: dict[str, Section]) -> dict[tuple[str, str], str]:
    """What only one section has, and that section's number."""
    owners = defaultdict(set)
    for section in sections.values():
        for trait in _traits(section):
            owners[trait].add(section.number)
    # A title that several sections have is told apart by the titles around it.
    for first, second in pairwise(sections.values()):
        titles = f"{first.depth} {first.danish_title}\n{second.depth} {second.danish_title}"
        owners["before", titles].add(first.number)
        owners["after", titles].add(second.number)
        if parent := sections.get(second.number.rpartition(".")[0]):
            owners["under", f"{parent.danish_title}\n{second.danish_title}"].add(second.number)
    return {trait: numbers.pop() for trait, numbers in owners.items() if len(numbers) == 1}


def _traits(section: Section) -> Iterator[tuple[str, str]]:
    yield from (("number", section.number), ("title", section.danish_title))
    for block in section.blocks:
        yield "words", wording(block)
        if block.kind not in _LOOSE:
            yield "id", block.id


def _loose(section: Section) -> list[Block]:
    return [block for block in section.blocks if block.kind in _LOOSE]


def _paired(old: list[Block], new: list[Block]) -> dict[str, str]:
    """Equal texts first, and then what is left of each kind in order."""
    found: dict[str, str] = {}
    for trait in (wording, lambda block: block.kind):
        for block in (block for block in new if block.id not in found):
            free = (other for other in old if other.id not in found.values())
            if match := next((other for other in free if trait(other) == trait(block)), None):
                found[block.id] = match.id
    return found
