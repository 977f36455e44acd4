"""Finds the notes at the foot of a page, and the raised signs that refer to them."""

import re
from dataclasses import replace
from itertools import pairwise

from sodb.official.importer.formats.pdf.body import SENTENCE_END, Body
from sodb.official.importer.formats.pdf.model import Page, Word
from sodb.official.importer.formats.pdf.pieces import Row, pieces_of, read_rows
from sodb.official.importer.formats.text import levelled
from sodb.official.importer.lines import WRAP, Log, SourceLine

_LABEL = re.compile(r"(?:\^\{(\d{1,3}|\*+)\)?\}|(\d{1,3}|\*+)\)?(?=\s|[A-ZÆØÅ]))\s*")
_UNIT = re.compile(r"(?:^|[\d/ ])(?:[kcm]?m|sek|[^\W\d]\d?)$|[\d)}]$")


class Footnotes:
    """Reads the pages in order, since a note may go on at the foot of the next."""

    def __init__(self, body: Body, log: Log) -> None:
        self._body, self._log = body, log
        self._last: Word | None = None

    def take(self, page: Page, rows: list[Row]) -> None:
        """Moves each note to the word that refers to it. One that none refers to stays text."""
        foot = self._foot(page, [row for row in rows if not row.turn])
        (_, rest), *notes = self._parted(foot)
        if rest and self._last:
            *earlier, note = self._last.notes
            self._last.notes = (*earlier, replace(note, text=f"{note.text}{WRAP}{_text(rest)}"))
            page.take([word for row in rest for word in row.words])
        self._last = self._last if rest else None
        raised = _raised(page, foot) if notes else []
        for name, own in notes:
            if word := self._referrer(page, name, raised):
                text = _LABEL.sub(f"{name}) ", _text(own), count=1)
                word.notes += (SourceLine(0, text, page.number, size=own[0].size, role="note"),)
                page.take([word for row in own for word in row.words])
                self._last = word
            else:
                message = f"nothing is seen to refer to footnote {name}, so it stays where it is"
                self._log.doubt(page.place, message)

    def _parted(self, foot: list[Row]) -> list[tuple[str, list[Row]]]:
        """Each note's sign and rows. The first has no sign: it is the rest of an earlier note."""
        notes: list[tuple[str, list[Row]]] = [("", [])]
        for row in foot:
            label = _LABEL.match(row.text)
            name, (before, rows) = (label[1] or label[2]) if label else "", notes[-1]
            if before.isdigit() and name.isdigit():
                opens = int(name) == int(before) + 1
            else:  # A line may also begin with a figure in mid-sentence.
                goes_on = not SENTENCE_END.search(rows[-1].text) if rows else False
                opens = bool(name) and (row.text[0] == "^" or not goes_on)
            notes += [(name, [])] * opens
            notes[-1][1].append(row)
        return notes

    def _is_open(self) -> bool:
        return bool(self._last and not SENTENCE_END.search(self._last.notes[-1].text))

    def _foot(self, page: Page, rows: list[Row]) -> list[Row]:
        """The rows below the rule that parts the notes from the text."""
        low = max([page.box.height / 3, *(grid.box.bottom for grid in page.grids)])
        rules = [
            s.box for s in page.shapes if s.kind == "rule" and s.box.width > 25 and s.box.y > low
        ]
        for rule in sorted(rules, key=lambda rule: -rule.y):
            below = [row for row in rows if row.box.y > rule.y]
            if not below or abs(rule.left - min(row.box.left for row in rows)) > 25:
                continue
            goes_on = self._last and (self._is_open() or rule.width < page.box.width / 3)
            close = below[0].box.top - rule.y < 2 * below[0].size
            small = all(row.size <= self._body.size and not row.is_numbered for row in below)
            if close and small and (_LABEL.match(below[0].text) or goes_on):
                return below
        # Without a rule: small type at the very foot, from the first raised number on.
        start = len(rows)
        while start and rows[start - 1].size < self._body.size and rows[start - 1].box.y > low:
            start -= 1
        labelled = (n for n in range(start, len(rows)) if re.match(r"\^\{\d+\}", rows[n].text))
        return rows[next(labelled, len(rows)) :]

    def _referrer(self, page: Page, name: str, raised: list[tuple[Word, str]]) -> Word | None:
        """The raised word that is the note's sign, or ends in it as "S1" does. It gains a ")"."""
        sign = re.compile(rf"(^[23]|(?<![\d*])){re.escape(name)}(?![\d*])\)?")
        after = max((word.order for word, _ in raised if word.notes), default=0)
        found = [
            (word, before) for word, before in raised if sign.search(word.text, _read_to(word))
        ]
        found = [(word, before) for word, before in found if word.order >= after] or found
        # A lone 2 or 3 after a unit is taken for a power, if anything else can be the sign.
        likely = [w for w, before in found if not (w.text in ("2", "3") and _UNIT.search(before))]
        candidates = likely or [word for word, _ in found]
        if not candidates:
            return None
        word = candidates[0]
        if len(candidates) > 1 and word.text == name:
            self._log.doubt(page.place, f"a raised {name} may be a power or footnote {name}")
        word.text = sign.sub(lambda match: f"{match[1]} {name})".strip(), word.text, count=1)
        return word


def _read_to(word: Word) -> int:
    """Where the last note's sign ends. What stands before it is a power, or an earlier sign."""
    if not word.notes:
        return 0
    sign = word.notes[-1].text.partition(" ")[0]
    return word.text.find(sign) + len(sign)


def _text(rows: list[Row]) -> str:
    return WRAP.join(row.text.replace("\t", " ") for row in rows)


def _raised(page: Page, foot: list[Row]) -> list[tuple[Word, str]]:
    """Each raised word above the notes, also in tables, with the word before it."""
    notes = {word for row in foot for word in row.words}
    pieces = [p for row in read_rows(w for w in page.words if w not in notes) for p in row.pieces]
    pieces += [p for grid in page.grids for cell in grid.cells for p in pieces_of(cell.words)]
    found = [
        (word, levelled(piece.level(before), before.text))
        for piece in pieces
        for before, word in pairwise([replace(piece.words[0], text=""), *piece.words])
        if piece.level(word) == "^" or word.text.endswith("*")
    ]
    return sorted(found, key=lambda each: each[0].order)
