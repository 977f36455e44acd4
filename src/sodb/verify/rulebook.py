"""One edition's figures, tables and calculators, as the checks ask for them."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cache

from sodb.calc.inputs import InputError
from sodb.calc.offer import calculators
from sodb.core.link.index import Index
from sodb.core.link.paths import UndefinedValue
from sodb.core.model.document import Edition
from sodb.core.model.values import Quantity, Table

SPEED = "km/t"


class NotHeld(Exception):
    """The edition lacks `rule`, or the rule lacks the value that a check reads."""

    def __init__(self, rule: str) -> None:
        super().__init__(rule)
        self.rule = rule


@dataclass(frozen=True, slots=True)
class SpeedRow:
    """A row of a table that has a column `speed`. `notes` are the labels on its cells."""

    rule: str
    name: str
    speed: Quantity
    lengths: Mapping[str, Decimal]
    notes: frozenset[str]

    def __getitem__(self, column: str) -> Decimal:
        if column not in self.lengths:
            raise NotHeld(self.rule)
        return self.lengths[column]


@dataclass(frozen=True, slots=True)
class Step:
    """A step of a calculation: its value, and the rule and editorial note behind it."""

    value: Decimal
    rule: str
    note: str


def _decimal(number: Fraction) -> Decimal:
    return Decimal(number.numerator) / number.denominator


class Rulebook:
    """Answers are kept, since a long list asks the same few questions again and again."""

    def __init__(self, index: Index, edition: Edition) -> None:
        self.index, self.edition = index, edition
        self.rules = {rule.id: section for section, rule in edition.rules()}
        self._calculators = calculators(index, edition)
        self.figure, self.admits = cache(self._figure), cache(self._admits)
        self.rows, self.around = cache(self._rows), cache(self._around)
        self.row, self.calculate = cache(self._row), cache(self._calculate)

    def _row(self, path: str, speed: Decimal) -> SpeedRow | None:
        """The row of a step table that covers `speed`."""
        above, below = self.around(path, speed)
        return above[0] if above and above == below else None

    def top_speed(self, path: str) -> Decimal:
        """The highest speed that a table names."""
        return _decimal(max(row.speed.limits[-1].amount.to(SPEED) for row in self.rows(path)))

    def _figure(self, path: str, unit: str = "m") -> Decimal:
        try:
            return _decimal(self._quantity(path).amount.to(unit))
        except ValueError as error:
            raise NotHeld(_rule_of(path)) from error

    def _admits(self, path: str, speed: Decimal) -> bool:
        try:
            return self._quantity(path).admits(Fraction(speed), SPEED)
        except ValueError as error:
            raise NotHeld(_rule_of(path)) from error

    def _rows(self, path: str) -> list[SpeedRow]:
        table, rows = self._value(path), []
        if not isinstance(table, Table):
            raise NotHeld(_rule_of(path))
        for row in table.rows:
            held = {n: c.content for n, c in row.cells.items() if isinstance(c.content, Quantity)}
            speed = held.pop("speed", None)
            if speed is None or speed.limits[0].amount.dimension != "speed":
                raise NotHeld(_rule_of(path))
            lengths = {name: self.figure(f"{path}.{row.name}.{name}") for name in held}
            notes = frozenset(label for cell in row.cells.values() for label in cell.notes)
            rows.append(SpeedRow(_rule_of(path), row.name, speed, lengths, notes))
        return rows

    def _around(
        self, path: str, speed: Decimal, prefix: str = ""
    ) -> tuple[list[SpeedRow], list[SpeedRow]]:
        """The rows for `speed`, twice; or in a gap those for the next higher and lower speed.

        `prefix` keeps only the rows whose names start with it.
        """
        rows = [row for row in self.rows(path) if row.name.startswith(prefix)]
        exact = Fraction(speed)
        if fitting := [row for row in rows if row.speed.admits(exact, SPEED)]:
            return fitting, fitting
        ends = [(row.speed.limits[-1].amount.to(SPEED), row) for row in rows]
        higher = min((end for end, _ in ends if end >= exact), default=None)
        lower = max((end for end, _ in ends if end < exact), default=None)
        return [r for end, r in ends if end == higher], [r for end, r in ends if end == lower]

    def _calculate(self, name: str, rule: str, **inputs: Decimal | bool) -> dict[str, Step]:
        """The steps that have a value; none if an input is out of the calculator's range.

        `rule` is the one to name if the edition does not offer the calculator.
        """
        if name not in self._calculators:
            raise NotHeld(rule)
        given = {key: Fraction(v) if isinstance(v, Decimal) else v for key, v in inputs.items()}
        try:
            found = self._calculators[name](**given)
        except InputError:
            return {}
        return {
            step: Step(_decimal(number), case.rule, case.note)
            for step, case in found.taken.items()
            if (number := found.number(step)) is not None
        }

    def _quantity(self, path: str) -> Quantity:
        if not isinstance(value := self._value(path), Quantity):
            raise NotHeld(_rule_of(path))
        return value

    def _value(self, path: str) -> Quantity | Table:
        if _rule_of(path) not in self.rules:
            raise NotHeld(_rule_of(path))
        try:
            return self.index.value(self.edition, path).value
        except UndefinedValue as error:
            raise NotHeld(_rule_of(path)) from error


def _rule_of(path: str) -> str:
    return path.partition(":")[0]
