"""The rows below a table's headings, as values. Whatever is left out or doubtful gets a notice."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any

from sodb.render.workbook import letters
from sodb.verify.cells import BadCell, Field, decimal_mark, read_cell
from sodb.verify.columns import Form
from sodb.verify.headings import Headings
from sodb.verify.jumps import MENTION
from sodb.verify.messages import ListError, Message, say, some
from sodb.verify.sheet import Cell, Marked, Row, Sheet, is_struck
from sodb.verify.signal_types import folded, type_of

_FAULTS_SHOWN = 25
_TOTAL = re.compile(r"(?i)(i alt|ialt|(sub)?total|sum|antal|gennemsnit|count|average|number of)\b")
# As in B, E2, D 11, 12a or Ro E2, but not in Ro, Spor 2 or Km 12.
_DESIGNATION = re.compile(
    r"[A-Za-zÆØÅæøå]|(?![Kk][Mm])(?:[A-Za-z]{0,2}[-. ]?|\w{1,4}[- ][A-Z]{1,2})[0-9]{1,5}[A-Za-z]?"
)
_FIGURE = re.compile(r"(?i)(km\.? ?)?[0-9][0-9.,+ ]*(m|km|km/[th]|s)?")


@dataclass(slots=True)
class Table:
    """`records` has each row's values by column name, and `skipped` the rows that are no data."""

    sheet: Sheet
    headings: Headings
    records: dict[int, dict[str, Any]] = field(default_factory=dict)
    skipped: list[int] = field(default_factory=list)
    notices: list[Message] = field(default_factory=list)


def read_table(sheet: Sheet, headings: Headings, form: Form) -> Table:
    """Raises `ListError`, which names every cell that cannot be read."""
    table, noted = Table(sheet, headings), defaultdict[str, list[Any]](list)
    refuse(list(_heading_faults(headings)))
    rows, astray = {}, []
    keys = [f for name in form.required for f in headings.fields if f.column.name == name]
    for number, row in sorted(sheet.rows.items()):
        if number < headings.rows[0] and _is_data(keys, row):
            astray.append(say("above_headings", row=number, headings=headings.rows[0]))
        elif number < headings.rows[0] and _has_name_and_type(keys, row):
            noted["early_rows"].append(number)
        if number <= headings.rows[-1] or not row:
            continue
        if reason := _why_no_data(table, keys, row):
            noted[reason].append(number)
            table.skipped += [number] * (reason != "struck_rows")
        else:
            rows[number] = row
    refuse([*astray, *_overlong_rows(sheet, headings, rows)])
    faults = _read_cells(table, rows, noted)
    for number, record in list(table.records.items()):
        lacking = [key for key in keys if key.column.name not in record]
        if lacking and not record and _is_data(keys, rows[number]):
            astray.append(say("beside_headings", row=number))
        elif lacking and set(record) <= set(form.alone):
            noted["text_rows"] += [] if record else [number]
            table.skipped.append(number)
            if not record:
                del table.records[number]
        else:
            name = record.get(form.required[0], "")
            is_alone = len(rows[number]) == 1 and _is_signal_name(name)
            why = say("name_alone", name=name) if is_alone else say("required")
            faults += ((number, key, why) for key in lacking)
    faults.sort(key=lambda fault: (fault[0], fault[1].place))
    refuse([*astray, *(at_cell(*fault) for fault in faults), *_unheaded_figures(table, rows)])
    noted["hidden_rows"] = sorted(sheet.hidden_rows.intersection(table.records))
    table.notices += [say(key, places=some(places)) for key, places in noted.items() if places]
    table.notices += _about_columns(table, rows)
    return table


def refuse(faults: list[Message]) -> None:
    if faults:
        more = len(faults) - _FAULTS_SHOWN
        rest = [say("more", count=more)] if more > 0 else []
        raise ListError(say("unreadable"), *faults[:_FAULTS_SHOWN], *rest)


def at_cell(row: int, field: Field, fault: Message) -> Message:
    return say(
        "at_cell", row=row, letter=letters(field.place), name=field.heading[:40], fault=fault
    )


def _heading_faults(headings: Headings) -> Iterator[Message]:
    seen: dict[str, Field] = {}
    for found in headings.fields:
        if (first := seen.setdefault(found.column.name, found)) is not found:
            twice = say("twice", letter=letters(first.place), name=found.column.danish)
            yield at_cell(headings.rows[0], found, twice)
        try:
            if found.is_numeric:
                found.factor("")
        except BadCell as fault:
            yield at_cell(headings.rows[0], found, say("in_heading", fault=fault.message))


def _is_data(keys: list[Field], row: Row) -> bool:
    """Whether a row outside the table is plainly a signal or a route, and no title or legend."""
    texts = [str(cell) for _, cell in sorted(row.items()) if not is_struck(cell)]
    if not texts or texts[0].startswith("# "):
        return False
    words = [text for text in texts if not _FIGURE.fullmatch(text)]
    figures = len(texts) - len(words)
    names = [text for text in words if _is_signal_name(text) and not type_of(text)]
    own = [str(cell) for key in keys if not is_struck(cell := row.get(key.place, ""))]
    if all(key.column.kind != "type" for key in keys):
        ends = {text for text in own if _is_signal_name(text) or type_of(text.partition(" ")[0])}
        return len(ends) == len(keys) or (len(names) > 1 and figures > 0)
    if len(own) == len(keys) and _has_name_and_type(keys, row):
        return figures > 1 or own[0] in names
    return bool(names and figures) and any(map(type_of, words))


def _has_name_and_type(keys: list[Field], row: Row) -> bool:
    cells = {key.column.kind: str(row.get(key.place, "")) for key in keys}
    return len(set(cells.values()) - {""}) > 1 and bool(type_of(cells.get("type", "")))


def _why_no_data(table: Table, keys: list[Field], row: Row) -> str:
    """A key in strings/verify-reading.yml, or nothing for a row of data."""
    cells = [row.get(key.place, "") for key in keys]
    name, kind = cells[0], cells[-1]
    if isinstance(name, str) and isinstance(kind, str) and name[:1] not in "#" and type_of(kind):
        return ""
    # A signal whose type alone is struck out is still there, and lacks a type.
    if is_struck(name) or (is_struck(kind) and keys[-1].column.kind != "type"):
        return "struck_rows"
    first = str(row[min(row)])
    if first.startswith("# ") and (min(row) in (key.place for key in keys) or not all(cells)):
        return "comment_rows"
    kinds = [str(row.get(key.place, "")) for key in keys if key.column.kind == "type"]
    if kinds and type_of(kinds[0]):
        return ""
    if kinds and MENTION.match(kinds[0]):
        return "text_rows"
    if any(row == table.sheet.rows[number] for number in table.headings.rows):
        return "repeated_rows"
    if _TOTAL.match(first) and (kinds or not all(cells)):
        return "total_rows"
    if list(row) == [keys[0].place] and _is_signal_name(first):
        return ""
    is_one_text = len(set(row.values())) == 1 and isinstance(row[min(row)], str)
    return "text_rows" if is_one_text and any(map(str.isalpha, first)) else ""


def _is_signal_name(text: str) -> bool:
    """A designation, with or without the word "signal" or a type before it."""
    first, _, rest = text.partition(" ")
    has_type = type_of(first) or folded(first) == "signal"
    return bool(_DESIGNATION.fullmatch(text) or (has_type and _DESIGNATION.fullmatch(rest)))


def _unheaded(headings: Headings, rows: dict[int, Row]) -> list[int]:
    headed = {found.place for found in headings.fields} | set(headings.unknown)
    return sorted(set().union(*rows.values()) - headed)


def _unheaded_figures(table: Table, rows: dict[int, Row]) -> Iterator[Message]:
    """They may be what is to be checked, unless they only number the rows."""
    unheaded, figures = set(_unheaded(table.headings, rows)), defaultdict[int, dict[int, str]](dict)
    for number in table.records if unheaded else ():
        for place in unheaded.intersection(row := rows[number]):
            if _FIGURE.fullmatch(text := str(row[place])) and not is_struck(row[place]):
                figures[place][number] = text
    first_headed = min(found.place for found in table.headings.fields)
    for place, cells in sorted(figures.items()):
        if place > first_headed or not all(text.rstrip(".").isdigit() for text in cells.values()):
            yield say("unheaded_figures", letter=letters(place), row=min(cells))


def _overlong_rows(sheet: Sheet, headings: Headings, rows: dict[int, Row]) -> Iterator[Message]:
    """An unquoted delimiter within a value would shift the cells after it."""
    width = max(sheet.widths.get(number, 0) for number in headings.rows)
    for number, row in rows.items() if sheet.delimiter else ():
        cells = sheet.widths[number]
        if cells > width and (sheet.delimiter == "," or max(row) >= width):
            yield say("overlong", row=number, cells=cells, width=width, mark=sheet.delimiter)


def _read_cells(
    table: Table, rows: dict[int, Row], noted: dict[str, list[Any]]
) -> list[tuple[int, Field, Message]]:
    """Column by column, so that each distinct cell is read once."""
    records = table.records
    records.update((number, {}) for number in rows)
    faults = []
    by_place = defaultdict[int, dict[int, Cell]](dict)
    for number, row in rows.items():
        for place, cell in row.items():
            by_place[place][number] = cell
    columns = {found: by_place[found.place] for found in table.headings.fields}
    distinct = {found: set(cells.values()) for found, cells in columns.items()}
    numeric = ((f, cell) for f, cells in distinct.items() if f.is_numeric for cell in cells)
    mark = decimal_mark((f, cell) for f, cell in numeric if isinstance(cell, str))
    for found, cells in columns.items():
        meanings = {cell: _meaning(found, cell, mark) for cell in distinct[found]}
        name = found.column.name
        for number, cell in cells.items():
            value, notice = meanings[cell]
            if notice:
                noted[notice].append(f"{letters(found.place)}{number}")
            if isinstance(value, BadCell):
                shown = str(cell)[:40] or f"{letters(found.place)}{number}"
                faults.append((number, found, say("bad_cell", cell=shown, fault=value.message)))
            if value is not None:
                records[number][name] = value
    return faults


def _meaning(found: Field, cell: Cell, mark: str) -> tuple[object, str]:
    """The cell's value or fault, and the key of a notice about it."""
    if not isinstance(cell, Marked):
        try:
            return read_cell(found, cell, mark), ""
        except BadCell as fault:
            return fault, ""
    if cell.mark == "struck":
        return _meaning(found, cell.value, mark)[0], "struck_cells"
    if cell.mark == "stale":
        # A program that cannot calculate stores 0 as every formula's result.
        if not (isinstance(cell.value, Marked | Decimal) and re.match(r"0( |$)", cell.shown)):
            return _meaning(found, cell.value, mark)[0], "stale_cells"
        if found.column.kind == "length":
            return None, "stale_zeros"
        return BadCell(say("no_result")), ""
    if cell.mark != "labelled":
        return BadCell(say(cell.mark)), ""
    if found.is_numeric:
        return _meaning(replace(found, unit=cell.unit or found.unit), cell.value, mark)
    return _meaning(found, cell.shown, mark)


def _about_columns(table: Table, rows: dict[int, Row]) -> Iterator[Message]:
    sheet, headings = table.sheet, table.headings
    if headings.unknown:
        yield say("ignored", places=", ".join(name[:60] for name in headings.unknown.values()))
    if unheaded := _unheaded(headings, rows):
        yield say("unheaded", places=some([letters(place) for place in unheaded]))
    hidden = [f for f in headings.fields if any(f.place in span for span in sheet.hidden_columns)]
    if hidden:
        yield say("hidden_columns", places=some([found.heading for found in hidden]))
    if commented := [f"{letters(c)}{row}" for row, c in sheet.commented if row in rows]:
        yield say("commented", places=some(commented))
    if sheet.strikes_by_condition:
        yield say("conditional_strike")
