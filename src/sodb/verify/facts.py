"""The named facts that checks can read, and how a fact that the list leaves open is held."""

from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from sodb.verify.columns import COLUMNS, ROUTE_COLUMNS

# The ends of what an unknown figure may be. They are within what the calculators accept.
ZERO, SLOWEST, FASTEST, FURTHEST = Decimal(0), Decimal(1), Decimal(400), Decimal(50_000)
_BLANK_ENDS = (ZERO, FURTHEST), (SLOWEST, FASTEST)


class Open(NamedTuple):
    """A fact that the list does not settle, and the columns that would.

    A figure lies from `low` to `high`. A pass must hold for all of that, and a fault for all of
    the `likely` part. A yes/no fact has no ends, and may have a likely answer. Where the list
    disagrees with itself, `missing` also has a key in strings/verify-remarks.yml that says how.
    """

    missing: tuple[str, ...]
    low: Decimal = ZERO
    high: Decimal = FURTHEST
    likely: tuple[Decimal, Decimal] | bool | None = None


Figure = Decimal | Open
# None is a figure that does not exist, so that a calculator goes without that input.
Fact = Figure | bool | str | None

_UNITS = {"position": "m", "length": "m", "speed": "km/t", "time": "s", "flag": "flag"}
# Each fact's unit, or else "flag", "type" (a signal type) or "kind" (of route).
# docs/checks.md says what they mean. The part before a dot names a relation to another row.
FACTS = {
    **{name: _UNITS[column.kind] for name, column in COLUMNS.items() if column.kind in _UNITS},
    **{f"route.{name}": _UNITS[c.kind] for name, c in ROUTE_COLUMNS.items() if c.kind in _UNITS},
    **dict.fromkeys(("type", "route.start", "main.type", "home.type", "opposing.type"), "type"),
    **dict.fromkeys(("digits", "number", "first_digit", "track_number"), ""),
    **dict.fromkeys(("tenths_down", "tenths_nearest"), ""),
    "to_buffer": "m",
    **dict.fromkeys(("has_dwarf", "denies_endpoint"), "flag"),
    **dict.fromkeys(("approach_speed", "speed_of_line", "stated_speed"), "km/t"),
    **dict.fromkeys(("route.top_speed", "route.line_speed"), "km/t"),
    **dict.fromkeys(("route.start_visibility", "route.to_signal"), "m"),
    "route.kind": "kind",
    **dict.fromkeys(("route.declared", "route.possible", "route.direct", "route.atc"), "flag"),
    **dict.fromkeys(("route.proceed_to_stop", "route.start_proceed_only"), "flag"),
    **dict.fromkeys(("main.found", "main.named", "main.possible"), "flag"),
    **dict.fromkeys(("main.distance", "main.distant_distance", "previous.distance"), "m"),
    "main.line_speed": "km/t",
    "main.rank": "",
    **dict.fromkeys(("warned.by_distant", "warned.by_markers", "warned.lists_markers"), "flag"),
    "warned.markers": "",
    **dict.fromkeys(("opposing.found", "opposing.is_end", "opposing.tus"), "flag"),
    **dict.fromkeys(("opposing.locked", "opposing.mutual_locking"), "flag"),
    **dict.fromkeys(("opposing.distance", "opposing.recognition"), "m"),
    "opposing.speed": "km/t",
    **dict.fromkeys(("ends.other_tus", "ends.before", "ends.after", "ends.at_buffer"), "flag"),
    **dict.fromkeys(("home.distance", "exit.distance", "around.halt"), "m"),
    **dict.fromkeys(("around.covered", "around.line_block"), "flag"),
    **dict.fromkeys(("twin.found", "twin.same_line"), "flag"),
}
# The figures of which a list has many. Times and numbers count as lengths here, but speeds do not.
LENGTHS = frozenset(name for name, unit in FACTS.items() if unit in ("m", "s", ""))
ROUTE_KINDS = ("line", "entry", "exit", "shunting")


def is_column(name: str) -> bool:
    relation, _, column = name.rpartition(".")
    return column in ROUTE_COLUMNS if relation == "route" else name in COLUMNS


def _unknown(name: str, unit: str) -> Open:
    missing = (name,) if is_column(name) else ()
    return Open(missing, SLOWEST, FASTEST) if unit == "km/t" else Open(missing)


UNKNOWN = {name: _unknown(name, unit) for name, unit in FACTS.items()}


class Facts(dict[str, Fact]):
    """A fact that is not set is unknown."""

    __slots__ = ()
    __missing__ = UNKNOWN.__getitem__


def between(low: Decimal, high: Decimal, *missing: str, likely: Decimal | None = None) -> Figure:
    if low >= high:
        return low
    return Open(missing, low, high, None if likely is None else (likely, likely))


def is_blank(fact: Fact) -> bool:
    """Whether nothing at all is known of a figure."""
    return isinstance(fact, Open) and fact[1:3] in _BLANK_ENDS


def ends(figure: Figure) -> tuple[Decimal, Decimal]:
    return (figure.low, figure.high) if isinstance(figure, Open) else (figure, figure)


def likely_ends(figure: Figure) -> tuple[Decimal, Decimal]:
    is_narrowed = isinstance(figure, Open) and isinstance(figure.likely, tuple)
    return figure.likely if is_narrowed else ends(figure)  # type: ignore[union-attr,return-value]


def highest(first: Figure, second: Figure) -> Figure:
    """The larger of two figures, whatever they turn out to be."""
    if not isinstance(first, Open) and not isinstance(second, Open):
        return max(first, second)
    return _highest_open(first, second)


@lru_cache(maxsize=4096)
def _highest_open(first: Figure, second: Figure) -> Figure:
    low, high = map(max, zip(ends(first), ends(second), strict=True))
    least, most = map(max, zip(likely_ends(first), likely_ends(second), strict=True))
    deciding = (f.missing for f in (first, second) if isinstance(f, Open) and f.high > low)
    missing = tuple(dict.fromkeys(column for columns in deciding for column in columns))
    return low if low == high else Open(missing, low, high, (least, most))
