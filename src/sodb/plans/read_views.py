"""Reads the figures that are seen from the front: masts, signs, signal faces and tiles."""

from sodb.core.diagnostics import Fault
from sodb.core.read.yaml_tree import YamlNode, flag, text_of
from sodb.plans.aspects import INDICATORS, LANTERN_COLOURS
from sodb.plans.fields import FigureReader, check_count, chosen_word, entries
from sodb.plans.model import Aspect, Face, Lantern, Mast, Masts, Need, Signs, Tile, Tiles
from sodb.plans.pictures import LIGHTS, PICTURES

_LANTERN_COUNTS = ("1", "2", "3", "4", "5")


def read_masts(source: FigureReader, node: YamlNode) -> Masts:
    return Masts(tuple(_mast(source, entry) for entry in entries(node, least=1)))


def read_signs(source: FigureReader, node: YamlNode) -> Signs:
    fields = source.fields(node, ("column", "spacing", "height"))
    column = fields["column"]
    source.needs.append(Need("column", column.text(), column.at))
    return Signs(column.text(), source.measure(fields["spacing"]), source.measure(fields["height"]))


def read_face(source: FigureReader, node: YamlNode) -> Face:
    fields = source.fields(node, ("lanterns",), ("columns", "loose", "indicator", "aspects"))
    named = fields["lanterns"].mapping()
    check_count(fields["lanterns"], len(named), 1)
    return Face(
        tuple(_lantern(source, name, entry) for name, entry in named.items()),
        int(chosen_word(fields, "columns", ("1", "2")) or 1),
        flag(fields, "loose"),
        source.measure(fields["indicator"]) if "indicator" in fields else None,
        tuple(_aspect(source, entry, list(named)) for entry in entries(fields.get("aspects"))),
    )


def read_tiles(source: FigureReader, node: YamlNode) -> Tiles:
    return Tiles(tuple(_tile(source, entry) for entry in entries(node, least=1)))


def _mast(source: FigureReader, node: YamlNode) -> Mast:
    optional = ("head", "lanterns", "indicator", "distance")
    fields = source.fields(node, ("label", "height"), optional)
    colours: tuple[str, ...] = ()
    if "lanterns" in fields and isinstance(fields["lanterns"].value, list):
        colours = tuple(n.choice(LANTERN_COLOURS) for n in entries(fields["lanterns"], least=1))
    return Mast(
        source.text(fields["label"]),
        chosen_word(fields, "head", ("signal", "marker")) or "signal",
        len(colours) or int(chosen_word(fields, "lanterns", _LANTERN_COUNTS) or 1),
        flag(fields, "indicator"),
        source.measure(fields["height"]),
        source.measure(fields["distance"]) if "distance" in fields else None,
        colours,
    )


def _lantern(source: FigureReader, name: str, node: YamlNode) -> Lantern:
    fields = source.fields(node, ("colour", "label", "rule"), ("optional",))
    colour, label = fields["colour"].choice(LANTERN_COLOURS), source.text(fields["label"])
    return Lantern(name, colour, label, source.block(fields["rule"]), flag(fields, "optional"))


def _aspect(source: FigureReader, node: YamlNode, lanterns: list[str]) -> Aspect:
    fields = source.fields(node, ("label",), ("lit", "flashing", "indicator", "rule"))
    return Aspect(
        source.text(fields["label"]),
        tuple(name.choice(lanterns) for name in entries(fields.get("lit"))),
        tuple(name.choice(lanterns) for name in entries(fields.get("flashing"))),
        chosen_word(fields, "indicator", INDICATORS),
        source.block(fields["rule"]) if "rule" in fields else "",
    )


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
