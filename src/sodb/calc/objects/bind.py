"""Binds the questions to one edition, and refuses any that could mislead an object's reader."""

from typing import NoReturn

from sodb.calc.bind import Binding, bindings
from sodb.calc.inputs import InputError, read_input
from sodb.calc.kinds import TRUTH, Kind, powers_of
from sodb.calc.model import RESULT, Input
from sodb.calc.objects.model import Question, Questionnaire, Source
from sodb.calc.objects.reach import deciding_rules
from sodb.core.diagnostics import Fault, Report
from sodb.core.frozen import frozen
from sodb.core.link.index import Index
from sodb.core.model.document import Edition
from sodb.core.model.text import Location
from sodb.core.model.values import Quantity

NAME = "object-questions"


@frozen
class Offer:
    """The questions and links that are sound in an edition. `facts` binds the situation."""

    facts: Binding
    questions: tuple[Question, ...]
    reliefs: dict[str, Source]
    linked: dict[str, tuple[str, ...]]
    # The rules that can give each case or relief its figure.
    rules: dict[Source, set[str]]

    def asked_of(self, name: str) -> list[Question]:
        return [question for question in self.questions if name in question.objects]

    def sources(self, question: Question, name: str) -> list[Source]:
        """The question's cases for one object, and their reliefs."""
        cases = question.cases_for(name)
        names = dict.fromkeys(relief for case in cases for relief in case.reliefs)
        return [*cases, *(self.reliefs[relief] for relief in names)]

    def facts_of(self, question: Question, name: str, *, reliefs: bool = True) -> set[str]:
        sources = self.sources(question, name) if reliefs else question.cases_for(name)
        formulas = [f for source in sources for f in source.formulas()]
        formulas += [remark.when for remark in question.remarks if remark.when]
        named = {node.word for f in formulas for node in f.tree.walk() if node.op == "name"}
        return (named | {s.measured for s in sources}) & self.facts.definition.inputs.keys()

    def rules_of(self, name: str) -> set[str]:
        cases = (case for question in self.asked_of(name) for case in question.cases_for(name))
        return {rule for case in cases for rule in self.rules[case]}

    def calculators_of(self, name: str) -> set[str]:
        used = {s.calculator for q in self.asked_of(name) for s in self.sources(q, name)}
        return used | {calculator for calculator, names in self.linked.items() if name in names}


def offer_in(index: Index, edition: Edition) -> Offer | None:
    """None if the edition has no questions, or lacks a value that their file names."""

    def bind() -> Offer | None:
        # Search asks too, and may run without this feature.
        if all(feature.name != NAME for feature in index.library.features):
            return None
        file = next(iter(index.library.part_in(NAME, edition).values()), None)
        return bind_questions(index, edition, file, Report()) if file else None

    return index.once((NAME, edition.key), bind)


def bind_questions(
    index: Index, edition: Edition, file: Questionnaire, report: Report
) -> Offer | None:
    """A question with any fault is reported and left out whole."""
    with report.catching():
        binder = _Binder(Binding(index, edition, file.situation), file)
        questions, linked = [], {}
        for question in file.questions:
            with report.catching():
                binder.question(question)
                questions.append(question)
        for name, (objects, at) in file.linked.items():
            with report.catching():
                binder.link(name, objects, at)
                linked[name] = objects
        return Offer(binder.facts, tuple(questions), dict(file.reliefs), linked, binder.rules)
    return None


class _Binder:
    def __init__(self, facts: Binding, file: Questionnaire) -> None:
        self.facts, self.file, self.known = facts, file, facts.check_name
        self.index, self.edition = facts.index, facts.edition
        self.calculators = bindings(self.index, self.edition)
        self.targets = self.index.targets(self.edition)
        self.rules: dict[Source, set[str]] = {}

    def question(self, question: Question) -> None:
        for name in question.objects:
            self.known(name, list(self.index.library.objects), question.at)
            cases = question.cases_for(name)
            if not cases or cases[-1].when or not all(case.when for case in cases[:-1]):
                message = f"the last case for '{name}', and no other, must be without 'when'"
                _refuse(question.at, message, "Every situation needs exactly one answer.")
        for remark in question.remarks:
            self.facts.add(remark.when, TRUTH)
            for identifier in filter(None, (remark.rule, remark.note)):
                self.known(identifier, list(self.targets), remark.at)
        for case in question.cases:
            for name in case.objects:
                self.known(name, list(question.objects), case.at)
            self._source(case, case)
            for name in case.reliefs:
                self.known(name, list(self.file.reliefs), case.at)
                self._source(self.file.reliefs[name], case)

    def link(self, name: str, objects: tuple[str, ...], at: Location) -> None:
        self.known(name, list(self.calculators), at)
        rules = deciding_rules(self.calculators[name], RESULT, {})
        for each in objects:
            self.known(each, list(self.index.library.objects), at)
            if not any(self._binds(rule, each) for rule in rules):
                _refuse(at, f"no rule of '{name}' binds '{each}'", "Remove it, or mend the labels.")

    def _source(self, source: Source, case: Source) -> None:
        """`source` is the case itself, or one of its reliefs."""
        self.facts.add(source.when, TRUTH)
        if case.measured:
            self.known(case.measured, self.facts.numbers, case.at)
        elif source.figure:
            _refuse(source.at, "a figure needs a 'measured' fact to be judged against", "Add it.")
        unit = self.facts.definition.variables[case.measured].unit if case.measured else None
        if source.calculator:
            rules = self._call(source, unit)
        else:
            rules = {source.rule}
            self.facts.add(source.figure, Kind(powers_of(unit or "")))
        if (source.figure or (source.calculator and unit)) and not bound_of(source, self.facts):
            message = "the figure is neither a lower nor an upper limit"
            _refuse(source.at, message, "Give it a bound, or remove 'measured'.")
        self.rules[source] = rules
        for rule in sorted(rules - set(source.borrows)):
            for name in case.objects:
                if not self._binds(rule, name):
                    message = f"rule {rule} can decide the answer, but does not bind '{name}'"
                    _refuse(
                        source.at, message, "Fix the inputs that lead to it, or mend its labels."
                    )

    def _call(self, source: Source, unit: str | None) -> set[str]:
        self.known(source.calculator, list(self.calculators), source.at)
        binding = self.calculators[source.calculator]
        calculator = binding.definition
        for name in (*source.inputs, *source.fixed):
            self.known(name, list(calculator.inputs), source.at)
        for item in calculator.inputs.values():
            self._input(source, item, binding)
        for name in (source.step, *source.cleared_by.values()):
            self.known(name, binding.single_steps, source.at)
            if unit is not None and powers_of(calculator.steps[name].unit) != powers_of(unit):
                _refuse(source.at, f"'{name}' cannot be compared with a figure in '{unit}'", "")
        said = [name for case in calculator.cases() for name in (case.rule, case.note)]
        for name in (*source.fails, *source.doubts, *source.ignores, *source.cleared_by):
            self.known(name, said, source.at)
        return deciding_rules(binding, source.step, source.fixed)

    def _input(self, source: Source, item: Input, binding: Binding) -> None:
        if item.name in source.fixed:
            try:
                if source.fixed[item.name] or not item.when:
                    read_input(item, source.fixed[item.name])
            except InputError as error:
                _refuse(source.at, str(error), "Correct it under 'fixed'.")
        elif (given := source.inputs.get(item.name)) is None or item.kind == "list":
            message = f"nothing says what '{item.name}' of '{source.calculator}' is"
            _refuse(source.at, message, "Add it under 'inputs' or 'fixed'. A list must be fixed.")
        elif item.kind == "number":
            self.facts.add(given, Kind(powers_of(item.fields[0].unit)))
            trends = [(trend.step, trend.input) for trend in binding.definition.trends]
            ends = {limit.bound for limit in item.fields[0].range.limits}
            steady = (source.step, item.name) in trends and ends == {"min", "max"}
            if not item.required and not steady:
                message = f"'{item.name}' may be unknown, so its two ends must cover every case"
                _refuse(given.at, message, "Give it 'min', 'max', and 'rising' or 'falling'.")
        else:
            self.facts.add(given, Kind(None, options=tuple(item.options)))

    def _binds(self, rule: str, name: str) -> bool:
        bond = self.index.relations(self.edition).bonds(name).get(rule)
        block = self.targets[rule].block if bond and bond.reach != "narrower" else None
        return block is not None and self.edition.status_of(block) != "superseded"


def bound_of(source: Source, facts: Binding) -> str:
    """What kind of limit the figure is. A step without a bound of its own has the result's."""
    if source.figure:
        name = source.figure.tree.word
        found = name in facts.constants and facts.constants[name]
        bound = found.written[0].bound if isinstance(found, Quantity) else ""
        return bound if bound in ("min", "max", "above", "below") else ""
    steps = bindings(facts.index, facts.edition)[source.calculator].definition.steps
    return steps[source.step].bound or steps[RESULT].bound


def _refuse(at: Location, message: str, hint: str) -> NoReturn:
    raise Fault("unfit-question", at, message, hint)
