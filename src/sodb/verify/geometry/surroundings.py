"""Relations to what stands near a row: other end points, crossings, halts and station limits."""

from collections.abc import Callable
from decimal import Decimal

from sodb.verify.facts import UNKNOWN, Fact, Facts, Open, between, ends
from sodb.verify.geometry.layout import AHEAD, BEHIND, Kinds, Layout, Link, Met, Walk
from sodb.verify.geometry.route_facts import is_far_above
from sodb.verify.geometry.routes import nearest_named
from sodb.verify.model import RISING, Signal
from sodb.verify.signal_types import BLOCK_SIGNALS, ENTRY_ENDS, HOMES, LINE_ENDS, MAIN_SIGNALS

_IN_A_TRACK = ENTRY_ENDS | LINE_ENDS
_HALTS = frozenset({"Trinbræt"})


def _both_sides(layout: Layout, signal: Signal, kinds: Kinds) -> list[Met]:
    """The signals near by, whichever way they face, nearest first."""
    if signal not in layout.places:
        return []
    walk = Walk(layout, signal, RISING, False)
    found = [*walk.meets(kinds, AHEAD, 0, level=True), *walk.meets(kinds, BEHIND, 0)]
    return sorted(found, key=lambda met: met.gap)


def nearest_of(layout: Layout, name: str, kinds: Kinds, side: int, signal: Signal) -> list[Link]:
    """The nearest of `kinds`. The distance is negative unless it stands on `side` of the marker.

    The side is by its own direction, since a marker may be listed for either.
    """
    named = nearest_named(layout, signal, signal.announces or "", kinds, behind=False)
    links = [Link(other, layout.distance(signal, other)) for other in named if other.kind in kinds]
    if not links:
        found = _both_sides(layout, signal, kinds)
        own = next((n for n, met in enumerate(found) if met.on_track), None)
        walk = Walk(layout, signal, RISING, False)
        nearer = found[:3] if own is None else found[: own + 1]
        links = [walk.link(met, met is nearer[-1 if own else 0], "announces") for met in nearer]
    for link in links:
        distance = link.distance
        if (other := link.other) and isinstance(distance, Decimal) and other.direction:
            offset = (layout.places[other] - layout.places[signal]) * other.direction * side
            distance = -distance if offset < 0 and other.kind not in BLOCK_SIGNALS else distance
        link.facts[f"{name}.distance"] = distance
        link.facts[f"{name}.type"] = other.kind if other else ""
    unplaced = layout.unplaced(signal)
    nothing = Link(None, missing=unplaced, remark="" if unplaced else f"no_{name}")
    nothing.facts[f"{name}.type"] = ""
    return links or [nothing]


def around(layout: Layout, signal: Signal) -> list[Link]:
    """For a crossing its halt and protection, and for a signal whether the line has line block."""
    facts, halt = Facts(), None
    mains = _both_sides(layout, signal, MAIN_SIGNALS)
    has_block = any(met.kind in BLOCK_SIGNALS and met.on_track for met in mains[:2])
    block = (has_block or None) if signal.line_block is None else signal.line_block
    facts["around.line_block"] = UNKNOWN["line_block"] if block is None else block
    if has_block and not block:
        facts["around.line_block"] = Open(("line_block", "has_block_signal"))
    facts["around.halt"] = UNKNOWN["halt"] if signal.halt is None else signal.halt
    if halts := _both_sides(layout, signal, _HALTS):
        distance = layout.distance(signal, halts[0].signal)
        if signal.halt is None:
            halt, facts["around.halt"] = halts[0].signal, distance
        elif is_far_above(signal.halt, ends(distance)[1]):
            facts["around.halt"] = between(ends(distance)[0], signal.halt, "jump", "longer_than_km")
    covered: Fact | None = signal.covered
    if covered is None:
        # A protecting signal would stand between the halt and the crossing.
        reach = ends(facts["around.halt"])[1]  # type: ignore[arg-type]
        is_near = any(ends(layout.distance(signal, met.signal))[0] <= reach for met in mains[:1])
        covered = Open(("covered",), likely=None if is_near else False)
    facts["around.covered"] = covered
    return [Link(halt, facts=facts)]


def track_ends(
    layout: Layout, tus_or_not: Callable[[Signal], set[Fact]], signal: Signal
) -> list[Link]:
    """Where other entry routes end in the signal's station track, for the same direction."""

    way, facts = layout.direction(signal), Facts()
    lacking = (*layout.unplaced(signal), *signal.lacks("track", "direction"))
    claim = UNKNOWN["at_buffer"] if signal.at_buffer is None else signal.at_buffer
    if lacking or way is None:
        facts.update(dict.fromkeys(("ends.other_tus", "ends.before", "ends.after"), Open(lacking)))
        facts["ends.at_buffer"] = claim
        return [Link(facts=facts)]
    walk, sides = Walk(layout, signal, way, False), {}
    for side in (BEHIND, AHEAD):
        sides[side] = found = list[Signal]()
        for met in walk.meets(_IN_A_TRACK, side):
            if met.kind in HOMES or (met.kind in LINE_ENDS and met.on_track):
                break
            found += [met.signal] * (met.on_track is not False)
    before, after = ({tus for end in sides[s] for tus in tus_or_not(end)} for s in sides)
    facts["ends.other_tus"] = True in before | after
    facts["ends.before"] = False in before | tus_or_not(signal)
    facts["ends.after"] = False in after
    has_buffer = any(end.kind == "Sporstopper" for end in sides[AHEAD][:1])
    facts["ends.at_buffer"] = claim if has_buffer else signal.at_buffer is True
    return [Link(facts=facts)]
