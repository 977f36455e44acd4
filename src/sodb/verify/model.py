"""A signal list, and what is found about it. Units are m, km/t and s."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal

from sodb.verify.messages import Message
from sodb.verify.signal_types import WITH_DWARF

# Worst first.
Status = Literal["not-met", "permission", "not-checked", "met"]
STATUSES: tuple[Status, ...] = ("not-met", "permission", "not-checked", "met")
FAILS = ("not-met", "permission")

RISING, FALLING = 1, -1


@dataclass(slots=True, eq=False)
class Signal:
    """One row. None is an empty cell. The fields are described in strings/verify-columns.yml."""

    row: int
    name: str
    type: str
    position: Decimal | None = None
    speed: Decimal | None = None
    visibility: Decimal | None = None
    track: str | None = None
    direction: int | None = None
    recognition: Decimal | None = None
    overlap: Decimal | None = None
    points: Decimal | None = None
    joint: Decimal | None = None
    atc: bool | None = None
    hkt: bool | None = None
    line: str | None = None
    line_speed: Decimal | None = None
    route_from: str | None = None
    route_speed: Decimal | None = None
    announces: str | None = None
    endpoint: bool | None = None
    passengers: bool | None = None
    mutual_locking: bool | None = None
    tus: bool | None = None
    s_route_only: bool | None = None
    proceed_only: bool | None = None
    shunting: bool | None = None
    markers: bool | None = None
    danger_point: Decimal | None = None
    dependencies: bool | None = None
    unbroken: Decimal | None = None
    kept_number: bool | None = None
    entry_speed: Decimal | None = None
    route_length: Decimal | None = None
    jump: tuple[Decimal, Decimal] | None = None
    station: str | None = None
    clearance: Decimal | None = None
    cover: Decimal | None = None
    shunting_limit: Decimal | None = None
    halt: Decimal | None = None
    section_length: Decimal | None = None
    indicator: Decimal | None = None
    announced: bool | None = None
    left_track: bool | None = None
    proceed_to_stop: bool | None = None
    opposing_locked: bool | None = None
    at_buffer: bool | None = None
    line_block: bool | None = None
    covers_crossing: bool | None = None
    late_activation: bool | None = None
    covered: bool | None = None
    jointless: bool | None = None
    boundary: bool | None = None
    existing: bool | None = None
    permission: str | None = None
    through_points: bool | None = None
    # The row is hidden in its workbook, so the signal may or may not be meant to exist.
    hidden: bool = False
    # A remark by the row speaks of a km jump, but does not give it.
    near_jump: bool = False
    # The type without a supplementary DV-signal.
    kind: str = field(init=False)

    def __post_init__(self) -> None:
        self.kind = self.type.removesuffix(WITH_DWARF)

    @property
    def ways(self) -> tuple[int, ...]:
        """The directions that it may be for."""
        return (self.direction,) if self.direction else (RISING, FALLING)

    def lacks(self, *columns: str) -> tuple[str, ...]:
        return tuple([name for name in columns if getattr(self, name) is None])


@dataclass(slots=True, eq=False)
class Route:
    """One row of a route table. The fields are described in strings/verify-route-columns.yml."""

    row: int
    start: Signal
    end: Signal
    name: str | None = None
    speed: Decimal | None = None
    length: Decimal | None = None
    overlap: Decimal | None = None
    tus: bool | None = None
    recognition: Decimal | None = None
    mutual_locking: bool | None = None
    clearance: Decimal | None = None
    cover: Decimal | None = None
    shunting: bool | None = None
    through: bool | None = None
    positive: bool | None = None
    from_distant: Decimal | None = None
    to_points: Decimal | None = None
    release_distance: Decimal | None = None
    emergency_time: Decimal | None = None
    release_time: Decimal | None = None
    permission: str | None = None
    through_points: bool | None = None


@dataclass(frozen=True, slots=True)
class Jump:
    """Going with rising km, the count has reached `before` at a spot and goes on from `after`."""

    row: int
    line: str | None
    before: Decimal
    after: Decimal


@dataclass(frozen=True, slots=True)
class SignalList:
    """`ignored` has the headings that name no known column."""

    file: str
    signals: tuple[Signal, ...]
    sheet: str = ""
    ignored: tuple[str, ...] = ()
    jumps: tuple[Jump, ...] = ()
    notices: tuple[Message, ...] = ()
    routes: tuple[Route, ...] = ()


@dataclass(slots=True)
class Finding:
    """One requirement held against one signal, or against a `route` that ends at it.

    A figure is required to be within `least` and `most`, and a name to be one of `expected`.
    `missing` has the columns that would settle a finding that is not checked, and `assumed` those
    that a failed one had to do without. `remarks` are keys in strings/verify-remarks.yml, and
    `sentences` come from the check. `warning` marks an unsettled finding that looks like a fault.
    """

    signal: Signal
    check: str
    rule: str
    status: Status = "not-checked"
    actual: Decimal | str | None = None
    least: Decimal | None = None
    most: Decimal | None = None
    expected: tuple[str, ...] = ()
    missing: tuple[str, ...] = ()
    remarks: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    other: Signal | None = None
    speed: Decimal | None = None
    unit: str = "m"
    sentences: tuple[str, ...] = ()
    assumed: tuple[str, ...] = ()
    warning: bool = False
    # The figure must be more than `least`.
    exceeds: bool = False
    route: Route | None = None
    # The requirement may not apply at all.
    is_conditional: bool = False
    # The list gives no figure for an optional check, so only the route table shows the limit.
    is_unasked: bool = False
    # Findings that share one differ at most in `signal`, `route`, `other` and `actual`.
    pattern: object = field(default=None, init=False, repr=False, compare=False)

    @property
    def fails(self) -> bool:
        return self.status in FAILS

    @property
    def permission(self) -> str | None:
        """What the list says was granted, if this finding calls for a permission."""
        granted = (self.route and self.route.permission) or self.signal.permission
        return granted if self.fails else None
