"""Reads what the user typed. site_src/scripts/calc/inputs.js is its twin."""

import re
from decimal import Decimal
from fractions import Fraction

from sodb.calc.exact import Value
from sodb.calc.model import Field, Input
from sodb.core.diagnostics import UsageError
from sodb.core.model.units import UNITS
from sodb.core.read.numbers import BadNumber, read_measure
from sodb.render.figures import format_bounded

MAX_ROWS = 20

Given = str | int | float | Decimal | Fraction | bool | None
# The slash in km/t divides no rows.
_BETWEEN_ROWS = re.compile(r"[ ;/]+(?=[-+−.,0-9]|$)")
_LETTERS = str.maketrans({"æ": "ae", "ø": "oe", "å": "aa", "-": "_", " ": "_", ",": "."})
_FLAGS = {
    **dict.fromkeys(("yes", "ja", "true", "1"), True),
    **dict.fromkeys(("no", "nej", "false", "0"), False),
}


class InputError(UsageError):
    """`input` names the input at fault, and `code` is the fault's key in strings/calc.yml."""

    def __init__(self, name: str, code: str, message: str) -> None:
        super().__init__(f"{name}: {message}")
        self.input, self.code = name, code


def folded(name: str) -> str:
    """For comparing names: no case, æ, ø and å spelled out, and one kind of separator."""
    return name.strip().lower().translate(_LETTERS)


def options_by_name(item: Input) -> dict[str, str]:
    """A choice's options, by every name that they have."""
    names = {**item.option_names, **{option: option for option in item.options}}
    return {folded(name): option for name, option in names.items()}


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
    if option := (text if text in item.options else options_by_name(item).get(folded(text))):
        return {item.name: option}
    known = ", ".join(item.options or ("yes", "no"))
    raise InputError(item.name, "not_option", f"'{text[:40]}' is not one of: {known}.")


def _rows(item: Input, text: str) -> dict[str, Value]:
    rows = [row.split("@") for row in _BETWEEN_ROWS.split(re.sub(" *@ *", "@", text)) if row]
    if not 0 < len(rows) <= MAX_ROWS or any(len(row) != len(item.fields) for row in rows):
        shape = "@".join(column.name for column in item.fields)
        message = f"write up to {MAX_ROWS} rows as {shape}/{shape}."
        raise InputError(item.name, "not_list", message)
    columns = {
        column.name: tuple(_number(item.name, column, row[place]) for row in rows)
        for place, column in enumerate(item.fields)
    }
    return {item.name: True, **columns}


def _number(name: str, column: Field, given: Given) -> Fraction:
    text = str(given).strip()
    largest = column.range.upper.amount.number if column.range.upper else None
    mark = "" if isinstance(given, str) else "."
    try:
        if isinstance(given, Fraction):
            number = given
        else:
            number = read_measure(text, column.unit, mark=mark, largest=largest)
    except BadNumber as error:
        raise InputError(name, error.code, f"'{text[:40]}' {error}") from error
    if not column.range.admits(number, column.unit):
        message = f"{text} is out of range. It must be {format_bounded(column.range, 'en')}."
        raise InputError(name, "out_of_range", message)
    return number * UNITS[column.unit].factor
