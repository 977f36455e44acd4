"""Figures between the same two limits fare alike, so a long list needs only one of each judged."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from itertools import product
from operator import itemgetter
from typing import NamedTuple

from sodb.verify.checks.demands import Demands, Fork, Tree, figures_named
from sodb.verify.checks.findings import Judged
from sodb.verify.checks.verdicts import judge
from sodb.verify.facts import FACTS, FURTHEST, LENGTHS, ZERO, Fact, Facts, Figure, Open

_MILLIMETRE = Decimal("0.001")
Getter = Callable[[Facts], tuple[Fact, ...]]


def getter(names: Sequence[str]) -> Getter:
    """It always gives a tuple, so a short one is filled up with the signal's type."""
    return itemgetter(*names, *["type"] * (2 - len(names)))


class Scale:
    """One tree's verdicts on each stretch between its limits."""

    def __init__(self, tree: Tree) -> None:
        self.tree, self._limits = tree, sorted({ZERO, FURTHEST, *_limits_in(tree)})
        self._by_stretch: dict[int, Judged] = {}
        self._by_figure: dict[Figure | None, Judged] = {}

    def judged(self, figure: Figure | None) -> Judged:
        if type(figure) is not Decimal:
            return self._by_figure.get(figure) or self._judge(figure)
        place = bisect_right(self._limits, figure)
        stretch = 2 * place - (self._limits[place - 1] == figure)
        if (judged := self._by_stretch.get(stretch)) is None:
            judged = self._by_stretch[stretch] = self._judge(figure)
        return judged

    def _judge(self, figure: Figure | None) -> Judged:
        typical = None if figure is None else self._typical(figure)
        if typical not in self._by_figure:
            self._by_figure[typical] = Judged(*judge(self.tree, typical), typical)
        judged = self._by_figure[figure] = self._by_figure[typical]
        return judged

    def _typical(self, figure: Figure) -> Figure:
        """The figure that stands for all that the tree judges alike."""
        limits = self._limits
        if not isinstance(figure, Open):
            return _typical(limits, figure)
        likely = figure.likely
        if isinstance(likely, tuple):
            likely = _typical(limits, likely[0]), _typical(limits, likely[1])
        low, high = _typical(limits, figure.low), _typical(limits, figure.high)
        return Open(figure.missing, low, high, likely)


class _Grove(NamedTuple):
    """The trees that have one outline, but ask for lengths too."""

    by_stretches: dict[object, list[Scale]]
    by_lengths: dict[object, Scale]
    # The same before the row's facts and its relations' are joined, which takes time.
    by_parts: dict[object, Scale]


@dataclass(slots=True, eq=False)
class Plot:
    """The place of one outline. It has its only `scale` or else a `grove`, once it is asked."""

    scale: Scale | None = None
    grove: _Grove | None = None


class Forest:
    """A check's trees, each with its scale.

    A list has few speeds and answers, but many lengths. So a tree is first sought by the facts'
    outline, which only says whether each length is given. Most trees ask no more of them, and
    the others turn on `figures` too.
    """

    def __init__(self, demands: Demands) -> None:
        self._demands, bound = demands, demands.bound
        self._lengths = [name for name in bound.reads if name in LENGTHS]
        self._of_lengths = getter(self._lengths)
        self._of_others = getter([name for name in bound.reads if name not in LENGTHS])
        self._smooth = [name for name in bound.smooth if FACTS[name] == "m"]
        exact = set(self._lengths) - set(self._smooth) - bound.only_given
        self._of_smooth, self._of_exact = getter(self._smooth), getter(sorted(exact))
        self.figures = asked = sorted({*exact, *self._smooth})
        self._of_row = getter([name for name in asked if "." not in name])
        self._of_related = getter([name for name in asked if "." in name])
        self._ends = cache(self._find_ends)
        self._scale_of = cache(Scale)
        self._plots: dict[object, Plot] = {}

    def plot(self, facts: Facts) -> Plot:
        outline = self._of_others(facts), *map(type, self._of_lengths(facts))
        return self._plots.setdefault(outline, Plot())

    def scale(self, plot: Plot, row: Facts, related: Facts) -> Scale:
        """For a plot that has no scale of its own."""
        if (found := plot.grove) is None:
            self._demands.asked.clear()
            scale = self._grown(Facts(row | related))
            if self._demands.asked.isdisjoint(self._lengths):
                plot.scale = scale
            else:
                plot.grove = _Grove({}, {}, {})
            return scale
        parts = self._of_row(row), self._of_related(related)
        if (known := found.by_parts.get(parts)) is None:
            known = found.by_parts[parts] = self._in_grove(found, Facts(row | related))
        return known

    def _in_grove(self, found: _Grove, facts: Facts) -> Scale:
        exact, smooth = self._of_exact(facts), self._of_smooth(facts)[: len(self._smooth)]
        if smooth:
            corners = tuple(map(self._ends, smooth))
            if (along := found.by_stretches.get((exact, corners))) is None:
                ends = {self._exact(found, exact, corner, facts) for corner in product(*corners)}
                along = found.by_stretches[exact, corners] = list(ends)
            # A limit that only rises or falls is the same all along a stretch whose ends agree.
            if len(along) == 1:
                return along[0]
        return self._exact(found, exact, smooth, facts)

    def _exact(self, grove: _Grove, exact: object, smooth: tuple[Fact, ...], facts: Facts) -> Scale:
        if (scale := grove.by_lengths.get((exact, smooth))) is None:
            facts.update(zip(self._smooth, smooth, strict=True))
            scale = grove.by_lengths[exact, smooth] = self._grown(facts)
        return scale

    def _grown(self, facts: Facts) -> Scale:
        return self._scale_of(self._demands.tree(facts, {}))

    def _find_ends(self, fact: Fact) -> tuple[Fact, ...]:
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
