"""The one table of units: what each measures, its size, and how people spell it."""

import re
from fractions import Fraction
from functools import cache

from sodb.core.frozen import frozen


@frozen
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

# The built-in units, without those that a rulebook adds.
SYMBOLS = tuple(symbol for symbol in UNITS if symbol not in (COUNT, RATIO))

# Danish and English, beside the symbol itself and its English form.
_SPELLINGS = {
    "mm": "millimeter, millimetre, millimeters, millimetres",
    "cm": "centimeter, centimetre, centimeters, centimetres",
    "m": "meter, meters, metre, metres",
    "km": "kilometer, kilometers, kilometre, kilometres",
    "m²": "m2, kvm, kvadratmeter",
    "ms": "msek, millisekund, millisekunder, millisecond, milliseconds",
    "s": "sek, sekund, sekunds, sekunder, sekunders, sec, second, seconds",
    "min": "minut, minuts, minutter, minutters, minute, minutes",
    "h": "time, times, timer, timers, hour, hours",
    "døgn": "døgns, dag, dage, dages, day",
    "uger": "uge, uges, ugers, week",
    "måneder": "måned, måneds, måneders, mdr, month",
    "år": "års, year",
    "km/t": "km/time, km/timen, km i timen, kilometer i timen, km/hr, kph, kmph",
    "m/s": "m/sek, m/sec, m pr. sek, m pr. sekund, meter pr. sekund, meter i sekundet",
    "m/s²": "m/s2, m/sek², m/sek2",
    "kg": "kilo, kilogram",
    "t": "ton, tons, tonne, tonnes",
    "Hz": "hertz",
    "V": "volt",
    "W": "watt",
    "A": "ampere",
    "Ω": "ohm",
    "°": "grad, grader, degree, degrees",
    "%": "procent, pct, percent, per cent",
    "‰": "promille, o/oo, 0/00, per mille",
}
# The dimensions that are made of others, as powers of those.
DERIVED: dict[str, dict[str, int]] = {
    "count": {},
    "ratio": {},
    "share": {},
    "area": {"length": 2},
    "speed": {"length": 1, "time": -1},
    "acceleration": {"length": 1, "time": -2},
    "frequency": {"time": -1},
    "force": {"mass": 1, "length": 1, "time": -2},
}


def spellings(symbol: str) -> tuple[str, ...]:
    """The ways to write a unit, its symbol first."""
    others = _SPELLINGS.get(symbol, "").split(", ")
    return (symbol, *filter(None, (UNITS[symbol].english, *others)))


def unit_named(word: str, dimension: str) -> str | None:
    """The symbol of a unit as typed, whatever its case, spaces and punctuation."""
    key = _key(word)
    return units_of(dimension).get(key) if key else None


@cache
def units_of(dimension: str) -> dict[str, str]:
    """Symbols by spelling, without case or punctuation. "ms" is a speed or a time, never both."""
    symbols = (symbol for symbol, unit in UNITS.items() if unit.dimension == dimension)
    return {_key(word): symbol for symbol in symbols for word in spellings(symbol)}


def _key(word: str) -> str:
    return re.sub(r"[\s._/^-]", "", word.lower()).replace("²", "2")


def add_unit(symbol: str, unit: Unit) -> bool:
    """Make a rulebook's own unit known. False if the symbol already means something else.

    The table serves the whole process, so a unit is never redefined: that would change the
    figures of content that is already loaded.
    """
    units_of.cache_clear()
    return UNITS.setdefault(symbol, unit) == unit
