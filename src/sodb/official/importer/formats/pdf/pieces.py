"""Sets words together in pieces, which have no wide gap, and pieces in rows."""

import re
from collections import Counter
from collections.abc import Iterable
from functools import cached_property
from itertools import pairwise

from sodb.official.importer.formats.pdf.geometry import Box, around
from sodb.official.importer.formats.pdf.model import Word
from sodb.official.importer.formats.text import levelled, tidy
from sodb.official.importer.numbers import split_number

# As shares of the type size.
_WIDE_GAP, _SPACE, _OFF_LINE, _RAISED, _LOWERED = 1.5, 0.15, 0.62, 0.18, 0.07
MARKER = re.compile(r"[-*+•·▪■➢❖●○◦–−o]|\d{1,2}[.)]|[a-z][.)]|\*+\)|\^\{\d+\)\}")
_TITLE = re.compile(r'\s*["»„“(]?[A-ZÆØÅ]')


class Piece:
    """Words in reading order. Its `size` and `base` are those of the text that is not raised."""

    def __init__(self, words: list[Word]) -> None:
        self.words = words
        self.size, self.base = _main_type(words)
        self.start, self.end = words[0].start, max(word.end for word in words)
        self.turn, self.order = words[0].turn, min(word.order for word in words)

    @cached_property
    def box(self) -> Box:
        return around(word.box for word in self.words)

    @cached_property
    def bold(self) -> bool:
        lettered = [w for w in self.words if not self.level(w) and any(map(str.isalpha, w.text))]
        return all(word.bold for word in lettered or self.words)

    def level(self, word: Word) -> str:
        """ "^" for a raised word, "_" for a lowered one, and otherwise nothing."""
        rise = (self.base - word.base) / self.size
        if rise > (0.1 if word.size < 0.8 * self.size else _RAISED):
            return "^"
        return "_" if rise < -_LOWERED and word.size < 0.9 * self.size else ""

    def spans(self) -> list[tuple[str, str]]:
        """Each stretch on one level, and its text. A space between two levels is on the line."""
        spans: list[tuple[str, str]] = []
        end = self.start
        for position, word in enumerate(self.words):
            gap = (word.start - end) / self.size
            space = " " * bool(position and (gap > _SPACE or (word.spaced and gap > -0.05)))
            level, end = self.level(word), max(end, word.end)
            if spans and spans[-1][0] == level:
                spans[-1] = (level, spans[-1][1] + space + word.text)
            else:
                spans += [("", space), (level, word.text)] if level else [("", space + word.text)]
        return spans

    @cached_property
    def text(self) -> str:
        return tidy("".join(levelled(level, words) for level, words in self.spans()))


def _main_type(words: list[Word]) -> tuple[float, float]:
    """The size and the baseline of the text that is neither raised nor lowered."""
    if len({(word.size, word.base) for word in words}) == 1:
        return words[0].size, words[0].base
    sizes: Counter[float] = Counter()
    for word in words:
        sizes[word.size] += len(word.text)
    # In "m^{max}" most letters are small. A formula's size says nothing of its sentence's.
    size = max(sizes) if sizes.total() < 12 else sizes.most_common(1)[0][0]
    if any(word.math for word in words) and not words[0].math and words[0].size == words[-1].size:
        size = words[0].size
    bases: Counter[float] = Counter()
    for word in words:
        bases[round(word.base, 1)] += len(word.text) * (word.size == size)
    return size, max(bases, key=lambda base: (bases[base], base))


class Row:
    """The pieces on one line, from left to right."""

    def __init__(self, pieces: list[Piece]) -> None:
        self.pieces = pieces
        main = max(pieces, key=lambda piece: piece.end - piece.start)
        self.size, self.base, self.turn = main.size, main.base, main.turn
        self.box = around(piece.box for piece in pieces)
        self.words = [word for piece in pieces for word in piece.words]

    @property
    def text(self) -> str:
        return "\t".join(piece.text for piece in self.pieces)

    @property
    def bold(self) -> bool:
        return all(piece.bold for piece in self.pieces) and any(map(str.isalpha, self.text))

    @property
    def first_width(self) -> float:
        """What the first word, and a space, would have taken on the line above."""
        end = self.words[0].end
        for word in self.words[1:]:
            if word.start - end > _SPACE * self.size:
                break
            end = word.end
        return end - self.words[0].start + 0.3 * self.size

    def is_raised_from(self, above: "Row") -> bool:
        """Whether it is a few small signs that have wrapped, and have no line to be raised from."""
        few = len(self.text) < 8 and not any(map(str.islower, self.text))
        return few and self.size < 0.75 * above.size and self.base - above.base < 1.3 * above.size

    @property
    def is_numbered(self) -> bool:
        """Whether it reads as a section's number and title."""
        number = split_number(text := self.text)
        if not number or not _TITLE.match(text, number.rest):
            return False
        return bool(number.word or number.depth > 1 or (self.bold and len(self.pieces) <= 2))


def pieces_of(words: Iterable[Word]) -> list[Piece]:
    """Follows the file's order, so that texts which stand side by side do not mix."""
    runs: list[list[Word]] = []
    main = None
    for word in words:
        if main and _follows(runs[-1][-1], main, word):
            runs[-1].append(word)
            main = word if word.size > main.size else main
        else:
            runs.append([word])
            main = word
    return [Piece(run) for run in runs]


def _follows(last: Word, main: Word, word: Word) -> bool:
    size = max(main.size, word.size)
    on_line = word.turn == main.turn and abs(word.base - main.base) < _OFF_LINE * size
    return on_line and last.start - 0.3 * size < word.start < last.end + _WIDE_GAP * size


def rows_of(pieces: Iterable[Piece]) -> list[Row]:
    """From the top. Text that is turned comes after the upright text."""
    lines: list[list[Piece]] = []
    for piece in sorted(pieces, key=lambda piece: (piece.turn, piece.base)):
        last = lines[-1][-1] if lines else None
        reach = 0.45 * max(last.size, piece.size) if last else 0
        if last and last.turn == piece.turn and piece.base - last.base < reach:
            lines[-1].append(piece)
        else:
            lines.append([piece])
    return [Row(_closed_up(sorted(line, key=lambda piece: piece.start))) for line in lines]


def _closed_up(pieces: list[Piece]) -> list[Piece]:
    """Joins pieces that the file has apart but the page together, and an item to its marker."""
    if _is_justified(pieces):
        return [Piece([word for piece in pieces for word in piece.words])]
    joined = pieces[:1]
    for piece in pieces[1:]:
        last = joined[-1]
        gap = (piece.start - last.end) / max(piece.size, last.size)
        is_item = last is pieces[0] and len(pieces) == 2 and MARKER.fullmatch(last.text)
        if -0.5 < gap < 0.6 or (is_item and gap < 5):
            joined[-1] = Piece([*last.words, *piece.words])
        else:
            joined.append(piece)
    return joined


def _is_justified(pieces: list[Piece]) -> bool:
    """Whether they are the words of a short line whose spaces are stretched to fill it."""
    gaps = [after.start - before.end for before, after in pairwise(pieces)]
    # Cells that are alike also have equal gaps between them.
    unlike = len({round(piece.end - piece.start) for piece in pieces}) > 2
    words = sum(piece.text.rstrip(".,:").isalpha() for piece in pieces)
    return len(gaps) > 1 and unlike and max(gaps) - min(gaps) < 0.3 and 2 * words > len(pieces)


def read_rows(words: Iterable[Word]) -> list[Row]:
    return rows_of(pieces_of(words))
