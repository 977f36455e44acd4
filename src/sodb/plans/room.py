"""The room along the track that a layout's stretches and dimensions need."""

from sodb.plans.lettering import LabelLine, widest, wrap
from sodb.plans.model import Dimension, Layout
from sodb.plans.spacing import Length, Spacing
from sodb.plans.symbols import BOND_REACH
from sodb.plans.wording import Wording

# The room that a label leaves at the two ends of its line together.
LABEL_PADDING, _STRETCH_PADDING = 12, 16
# Labels wrap at these widths, unless their place turns out to have more room.
_SHORT_LABEL, _LABEL, _WIDE_LABEL = 44, 104, 150
_SHORT_METRES = 20
_LEAST_STRETCH, _LEAST_DIMENSION = 44, 30
# Shares of spare room, where an ordinary gap has 1. A detail has only short dimensions.
_GIVE_LONG, _GIVE_DETAIL, _GIVE_SHORT = 2.5, 0.2, 0.02


def make_room_for_rows(spacing: Spacing, layout: Layout, wording: Wording) -> None:
    for stretch in layout.stretches:
        words = LabelLine(wording.plain(stretch.label))
        lines = [words] if stretch.kind == "platform" else wrap([words], _WIDE_LABEL)
        room = max(_LEAST_STRETCH, widest(lines) + _STRETCH_PADDING)
        spacing.demand(stretch.start, stretch.end, room)
    lengths = [wording.metres(dimension.measures[0]) for dimension in layout.dimensions]
    is_detail = all(map(_is_short, lengths))
    for dimension, metres in zip(layout.dimensions, lengths, strict=True):
        start, end, inset = dimension.start, dimension.end, sum(insets(layout, dimension))
        spacing.demand(start, end, _label_room(dimension, metres, wording) + inset)
        if metres is None:
            continue
        spacing.lengths.append(Length(start, end, metres, inset))
        if _is_short(metres):
            spacing.stiffen(start, end, _GIVE_DETAIL if is_detail else _GIVE_SHORT)
        elif end == start + 1:
            spacing.give[start] *= _GIVE_LONG


def insets(layout: Layout, dimension: Dimension) -> list[int]:
    """How far inside its two places a dimension ends, when it runs to an S-bond's nearest bar."""
    bonds = {item.place for item in layout.items if item.symbol == "s-bond"}
    ends = (dimension.start, dimension.end)
    return [BOND_REACH if dimension.nearest and end in bonds else 0 for end in ends]


def _label_room(dimension: Dimension, metres: float | None, wording: Wording) -> float:
    measures = dimension.measures
    width = _WIDE_LABEL if len(measures) > 1 else _SHORT_LABEL if _is_short(metres) else _LABEL
    lines = wording.measures(measures, width) + wording.sources(measures, width)
    return max(widest(lines) + LABEL_PADDING, _LEAST_DIMENSION)


def _is_short(metres: float | None) -> bool:
    return metres is not None and metres <= _SHORT_METRES
