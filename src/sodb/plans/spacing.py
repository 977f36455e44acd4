"""Spreads places along a line, so that everything has room and longer lengths look longer."""

from dataclasses import dataclass, field
from itertools import accumulate, permutations
from math import log

_LEAST_GAP = 14
# A length is drawn this much longer than a smaller one: at least, and for each factor of e.
_LEAST_STEP, _STEP_PER_FACTOR = 4, 26
_SMALLEST_METRES = 0.01
_MOST_ROUNDS = 40
_SETTLED = 0.5


@dataclass(frozen=True, slots=True)
class Length:
    """So many metres between two places, drawn `inset` shorter than their distance."""

    start: int
    end: int
    metres: float
    inset: float = 0

    def drawn(self, gaps: list[float]) -> float:
        return sum(gaps[self.start : self.end]) - self.inset

    def gaps_outside(self, other: "Length") -> list[int]:
        return [gap for gap in range(self.start, self.end) if not other.start <= gap < other.end]


# The first is to be drawn longer than the second, by at least so much.
_Order = tuple[Length, Length, float]


@dataclass
class Spacing:
    """`give` is each gap's share of any extra room; gap n lies between place n and the next."""

    give: list[float]
    lengths: list[Length] = field(default_factory=list)
    _demands: list[tuple[int, int, float]] = field(default_factory=list)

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
            self._widen(gaps, list(range(start, end)), room - sum(gaps[start:end]))
        longer, equal = self._orders()
        # Equal lengths are drawn equal where the others allow it.
        for orders in (longer + equal, longer, []):
            trial = list(gaps)
            if self._settle(trial, orders) and self._fill(trial, orders, least_width):
                break
        return [round(x) for x in accumulate(trial, initial=0.0)]

    def _orders(self) -> tuple[list[_Order], list[_Order]]:
        pairs = [(a, b) for a, b in permutations(self.lengths, 2) if a.gaps_outside(b)]
        longer = [(a, b, _step(a.metres, b.metres)) for a, b in pairs if a.metres > b.metres]
        apart = [(a, b) for a, b in pairs if a.end <= b.start or b.end <= a.start]
        return longer, [(a, b, 0.0) for a, b in apart if a.metres == b.metres]

    def _settle(self, gaps: list[float], orders: list[_Order]) -> bool:
        """Widens gaps until every order holds. False if the orders contradict each other."""
        for _ in range(_MOST_ROUNDS):
            settled = True
            for long, short, step in orders:
                lack = short.drawn(gaps) + step - long.drawn(gaps)
                if lack > _SETTLED:
                    self._widen(gaps, long.gaps_outside(short), lack)
                    settled = False
            if settled:
                return True
        return False

    def _fill(self, gaps: list[float], orders: list[_Order], width: float) -> bool:
        """Takes up the spare width in halves, since keeping the orders takes some of it too."""
        while (spare := width - sum(gaps)) > _LEAST_STEP:
            self._widen(gaps, list(range(len(gaps))), spare / 2)
            if not self._settle(gaps, orders):
                return False
        return True

    def _widen(self, gaps: list[float], which: list[int], lack: float) -> None:
        if lack > 0:
            share = lack / sum(self.give[gap] for gap in which)
            for gap in which:
                gaps[gap] += share * self.give[gap]


def _step(longer: float, shorter: float) -> float:
    return max(_LEAST_STEP, _STEP_PER_FACTOR * log(longer / max(shorter, _SMALLEST_METRES)))
