"""Reads `150 m`, `{min: 150 m}` and figures that point to another block."""

import re
from collections.abc import Mapping

from sodb.core import limits
from sodb.core.diagnostics import Fault, suggest
from sodb.core.model.units import COUNT, RATIO, SYMBOLS, UNITS
from sodb.core.model.values import BOUNDS, Amount, Bound, Limit, Quantity
from sodb.core.read.numbers import STORED
from sodb.core.read.yaml_tree import YamlNode

NAME = re.compile(r"[A-Za-z0-9_]+")
FIGURE_PATH = re.compile(r"(?:[\w-]+/){0,2}[\w.]+(?:-\w+)+:[A-Za-z]\w*(?:\.\w+)*")
NUMBER = STORED
_AMOUNT = re.compile(rf"(1:)?({NUMBER})\s*([^\d\s.,:].*)?")

# Stands in until the linker has looked the figure up.
UNRESOLVED = Amount("0", COUNT)


def read_unit(node: YamlNode) -> str:
    word = node.text()
    if word == "count":
        return COUNT
    if word not in UNITS or word == COUNT:
        raise _unknown_unit(word, node)
    return word


def read_amount(node: YamlNode, unit: str = COUNT) -> Amount:
    """A number with its unit, or in `unit` if it has none."""
    word = node.text().strip()
    match = _AMOUNT.fullmatch(word)
    if not match:
        hint = f"Write it as '0.6 m/s²': a decimal point, and at most {limits.DIGITS} digits."
        raise Fault("bad-number", node.at, f"'{word[:60]}' is not a figure", hint, word)
    if match[3] and (match[1] or match[3] not in UNITS):
        raise _unknown_unit(match[3], node)
    return Amount(match[2], RATIO if match[1] else match[3] or unit)


def read_figure(node: YamlNode, bound: Bound = "exact", unit: str = COUNT) -> Limit:
    if FIGURE_PATH.fullmatch(node.text()):
        return Limit(bound, UNRESOLVED, origin=node.text())
    return Limit(bound, read_amount(node, unit))


def read_limits(node: YamlNode, fields: Mapping[str, YamlNode], unit: str = COUNT) -> Quantity:
    """The quantity that the bounds among `fields` describe."""
    found = [read_figure(fields[bound], bound, unit) for bound in BOUNDS if bound in fields]
    bounds = [limit.bound for limit in found]
    is_range = len(bounds) == 2 and bounds[0] in ("min", "above") and bounds[1] in ("max", "below")
    if len(bounds) != 1 and not is_range:
        hint = "Give one of min, max, above, below and about, or a lower and an upper bound."
        raise Fault("bad-bounds", node.at, "the bounds do not make a figure or a range", hint)
    return Quantity(tuple(found), node.at)


def check_name(name: str, node: YamlNode) -> str:
    if not NAME.fullmatch(name):
        hint = "Use the letters a-z, digits and underscores."
        raise Fault("bad-name", node.at, f"'{name}' cannot be a name", hint, name)
    return name


def _unknown_unit(word: str, node: YamlNode) -> Fault:
    return Fault("unknown-unit", node.at, f"unknown unit '{word}'", suggest(word, SYMBOLS), word)
