"""Reads a track layout, and refuses one that could not be built."""

from dataclasses import replace

from sodb.core.diagnostics import Fault
from sodb.core.model.text import Text
from sodb.core.read.yaml_tree import YamlNode, flag, text_of
from sodb.plans.aspects import ASPECTS, INDICATORS
from sodb.plans.fields import (
    LIVE_FIELDS,
    MEASURE_FIELDS,
    Fields,
    FigureReader,
    check_count,
    chosen_word,
    entries,
)
from sodb.plans.model import (
    LEFT,
    RIGHT,
    Crossover,
    Dimension,
    Item,
    Layout,
    Stretch,
    Timeline,
    Track,
)
from sodb.plans.symbols import STRETCHES, SYMBOLS

LAYOUT_FIELDS = ("tracks", "crossovers", "stretches", "dimensions", "close", "sides", "timeline")
_ITEM_FIELDS = ("on", "towards", "name", "label", "shows", "indicator", "lies", "note", "left_by")
_ENDS = ("from", "to", "leaves", "joins")
_DIRECTIONS = {"left": LEFT, "right": RIGHT}


def read_layout(source: FigureReader, fields: Fields) -> Layout:
    return _LayoutReader(source, fields).layout(fields)


class _LayoutReader:
    def __init__(self, source: FigureReader, fields: Fields) -> None:
        self.source = source
        places = fields["places"].mapping()
        check_count(fields["places"], len(places), 1)
        if edge := next((name for name in _DIRECTIONS if name in places), None):
            message = f"'{edge}' is the drawing's edge"
            raise Fault("plan-layout", places[edge].at, message, "Rename the place.", edge)
        self.places = {name: n for n, name in enumerate(["left", *places, "right"])}
        self.last = len(places) + 1
        lone = {"main": YamlNode("", fields["places"].at)}
        nodes = fields["tracks"].mapping() if "tracks" in fields else lone
        check_count(fields.get("tracks", fields["places"]), len(nodes), 1)
        self.names = {name: number for number, name in enumerate(nodes)}
        self.tracks = tuple(self.track(node) for node in nodes.values())
        for number, (track, node) in enumerate(zip(self.tracks, nodes.values(), strict=True)):
            for other, place in ((track.leaves, track.start), (track.joins, track.end)):
                if other is not None:
                    self.check_points(node, number, other, place)

    def layout(self, fields: Fields) -> Layout:
        items = [
            item
            for name, nodes in fields["places"].mapping().items()
            for node in entries(nodes)
            for item in self.items(node, self.places[name])
        ]
        return Layout(
            self.last,
            self.tracks,
            tuple(map(self.crossover, entries(fields.get("crossovers")))),
            tuple(items),
            tuple(map(self.stretch, entries(fields.get("stretches")))),
            tuple(map(self.dimension, entries(fields.get("dimensions")))),
            tuple(self.places[n.choice(self.places)] for n in entries(fields.get("close"))),
            self.sides(fields["sides"]) if "sides" in fields else (),
            self.timeline(fields["timeline"]) if "timeline" in fields else None,
        )

    def sides(self, node: YamlNode) -> tuple[Text, ...]:
        fields = self.source.fields(node, _DIRECTIONS)
        return tuple(self.source.text(fields[side]) for side in _DIRECTIONS)

    def timeline(self, node: YamlNode) -> Timeline:
        source = self.source
        fields = source.fields(node, ("from", "to", "parts"), ("total",))
        parts = [source.measure(part, kind="time") for part in entries(fields["parts"], least=1)]
        total = source.measure(fields["total"], kind="time") if "total" in fields else None
        return Timeline(source.text(fields["from"]), source.text(fields["to"]), tuple(parts), total)

    def ends(self, fields: Fields) -> tuple[int, int]:
        start = self.places[fields["from"].choice(self.places)] if "from" in fields else 0
        return start, self.places[fields["to"].choice(self.places)] if "to" in fields else self.last

    def ordered_ends(self, node: YamlNode, fields: Fields) -> tuple[int, int]:
        start, end = self.ends(fields)
        if start >= end:
            first, second = (list(self.places)[place] for place in (start, end))
            message = f"this runs from '{first}' to '{second}', but '{first}' does not come first"
            hint = "List the places from left to right, and measure from left to right."
            raise Fault("plan-order", node.at, message, hint, first)
        return start, end

    def named_track(self, fields: Fields, name: str) -> int | None:
        return self.names[fields[name].choice(self.names)] if name in fields else None

    def track(self, node: YamlNode) -> Track:
        fields = self.source.fields(node, (), (*_ENDS, "label"))
        leaves, joins = (self.named_track(fields, name) for name in ("leaves", "joins"))
        return Track(*self.ordered_ends(node, fields), leaves, joins, self.source.label(fields))

    def check_points(self, node: YamlNode, branch: int, trunk: int, place: int) -> None:
        if abs(branch - trunk) != 1:
            hint = "List the tracks from the top down."
            raise Fault("plan-layout", node.at, "points can only join neighbouring tracks", hint)
        if not self.tracks[trunk].start < place < self.tracks[trunk].end:
            message = f"the points lie outside the track '{list(self.names)[trunk]}'"
            raise Fault("plan-layout", node.at, message, "Name a place on it in 'from' or 'to'.")

    def crossover(self, node: YamlNode) -> Crossover:
        fields = self.source.fields(node, _ENDS)
        start, end = self.ordered_ends(node, fields)
        leaves, joins = (self.names[fields[n].choice(self.names)] for n in ("leaves", "joins"))
        self.check_points(node, joins, leaves, start)
        self.check_points(node, leaves, joins, end)
        return Crossover(start, end, leaves, joins)

    def items(self, node: YamlNode, place: int) -> list[Item]:
        """One item for each track that the entry stands on."""
        optional = (*_ITEM_FIELDS, *LIVE_FIELDS)
        bare = isinstance(node.value, str)
        fields = {"is": node} if bare else self.source.fields(node, ("is",), optional)
        symbol = fields["is"].choice(SYMBOLS)
        if SYMBOLS[symbol].directed and "towards" not in fields:
            hint = "Add 'towards: left' or 'towards: right'."
            raise Fault("missing-field", node.at, f"'{symbol}' needs a direction", hint, symbol)
        towards = _DIRECTIONS[fields["towards"].choice(_DIRECTIONS)] if "towards" in fields else 0
        tracks = self.standing_on(node, fields, symbol, place)
        item = Item(
            symbol,
            place,
            tracks[0],
            towards,
            name=text_of(fields, "name"),
            label=self.source.label(fields),
            shows=chosen_word(fields, "shows", ASPECTS),
            note=self.source.note(fields),
            left_by=self.source.block(fields["left_by"]) if "left_by" in fields else "",
            indicator=chosen_word(fields, "indicator", INDICATORS),
            lies=chosen_word(fields, "lies", ("straight", "branch")),
            live=self.source.live(fields),
        )
        return [item, *(replace(item, track=track) for track in tracks[1:])]

    def standing_on(self, node: YamlNode, fields: Fields, symbol: str, place: int) -> list[int]:
        """The tracks named by `on`, or else all those at the place that can have the symbol."""
        possible = [
            number
            for number, track in enumerate(self.tracks)
            if track.start + (track.leaves is not None) <= place
            and place <= track.end - (track.joins is not None)
            and (symbol != "fouling" or track.leaves is not None or track.joins is not None)
        ]
        chosen = [self.names[n.choice(self.names)] for n in entries(fields.get("on"))] or possible
        if not chosen or not set(chosen) <= set(possible):
            hint = "Check the track's 'from' and 'to'. A fouling marker is 'on' the branch."
            raise Fault("plan-layout", node.at, f"'{symbol}' has no track at this place", hint)
        return chosen

    def stretch(self, node: YamlNode) -> Stretch:
        fields = self.source.fields(node, ("is",), ("from", "to", "on", "label"))
        start, end = self.ends(fields)
        if start == end:
            raise Fault("plan-order", node.at, "this has no length", "Name two different places.")
        track = self.named_track(fields, "on") or 0
        return Stretch(fields["is"].choice(STRETCHES), start, end, track, self.source.label(fields))

    def dimension(self, node: YamlNode) -> Dimension:
        optional = (*MEASURE_FIELDS, "cases", "on", "nearest")
        fields = self.source.fields(node, ("from", "to"), optional)
        cases = map(self.source.measure, entries(fields.get("cases")))
        measures = (self.source.measure(node, fields), *cases)
        start, end = self.ordered_ends(node, fields)
        track = self.named_track(fields, "on")
        return Dimension(start, end, measures, node.at, track, flag(fields, "nearest"))
