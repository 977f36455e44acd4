"""The facts that one row gives by itself."""

from collections.abc import Iterable, Sequence
from decimal import ROUND_FLOOR, ROUND_HALF_UP, Decimal
from functools import lru_cache
from itertools import repeat
from operator import attrgetter, is_

from sodb.core.frozen import frozen
from sodb.verify.columns import COLUMNS
from sodb.verify.facts import FACTS, FASTEST, SLOWEST, ZERO, Facts, Figure, Open, between
from sodb.verify.model import Signal
from sodb.verify.signal_types import AT_PLATFORM, ENTRY_ENDS, EXITS, SECTIONS

_LONGEST_NUMBER = 12


@frozen(eq=False)
class Pace:
    """All that decides the speeds at a signal. Equal ones are one object, which is quick to hash.

    `is_end` says whether an entry route ends there. `fastest_from` and `fastest_to` are the
    highest speeds that the route table has from and to the signal.
    """

    kind: str
    speed: Decimal | None
    line_speed: Decimal | None
    entry_speed: Decimal | None
    route_speed: Decimal | None
    is_end: bool | None
    fastest_from: Decimal
    fastest_to: Decimal


def columns_in_use(signals: Sequence[Signal]) -> list[str]:
    """Those that are facts, and that some row fills in."""
    names = (name for name in COLUMNS if name in FACTS)
    return [name for name in names if not _is_empty(map(attrgetter(name), signals))]


def _is_empty(cells: Iterable[object]) -> bool:
    return all(map(is_, cells, repeat(None)))


def row_facts(
    signal: Signal, columns: list[str], pace: Pace, fastest: Decimal, number: str | None
) -> Facts:
    """`fastest` is the highest speed on the signal's line, and `number` is a block signal's."""
    facts = Facts({name: cell for name in columns if (cell := getattr(signal, name)) is not None})
    facts["type"], facts["has_dwarf"] = signal.kind, signal.kind != signal.type
    facts["denies_endpoint"] = signal.endpoint is False
    if pace.is_end is not None:
        facts["endpoint"] = pace.is_end
    facts["approach_speed"] = approach_speed(pace, pace.is_end)
    facts["stated_speed"] = stated = stated_speed(pace)
    facts["speed_of_line"] = stated if signal.line_speed else line_speed(fastest, pace)
    if number is not None:
        facts["digits"] = Decimal(len(number))
        if 0 < len(number) <= _LONGEST_NUMBER:
            facts["number"], facts["first_digit"] = Decimal(number), Decimal(number[0])
        if signal.position is not None:
            tenths = signal.position / 100
            facts["tenths_down"] = tenths.to_integral_value(ROUND_FLOOR)
            facts["tenths_nearest"] = tenths.to_integral_value(ROUND_HALF_UP)
        if signal.track and len(signal.track) == 1 and signal.track in "0123456789":
            facts["track_number"] = Decimal(signal.track)
    return facts


def ends_entry_route(signal: Signal) -> bool | None:
    """A row that has a figure which only an end point has is taken to be one."""
    if signal.kind not in ENTRY_ENDS:
        return False
    if signal.endpoint is not None:
        return signal.endpoint
    has_overlap = signal.kind in EXITS and signal.overlap is not None
    has_figure = signal.recognition is not None or signal.entry_speed is not None or has_overlap
    return True if signal.kind in AT_PLATFORM or has_figure or signal.tus else None


@lru_cache(maxsize=4096)
def approach_speed(signal: Pace, is_end: bool | None) -> Figure:
    """The highest speed within sight of the signal. A lower one than the line's must be stated."""
    line = signal.line_speed
    if signal.kind in SECTIONS and signal.speed:
        return max(signal.speed, signal.route_speed or ZERO, signal.entry_speed or ZERO)
    if signal.speed is None:
        return between(signal.entry_speed or SLOWEST, line or FASTEST, "speed", likely=line)
    if signal.kind in EXITS and is_end and line and signal.entry_speed is None:
        # The row's speed is that of the entry route, but through trains may come faster.
        return between(signal.speed, line, "entry_speed")
    return signal.speed


@lru_cache(maxsize=4096)
def stated_speed(signal: Pace) -> Decimal:
    """The highest speed that the row names, or 0."""
    on_route = max(signal.entry_speed or ZERO, signal.route_speed or ZERO)
    return max(signal.speed or ZERO, signal.line_speed or ZERO, on_route)


@lru_cache(maxsize=4096)
def line_speed(fastest: Decimal, signal: Pace, *others: Pace) -> Figure:
    """Unless a row states it, it is only known to be at least the rows' other speeds."""
    low = max(map(stated_speed, (signal, *others))) or SLOWEST
    if any(row.line_speed for row in (signal, *others)):
        return low
    likely = (low, max(low, fastest)) if signal.speed else None
    return Open(("line_speed",), low, max(low, FASTEST), likely)
