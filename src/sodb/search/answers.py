"""What a query may call each calculator, and which objects it answers for."""

from collections import defaultdict
from typing import Any

from sodb.calc.bind import Binding, bindings
from sodb.calc.model import RESULT
from sodb.calc.objects.bind import Offer, offer_in
from sodb.calc.objects.model import Source
from sodb.calc.wording import plain_words
from sodb.core.model.document import Edition
from sodb.core.model.units import UNITS
from sodb.render.site import Site

Json = dict[str, Any]


def calculator_names(site: Site, edition: Edition) -> dict[str, Json]:
    """By id, what `question.js` needs to know besides the calculator's program."""
    offer = offer_in(site.index, edition)
    uses = _uses(offer) if offer else {}
    return {
        name: {**_names(binding), "objects": uses.get(name, {})}
        for name, binding in bindings(site.index, edition).items()
    }


def _names(binding: Binding) -> Json:
    """The ids are English and the `names` Danish, so both languages work on either site."""
    calculator = binding.definition
    conditions = (case.when.tree for case in calculator.steps[RESULT].cases if case.when)
    tested = {node.word for tree in conditions for node in tree.walk() if node.op == "name"}
    return {
        # The figures that the result presupposes, such as the shortest length that goes with it.
        "premises": [name for name, s in calculator.steps.items() if s.beside and name in tested],
        "names": (calculator.id, *calculator.names),
        "about": plain_words(calculator.about, binding),
        "dimension": UNITS[calculator.steps[RESULT].unit].dimension,
        "inputs": {name: (name, *item.names) for name, item in calculator.inputs.items()},
    }


def _uses(offer: Offer) -> dict[str, dict[str, Json]]:
    """By calculator and object, how the object's page uses the calculator."""
    cases: dict[tuple[str, str], list[Source]] = defaultdict(list)
    for question in offer.questions:
        for name in question.objects:
            own = question.cases_for(name)
            for calculator in dict.fromkeys(c.calculator for c in own if c.step == RESULT):
                cases[calculator, name] += own
    uses: dict[str, dict[str, Json]] = defaultdict(dict)
    for calculator, names in offer.linked.items():
        uses[calculator] = {name: _use(offer, calculator, []) for name in names}
    for (calculator, name), found in cases.items():
        uses[calculator][name] = _use(offer, calculator, found)
    return uses


def _use(offer: Offer, calculator: str, cases: list[Source]) -> Json:
    """An input is `fixed` if every case agrees on it. Cases that do not calculate are `other`."""
    calls = [case for case in cases if case.calculator == calculator]
    fixed = calls[0].fixed.items() if calls else ()
    return {
        "asked": bool(calls),
        "fixed": {key: text for key, text in fixed if all(c.fixed.get(key) == text for c in calls)},
        "fails": sorted({name for case in calls for name in case.fails}),
        "other": [
            {"rule": case.rule, "text": case.exempt and plain_words(case.exempt, offer.facts)}
            for case in cases
            if not case.calculator
        ],
    }
