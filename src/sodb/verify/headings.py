"""Finds a table's headings, which may stand on two rows and have a row of units below them."""

import re
from dataclasses import replace

from sodb.core.frozen import frozen
from sodb.verify.cells import BLANK, Field
from sodb.verify.columns import Form
from sodb.verify.sheet import HEADER_WITHIN, MAX_COLUMNS, Row, Sheet, is_struck
from sodb.verify.signal_types import type_of

_DEMAND = re.compile(
    r"(?i)(mindste|minimums|norm|sodb)?[- ]?(krav|kr(æ|ae)ve(t|de)|påkrævet|require(d|ments?))"
    r"( .{0,20})?|min(\.|imum|dst)?|norm"
)


@frozen
class Headings:
    """`rows` are their numbers. `unknown` has, by place, the headings that name no column."""

    rows: tuple[int, ...]
    fields: tuple[Field, ...]
    unknown: dict[int, str]


def find_headings(sheet: Sheet, form: Form) -> Headings | None:
    """Of the first row that will do, alone or with a neighbour, the reading that names the most."""
    top = {n: _words(sheet.rows[n]) for n in range(1, HEADER_WITHIN + 3) if n in sheet.rows}
    for number in [n for n in top if n <= HEADER_WITHIN]:
        found = [_one_row(form, number, top[number])]
        if _may_be_headings(top.get(number + 1, {})):
            found.append(_two_rows(form, number, top[number], top[number + 1]))
            found.append(_one_row(form, number + 1, top[number + 1]))
        if fitting := [one for one in found if _names(one) >= set(form.required)]:
            best = max(fitting, key=_merit)
            best = _without_false_columns(best, form, sheet)
            return _with_units(best, form, top.get(best.rows[-1] + 1, {}))
    return None


def _words(row: Row) -> dict[int, str]:
    return {place: str(cell) for place, cell in row.items() if place < MAX_COLUMNS}


def _names(headings: Headings) -> set[str]:
    return {field.column.name for field in headings.fields}


def _merit(headings: Headings) -> tuple[int, int, int]:
    """The most columns, each named only once, on the fewest rows."""
    return len(_names(headings)), -len(headings.fields), -len(headings.rows)


def _may_be_headings(row: dict[int, str]) -> bool:
    return bool(row) and not any(cell[:1].isdigit() for cell in row.values())


def _one_row(form: Form, number: int, row: dict[int, str]) -> Headings:
    return _read(form, (number,), {place: [heading] for place, heading in row.items()})


def _two_rows(form: Form, number: int, upper: dict[int, str], lower: dict[int, str]) -> Headings:
    """An upper heading also stands over the empty cells after it, as when it is merged."""
    spellings, group = {}, ""
    for place in range(max((*upper, *lower), default=-1) + 1):
        below = lower.get(place, "")
        group = upper.get(place, group if below else "")
        if below and below != group:
            alone = [] if type_of(below) and place in upper else [below]
            spellings[place] = [f"{group} {below}".strip(), *alone]
        elif group:
            spellings[place] = [group]
    return _read(form, (number, number + 1), spellings)


def _read(form: Form, rows: tuple[int, ...], spellings: dict[int, list[str]]) -> Headings:
    fields, unknown = [], {}
    for place, headings in sorted(spellings.items()):
        for heading in headings:
            column, unit = form.column_of(heading)
            if column:
                fields.append(Field(column, place, heading, unit))
                break
        else:
            unknown[place] = headings[0]
    return Headings(rows, tuple(fields), unknown)


def _without_false_columns(headings: Headings, form: Form, sheet: Sheet) -> Headings:
    """A struck-out column is not meant, and one below "Required" holds no measurements."""
    lower = sheet.rows[headings.rows[-1]]
    upper = _words(sheet.rows.get(headings.rows[-1] - 1, {}))
    name_place = min(f.place for f in headings.fields if f.column.name in form.required)
    fields, unknown = [], dict(headings.unknown)
    for field in headings.fields:
        start = max((place for place in upper if name_place < place <= field.place), default=-1)
        group = upper.get(start, "")
        if field.column.kind in ("length", "time") and _DEMAND.fullmatch(group):
            unknown[field.place] = f"{group} {field.heading.removeprefix(group).strip()}"
        elif is_struck(lower.get(field.place, "")) and field.column.name not in form.required:
            unknown[field.place] = field.heading
        else:
            fields.append(field)
    return Headings(headings.rows, tuple(fields), dict(sorted(unknown.items())))


def _with_units(headings: Headings, form: Form, row: dict[int, str]) -> Headings:
    """Takes in the row below, if it only gives units."""
    cells = {field: row[field.place] for field in headings.fields if field.place in row}
    is_named = any(field.column.name in form.required for field in cells)
    has_digits = any(character.isdigit() for cell in cells.values() for character in cell)
    if is_named or has_digits or not any(field.is_numeric for field in cells):
        return headings
    units = {field: cell for field, cell in cells.items() if cell not in BLANK}
    fields = tuple(replace(field, unit=units.get(field, field.unit)) for field in headings.fields)
    return Headings((*headings.rows, headings.rows[-1] + 1), fields, headings.unknown)
