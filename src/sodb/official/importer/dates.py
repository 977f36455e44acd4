"""Dates as Danish documents write them."""

import re
from contextlib import suppress
from datetime import date

_MONTHS = "januar februar marts april maj juni juli august september oktober november december"
DATE = re.compile(
    rf"(?<!\d)(?:(\d\d?)(?:[./-](\d\d?)[./-]|\.?\s*({_MONTHS.replace(' ', '|')})\s+)(\d{{4}})"
    r"|(\d{4})-(\d\d)-(\d\d))(?!\d)",
    re.IGNORECASE,
)


def dates_in(text: str) -> list[str]:
    """Each date as 2024-07-15, in the order of the text."""
    found = []
    for day, month, name, year, *iso in DATE.findall(text):
        month = _MONTHS.split().index(name.lower()) + 1 if name else month
        with suppress(ValueError):
            found.append(date(*map(int, (year, month, day) if year else iso)).isoformat())
    return found


def dates_after(phrases: tuple[str, ...], text: str) -> list[str]:
    """The first date close after each use of one of the phrases."""
    uses = (m for phrase in phrases for m in re.finditer(re.escape(phrase), text, re.IGNORECASE))
    return [day for use in uses for day in dates_in(text[use.end() : use.end() + 70])[:1]]
