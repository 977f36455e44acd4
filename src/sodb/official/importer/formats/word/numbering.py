"""Counts as Word does, since automatic numbers and bullets are not stored in the text."""

import re
from xml.etree.ElementTree import Element

from sodb.official.importer.formats.symbols import shown as in_font
from sodb.official.importer.formats.word.styles import W, value

_ROMAN = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")
_LEVELS = range(9)
_STYLES = re.compile("decimal|decimalZero|ordinal|none|bullet|(?:upper|lower)(?:Letter|Roman)")
# Bullets that say something about their item.
_TELLING = re.compile(r"[+÷±×=<>≤≥!?*✓✔✗✘☐☒☑]+|\w{2,}.*")


class Numbering:
    def __init__(self, part: Element) -> None:
        self._lists = {num.get(f"{W}numId"): num for num in part.iter(f"{W}num")}
        self._schemes = {s.get(f"{W}abstractNumId"): s for s in part.iter(f"{W}abstractNum")}
        self._counts: dict[Element | None, dict[int, int]] = {}
        self._started: set[tuple[str | None, int]] = set()

    def depth_of(self, list_id: str | None, styles: list[str | None]) -> int | None:
        """The level that the list itself ties to one of these paragraph styles."""
        levels = {depth: self.level(list_id, depth) for depth in _LEVELS}
        tied = {value(each, "pStyle"): depth for depth, each in levels.items() if each is not None}
        return next((tied[style] for style in styles if style in tied), None)

    def level(self, list_id: str | None, depth: int) -> Element | None:
        """How the list is set at this depth."""
        owners = (self._override(list_id, depth), self._scheme(list_id))
        levels = (each for owner in owners if owner is not None for each in owner.iter(f"{W}lvl"))
        return next((each for each in levels if each.get(f"{W}ilvl") == str(depth)), None)

    def label(self, list_id: str | None, depth: int) -> str:
        """The next number or bullet of a list, with the space after it."""
        if (own := self.level(list_id, depth)) is None:
            return ""
        counts = self._count(list_id, depth)
        if value(own, "rPr/vanish") in ("", "1", "true"):
            return ""
        if value(own, "numFmt") == "bullet":
            sign = in_font(value(own, "lvlText") or "", value(own, "rPr/rFonts", "ascii") or "")
            return f"{sign} " if _TELLING.fullmatch(sign) else "  " * depth + "• "

        def shown(slot: re.Match[str]) -> str:
            at = min(int(slot[1]) - 1, depth)
            level = self.level(list_id, at)
            plain = level is None or value(own, "isLgl") in ("", "1", "true")
            return as_number(counts[at], "" if plain or level is None else value(level, "numFmt"))

        return re.sub(r"%([1-9])", shown, value(own, "lvlText") or "") + " "

    def _count(self, list_id: str | None, depth: int) -> dict[int, int]:
        """Lists with one scheme count together, unless one of them says where it starts."""
        counts = self._counts.setdefault(self._scheme(list_id), {})
        for at in range(depth + 1):
            level, override = self.level(list_id, at), self._override(list_id, at)
            start = None if override is None else value(override, "startOverride")
            if start and (list_id, at) not in self._started:
                counts[at] = int(start)
            elif at not in counts:
                counts[at] = int(start or (level is not None and value(level, "start")) or 1)
            else:
                counts[at] += at == depth
            self._started.add((list_id, at))
        for deeper in [at for at in counts if at > depth]:
            level = self.level(list_id, deeper)
            restarts_after = None if level is None else value(level, "lvlRestart")
            if not restarts_after or depth < int(restarts_after):
                del counts[deeper]
        return counts

    def _override(self, list_id: str | None, depth: int) -> Element | None:
        own = self._lists[list_id].findall(f"{W}lvlOverride") if list_id in self._lists else []
        return next((each for each in own if each.get(f"{W}ilvl") == str(depth)), None)

    def _scheme(self, list_id: str | None) -> Element | None:
        """A scheme may only name a list style, whose levels are in another scheme."""
        if list_id not in self._lists:
            return None
        scheme = self._schemes.get(value(self._lists[list_id], "abstractNumId"))
        style = None if scheme is None else value(scheme, "numStyleLink")
        linked = (s for s in self._schemes.values() if style and value(s, "styleLink") == style)
        return next(linked, scheme)


def unknown_style(level: Element) -> str:
    """The level's `numFmt`, if we cannot write a number in it."""
    style = value(level, "numFmt") or "decimal"
    return "" if _STYLES.fullmatch(style) else style


def as_number(number: int, style: str | None) -> str:
    """`style` is a `numFmt`. One that we do not know gives plain figures."""
    style, text = style or "", str(number)
    if style.endswith("Letter"):
        text = chr(ord("A") + (number - 1) % 26) * min((number + 25) // 26, 9)
    elif style.endswith("Roman") and 0 < number < 40:
        text = "X" * (number // 10) + _ROMAN[number % 10]
    text = {"decimalZero": f"{number:02}", "ordinal": f"{number}.", "none": ""}.get(style, text)
    return text.lower() if style.startswith("lower") else text
