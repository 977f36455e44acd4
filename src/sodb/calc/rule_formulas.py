"""The formula that a rule sets: the steps of the calculator that it names with `formula=`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from sodb.calc.bind import Binding, bindings
from sodb.calc.model import Calculator, Case, Step
from sodb.calc.notation import SymbolFormula
from sodb.calc.wording import plain_words
from sodb.core.diagnostics import Report, suggest
from sodb.core.frozen import frozen
from sodb.core.link.index import Index
from sodb.core.model.document import Block, Edition
from sodb.render.figures import format_unit

if TYPE_CHECKING:
    from sodb.render.site import Site


@frozen
class RuleFormula:
    binding: Binding
    equations: tuple[tuple[Step, Case], ...]

    def legend(self) -> dict[str, str]:
        """What each symbol stands for, by its name: first what goes in, and then the steps."""
        variables, lang = self.binding.definition.variables, self.binding.index.library.lang
        lookups = self.binding.definition.lookups
        trees = [f.tree for _, case in self.equations for f in (case.value, case.when) if f]
        heads = {node.word.partition(".")[0] for tree in trees for node in tree.walk()}
        keys = (key.value for head in heads & lookups.keys() for key in lookups[head].keys)
        heads |= {node.word for key in keys if key for node in key.tree.walk()}
        heads |= {step.name for step, _ in self.equations}
        legend = {}
        for name in filter(heads.__contains__, variables):
            title = plain_words(variables[name].title, self.binding)
            unit = format_unit(variables[name].unit, lang)
            legend[name] = f"{title} ({unit})" if unit and unit not in title.split() else title
        return legend


def formula_of(index: Index, edition: Edition, block: Block) -> RuleFormula | None:
    binding = bindings(index, edition).get(block.formula) if block.formula else None
    if binding is None:
        return None
    equations = _equations(binding.definition, block.id)
    return RuleFormula(binding, equations) if equations else None


def _equations(definition: Calculator, rule: str) -> tuple[tuple[Step, Case], ...]:
    """The rule's cases, but for those that only hand on an earlier step or change a unit.

    The latter would read "v = V", with one side in m/s and the other in km/t.
    """
    return tuple(
        (step, case)
        for step in definition.steps.values()
        for case in step.cases
        if case.rule == rule and case.value and case.value.tree.word not in definition.steps
        if len(step.cases) > 1 or case.value.tree.word not in definition.inputs
    )


def formula_text(site: Site, edition: Edition, block: Block) -> str:
    """An equation a line, and then a symbol a line. It is empty if the rule shows no formula."""
    if (found := formula_of(site.index, edition, block)) is None:
        return ""
    words = site.t.calc
    notation = SymbolFormula(found.binding, words)
    symbols = {name: item.symbol for name, item in found.binding.definition.variables.items()}
    lines = []
    for step, case in found.equations:
        equation = notation.write(case.value.tree) if case.value else ""
        when = f", {words.when} {notation.condition(case.when.tree)}" if case.when else ""
        otherwise = f" {words.otherwise}" * is_fallback(step, case)
        lines.append(f"{step.symbol} = {equation}{when}{otherwise}")
    lines += [f"{symbols[name]}: {meaning}" for name, meaning in found.legend().items()]
    return "\n".join(lines)


def is_fallback(step: Step, case: Case) -> bool:
    """Whether the case applies only where those above it do not."""
    return case.when is None and len(step.cases) > 1 and not step.prefer


def check_rule_formulas(index: Index, report: Report) -> None:
    for document in index.library.documents.values():
        for edition in document.held:
            if edition is document.latest or edition.status == "draft":
                _check_edition(index, edition, report)


def _check_edition(index: Index, edition: Edition, report: Report) -> None:
    known = index.library.part_in("calculators", edition)
    for block in (block for _, block in edition.blocks() if block.formula):
        if block.formula not in known:
            message = f"{edition.key} has no calculator '{block.formula}'"
            hint = suggest(block.formula, known)
            report.warning("unknown-formula", block.at, message, hint, block.formula)
        elif not _equations(known[block.formula], block.id):
            message = f"'{block.formula}' has no step for rule {block.id}"
            hint = f"Give a step 'rule: {block.id}', or remove 'formula='."
            report.warning("unknown-formula", block.at, message, hint, block.formula)
