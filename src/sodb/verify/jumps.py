"""Km jumps, from their own column or from a remark, and the true places that follow from them."""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Sequence
from decimal import Decimal
from itertools import accumulate

from sodb.verify.model import Jump, Signal

_KM = r"(?:km\.? ?)?([0-9]{1,4})(?:[.,]([0-9]{1,6})| ?\+ ?([0-9]{3}))"
_EQUATION = re.compile(rf"{_KM} ?(?:=|->|→) ?{_KM}", re.I)
MENTION = re.compile(
    r"(?i)(km|kilomet\w+)[-. ]{0,2}(spring|jump|skift|break|equation)"
    r"|chainage (break|equation|jump)|fejlkilomet|spring i (km|kilomet)"
    r"|[0-9][.,+][0-9]{3} ?= ?(km\.? ?)?[0-9]+[.,+][0-9]{3}"
)
_DENIAL = re.compile(r"(?i)\b(ingen|intet|ikke|uden|no|without) (km|kilomet|chainage|spring|fejlk)")
_PLACE = re.compile(rf"(?=km){_KM}", re.I)


def mentions_jump(text: str) -> bool:
    return bool(MENTION.search(text)) and not _DENIAL.search(text)


def places_in(text: str) -> list[Decimal]:
    """Each "km 12,4" and each side of an equation in a text, in m."""
    found = _PLACE.findall(text[:500])
    found += (side for parts in _EQUATION.findall(text[:500]) for side in (parts[:3], parts[3:]))
    return list(map(_metres, found))


def _metres(parts: Sequence[str]) -> Decimal:
    return Decimal(f"{parts[0]}.{parts[1] or parts[2]}") * 1000


def read_jump(text: str) -> tuple[Decimal, Decimal] | None:
    """The km before and after, in m, from the one "12,400 = 12,700" in a text."""
    found = _EQUATION.findall(text[:500])
    if len(found) != 1:
        return None
    return _metres(found[0][:3]), _metres(found[0][3:])


class Chainage:
    """Turns km into metres along the track."""

    def __init__(self, jumps: Iterable[Jump]) -> None:
        self._jumps: dict[str | None, list[Jump]] = defaultdict(list)
        for jump in sorted(jumps, key=lambda jump: max(jump.before, jump.after)):
            self._jumps[jump.line].append(jump)
        self._skipped = {
            line: [Decimal(0), *accumulate(jump.after - jump.before for jump in jumps)]
            for line, jumps in self._jumps.items()
        }

    def place(self, signal: Signal, km: Decimal) -> tuple[Decimal, Decimal]:
        """The place, and how much further on it may be: a km within a jump is not one place."""
        jumps: Sequence[Jump] = self._jumps.get(signal.line, ())
        if not jumps:
            return km, Decimal(0)
        passed = bisect_left(jumps, km, key=lambda jump: max(jump.before, jump.after))
        reached = bisect_right(jumps, km, key=lambda jump: max(jump.before, jump.after))
        if reached > passed and jumps[passed].after > jumps[passed].before:
            passed += 1
        place = km - self._skipped[signal.line][passed]
        if passed == len(jumps):
            return place, Decimal(0)
        jump = jumps[passed]
        if jump.after <= km <= jump.before:
            return place, jump.before - jump.after
        if jump.before < km:
            return place - (jump.after - jump.before), jump.after - jump.before
        return place, Decimal(0)
