"""Plain text, in whatever encoding it was saved."""

import codecs
import re
import unicodedata
from dataclasses import replace
from itertools import groupby
from statistics import median_low

from sodb.core.decoding import wide_encoding
from sodb.core.diagnostics import UsageError
from sodb.official.importer.lines import Source, SourceLine

_CODE_PAGES = ("cp1252", "mac_roman", "cp850")
_DANISH_IN_UTF8 = re.compile("æ|ø|å".encode())
_BINARY = re.compile(r"[\x00-\x08\x0e-\x19\x1b-\x1f]")
_INVISIBLE = re.compile(r"[\x00-\x08\x0e-\x1f\x7f-\x9f\u200b\u200e\u200f\u2060\ufeff\ufffe\uffff]")
_SPACE = re.compile(r"[^\S\t]")
_LIGATURE = re.compile("[\ufb00-\ufb06]")
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
# No page is wider than this, so longer lines are whole paragraphs.
_WIDEST_PAGE = 140


def tidy(text: str) -> str:
    """One spelling for what looks the same: accents, spaces, ligatures and soft hyphens."""
    text = _SPACE.sub(" ", _INVISIBLE.sub("", unicodedata.normalize("NFC", text)))
    text = _LIGATURE.sub(lambda letters: unicodedata.normalize("NFKC", letters[0]), text)
    text = text.rstrip(" ").replace("\u2011", "-")
    return text.replace("\xad", "") + "-" * text.endswith("\xad")


def levelled(level: str, words: str) -> str:
    """Words that are raised ("^") or lowered ("_"), as a line holds them."""
    inner = words.strip()
    if not (level and inner):
        return words
    if level == "_" and inner.isdecimal():
        return words.translate(_SUBSCRIPTS)
    return words.replace(inner, f"{level}{{{inner}}}", 1)


def read_text(data: bytes) -> Source:
    text = _decode(data)
    if control := _BINARY.search(text):
        line, code = text.count("\n", 0, control.start()) + 1, ord(control[0])
        raise UsageError(f"is not text: line {line} has the control character U+{code:04X}.")
    if len(re.findall("Ã[¦¸¥]", text)) > len(re.findall("[æøå]", text)):
        raise UsageError("has been decoded wrongly before: æ stands as Ã¦. Use the original file.")
    lines: list[SourceLine] = []
    blanks_above: list[int] = []
    page, blanks = int("\f" in text), 99
    for number, raw in enumerate(re.split(r"\r*\n|\r", text), 1):
        for position, part in enumerate(raw.split("\f")):
            page += bool(position and lines)
            if (words := tidy(part)).strip():
                lines.append(SourceLine(number, words, page))
                blanks_above.append(blanks)
                blanks = -1
        blanks += 1
    width = _page_width(lines)
    # Some extractions put a blank line between all lines, so a gap is more than the usual.
    inside = [n for n, line in zip(blanks_above, lines, strict=True) if line.text[0].islower()]
    usual = median_low(inside) if width else 0
    lines = [
        replace(line, gap=blanks > usual, full=0 < 0.8 * width <= len(line.text))
        for line, blanks in zip(lines, blanks_above, strict=True)
    ]
    # A blank line before a page end says nothing, if the sentence goes on.
    lines = [
        replace(line, gap=False)
        if width and line.edge == "top 1" and line.text[0].islower()
        else line
        for line in _with_edges(lines)
    ]
    return Source("text", lines, wrapped=bool(width))


def _decode(data: bytes) -> str:
    marked = "utf-8-sig" if data.startswith(codecs.BOM_UTF8) else wide_encoding(data)
    start = data[:2000]
    if not marked and start.count(0) > len(start) / 3:
        marked = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        return data.decode(marked or "utf-8")
    except UnicodeDecodeError as error:
        if marked or len(_DANISH_IN_UTF8.findall(data)) > data.count(0xE6) + data.count(0xF8) + 1:
            line = data.count(b"\n", 0, error.start) + 1
            name = (marked or "utf-8").upper().removesuffix("-SIG")
            raise UsageError(f"line {line} is not valid {name}. Save the file as UTF-8.") from None
    readings = [data.decode(name, errors="replace") for name in _CODE_PAGES]
    return max(readings, key=lambda text: len(re.findall("[æøå]", text)))


def _page_width(lines: list[SourceLine]) -> int:
    """The length of a full line, or 0 if each line is a paragraph."""
    prose = [line.text for line in lines if "\t" not in line.text]
    lengths = sorted(map(len, prose))
    running_on = sum(text[0].islower() for text in prose)
    if running_on < max(2, len(prose) / 6) or lengths[len(lengths) * 97 // 100] > _WIDEST_PAGE:
        return 0
    return lengths[len(lengths) * 3 // 4]


def _with_edges(lines: list[SourceLine]) -> list[SourceLine]:
    placed = []
    for page, group in groupby(lines, lambda line: line.page):
        members = list(group)
        last = len(members) - 1
        edges = {last - 1: "bottom 2", 1: "top 2", last: "bottom 1", 0: "top 1"} if page else {}
        placed += [replace(line, edge=edges.get(n, "")) for n, line in enumerate(members)]
    return placed
