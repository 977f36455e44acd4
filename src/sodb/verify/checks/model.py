"""A file of checks as it is written. docs/checks.md describes the fields."""

from collections.abc import Iterator, Mapping

from sodb.calc.model import Formula
from sodb.core.frozen import frozen
from sodb.core.model.text import Location

BOUNDS = ("min", "max", "above", "below")
# One text in each language.
Wording = Mapping[str, str]


@frozen(eq=False)
class Case:
    """What is required `when` a condition holds, or else a band of figures that amends that.

    `rule` is a rule's id, or a calculator's step, whose rule it then is.
    """

    at: Location
    when: Formula | None
    bounds: Mapping[str, Formula]
    one_of: tuple[Formula, ...]
    verdict: str
    rule: str
    note: str
    say: str
    warns: bool
    lacks: tuple[str, ...]
    bands: tuple["Case", ...]

    def formulas(self) -> Iterator[Formula]:
        yield from filter(None, (self.when, *self.bounds.values(), *self.one_of))


@frozen(eq=False)
class Check:
    """Findings with the same `name` concern the same figure, and the strictest is reported."""

    at: Location
    name: str
    types: tuple[str, ...]
    when: Formula | None
    actual: Formula | None
    speed: Formula | None
    optional: bool
    is_name: bool
    covers: tuple[str, ...]
    cases: tuple[Case, ...]

    def all_cases(self) -> Iterator[Case]:
        for case in self.cases:
            yield case
            yield from case.bands


@frozen(eq=False)
class Call:
    """A calculator, and a formula for each input that it is given."""

    at: Location
    calculator: str
    inputs: Mapping[str, Formula]


@frozen(eq=False)
class CheckFile:
    id: str
    document: str
    at: Location
    section: str
    about: Wording
    constants: Mapping[str, tuple[str, Location]]
    terms: Mapping[str, Formula]
    calls: Mapping[str, Call]
    checks: tuple[Check, ...]
    titles: Mapping[str, Wording]
    sentences: Mapping[str, Wording]

    def is_step(self, rule: str) -> bool:
        return rule.partition(".")[0] in self.calls
