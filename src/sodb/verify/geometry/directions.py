"""The likely direction of travel in a list that gives none. It can fail a signal, not pass it."""

from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal
from itertools import pairwise

from sodb.verify.model import FALLING, RISING, Signal
from sodb.verify.signal_types import MAIN_SIGNALS

# What a train never meets next. A list that has such a pair must cover both directions.
_NEVER_NEXT = {
    "F": MAIN_SIGNALS - {"I", "AM", "AM/DS", "DS"} | {"F"},
    "I": {"I"},
    "PU": {"I"},
    **{kind: {"PU", "SI", "SU", "U", "VU"} for kind in ("U", "AM", "AM/DS")},
}

Track = tuple[str | None, str | None]


def evident_directions(signals: Iterable[Signal]) -> tuple[dict[Track, int], set[Track]]:
    """For each line and track the one direction in which its types make sense, or its rows' order.

    Nothing is evident if one track seems to have signals for both directions. The second value
    has the tracks where the rows' order decided.
    """
    chains: dict[Track, list[Signal]] = defaultdict(list)
    for signal in signals:
        if signal.position is not None:
            chain = chains[signal.line, signal.track]
            if signal.kind in MAIN_SIGNALS or signal.kind == "F":
                chain.append(signal)
    sound = {
        track: [way for way in (RISING, FALLING) if _makes_sense(chain, way)]
        for track, chain in chains.items()
    }
    by_types = {ways[0] for ways in sound.values() if len(ways) == 1}
    directions, by_order = {}, set()
    for track, ways in sound.items():
        if len(ways) > 1:
            by_order.add(track)
            steps = [_km(b) - _km(a) for a, b in pairwise(chains[track])]
            ways = [way for way in ways if all(step * way >= 0 for step in steps)]
        if len(ways) > 1 and by_types:
            # A lone signal, as on a station's side track, follows the others if they agree.
            ways = list(by_types) if len(by_types) == 1 else []
        if not ways:
            return {}, set()
        directions[track] = ways[0]
    return directions, by_order


def _km(signal: Signal) -> Decimal:
    return signal.position or Decimal(0)


def _makes_sense(chain: list[Signal], direction: int) -> bool:
    met = sorted(chain, key=lambda signal: _km(signal) * direction)
    return not any(
        after.kind in _NEVER_NEXT.get(before.kind, ())
        or (after.position == before.position and after.kind != "PU")
        for before, after in pairwise(met)
    ) and not (len(met) > 1 and met[-1].kind == "F")
