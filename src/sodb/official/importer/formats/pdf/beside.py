"""Finds text that stands beside other text without being part of it: a box, or a column."""

from itertools import pairwise

from sodb.official.importer.formats.pdf.body import SENTENCE_END, is_prose
from sodb.official.importer.formats.pdf.geometry import Box, around
from sodb.official.importer.formats.pdf.pieces import MARKER, Piece

# A text beside another is a column, and no box or cell, if it has this many lines.
COLUMN = 10


def side_texts(pieces: list[Piece]) -> list[list[Piece]]:
    """`pieces` are in the file's order, where each text is whole, though they share the lines."""
    flows = _flows([piece for piece in pieces if not piece.turn])
    found: list[list[Piece]] = []
    for position in sorted(range(len(flows)), key=lambda n: _length(flows[n])):
        flow = flows[position]
        box = around(piece.box for piece in flow)
        others = [p for each in flows if each is not flow and each not in found for p in each]
        level = [piece for piece in others if piece.box.down(box) < -0.3 * piece.size]
        if not level and len(flow) < COLUMN and any(_parts(box, each) for each in flows):
            found.append(flow)
        clear = level and all(piece.box.across(box) > 0.5 * piece.size for piece in level)
        markers = all(MARKER.fullmatch(piece.text) for piece in flow)
        if not clear or markers:
            continue
        # Of two columns, the left one is read first.
        is_right = all(piece.box.left < box.left for piece in level)
        if is_right if len(flow) >= COLUMN else not _is_cell(flows, position):
            found.append(flow)
    return found


def _parts(box: Box, flow: list[Piece]) -> bool:
    """Whether the box lies between two lines of one sentence."""
    return any(
        is_mid_sentence(above, below) and above.box.y < box.top and box.bottom < below.box.y
        for above, below in pairwise(flow)
    )


def is_mid_sentence(above: Piece, below: Piece) -> bool:
    ended = SENTENCE_END.search(above.text) or MARKER.fullmatch(below.words[0].text)
    return above.size == below.size and below.text[:1].islower() and is_prose(above) and not ended


def _length(flow: list[Piece]) -> float:
    return sum(piece.box.width for piece in flow)


def _flows(pieces: list[Piece]) -> list[list[Piece]]:
    """A text goes on to the right on its line, or down to a line that starts below it."""
    flows: list[list[Piece]] = []
    for piece in pieces:
        last = flows[-1][-1] if flows else None
        if last and _goes_on(last, piece):
            flows[-1].append(piece)
        else:
            flows.append([piece])
    return flows


def _goes_on(last: Piece, piece: Piece) -> bool:
    step = (piece.base - last.base) / max(piece.size, last.size)
    if abs(step) < 0.45:
        same_type = abs(step) < 0.05 or piece.size == last.size
        return piece.start > last.start and (same_type or piece.start - last.end < last.size)
    return step > 0 and piece.start < last.end


def _is_cell(flows: list[list[Piece]], position: int) -> bool:
    """In a table without rules, the next cell starts where the one before did, to its right."""
    first, before = flows[position][0], flows[position - 1] if position else []
    beside = [piece for piece in before if piece.base > first.base - 0.3]
    if not beside or any(piece.end > first.start for piece in beside):
        return False
    return beside[0].size == first.size and abs(beside[0].base - first.base) < 0.3
