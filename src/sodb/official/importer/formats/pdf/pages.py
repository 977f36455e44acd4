"""Reads one page into what a reader sees on it."""

from collections import Counter

from pypdfium2 import PdfDocument, PdfPage

from sodb.official.importer.formats.pdf.decoration import close_up, drop_struck, drop_underlines
from sodb.official.importer.formats.pdf.formulas import join_formulas
from sodb.official.importer.formats.pdf.geometry import Box
from sodb.official.importer.formats.pdf.glyphs import read_words
from sodb.official.importer.formats.pdf.grids import find_grids
from sodb.official.importer.formats.pdf.model import Page, Word
from sodb.official.importer.formats.pdf.rules import sort_rules
from sodb.official.importer.formats.pdf.shapes import read_shapes
from sodb.official.importer.formats.pdf.view import in_grey, opened, upright
from sodb.official.importer.lines import Log

# Of 255 shades: less contrast than this cannot be read.
_FAINTEST = 10
# In points from the edge: upright text further in than this is not just a header or footer.
_MARGIN = 68


def read_page(document: PdfDocument, number: int, log: Log, rotation: int | None = None) -> Page:
    with opened(document, number, rotation) as shown:
        whole, placing = Box(0, 0, *shown.get_size()), upright(shown)
        words, scanned = read_words(shown, placing)
        if rotation is None and (turn := _sideways(words, whole)):
            return read_page(document, number, log, (shown.get_rotation() + turn) % 360)
        shapes = read_shapes(shown, placing, whole)
        scanned = scanned and any(s.kind == "picture" and s.box.holds(whole) for s in shapes)
        page = Page(number, whole, shown.get_rotation(), words, [] if scanned else shapes, scanned)
        _drop_unseen(page, shown, log)
    for word in page.words:
        if word.two_fonts:
            log.doubt(
                page.place, f"'{word.text}' is read as a Symbol sign, but may be of Wingdings"
            )
    networks = sort_rules(page)
    join_formulas(page)
    drop_struck(page, log)
    drop_underlines(page, log)
    close_up(page)
    for word in page.words:
        word.middles = []
    find_grids(page, networks)
    return page


def _sideways(words: list[Word], whole: Box) -> int:
    """How far a reader turns the page, if all but its margins is set sideways."""
    inner = whole.grown(-_MARGIN)
    turns = Counter(word.turn for word in words if inner.holds(word.box))
    most = turns.most_common(1)[0][0] if turns else 0
    return most if not turns[0] and most % 90 == 0 else 0


def _drop_unseen(page: Page, shown: PdfPage, log: Log) -> None:
    """Text that is white, covered, clipped or off the page leaves no ink where it stands."""
    if not page.words:
        return
    grey, scale = in_grey(shown)
    pixels, width = grey.tobytes(), grey.width
    whole = Box(0, 0, width, grey.height)

    def is_seen(word: Word) -> bool:
        box = Box(*(edge * scale for edge in word.box)).within(whole)
        if box.width <= 0 or box.height <= 0:
            return False
        if box.width > 2 * box.height:  # What covers a word may end just where the word does.
            box = box.grown(-0.2 * box.height)
        # Most words show it in their middle row of pixels.
        start = int(box.y) * width
        row = pixels[start + int(box.left) : start + int(box.right) + 1]
        if max(row) - min(row) >= _FAINTEST:
            return True
        shades = grey.crop((int(box.left), int(box.top), int(box.right) + 1, int(box.bottom) + 1))
        return max(shades.tobytes()) - min(shades.tobytes()) >= _FAINTEST

    unseen = [word for word in page.words if not is_seen(word)]
    for position, word in enumerate(page.words):
        # Without its sign, a sentence that is otherwise seen would say something else.
        if word.is_sign and word in unseen and page.words[position - 1] not in unseen:
            unseen.remove(word)
            log.doubt(page.place, f"the sign '{word.text}' is in the file, but does not print")
    if unseen:
        log.repair(page.place, "hidden text", " ".join(word.text for word in unseen))
        for word in unseen:
            word.text = ""
        close_up(page)
