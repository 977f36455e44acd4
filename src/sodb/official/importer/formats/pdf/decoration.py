"""Rules that belong to the text: those that strike it out, and those that underline it."""

from collections.abc import Iterator

from sodb.official.importer.formats.pdf.geometry import Box, around
from sodb.official.importer.formats.pdf.model import Page, Shape, Word
from sodb.official.importer.lines import Log


def drop_struck(page: Page, log: Log) -> None:
    """A word that is struck out in part stays, with a doubt."""
    for rule in _along_text(page, -0.5, -0.12):
        page.shapes.remove(rule)
        on_line = [w for w in page.words if w.box.down(rule.box) < 0 > w.box.across(rule.box) + 1]
        words = [word for word in on_line if _is_covered(word, rule.box)]
        if words:
            log.left_out(page.place, "struck text", " ".join(word.text for word in words))
        for word in set(on_line) - set(words):
            log.doubt(page.place, f"a part of '{word.text}' is struck out, and is kept")
        page.take(words)


def drop_underlines(page: Page) -> None:
    for rule in _along_text(page, -0.02, 0.3):
        page.shapes.remove(rule)


def _is_covered(word: Word, rule: Box) -> bool:
    slack = min(0.35 * word.size, word.box.width / 2)
    return rule.left < word.start + slack and word.end - slack < rule.right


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
