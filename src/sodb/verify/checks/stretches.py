"""Figures between the same two limits fare alike, so a long list needs only one of each judged."""

from bisect import bisect_left
from collections.abc import Iterator
from decimal import Decimal
from itertools import product

from sodb.verify.checks.demands import Demands, Fork, Tree, figures_named
from sodb.verify.facts import FACTS, FURTHEST, ZERO, Fact, Facts, Figure, Open

_MILLIMETRE, _UNSTATED = Decimal("0.001"), Open(())


class Forest:
    """A check's trees. Equal ones are one object."""

    def __init__(self, demands: Demands) -> None:
        self._demands, bound = demands, demands.bound
        self._names = list(bound.reads)
        self._smooth = [self._names.index(name) for name in bound.smooth if FACTS[name] == "m"]
        self._by_facts: dict[tuple[Fact, ...], Tree] = {}
        self._by_corners: dict[tuple[tuple[Fact, ...], ...], list[Tree]] = {}
        self._equal: dict[Tree, Tree] = {}
        self._limits: dict[int, list[Decimal]] = {}

    def tree(self, facts: Facts) -> Tree:
        """A limit that only rises or falls is the same all along a stretch whose ends agree."""
        blurred = self._demands.bound.only_given
        values = tuple([_blurred(facts[n]) if n in blurred else facts[n] for n in self._names])
        if values in self._by_facts or not self._smooth:
            return self._exact(values)
        options = [(value,) for value in values]
        corners = tuple(self._ends(o[0]) if n in self._smooth else o for n, o in enumerate(options))
        if corners not in self._by_corners:
            self._by_corners[corners] = [self._exact(corner) for corner in product(*corners)]
        first, *others = self._by_corners[corners]
        return first if all(other is first for other in others) else self._exact(values)

    def _exact(self, values: tuple[Fact, ...]) -> Tree:
        if values not in self._by_facts:
            tree = self._demands.tree(Facts(zip(self._names, values, strict=True)), {})
            self._by_facts[values] = self._equal.setdefault(tree, tree)
        return self._by_facts[values]

    def _ends(self, fact: Fact) -> tuple[Fact, ...]:
        if isinstance(fact, Open) and fact.likely is None and fact.low == 0:
            return tuple(fact._replace(high=high) for high in self._stretch(fact.high))
        return self._stretch(fact) if isinstance(fact, Decimal) else (fact,)

    def _stretch(self, length: Decimal) -> tuple[Decimal, ...]:
        named = figures_named(self._demands.bound, "m")
        place = bisect_left(named, length)
        if not 0 < place < len(named):
            return (length,)
        low, high = named[place - 1] + _MILLIMETRE, named[place] - _MILLIMETRE
        return (low, high) if low <= length <= high else (length,)

    def typical(self, tree: Tree, figure: Figure | None) -> Figure | None:
        """The figure that stands for all that the tree judges alike."""
        if figure is None:
            return None
        if (limits := self._limits.get(id(tree))) is None:
            limits = self._limits[id(tree)] = sorted({ZERO, FURTHEST, *_limits_in(tree)})
        if not isinstance(figure, Open):
            return _typical(limits, figure)
        likely = figure.likely
        if isinstance(likely, tuple):
            likely = _typical(limits, likely[0]), _typical(limits, likely[1])
        low, high = _typical(limits, figure.low), _typical(limits, figure.high)
        return Open(figure.missing, low, high, likely)


def _blurred(fact: Fact) -> Fact:
    return _UNSTATED if isinstance(fact, Open) else ZERO


def _typical(limits: list[Decimal], figure: Decimal) -> Decimal:
    place = bisect_left(limits, figure)
    if not 0 < place < len(limits) or limits[place] == figure:
        return figure
    return (limits[place - 1] + limits[place]) / 2


def _limits_in(tree: Tree) -> Iterator[Decimal]:
    if isinstance(tree, Fork):
        for _, branch in tree.branches:
            yield from _limits_in(branch)
    elif tree:
        for part in (tree, *tree.bands):
            yield from (*part.bounds.values(), *part.one_of)
