"""Which of a calculator's rules can decide its answer, once some inputs are fixed."""

from collections.abc import Mapping

from sodb.calc.bind import Binding
from sodb.calc.inputs import read_input
from sodb.calc.model import Formula
from sodb.calc.syntax import Expr


def deciding_rules(binding: Binding, step: str, fixed: Mapping[str, str]) -> set[str]:
    """The rules that can give the step a figure. A case counts unless it surely cannot hold."""
    known: dict[str, object] = {}
    absent: set[str] = set()

    def can_hold(condition: Formula | None) -> bool:
        return condition is None or _truth(binding.core(condition), known, absent) is not False

    for name, item in binding.definition.inputs.items():
        text = fixed.get(name) if can_hold(item.when) else ""
        if item.fields and text == "" and not item.default:
            absent.add(name)
        elif not item.fields and text is not None:
            known |= read_input(item, text)
    rules = {}
    for name, each in binding.definition.steps.items():
        cases = each.cases if can_hold(each.when) else ()
        valued = (case for case in cases if case.value and case.value.tree.word not in absent)
        rules[name] = {case.rule for case in valued if can_hold(case.when)}
        if not rules[name]:
            absent.add(name)
    return rules[step]


def _truth(tree: Expr, known: Mapping[str, object], absent: set[str]) -> bool | None:
    """None where it depends on what is not fixed."""
    if tree.op == "name":
        return bool(known[tree.word]) if tree.word in known else None
    if tree.op == "given":
        return False if tree.args[0].word in absent else None
    if tree.op == "=" and tree.args[0].word in known and tree.args[1].op == "word":
        return known[tree.args[0].word] == tree.args[1].word
    if tree.op not in ("and", "or", "not"):
        return None
    parts = [_truth(part, known, absent) for part in tree.args]
    if tree.op == "not":
        return None if parts[0] is None else not parts[0]
    decisive = tree.op == "or"
    return decisive if decisive in parts else None if None in parts else not decisive
