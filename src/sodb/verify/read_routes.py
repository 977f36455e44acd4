"""The rows of a route table, tied to the signals that they name."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import product

from sodb.verify.messages import ListError, say, some
from sodb.verify.model import Route, Signal
from sodb.verify.signal_types import ROUTE_ENDS, folded
from sodb.verify.table import Table, at_cell, refuse

_NAMES_COMPARED = 20


class NoSuchRoutes(ListError):
    """The table names no signal at all, so it may be about something else."""


def routes_of(table: Table, signals: Sequence[Signal]) -> tuple[Route, ...]:
    """Raises `ListError` for a name that fits no signal, or more than one."""
    named = defaultdict(list)
    for signal in signals:
        for line, station in product({"", _key(signal.line)}, {"", _key(signal.station)}):
            named[folded(signal.name), line, station].append(signal)
    # An F-signal has its I-signal's letter in lower case, and no route starts or ends at it.
    for key, alike in named.items():
        named[key] = [signal for signal in alike if signal.kind in ROUTE_ENDS] or alike
    has_lines, has_stations = (any(key[place] for key in named) for place in (1, 2))
    fields = {field.column.name: field for field in table.headings.fields}
    routes, faults, is_about_signals = [], [], False
    for number, record in table.records.items():
        line = _key(record.pop("line", None)) * has_lines
        station = _key(record.pop("station", None)) * has_stations
        ends = {}
        for column in ("start", "end"):
            name = folded(record[column])
            # A route may start or end outside its station, and on another line.
            keys = ((name, line, station), (name, line, ""), (name, "", station), (name, "", ""))
            ends[column] = next((named[key] for key in keys if key in named), [])
            is_about_signals |= bool(ends[column])
        starts, ends_at = ends["start"], ends["end"]
        if len(starts) > 1 and len(ends_at) == 1:
            ends["start"] = _nearest(starts, ends_at[0], behind=True)
        elif len(ends_at) > 1 and len(starts) == 1:
            ends["end"] = _nearest(ends_at, starts[0], behind=False)
        for column, found in ends.items():
            if len(found) != 1:
                rows = some([signal.row for signal in found[:_NAMES_COMPARED]])
                fault = say("many_named" if found else "none_named", name=record[column], rows=rows)
                faults.append(at_cell(number, fields[column], fault))
        if not faults:
            record |= {column: found[0] for column, found in ends.items()}
            routes.append(Route(number, **record))
    if faults and not is_about_signals:
        raise NoSuchRoutes(say("unreadable"), *faults[:2])
    refuse(faults)
    return tuple(routes)


def _key(name: str | None) -> str:
    return folded(name) if name else ""


def _nearest(alike: list[Signal], other: Signal, *, behind: bool) -> list[Signal]:
    """Stations reuse names, but only the nearest on the right side can share a route."""
    here, way = other.position, other.direction
    if len(alike) > _NAMES_COMPARED or here is None or way is None:
        return alike
    if any(signal.position is None or signal.direction is None for signal in alike):
        return alike
    gaps = {
        signal: ((signal.position or 0) - here) * (-way if behind else way)
        for signal in alike
        if (signal.line, signal.direction) == (other.line, way)
    }
    least = min((gap for gap in gaps.values() if gap > 0), default=None)
    return [signal for signal, gap in gaps.items() if gap == least] or alike
