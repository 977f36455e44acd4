"""Spreads places along a line, so that everything has room and longer lengths look longer."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, permutations
from math import log
from typing import NamedTuple

_LEAST_GAP = 14
# A length is drawn this much longer than a smaller one: at least, and for each factor of e.
_LEAST_STEP, _STEP_PER_FACTOR = 4, 26
# It is also drawn longer by their ratio to this power, up to a limit.
_POWER, _MOST_FACTOR = 0.4, 1.8
_SMALLEST_METRES = 0.01
_MOST_ROUNDS = 40
_SETTLED = 0.5


class Length(NamedTuple):
    """So many metres between two places, drawn `inset` shorter than their distance."""

    start: int
    end: int
    metres: float
    inset: float = 0

    def drawn(self, gaps: list[float]) -> float:
        return sum(gaps[self.start : self.end]) - self.inset

    def covers(self, gap: int) -> bool:
        return self.start <= gap < self.end


class _Order(NamedTuple):
    """`long` is to exceed `short` by both `step` and `factor`, through its `gaps`."""

    long: Length
    short: Length
    gaps: list[int]
    step: float = 0
    factor: float = 1

    def lack(self, gaps: list[float]) -> float:
        short = self.short.drawn(gaps)
        return max(short + self.step, short * self.factor) - self.long.drawn(gaps)


class Spacing:
    """`give` is each gap's share of any extra room; gap n lies between place n and the next."""

    def __init__(self, give: list[float]) -> None:
        self.give = give
        self.lengths: list[Length] = []
        self._demands: list[tuple[int, int, float]] = []

    def demand(self, one: int, other: int, room: float) -> None:
        if one != other:
            self._demands.append((min(one, other), max(one, other), room))

    def stiffen(self, one: int, other: int, give: float) -> None:
        for gap in range(min(one, other), max(one, other)):
            self.give[gap] = min(self.give[gap], give)

    def solve(self, least_width: float) -> list[int]:
        """Each place's x. Short demands are met first, since they also help the long ones."""
        gaps = [float(_LEAST_GAP)] * len(self.give)
        for start, end, room in sorted(self._demands, key=lambda demand: demand[1] - demand[0]):
            self._widen(gaps, range(start, end), room - sum(gaps[start:end]))
        for orders in self._attempts():
            trial = list(gaps)
            if self._settle(trial, orders) and self._fill(trial, orders, least_width):
                break
        return [round(x) for x in accumulate(trial, initial=0.0)]

    def _attempts(self) -> Iterator[list[_Order]]:
        """The first gives the truest picture, and the later ones ask for less."""
        clearly = self._longer(clearly=True)
        yield clearly + self._equal()
        yield clearly
        yield self._longer()
        yield []

    def _longer(self, *, clearly: bool = False) -> list[_Order]:
        orders = []
        for long, short in permutations(self.lengths, 2):
            if long.metres > short.metres and (gaps := self._gaps_to_widen(long, short)):
                ratio = long.metres / max(short.metres, _SMALLEST_METRES) if clearly else 1
                step = max(_LEAST_STEP, _STEP_PER_FACTOR * log(ratio))
                orders.append(_Order(long, short, gaps, step, min(ratio**_POWER, _MOST_FACTOR)))
        return orders

    def _equal(self) -> list[_Order]:
        return [
            _Order(one, other, self._gaps_to_widen(one, other))
            for one, other in permutations(self.lengths, 2)
            if one.metres == other.metres and (one.end <= other.start or other.end <= one.start)
        ]

    def _gaps_to_widen(self, long: Length, short: Length) -> list[int]:
        """Those that lengthen `long` and not `short`; if possible, no smaller length either."""
        outside = [gap for gap in range(long.start, long.end) if not short.covers(gap)]
        smaller = [other for other in self.lengths if other.metres < long.metres]
        return [gap for gap in outside if not any(s.covers(gap) for s in smaller)] or outside

    def _settle(self, gaps: list[float], orders: list[_Order]) -> bool:
        """Widens gaps until every order holds. False if the orders contradict each other."""
        for _ in range(_MOST_ROUNDS):
            settled = True
            for order in orders:
                if (lack := order.lack(gaps)) > _SETTLED:
                    self._widen(gaps, order.gaps, lack)
                    settled = False
            if settled:
                return True
        return False

    def _fill(self, gaps: list[float], orders: list[_Order], width: float) -> bool:
        """Takes up the spare width in halves, since keeping the orders takes some of it too."""
        while (spare := width - sum(gaps)) > _LEAST_STEP:
            self._widen(gaps, range(len(gaps)), spare / 2)
            if not self._settle(gaps, orders):
                return False
        return True

    def _widen(self, gaps: list[float], which: Sequence[int], lack: float) -> None:
        if lack > 0:
            share = lack / sum([self.give[gap] for gap in which])
            for gap in which:
                gaps[gap] += share * self.give[gap]
