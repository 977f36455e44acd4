"""Spreads places along a line so that everything between them has room."""

from dataclasses import dataclass, field
from itertools import accumulate

_LEAST_GAP = 14


@dataclass
class Spacing:
    """`give` is each gap's share of any extra room; gap n lies between place n and the next."""

    give: list[float]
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
        demands = sorted(self._demands, key=lambda demand: demand[1] - demand[0])
        for start, end, room in [*demands, (0, len(gaps), least_width)]:
            lack = room - sum(gaps[start:end])
            if lack > 0:
                share = lack / sum(self.give[start:end])
                for gap in range(start, end):
                    gaps[gap] += share * self.give[gap]
        return [round(x) for x in accumulate(gaps, initial=0.0)]
