"""A list has many lengths, but without them its rows and their relations are of a few sorts."""

from collections.abc import Callable, Mapping
from functools import cache

from sodb.verify.checks.gate import Shape, shape_of
from sodb.verify.checks.stretches import Getter, getter
from sodb.verify.facts import FURTHEST, LENGTHS, ZERO, Facts, Open
from sodb.verify.geometry.layout import Link
from sodb.verify.model import Signal

ROW, ROUTE = "", "route"


def is_outlined(name: str, facts: Facts) -> bool:
    """Whether the fact is the same wherever the outline is. Of other lengths it has the type."""
    if name not in LENGTHS or (fact := facts[name]) is None:
        return True
    return type(fact) is Open and fact.low is ZERO and fact.high is FURTHEST


@cache
def _getters(names: tuple[str, ...]) -> tuple[Getter, Getter]:
    """Those of the lengths, and of the other facts."""
    lengths = [name for name in names if name in LENGTHS]
    return getter(lengths), getter([name for name in names if name not in LENGTHS])


class Outlines:
    """Gives each outline a number, which is quick to compare. `shapes` is by that number."""

    def __init__(self) -> None:
        self.shapes: list[Shape] = []
        self._of_facts: dict[object, int] = {}
        self._of_links: dict[object, int] = {}

    def of_facts(self, facts: Facts) -> int:
        get_lengths, get_others = getters = _getters(tuple(facts))
        outline: list[object] = [getters, get_others(facts)]
        for fact in get_lengths(facts):
            is_blank = type(fact) is Open and fact.low is ZERO and fact.high is FURTHEST
            outline.append(fact if is_blank else type(fact))
        if (number := self._of_facts.get(key := tuple(outline))) is None:
            number = self._of_facts[key] = len(self.shapes)
            self.shapes.append(shape_of(facts))
        return number

    def of_links(self, links: list[Link]) -> int:
        outline = [
            (self.of_facts(link.facts), link.likely, link.remark, link.missing, link.other is None)
            for link in links
        ]
        return self._of_links.setdefault(tuple(outline), len(self._of_links))


class Subject(dict[str, int]):
    """A signal that is judged, with the outlines of its row and of its relations by name.

    A relation is sought when its outline is first asked for, and is then in `links`.
    """

    __slots__ = ("_outlines", "_relations", "links", "row", "signal")

    def __init__(
        self,
        signal: Signal,
        row: Facts,
        relations: Mapping[str, Callable[[Signal], list[Link]]],
        outlines: Outlines,
    ) -> None:
        self.signal, self.row, self._relations, self._outlines = signal, row, relations, outlines
        self.links: dict[str, list[Link]] = {}
        self[ROW] = outlines.of_facts(row)

    def __missing__(self, name: str) -> int:
        links = self.links[name] = self._relations[name](self.signal)
        outline = self[name] = self._outlines.of_links(links)
        return outline
