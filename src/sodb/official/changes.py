"""What differs between the official wording of two editions, apart from extraction noise.

Spacing, hyphens, punctuation, capitals, bullets and table lines are not compared at all. What
is probably a slip in one copy is kept apart from the changes, so that nothing is hidden.
"""

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import takewhile
from typing import Literal

from sodb.core.frozen import frozen
from sodb.core.link.index import Index
from sodb.core.model.document import PLAN_NUMBER
from sodb.editions.diff import Diff, Kind
from sodb.editions.words import Run
from sodb.official.model import OfficialSection
from sodb.official.tokens import Token, tokens_of

_CONTEXT = 12
_LABEL_WORDS = 3


@frozen
class WordingChange:
    """`passages` are the changed places in a section, each with some words around it."""

    kind: Kind
    number: str
    title: str
    passages: tuple[tuple[Run, ...], ...]


@frozen
class Slip:
    """A spelling that differs, or a drawing's label that only one copy has."""

    number: str
    old: str
    new: str


@frozen
class WordingDiff:
    changes: tuple[WordingChange, ...]
    slips: tuple[Slip, ...]
    compared: int


@frozen
class _Piece:
    kind: Literal["same", "slip", "changed"]
    old: Sequence[Token]
    new: Sequence[Token]


def compare_wording(index: Index, diff: Diff) -> WordingDiff | None:
    """None unless official/ has both editions. Sections that are not held are left out."""
    old, new = (index.library.official.get(edition.key) for edition in (diff.old, diff.new))
    if old is None or new is None:
        return None
    # A section that an edition has, but its imported copy lacks, is neither added nor removed.
    unknown = {
        section.number
        for edition, official in ((diff.old, old), (diff.new, new))
        for section in edition.sections
        if section.number not in official.sections
    }
    numbers = [number for number in {**new.sections, **old.sections} if number not in unknown]
    changes, slips = [], []
    for number in numbers:
        before, after = old.sections.get(number), new.sections.get(number)
        pieces = list(_pieces(before, after))
        slips += [
            Slip(number, _phrase(piece.old), _phrase(piece.new))
            for piece in pieces
            if piece.kind == "slip"
        ]
        if (section := after or before) and (passages := tuple(_passages(pieces))):
            kind: Kind = "changed" if before and after else "added" if after else "removed"
            changes.append(WordingChange(kind, number, section.title, passages))
    return WordingDiff(tuple(changes), tuple(slips), len(numbers))


def _pieces(before: OfficialSection | None, after: OfficialSection | None) -> Iterator[_Piece]:
    old, new = (tokens_of(section) if section else [] for section in (before, after))
    keys = [[token.key for token in side] for side in (old, new)]
    if keys[0] == keys[1]:
        return
    on_plan = bool(before and after and re.fullmatch(PLAN_NUMBER, after.number))
    for _, i, j, k, m in SequenceMatcher(None, keys[0], keys[1], autojunk=False).get_opcodes():
        gone, come = old[i:j], new[k:m]
        if _letters(gone) == _letters(come):
            yield _Piece("same", gone, come)
        elif _is_respelt(gone, come) or (on_plan and _is_label(gone, come)):
            yield _Piece("slip", gone, come)
        else:
            yield _Piece("changed", gone, come)


def _letters(tokens: Sequence[Token]) -> str:
    """Words run together; figures stay apart, since "1 5" is not "15"."""
    return "".join(token.key if token.is_word else f" {token.key} " for token in tokens)


def _is_respelt(old: Sequence[Token], new: Sequence[Token]) -> bool:
    if len(old) == len(new) > 1:
        return all(_is_respelt([first], [second]) for first, second in zip(old, new, strict=True))
    if not all(token.is_word for token in (*old, *new)) or not old or not new:
        return False
    if len(old) != len(new) and (old[0].key == new[0].key or old[-1].key == new[-1].key):
        return False
    return _one_slip_apart(*(re.sub(r"(.)\1", r"\1", _letters(side)) for side in (old, new)))


def _one_slip_apart(first: str, second: str) -> bool:
    """A wrong letter, two swapped, or up to three lost; never at the start, as in "uopskærlig"."""
    if min(len(first), len(second)) < 4 or first[:2] != second[:2]:
        return first == second
    start = _shared_start(first, second)
    end = _shared_start(first[start:][::-1], second[start:][::-1])
    shorter, longer = sorted((word[start : len(word) - end] for word in (first, second)), key=len)
    if not shorter:
        return len(longer) <= 3
    return len(longer) == 1 or (len(longer) == 2 and longer == shorter[::-1])


def _shared_start(first: str, second: str) -> int:
    return sum(takewhile(bool, map(str.__eq__, first, second)))


def _is_label(old: Sequence[Token], new: Sequence[Token]) -> bool:
    """Whole lines of a few words and no full stop, which only one copy has."""
    only = old or new
    if (old and new) or not (only[0].starts_line and only[-1].ends_line):
        return False
    lines = _shown(only).splitlines()
    short = all(len(line.split()) <= _LABEL_WORDS and not line.endswith(".") for line in lines)
    return short and all(token.is_word for token in only)


def _passages(pieces: Sequence[_Piece]) -> Iterator[tuple[Run, ...]]:
    """Changes that are close together share a passage."""
    runs: list[Run] = []
    between: list[Token] = []
    for piece in pieces:
        if piece.kind != "changed":
            between += piece.new
            continue
        if runs and len(between) > 2 * _CONTEXT:
            yield _finished([*runs, _after(between)])
            runs = []
        runs.append(Run("same", _shown(between)) if runs else _before(between))
        removed = f"{_shown(piece.old).rstrip()} " if piece.old and piece.new else _shown(piece.old)
        runs += [Run("removed", removed), Run("added", _shown(piece.new))]
        between = []
    if runs:
        yield _finished([*runs, _after(between)])


def _before(tokens: Sequence[Token]) -> Run:
    """The last words of the line that the change stands in, or of the line before it."""
    kept = list(takewhile(lambda t: not t.ends_line, reversed(tokens[-_CONTEXT:-1])))[::-1]
    kept += tokens[-1:]
    return Run("same", ("" if not kept or kept[0].starts_line else "… ") + _shown(kept))


def _after(tokens: Sequence[Token]) -> Run:
    kept = list(takewhile(lambda token: not token.starts_line, tokens[:_CONTEXT]))
    return Run("same", _shown(kept) + ("" if not kept or kept[-1].ends_line else "…"))


def _finished(runs: Sequence[Run]) -> tuple[Run, ...]:
    *rest, last = (run for run in runs if run.text)
    return (*rest, Run(last.change, last.text.rstrip()))


def _shown(tokens: Sequence[Token]) -> str:
    return "".join(token.shown for token in tokens)


def _phrase(tokens: Sequence[Token]) -> str:
    return " ".join(_shown(tokens).split()).strip(' .,:;()"')
