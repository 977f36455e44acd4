"""Reads fractions and roots from their bars, and tells a formula from other text."""

import re

from sodb.official.importer.formats.latex import as_latex
from sodb.official.importer.formats.pdf.geometry import Box, around
from sodb.official.importer.formats.pdf.model import Page, Word
from sodb.official.importer.formats.pdf.pieces import Piece, Row
from sodb.official.importer.marks import WRITTEN

_JOINED = re.compile(r"\$(\\(?:frac|sqrt|sum|prod|int)[^$]*)\$")
_TYPED = re.compile(r"=.*[\w)] ?[-−+×·⋅*/] ?[\w(]|[\w)] ?[−+×·⋅*] ?[\w(].*=")
_PROSE_WORD = re.compile(r"[^\W\d_]{3,}")
_BRACKETS = frozenset("()[]{}|⎛⎜⎝⎞⎟⎠")
_LARGE_SIGNS = {"∑": r"\sum", "∏": r"\prod", "∫": r"\int"}
_MOST_PROSE_WORDS = 3
# How far a fraction's bar is above the baseline, as a share of the type size.
_AXIS = 0.28


def join_formulas(page: Page) -> None:
    """Makes one word of each sum, fraction and root. The shortest bar is the innermost."""
    for large in [word for word in page.words if word.text in _LARGE_SIGNS]:
        _join_limits(page, large)
    bars = [s for s in page.shapes if s.kind == "rule" and s.box.width > s.box.height]
    for shape in sorted(bars, key=lambda shape: shape.box.width):
        bar = shape.box
        near = [w for w in page.words if not w.turn and w.box.down(bar) < 2 * w.size]
        above, below = _side(near, bar, -1), _side(near, bar, 1)
        sign = next(
            (
                w
                for w in near
                if w.text == "√"
                and w.box.near(bar, 0.5 * w.size)
                and abs(w.end - bar.left) < 0.5 * w.size
            ),
            None,
        )
        below = [word for word in below if word is not sign]
        if sign and below:
            main = Piece(below)
            _join(page, [sign, *below], rf"\sqrt{{{_latex(below)}}}", bar, main.base, main.size)
        elif _is_fraction(bar, above, below, near):
            size = Piece(below).size
            latex = rf"\frac{{{_latex(above)}}}{{{_latex(below)}}}"
            _join(page, [*above, *below], latex, bar, bar.y + _AXIS * size, size)
        else:
            continue
        page.shapes.remove(shape)


def _join_limits(page: Page, sign: Word) -> None:
    near = [w for w in page.words if w is not sign and w.box.near(sign.box, 9)]
    small = [w for w in near if w.size < 0.7 * sign.size and w.box.across(sign.box) < -1]
    above = [word for word in small if word.box.y < sign.box.y]
    below = [word for word in small if word not in above]
    limits = (f"{at}{{{_latex(part)}}}" for at, part in (("_", below), ("^", above)) if part)
    beside = [word for word in near if word not in small and word.box.down(sign.box) < -3]
    line = Piece(beside or [sign])
    latex = _LARGE_SIGNS[sign.text] + "".join(limits)
    _join(page, [sign, *above, *below], f"{latex}{{}}", sign.box, line.base, line.size)


def _side(words: list[Word], bar: Box, direction: int) -> list[Word]:
    """The line of words just above (-1) or below (1) a bar, from left to right."""
    over = [w for w in words if w.box.across(bar) < -1 and (w.box.y - bar.y) * direction > 0]
    closest = [word.box for word in over if word.box.down(bar) < 0.6 * word.size]
    line = [word for word in over if closest and word.box.down(around(closest)) < -0.2 * word.size]
    return sorted(line, key=lambda word: word.start)


def _is_fraction(bar: Box, above: list[Word], below: list[Word], near: list[Word]) -> bool:
    """Both parts are centred on the bar, and neither goes on past it as underlined text would."""
    if not (above and below):
        return False
    size, parts = Piece(below).size, [around(w.box for w in part) for part in (above, below)]
    if abs(max(part.width for part in parts) - bar.width) > size:
        return False
    others = [word for word in near if word not in above and word not in below]
    goes_on = any(
        abs(other.base - word.base) < 0.5 and other.box.across(word.box) < 0.4 * size
        for word in (above[0], above[-1], below[0], below[-1])
        for other in others
    )
    return not goes_on and all(abs(part.x - bar.x) < 0.4 * size for part in parts)


def _join(page: Page, parts: list[Word], latex: str, bar: Box, base: float, size: float) -> None:
    box = around([bar, *(word.box for word in parts)])
    order = min(word.order for word in parts)
    whole = Word(f"${latex}$", box, box.left, box.right, base, size, order, math=True)
    page.take(parts)
    page.words = sorted([*page.words, whole], key=lambda word: word.order)
    for word in page.words:  # A bracket that is stretched around it has no true size or baseline.
        if {*word.text} <= _BRACKETS and word.size > 1.2 * size and word.box.down(box) < 0:
            word.base, word.size = base, size


def _latex(words: list[Word]) -> str:
    def written(text: str) -> str:
        parts = enumerate(_JOINED.split(text))
        return "".join(part if n % 2 else as_latex(part) for n, part in parts)

    spans = Piece(words).spans()
    return "".join(
        f"{up}{{{written(text)}}}" if up else written(text) for up, text in spans
    ).strip()


def is_set_as_formula(row: Row) -> bool:
    """Whether an equation editor has set some of it, so that its reading is uncertain."""
    return any(word.math for word in row.words)


def is_typed_formula(row: Row) -> bool:
    return bool(_TYPED.search(row.text))


def formula_text(row: Row) -> str:
    """A row that is one equation as LaTeX. In a sentence, only fractions and roots are."""
    plain = " ".join(word.text for word in row.words if not word.math)
    is_sentence = len(_PROSE_WORD.findall(plain)) > _MOST_PROSE_WORDS or WRITTEN.search(row.text)
    if is_sentence or "=" not in row.text:
        return row.text
    return f"$${_latex(row.words)}$$"
