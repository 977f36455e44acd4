"""Rules that belong to the text: those that strike it out, and those that underline it."""

from collections.abc import Iterator
from itertools import pairwise

from sodb.official.importer.formats.pdf.geometry import Box, around
from sodb.official.importer.formats.pdf.model import Page, Shape, Word
from sodb.official.importer.formats.symbols import UNDERLINED, underlined_doubt
from sodb.official.importer.lines import Log


def drop_struck(page: Page, log: Log) -> None:
    """Printed tracked changes have the old and the new figure in one word, so letters count."""
    for rule in _along_text(page, -0.5, -0.12):
        page.shapes.remove(rule)
        on_line = [word for word in page.words if word.box.near(rule.box, 0)]
        if struck := " ".join(filter(None, (_strike(word, rule.box) for word in on_line))):
            log.left_out(page.place, "struck text", struck)
    for line in (s.box for s in page.shapes if s.kind == "rule" and s.box.width > s.box.height):
        crossed = [
            word.text
            for word in page.words
            if -0.6 < (line.y - word.base) / word.size < -0.1
            and not word.turn
            and word.box.across(line) < -1
        ]
        if len(crossed) > 3:
            words = " ".join(crossed)[:60]
            log.doubt(page.place, f"a line is drawn through '{words}', which is kept")


def _strike(word: Word, rule: Box) -> str:
    """Takes the letters under the rule out of the word, and gives them."""
    middles = word.middles if len(word.middles) == len(word.text) else [word.box.x] * len(word.text)
    letters = list(zip(word.text, middles, strict=True))
    kept = [(letter, x) for letter, x in letters if not rule.left < x < rule.right]
    word.text, word.middles = "".join(letter for letter, _ in kept), [x for _, x in kept]
    return "".join(letter for letter, x in letters if rule.left < x < rule.right)


def close_up(page: Page) -> None:
    """Takes out the words that have lost all their letters, without leaving a gap in the line."""
    for before, word in pairwise(page.words):
        if not before.text and word.box.near(before.box, before.size) and word.start > before.start:
            word.start, word.spaced = before.start, word.spaced or before.spaced
            word.box = around([word.box, before.box._replace(top=word.box.top)])
    page.words = [word for word in page.words if word.text]


def drop_underlines(page: Page, log: Log) -> None:
    for rule in _along_text(page, -0.02, 0.3):
        page.shapes.remove(rule)
        lined = [
            (word, position)
            for word in page.words
            if -0.02 < (rule.box.y - word.base) / word.size < 0.3
            and len(word.middles) == len(word.text)
            for position, x in enumerate(word.middles)
            if rule.box.left < x < rule.box.right
        ]
        for word, position in lined if len(lined) == 1 else ():
            if (sign := word.text[position]) in UNDERLINED:
                word.text = word.text[:position] + UNDERLINED[sign] + word.text[position + 1 :]
                log.doubt(page.place, underlined_doubt(sign))


def _along_text(page: Page, highest: float, lowest: float) -> Iterator[Shape]:
    """Each rule that follows words, between these shares of their size below the baseline."""
    for shape in [s for s in page.shapes if s.kind == "rule" and s.box.width > s.box.height]:
        rule = shape.box
        words = [
            word
            for word in page.words
            if highest < (rule.y - word.base) / word.size < lowest
            and not word.turn
            and word.box.across(rule) < -1
        ]
        if words:
            text, size = around(word.box for word in words), max(word.size for word in words)
            if text.left - size < rule.left and rule.right < text.right + size:
                yield shape
