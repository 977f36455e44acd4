"""Finds glossary terms in running text."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator

from sodb.core.model.registers import Term
from sodb.core.model.text import Lang

_WORD = re.compile(r"\w+(?:[-/']\w+)*")
_ENDINGS: dict[Lang, tuple[str, ...]] = {
    "da": ("", "s", "n", "t", "r", "e", "en", "et", "er", "ne", "ens", "ets", "ene", "rne", "erne"),
    "en": ("", "s", "es", "'s"),
}


class TermFinder:
    """Abbreviations match as written; other terms in any case and with regular endings."""

    def __init__(self, terms: Iterable[Term], lang: Lang) -> None:
        # From a first word to the spellings that start with it, longest first.
        self._spellings: dict[str, list[tuple[str, bool, Term]]] = defaultdict(list)
        for term in terms:
            names = [term.term, *term.forms]
            if lang == "en":
                names = [term.english, *(name for name in names if name.isupper())]
            for name in names:
                exact = name.isupper()
                for spelling in [name] if exact else [name.lower() + e for e in _ENDINGS[lang]]:
                    if name and (first := _WORD.match(spelling)):
                        self._spellings[first[0].lower()].append((spelling, exact, term))
        for candidates in self._spellings.values():
            candidates.sort(key=lambda candidate: -len(candidate[0]))
        self._spellings = dict(self._spellings)

    def find(self, text: str) -> Iterator[tuple[int, int, Term]]:
        """The start, end and term of each mention."""
        end = 0
        for word in _WORD.finditer(text):
            candidates = self._spellings.get(word[0].lower())
            if not candidates or (start := word.start()) < end:
                continue
            for spelling, exact, term in candidates:
                stop = start + len(spelling)
                found = text[start:stop] if exact else text[start:stop].lower()
                if found == spelling and not text[stop : stop + 1].isalnum():
                    end = stop
                    yield start, stop, term
                    break
