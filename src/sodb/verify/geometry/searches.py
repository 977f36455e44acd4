"""Which signals may be a signal's neighbours, given that trains change track in stations."""

from collections.abc import Iterator
from itertools import takewhile
from operator import attrgetter

from sodb.verify.facts import ends
from sodb.verify.geometry.layout import AHEAD, BEHIND, Layout, Link, Met, Walk
from sodb.verify.model import Signal
from sodb.verify.signal_types import (
    ENTRIES,
    EXITS,
    HOMES,
    LINE_ENDS,
    LINE_STARTS,
    MAIN_SIGNALS,
    MID_LINE,
    STARTERS,
    folded,
)

_DISTANT = frozenset({"F"})
_FACING = MAIN_SIGNALS | {"DV", "Stopmærke"}
# Signals further off than the nearest few cannot be the ones that are too near.
_SIDE_BY_SIDE = 3
_AFTER_STARTER = EXITS | {"SU"}
_IS_CERTAIN = attrgetter("is_certain")


def _own_track_first(walk: Walk, found: list[Met], column: str) -> list[Link]:
    """Signals on other tracks are likely only if the signal's own track has none."""
    has_own = True in map(_IS_CERTAIN, found)
    return [walk.link(met, met.on_track is not False or not has_own, column) for met in found]


def _gap(remark: str) -> Link:
    return Link(likely=False, missing=("route_from",), remark=remark)


def from_the_line(walk: Walk, level: bool = False) -> list[Link]:
    """The main signals that a train on the open line may have passed last."""
    found: list[Met] = []
    is_home = walk.origin.kind in HOMES
    has_exit = passed_home = passed_starter = False
    for met in walk.meets(MAIN_SIGNALS, BEHIND, level=True):
        if walk.gives_up(met, found):
            break
        if not (level or met.gap) and _is_alongside(walk, met):
            continue
        if met.kind in EXITS:
            found.append(met)
            has_exit |= met.faces
        elif met.kind in MID_LINE:
            if any(other.kind in EXITS and other.is_certain for other in found):
                break
            if met.on_track is not False or (not has_exit and _may_lead_here(walk, met.signal)):
                found.append(met)
            if met.is_certain:
                break
        elif has_exit:
            if met.kind in HOMES and met.faces:
                break
        elif met.kind in HOMES and met.is_certain and (walk.layout.has_tracks or not is_home):
            # The station's exit signal is not in the list, so the route is at most this long.
            return [*_own_track_first(walk, [*found, met], "route_from"), _gap("no_exit_signal")]
        elif met.faces:
            passed_home |= met.kind in HOMES and not is_home
            passed_starter |= met.kind not in HOMES
            found += [met] if met.is_certain and met.kind not in HOMES else []
    if has_exit:
        found = [met for met in found if met.kind in LINE_STARTS]
    links = _own_track_first(walk, found, "route_from")
    is_cut_off = passed_home or (passed_starter and not has_exit)
    return [*links, _gap("no_exit_signal")] if is_cut_off else links


def _is_alongside(walk: Walk, met: Met) -> bool:
    """For a signal at the same km. On the very same track, it starts a route of no length."""
    layout, origin = walk.layout, walk.origin
    is_in_line = met.is_certain and layout.has_tracks and met.kind in LINE_STARTS
    return not is_in_line or folded(met.signal.name) == folded(origin.name)


def _may_lead_here(walk: Walk, other: Signal) -> bool:
    """Whether a signal on the open line may be on this track under another name."""
    layout = walk.layout
    own, theirs = layout.numbers.get(walk.origin, ""), layout.numbers.get(other, "")
    if len(own) == len(theirs) > 3:
        return own[0] == theirs[0]
    return not _is_followed(layout, other, walk.way)


def _is_followed(layout: Layout, signal: Signal, way: int) -> bool:
    for met in Walk(layout, signal, way, False).meets(MAIN_SIGNALS, AHEAD):
        if met.kind not in LINE_ENDS and met.faces:
            break
        if met.on_track:
            return True
    return False


def from_an_entry(walk: Walk) -> list[Link]:
    """The signals at which a route into the station may start."""
    found: list[Met] = []
    has_home = may_have_left = False
    for met in walk.meets(MAIN_SIGNALS, BEHIND):
        if walk.gives_up(met, found):
            break
        if met.kind in ENTRIES:
            if met.kind in HOMES or not has_home:
                found.append(met)
            has_home |= met.kind in HOMES and met.faces
            if met.kind not in HOMES and met.is_certain:
                break
        elif met.faces and (has_home or (met.kind in LINE_STARTS and met.on_track)):
            break
        elif met.faces and met.kind in EXITS and walk.origin.kind not in EXITS:
            may_have_left |= not met.signal.endpoint
    links = _own_track_first(walk, found, "route_from")
    for link, met in zip(links, found, strict=True):
        # A station block signal on another track need not lead here.
        link.likely &= met.kind in HOMES or met.on_track is not False
    return [*links, _gap("no_entry_signal")] if may_have_left else links


def to_an_exit(walk: Walk) -> list[Link]:
    """The signals at which a route from a PU- or SU-signal may end."""
    found: list[Met] = []
    for met in walk.meets(MAIN_SIGNALS, AHEAD):
        if walk.gives_up(met, found):
            break
        if met.kind in _AFTER_STARTER:
            if met.is_certain:
                nearer = (other for other in found if other.on_track is None or other.kind == "SU")
                return _own_track_first(walk, [*nearer, met], "route_from")
            found.append(met)
        elif met.faces and (
            met.kind in HOMES or (met.kind in MID_LINE and met.on_track is not False)
        ):
            break
    return [walk.link(met, len(found) == 1, "route_from") for met in found]


def to_the_main_signal(walk: Walk) -> list[Link]:
    """The main signals that an F-signal or a distance marker may give warning of."""
    layout = walk.layout
    own: list[Met] = []
    others: list[Met] = []
    is_vague = not (layout.has_tracks and layout.has_directions)
    for met in walk.meets(MAIN_SIGNALS, AHEAD):
        # Without the columns, one that is twice as far as the nearest is taken to follow it.
        if own and is_vague and _gap_to(walk, met) >= 2 * _gap_to(walk, own[0]):
            break
        if met.kind not in LINE_ENDS:
            if met.faces and (others or own):
                break
            if met.is_certain:
                return [walk.link(met)]
        elif met.on_track is False:
            others.append(met)
        else:
            own.append(met)
            if met.is_certain:
                break
    walk.horizon = None if own else walk.horizon
    links = [walk.link(met, True, "announces") for met in own or others]
    if own and own[-1].is_certain and own[-1].kind in HOMES and layout.has_tracks:
        links += (walk.link(met, False, "announces") for met in _renamed_homes(walk, own[-1]))
    return links


def _renamed_homes(walk: Walk, home: Met) -> list[Met]:
    """The home signals beside this one, if the F-signals beside the origin have other tracks."""
    tracks, reach = walk.layout.tracks, _gap_to(walk, home)

    def within(found: Iterator[Met], limit: float) -> list[Met]:
        return list(takewhile(lambda met: _gap_to(walk, met) < limit, found))

    homes = within(walk.meets(HOMES, AHEAD), 2 * reach)
    distants = [
        met
        for side in ((AHEAD, BEHIND) if len(homes) > 1 else ())
        for met in within(walk.meets(_DISTANT, side, level=True), reach)
    ]
    walk.horizon = None
    named = {tracks[met.signal] for met in homes}
    is_renamed = any(met.on_track is False and tracks[met.signal] not in named for met in distants)
    return [met for met in homes if met.on_track is False] if is_renamed else []


def _gap_to(walk: Walk, met: Met) -> float:
    return float(ends(walk.distance(met))[0])


def facing_home(walk: Walk) -> list[Link]:
    """The home signals for the other direction, whose overlap an exit signal's may share."""
    found: list[Met] = []
    for met in walk.meets(LINE_ENDS, AHEAD, facing=-1, level=True):
        track = walk.layout.tracks[met.signal]
        is_second = track and any(o.faces and walk.layout.tracks[o.signal] == track for o in found)
        if (
            is_second
            or walk.is_far(met)
            or (met.faces and met.kind in MID_LINE and (found or met.on_track))
        ):
            break
        found += [met] * (met.kind in HOMES)
        if met.is_certain or len(found) > _SIDE_BY_SIDE:
            break
    walk.horizon = None
    return _own_track_first(walk, found, "track")


def facing_it(walk: Walk) -> list[Link]:
    """The signals for the other direction that a train may meet first behind this one."""
    found: list[Met] = []
    for met in walk.meets(_FACING, AHEAD, facing=-1) if walk.layout.has_directions else ():
        if walk.is_far(met):
            break
        found += [met] * (met.on_track is not False and met.signal.direction is not None)
        ends_routes = met.kind in MAIN_SIGNALS or met.signal.endpoint
        if (met.is_certain and ends_routes) or len(found) > _SIDE_BY_SIDE:
            break
    walk.horizon = None
    own = walk.layout.tracks[walk.origin]
    # A signal in another part of the track, such as 1B from 1A, may just as well stand beside it.
    return [
        walk.link(met, met.on_track or not (own and walk.layout.tracks[met.signal]))
        for met in found
    ]


def in_between(layout: Layout, first: Signal, second: Signal, kinds: frozenset[str]) -> list[Met]:
    """The signals of `kinds` that a train passes between the two, on any track."""
    if first.line != second.line or first not in layout.places or second not in layout.places:
        return []
    length, found = layout.places[second] - layout.places[first], []
    walk = Walk(layout, second, 1 if length > 0 else -1, False, layout.other_lines.near(second))
    for met in walk.meets(kinds, BEHIND):
        if met.gap >= abs(length):
            break
        found.append(met)
    return found


def has_starter_before(layout: Layout, first: Signal, second: Signal) -> bool:
    passed = in_between(layout, first, second, STARTERS) if layout.has_directions else ()
    return any(met.faces for met in passed)
