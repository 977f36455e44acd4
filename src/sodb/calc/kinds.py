"""What a formula gives: a number of some dimension, a list of them, a truth or an option."""

from __future__ import annotations

from fractions import Fraction
from functools import cache
from typing import NamedTuple

from sodb.core.model.units import DERIVED, UNITS

Powers = tuple[tuple[str, int | Fraction], ...]


class Kind(NamedTuple):
    """`powers` is None for a truth, and for a choice, which has `options`.

    `rows` names the list input that a list of numbers follows, row by row.
    """

    powers: Powers | None
    rows: str = ""
    options: tuple[str, ...] = ()

    def __str__(self) -> str:
        if self.powers is None:
            return "an option" if self.options else "a condition"
        factors = [name if power == 1 else f"{name}^{power}" for name, power in self.powers]
        return ("a list of " if self.rows else "") + ("·".join(factors) or "a plain number")


TRUTH = Kind(None)


@cache
def powers_of(unit: str) -> Powers:
    dimension = UNITS[unit].dimension
    return tuple(sorted(DERIVED.get(dimension, {dimension: 1}).items()))


def product(first: Powers, second: Powers, exponent: int | Fraction = 1) -> Powers:
    """The dimension of `first` times `second` to the power of `exponent`."""
    total = dict(first)
    for name, power in second:
        total[name] = total.get(name, 0) + power * exponent
    return tuple(sorted((name, power) for name, power in total.items() if power))
