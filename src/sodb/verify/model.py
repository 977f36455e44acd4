"""A signal list, and what is found about it. Lengths are in m and speeds in km/t."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal

# Worst first.
Status = Literal["not-met", "permission", "not-checked", "met"]
STATUSES: tuple[Status, ...] = ("not-met", "permission", "not-checked", "met")

RISING, FALLING = 1, -1
MAIN_SIGNALS = frozenset({"I", "SI", "VI", "PU", "SU", "U", "VU", "AM", "AM/DS", "DS", "TU", "VM"})
WITH_DWARF = "+DV"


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
    # The type without a supplementary DV-signal.
    kind: str = field(init=False)

    def __post_init__(self) -> None:
        self.kind = self.type.removesuffix(WITH_DWARF)

    def lacks(self, *columns: str) -> tuple[str, ...]:
        for column in columns:  # Most rows lack nothing, and this is asked very often.
            if getattr(self, column) is None:
                return tuple([name for name in columns if getattr(self, name) is None])
        return ()


@dataclass(frozen=True, slots=True)
class SignalList:
    """`ignored` has the headings that name no known column."""

    file: str
    signals: tuple[Signal, ...]
    sheet: str = ""
    ignored: tuple[str, ...] = ()


@dataclass(slots=True)
class Finding:
    """One rule held against one signal.

    A length is required to be within `least` and `most`, and a name to be one of `expected`.
    `remarks` are keys in strings/verify-remarks.yml, which may use `other` and `speed`.
    `missing` names columns, and `notes` editorial notes.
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

    @property
    def fails(self) -> bool:
        return self.status in ("not-met", "permission")

    def remark(self, key: str, *notes: str) -> "Finding":
        self.remarks += (key,)
        self.notes += notes
        return self

    def lacking(self, *columns: str) -> "Finding":
        """Withdraws the verdict, for want of these columns."""
        self.status = "not-checked"
        self.missing = tuple(dict.fromkeys(self.missing + columns)) if self.missing else columns
        return self

    def undecided(self, key: str, *notes: str) -> "Finding":
        """Withdraws the verdict, for a reason that no column can remove."""
        return self.lacking().remark(key, *notes)
