"""What the objects' pages ask and answer, as calculators/objects/*.yml describes it."""

from collections.abc import Iterator, Mapping

from sodb.calc.model import Calculator, Case, Formula
from sodb.core.frozen import frozen
from sodb.core.model.text import Location, Text


@frozen(eq=False)
class Source:
    """Where the required figure comes from, for some `objects` and `when` a condition holds.

    It is a `step` of a `calculator`, a `figure` that `rule` sets, or nothing, as `exempt` explains.
    Each of the calculator's inputs is a formula over the situation (`inputs`), or `fixed`.
    `fails`, `doubts`, `ignores` and `cleared_by` name the rules and notes of what it says.
    """

    at: Location
    objects: tuple[str, ...]
    when: Formula | None
    measured: str
    calculator: str
    step: str
    inputs: Mapping[str, Formula]
    fixed: Mapping[str, str]
    figure: Formula | None
    exempt: Text | None
    rule: str
    fails: tuple[str, ...]
    doubts: tuple[str, ...]
    ignores: tuple[str, ...]
    cleared_by: Mapping[str, str]
    borrows: tuple[str, ...]
    reliefs: tuple[str, ...]

    def formulas(self) -> Iterator[Formula]:
        yield from filter(None, (self.when, self.figure, *self.inputs.values()))


@frozen(eq=False)
class Question:
    """One figure on an object's page. The first of its `cases` that holds gives the answer."""

    id: str
    title: Text
    objects: tuple[str, ...]
    cases: tuple[Source, ...]
    remarks: tuple[Case, ...]
    at: Location

    def cases_for(self, name: str) -> list[Source]:
        return [case for case in self.cases if name in case.objects]


@frozen(eq=False)
class Questionnaire:
    """The `situation` is a calculator without steps. Its inputs are the facts that one can give.

    `reliefs` are lower figures that need permission. `linked` gives the objects whose pages link
    to each further calculator.
    """

    id: str
    document: str
    situation: Calculator
    questions: tuple[Question, ...]
    reliefs: Mapping[str, Source]
    linked: Mapping[str, tuple[tuple[str, ...], Location]]

    def sources(self) -> Iterator[Source]:
        yield from self.reliefs.values()
        for question in self.questions:
            yield from question.cases

    def texts(self) -> Iterator[Text]:
        yield from self.situation.texts()
        yield from (source.exempt for source in self.sources() if source.exempt)
        for question in self.questions:
            yield question.title
            yield from (remark.say for remark in question.remarks if remark.say)
