"""Collects a drawing's SVG, and keeps track of its extent and its labels."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from html import escape
from itertools import groupby
from operator import attrgetter

from sodb.plans.lettering import LINE, LabelLine, height, widest

Point = tuple[float, float]
Box = tuple[float, float, float, float]
_CLEARANCE = 3
_BASELINE = 12
_ARROW_SIZE, _ARROW_SPREAD = 8, 0.38


class Canvas:
    """`keys` is the legend: a sample drawn around (0, 0) for each explanation."""

    def __init__(self) -> None:
        self.left = self.top = self.right = self.bottom = 0.0
        self.keys: dict[str, str] = {}
        self._parts: list[str] = []
        self._labels: list[Box] = []
        self._guides: dict[int, tuple[float, float]] = {}

    def cover(self, left: float, top: float, right: float, bottom: float) -> None:
        if left < self.left:
            self.left = left
        if top < self.top:
            self.top = top
        if right > self.right:
            self.right = right
        if bottom > self.bottom:
            self.bottom = bottom

    def path(self, data: str, style: str = "") -> None:
        self._parts.append(f'<path{_class(style)} d="{data}"/>')

    def line(self, points: Sequence[Point], style: str = "", *, closed: bool = False) -> None:
        for x, y in points:
            self.cover(x, y, x, y)
        corners = " ".join([f"{round(x)} {round(y)}" for x, y in points])
        self.path(f"M{corners}z" if closed else f"M{corners}", style)

    def box(self, left: float, top: float, right: float, bottom: float, style: str) -> None:
        self.line([(left, top), (right, top), (right, bottom), (left, bottom)], style, closed=True)

    def shape(self, svg: str, at: Point, flip: tuple[int, int] = (1, 1), style: str = "") -> None:
        """Place a symbol. The caller covers its extent."""
        mirror = "" if flip == (1, 1) else f"scale({flip[0]} {flip[1]})"
        place = f'transform="translate({round(at[0])} {round(at[1])}){mirror}"'
        self._parts.append(f"<g{_class(style)} {place}>{svg}</g>")

    def arrowhead(
        self, tip: Point, heading: tuple[int, int], style: str, size: int = _ARROW_SIZE
    ) -> None:
        (x, y), (dx, dy), half = tip, heading, round(size * _ARROW_SPREAD)
        corners = [(x - dx * size + dy * s, y - dy * size + dx * s) for s in (half, -half)]
        self.line([tip, *corners], style, closed=True)

    @contextmanager
    def live(self, name: str) -> Iterator[None]:
        """Groups what belongs to a calculator's input or step, for the script to find."""
        if name:
            self._parts.append(f'<g data-variable="{escape(name)}">')
        yield
        if name:
            self._parts.append("</g>")

    def measure(self, start: Point, end: Point, *, unknown: bool = False) -> None:
        """A level or upright dimension line, from its left or upper end."""
        if unknown:
            self.line([start, end], "unknown")
            return
        dx, dy = (1, 0) if start[1] == end[1] else (0, 1)
        self.line([start, end], "measure")
        self.arrowhead(start, (-dx, -dy), "tip")
        self.arrowhead(end, (dx, dy), "tip")

    def guide(self, x: float, one: float, other: float) -> None:
        """An upright extension line, which will break for any label in its way."""
        ends = (one, other, *self._guides.get(round(x), ()))
        self._guides[round(x)] = (min(ends), max(ends))

    def label(self, lines: Sequence[LabelLine], x: float, top: float, align: int = 0) -> None:
        """`align` is the way the text runs from `x`: -1, 1, or 0 for both ways."""
        if not lines:
            return
        reach = widest(lines) / 2
        middle = x + align * reach
        self._labels.append((middle - reach, top, middle + reach, top + height(lines)))
        self.cover(*self._labels[-1])
        anchor = ("end", "", "start")[align + 1]
        y = round(top) + _BASELINE
        for href, run in groupby(lines, attrgetter("href")):
            texts = ""
            for line in run:
                classes, words = _lettering(line, anchor)
                texts += f'<text{classes} x="{round(x)}" y="{y}">{words}</text>'
                y += LINE
            self._parts.append(
                f'<a class="ref" href="{escape(href)}">{texts}</a>' if href else texts
            )

    def svg(self) -> str:
        guides = "".join(
            f"M{x} {top:.0f}V{bottom:.0f}"
            for x, ends in self._guides.items()
            for top, bottom in self._unbroken(x, *ends)
        )
        return (f'<path class="guide" d="{guides}"/>' if guides else "") + "".join(self._parts)

    def _unbroken(self, x: float, top: float, bottom: float) -> Iterable[tuple[float, float]]:
        in_the_way = [b for b in self._labels if b[0] - _CLEARANCE < x < b[2] + _CLEARANCE]
        for _, upper, _, lower in sorted(in_the_way, key=lambda box: box[1]):
            if min(upper - _CLEARANCE, bottom) > top:
                yield top, min(upper - _CLEARANCE, bottom)
            top = max(top, lower + _CLEARANCE)
        if bottom > top:
            yield top, bottom


@lru_cache(maxsize=20_000)
def _lettering(line: LabelLine, anchor: str) -> tuple[str, str]:
    """The class attribute and the content of the line's element."""
    style = line.style or (line.href and "link")
    return _class(f"{anchor} {style}".strip()), escape(line.text, quote=False)


def _class(style: str) -> str:
    return f' class="{style}"' if style else ""
