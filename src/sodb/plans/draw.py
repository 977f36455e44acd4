"""Draws a figure with its legend."""

import re
from typing import NamedTuple

from markupsafe import Markup

from sodb.plans.canvas import Canvas
from sodb.plans.draw_face import draw_face
from sodb.plans.draw_layout import draw_layout
from sodb.plans.draw_masts import draw_masts, draw_signs
from sodb.plans.draw_tiles import draw_tiles
from sodb.plans.legend import draw_legend
from sodb.plans.lettering import LabelLine, wrap
from sodb.plans.model import RIGHT, Face, Figure, Layout, Masts, Signs, Tiles
from sodb.plans.wording import Wording

_MARGIN = 10
_SENTENCE_WIDTH = 560
_LETTERING = re.compile(r"</?a\b[^>]*>|<text\b[^>]*>[^<]*</text>")


class View(NamedTuple):
    """Part of a canvas, with its top left corner at (`left`, `top`)."""

    svg: Markup
    left: int
    top: int
    width: int
    height: int

    @classmethod
    def of(cls, canvas: Canvas, svg: str) -> "View":
        left, top = round(canvas.left) - _MARGIN, round(canvas.top) - _MARGIN
        right, bottom = round(canvas.right) + _MARGIN, round(canvas.bottom) + _MARGIN
        return cls(Markup(svg), left, top, right - left, bottom - top)

    @property
    def box(self) -> str:
        return f"{self.left} {self.top} {self.width} {self.height}"

    def around(self) -> Canvas:
        """An empty canvas that already covers the view."""
        canvas = Canvas()
        right, bottom = self.left + self.width, self.top + self.height
        canvas.cover(self.left + _MARGIN, self.top + _MARGIN, right - _MARGIN, bottom - _MARGIN)
        return canvas


class Drawing(NamedTuple):
    whole: View
    without_legend: View

    @property
    def thumbnail(self) -> View:
        """Without the words too, which would be too small."""
        view = self.without_legend
        return view._replace(svg=Markup(_LETTERING.sub("", view.svg)))


def draw(figure: Figure, wording: Wording) -> Drawing:
    canvas, body = Canvas(), figure.body
    if isinstance(body, Layout):
        draw_layout(canvas, body, wording)
    elif isinstance(body, Masts):
        draw_masts(canvas, body, wording)
    elif isinstance(body, Signs):
        draw_signs(canvas, body, wording)
    elif isinstance(body, Face):
        draw_face(canvas, body, wording)
    elif isinstance(body, Tiles):
        draw_tiles(canvas, body, wording)
    else:
        canvas.label(wrap([LabelLine(wording.plain(body.words))], _SENTENCE_WIDTH), 0, 0, RIGHT)
    svg = canvas.svg()
    without_legend = View.of(canvas, svg)
    legend = without_legend.around()
    draw_legend(legend, canvas.keys)
    return Drawing(View.of(legend, svg + legend.svg()), without_legend)
