"""Finds the figures that are typed in a text's words, where a value should stand."""

import re
from collections.abc import Iterator

from sodb.core.model.units import SYMBOLS, spellings

_SPELLINGS = sorted({word for unit in SYMBOLS for word in spellings(unit)}, key=len, reverse=True)
# The first digit comes before the look-behind, so that the search can skip to digits.
# A capital letter right after a number makes a name, as in "sporskifte 02A".
_FIGURE = re.compile(
    r"\d(?<![\w.,-]\d)\d*(?:[.,]\d+)?(?![A-Z](?!\w))\s?"
    rf"({'|'.join(map(re.escape, _SPELLINGS))})(?![\w-])"
)


def typed_figures(words: str) -> Iterator[tuple[str, str]]:
    """Each number that has a unit, and that unit, both as they are written."""
    for match in _FIGURE.finditer(words):
        yield match[0], match[1]
