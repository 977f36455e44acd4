"""Draws a figure: its body, its legend and, for a file of its own, its title and caption."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from markupsafe import Markup

from sodb.plans.canvas import Canvas
from sodb.plans.draw_layout import draw_layout
from sodb.plans.draw_masts import draw_masts, draw_signs
from sodb.plans.draw_tiles import draw_tiles
from sodb.plans.lettering import LINE, Line, text_width, wrap
from sodb.plans.model import RIGHT, Figure, Layout, Masts, Signs
from sodb.plans.wording import Wording

_MARGIN = 10
_LEAST_WIDTH = 340
_SAMPLE, _KEY_ROW = 46, 26
_LINK = re.compile(r"</?a\b[^>]*>")


@dataclass(frozen=True, slots=True)
class View:
    """Part of a canvas, with its top left corner at (`left`, `top`)."""

    svg: Markup
    left: int
    top: int
    width: int
    height: int

    @property
    def box(self) -> str:
        return f"{self.left} {self.top} {self.width} {self.height}"


@dataclass(frozen=True, slots=True)
class Drawing:
    """`whole` has the legend. `thumbnail` has neither that nor links."""

    whole: View
    thumbnail: View


def draw(figure: Figure, wording: Wording) -> Drawing:
    canvas, body = Canvas(), figure.body
    if isinstance(body, Layout):
        draw_layout(canvas, body, wording)
    elif isinstance(body, Masts):
        draw_masts(canvas, body, wording)
    elif isinstance(body, Signs):
        draw_signs(canvas, body, wording)
    else:
        draw_tiles(canvas, body, wording)
    svg = canvas.svg()
    thumbnail = _view(canvas, _LINK.sub("", svg))
    legend = _around(thumbnail)
    _legend(legend, canvas.keys)
    return Drawing(_view(legend, svg + legend.svg()), thumbnail)


def titled(view: View, title: Sequence[Line], caption: Sequence[Line]) -> View:
    """The drawing between its title and its caption."""
    canvas = _around(view)
    width = max(canvas.right - canvas.left, 560)
    heading = wrap(title, width)
    canvas.label(heading, canvas.left, canvas.top - 14 - LINE * len(heading), RIGHT)
    canvas.label(wrap(caption, width), canvas.left, canvas.bottom + 12, RIGHT)
    return _view(canvas, str(view.svg) + canvas.svg())


def _legend(canvas: Canvas, keys: dict[str, str]) -> None:
    if not keys:
        return
    left, y = canvas.left, canvas.bottom + 14
    right = max(canvas.right, left + _LEAST_WIDTH)
    canvas.line([(left, y), (right, y)], "rule-off")
    x, y = left, y + 20
    for words, sample in keys.items():
        width = _SAMPLE + 4 + text_width(words)
        if x > left and x + width > right:
            x, y = left, y + _KEY_ROW
        canvas.shape(sample, (x + _SAMPLE / 2, y))
        canvas.label([Line(words, "quiet")], x + _SAMPLE + 4, y - LINE / 2, RIGHT)
        x += width + 14
    canvas.cover(left, y, left, y + _KEY_ROW / 2)


def _around(view: View) -> Canvas:
    """An empty canvas that already covers the view."""
    canvas = Canvas()
    left, top = view.left + _MARGIN, view.top + _MARGIN
    canvas.cover(left, top, left + view.width - 2 * _MARGIN, top + view.height - 2 * _MARGIN)
    return canvas


def _view(canvas: Canvas, svg: str) -> View:
    left, top = round(canvas.left) - _MARGIN, round(canvas.top) - _MARGIN
    right, bottom = round(canvas.right) + _MARGIN, round(canvas.bottom) + _MARGIN
    return View(Markup(svg), left, top, right - left, bottom - top)
