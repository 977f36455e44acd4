"""Reads one cell as people and spreadsheets write it."""

import re
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

from sodb.core.frozen import frozen
from sodb.core.model.units import UNITS
from sodb.core.read.numbers import BadNumber, decimal_mark_in, fitting_unit, read_number
from sodb.verify.columns import Column
from sodb.verify.jumps import read_jump
from sodb.verify.messages import Message, say
from sodb.verify.model import FALLING, RISING
from sodb.verify.signal_types import TYPES, folded, type_of

Cell = str | Decimal

BLANK = frozenset({"", "-", "–", "—", "?", "n/a", "na", "null", "ukendt", "unknown"})
_USUAL_UNIT = {"position": "km", "length": "m", "speed": "km/t", "time": "s"}
_DITTO = re.compile(r"""(?i)-? ?(["〃″”]|''|\|\||do\.?|ditto) ?-?""")
_FLAGS = {
    **dict.fromkeys(("ja", "j", "yes", "y", "x", "1", "sand", "true"), True),
    **dict.fromkeys(("nej", "n", "no", "0", "falsk", "false"), False),
}
_ATC = {**_FLAGS, "fast": True, "fuld": True, "togstop": False, "atctogstop": False}
_DIRECTIONS = {
    **dict.fromkeys(("stigende", "op", "rising", "increasing", "ascending", "up"), RISING),
    **dict.fromkeys(("faldende", "ned", "falling", "decreasing", "descending", "down"), FALLING),
}
_FIGURE = re.compile(r"(km\.?)? ?([-+]?[0-9.,][0-9.,' ]{0,24}?) ?([a-z][a-z/. ]*)?")
_KM_PLUS_METRES = re.compile(
    r"(?:km\.? ?)?([0-9]{1,4}) ?\+ ?([0-9]{3}(?:[.,][0-9]{1,9})?)(?: ?k?m)?"
)
_SCIENTIFIC = re.compile(r"[0-9](?:[.,][0-9]{1,17})?[eE][-+]?[0-9]{1,2}")
# No Danish line is this long, so a bare number from here up is probably metres.
_DOUBTFUL_KM = 1000
_FASTEST = Fraction(500)
_LARGEST = 10**8


class BadCell(ValueError):
    """The message says what is wrong with the cell's value, and how to mend it."""

    def __init__(self, message: Message) -> None:
        super().__init__(message.key)
        self.message = message


@frozen
class Field:
    """A column as one file has it: its place in a row, its heading and its unit."""

    column: Column
    place: int
    heading: str
    unit: str = ""

    @property
    def is_numeric(self) -> bool:
        return self.column.kind in _USUAL_UNIT

    def symbol(self, unit: str) -> str:
        """The unit of a cell that names `unit` itself, or none."""
        return _symbol(self.column.kind, unit or self.unit)

    def factor(self, unit: str) -> Decimal:
        """From `unit` to m, km/t or s."""
        return _factor(self.column.kind, unit or self.unit)


@lru_cache(maxsize=256)
def _symbol(kind: str, unit: str) -> str:
    try:
        return fitting_unit(unit, _USUAL_UNIT[kind])
    except BadNumber as error:
        raise BadCell(say("bad_unit", unit=unit, usual=_USUAL_UNIT[kind])) from error


@lru_cache(maxsize=256)
def _factor(kind: str, unit: str) -> Decimal:
    wanted = "m" if kind == "position" else _USUAL_UNIT[kind]
    ratio = UNITS[_symbol(kind, unit)].factor / UNITS[wanted].factor
    return Decimal(ratio.numerator) / ratio.denominator


def decimal_mark(cells: Iterable[tuple[Field, Cell]]) -> str:
    """The comma or the point, if the file's unambiguous numbers all use that one."""
    marks = set()
    for field, cell in cells:
        if figure := _FIGURE.fullmatch(cell.lower()) if isinstance(cell, str) else None:
            marks.add(decimal_mark_in(figure[2], field.symbol("")))
    marks.discard("")
    return marks.pop() if len(marks) == 1 else ""


def read_cell(field: Field, cell: Cell, mark: str) -> object:
    """None for a blank cell. `mark` is the file's decimal mark, if known. Raises `BadCell`."""
    if isinstance(cell, str) and (
        not cell or (field.column.name != "name" and cell.lower() in BLANK)
    ):
        return None
    if field.is_numeric:
        return _measure(field, cell, mark)
    words = str(cell)
    if _DITTO.fullmatch(words) and (field.column.name != "name" or not words.isalpha()):
        raise BadCell(say("ditto"))
    match field.column.kind:
        case "type":
            if found := type_of(words):
                return found
            raise BadCell(say("bad_type", types=", ".join(TYPES)))
        case "flag":
            answers = _ATC if field.column.name == "atc" else _FLAGS
            if folded(words) in answers:
                return answers[folded(words)]
            raise BadCell(say("bad_flag"))
        case "direction":
            if direction := _DIRECTIONS.get(folded(words).removesuffix("km")):
                return direction
            raise BadCell(say("bad_direction"))
        case "track":
            bare = re.sub(
                r"(?i)^(?:hovedspor|spor|track|hsp)\.? ?|\.? ?(?:hovedspor|hsp\.?)$", "", words
            )
            return re.sub(r"^0*([0-9]+)(?:[.,]0+)?$", r"\1", bare).upper().replace(" ", "") or None
        case "jump":
            if jump := read_jump(words):
                return jump
            if _FLAGS.get(folded(words)) is False:
                return None
            raise BadCell(say("bad_jump"))
    return words


def _measure(field: Field, cell: Cell, mark: str) -> Decimal:
    is_position = field.column.kind == "position"
    if isinstance(cell, Decimal):
        number, unit = cell, ""
    elif is_position and (parts := _KM_PLUS_METRES.fullmatch(cell.lower())):
        return int(parts[1]) * field.factor("km") + Decimal(parts[2].replace(",", "."))
    elif _SCIENTIFIC.fullmatch(cell):
        number, unit = Decimal(cell.replace(",", ".")), ""
    elif figure := _FIGURE.fullmatch(cell.lower().replace("−", "-")):
        unit = figure[3] or figure[1] or ""
        number = _number(figure[2], field, unit, mark)
    else:
        raise _not_a_number(field)
    if is_position and not (unit or field.unit) and number >= _DOUBTFUL_KM:
        raise BadCell(say("metres_or_km"))
    value = number * field.factor(unit)
    if abs(value) >= _LARGEST:
        raise BadCell(say("too_big"))
    if field.column.kind == "speed" and value <= 0:
        raise BadCell(say("no_speed"))
    if value < 0 and not is_position:
        raise BadCell(say("negative"))
    return value


def _number(digits: str, field: Field, unit: str, mark: str) -> Decimal:
    # A joint lies a few metres from its signal, so 4.500 is no safe thousand there.
    mark = "" if field.column.name == "joint" and mark not in digits else mark
    largest = _FASTEST if field.column.kind == "speed" else None
    try:
        return read_number(digits, field.symbol(unit), mark=mark, largest=largest)
    except BadNumber as error:
        if error.code != "ambiguous":
            raise _not_a_number(field) from None
    whole, short = re.sub("[.,]", "", digits), digits.rstrip("0").rstrip(".,")
    raise BadCell(say("ambiguous", whole=whole, short=f"{digits}0" if short == digits else short))


def _not_a_number(field: Field) -> BadCell:
    return BadCell(say("bad_km" if field.column.kind == "position" else "bad_number"))
