"""Binds a check to one edition: its values, its calculators, and the facts that it reads."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from sodb.calc.bind import Binding
from sodb.calc.constants import Constants
from sodb.calc.exact import Compiled, compile_formula
from sodb.calc.kinds import TRUTH, Kind, powers_of
from sodb.calc.model import Formula
from sodb.calc.resolve import expand, kind_of
from sodb.calc.syntax import COMPARISONS, Expr, FormulaError
from sodb.core.diagnostics import Fault, suggest
from sodb.core.link.index import Index
from sodb.core.model.document import Edition
from sodb.core.model.text import Location
from sodb.render.figures import NBSP, format_number, format_unit
from sodb.verify.checks.model import Case, Check, CheckFile, Wording
from sodb.verify.columns import COLUMNS
from sodb.verify.facts import FACTS, ROUTE_KINDS
from sodb.verify.signal_types import TYPES

_OPTIONS = {"flag": (), "type": tuple(TYPES), "kind": ROUTE_KINDS}
_KINDS = {
    name: Kind(None, options=_OPTIONS[unit]) if unit in _OPTIONS else Kind(powers_of(unit))
    for name, unit in FACTS.items()
}
_SHOWN_IN = {powers_of(unit): unit for unit in ("m", "km/t", "s", "")}
_CONSTANT = re.compile(r"\{\{ *(\S+?) *\}\}")


@dataclass(frozen=True, eq=False)
class Scope:
    """What the checks of one file share in one edition."""

    index: Index
    edition: Edition
    file: CheckFile
    calculators: Mapping[str, Binding]

    @cached_property
    def constants(self) -> Constants:
        return Constants(self.index, self.edition, self.file.constants)

    def in_language(self, wording: Wording) -> str:
        return wording.get(self.index.library.lang) or next(iter(wording.values()))


class BoundCheck:
    """Raises `Fault` if the edition lacks something that the check needs."""

    def __init__(self, scope: Scope, check: Check) -> None:
        self.scope, self.check = scope, check
        self.cores: dict[str, Expr] = {}
        self.calls: dict[str, Binding] = {}
        self.sentences: dict[str, str] = {}
        # The facts that decide what is required. Those of `actual` are apart.
        self.reads: dict[str, None] = {}
        self._known, self._compiled = dict(_KINDS), dict[str, Compiled]()
        self._deciding: set[str] = set()
        measured = self._add(check.actual, None) if check.actual else Kind(())
        self.measures, self.reads = list(self.reads), {}
        self._deciding.clear()
        if measured.powers not in _SHOWN_IN:
            message = f"'actual' gives {measured}, but must be a length, speed, time or number"
            raise Fault("unit-mismatch", check.at, message, "Check the units of its parts.")
        self.unit = _SHOWN_IN[measured.powers]
        self._add(check.when, TRUTH)
        self._add(check.speed, Kind(powers_of("km/t")))
        for case in check.all_cases():
            self._add_case(case, measured)
        for rule in check.covers:
            self._check_rule(rule, check.at)

    def compiled(self, formula: Formula) -> Compiled:
        if formula.source not in self._compiled:
            self._compiled[formula.source] = compile_formula(_folded(self.cores[formula.source]))
        return self._compiled[formula.source]

    def rules(self) -> Iterator[str]:
        """Those by which it can pass or fail a signal, and those that it says it covers."""
        yield from self.check.covers
        for case in self.check.all_cases():
            if case.verdict == "not-checked" or not case.rule:
                continue
            if not self.scope.file.is_step(case.rule):
                yield case.rule
                continue
            call, _, step = case.rule.partition(".")
            cases = self.calls[call].definition.steps[step].cases
            yield from (inner.rule for inner in cases if inner.value)

    @cached_property
    def smooth(self) -> list[str]:
        """The figures that only go to calculators which are proved to rise or fall with them."""
        trends = set()
        for name, binding in self.calls.items():
            inputs = self.scope.file.calls[name].inputs
            proved = (trend.input for trend in binding.definition.trends)
            trends |= {inputs[item].source for item in proved if item in inputs}
        computed = self._computed_with(but=trends)
        return [name for name in self.reads if name in trends and name not in computed]

    @cached_property
    def only_given(self) -> set[str]:
        """The facts of which it only asks whether the list has them."""
        return set(self.reads) - self._computed_with(but=set())

    def _computed_with(self, but: set[str]) -> set[str]:
        """The names whose values decide what is required, leaving out the formulas in `but`."""
        roots = [self.cores[source] for source in self._deciding - but]
        inner = (n for root in roots for p in root.walk() if p.op != "given" for n in p.args)
        return {node.word for node in (*roots, *inner) if node.op == "name"}

    def _add_case(self, case: Case, measured: Kind) -> None:
        for formula in case.formulas():
            self._add(formula, TRUTH if formula is case.when else measured)
        if (case.bounds or case.one_of) and self.check.actual is None:
            raise Fault("missing-field", case.at, "a bound needs an 'actual'", "Add 'actual:'.")
        if self.scope.file.is_step(case.rule):
            self._add(Formula(case.rule, Expr("name", word=case.rule), case.at), None)
        elif case.rule:
            self._check_rule(case.rule, case.at)
        for name in case.lacks:
            if name not in COLUMNS:
                hint = suggest(name, COLUMNS)
                raise Fault("unknown-word", case.at, f"'{name}' is no column", hint)
        if case.say:
            sentence = self.scope.in_language(self.scope.file.sentences[case.say])
            try:
                self.sentences[case.say] = _CONSTANT.sub(self._figure, sentence)
            except (FormulaError, KeyError) as error:
                message = f"the sentence '{case.say}' shows something that is not a constant"
                raise Fault("undefined-value", case.at, message, "Name one figure.") from error

    def _figure(self, found: re.Match[str]) -> str:
        amount, lang = self.scope.constants.figure(found[1]), self.scope.index.library.lang
        return f"{format_number(amount.digits, lang)}{NBSP}{format_unit(amount.unit, lang)}".strip()

    def _check_rule(self, rule: str, at: Location) -> None:
        target = self.scope.index.targets(self.scope.edition).get(rule)
        if not (target and target.block and target.block.kind == "rule"):
            hint = "Name a rule of the edition, or a step of one of the file's calculators."
            raise Fault("dead-reference", at, f"there is no rule '{rule}'", hint, rule)

    def _add(self, formula: Formula | None, wanted: Kind | None) -> Kind:
        if formula is None:
            return TRUTH
        try:
            core = expand(self._with_terms(formula.tree, ()), self.scope.constants)
            for name in (node.word for node in core.walk() if node.op == "name"):
                call = name.partition(".")[0]
                if name in FACTS:
                    self.reads[name] = None
                elif call in self.scope.file.calls and call not in self.calls:
                    self._add_call(call)
            kind = kind_of(core, self._known)
        except FormulaError as error:
            raise Fault(error.code, formula.at, str(error), error.hint) from error
        if wanted not in (None, kind):
            message = f"the formula gives {kind}, where {wanted} is needed"
            raise Fault("unit-mismatch", formula.at, message, "Check the units of its parts.")
        self.cores[formula.source] = core
        self._deciding.add(formula.source)
        return kind

    def _with_terms(self, tree: Expr, within: tuple[str, ...]) -> Expr:
        if tree.op == "name" and tree.word in self.scope.file.terms:
            if tree.word in within:
                raise FormulaError(f"the term '{tree.word}' uses itself", "Write it out.")
            return self._with_terms(self.scope.file.terms[tree.word].tree, (*within, tree.word))
        if not tree.args:
            return tree
        return Expr(tree.op, tuple(self._with_terms(inner, within) for inner in tree.args))

    def _add_call(self, name: str) -> None:
        call, offered = self.scope.file.calls[name], self.scope.calculators
        if call.calculator not in offered:
            message = f"the edition does not offer the calculator '{call.calculator}'"
            hint = "Restore what the calculator needs, or change this check."
            raise Fault("dead-reference", call.at, message, hint, call.calculator)
        self.calls[name] = binding = offered[call.calculator]
        inputs = binding.definition.inputs
        for given, formula in call.inputs.items():
            binding.check_name(given, [n for n in inputs if inputs[n].kind != "list"], formula.at)
            item = inputs[given]
            if item.options:
                binding.check_name(formula.source, list(item.options), formula.at)
            else:
                self._add(formula, Kind(powers_of(item.fields[0].unit)) if item.fields else TRUTH)
        for step in binding.single_steps:
            self._known[f"{name}.{step}"] = Kind(powers_of(binding.definition.steps[step].unit))


def _folded(tree: Expr) -> Expr:
    """With each condition on constants alone replaced by its answer."""
    if tree.op in COMPARISONS and not any(node.op == "name" for node in tree.walk()):
        return Expr("and" if compile_formula(tree)({}) else "or")
    return Expr(tree.op, tuple(map(_folded, tree.args))) if tree.args else tree
