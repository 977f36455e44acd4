"""Quantities and tables. All arithmetic on them is exact."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import field
from fractions import Fraction
from functools import lru_cache
from typing import Literal

from sodb.core.frozen import frozen
from sodb.core.model.text import Location, Text
from sodb.core.model.units import COUNT, UNITS

Bound = Literal["exact", "min", "max", "above", "below", "about"]
BOUNDS: tuple[Bound, ...] = ("min", "above", "max", "below", "about")
LOWER: tuple[Bound, ...] = ("min", "above", "exact", "about")
UPPER: tuple[Bound, ...] = ("max", "below", "exact", "about")


@frozen
class Amount:
    """A number and its unit. `digits` keeps the number as written, trailing zeros included."""

    digits: str
    unit: str

    @property
    def number(self) -> Fraction:
        return _in_base_units(self.digits, COUNT)

    @property
    def dimension(self) -> str:
        return UNITS[self.unit].dimension

    @property
    def base(self) -> Fraction:
        """The number in metres, seconds, m/s and so on."""
        return _in_base_units(self.digits, self.unit)

    def to(self, unit: str) -> Fraction:
        if UNITS[unit].dimension != self.dimension:
            raise ValueError(f"cannot convert '{self.unit}' to '{unit}'")
        return self.number if unit == self.unit else self.base / UNITS[unit].factor


@lru_cache(maxsize=10_000)
def _in_base_units(digits: str, unit: str) -> Fraction:
    return Fraction(digits) * UNITS[unit].factor


@frozen
class Limit:
    """One bound of a quantity.

    `origin` is the path of the figure that it repeats; the linker fills in `amount` from there.
    An `implied` limit is the lower end that an `upto` step takes from the row before.
    """

    bound: Bound
    amount: Amount
    origin: str = ""
    implied: bool = False


@frozen
class Quantity:
    """A figure or a range, lower limit first. A `step` was written with `upto`."""

    limits: tuple[Limit, ...]
    at: Location = field(compare=False)
    step: bool = False

    @property
    def written(self) -> tuple[Limit, ...]:
        return tuple([limit for limit in self.limits if not limit.implied])

    @property
    def amount(self) -> Amount:
        """The figure of a quantity that is not a range."""
        if len(written := self.written) != 1:
            raise ValueError("a range has two figures")
        return written[0].amount

    @property
    def lower(self) -> Limit | None:
        return self._first(LOWER)

    @property
    def upper(self) -> Limit | None:
        return self._first(UPPER)

    def _first(self, bounds: tuple[Bound, ...]) -> Limit | None:
        for limit in self.limits:
            if limit.bound in bounds:
                return limit
        return None

    def admits(self, number: Fraction, unit: str) -> bool:
        """Whether `number`, in `unit`, is within the limits."""
        low, high = self.lower, self.upper
        if low and (number < (end := low.amount.to(unit)) or (number == end and _open(low))):
            return False
        return not (
            high and (number > (end := high.amount.to(unit)) or (number == end and _open(high)))
        )

    def overlaps(self, other: Quantity) -> bool:
        return not (_ends_before(self, other) or _ends_before(other, self))


def _open(limit: Limit) -> bool:
    return limit.bound in ("above", "below")


def _ends_before(first: Quantity, second: Quantity) -> bool:
    end, start = first.upper, second.lower
    if end is None or start is None:
        return False
    if end.amount.base == start.amount.base:
        return _open(end) or _open(start)
    return end.amount.base < start.amount.base


@frozen
class Column:
    """`unit` is None for a column of text."""

    name: str
    role: Literal["input", "output", "plain"]
    title: Text
    unit: str | None = None
    bound: Bound = "exact"
    group: Text | None = None
    merge: bool = False
    notes: tuple[str, ...] = ()


@frozen
class Cell:
    """`content` is None in an empty cell and in one that stands for any case."""

    content: Quantity | Text | None
    notes: tuple[str, ...] = ()
    any_case: bool = False


@frozen
class Row:
    """`name` is the row's number, from 1, unless the source names it."""

    name: str
    cells: Mapping[str, Cell]
    at: Location = field(compare=False)


@frozen
class Table:
    caption: Text | None
    columns: tuple[Column, ...]
    rows: tuple[Row, ...]
    notes: Mapping[str, Text]
    at: Location = field(compare=False)

    @property
    def inputs(self) -> tuple[Column, ...]:
        return tuple(column for column in self.columns if column.role == "input")

    def texts(self) -> Iterator[Text]:
        if self.caption:
            yield self.caption
        for column in self.columns:
            yield column.title
            if column.group:
                yield column.group
        for row in self.rows:
            yield from (c.content for c in row.cells.values() if isinstance(c.content, Text))
        yield from self.notes.values()


Value = Quantity | Table
