"""The small parts of a calculator's file, and its lookups."""

from collections.abc import Callable, Mapping
from typing import TypeVar

from sodb.calc import model
from sodb.calc.syntax import FormulaError, parse_formula
from sodb.core.diagnostics import Fault, Report
from sodb.core.read.yaml_tree import YamlNode, text_of

MAX_ITEMS = 50
EXTREMES = ("largest", "smallest")

T = TypeVar("T")
Fields = Mapping[str, YamlNode]


def lookup(report: Report, name: str, node: YamlNode) -> model.Lookup:
    prefer = next((word for word in EXTREMES if word in node.mapping()), "")
    optional = ("notes", "where", *((prefer,) if prefer else EXTREMES))
    fields = node.fields(report, ("table", "keys"), optional)
    return model.Lookup(
        name,
        text_of(fields, "table"),
        tuple(_key(report, *entry) for entry in fields["keys"].mapping().items()),
        pairs(fields, "notes"),
        maybe(fields, "where", formula),
        prefer,
        text_of(fields, prefer),
        node.at,
    )


def _key(report: Report, column: str, node: YamlNode) -> model.Key:
    if isinstance(node.value, str):
        return model.Key(column, formula(node))
    if "cells" in node.mapping():
        cells = node.fields(report, ("cells",), ())["cells"].mapping()
        return model.Key(column, cells={words: formula(when) for words, when in cells.items()})
    return model.Key(column, formula(node.fields(report, ("or_next",), ())["or_next"]), True)


def formula(node: YamlNode) -> model.Formula:
    try:
        return model.Formula(node.text(), parse_formula(node.text()), node.at)
    except FormulaError as error:
        raise Fault(error.code, node.at, str(error), error.hint) from error


def limited(nodes: list[YamlNode]) -> list[YamlNode]:
    if len(nodes) > MAX_ITEMS:
        message = f"more than {MAX_ITEMS} entries"
        raise Fault("too-large", nodes[MAX_ITEMS].at, message, "Split the calculator in two.")
    return nodes


def maybe(fields: Fields, name: str, read: Callable[[YamlNode], T]) -> T | None:
    return read(fields[name]) if name in fields else None


def items(fields: Fields, name: str) -> list[YamlNode]:
    return limited(fields[name].items()) if name in fields else []


def pairs(fields: Fields, name: str) -> dict[str, str]:
    return {k: v.text() for k, v in fields[name].mapping().items()} if name in fields else {}


def words_in(fields: Fields, name: str) -> tuple[str, ...]:
    return fields[name].texts() if name in fields else ()
