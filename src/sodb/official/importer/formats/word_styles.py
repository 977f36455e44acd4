"""What a DOCX paragraph inherits: its style's settings, and its automatic number."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_ROMAN = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")


def value(element: Element, path: str, name: str = "val") -> str | None:
    """A setting such as "pPr/ind". A switch that has no value gives the empty string."""
    found = element.find("/".join(W + step for step in path.split("/")))
    return None if found is None else found.get(W + name, "" if name == "val" else None)


class Styles:
    def __init__(self, part: Element) -> None:
        self._styles = {style.get(f"{W}styleId"): style for style in part.iter(f"{W}style")}
        self._defaults = [*part.iter(f"{W}rPrDefault"), *part.iter(f"{W}pPrDefault")]
        normal = (
            name
            for name, style in self._styles.items()
            if style.get(f"{W}default") == "1" and style.get(f"{W}type") == "paragraph"
        )
        self._normal = next(normal, None)

    def of_paragraph(self, paragraph: Element, path: str, name: str) -> str | None:
        return _first([paragraph, *self._inherited(paragraph)], f"pPr/{path}", name)

    def of_run(self, run: Element, paragraph: Element, path: str) -> str | None:
        owners = [run, *self._chain(value(run, "rPr/rStyle")), *self._inherited(paragraph)]
        return _first(owners, f"rPr/{path}", "val")

    def _inherited(self, paragraph: Element) -> list[Element]:
        return [*self._chain(value(paragraph, "pPr/pStyle") or self._normal), *self._defaults]

    def _chain(self, name: str | None) -> Iterator[Element]:
        seen = set()
        while name in self._styles and name not in seen:
            seen.add(name)
            yield self._styles[name]
            name = value(self._styles[name], "basedOn")


def _first(owners: list[Element], path: str, name: str) -> str | None:
    return next((found for o in owners if (found := value(o, path, name)) is not None), None)


class Numbering:
    """Counts as Word does, since automatic numbers and bullets are not stored in the text."""

    def __init__(self, part: Element) -> None:
        self._lists = {num.get(f"{W}numId"): num for num in part.iter(f"{W}num")}
        self._levels = {
            scheme.get(f"{W}abstractNumId"): scheme.findall(f"{W}lvl")
            for scheme in part.iter(f"{W}abstractNum")
        }
        self._counts: dict[str | None, dict[int, int]] = {}
        self._started: set[str | None] = set()

    def label(self, list_id: str | None, depth: int) -> str:
        """The next number or bullet of a list, with the space after it."""
        if list_id not in self._lists:
            return ""
        scheme = value(self._lists[list_id], "abstractNumId")
        levels = self._levels.get(scheme, [])
        if not 0 <= depth < len(levels):
            return ""
        if value(levels[depth], "numFmt") == "bullet":
            return "  " * depth + "• "
        counts = {d: n for d, n in self._counts.get(scheme, {}).items() if d <= depth}
        counts[depth] = counts[depth] + 1 if depth in counts else _start(levels[depth])
        if list_id not in self._started:
            self._started.add(list_id)
            for override in self._lists[list_id].findall(f"{W}lvlOverride"):
                start = value(override, "startOverride")
                if start and override.get(f"{W}ilvl") == str(depth):
                    counts[depth] = int(start)
        self._counts[scheme] = counts

        def shown(slot: re.Match[str]) -> str:
            level = levels[at := min(int(slot[1]) - 1, depth)]
            return _format(counts.get(at, _start(level)), value(level, "numFmt") or "")

        return re.sub(r"%([1-9])", shown, value(levels[depth], "lvlText") or "") + " "


def _start(level: Element) -> int:
    return int(value(level, "start") or 1)


def _format(number: int, style: str) -> str:
    text = f"{number:02}" if style == "decimalZero" else str(number)
    if style.endswith("Letter"):
        text = chr(ord("A") + (number - 1) % 26)
    elif style.endswith("Roman") and number < 40:
        text = "X" * (number // 10) + _ROMAN[number % 10]
    return text.lower() if style.startswith("lower") else text
