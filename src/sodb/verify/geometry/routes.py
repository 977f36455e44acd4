"""The routes that end at each signal: those that are declared, or else all that the list allows."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cache, cached_property

from sodb.verify.facts import FASTEST, ZERO, Facts, Figure, Open, ends
from sodb.verify.geometry import searches
from sodb.verify.geometry.layout import OTHER_LINE, Layout, Link, Met
from sodb.verify.geometry.rows import Pace, ends_entry_route
from sodb.verify.model import Route, Signal
from sodb.verify.signal_types import (
    ENTRIES,
    ENTRY_ENDS,
    EXITS,
    LINE_ENDS,
    LINE_STARTS,
    MAIN_SIGNALS,
    MID_LINE,
    ROUTE_ENDS,
    STARTERS,
)

_SEPARATOR = re.compile(r"[,;]| og | and ")
_NO_START = "route_from"


@dataclass(slots=True, eq=False)
class Approach:
    """One route to a signal, as one or more readings. `kind` is one of `ROUTE_KINDS`."""

    kind: str
    links: list[Link]
    route: Route | None = None
    is_named: bool = False
    is_possible: bool = True
    # Those of its facts that do not depend on the reading.
    facts: Facts = field(default_factory=Facts)


class Routes:
    def __init__(self, layout: Layout, declared: tuple[Route, ...]) -> None:
        self.layout = layout
        self._declared: dict[Signal, list[Approach]] = defaultdict(list)
        # By first signal, the highest speed that the route table has.
        fastest_from: dict[Signal, Decimal] = defaultdict(Decimal)
        # The same by end point, as far as the table states it.
        fastest_to: dict[Signal, Decimal] = defaultdict(Decimal)
        named = [
            (signal, nearest_named(layout, signal, name, ROUTE_ENDS, behind=True))
            for signal in layout.signals
            if signal.route_from and signal.kind in ROUTE_ENDS
            for name in _names_in(signal.route_from)
        ]
        pairs = [(route.start, route.end) for route in declared if not route.shunting]
        pairs += ((starts[0], end) for end, starts in named if starts)
        self._starts = {start for start, _ in pairs}
        # The direction that the declared routes give a signal whose row has none.
        self._ways = {signal: way for pair in pairs if (way := self._way(*pair)) for signal in pair}
        for route in declared:
            approach = self._from(route.start, route.end, route.shunting)
            approach.route = route
            self._declared[route.end].append(approach)
            speed = route.speed or FASTEST
            fastest_from[route.start] = max(fastest_from[route.start], speed)
            if route.speed and approach.kind != "shunting":
                fastest_to[route.end] = max(fastest_to[route.end], route.speed)
        tabled = {(route.start, route.end) for route in declared}
        for signal, starts in named:
            if not starts or (starts[0], signal) not in tabled:
                self._declared[signal].append(self._from_named(starts, signal))
        shared = cache(Pace)
        self.paces = {
            s: shared(
                s.kind,
                s.speed,
                s.line_speed,
                s.entry_speed,
                s.route_speed,
                self._is_end(s),
                fastest_from.get(s, ZERO),
                fastest_to.get(s, ZERO),
            )
            for s in layout.signals
        }

    def _way(self, start: Signal, end: Signal) -> int:
        """The direction from one to the other, or 0 if the list does not show it."""
        places = self.layout.places
        if start.line != end.line or start not in places or end not in places:
            return 0
        return int(places[end].compare(places[start]))

    def _may_lead(self, signal: Signal, end: Signal) -> bool:
        """Whether a train that passes the signal may be on its way to `end`."""
        ways = {row.direction or self._ways.get(row) for row in (signal, end)}
        return len({self._way(signal, end), *ways} - {0, None}) < 2

    def _is_end(self, signal: Signal) -> bool | None:
        """Whether an entry route ends at the signal, as far as the list says."""
        if signal.kind not in ENTRY_ENDS or not (declared := self._declared.get(signal)):
            return ends_entry_route(signal)
        if any(a.kind == "entry" and a.route for a in declared):
            return True
        is_end = ends_entry_route(signal)
        if is_end is None:
            return any(approach.kind == "entry" for approach in declared)
        return is_end

    def to(self, signal: Signal) -> list[Approach]:
        found = list(self._declared.get(signal, ()))
        kinds = {approach.kind for approach in found}
        if signal.kind in LINE_ENDS:
            return found + self._on_the_line(signal, is_declared=bool(kinds - {"shunting"}))
        exits = self._exits.get(signal, [])
        # A starting signal from which no route is declared must still lead somewhere.
        tried = (
            links for links in exits if "exit" not in kinds or links[0].other not in self._starts
        )
        found += [Approach("exit", links) for links in tried]
        wants_entry = self.paces[signal].is_end is not False or signal.kind == "SI"
        is_alone = signal.kind in (*EXITS, "SU") and all(
            a.kind == "shunting" or a.links[0].remark == OTHER_LINE for a in found
        )
        if "entry" not in kinds and (wants_entry or is_alone):
            links = self.layout.readings(signal, searches.from_an_entry, ENTRIES, "no_entry_signal")
            if not any(link.likely for link in links):
                links.append(Link(remark="no_entry_signal"))
            found.append(Approach("entry", _naming(links)))
        return found

    def _on_the_line(self, signal: Signal, is_declared: bool) -> list[Approach]:
        links = self.layout.readings(signal, searches.from_the_line, LINE_STARTS, "none_behind")
        if not is_declared:
            return [Approach("line", _naming(links))]
        unused = {
            link.other: _unused(link.other, link.distance, signal)
            for link in links
            if link.other and link.other.kind in EXITS and link.other not in self._starts
            if link.remark != "stray" and self._may_lead(link.other, signal)
        }
        return [Approach("line", [link]) for link in unused.values()]

    @cached_property
    def _exits(self) -> dict[Signal, list[list[Link]]]:
        """By U-, VU- or SU-signal, the readings for each signal that may lead out to it."""
        found: dict[Signal, dict[Signal, list[Link]]] = defaultdict(lambda: defaultdict(list))
        for start in self.layout.signals:
            if start.kind in STARTERS and start in self.layout.places:
                for link in self.layout.readings(start, searches.to_an_exit, frozenset(), ""):
                    if end := link.other:
                        link.other = start
                        found[end][start].append(link)
        return {end: list(starts.values()) for end, starts in found.items()}

    def _from_named(self, starts: list[Signal], end: Signal) -> Approach:
        """`starts` are the signals that one name in the end point's row may mean."""
        if not starts:
            return Approach(_kind(None, end), [Link(remark="unknown_name")], is_named=True)
        approach, *others = (self._from(start, end, None) for start in starts)
        approach.links += (link for other in others for link in other.links)
        return approach

    def _from(self, start: Signal, end: Signal, is_shunting: bool | None) -> Approach:
        layout = self.layout
        is_shunting = start.kind == "DV" if is_shunting is None else is_shunting
        kind = "shunting" if is_shunting else _kind(start, end)
        if problem := "" if is_shunting else _problem(layout, start, end):
            return Approach(kind, [Link(start, Open(()), remark=problem)], None, True, False)
        links = [Link(start, layout.distance(start, end))]
        for met in () if is_shunting else searches.in_between(layout, start, end, MAIN_SIGNALS):
            if link := self._starting_on_the_way(met, start, end, kind):
                links.append(link)
        if kind == "line" and start.kind in ENTRIES and len(links) == 1:
            links.append(Link(None, Open(()), False, (), "no_exit_signal"))
        return Approach(kind, links, is_named=True)

    def _starting_on_the_way(self, met: Met, start: Signal, end: Signal, kind: str) -> Link | None:
        """The reading in which a declared route really starts at a signal that it passes."""
        other, layout = met.signal, self.layout
        if met.kind not in LINE_STARTS | ENTRIES or not self._may_lead(other, end):
            return None
        if kind != "line" and met.kind in LINE_STARTS and not met.is_certain:
            return None
        is_guest = other.line != end.line
        distance = met.gap if is_guest else layout.distance(other, end)
        leaves = kind == "line" and met.kind in EXITS and start.kind not in LINE_STARTS
        # Its cell may be empty, or name several tracks.
        may_share = met.on_track is None and (end.track or "") in (other.track or end.track or "")
        if not is_guest and (leaves or met.on_track or (may_share and layout.has_tracks)):
            return Link(other, distance, False, () if leaves else met.doubts, "in_between")
        may_lead_here = met.on_track is not False or (kind == "entry" and met.kind in ENTRIES)
        return (
            _unused(other, distance, end) if may_lead_here and other not in self._starts else None
        )


def _unused(signal: Signal, distance: Figure, end: Signal) -> Link:
    """A signal from which no route is declared must still lead somewhere."""
    if signal.line != end.line:
        return Link(signal, distance, False, ("line",), OTHER_LINE)
    return Link(signal, distance, False, (_NO_START, *signal.lacks("direction")), "unused_exit")


def _names_in(cell: str) -> list[str]:
    return [name for name in _SEPARATOR.split(cell) if name.strip()] or [cell]


def _naming(links: list[Link]) -> list[Link]:
    for link in links:
        if link.other is None and link.remark and _NO_START not in link.missing:
            link.missing += (_NO_START,)
    return links


def _kind(start: Signal | None, end: Signal) -> str:
    if end.kind in LINE_ENDS:
        return "line"
    leads_out = end.kind in (*EXITS, "SU", *STARTERS) and start and start.kind in STARTERS
    return "exit" if leads_out else "entry"


def _problem(layout: Layout, start: Signal, end: Signal) -> str:
    """Why no main route can run between the two, as a remark's key."""
    if start is end or start.kind not in ROUTE_ENDS or end.kind not in ROUTE_ENDS:
        return "no_such_route"
    if start.kind in MID_LINE | EXITS and end.kind not in LINE_ENDS | {"HKT-mærke"}:
        return "no_such_route"
    return wrong_way(layout, start, end)


def wrong_way(layout: Layout, first: Signal, second: Signal) -> str:
    """Why a train cannot meet the two in this order, as a remark's key."""
    if first.line != second.line:
        return ""
    if first.direction and second.direction and first.direction != second.direction:
        return "opposite_way"
    way = first.direction or second.direction
    if way and first in layout.places and second in layout.places:
        is_before = (layout.places[second] - layout.places[first]) * way < 0
        if is_before and not isinstance(layout.distance(first, second), Open):
            return "wrong_side"
    return ""


def nearest_named(
    layout: Layout, signal: Signal, name: str, kinds: frozenset[str] | None, *, behind: bool
) -> list[Signal]:
    """Of the signals with this name, the nearest that fits on each side where one can be."""
    alike = layout.named(signal, name)
    alike = [other for other in alike if kinds and other.kind in kinds] or alike
    pairs = ((other, (other, signal) if behind else (signal, other)) for other in alike)
    fitting = [other for other, pair in pairs if not wrong_way(layout, *pair)] or alike[:1]
    nearest: dict[bool | None, Signal] = {}
    for other in sorted(fitting, key=lambda other: ends(layout.distance(signal, other))[0]):
        is_placed = signal in layout.places and other in layout.places
        nearest.setdefault(
            layout.places[other] > layout.places[signal] if is_placed else None, other
        )
    return list(nearest.values())
