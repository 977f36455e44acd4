"""The calculators on the site: at their rules, on one page together, and the recomputed figures."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cached_property, partial
from html import escape
from itertools import takewhile

from markupsafe import Markup

from sodb.calc.bind import Binding, bindings
from sodb.calc.exact import Value
from sodb.calc.inputs import InputError, read_input
from sodb.calc.model import Case, Step
from sodb.calc.notation import MathML
from sodb.calc.printed import Comparison, comparisons
from sodb.calc.program import program
from sodb.calc.rule_formulas import formula_of, is_fallback
from sodb.calc.run import Calculation, calculate
from sodb.calc.syntax import Expr
from sodb.calc.wording import digits_of, filled, format_value, is_exact, plain_words, sign_of
from sodb.core.link.index import Target
from sodb.core.memo import Memo
from sodb.core.model.document import Block, Edition
from sodb.core.model.text import Element, Text, ValueUse
from sodb.core.model.values import Amount, Table
from sodb.render.figures import format_amount, format_unit
from sodb.render.outputs import Asset, Output, Page, data_script
from sodb.render.site import Site

_NOTHING = Markup()
# A formula with this many numbers, names and operators fits a phone's screen.
_SHORT_FORMULA = 7


def calculators_at(site: Site, edition: Edition, identifier: str) -> Markup:
    """The widgets that follow a block or end a section."""
    here = site.once(("calculators at", edition.key), lambda: _places(site, edition))
    if identifier not in here:
        return _NOTHING
    return _NOTHING.join(_widget(site, binding).render(at) for binding, at in here[identifier])


def formula_html(site: Site, edition: Edition, block: Block) -> Markup:
    """The typeset formula under a rule that names a calculator."""
    if (found := formula_of(site.index, edition, block)) is None:
        return _NOTHING
    widget = _widget(site, found.binding)
    return site.render("calc-formula.html", w=widget, formula=found, is_fallback=is_fallback)


def calculator_outputs(site: Site, edition: Edition) -> Iterator[Output]:
    widgets = [_widget(site, binding) for binding in bindings(site.index, edition).values()]
    if not widgets:
        return
    for name, template, rank in (("calculators", "overview", 10), ("recomputed", "recomputed", 0)):
        body = partial(site.render, f"calc-{template}.html", edition=edition, widgets=widgets)
        yield Page(f"{edition.key}/{name}.html", site.t.calc[name], body, edition, menu_rank=rank)
    path = f"{edition.key}/calculator-data.js"
    yield Asset(path, lambda: data_script(path, {w.calculator.id: w.data() for w in widgets}))


def _widget(site: Site, binding: Binding) -> "Widget":
    return site.once(("widget", binding), lambda: Widget(site, binding))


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
    """What the templates need to show one calculator. Its places share what they have alike."""

    def __init__(self, site: Site, binding: Binding) -> None:
        self.site, self.binding, self.calculator = site, binding, binding.definition
        self.targets = site.index.targets(binding.edition)
        self.notation = MathML(binding, site.t.calc)
        self.numbers = {case: number for number, case in enumerate(self.calculator.cases())}
        self.home = self.targets[self.calculator.places[0]]
        self._once = Memo()

    def render(self, place: str = "") -> Markup:
        """At its rule, `place`, or else as it stands on the overview."""
        repeat = self.calculator.places.index(place) if place else 0
        name = f"calc-{self.calculator.id}" + (f"-{repeat + 1}" if repeat else "")
        return self.site.render("calc-widget.html", w=self, id=name, place=place)

    @cached_property
    def method(self) -> Markup:
        """The symbols, and each step's formulas."""
        return self.site.render("calc-method.html", w=self)

    def data(self) -> dict[str, object]:
        answer = self.site.render("calc-answer.html", w=self)
        return {"program": program(self.binding, self.site.t.calc), "answer": answer}

    def example(self, preset: Mapping[str, str]) -> Markup:
        """The worked example, if there is one and this edition gives it a figure."""
        if not self.calculator.example:
            return _NOTHING
        given = {**self.calculator.example, **preset}
        return self._once(("example", *given.items()), lambda: self._example(given))

    def _example(self, given: Mapping[str, str]) -> Markup:
        try:
            found = calculate(self.binding, given)
        except InputError:
            return _NOTHING
        if found.result is None:
            return _NOTHING
        return self.site.render("calc-example.html", w=self, example=found)

    def given(self, example: Calculation) -> Iterator[Markup]:
        """The example's options, and its numbers with their symbols."""
        for item in self.calculator.inputs.values():
            value = example.values.get(item.name)
            for column in item.fields if value is not None else ():
                figure = format_value(example.values[column.name], column.unit, self.site.lang)
                title = plain_words(column.title, self.binding)
                yield Markup(f"{escape(title)}: {self.symbol(column.name)} = {escape(figure)}")
            if value and not item.fields:
                titles = [item.title, *([item.options[str(value)]] if item.options else [])]
                yield Markup(": ").join(plain_words(title, self.binding) for title in titles)

    def formula(self, tree: Expr) -> Markup:
        """A formula that can be scrolled. A long one can be reached with the keyboard for that."""
        stop = ' tabindex="0"' if len(list(tree.walk())) > _SHORT_FORMULA else ""
        return Markup(f'<span class="scroll"{stop}>{self.notation.math(tree)}</span>')

    def working(self, example: Calculation) -> Iterator[tuple[Step, Expr | None, str, str]]:
        """The steps behind the figures that an answer shows: formula, sign and value."""
        steps, values = self.calculator.steps, example.values
        trees = {name: case.value.tree for name, case in example.taken.items() if case.value}
        wanted = {example.headline, *(name for name in trees if steps[name].beside)}
        for name in reversed(trees):
            wanted |= {node.word for node in trees[name].walk()} if name in wanted else set()
        for name in filter(wanted.__contains__, trees):
            tree, unit = trees[name], steps[name].unit
            is_figure = tree.op == "number" or tree.word in self.binding.constants
            value = format_value(values[name], unit, self.site.lang)
            yield steps[name], None if is_figure else tree, sign_of(values[name], unit), value

    def title(self, step: Step, example: Calculation) -> str:
        return plain_words(step.title, self.binding, example.values)

    def remarks(self) -> list[Case]:
        """The cases that say something about an answer, warnings first."""
        rejects = {case for item in self.calculator.inputs.values() for case in item.reject}
        said = [case for case in self.calculator.cases() if case.say and case not in rejects]
        return sorted(said, key=lambda case: not case.warn)

    def unasked(self, preset: Mapping[str, str]) -> set[str]:
        """The inputs that the form leaves out at first."""
        values: dict[str, Value] = {}
        inputs = self.calculator.inputs.values()
        for item in inputs:
            values.update({} if item.fields else read_input(item, preset.get(item.name)))
        return {item.name for item in inputs if not self.binding.holds(item.when, values)}

    def words(self, text: Text) -> Markup:
        return self._once(text, lambda: self._words(text))

    def _words(self, text: Text) -> Markup:
        def slot(name: str) -> Element:
            return Element("span", ("…",), (("data-name", name),))

        return self.site.html(filled(text, self.binding, slot), self.binding.edition)

    def link(self, identifier: str) -> Markup:
        """A block by its kind and id, or nothing if the edition lacks it."""
        if (target := self.targets.get(identifier)) is None:
            return _NOTHING
        key, words = f"block_{target.block and target.block.kind}", self.site.t.calc
        return self.site.link(target, f"{words[key]} {identifier}" if key in words else identifier)

    def sources(self, case: Case) -> Markup:
        return Markup(", ".join(filter(None, map(self.link, (case.rule, case.note)))))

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
                yield self._words(use)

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
