"""Reads what the user typed. site_src/scripts/calc/inputs.js is its twin."""

import re
from decimal import Decimal
from fractions import Fraction

from sodb.calc.exact import Value
from sodb.calc.model import Field, Input
from sodb.core.diagnostics import UsageError
from sodb.core.limits import DIGITS
from sodb.core.model.units import UNITS
from sodb.render.figures import format_bounded

MAX_ROWS = 20

Given = str | int | float | Decimal | Fraction | bool | None
_NUMBER = re.compile(rf"[-+−]?(?=[.,]?[0-9])[0-9]{{0,{DIGITS}}}(?:[.,][0-9]{{0,{DIGITS}}})?")
_THOUSANDS = re.compile(r"([1-9][0-9]{0,2})[.,]([0-9]{3})")
_FLAGS = {
    **dict.fromkeys(("yes", "ja", "true", "1"), True),
    **dict.fromkeys(("no", "nej", "false", "0"), False),
}


class InputError(UsageError):
    """`input` names the input at fault, and `code` is the fault's key in strings/calc.yml."""

    def __init__(self, name: str, code: str, message: str) -> None:
        super().__init__(f"{name}: {message}")
        self.input, self.code = name, code


def is_blank(given: Given) -> bool:
    return given is None or (isinstance(given, str) and not given.strip())


def read_input(item: Input, given: Given) -> dict[str, Value]:
    """The values that one input sets, in base units. A blank number sets none."""
    if is_blank(given):
        if item.required:
            raise InputError(item.name, "missing", "a value is required.")
        return {} if item.fields else {item.name: next(iter(item.options), False)}
    if item.kind == "number":
        return {item.name: _number(item.name, item.fields[0], given)}
    text = str(given).strip()
    if item.kind == "list":
        return _rows(item, text)
    if item.kind == "flag" and text.lower() in _FLAGS:
        return {item.name: _FLAGS[text.lower()]}
    if (option := text.replace(",", ".")) in item.options:
        return {item.name: option}
    known = ", ".join(item.options or ("yes", "no"))
    raise InputError(item.name, "not_option", f"'{text[:40]}' is not one of: {known}.")


def _rows(item: Input, text: str) -> dict[str, Value]:
    rows = [row.split("@") for row in re.split(r"[ ;/]+", re.sub(" *@ *", "@", text)) if row]
    if not 0 < len(rows) <= MAX_ROWS or any(len(row) != len(item.fields) for row in rows):
        shape = "@".join(column.name for column in item.fields)
        message = f"write up to {MAX_ROWS} rows as {shape}/{shape}."
        raise InputError(item.name, "not_list", message)
    columns = {
        column.name: tuple(_number(item.name, column, row[place]) for row in rows)
        for place, column in enumerate(item.fields)
    }
    return {item.name: True, **columns}


def _is_ambiguous(column: Field, text: str) -> bool:
    """1.500 is fifteen hundred to a Dane, and 1,500 is to others. A speed of 60.001 is clear."""
    if not (match := _THOUSANDS.fullmatch(text)):
        return False
    return len(match[1]) == 1 or column.range.admits(Fraction(match[1] + match[2]), column.unit)


def _number(name: str, column: Field, given: Given) -> Fraction:
    text = str(given).strip()
    if isinstance(given, Fraction):
        number = given
    elif not _NUMBER.fullmatch(text):
        message = f"'{text[:40]}' is not a number. Write it as 72.5 or 72,5, without its unit."
        raise InputError(name, "not_number", message)
    elif isinstance(given, str) and _is_ambiguous(column, text):
        message = f"'{text}' can be read in two ways. Write thousands without a separator."
        raise InputError(name, "ambiguous", message)
    else:
        number = Fraction(text.replace(",", ".").replace("−", "-"))
    if not column.range.admits(number, column.unit):
        message = f"{text} is out of range. It must be {format_bounded(column.range, 'en')}."
        raise InputError(name, "out_of_range", message)
    return number * UNITS[column.unit].factor
