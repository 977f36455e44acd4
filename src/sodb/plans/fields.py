"""Reads the fields that every kind of figure has: words, measures and rule ids."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Literal

from sodb.core.diagnostics import Fault
from sodb.core.model.text import Location, Text, ValueUse
from sodb.core.model.units import SYMBOLS, UNITS
from sodb.core.read.figures import typed_figures
from sodb.core.read.reader import Reader
from sodb.core.read.yaml_tree import YamlNode, text_of
from sodb.plans.model import Measure, Need, Variable

Fields = dict[str, YamlNode]
LIVE_FIELDS = ("input", "step")
MEASURE_FIELDS = ("value", "rule", "unknown", "label", "note", "like", *LIVE_FIELDS)
MOST_ENTRIES = 100
# A figure whose unit opens with one of these is refused, as in version 1. Any other is a warning,
# since plans of that version may hold it and must still be drawn.
_REFUSED = {"meter", *(symbol for symbol in SYMBOLS if UNITS[symbol].dimension == "length")}


@dataclass
class FigureReader:
    """Reads one figure, and notes in `needs` what it takes from the regulation."""

    reader: Reader
    needs: list[Need] = field(default_factory=list)
    variables: list[Variable] = field(default_factory=list)
    note_marks: list[YamlNode] = field(default_factory=list)

    def fields(
        self, node: YamlNode, required: Collection[str] = (), optional: Collection[str] = ()
    ) -> Fields:
        return node.fields(self.reader.report, required, optional)

    def text(self, node: YamlNode) -> Text:
        """Words in which every figure must come from a rule."""
        text = self.reader.words(node)
        for part in text.walk():
            if isinstance(part, ValueUse):
                self.needs.append(Need("figure", part.path, node.at))
            elif isinstance(part, str):
                for figure, unit in typed_figures(part):
                    self._report_typed(figure, unit, node.at)
        return text

    def _report_typed(self, figure: str, unit: str, at: Location) -> None:
        hint = "Take it from its rule: {{ 7.2-5:overlap.low.length }}."
        message = f"'{figure}' has no rule behind it"
        if re.split(r"\W", unit)[0] in _REFUSED:
            self.reader.report.error("plan-no-rule", at, message, hint, figure)
        else:
            self.reader.report.warning("untyped-figure", at, message, hint, figure)

    def label(self, fields: Fields, name: str = "label") -> Text | None:
        return self.text(fields[name]) if name in fields else None

    def block(self, node: YamlNode) -> str:
        self.needs.append(Need("block", node.text(), node.at))
        return node.text()

    def note(self, fields: Fields) -> str:
        if "note" in fields:
            self.note_marks.append(fields["note"])
        return text_of(fields, "note")

    def live(self, fields: Fields, dimension: str = "") -> str:
        """The calculator's input or step that the fields name, if any."""
        named = [
            Variable(r, fields[r].text(), dimension, fields[r].at)
            for r in LIVE_FIELDS
            if r in fields
        ]
        if len(named) > 1:
            message = "this names both an input and a step"
            raise Fault("plan-calculator", named[1].at, message, "Keep one of them.")
        self.variables += named
        return named[0].name if named else ""

    def measure(
        self,
        node: YamlNode,
        fields: Fields | None = None,
        kind: Literal["length", "time"] = "length",
    ) -> Measure:
        """`fields` are given when the node has other fields too. A bare path is a value."""
        if fields is None:
            bare = isinstance(node.value, str)
            fields = {"value": node} if bare else self.fields(node, (), MEASURE_FIELDS)
        sources = [name for name in ("value", "rule", "unknown") if name in fields]
        if len(sources) != 1 or (sources == ["value"] and ":" not in fields["value"].text()):
            hint = "Give it one of 'value: <rule>:<name>', 'rule: <id>' and 'unknown: <id>'."
            raise Fault("plan-no-rule", node.at, "the dimension needs one rule behind it", hint)
        label, note, source = self.label(fields), self.note(fields), fields[sources[0]]
        live, like = self.live(fields, kind), text_of(fields, "like")
        if like:
            self.needs.append(Need(kind, like, fields["like"].at))
        if sources == ["value"]:
            need = Need(kind, source.text(), source.at)
            self.needs.append(need)
            return Measure(need.block, need.path, label, note, live=live, like=like)
        if sources == ["rule"] and not label:
            hint = "Add 'label:', or take a figure with 'value:'."
            raise Fault("missing-field", node.at, "the dimension has nothing to show", hint)
        return Measure(self.block(source), "", label, note, sources == ["unknown"], live, like)


def entries(node: YamlNode | None, *, least: int = 0) -> list[YamlNode]:
    """The items of a list, for which a single item may stand."""
    if node is None:
        return []
    found = node.value if isinstance(node.value, list) else [node] if node.value else []
    check_count(node, len(found), least)
    return found


def check_count(node: YamlNode, count: int, least: int) -> None:
    if count < least:
        raise Fault("missing-field", node.at, "there is nothing to draw here", "Add an entry.")
    if count > MOST_ENTRIES:
        message = f"there are more than {MOST_ENTRIES} entries here"
        raise Fault("too-large", node.at, message, "Split the figure.")


def chosen_word(fields: Fields, name: str, options: Collection[str]) -> str:
    return fields[name].choice(options) if name in fields else ""
