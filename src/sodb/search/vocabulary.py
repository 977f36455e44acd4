"""From the words of the text to the terms under which they are indexed.

A key is a word in its one spelling. A term is a stem, which a word shares with its inflections,
or a glossary entry, which it shares with its abbreviations, synonyms and translations.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import compress, count

from sodb.core.model.registers import Term
from sodb.core.model.text import Lang
from sodb.search.compounds import Splitter
from sodb.search.language import keys_of, language, plainly_spelt, stems_of, words_of

# How much a compound counts for its parts. The last part says what the thing is.
LAST_PART, OTHER_PART = 0.5, 0.35
_HYPHEN = re.compile("[-‑]")


def glossary_term(entry: Term) -> str:
    return f"#{entry.id}"


def glossary_names(entry: Term) -> Iterator[tuple[Lang, str]]:
    yield from (("da", name) for name in (entry.term, entry.expansion, *entry.forms) if name)
    if entry.english:
        yield "en", entry.english


class Vocabulary:
    """A word that occurs in several languages is stemmed by the first of them in `words`.

    `terms` gives each key's own terms, `parts` the keys of a compound's parts and
    `stems_of_names` the stems of a glossary term's one-word names. `beginnings` are the keys with
    which a name of several words, or a figure with its unit, can start.
    """

    def __init__(self, words: Mapping[Lang, set[str]], glossary: Iterable[Term]) -> None:
        self.terms: dict[str, list[str]] = {}
        self.parts: dict[str, dict[str, bool]] = {}
        self.stems_of_names: dict[str, set[str]] = defaultdict(set)
        self._keys: dict[str, str] = {}
        self._stop = {lang: set(language(lang).stop) for lang in words}
        self._units = {unit for lang in words for unit in language(lang).units}
        self._shares: dict[str, list[tuple[str, float]]] = {}
        self._names: dict[str, list[str]] = defaultdict(list)
        self.beginnings: set[str] = set()
        names = [(lang, words_of(n), e) for e in glossary for lang, n in glossary_names(e)]
        for lang, found in words.items():
            self._learn(found.union(*(name for own, name, _ in names if own == lang)), lang)
        self._unfinished = {word for word in self._keys if word.endswith("-")}
        for lang, name, entry in names:
            self._learn_name([self._keys[word] for word in name], lang, glossary_term(entry))
        for key, terms in self.terms.items():
            terms += (term for term in self._names.get(key, ()) if term not in terms)

    def count(self, words: list[str], lang: Lang, each: float = 1) -> dict[str, float]:
        """The terms in `words`, with `each` for an occurrence and less for a compound's part."""
        stop, found = self._stop[lang], Counter(words)
        keys = list(map(self._keys.__getitem__, words))
        times = [(self._keys[word], n * each) for word, n in found.items() if word not in stop]
        if not self._unfinished.isdisjoint(found):
            times += ((key, each) for key in self._completed(words, keys, stop))
        counts: dict[str, float] = defaultdict(float)
        for key, worth in times:
            for term, share in self._shares.get(key) or self._share(key):
                counts[term] += worth * share
        for term in (*self._phrases(keys), *self._figures(keys)):
            counts[term] += each
        return counts

    def _learn(self, words: set[str], lang: Lang) -> None:
        pieces = {word: _HYPHEN.split(word.rstrip("-")) for word in words if _HYPHEN.search(word)}
        spelt = sorted(words.union(*pieces.values()))
        plain = dict(zip(spelt, plainly_spelt(spelt), strict=True))
        self._keys.update(zip(spelt, keys_of(list(plain.values())), strict=True))
        new = {self._keys[word]: word for word in spelt if word not in self._stop[lang]}
        new = {key: word for key, word in new.items() if key not in self.terms}
        if language(lang).joints:
            whole = (word for word in spelt if word not in pieces and word not in self._stop[lang])
            splitter = Splitter([self._keys[word] for word in whole], language(lang))
            self.parts.update((key, parts) for key in new if (parts := splitter.parts(key)))
        for word, (*others, last) in sorted(pieces.items()):
            if others:
                parts = self.parts[self._keys[word]] = {}
                for piece in (*others, last):
                    inner = {self._keys[piece]: True, **self.parts.get(self._keys[piece], {})}
                    parts |= {key: ends and piece is last for key, ends in inner.items()}
        bound = {part for parts in self.parts.values() for part in parts} - self.terms.keys()
        new = {part: part for part in sorted(bound)} | new
        stems = stems_of([plain.get(word, word) for word in new.values()], lang)
        self.terms.update((key, [stem]) for key, stem in zip(new, stems, strict=True))

    def _learn_name(self, keys: list[str], lang: Lang, term: str) -> None:
        name = "".join(keys)
        self.beginnings.update("".join(keys[:end]) for end in range(1, len(keys)))
        self.stems_of_names[term].update(self.terms.setdefault(name, []))
        # With an ending, an abbreviation would turn into some other word.
        for ending in ("", *language(lang).endings) if len(name) > 4 else ("",):
            if term not in self._names[name + ending]:
                self._names[name + ending].append(term)

    def _share(self, key: str) -> list[tuple[str, float]]:
        """Each term that a word counts for, and how much."""
        shares: dict[str, float] = {}
        for part, last in self.parts.get(key, {}).items():
            for term in self.terms.get(part, ()):
                shares[term] = LAST_PART if last else shares.get(term, OTHER_PART)
        for term in self.terms.get(key, ()):
            shares[term] = 1
        self._shares[key] = list(shares.items())
        return self._shares[key]

    def _phrases(self, keys: list[str]) -> Iterator[str]:
        """The glossary terms whose names of several words stand in `keys`."""
        for start in compress(count(), map(self.beginnings.__contains__, keys)):
            name, end = keys[start], start + 1
            while name in self.beginnings and end < len(keys):
                name, end = name + keys[end], end + 1
                if terms := self._names.get(name):
                    self.terms.setdefault(name, list(terms))
                    yield from terms

    def _figures(self, keys: list[str]) -> Iterator[str]:
        """Each figure with its unit as one term, so that "6 m" is more than a 6 and an m."""
        for at in compress(count(), map(self._units.__contains__, keys)):
            if at and keys[at - 1][0].isdigit():
                term = keys[at - 1] + keys[at]
                self.beginnings.add(keys[at - 1])
                self.terms.setdefault(term, [term])
                yield term

    def _completed(self, words: list[str], keys: list[str], stop: set[str]) -> Iterator[str]:
        """The words that a hyphen leaves unfinished: "indkørsel" in "ind- og udkørsel"."""
        for start in [n for n, word in enumerate(words) if word[-1] == "-"]:
            later = range(start + 1, min(start + 12, len(words)))
            for end in (n for n in later if words[n][-1] != "-" and words[n] not in stop):
                whole = (keys[start] + keys[end][cut:] for cut in range(1, len(keys[end]) - 3))
                if found := next((key for key in whole if key in self.terms), None):
                    yield found
                    break
