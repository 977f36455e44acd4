"""What a paragraph or a run of text inherits from its styles."""

from functools import cache
from xml.etree.ElementTree import Element

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_ON = ("", "1", "true", "on")


def value(element: Element, path: str, name: str = "val") -> str | None:
    """A setting such as "pPr/ind". A switch that has no value gives the empty string."""
    found: Element | None = element
    for step in path.split("/"):
        if found is None or (found := found.find(W + step)) is None:
            return None
    return None if found is None else found.get(W + name, "" if name == "val" else None)


def points(measure: str | None, parts: int) -> float:
    """A measure that is counted in `parts` of a point, unless it names its unit."""
    units = {"pt": 1, "pc": 12, "pi": 12, "in": 72, "cm": 72 / 2.54, "mm": 72 / 25.4}
    if measure and measure[-2:] in units:
        return float(measure[:-2]) * units[measure[-2:]]
    return float(measure or 0) / parts


class Styles:
    def __init__(self, part: Element) -> None:
        self._styles = {style.get(f"{W}styleId"): style for style in part.iter(f"{W}style")}
        self._defaults = [*part.iter(f"{W}rPrDefault"), *part.iter(f"{W}pPrDefault")]
        normal = (
            name
            for name, style in self._styles.items()
            if style.get(f"{W}default") in _ON[1:] and style.get(f"{W}type") == "paragraph"
        )
        self._normal = next(normal, None)
        self._setting = cache(self._from_style)

    def of_paragraph(self, paragraph: Element, path: str, name: str = "val") -> str | None:
        own, style = value(paragraph, f"pPr/{path}", name), self.name_of(paragraph)
        return self._setting(style, f"pPr/{path}", name, True) if own is None else own

    def of_run(self, run: Element, paragraph: Element, path: str, name: str = "val") -> str | None:
        path = f"rPr/{path}"
        if (found := value(run, path, name)) is None:
            found = self._setting(value(run, "rPr/rStyle"), path, name, False)
        return self._setting(self.name_of(paragraph), path, name, True) if found is None else found

    def is_on(self, run: Element, paragraph: Element, switch: str) -> bool:
        return self.of_run(run, paragraph, switch) in _ON

    def name_of(self, paragraph: Element) -> str | None:
        name = value(paragraph, "pPr/pStyle")
        return name if name in self._styles else self._normal

    def lineage(self, name: str | None) -> list[str | None]:
        """The style, and each that it is based on."""
        names: list[str | None] = []
        while name in self._styles and name not in names:
            names.append(name)
            name = value(self._styles[name], "basedOn")
        return names

    def _from_style(self, style: str | None, path: str, name: str, defaults: bool) -> str | None:
        owners = [self._styles[each] for each in self.lineage(style)] + self._defaults * defaults
        return next((found for o in owners if (found := value(o, path, name)) is not None), None)
