"""What a number looks like in its cell, where that changes what it means."""

import re
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache

from sodb.verify.sheet import Cell, Marked

_TOKEN = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|general|standard|e[+-]|.', re.I | re.S)
_PLACES = frozenset(("0", "#", "?", "general", "standard", "@"))
_DISPLAYED = re.compile(r"([^0-9]*?)([-−]?[0-9](?:[0-9.,'+\s]*[0-9])?)([^0-9]*)")


def built_in_format(number: int) -> str:
    """Enough of the formats that a workbook only refers to by number."""
    if number in (9, 10):
        return "0%"
    return "d" if 14 <= number <= 22 or 27 <= number <= 36 or 45 <= number <= 58 else "General"


@lru_cache(maxsize=16384)
def with_format(value: Decimal, code: str) -> Cell:
    """A number under one of Excel's format codes."""
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(code):
        sections.append([]) if token == ";" else sections[-1].append(token)
    place = 0 if value > 0 else 1 if value < 0 else 2
    tokens = sections[place if place < len(sections) else 0]
    signs = [token.lower() for token in tokens]
    places = [n for n, sign in enumerate(signs) if sign in _PLACES]
    if any(re.fullmatch(r"[dmyhs]|\[[hms]+\]", sign) for sign in signs):
        return Marked("date", str(value))
    if not places:
        shown = _literal(tokens)
        return shown if shown or not value else Marked("scaled", str(value))
    first, last = places[0], places[-1] + 1
    inside = _literal([token for token in tokens[first:last] if token not in "0#?.,"])
    is_conditional = re.search(r"\[[<>=]", code) and re.search(r'["\\,]', code)
    if "%" in signs or signs[last : last + 1] == [","] or is_conditional:
        return Marked("scaled", str(value))
    if inside == "+":
        km, metres = divmod(value, 1000)
        return f"{km:f}+{int(metres):03}{str(metres % 1).lstrip('0') if metres % 1 else ''}"
    if inside and last - first > 1 and not {"e+", "e-"} & set(signs):
        return Marked("scaled", str(value))
    before, after = _literal(tokens[:first]), _literal(tokens[last:])
    zeros = "".join(signs[first:last]).partition(".")[0].count("0")
    digits = f"{value:f}".zfill(zeros)
    return _labelled(value, before, digits, after)


def with_display(value: Decimal, shown: str) -> Cell:
    """A number and the text that an ODS file stores beside it."""
    if not shown or shown == str(value) or re.search(r"[0-9]E[-+][0-9]|^#+$", shown):
        return value
    parts = _DISPLAYED.fullmatch(shown)
    if parts is None or "+" in parts[2]:
        return shown
    groups = re.findall(r"[0-9]+", parts[2])
    # A mark parts either thousands or decimals. Any other is only drawn between the digits.
    scales = [0] * all(len(group) == 3 for group in groups[1:])
    if len(groups) > 1 and all(len(group) == 3 for group in groups[1:-1]):
        scales.append(len(groups[-1]))
    fitting = [int(abs(value).scaleb(scale).to_integral_value(ROUND_HALF_UP)) for scale in scales]
    if int("".join(groups)) not in fitting:
        return Marked("scaled", shown)
    digits = parts[2] if len(groups) == 1 and value == int(value) else f"{value:f}"
    return _labelled(value, parts[1].strip(), digits, parts[3].strip())


def _labelled(value: Decimal, before: str, digits: str, after: str) -> Cell:
    shown = " ".join(filter(None, (before, digits, after)))
    if shown == f"{value:f}" or value < 0:
        return value
    return Marked("labelled", shown, value, f"{before} {after}".strip())


def _literal(tokens: list[str]) -> str:
    """The text that these tokens print. Colours, padding and a lone decimal point print none."""
    printed = (
        token[1:-1] if token[0] == '"' else token[-1]
        for token in tokens
        if token[0] not in "[_*." and token.lower() not in _PLACES
    )
    return "".join(printed).strip()
