"""A calculator as its file describes it. It holds paths to values, never the values."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal

from sodb.calc.syntax import Expr
from sodb.core.model.text import Location, Text
from sodb.core.model.values import Quantity

RESULT = "result"


@dataclass(frozen=True, slots=True)
class Formula:
    source: str
    tree: Expr = field(compare=False)
    at: Location = field(compare=False)


@dataclass(frozen=True, slots=True, eq=False)
class Case:
    """What applies `when` a condition holds: a value, something to say, or both.

    `rule` is the block that decides it, and `note` an editorial note that explains it.
    """

    at: Location
    when: Formula | None = None
    value: Formula | None = None
    say: Text | None = None
    warn: bool = False
    rule: str = ""
    note: str = ""


@dataclass(frozen=True, slots=True)
class Field:
    """A number that the user gives: a whole input, or one column of a list."""

    name: str
    title: Text
    symbol: str
    unit: str
    range: Quantity


@dataclass(frozen=True, slots=True)
class Input:
    """An input is asked for only `when` its condition holds. A `reject` case refuses it."""

    name: str
    kind: Literal["number", "list", "flag", "choice"]
    title: Text
    at: Location
    fields: tuple[Field, ...] = ()
    options: Mapping[str, Text] = field(default_factory=dict)
    optional: bool = False
    default: Formula | None = None
    when: Formula | None = None
    help: Text | None = None
    reject: tuple[Case, ...] = ()

    @property
    def required(self) -> bool:
        return bool(self.fields) and not self.optional and self.default is None


@dataclass(frozen=True, slots=True)
class Step:
    """One line of the calculation. A step that is `beside` is shown next to the result."""

    name: str
    title: Text
    symbol: str
    unit: str
    cases: tuple[Case, ...]
    at: Location
    when: Formula | None = None
    beside: bool = False


@dataclass(frozen=True, slots=True)
class Printed:
    """A printed figure, or a column of them, that `formula` should give.

    `rows`, unless empty, are the only rows that follow the formula.
    `differs` maps a row ("" for a single figure) to the note that records its discrepancy.
    """

    figure: str
    rows: tuple[str, ...]
    title: Text | None
    formula: Formula
    inputs: Mapping[str, str]
    rounding: str
    differs: Mapping[str, str]
    at: Location


@dataclass(frozen=True, slots=True)
class Plot:
    """The result, and the step `curve`, as `input` goes from 0 to `end`."""

    input: str
    end: Formula
    curve: str
    points: str
    at: Location


@dataclass(frozen=True, slots=True)
class Trend:
    """The claim that `step` never falls (`sign` 1) or never rises (-1) as `input` grows."""

    step: str
    input: str
    sign: int
    at: Location


@dataclass(frozen=True, slots=True)
class Inverse:
    """The claim that `step` finds `unknown` of another calculator, given its `forward` step."""

    step: str
    input: str
    calculator: str
    forward: str
    unknown: str
    at: Location


@dataclass(frozen=True, slots=True, eq=False)
class Calculator:
    """`places` are the blocks or sections that it follows. No `document` means the main one.

    `presets` gives, by place, the options that are chosen there from the start.
    """

    id: str
    title: Text
    about: Text
    document: str
    places: tuple[str, ...]
    presets: Mapping[str, Mapping[str, str]]
    inputs: Mapping[str, Input]
    constants: Mapping[str, tuple[str, Location]]
    steps: Mapping[str, Step]
    remarks: tuple[Case, ...]
    printed: tuple[Printed, ...]
    plot: Plot | None
    trends: tuple[Trend, ...]
    inverses: tuple[Inverse, ...]
    at: Location

    @property
    def variables(self) -> dict[str, Field | Step]:
        """Every number that a formula can name, constants aside."""
        fields = {f.name: f for item in self.inputs.values() for f in item.fields}
        return {**fields, **self.steps}

    def cases(self) -> Iterator[Case]:
        for item in self.inputs.values():
            yield from item.reject
        for step in self.steps.values():
            yield from step.cases
        yield from self.remarks

    def texts(self) -> Iterator[Text]:
        found: list[Text | None] = [self.title, self.about]
        for item in self.inputs.values():
            found += [item.title, item.help, *item.options.values()]
            found += [column.title for column in item.fields]
        found += [step.title for step in self.steps.values()]
        found += [case.say for case in self.cases()]
        found += [printed.title for printed in self.printed]
        return filter(None, found)
