"""Makes a drawing stand alone as a file, with its words around it and its styles written out."""

import re
from collections.abc import Callable, Sequence
from functools import cache
from html import escape

from sodb.plans.draw import View
from sodb.plans.lettering import LabelLine, height, wrap
from sodb.plans.model import RIGHT

_LEAST_WIDTH = 670
_UNDER_TITLE, _OVER_CAPTION = 14, 12
# The site's light colours. A file is for paper and for other programs, so it has no dark ones.
_PALETTE = {
    "ink": "#1b2229",
    "muted": "#55616c",
    "line": "#d3dae0",
    "wash": "#f3f6f8",
    "link": "#0b5c9c",
    "danger": "#b3261e",
    "caution": "#7a5200",
    "good": "#17693b",
    "paper": "#ffffff",
}
_RULE = re.compile(r"^\.drawing ?(\.?[\w-]*) \{([^}]*)\}", re.MULTILINE)
_DECLARATION = re.compile(r"([\w-]+): *([^;]+);")
_VARIABLE = re.compile(r"var\(--([\w-]+)\)")
_OPENING = re.compile(r'(<(?:svg|text|path|circle|rect)\b(?: class="[^"]*")?)')


def titled(view: View, title: Sequence[LabelLine], caption: Sequence[LabelLine]) -> View:
    """The drawing between its title and its caption."""
    canvas = view.around()
    width = max(canvas.right - canvas.left, _LEAST_WIDTH)
    heading = wrap(title, width)
    canvas.label(heading, canvas.left, canvas.top - _UNDER_TITLE - height(heading), RIGHT)
    canvas.label(wrap(caption, width), canvas.left, canvas.bottom + _OVER_CAPTION, RIGHT)
    return View.of(canvas, str(view.svg) + canvas.svg())


def style_writer(sheet: str) -> Callable[[str], str]:
    """A function that writes the sheet's rules into an SVG's elements, as attributes.

    Word processors and CAD programs read those, where many ignore style sheets and variables.
    """
    sheet = _VARIABLE.sub(lambda name: _PALETTE.get(name[1], _PALETTE["ink"]), sheet)
    rules = [
        (selector, dict(_DECLARATION.findall(body))) for selector, body in _RULE.findall(sheet)
    ]

    @cache
    def styled(opening: str) -> str:
        tag, _, classes = opening[1:].partition(' class="')
        classes = classes.removesuffix('"')
        selectors = {"" if tag == "svg" else tag, *(f".{c}" for c in classes.split())}
        found = {"class": classes} if classes else {}
        for selector, declarations in rules:
            if selector in selectors:
                found |= declarations
        return f"<{tag}" + "".join(f' {name}="{escape(value)}"' for name, value in found.items())

    def write_styles(svg: str) -> str:
        pieces = _OPENING.split(svg)
        pieces[1::2] = map(styled, pieces[1::2])
        return "".join(pieces)

    return write_styles
