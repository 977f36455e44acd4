"""What one object's page asks for, and the calculators that it links to."""

from collections import Counter
from collections.abc import Collection, Sequence
from urllib.parse import urlencode

from sodb.calc.bind import bindings
from sodb.calc.model import Calculator, Input
from sodb.calc.objects.bind import Offer
from sodb.calc.objects.model import Question
from sodb.core.frozen import frozen
from sodb.core.model.document import Block


@frozen
class Card:
    """A question, with the facts that no other one asks for and then those that it judges."""

    question: Question
    facts: list[Input]


@frozen
class Form:
    # The facts that several questions need.
    shared: Sequence[Input] = ()
    cards: Sequence[Card] = ()
    # Facts that only a relief needs. Such a number is asked for once a measurement falls short.
    later: Collection[str] = ()
    # Rules that an answer can rest on, although they are labelled for other objects.
    borrowed: Sequence[Block] = ()
    # Each with the query that sets it to the object's type.
    calculators: Sequence[tuple[Calculator, str]] = ()


def form_of(offer: Offer, name: str, binding: Collection[str]) -> Form:
    """`binding` are the rules that the page shows anyway."""
    facts, edition = offer.facts.definition.inputs, offer.facts.edition
    asked = {question: offer.facts_of(question, name) for question in offer.asked_of(name)}
    users = Counter(fact for names in asked.values() for fact in names)
    judge = {c.measured: question for question in reversed(asked) for c in question.cases_for(name)}
    alone = {fact for fact, count in users.items() if count == 1} - judge.keys()
    cards = []
    for question, names in asked.items():
        own = [fact for key, fact in facts.items() if key in names and key in alone]
        cards.append(Card(question, own + [facts[k] for k in facts if judge.get(k) is question]))
    cited = {remark.rule for question in asked for remark in question.remarks}
    cited |= {rule for q in asked for source in offer.sources(q, name) for rule in source.borrows}
    cited -= set(binding)
    targets = offer.facts.index.targets(edition) if cited else {}
    blocks = [targets[identifier].block for identifier in targets if identifier in cited]
    offered, linked = bindings(offer.facts.index, edition), offer.calculators_of(name)
    return Form(
        [fact for key, fact in facts.items() if users[key] > 1 and key not in judge],
        cards,
        users.keys() - {fact for q in asked for fact in offer.facts_of(q, name, reliefs=False)},
        [block for block in blocks if block and block.kind == "rule"],
        [(offered[key].definition, _preset(offer, name, key)) for key in offered if key in linked],
    )


def _preset(offer: Offer, name: str, calculator: str) -> str:
    """The inputs that are fixed in the same way wherever the object uses the calculator."""
    sources = [source for q in offer.asked_of(name) for source in offer.sources(q, name)]
    first, *others = [s.fixed for s in sources if s.calculator == calculator] or [{}]
    same = {
        f"{calculator}.{key}": text
        for key, text in first.items()
        if text and all(other.get(key) == text for other in others)
    }
    return f"?{urlencode(same)}" if same else ""
