"""The calculators on the site: at their rules, on one page together, and the recomputed figures."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import partial
from itertools import takewhile

from markupsafe import Markup

from sodb.calc.bind import Binding, bindings
from sodb.calc.exact import Value
from sodb.calc.inputs import read_input
from sodb.calc.model import Case
from sodb.calc.notation import MathML
from sodb.calc.printed import Comparison, comparisons
from sodb.calc.program import program
from sodb.calc.wording import digits_of, filled, format_value, is_exact
from sodb.core.link.index import Target
from sodb.core.model.document import Edition
from sodb.core.model.text import Element, Text, ValueUse
from sodb.core.model.values import Amount, Table
from sodb.render.figures import format_amount, format_unit
from sodb.render.outputs import Asset, Output, Page, data_script
from sodb.render.site import Site

_NOTHING = Markup()


def calculators_at(site: Site, edition: Edition, identifier: str) -> Markup:
    """The widgets that follow a block or end a section."""
    here = site.once(("calculators at", edition.key), lambda: _places(site, edition))
    if identifier not in here:
        return _NOTHING
    return _NOTHING.join(Widget(site, binding).render(at) for binding, at in here[identifier])


def calculator_outputs(site: Site, edition: Edition) -> Iterator[Output]:
    widgets = [Widget(site, binding) for binding in bindings(site.index, edition).values()]
    if not widgets:
        return
    for name, template, rank in (("calculators", "overview", 10), ("recomputed", "recomputed", 0)):
        body = partial(site.render, f"calc-{template}.html", edition=edition, widgets=widgets)
        yield Page(
            f"{edition.key}/{name}.html", site.strings["calc"][name], body, edition, menu_rank=rank
        )
    path = f"{edition.key}/calculator-data.js"
    yield Asset(path, lambda: data_script(path, {w.calculator.id: w.data() for w in widgets}))


def _places(site: Site, edition: Edition) -> dict[str, list[tuple[Binding, str]]]:
    """Each calculator and its place, by the id that it is shown after."""
    places = defaultdict(list)
    for binding in bindings(site.index, edition).values():
        for place in binding.definition.places:
            places[_last_note(site.index.targets(edition)[place])].append((binding, place))
    return dict(places)


def _last_note(target: Target) -> str:
    """A block's editorial notes stay next to it, so a widget comes after them."""
    ids = [block.id for block in target.section.blocks]
    following = target.section.blocks[ids.index(target.id) + 1 :] if target.block else ()
    notes = takewhile(lambda block: block.kind == "note", following)
    return [target.id, *(note.id for note in notes)][-1]


class Widget:
    """What the templates need to show one calculator."""

    def __init__(self, site: Site, binding: Binding) -> None:
        self.site, self.binding, self.calculator = site, binding, binding.definition
        self.targets = site.index.targets(binding.edition)
        self.notation = MathML(binding, site.strings["calc"])
        self.numbers = {case: number for number, case in enumerate(self.calculator.cases())}
        self.home = self.targets[self.calculator.places[0]]

    def render(self, place: str = "") -> Markup:
        """At its rule, `place`, or else as it stands on the overview."""
        repeat = self.calculator.places.index(place) if place else 0
        name = f"calc-{self.calculator.id}" + (f"-{repeat + 1}" if repeat else "")
        return self.site.render("calc-widget.html", w=self, id=name, place=place)

    def data(self) -> dict[str, object]:
        answer = self.site.render("calc-answer.html", w=self)
        return {"program": program(self.binding, self.site.strings["calc"]), "answer": answer}

    def unasked(self, preset: Mapping[str, str]) -> set[str]:
        """The inputs that the form leaves out at first."""
        values: dict[str, Value] = {}
        inputs = self.calculator.inputs.values()
        for item in inputs:
            values.update({} if item.fields else read_input(item, preset.get(item.name)))
        return {item.name for item in inputs if not self.binding.holds(item.when, values)}

    def words(self, text: Text) -> Markup:
        def slot(name: str) -> Element:
            return Element("span", ("…",), (("data-name", name),))

        return self.site.html(filled(text, self.binding, slot), self.binding.edition)

    def link(self, identifier: str) -> Markup:
        """A block by its kind and id, or nothing if the edition lacks it."""
        if (target := self.targets.get(identifier)) is None:
            return _NOTHING
        kind = self.site.strings["calc"].get(f"block_{target.block.kind}") if target.block else ""
        return self.site.link(target, f"{kind or ''} {identifier}".strip())

    def sources(self, case: Case) -> Markup:
        return Markup(", ").join(filter(None, map(self.link, (case.rule, case.note))))

    def symbol(self, name: str) -> Markup:
        return Markup(f"<math>{self.notation.variable(name, False)}</math>")

    def unit(self, unit: str) -> str:
        return format_unit(unit, self.site.lang)

    def default(self, name: str) -> str:
        """What an empty field stands for, without its unit."""
        item = self.calculator.inputs[name]
        value = self.binding.compute(item.default, {}) if item.default else None
        if value is None:
            return ""
        return format_value(value, item.fields[0].unit, self.site.lang).split()[0]

    def tables(self) -> Iterator[Markup]:
        for name in self.calculator.constants:
            if isinstance(self.binding.constants[name], Table):
                use = Text(name, (ValueUse(name),), self.calculator.at)
                yield self.words(use)

    def figures(self) -> list[list[Comparison]]:
        return list(comparisons(self.binding))

    def cells(self, row: Comparison) -> tuple[str, ...]:
        """The inputs, the printed figure, the formula's value, that rounded, and the difference."""
        lang, unit = self.site.lang, row.figure.unit
        decimals = len(row.figure.digits.partition(".")[2]) + 2
        computed, expected, difference = (
            ("" if is_exact(number) else "≈ ")
            + format_amount(Amount(digits_of(number, decimals), unit), lang)
            for number in (row.computed, row.expected, row.figure.number - row.computed)
        )
        inputs = "; ".join(format_amount(amount, lang) for amount in row.inputs.values())
        return inputs or "–", format_amount(row.figure, lang), computed, expected, difference
