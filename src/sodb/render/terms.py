"""Finds glossary terms in running text."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache

from sodb.core.model.registers import Term
from sodb.core.model.text import Lang

_WORD = re.compile(r"\w+(?:[-/']\w+)*")
_ENDINGS: dict[Lang, tuple[str, ...]] = {
    "da": ("", "s", "n", "t", "r", "e", "en", "et", "er", "ne", "ens", "ets", "ene", "rne", "erne"),
    "en": ("", "s", "es", "'s"),
}
# Terms by their spelling, grouped by its length and by whether its case must match.
_Spellings = dict[tuple[int, bool], dict[str, Term]]


class TermFinder:
    """Abbreviations match as written; other terms in any case and with regular endings."""

    def __init__(self, terms: Iterable[Term], lang: Lang) -> None:
        # From a first word to the spellings that start with it, longest first.
        self._spellings: dict[str, _Spellings] = {}
        for term in terms:
            names = [term.term, *term.forms]
            if lang == "en":
                names = [term.english, *(name for name in names if name.isupper())]
            for name in names:
                exact = name.isupper()
                for spelling in [name] if exact else [name.lower() + e for e in _ENDINGS[lang]]:
                    if name and (first := _WORD.match(spelling)):
                        groups = self._spellings.setdefault(first[0].lower(), {})
                        groups.setdefault((len(spelling), exact), {}).setdefault(spelling, term)
        for word, groups in self._spellings.items():
            if len(groups) > 1:
                self._spellings[word] = dict(sorted(groups.items(), key=lambda item: -item[0][0]))
        self._starts_in = cache(self._starts)

    def find(self, text: str) -> Iterator[tuple[int, int, Term]]:
        """The start, end and term of each mention."""
        position, end, starts_in = 0, 0, self._starts_in
        for token in text.split(" "):
            for offset, candidates in starts_in(token):
                if (start := position + offset) < end:
                    continue
                for (length, exact), terms in candidates.items():
                    stop = start + length
                    found = text[start:stop] if exact else text[start:stop].lower()
                    if found in terms and not text[stop : stop + 1].isalnum():
                        end = stop
                        yield start, stop, terms[found]
                        break
            position += len(token) + 1

    def _starts(self, token: str) -> Sequence[tuple[int, _Spellings]]:
        """Where a term may start in what stands between two spaces, with the spellings to try."""
        if token.isalnum() and token.lower() not in self._spellings:
            return ()
        return [
            (word.start(), candidates)
            for word in _WORD.finditer(token)
            if (candidates := self._spellings.get(word[0].lower()))
        ]
