"""Numbers, quantities and dates in each language's conventions."""

import re
from datetime import date
from functools import lru_cache

from sodb.core.model.text import Lang
from sodb.core.model.units import RATIO, UNITS
from sodb.core.model.values import Amount, Bound, Limit, Quantity

NBSP = "\u00a0"
_BOUND_WORDS: dict[Bound, tuple[str, str]] = {
    "exact": ("", ""),
    "min": ("mindst", "at least"),
    "max": ("højst", "at most"),
    "above": ("over", "above"),
    "below": ("under", "below"),
    "about": ("ca.", "about"),
}
_MONTHS = {
    "da": "januar februar marts april maj juni juli august september oktober november december",
    "en": "January February March April May June July August September October November December",
}
_SINGULAR = {
    "uger": "uge",
    "måneder": "måned",
    "days": "day",
    "weeks": "week",
    "months": "month",
    "years": "year",
}


def format_number(digits: str, lang: Lang) -> str:
    """`digits` has a decimal point. Thousands are set off from five digits up."""
    whole, point, fraction = digits.partition(".")
    if len(whole.lstrip("-")) > 4:
        whole = re.sub(r"(?<=\d)(?=(?:\d{3})+$)", "." if lang == "da" else ",", whole)
    return whole.replace("-", "−") + ("," if point and lang == "da" else point) + fraction


def format_unit(unit: str, lang: Lang) -> str:
    return (UNITS[unit].english if lang == "en" and unit in UNITS else "") or unit


def format_amount(amount: Amount, lang: Lang, *, unit: bool = True) -> str:
    return _with_unit(amount.digits, amount.unit, lang, unit)


@lru_cache(maxsize=4096)
def _with_unit(digits: str, unit: str, lang: Lang, shown: bool) -> str:
    number = format_number(digits, lang)
    if unit == RATIO:
        return RATIO + number
    symbol = format_unit(unit, lang) if shown else ""
    if digits == "1":
        symbol = _SINGULAR.get(symbol, symbol)
    return number + (symbol if symbol in ("", "°") else NBSP + symbol)


def format_quantity(quantity: Quantity, lang: Lang) -> str:
    """As it stands in a sentence, which says the bound itself: "150 m" or "61–300 m"."""
    *start, end = [limit.amount for limit in quantity.written]
    if not start:
        return format_amount(end, lang)
    parts = [format_amount(low, lang, unit=low.unit != end.unit) for low in start]
    return "–".join([*parts, format_amount(end, lang)])


def format_bounded(
    quantity: Quantity, lang: Lang, unit: str | None = None, bound: Bound = "exact"
) -> str:
    """With its bounds in words. A `unit` or `bound` that a heading gives is left out."""
    limits = quantity.written

    def figure(limit: Limit) -> str:
        return format_amount(limit.amount, lang, unit=limit.amount.unit != unit)

    if len(limits) == 1:
        word = "" if limits[0].bound == bound else bound_word(limits[0].bound, lang)
        return f"{word} {figure(limits[0])}".strip()
    if [limit.bound for limit in limits] == ["min", "max"]:
        return "–".join(map(figure, limits)) if unit else format_quantity(quantity, lang)
    return ", ".join(f"{bound_word(x.bound, lang)} {figure(x)}".strip() for x in limits)


def bound_word(bound: Bound, lang: Lang) -> str:
    return _BOUND_WORDS[bound][lang == "en"]


def format_date(day: date, lang: Lang) -> str:
    month = _MONTHS[lang].split()[day.month - 1]
    return f"{day.day}{'.' * (lang == 'da')} {month} {day.year}"
