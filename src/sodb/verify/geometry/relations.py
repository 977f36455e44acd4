"""Each signal's relations to other rows, as readings with named facts."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable
from decimal import Decimal
from functools import cache, cached_property, partial, reduce
from operator import attrgetter
from typing import cast

from sodb.verify.facts import (
    FASTEST,
    FURTHEST,
    UNKNOWN,
    ZERO,
    Fact,
    Facts,
    Figure,
    Open,
    between,
    ends,
    highest,
)
from sodb.verify.geometry import searches
from sodb.verify.geometry.layout import AHEAD, BEHIND, Layout, Link
from sodb.verify.geometry.overlaps import to_buffer_stop
from sodb.verify.geometry.route_facts import add_route_facts, is_far_above
from sodb.verify.geometry.routes import Approach, Routes, nearest_named, wrong_way
from sodb.verify.geometry.rows import (
    columns_in_use,
    ends_entry_route,
    line_speed,
    row_facts,
    stated_speed,
)
from sodb.verify.geometry.surroundings import around, nearest_of, track_ends
from sodb.verify.model import Route, Signal, SignalList
from sodb.verify.signal_types import EXITS, HOMES, LINE_ENDS, LINE_STARTS, MAIN_SIGNALS, MID_LINE

_MARKER = "Afstandsmærke"
_UNANNOUNCED = Open(("announces",))
_IDENTITY = attrgetter("name", "line", "position", "track", "direction")


class Geometry:
    """`relations` gives, by the name before a fact's dot, a signal's readings of that relation."""

    def __init__(self, listed: SignalList) -> None:
        self.layout = layout = Layout(listed)
        self.routes = Routes(layout, listed.routes)
        self._fastest: dict[str | None, Decimal] = defaultdict(Decimal)
        for signal, pace in self.routes.paces.items():
            self._fastest[signal.line] = max(self._fastest[signal.line], stated_speed(pace))
        mains = (signal for signal in listed.signals if signal.kind in MAIN_SIGNALS)
        self._without_speed = {s.line for s in mains if not (s.speed or s.line_speed)}
        self._columns = columns_in_use(listed.signals)
        self._has_homes = any(signal.kind in HOMES for signal in listed.signals)
        self.approaches, self._mains = cache(self._approaches), cache(self._find_mains)
        self._as_opposing = cache(self._describe_opposing)
        self.relations: dict[str, Callable[[Signal], list[Link]]] = {
            "main": self._main,
            "previous": self._previous,
            "warned": self._warned,
            "opposing": self._opposing,
            "ends": partial(track_ends, layout, cache(self._tus_or_not)),
            "around": partial(around, layout),
            "home": partial(nearest_of, layout, "home", HOMES | {"AM/DS"}, BEHIND),
            "exit": partial(nearest_of, layout, "exit", EXITS, AHEAD),
            "twin": self._twin,
        }

    def facts(self, signal: Signal) -> Facts:
        pace, number = self.routes.paces[signal], self.layout.numbers.get(signal)
        facts = row_facts(signal, self._columns, pace, self._fastest[signal.line], number)
        if signal.kind == "Stopmærke":
            facts["to_buffer"] = to_buffer_stop(self.layout, signal)
        return facts

    def _approaches(self, signal: Signal) -> list[Approach]:
        if not (found := self.routes.to(signal)):
            return found
        add_route_facts(self.routes, signal, found, self._top(signal.line))
        for approach in found:
            if route := approach.route:
                for link in approach.links:
                    self._add_release_facts(route, link.facts)
        return found

    def _top(self, line: str | None) -> Decimal:
        return FASTEST if line in self._without_speed else self._fastest[line]

    def _add_release_facts(self, route: Route, facts: Facts) -> None:
        start, end = route.start, route.end
        distants = self._warnings.get((start, "F"), [])
        if len(distants) == 1 and distants[0][1]:
            # A shorter distance gives a shorter time, so the route's own cannot go before the Km.
            low, high = ends(listed := distants[0][0])
            if route.from_distant is None:
                facts["route.from_distant"] = listed
            elif low == high and is_far_above(low, route.from_distant):
                disputed = ("route.from_distant", "shorter_than_km")
                facts["route.from_distant"] = between(route.from_distant, low, *disputed)
        facts["route.line_speed"] = start.line_speed or UNKNOWN["line_speed"]
        facts["route.start_visibility"] = start.visibility
        passed = [
            m for m in searches.in_between(self.layout, start, end, MAIN_SIGNALS) if m.is_certain
        ]
        first = self.layout.distance(start, passed[-1].signal) if passed else None
        facts["route.to_signal"] = first

    def _find_mains(self, signal: Signal) -> list[Link]:
        links = self._possible_mains(signal)
        if all(link.other and self._is_for_other_track(signal, link.other) for link in links):
            links += [Link(None, Open(()), False, ("track",), "none_ahead")] * _is_possible(
                links[0]
            )
        return links

    def _is_for_other_track(self, signal: Signal, main: Signal) -> bool:
        """A home signal's track may go by the station's name for it, unless the line uses that."""
        own, theirs = self.layout.tracks[signal], self.layout.tracks[main]
        return bool(own and theirs) and own != theirs and (main.line, theirs) in self._line_tracks

    @cached_property
    def _line_tracks(self) -> set[tuple[str | None, str | None]]:
        on_the_line = MID_LINE | {"F", _MARKER}
        return {(s.line, s.track) for s in self.layout.signals if s.kind in on_the_line}

    def _possible_mains(self, signal: Signal) -> list[Link]:
        layout = self.layout
        if not signal.announces:
            return layout.readings(signal, searches.to_the_main_signal, LINE_ENDS, "none_ahead")
        links = []
        for main in nearest_named(layout, signal, signal.announces, MAIN_SIGNALS, behind=False):
            if problem := wrong_way(layout, signal, main):
                return [Link(main, remark=problem)]
            links.append(Link(main, layout.distance(signal, main)))
            for met in searches.in_between(layout, signal, main, MAIN_SIGNALS):
                track = layout.tracks[met.signal]
                if met.is_certain or (met.faces and track and track == layout.tracks[signal]):
                    return [Link(met.signal, remark="in_between")]
        return links or [Link(remark="unknown_name")]

    @cached_property
    def _warnings(self) -> dict[tuple[Signal | None, str], list[tuple[Figure, bool]]]:
        """By main signal and type, each F-signal's or marker's distance, and if it is certain."""
        found = defaultdict(list)
        for signal in self.layout.signals:
            if signal.kind in ("F", _MARKER):
                links = [link for link in self._mains(signal) if _is_possible(link)]
                distances = {link.other: link.distance for link in links}
                is_elsewhere = any(link.remark == "other_track" for link in links)
                is_certain = len(distances) == 1 and not (signal.hidden or is_elsewhere)
                for main, distance in distances.items():
                    found[main, signal.kind].append((distance, is_certain))
        return {key: entries for key, entries in found.items() if key[0]}

    @cached_property
    def _marker_places(self) -> dict[Signal | None, list[Decimal] | None]:
        """By main signal, its markers' distances in order, or None if they are in doubt."""
        return {
            main: sorted({ends(distance)[0] for distance, _ in entries})
            if all(is_certain and not isinstance(far, Open) for far, is_certain in entries)
            else None
            for (main, kind), entries in self._warnings.items()
            if kind == _MARKER
        }

    def _main(self, signal: Signal) -> list[Link]:
        links, paces = self._mains(signal), self.routes.paces
        for link in links:
            main, facts = link.other, link.facts
            facts["main.distance"], facts["main.named"] = link.distance, bool(signal.announces)
            facts["main.found"], facts["main.type"] = bool(main), main.kind if main else ""
            facts["main.possible"] = _is_possible(link)
            rows = (paces[signal], paces[main]) if main else (paces[signal],)
            facts["main.line_speed"] = line_speed(self._fastest[signal.line], *rows)
            if signal.kind == _MARKER and (places := self._marker_places.get(main)):
                facts["main.rank"] = Decimal(bisect_left(places, ends(link.distance)[0]) + 1)
                distants = self._warnings.get((main, "F"), [])
                if len(distants) == 1 and distants[0][1]:
                    facts["main.distant_distance"] = distants[0][0]
        return links

    def _previous(self, signal: Signal) -> list[Link]:
        layout, search = self.layout, partial(searches.from_the_line, level=True)
        links = layout.readings(signal, search, LINE_STARTS, "none_behind")
        if signal.route_from:
            named = nearest_named(layout, signal, signal.route_from, MAIN_SIGNALS, behind=True)
            if named and not wrong_way(layout, named[0], signal):
                own_track = [link for link in links if link.other and link.likely]
                links = [Link(start, layout.distance(start, signal)) for start in named] + own_track
                nearest = min(links, key=lambda link: ends(link.distance)[0])
                for link in links:
                    link.likely = link is nearest
        for link in links:
            link.facts["previous.distance"] = link.distance
        return links

    def _warned(self, signal: Signal) -> list[Link]:
        distants = [is_certain for _, is_certain in self._warnings.get((signal, "F"), ())]
        facts = Facts()
        facts["warned.by_distant"] = any(distants) or (_UNANNOUNCED if distants else False)
        facts["warned.by_markers"] = signal in self._marker_places
        facts["warned.lists_markers"] = bool(self._marker_places)
        places = self._marker_places.get(signal)
        facts["warned.markers"] = Decimal(len(places)) if places else _UNANNOUNCED
        return [Link(facts=facts)]

    def _opposing(self, signal: Signal) -> list[Link]:
        layout, is_exit = self.layout, signal.kind in EXITS
        search = searches.facing_home if is_exit else searches.facing_it
        links = layout.readings(signal, search, frozenset(), "")
        if is_exit and (stray := layout.stray(signal, HOMES, facing=-1)):
            links.append(Link(stray, Open(layout.unplaced(stray)), False, remark="stray"))
        unplaced = layout.unplaced(signal) if is_exit and self._has_homes else ()
        for link in links:
            facts, other = link.facts, link.other
            facts["opposing.found"] = other is not None or (Open(unplaced) if unplaced else False)
            facts["opposing.distance"] = Open(unplaced) if unplaced else link.distance
            if other:
                facts.update(self._as_opposing(other))
                claims = {signal.opposing_locked, other.opposing_locked} - {None}
                facts["opposing.locked"] = all(claims) if claims else UNKNOWN["opposing_locked"]
        return links

    def _describe_opposing(self, signal: Signal) -> dict[str, Fact]:
        """What the routes to a signal are like, as seen from the other direction."""
        main = (approach for approach in self.approaches(signal) if approach.kind != "shunting")
        routes = [link.facts for approach in main for link in approach.links]
        speeds = [cast(Figure, route["route.top_speed"]) for route in routes]
        is_end = signal.kind in (*LINE_ENDS, "SI", "SU") or self.routes.paces[signal].is_end
        seen = between(ZERO, signal.visibility or FURTHEST, "recognition")
        return {
            "opposing.type": signal.kind,
            "opposing.is_end": UNKNOWN["endpoint"] if is_end is None else is_end,
            "opposing.tus": any(route["route.tus"] for route in routes),
            "opposing.mutual_locking": all(route["route.mutual_locking"] for route in routes),
            "opposing.speed": reduce(highest, speeds) if speeds else UNKNOWN["speed"],
            "opposing.recognition": seen if signal.recognition is None else signal.recognition,
        }

    def _tus_or_not(self, end: Signal) -> set[Fact]:
        """For each entry route that is known to end at the signal, whether it is a TUS route."""
        found = self.approaches(end)
        is_known = any(approach.route for approach in found) or ends_entry_route(end)
        return {a.links[0].facts["route.tus"] for a in found if a.kind == "entry" and is_known}

    @cached_property
    def _numbered(self) -> dict[tuple[str, ...], list[Signal]]:
        """The first two block signals with each number, and with each number on each line."""
        found: dict[tuple[str, ...], list[Signal]] = defaultdict(list)
        for signal, number in self.layout.numbers.items():
            for key in ((number,), (number, signal.line or "")) if number else ():
                is_new = not any(_is_same(signal, other) for other in found[key])
                found[key] += [signal] * (is_new and len(found[key]) < 2)
        return found

    def _twin(self, signal: Signal) -> list[Link]:
        number = self.layout.numbers.get(signal, "")
        alike = (*self._numbered[number, signal.line or ""], *self._numbered[number,])
        twin = next((other for other in alike if not _is_same(signal, other)), None)
        facts = {
            "twin.found": bool(twin),
            "twin.same_line": bool(twin and twin.line == signal.line),
        }
        return [Link(twin, facts=Facts(facts), remark="same_number" if twin else "")]


def _is_possible(main: Link) -> bool:
    return main.remark not in ("opposite_way", "wrong_side", "in_between")


def _is_same(first: Signal, second: Signal) -> bool:
    """One signal may have several rows, as when its name is merged over them."""
    return first is second or (
        (one := _IDENTITY(first)) == _IDENTITY(second) and None not in one[2:]
    )
