"""Reads plans/<document>/*.yml."""

import re
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path

from sodb.core.diagnostics import Fault
from sodb.core.model.text import Text
from sodb.core.read.edition_files import read_edition_files
from sodb.core.read.reader import Reader
from sodb.core.read.yaml_tree import YamlNode, text_of
from sodb.plans.fields import Fields, FigureReader, entries
from sodb.plans.model import Body, Figure, Plan, Sentence, Variable
from sodb.plans.read_layout import LAYOUT_FIELDS, read_layout
from sodb.plans.read_views import read_face, read_masts, read_signs, read_tiles

_FIGURE_FIELDS = ("remark", "notes", "missing", "after", "calculator", "when")
_CONDITION = re.compile(r"(?:not )?(\w+)(?: < (\w+))?")
_VIEWS: dict[str, Callable[[FigureReader, YamlNode], Body]] = {
    "masts": read_masts,
    "signs": read_signs,
    "signal": read_face,
    "tiles": read_tiles,
    "sentence": lambda source, node: Sentence(source.text(node)),
}


def read_plans(reader: Reader) -> Mapping[str, Plan]:
    """The plans by `<document>/<section>`."""
    return read_edition_files(reader, "plans", partial(_plan, reader), "**/*.y*ml")


def _plan(reader: Reader, path: Path, file: YamlNode, document: str) -> Plan:
    fields = file.fields(reader.report, ("section", "figures"), ("missing",))
    sheet = FigureReader(reader)
    missing = sheet.label(fields, "missing")
    figures = []
    for node in entries(fields["figures"], least=1):
        with reader.report.catching():
            figures.append(_figure(FigureReader(reader, list(sheet.needs)), node))
    section = fields["section"]
    return Plan(document or path.parent.name, section.text(), tuple(figures), missing, section.at)


def _figure(source: FigureReader, node: YamlNode) -> Figure:
    kind = next((kind for kind in _VIEWS if kind in node.mapping()), "places")
    extra = LAYOUT_FIELDS if kind == "places" else ()
    fields = source.fields(node, ("title", kind), (*_FIGURE_FIELDS, *extra))
    body = read_layout(source, fields) if kind == "places" else _VIEWS[kind](source, fields[kind])
    title, remark = source.text(fields["title"]), source.label(fields, "remark")
    notes, missing = _notes(source, fields), source.label(fields, "missing")
    after = source.block(fields["after"]) if "after" in fields else ""
    when = tuple(_condition(source, entry) for entry in entries(fields.get("when")))
    calculator = text_of(fields, "calculator")
    if calculator:
        source.variables.insert(0, Variable("calculator", calculator, "", fields["calculator"].at))
    elif source.variables:
        first, hint = source.variables[0], "Add 'calculator:' to the figure."
        raise Fault("plan-calculator", first.at, f"'{first.name}' has no calculator", hint)
    needs, variables = tuple(source.needs), tuple(source.variables)
    return Figure(title, remark, body, needs, notes, missing, after, calculator, variables, when)


def _condition(source: FigureReader, node: YamlNode) -> str:
    found = _CONDITION.fullmatch(node.text())
    if found is None:
        hint = "Write 'name' or 'name < name', with or without 'not' in front."
        raise Fault("plan-calculator", node.at, f"'{node.text()}' is not a condition", hint)
    source.variables += [Variable("input or step", n, "", node.at) for n in found.groups() if n]
    return found[0]


def _notes(source: FigureReader, fields: Fields) -> dict[str, Text]:
    nodes = fields["notes"].mapping() if "notes" in fields else {}
    for mark in source.note_marks:
        if mark.text() not in nodes:
            message = f"note {mark.text()} is not explained"
            hint = "Say what it means under the figure's 'notes'."
            source.reader.report.warning("plan-note", mark.at, message, hint)
    return {mark: source.text(node) for mark, node in nodes.items()}
