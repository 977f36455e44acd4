"""Reads calculators/*.yml."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

from sodb.calc import model
from sodb.calc.syntax import FUNCTIONS, KEYWORDS, ROUNDINGS, FormulaError, parse_formula
from sodb.core.diagnostics import Fault
from sodb.core.model.values import Amount, Limit, Quantity
from sodb.core.read.edition_files import read_edition_files
from sodb.core.read.quantities import read_amount, read_unit
from sodb.core.read.reader import Reader
from sodb.core.read.yaml_tree import YamlNode, flag, text_of

MAX_ITEMS = 50

T = TypeVar("T")
Fields = Mapping[str, YamlNode]
_ID = re.compile(r"[a-z][a-z0-9]*(?:-[a-z0-9]+)*")
_NAME = re.compile(r"[a-z][a-z0-9_]*")
_SECTIONS = ("presets", "constants", "remarks", "printed", "plot", "rising", "falling", "inverts")
_NUMBER = ("symbol", "min", "max")
_ASKED = ("when", "help", "reject")


def read_calculators(reader: Reader) -> Mapping[str, model.Calculator]:
    def read(path: Path, node: YamlNode, document: str) -> model.Calculator:
        if not _ID.fullmatch(path.stem):
            hint = "Name the file as in route-length.yml."
            raise Fault("bad-name", reader.place(path), f"'{path.stem}' cannot be an id", hint)
        calculator = _File(reader).calculator(path.stem, node)
        return replace(calculator, document=calculator.document or document)

    return read_edition_files(reader, "calculators", read)


class _File:
    def __init__(self, reader: Reader) -> None:
        self.words, self.report = reader.words, reader.report
        self.names: set[str] = set()

    def calculator(self, identifier: str, node: YamlNode) -> model.Calculator:
        required = ("title", "about", "at", "inputs", "steps")
        fields = node.fields(self.report, required, ("document", *_SECTIONS))
        inputs = self.named(fields["inputs"], self.input)
        constants = self.named(fields.get("constants"), lambda _, n: (n.text(), n.at))
        steps = self.named(fields["steps"], self.step)
        if model.RESULT not in steps or not fields["at"].texts():
            message = f"a calculator needs a place in 'at' and a step named '{model.RESULT}'"
            raise Fault("missing-field", fields["steps"].at, message, "Add what is missing.")
        presets = fields["presets"].mapping() if "presets" in fields else {}
        return model.Calculator(
            identifier,
            self.words(fields["title"]),
            self.words(fields["about"]),
            text_of(fields, "document"),
            fields["at"].texts(),
            {place: _pairs(presets, place) for place in presets},
            inputs,
            constants,
            steps,
            tuple(map(self.remark, _items(fields, "remarks"))),
            tuple(map(self.printed, _items(fields, "printed"))),
            _maybe(fields, "plot", self.plot),
            tuple(_trends(fields)),
            tuple(map(self.inverse, _items(fields, "inverts"))),
            fields["at"].at,
        )

    def named(self, node: YamlNode | None, read: Callable[[str, YamlNode], T]) -> dict[str, T]:
        entries = node.mapping() if node else {}
        _limit(list(entries.values()))
        for name, entry in entries.items():
            if not _NAME.fullmatch(name) or name in (*self.names, *FUNCTIONS, *KEYWORDS):
                hint = "Use a-z, digits and underscores, and a name that nothing else has."
                raise Fault("bad-name", entry.at, f"'{name}' cannot be a name here", hint, name)
            self.names.add(name)
        return {name: read(name, entry) for name, entry in entries.items()}

    def input(self, name: str, node: YamlNode) -> model.Input:
        """What an input has tells its kind: a unit, columns, options, or none of them."""
        shapes = {
            "unit": ("unit", "optional", "default", *_NUMBER),
            "columns": ("columns", "optional"),
            "options": ("options",),
        }
        own = next((allowed for key, allowed in shapes.items() if key in node.mapping()), ())
        fields = node.fields(self.report, ("title",), (*_ASKED, *own))
        columns = self.named(fields.get("columns"), self.column)
        options = fields["options"].mapping() if "options" in fields else {}
        single = (self.field(name, fields),) if "unit" in fields else ()
        return model.Input(
            name,
            "number" if single else "list" if columns else "choice" if options else "flag",
            self.words(fields["title"]),
            node.at,
            single or tuple(columns.values()),
            {key: self.words(title) for key, title in options.items()},
            flag(fields, "optional"),
            _maybe(fields, "default", _formula),
            _maybe(fields, "when", _formula),
            _maybe(fields, "help", self.words),
            tuple(map(self.remark, _items(fields, "reject"))),
        )

    def column(self, name: str, node: YamlNode) -> model.Field:
        return self.field(name, node.fields(self.report, ("title", "unit"), _NUMBER))

    def field(self, name: str, fields: Fields) -> model.Field:
        unit = read_unit(fields["unit"])
        ends = {key: _bound(fields[key], unit) for key in ("min", "max") if key in fields}
        limits = [Limit("min", ends["min"]) if "min" in ends else Limit("above", Amount("0", unit))]
        limits += [Limit("max", ends["max"])] if "max" in ends else []
        span = Quantity(tuple(limits), fields["unit"].at)
        symbol = text_of(fields, "symbol") or name
        return model.Field(name, self.words(fields["title"]), symbol, unit, span)

    def step(self, name: str, node: YamlNode) -> model.Step:
        body = ("cases",) if "cases" in node.mapping() else ("formula", "rule")
        fields = node.fields(self.report, ("title", "unit", *body), ("symbol", "when", "beside"))
        cases = tuple(map(self.case, _items(fields, "cases")))
        if "formula" in fields:
            value = _formula(fields["formula"])
            cases = (model.Case(value.at, value=value, rule=text_of(fields, "rule")),)
        if not cases or not all(case.when for case in cases[:-1]):
            hint = "Give at least one case, and a 'when' to every case but the last."
            raise Fault("missing-field", node.at, f"the cases of '{name}' are incomplete", hint)
        return model.Step(
            name,
            self.words(fields["title"]),
            text_of(fields, "symbol") or name,
            read_unit(fields["unit"]),
            cases,
            node.at,
            _maybe(fields, "when", _formula),
            flag(fields, "beside"),
        )

    def case(self, node: YamlNode) -> model.Case:
        refuses = "none" in node.mapping()
        required = ("rule", "none" if refuses else "formula")
        optional = ("when", "note", *(() if refuses else ("say", "warn")))
        return self.said(node, node.fields(self.report, required, optional))

    def remark(self, node: YamlNode) -> model.Case:
        required = ("warn" if "warn" in node.mapping() else "say",)
        return self.said(node, node.fields(self.report, required, ("when", "rule", "note")))

    def said(self, node: YamlNode, fields: Fields) -> model.Case:
        tone = next((key for key in ("none", "warn") if key in fields), "say")
        return model.Case(
            node.at,
            _maybe(fields, "when", _formula),
            _maybe(fields, "formula", _formula),
            _maybe(fields, tone, self.words),
            tone != "say",
            text_of(fields, "rule"),
            text_of(fields, "note"),
        )

    def printed(self, node: YamlNode) -> model.Printed:
        optional = ("rows", "title", "inputs", "round", "differs")
        fields = node.fields(self.report, ("figure", "formula"), optional)
        single = "differs" in fields and isinstance(fields["differs"].value, str)
        return model.Printed(
            fields["figure"].text(),
            fields["rows"].texts() if "rows" in fields else (),
            _maybe(fields, "title", self.words),
            _formula(fields["formula"]),
            _pairs(fields, "inputs"),
            fields["round"].choice(ROUNDINGS) if "round" in fields else "nearest",
            {"": text_of(fields, "differs")} if single else _pairs(fields, "differs"),
            node.at,
        )

    def plot(self, node: YamlNode) -> model.Plot:
        fields = node.fields(self.report, ("input", "to"), ("curve", "points"))
        curve, points = text_of(fields, "curve"), text_of(fields, "points")
        return model.Plot(text_of(fields, "input"), _formula(fields["to"]), curve, points, node.at)

    def inverse(self, node: YamlNode) -> model.Inverse:
        fields = node.fields(self.report, ("step", "input", "of", "for"))
        step, known, forward, unknown = (text_of(fields, k) for k in ("step", "input", "of", "for"))
        calculator, _, other = forward.partition(".")
        return model.Inverse(step, known, calculator, other or model.RESULT, unknown, node.at)


def _trends(fields: Fields) -> Iterator[model.Trend]:
    for key, sign in (("rising", 1), ("falling", -1)):
        for step, node in (fields[key].mapping() if key in fields else {}).items():
            yield from (model.Trend(step, name, sign, node.at) for name in node.texts())


def _formula(node: YamlNode) -> model.Formula:
    try:
        return model.Formula(node.text(), parse_formula(node.text()), node.at)
    except FormulaError as error:
        raise Fault(error.code, node.at, str(error), error.hint) from error


def _bound(node: YamlNode, unit: str) -> Amount:
    amount = read_amount(node, unit)
    if amount.unit != unit:
        hint = "Leave the unit out: a bound is in the input's own unit."
        raise Fault("unit-mismatch", node.at, f"'{node.text()}' is not in '{unit}'", hint)
    return amount


def _limit(nodes: list[YamlNode]) -> list[YamlNode]:
    if len(nodes) > MAX_ITEMS:
        message = f"more than {MAX_ITEMS} entries"
        raise Fault("too-large", nodes[MAX_ITEMS].at, message, "Split the calculator in two.")
    return nodes


def _maybe(fields: Fields, name: str, read: Callable[[YamlNode], T]) -> T | None:
    return read(fields[name]) if name in fields else None


def _items(fields: Fields, name: str) -> list[YamlNode]:
    return _limit(fields[name].items()) if name in fields else []


def _pairs(fields: Fields, name: str) -> dict[str, str]:
    return {k: v.text() for k, v in fields[name].mapping().items()} if name in fields else {}
