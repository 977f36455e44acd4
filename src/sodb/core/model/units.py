"""The units that a value may have."""

from dataclasses import dataclass
from fractions import Fraction


@dataclass(frozen=True, slots=True)
class Unit:
    """`factor` converts to the base unit of `dimension`."""

    dimension: str
    factor: Fraction = Fraction(1)
    english: str = ""


COUNT = ""
RATIO = "1:"

UNITS: dict[str, Unit] = {
    COUNT: Unit("count"),
    RATIO: Unit("ratio"),
    "mm": Unit("length", Fraction(1, 1000)),
    "cm": Unit("length", Fraction(1, 100)),
    "m": Unit("length"),
    "km": Unit("length", Fraction(1000)),
    "m²": Unit("area"),
    "ms": Unit("time", Fraction(1, 1000)),
    "s": Unit("time"),
    "min": Unit("time", Fraction(60)),
    "h": Unit("time", Fraction(3600)),
    "døgn": Unit("time", Fraction(86_400), "days"),
    "uger": Unit("time", Fraction(604_800), "weeks"),
    "måneder": Unit("calendar", Fraction(1), "months"),
    "år": Unit("calendar", Fraction(12), "years"),
    "km/t": Unit("speed", Fraction(5, 18), "km/h"),
    "m/s": Unit("speed"),
    "m/s²": Unit("acceleration"),
    "kg": Unit("mass"),
    "t": Unit("mass", Fraction(1000)),
    "kN": Unit("force", Fraction(1000)),
    "Hz": Unit("frequency"),
    "kHz": Unit("frequency", Fraction(1000)),
    "V": Unit("voltage"),
    "kV": Unit("voltage", Fraction(1000)),
    "W": Unit("power"),
    "A": Unit("current"),
    "mA": Unit("current", Fraction(1, 1000)),
    "Ω": Unit("resistance"),
    "°": Unit("angle"),
    "%": Unit("share", Fraction(1, 100)),
    "‰": Unit("share", Fraction(1, 1000)),
}

SYMBOLS = tuple(symbol for symbol in UNITS if symbol not in (COUNT, RATIO))
