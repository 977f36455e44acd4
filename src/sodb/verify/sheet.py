"""A sheet of any format, as its author sees it. Only the filled cells take memory."""

import unicodedata
from bisect import bisect_left, bisect_right
from collections.abc import Callable
from dataclasses import dataclass, field
from decimal import Decimal
from functools import lru_cache
from typing import Literal

from sodb.core.frozen import frozen
from sodb.verify.messages import ListError, say

MAX_ROWS = 100_000
MAX_COLUMNS = 200
MAX_CELLS = 5_000_000
HEADER_WITHIN = 50

Mark = Literal["labelled", "struck", "stale", "no_result", "error", "date", "scaled"]


@frozen
class Marked:
    """A cell that is more than its value. `shown` is what it displays.

    `labelled`: its number format adds words or zeros, and `unit` has the words.
    `struck`: `value` is the part that is not struck out.
    `stale`: `value` is a formula's result, in a workbook that asks to be recalculated.
    The other marks are the reasons why a cell has no value that can be used.
    """

    mark: Mark
    shown: str = ""
    value: "Cell" = ""
    unit: str = ""

    def __str__(self) -> str:
        return self.shown


# A number from a workbook is a Decimal, and is never ambiguous.
Cell = str | Decimal | Marked
Row = dict[int, Cell]


@dataclass(slots=True)
class Sheet:
    """Rows are numbered from 1 and columns from 0. A workbook has no `delimiter` or `widths`."""

    name: str = ""
    rows: dict[int, Row] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: list[range] = field(default_factory=list)
    strikes_by_condition: bool = False
    # The row and column of each cell that has a comment.
    commented: list[tuple[int, int]] = field(default_factory=list)
    delimiter: str = ""
    widths: dict[int, int] = field(default_factory=dict)
    cells: int = 0

    def add(self, number: int, row: Row) -> None:
        if row:
            self.rows[number] = row
            self._count(len(row))

    def merge(self, areas: list[tuple[range, range]]) -> None:
        """Gives each merged cell's value to all the columns and filled rows that it covers."""
        filled = sorted(self.rows) if areas else []
        for rows, columns in areas:
            value = self.rows.get(rows.start, {}).get(columns.start)
            covered = range(columns.start, min(columns.stop, MAX_COLUMNS))
            for number in filled[bisect_left(filled, rows.start) : bisect_right(filled, rows[-1])]:
                self._count(len(covered) + 1)
                for column in covered:
                    if value is None:
                        self.rows[number].pop(column, None)
                    else:
                        self.rows[number][column] = value

    def _count(self, cells: int) -> None:
        self.cells += cells
        if len(self.rows) > MAX_ROWS or self.cells > MAX_CELLS:
            raise ListError(say("too_long", rows=MAX_ROWS, cells=MAX_CELLS))


@frozen
class Page:
    """A sheet that is not read yet. `read(last_row)` reads its top, and `read(None)` all of it."""

    name: str
    visible: bool
    read: Callable[[int | None], Sheet]


def is_struck(cell: Cell) -> bool:
    """Whether all of it is struck out."""
    return isinstance(cell, Marked) and cell.mark == "struck" and not cell.value


@lru_cache(maxsize=16384)
def tidy(text: str) -> str:
    """Without line breaks, doubled spaces and characters that cannot be seen."""
    if not (text.isascii() and text.isprintable()):
        spaced = " ".join(unicodedata.normalize("NFC", text).split())
        text = "".join(filter(str.isprintable, spaced))
    text = " ".join(text.split())
    # ="007" is how programs make Excel keep a CSV cell as text.
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text


@lru_cache(maxsize=16384)
def stored_number(digits: str) -> Decimal:
    """The 15 digits that a spreadsheet shows, so that 0.1 + 0.2 is 0.3."""
    number = Decimal(f"{float(digits):.15g}")
    if not number.is_finite():
        raise ValueError(f"{digits} is not a number")
    return number
