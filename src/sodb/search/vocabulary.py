"""What the browser cannot work out about the words of the text: their stems and their parts."""

import re
from collections.abc import Iterator, Mapping

from sodb.core.model.registers import Term
from sodb.core.model.text import Lang
from sodb.search.compounds import Splitter
from sodb.search.language import keys_of, language, plainly_spelt, stems_of

_HYPHEN = re.compile("[-‑]")


def glossary_term(entry: Term) -> str:
    return f"#{entry.id}"


def glossary_names(entry: Term) -> Iterator[tuple[Lang, str]]:
    yield from (("da", name) for name in (entry.term, entry.expansion, *entry.forms) if name)
    if entry.english:
        yield "en", entry.english


class Vocabulary:
    """By key, which is a word in its one spelling, its stem and the keys of its parts.

    A part is true if it ends the word. A word that occurs in several languages is stemmed by
    the first of them in `words`.
    """

    def __init__(self, words: Mapping[Lang, set[str]]) -> None:
        self.stems: dict[str, str] = {}
        self.parts: dict[str, dict[str, bool]] = {}
        for lang, found in words.items():
            self._learn(found, lang)

    def _learn(self, words: set[str], lang: Lang) -> None:
        pieces = {word: _HYPHEN.split(word.rstrip("-")) for word in words if _HYPHEN.search(word)}
        spelt = sorted(words.union(*pieces.values()))
        plain = dict(zip(spelt, plainly_spelt(spelt), strict=True))
        keys = dict(zip(spelt, keys_of(list(plain.values())), strict=True))
        stop = set(language(lang).stop)
        telling = [word for word in spelt if word not in stop]
        new = {keys[word]: word for word in telling if keys[word] not in self.stems}
        if language(lang).joints:
            whole = [keys[word] for word in telling if word not in pieces]
            splitter = Splitter(whole, language(lang))
            self.parts.update((key, parts) for key in new if (parts := splitter.parts(key)))
        for word, split in sorted(pieces.items()):
            if len(split) > 1:
                self.parts[keys[word]] = self._hyphenated([keys[piece] for piece in split])
        bound = set().union(*self.parts.values()) - self.stems.keys()
        new = {part: part for part in sorted(bound)} | new
        stems = stems_of([plain.get(word, word) for word in new.values()], lang)
        self.stems.update(zip(new, stems, strict=True))

    def _hyphenated(self, pieces: list[str]) -> dict[str, bool]:
        *others, last = pieces
        parts = {key: False for piece in others for key in (piece, *self.parts.get(piece, ()))}
        return parts | {last: True, **self.parts.get(last, {})}
