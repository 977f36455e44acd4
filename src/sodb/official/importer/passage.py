"""A stretch of text that knows which line each character came from."""

import re
from collections.abc import Callable, Iterable

from sodb.official.importer.lines import BREAK, WRAP, Log, SourceLine
from sodb.official.markdown import FORMULA

Mend = str | Callable[[re.Match[str]], str | None]
_SPACES = re.compile(r"\s{2,}|[^\S ]")


def _one_space(spaces: re.Match[str]) -> str:
    return next((end for end in (BREAK, WRAP) if end in spaces[0]), " ")


class Passage:
    """A paragraph, list item, cell or title. Its lines are joined by newlines."""

    def __init__(self, lines: Iterable[SourceLine], log: Log) -> None:
        self.log, self.text = log, ""
        self._origins: list[SourceLine] = []
        for line in lines:
            piece = "\n" * bool(self.text) + _SPACES.sub(_one_space, line.text.strip())
            self.text += piece
            self._origins += [line] * len(piece)

    def line_at(self, offset: int) -> SourceLine:
        return self._origins[min(offset, len(self._origins) - 1)]

    def repair(self, kind: str, pattern: re.Pattern[str], mend: Mend) -> None:
        """Replace each match outside formulas, and log the whole words that this changes.

        `mend` is a template, or a function that gives None to leave a match alone.
        """
        matches = list(pattern.finditer(self.text))
        formulas = [found.span() for found in FORMULA.finditer(self.text)] if matches else []
        for match in reversed(matches):
            start, end = match.span()
            if any(first <= start < last for first, last in formulas):
                continue
            new = match.expand(mend) if isinstance(mend, str) else mend(match)
            if new is None or new == match[0]:
                continue
            head, tail = self.text[:start], self.text[end:]
            left = head[max(map(head.rfind, (" ", WRAP, BREAK))) + 1 :]
            right = re.split(r"\s", tail, maxsplit=1)[0]
            line = self.line_at(start)
            self.log.repair(line, kind, left + match[0] + right, left + new + right)
            self.text = head + new + tail
            self._origins[start:end] = [line] * len(new)
