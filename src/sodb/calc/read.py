"""Reads calculators/*.yml."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path

from sodb.calc import model
from sodb.calc.read_parts import (
    EXTREMES,
    Fields,
    T,
    formula,
    items,
    limited,
    lookup,
    maybe,
    pairs,
    words_in,
)
from sodb.calc.syntax import FUNCTIONS, KEYWORDS, ROUNDINGS
from sodb.core.diagnostics import Fault
from sodb.core.model.values import Amount, Limit, Quantity
from sodb.core.read.edition_files import read_edition_files
from sodb.core.read.quantities import read_amount, read_unit
from sodb.core.read.reader import Reader
from sodb.core.read.yaml_tree import YamlNode, flag, text_of

_ID = re.compile(r"[a-z][a-z0-9]*(?:-[a-z0-9]+)*")
_NAME = re.compile(r"[a-z][a-z0-9_]*")
_SECTIONS = ("presets", "constants", "remarks", "printed", "plot", "rising", "falling", "inverts")
_FOR_READERS = ("names", "example", "stricter")
_BOUNDS = ("min", "max", "above", "below")
_NUMBER = ("symbol", "min", "max")
_ASKED = ("when", "help", "reject", "names")


def read_calculators(reader: Reader) -> Mapping[str, model.Calculator]:
    def read(path: Path, node: YamlNode, document: str) -> model.Calculator:
        if not _ID.fullmatch(path.stem):
            hint = "Name the file as in route-length.yml."
            raise Fault("bad-name", reader.place(path), f"'{path.stem}' cannot be an id", hint)
        calculator = CalculatorFile(reader).calculator(path.stem, node)
        return replace(calculator, document=calculator.document or document)

    return read_edition_files(reader, "calculators", read)


class CalculatorFile:
    def __init__(self, reader: Reader) -> None:
        self.words, self.report = reader.words, reader.report
        self.names: set[str] = set()

    def calculator(self, identifier: str, node: YamlNode) -> model.Calculator:
        required = ("title", "about", "at", "inputs", "steps")
        fields = node.fields(
            self.report, required, ("document", "lookups", *_SECTIONS, *_FOR_READERS)
        )
        inputs = self.named(fields["inputs"], self.input)
        constants = self.named(fields.get("constants"), lambda _, n: (n.text(), n.at))
        lookups = self.named(fields.get("lookups"), partial(lookup, self.report))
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
            {place: pairs(presets, place) for place in presets},
            inputs,
            constants,
            steps,
            tuple(map(self.remark, items(fields, "remarks"))),
            tuple(map(self.printed, items(fields, "printed"))),
            maybe(fields, "plot", self.plot),
            tuple(_trends(fields)),
            tuple(map(self.inverse, items(fields, "inverts"))),
            fields["at"].at,
            lookups=lookups,
            doubts=tuple(self.doubt(entry, inputs) for entry in items(fields, "stricter")),
            example=pairs(fields, "example"),
            names=words_in(fields, "names"),
        )

    def named(self, node: YamlNode | None, read: Callable[[str, YamlNode], T]) -> dict[str, T]:
        entries = node.mapping() if node else {}
        limited(list(entries.values()))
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
        listed = fields["options"].mapping() if "options" in fields else {}
        options = {key: self.option(entry) for key, entry in listed.items()}
        single = (self.field(name, fields),) if "unit" in fields else ()
        return model.Input(
            name,
            "number" if single else "list" if columns else "choice" if options else "flag",
            self.words(fields["title"]),
            node.at,
            single or tuple(columns.values()),
            {key: self.words(option["title"]) for key, option in options.items()},
            flag(fields, "optional"),
            maybe(fields, "default", formula),
            maybe(fields, "when", formula),
            maybe(fields, "help", self.words),
            tuple(map(self.remark, items(fields, "reject"))),
            words_in(fields, "names"),
            {other: key for key, option in options.items() for other in words_in(option, "names")},
        )

    def option(self, node: YamlNode) -> Fields:
        short = isinstance(node.value, str)
        return {"title": node} if short else node.fields(self.report, ("title",), ("names",))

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
        listing = next((key for key in ("cases", *EXTREMES) if key in node.mapping()), "")
        body = (listing,) if listing else ("formula", "rule")
        optional = ("symbol", "when", "beside", "leads", "bound")
        fields = node.fields(self.report, ("title", "unit", *body), optional)
        cases = tuple(map(self.case, items(fields, listing)))
        prefer = listing if listing in EXTREMES else ""
        if "formula" in fields:
            value = formula(fields["formula"])
            cases = (model.Case(value.at, value=value, rule=text_of(fields, "rule")),)
        if not cases or not all(case.when or (prefer and case.value) for case in cases[:-1]):
            hint = "Give at least one case, and a 'when' to every case but the last."
            raise Fault("missing-field", node.at, f"the cases of '{name}' are incomplete", hint)
        return model.Step(
            name,
            self.words(fields["title"]),
            text_of(fields, "symbol") or name,
            read_unit(fields["unit"]),
            cases,
            node.at,
            maybe(fields, "when", formula),
            flag(fields, "beside"),
            prefer,
            flag(fields, "leads"),
            fields["bound"].choice(_BOUNDS) if "bound" in fields else "",
        )

    def case(self, node: YamlNode) -> model.Case:
        gives = next((key for key in ("none", "unlimited") if key in node.mapping()), "formula")
        optional = ("when", "note", *(("say", "warn") if gives == "formula" else ()))
        return self.said(node, node.fields(self.report, ("rule", gives), optional))

    def remark(self, node: YamlNode) -> model.Case:
        required = ("warn" if "warn" in node.mapping() else "say",)
        return self.said(node, node.fields(self.report, required, ("when", "rule", "note")))

    def said(self, node: YamlNode, fields: Fields) -> model.Case:
        tone = next((key for key in ("none", "unlimited", "warn") if key in fields), "say")
        return model.Case(
            node.at,
            maybe(fields, "when", formula),
            maybe(fields, "formula", formula),
            maybe(fields, tone, self.words),
            tone in ("none", "warn"),
            text_of(fields, "rule"),
            text_of(fields, "note"),
            tone == "unlimited",
        )

    def doubt(self, node: YamlNode, inputs: Mapping[str, model.Input]) -> model.Doubt:
        fields = node.fields(self.report, ("assume",), ("title", "when"))
        assumed = fields["assume"].mapping()
        numbers = [name for name in assumed if name in inputs and inputs[name].kind == "number"]
        return model.Doubt(
            maybe(fields, "title", self.words),
            {name: entry.text() for name, entry in assumed.items() if name not in numbers},
            {name: formula(assumed[name]) for name in numbers},
            maybe(fields, "when", formula),
            node.at,
        )

    def printed(self, node: YamlNode) -> model.Printed:
        optional = ("rows", "title", "inputs", "round", "differs")
        fields = node.fields(self.report, ("figure", "formula"), optional)
        single = "differs" in fields and isinstance(fields["differs"].value, str)
        return model.Printed(
            fields["figure"].text(),
            words_in(fields, "rows"),
            maybe(fields, "title", self.words),
            formula(fields["formula"]),
            pairs(fields, "inputs"),
            fields["round"].choice(ROUNDINGS) if "round" in fields else "nearest",
            {"": text_of(fields, "differs")} if single else pairs(fields, "differs"),
            node.at,
        )

    def plot(self, node: YamlNode) -> model.Plot:
        fields = node.fields(self.report, ("input", "to"), ("curve", "points"))
        curve, points = text_of(fields, "curve"), text_of(fields, "points")
        return model.Plot(text_of(fields, "input"), formula(fields["to"]), curve, points, node.at)

    def inverse(self, node: YamlNode) -> model.Inverse:
        fields = node.fields(self.report, ("step", "input", "of", "for"))
        step, known, forward, unknown = (text_of(fields, k) for k in ("step", "input", "of", "for"))
        calculator, _, other = forward.partition(".")
        return model.Inverse(step, known, calculator, other or model.RESULT, unknown, node.at)


def _trends(fields: Fields) -> Iterator[model.Trend]:
    for key, sign in (("rising", 1), ("falling", -1)):
        for step, node in (fields[key].mapping() if key in fields else {}).items():
            yield from (model.Trend(step, name, sign, node.at) for name in node.texts())


def _bound(node: YamlNode, unit: str) -> Amount:
    amount = read_amount(node, unit)
    if amount.unit != unit:
        hint = "Leave the unit out: a bound is in the input's own unit."
        raise Fault("unit-mismatch", node.at, f"'{node.text()}' is not in '{unit}'", hint)
    return amount
