"""A calculator's numbers and sentences as the reader sees them."""

from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

from sodb.calc.bind import Binding
from sodb.calc.exact import Value, Values, rounded
from sodb.core.link.index import Index
from sodb.core.model.text import Lang, Node, Text, ValueUse
from sodb.core.model.units import UNITS
from sodb.render.figures import NBSP, format_number, format_unit
from sodb.render.plain import plain_text
from sodb.render.strings import Words

# A number is shown in full if it ends within this many decimals, and else with two.
_EXACT_DECIMALS = 6


@lru_cache(maxsize=4)
def words_of(index: Index, name: str = "calc") -> Words:
    """strings/<name>.yml in the index's language."""
    from sodb.render.site import Site  # Only an answer that is put into words needs it.

    words: Words = getattr(Site(index).t, name)
    return words


def is_exact(number: Fraction) -> bool:
    return pow(10, _EXACT_DECIMALS, number.denominator) == 0


def digits_of(number: Fraction, decimals: int = 2) -> str:
    """With a decimal point. A rounded number keeps its trailing zeros."""
    places = _EXACT_DECIMALS if is_exact(number) else decimals
    scaled = int(rounded("nearest", number * 10**places, Fraction(1)))
    digits = f"{Decimal(f'{scaled}e-{places}'):f}"
    return digits.rstrip("0").rstrip(".") if is_exact(number) else digits


def numbers_in(value: Value, unit: str) -> list[Fraction]:
    """A number or list, from base units to `unit`."""
    numbers = value if isinstance(value, tuple) else (Fraction(value),)
    return [number / UNITS[unit].factor for number in numbers]


def format_value(value: Value, unit: str, lang: Lang) -> str:
    """With its unit, as in "19,44 m/s". A list is written "(20; 30) s"."""
    figures = "; ".join(format_number(digits_of(n), lang) for n in numbers_in(value, unit))
    figures = f"({figures})" if isinstance(value, tuple) and len(value) > 1 else figures
    return figures + (unit and NBSP + format_unit(unit, lang))


def filled(text: Text, binding: Binding, variable: Callable[[str], Node]) -> Text:
    """`text` with paths for its constants, and `variable(name)` for its inputs and steps."""

    def fill(node: Node) -> Node:
        if isinstance(node, str):
            return node
        if isinstance(node, ValueUse):
            constant = node.path in binding.constants
            return ValueUse(binding.constants.path(node.path)) if constant else variable(node.path)
        return replace(node, children=tuple(map(fill, node.children)))

    if not any(isinstance(node, ValueUse) for node in text.walk()):
        return text
    return replace(text, nodes=tuple(map(fill, text.nodes)))


def plain_words(text: Text, binding: Binding, values: Values | None = None) -> str:
    def variable(name: str) -> str:
        if not values or name not in values:
            return "–"
        unit = binding.definition.variables[name].unit
        return format_value(values[name], unit, binding.index.library.lang)

    return plain_text(filled(text, binding, variable), binding.index, binding.edition)


def sign_of(value: Value, unit: str) -> str:
    """What stands between a formula and its value as it is shown."""
    return "=" if all(map(is_exact, numbers_in(value, unit))) else "≈"
