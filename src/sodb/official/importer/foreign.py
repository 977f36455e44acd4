"""Finds what does not belong: English passages that a recognition tool made up on blank pages."""

from itertools import groupby

from sodb.official.importer.lines import Log, SourceLine
from sodb.official.importer.vocabulary import WORD, Vocabulary

_ENGLISH = frozenset({"the", "of", "and", "this", "that", "is", "from", "with"})
# Labels that are alike in both languages, and stand next to blank pages.
_LABELS = ("fig", "figur")


def drop_foreign(lines: list[SourceLine], vocabulary: Vocabulary, log: Log) -> list[SourceLine]:
    """Leave out each run of lines without Danish in which some line is English."""

    def danish(line: SourceLine) -> bool:
        words = WORD.findall(line.text.lower())
        known = sum(w in vocabulary.ours or w in _LABELS or not w.isascii() for w in words)
        return known > 0.4 * len(words)

    kept: list[SourceLine] = []
    for is_danish, group in groupby(lines, danish):
        run = list(group)
        if is_danish or not any(_ENGLISH & set(WORD.findall(n.text.lower())) for n in run):
            kept += run
            continue
        log.doubt(run[0], f"the English passage up to line {run[-1].number} is left out")
        for line in run:
            log.repair(line, "foreign passage", line.text)
    return kept
