"""The questions as the JSON that site_src/scripts/objects/ judges by."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from sodb.calc import constants
from sodb.calc.bind import Binding, bindings
from sodb.calc.model import Case, Formula
from sodb.calc.objects.bind import Offer, bound_of
from sodb.calc.objects.model import Question, Source
from sodb.calc.program import Json, program, tree_json
from sodb.calc.resolve import expand
from sodb.calc.syntax import Expr, number
from sodb.calc.wording import plain_words
from sodb.core.model.text import ValueUse
from sodb.core.model.values import Amount, Limit, Quantity, Table
from sodb.render.site import Site


def questions_data(site: Site, offer: Offer) -> Json:
    index, edition = site.index, offer.facts.edition
    targets = index.targets(edition)
    sources = [case for question in offer.questions for case in question.cases]
    sources += [offer.reliefs[name] for case in list(sources) for name in case.reliefs]
    used = [
        b for name, b in bindings(index, edition).items() if name in {s.calculator for s in sources}
    ]
    said = [case for binding in used for case in binding.definition.cases()]
    said += [remark for question in offer.questions for remark in question.remarks]
    cited = {s.rule for s in sources} | {name for case in said for name in (case.rule, case.note)}
    blocks = {name: targets[name].block for name in sorted(cited) if name in targets}
    return {
        "situation": program(offer.facts, site.t.calc),
        "questions": {question.id: _question(offer, question) for question in offer.questions},
        "rows": {binding.definition.id: _rows(binding) for binding in used},
        "blocks": {
            name: {
                "url": targets[name].url,
                "kind": block.kind,
                "permission": block.exception,
                "relaxes": block.exception_to,
            }
            for name, block in blocks.items()
            if block
        },
    }


def _question(offer: Offer, question: Question) -> Json:
    facts = offer.facts

    def tree(formula: Formula | None) -> Any:
        return tree_json(facts.core(formula)) if formula else None

    def remark(case: Case) -> Json:
        text = plain_words(case.say, facts) if case.say else ""
        sources = {"rule": case.rule, "note": case.note}
        return {"when": tree(case.when), "text": text, "warn": case.warn, **sources}

    def source(case: Source) -> Json:
        copied = ("objects", "measured", "calculator", "step", "fixed", "rule")
        tones = ("fails", "doubts", "ignores", "cleared_by")
        return {
            **{name: getattr(case, name) for name in (*copied, *tones)},
            "when": tree(case.when),
            "figure": tree(case.figure),
            "exempt": case.exempt and plain_words(case.exempt, facts),
            "bound": "" if case.exempt else bound_of(case, facts),
            "inputs": {name: tree(formula) for name, formula in case.inputs.items()},
            "reliefs": [source(offer.reliefs[name]) for name in case.reliefs],
        }

    return {"cases": [*map(source, question.cases)], "remarks": [*map(remark, question.remarks)]}


def _rows(binding: Binding) -> dict[int, Json]:
    """By a case's number: the steps that its formula uses, and the table rows that it reads."""
    found = {}
    for place, case in enumerate(binding.definition.cases()):
        nodes = list(case.value.tree.walk()) if case.value else []
        steps = [n.word for n in nodes if n.op == "name" and n.word in binding.definition.steps]
        rows = [row for node in nodes for row in _row_read_by(binding, node)]
        if steps or rows:
            found[place] = {"steps": steps, "rows": rows}
    return found


def _row_read_by(binding: Binding, node: Expr) -> Iterator[tuple[str, int, Any]]:
    """The rule, the table's place in it, and a formula for the row's place in the table."""
    if node.op == "lookup":
        series = binding.constants.series(node.args[0].word)
        name = node.args[0].word
    elif node.op == "name" and node.word.partition(".")[0] in binding.lookups:
        candidates = binding.lookups[node.word.partition(".")[0]]
        name = candidates.lookup.table
    else:
        return
    owner, _, path = binding.constants.path(name).partition(":")
    value = path.partition(".")[0]
    found = binding.index.value(binding.edition, f"{owner}:{value}")
    if not isinstance(found.value, Table) or found.edition is not binding.edition:
        return
    places = {row.name: Amount(str(place), "") for place, row in enumerate(found.value.rows)}
    if node.op == "lookup":
        cells = {
            row: Quantity((Limit("exact", places[row]),), found.block.at) for row in series.keys
        }
        key = expand(node.args[1], binding.constants)
        tree = constants.lookup(replace(series, cells=cells), key)
    else:
        pairs = ((fits, number(places[row.name])) for fits, row in candidates.rows)
        tree = Expr("pick", tuple(part for pair in pairs for part in pair))
    uses = (each.path for each in found.block.text.walk() if isinstance(each, ValueUse))
    tables = [use for use in uses if isinstance(found.block.values.get(use), Table)]
    if value in tables:
        yield owner, tables.index(value), tree_json(tree)
