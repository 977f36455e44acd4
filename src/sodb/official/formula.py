"""LaTeX as MathML that holds nothing but mathematics."""

import re
from functools import lru_cache
from html import escape, unescape
from xml.etree.ElementTree import Element

_TAGS = re.compile(
    "m(?:[ino]|row|text|space|frac|sqrt|root|style|sub|sup|subsup|under|over|underover|table|t[rd])"
)
_ATTRIBUTES = ("stretchy", "fence", "form", "width", "mathvariant", "displaystyle")


@lru_cache(maxsize=1000)
def mathml(latex: str, display: str) -> str:
    """A formula that cannot be converted is shown as it is written."""
    from latex2mathml.converter import convert_to_element

    try:
        inner = _children(convert_to_element(latex))
    except Exception:  # The converter's errors share no base class.
        return f"<code>{escape(latex)}</code>"
    formula = f'<math display="{escape(display)}">{inner}</math>'
    return f'<span class="formula" tabindex="0">{formula}</span>' if display == "block" else formula


def _children(parent: Element) -> str:
    # The converter reads the Danish decimal comma as a separator.
    return re.sub(r"</mn><mo>,</mo><mn>", ",", "".join(map(_element, parent)))


def _element(element: Element) -> str:
    inner = escape(unescape(element.text or "")) + _children(element)
    if not _TAGS.fullmatch(element.tag):
        return f"<mrow>{inner}</mrow>"
    attributes = "".join(
        f' {name}="{escape(value)}"' for name, value in element.items() if name in _ATTRIBUTES
    )
    return f"<{element.tag}{attributes}>{inner}</{element.tag}>"
