"""Reads plans/<document>/*.yml."""

from collections.abc import Mapping
from functools import partial
from pathlib import Path

from sodb.core.diagnostics import Fault
from sodb.core.read.edition_files import read_edition_files
from sodb.core.read.reader import Reader
from sodb.core.read.yaml_tree import YamlNode, flag, text_of
from sodb.plans.fields import FigureReader, entries
from sodb.plans.model import Body, Figure, Mast, Masts, Need, Plan, Signs, Tile, Tiles
from sodb.plans.pictures import LIGHTS, PICTURES
from sodb.plans.read_layout import LAYOUT_FIELDS, read_layout

_KINDS = ("places", "masts", "signs", "tiles")
_LANTERN_COUNTS = ("1", "2", "3", "4", "5")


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
    kind = next((kind for kind in _KINDS if kind in node.mapping()), "places")
    extra = LAYOUT_FIELDS if kind == "places" else ()
    fields = source.fields(node, ("title", kind), ("remark", *extra))
    body: Body
    if kind == "places":
        body = read_layout(source, fields)
    elif kind == "masts":
        body = Masts(tuple(_mast(source, entry) for entry in entries(fields[kind], least=1)))
    elif kind == "signs":
        body = _signs(source, fields[kind])
    else:
        body = Tiles(tuple(_tile(source, entry) for entry in entries(fields[kind], least=1)))
    title, remark = source.text(fields["title"]), source.label(fields, "remark")
    return Figure(title, remark, body, tuple(source.needs))


def _mast(source: FigureReader, node: YamlNode) -> Mast:
    optional = ("head", "lanterns", "indicator", "distance")
    fields = source.fields(node, ("label", "height"), optional)
    return Mast(
        source.text(fields["label"]),
        fields["head"].choice(("signal", "marker")) if "head" in fields else "signal",
        int(fields["lanterns"].choice(_LANTERN_COUNTS)) if "lanterns" in fields else 1,
        flag(fields, "indicator"),
        source.measure(fields["height"]),
        source.measure(fields["distance"]) if "distance" in fields else None,
    )


def _signs(source: FigureReader, node: YamlNode) -> Signs:
    fields = source.fields(node, ("column", "spacing", "height"))
    column = fields["column"]
    source.needs.append(Need("column", column.text(), column.at))
    return Signs(column.text(), source.measure(fields["spacing"]), source.measure(fields["height"]))


def _tile(source: FigureReader, node: YamlNode) -> Tile:
    fields = source.fields(node, ("is",), ("lights", "name", "label", "words"))
    picture = fields["is"].choice(PICTURES)
    lights = tuple(light.choice(LIGHTS) for light in entries(fields.get("lights")))
    if len(lights) != (lamps := len(PICTURES[picture].lamps)):
        message = f"'{picture}' has {lamps} lights, not {len(lights)}"
        raise Fault("plan-layout", node.at, message, "Give each a colour, or 'off'.")
    if ("label" in fields) == ("words" in fields):
        hint = "Give it either 'label' or 'words: <rule>:<table>.<row>.<column>'."
        raise Fault("missing-field", node.at, "the picture needs one caption", hint)
    cells = entries(fields["words"], least=1) if "words" in fields else []
    source.needs += [Need("words", cell.text(), cell.at) for cell in cells]
    words = tuple(cell.text() for cell in cells)
    return Tile(picture, lights, text_of(fields, "name"), source.label(fields), words)
