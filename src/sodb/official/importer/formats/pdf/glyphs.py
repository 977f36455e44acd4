"""Reads a page's characters into words. The calls go straight to PDFium, for speed."""

import ctypes
import math
import re
import unicodedata
from contextlib import closing
from dataclasses import dataclass
from typing import Any

import pypdfium2.raw as pdfium
from pypdfium2 import PdfMatrix, PdfPage

from sodb.core.frozen import frozen
from sodb.official.importer.formats.pdf.geometry import Box
from sodb.official.importer.formats.pdf.model import Word
from sodb.official.importer.formats.symbols import UNKNOWN, is_sign_font, may_be_wingdings, shown

# How PDFium gives a hyphen at the end of a line.
_HYPHENS = (0x02, 0xFFFE)
_SPACES = frozenset({9, 10, 13, 0x20, 0xA0, 0x202F, *range(0x2000, 0x200C)})
_BOLD = re.compile("bold|black|heavy|demi", re.IGNORECASE)
_MATH_FONT = re.compile("math|mt-?extra|^cm(?:mi|sy|ex)", re.IGNORECASE)
# Word prints each letter of an equation as two.
_MATH_LETTER = re.compile("([\U0001d400-\U0001d7ff\u210e])\\1?")
# Real signs that some makers of PDF give for the Symbol font, and that are also codes in it.
_REAL_SIGNS = re.compile("([×÷¬µ])")
# As shares of the type size: a gap that is a space, and a shift that makes a shadow.
_GAP, _SHADOW = 0.16, 0.13
# In a file that writes its spaces out, letters may be spread this far.
_WIDE_GAP = 0.4
_OPERATORS = frozenset("=+−/⋅√∑∏∫")


@frozen
class _Type:
    """How a stretch of text is set. `cos` and `sin` give its direction."""

    font: str
    size: float
    turn: int
    cos: float
    sin: float
    base: float
    invisible: bool


@dataclass(slots=True)
class _Letters:
    type: _Type
    characters: list[str]
    start: float
    end: float
    spaced: bool
    middles: list[float]


def read_words(page: PdfPage, upright: PdfMatrix) -> tuple[list[Word], bool]:
    """The words, and whether they lie unseen over a scan, as text recognition leaves them."""
    _keep_shapeless(page)
    with closing(page.get_textpage()) as text:
        found = _letters(text.raw, upright)
    words = _without_shadows([_word(letters, order) for order, letters in enumerate(found)])
    return words, 2 * sum(letters.type.invisible for letters in found) > len(found)


def _keep_shapeless(page: PdfPage) -> None:
    """PDFium skips text that takes no room, as a sign does if its font had no shape for it.

    An outline gives it room.
    """
    edges = left, _, right, _ = [ctypes.c_float() for _ in range(4)]
    for index in range(pdfium.FPDFPage_CountObjects(page)):
        drawn = pdfium.FPDFPage_GetObject(page, index)
        if pdfium.FPDFPageObj_GetType(drawn) == pdfium.FPDF_PAGEOBJ_TEXT:
            pdfium.FPDFPageObj_GetBounds(drawn, *edges)
            if right.value - left.value < 0.01:
                pdfium.FPDFTextObj_SetTextRenderMode(drawn, pdfium.FPDF_TEXTRENDERMODE_STROKE)
                pdfium.FPDFPageObj_SetStrokeWidth(drawn, 1)
                pdfium.FPDFPageObj_Transform(drawn, 1, 0, 0, 1, 0, 0)


def _letters(text: Any, upright: PdfMatrix) -> list[_Letters]:
    found: list[_Letters] = []
    a, b, c, d, e, f = upright.get()
    rect = pdfium.FS_RECTF()
    owner, setting, spaced, last_start, gap = b"", None, False, 0.0, _GAP
    for index in range(pdfium.FPDFText_CountChars(text)):
        code = pdfium.FPDFText_GetUnicode(text, index)
        if code in _SPACES:
            if not pdfium.FPDFText_IsGenerated(text, index):
                spaced, gap = True, _WIDE_GAP
            continue
        stretch = pdfium.FPDFText_GetTextObject(text, index)
        if is_new := bytes(stretch) != owner or setting is None:
            owner, setting = bytes(stretch), _type(text, index, stretch, upright)
        assert setting is not None
        pdfium.FPDFText_GetLooseCharBox(text, index, rect)
        along_x, along_y = a * setting.cos - b * setting.sin, c * setting.cos - d * setting.sin
        shift = e * setting.cos - f * setting.sin
        start = along_x * rect.left + along_y * rect.bottom + shift
        end = along_x * rect.right + along_y * rect.top + shift
        if start > end:
            start, end = end, start
        character = "-" if code in _HYPHENS else chr(code) if 32 < code < 0x110000 else UNKNOWN
        last = found[-1] if found else None
        if last and is_new and character == last.characters[-1] and not spaced:
            shifts = (start - last_start, setting.base - last.type.base)
            if max(map(abs, shifts)) < _SHADOW * setting.size:
                continue
        same = last is not None and not spaced and (not is_new or _goes_on(last.type, setting))
        if (
            last
            and same
            and -setting.size < start - last.end < (_GAP if is_new else gap) * setting.size
        ):
            last.characters.append(character)
            last.middles.append((start + end) / 2)
            last.end = end
        else:
            if pdfium.FPDFText_HasUnicodeMapError(text, index) and not is_sign_font(setting.font):
                character = "•" if code == 0x7F else UNKNOWN
            found.append(_Letters(setting, [character], start, end, spaced, [(start + end) / 2]))
        spaced, last_start = False, start
    return found


def _goes_on(before: _Type, after: _Type) -> bool:
    same_font = (before.font, before.size, before.turn) == (after.font, after.size, after.turn)
    return same_font and abs(before.base - after.base) < 0.3


def _type(text: Any, index: int, stretch: Any, upright: PdfMatrix) -> _Type:
    name, matrix = ctypes.create_string_buffer(200), pdfium.FS_MATRIX()
    x, y = ctypes.c_double(), ctypes.c_double()
    pdfium.FPDFText_GetFontInfo(text, index, name, len(name), None)
    pdfium.FPDFText_GetMatrix(text, index, matrix)
    pdfium.FPDFText_GetCharOrigin(text, index, x, y)
    placed = PdfMatrix.from_raw(matrix).multiply(upright)
    turn = round(math.degrees(math.atan2(-placed.b, placed.a))) % 360
    turn = 0 if min(turn, 360 - turn) <= 3 else turn  # A scan is seldom quite straight.
    cos, sin = math.cos(math.radians(turn)), math.sin(math.radians(turn))
    size = pdfium.FPDFText_GetFontSize(text, index) * (placed.c * sin + placed.d * cos)
    across, down = upright.on_point(x.value, y.value)
    mode = pdfium.FPDFTextObj_GetTextRenderMode(stretch)
    font = name.value.decode("latin-1").rpartition("+")[2]
    font += "-Bold" * (mode == pdfium.FPDF_TEXTRENDERMODE_FILL_STROKE)
    invisible = mode == pdfium.FPDF_TEXTRENDERMODE_INVISIBLE
    return _Type(
        font, round(abs(size), 1) or 1, turn, cos, sin, across * sin + down * cos, invisible
    )


def _word(letters: _Letters, order: int) -> Word:
    setting, text = letters.type, "".join(letters.characters)
    signs = "sym" in setting.font.lower()
    if not text.isascii() or is_sign_font(setting.font):
        text = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
        text = _MATH_LETTER.sub(lambda letter: unicodedata.normalize("NFKC", letter[1]), text)
        parts = enumerate(_REAL_SIGNS.split(text))
        text = "".join(part if n % 2 else shown(part, setting.font) for n, part in parts)
    top, bottom = setting.base - 0.8 * setting.size, setting.base + 0.2 * setting.size
    box = Box(letters.start, top, letters.end, bottom)
    if setting.turn:
        cos, sin = setting.cos, setting.sin
        box = Box(*PdfMatrix(cos, -sin, sin, cos).on_rect(*box))
    word = Word(text, box, letters.start, letters.end, setting.base, setting.size, order)
    word.turn, word.spaced, word.bold = (
        setting.turn,
        letters.spaced,
        bool(_BOLD.search(setting.font)),
    )
    word.is_sign = signs and not text.isascii()
    word.two_fonts = may_be_wingdings("".join(letters.characters), setting.font)
    word.middles = letters.middles
    word.math = bool(_MATH_FONT.search(setting.font)) or (signs and text in _OPERATORS)
    return word


def _without_shadows(words: list[Word]) -> list[Word]:
    """A shadow, an outline or a false bold is the same word again, a little aside."""
    kept: list[Word] = []
    seen: dict[str, list[Word]] = {}
    for word in words:
        reach = _SHADOW * word.size
        twins = seen.setdefault(word.text, [])
        if not any(abs(word.base - t.base) < reach > abs(word.start - t.start) for t in twins):
            twins.append(word)
            kept.append(word)
    return kept
