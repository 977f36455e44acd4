"""A calculator as its file describes it. It holds paths to values, never the values."""

from collections.abc import Iterator, Mapping
from dataclasses import field
from typing import Literal

from sodb.calc.syntax import Expr
from sodb.core.frozen import frozen
from sodb.core.model.text import Location, Text
from sodb.core.model.values import Quantity

RESULT = "result"


@frozen
class Formula:
    source: str
    tree: Expr = field(compare=False)
    at: Location = field(compare=False)


@frozen(eq=False)
class Case:
    """What applies `when` a condition holds: a value, something to say, or both.

    `rule` is the block that decides it, and `note` an editorial note that explains it. A step's
    case without a value gives no figure, or if it is `unlimited`, says that there is no limit.
    """

    at: Location
    when: Formula | None = None
    value: Formula | None = None
    say: Text | None = None
    warn: bool = False
    rule: str = ""
    note: str = ""
    unlimited: bool = False


@frozen
class Field:
    """A number that the user gives: a whole input, or one column of a list."""

    name: str
    title: Text
    symbol: str
    unit: str
    range: Quantity


@frozen
class Input:
    """An input is asked for only `when` its condition holds. A `reject` case refuses it.

    `names` are other names for it, and `option_names` leads from other names to its options.
    """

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
    names: tuple[str, ...] = ()
    option_names: Mapping[str, str] = field(default_factory=dict)

    @property
    def required(self) -> bool:
        return bool(self.fields) and not self.optional and self.default is None


@frozen
class Step:
    """One line of the calculation. A step that is `beside` is shown next to the result.

    With `prefer`, the largest or smallest of the cases that hold decides, and else the first.
    A step that `leads` is the headline whenever it has a value. `bound` says what kind of limit
    the figure is: "min", "max", "above", "below", or "" if it is none.
    """

    name: str
    title: Text
    symbol: str
    unit: str
    cases: tuple[Case, ...]
    at: Location
    when: Formula | None = None
    beside: bool = False
    prefer: str = ""
    leads: bool = False
    bound: str = ""


@frozen
class Key:
    """What a row's cell in `column` must fit: a number, or for each wording, a condition.

    With `or_next`, a number that no row covers counts as the next one above that is covered.
    """

    column: str
    value: Formula | None = None
    or_next: bool = False
    cells: Mapping[str, Formula] = field(default_factory=dict)


@frozen
class Lookup:
    """The row of the constant `table` that fits every key and `where`.

    Of several, it is the one whose figure in the column `rank` is as `prefer` says.
    `notes` gives a name to each note label that the formulas ask about.
    """

    name: str
    table: str
    keys: tuple[Key, ...]
    notes: Mapping[str, str]
    where: Formula | None
    prefer: str
    rank: str
    at: Location


@frozen(eq=False)
class Doubt:
    """A case that may be stricter, and that is open until one of the assumed inputs is given.

    It assumes an option as it is typed, and a number as a formula.
    """

    title: Text | None
    options: Mapping[str, str]
    numbers: Mapping[str, Formula]
    when: Formula | None
    at: Location

    @property
    def assumed(self) -> list[str]:
        return [*self.options, *self.numbers]


@frozen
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


@frozen
class Plot:
    """The result, and the step `curve`, as `input` goes from 0 to `end`."""

    input: str
    end: Formula
    curve: str
    points: str
    at: Location


@frozen
class Trend:
    """The claim that `step` never falls (`sign` 1) or never rises (-1) as `input` grows."""

    step: str
    input: str
    sign: int
    at: Location


@frozen
class Inverse:
    """The claim that `step` finds `unknown` of another calculator, given its `forward` step."""

    step: str
    input: str
    calculator: str
    forward: str
    unknown: str
    at: Location


@frozen(eq=False)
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
    lookups: Mapping[str, Lookup] = field(default_factory=dict)
    doubts: tuple[Doubt, ...] = ()
    example: Mapping[str, str] = field(default_factory=dict)
    names: tuple[str, ...] = ()

    @property
    def variables(self) -> dict[str, Field | Step]:
        """Every number that a formula can name, constants aside."""
        fields = {f.name: f for item in self.inputs.values() for f in item.fields}
        return {**fields, **self.steps}

    @property
    def headlines(self) -> list[str]:
        """The steps that an answer can lead with. The first that has a value does."""
        return [*(name for name, step in self.steps.items() if step.leads), RESULT]

    def title_of(self, doubt: Doubt) -> list[Text]:
        """Its own title, or else those of the input and option that it assumes."""
        if doubt.title:
            return [doubt.title]
        name, option = next(iter(doubt.options.items()))
        item = self.inputs[name]
        return [item.title, *([item.options[option]] if item.options else [])]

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
        found += [doubt.title for doubt in self.doubts]
        return filter(None, found)
