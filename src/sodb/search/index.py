"""Weighs each term in each entry (BM25F), and packs the result for the browser."""

from collections import Counter, defaultdict
from itertools import chain
from math import log

from sodb.core.model.text import LANGUAGES, Lang
from sodb.render.site import Site
from sodb.search.entries import Entry, entries_of
from sodb.search.language import browser_rules, words_of
from sodb.search.synonyms import synonym_groups
from sodb.search.vocabulary import Vocabulary

# What an occurrence is worth, where one in a text of average length is worth 1.
TITLE, WHOLE_TITLE, PARENT_TITLE, DEFINITION = 3.0, 4.0, 2.0, 14.0
# BM25's k1 and b: how slowly repeats stop counting, and how much a long text is marked down.
SATURATION, LENGTH = 3.0, 0.5
# Weights are sent as whole numbers.
PRECISION = 100

Words = dict[Lang, list[str]]
Titles = dict[tuple[Lang, str], list[str]]


def search_index(site: Site) -> dict[str, object]:
    """The data that `search-index.js` reads. docs/search.md describes it."""
    entries = list(entries_of(site))
    bodies = [_body(entry) for entry in entries]
    titles = {
        (lang, title): words_of(title)
        for entry in entries
        for lang, path in _paths(entry, site.lang).items()
        for title in path
    }
    words = {
        lang: set[str]().union(*(body.get(lang, ()) for body in bodies))
        for lang in dict.fromkeys((site.lang, *LANGUAGES))
    }
    for (lang, _), title in titles.items():
        words[lang].update(title)
    vocabulary = Vocabulary(words, site.library.glossary.values())
    weigher = _Weigher(vocabulary, site.lang, titles, bodies)
    counts = [weigher.count(entry, body) for entry, body in zip(entries, bodies, strict=True)]

    spread = Counter(chain.from_iterable(counts))
    rarity = {term: PRECISION * log(1 + len(counts) / found) for term, found in spread.items()}
    ids = {term: number for number, term in enumerate(sorted(spread, key=lambda t: (rarity[t], t)))}
    keys = {
        key: known
        for key, terms in vocabulary.terms.items()
        if (known := [ids[term] for term in terms if term in ids])
    }
    return {
        "language": browser_rules(site.lang),
        "editions": _editions(site),
        "keys": keys,
        "parts": {key: " ".join(parts) for key, parts in vocabulary.parts.items()},
        "beginnings": sorted(vocabulary.beginnings),
        "synonyms": synonym_groups(site),
        "entries": [
            _packed(entry) | _vector(count, ids, rarity)
            for entry, count in zip(entries, counts, strict=True)
        ],
    }


class _Weigher:
    """Adds up a term's occurrences in an entry's text, its title and the titles above it."""

    def __init__(
        self, vocabulary: Vocabulary, lang: Lang, titles: Titles, bodies: list[Words]
    ) -> None:
        self._vocabulary = vocabulary
        self._lang = lang
        self._titles = {title: vocabulary.count(words, title[0]) for title, words in titles.items()}
        self._title_lengths = {title: max(len(words), 1) for title, words in titles.items()}
        lengths = [_length(body) for body in bodies if body]
        self._average = max(sum(lengths) / max(len(lengths), 1), 1)

    def count(self, entry: Entry, body: Words) -> dict[str, float]:
        per_mention = 1 / (1 - LENGTH + LENGTH * _length(body) / self._average)
        total: dict[str, float] = defaultdict(float)
        fields: list[tuple[dict[str, float], float]] = []
        for lang, words in body.items():
            # The first text is the largest field, so the others are added to it.
            counted = self._vocabulary.count(words, lang, per_mention)
            if total:
                fields.append((counted, 1))
            else:
                total = counted
        fields.append((self._heading(entry), 1))
        defined = set(entry.defines)
        if entry.kind == "section":
            defined.update(*(self._vocabulary.stems_of_names[term] for term in entry.defines))
        fields.append((dict.fromkeys(defined, 1), DEFINITION))
        for count, worth in fields:
            for term, times in count.items():
                total[term] += times * worth
        return total

    def _heading(self, entry: Entry) -> dict[str, float]:
        """What the titles give each term. One that is in both languages' titles counts once."""
        best: dict[str, float] = {}
        for lang, (*parents, title) in _paths(entry, self._lang).items():
            worth = TITLE + WHOLE_TITLE / self._title_lengths[lang, title]
            own = {term: min(n, 1) * worth for term, n in self._titles[lang, title].items()}
            for parent in parents:
                for term, times in self._titles[lang, parent].items():
                    own[term] = own.get(term, 0) + times * PARENT_TITLE
            best |= {term: n for term, n in own.items() if n > best.get(term, 0)}
        return best


def _paths(entry: Entry, lang: Lang) -> dict[Lang, tuple[str, ...]]:
    """The titles down to the entry's own, in each language that it can be found by."""
    paths = {lang: (*entry.parents, entry.title)}
    if entry.danish:
        paths["da"] = entry.danish
    return paths


def _body(entry: Entry) -> Words:
    body: Words = {}
    for passage in entry.passages:
        body.setdefault(passage.lang, []).extend(words_of(passage.text))
    return body


def _length(body: Words) -> int:
    return sum(map(len, body.values()))


def _vector(
    count: dict[str, float], ids: dict[str, int], rarity: dict[str, float]
) -> dict[str, object]:
    terms = sorted(count, key=ids.__getitem__)
    weights = [int(rarity[t] * count[t] / (count[t] + SATURATION)) + 1 for t in terms]
    return {"terms": list(map(ids.__getitem__, terms)), "weights": weights}


def _packed(entry: Entry) -> dict[str, object]:
    return {
        "kind": entry.kind,
        "edition": entry.edition,
        "number": entry.number,
        "title": entry.title,
        "parent": entry.parents[-1] if entry.parents else "",
        "danish": entry.danish[-1] if entry.danish else "",
        "url": entry.url,
        "passages": [(passage.id, passage.kind, passage.text) for passage in entry.passages],
    }


def _editions(site: Site) -> dict[str, dict[str, object]]:
    documents = site.library.documents
    return {
        edition.key: {
            "document": edition.document,
            "name": site.edition_name(edition),
            "status": edition.status,
            "latest": edition is documents[edition.document].latest,
        }
        for edition in site.editions
    }
