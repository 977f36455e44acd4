"""How the running text of a document is set: its sizes, margins and line spacing."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from itertools import pairwise

from sodb.official.importer.formats.pdf.model import Page
from sodb.official.importer.formats.pdf.pieces import Piece, Row

SENTENCE_END = re.compile(r'[.:!?]["”)«]?$|\^\{[^{}]*\}\.?$')
_LETTERS = re.compile(r"[^\W\d_]{2}")
_PROSE_WORDS = 7
_USUAL_LEADING = 1.2


def is_prose(piece: Piece) -> bool:
    if len(piece.words) < _PROSE_WORDS or piece.turn:
        return False
    return sum(bool(_LETTERS.search(word.text)) for word in piece.words) >= _PROSE_WORDS


class Body:
    """Learnt from the long lines of all pages."""

    def __init__(self, pages: Iterable[tuple[Page, list[Row]]]) -> None:
        starts: Counter[tuple[float, int]] = Counter()
        self._ends: dict[tuple[int, float], list[float]] = defaultdict(list)
        self._steps: dict[float, Counter[float]] = defaultdict(Counter)
        ended: list[tuple[float, float]] = []
        for page, rows in pages:
            drawn = [shape.box for shape in page.shapes if shape.kind in ("drawing", "picture")]
            for piece in (piece for row in rows for piece in row.pieces if is_prose(piece)):
                weight = 1 if any(box.near(piece.box, 0) for box in drawn) else 3
                starts[piece.size, round(piece.start)] += weight
                self._ends[round(page.box.width), piece.size].append(piece.end)
            for row, below in pairwise(rows):
                if row.size == below.size and row.text.endswith((".", "}")):
                    ended.append((row.size, below.base - row.base))
                wraps = is_prose(row.pieces[-1]) and below.words[0].text[:1].islower()
                if wraps and row.size == below.size and not SENTENCE_END.search(row.text):
                    self._steps[row.size][round(below.base - row.base, 1)] += 1
        sizes: Counter[float] = Counter()
        for (size, _), weight in starts.items():
            sizes[size] += weight
        self.sizes = {size for size, weight in sizes.items() if weight >= 0.04 * sizes.total()}
        self.size = max(self.sizes, default=11)
        margins = [start for (size, start), n in starts.items() if size in self.sizes and n >= 3]
        self.margins = {start + off for start in margins for off in (-1, 0, 1)}
        self.left = min(margins, default=0)
        for ends in self._ends.values():
            ends.sort()
        gaps = sum(self.is_gap(step, size) for size, step in ended)
        # Whether paragraphs have space between them, so that lines without it are one paragraph.
        self.spaced = 2 * gaps >= len(ended)

    def is_gap(self, step: float, size: float) -> bool:
        """Whether two baselines are further apart than those in a paragraph."""
        return step > self.leading(size) + 0.2 * size

    def is_set_as_text(self, piece: Piece) -> bool:
        """Whether it has the size and the margin of a paragraph."""
        return not piece.turn and piece.size in self.sizes and round(piece.start) in self.margins

    def leading(self, size: float) -> float:
        """The distance between the lines of a paragraph."""
        known = size if self._steps.get(size) else max(self._steps, key=self._lines, default=0)
        usual = self._steps[known].most_common(1)[0][0] / known if known else _USUAL_LEADING
        return size * min(usual, 2.4)

    def _lines(self, size: float) -> int:
        return self._steps[size].total()

    def right(self, page: Page, size: float) -> float:
        """Where full lines end."""
        width = round(page.box.width)
        ends = self._ends.get((width, size), [])
        if len(ends) < 20:
            ends = sorted(
                end for key, each in self._ends.items() if key[0] == width for end in each
            )
        return max([width - 2.5 * self.left if self.left else 0, *ends[len(ends) * 19 // 20 :][:1]])
