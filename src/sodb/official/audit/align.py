"""Pairs our blocks with the official statements that they render, by the terms they share.

Terms are runs of four letters, so that inflections and compounds still meet. A term weighs more
the rarer it is, in the edition and in the section. Marks play no part: they are what is audited.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from itertools import chain, repeat
from math import hypot, log, sqrt

from sodb.official.audit.entries import Entry
from sodb.official.audit.statements import Statement

_WORD = re.compile(r"\d+(?:[.,]\d+)*|[^\W\d]+")
_RUN = 4
# How much a list item's introduction counts, and how much the neighbours' likeness does.
_LEAD = 0.5
_ORDER = 1.0
# A subheading shares its few terms with every rule below it.
_SUBHEADING = 0.5
# A pair is a candidate if it is at least this good, relative to the best.
NEAR = 0.8

Vector = dict[str, float]


@lru_cache(maxsize=20_000)
def _terms(text: str) -> frozenset[str]:
    return frozenset().union(*map(_runs, _WORD.findall(text.lower())))


@lru_cache(maxsize=20_000)
def _runs(word: str) -> tuple[str, ...]:
    spaced = f" {word} "
    return tuple(spaced[n : n + _RUN] for n in range(max(len(spaced) - _RUN + 1, 1)))


class Rarity:
    """How unusual each term is among some texts."""

    def __init__(self, texts: Iterable[str]) -> None:
        sets = [_terms(text) for text in texts]
        counts = Counter(chain.from_iterable(sets))
        self._unseen = log(len(sets) + 2)
        self._seen = {term: log((len(sets) + 2) / (count + 1)) for term, count in counts.items()}

    def of(self, terms: Iterable[str]) -> Iterator[float]:
        return map(self._seen.get, terms, repeat(self._unseen))


class Alignment:
    """`score[e][s]` says how well entry `e` fits statement `s`; both are positions."""

    def __init__(
        self, entries: Sequence[Entry], statements: Sequence[Statement], rarity: Rarity
    ) -> None:
        self.entries, self.statements = entries, statements
        local = Rarity(statement.text for statement in statements)

        @cache
        def vector(text: str, lead: str) -> Vector:
            shares = dict.fromkeys(_terms(lead), _LEAD) | dict.fromkeys(_terms(text), 1.0)
            factors = zip(shares.values(), rarity.of(shares), local.of(shares), strict=True)
            weights = [share * sqrt(overall * here) for share, overall, here in factors]
            length = hypot(*weights) or 1
            return dict(zip(shares, [weight / length for weight in weights], strict=True))

        theirs = [vector(statement.text, statement.lead) for statement in statements]
        self._own = [vector(statement.text, "") for statement in statements]
        self._ours = [vector(entry.text, "") for entry in entries]
        self.likeness = _products(self._ours, theirs)
        self.score = self._in_order()
        self.sources = cache(self._sources)
        self.renderings = cache(self._renderings)

    def coverage(self, e: int, s: int) -> float:
        """The share of a statement's own terms, by weight, that an entry has."""
        own = self._own[s]
        return sum(own[term] ** 2 for term in self._ours[e].keys() & own.keys())

    def _in_order(self) -> list[list[float]]:
        """Likeness, raised where the blocks before and after fit the statements there."""
        kept = [e for e, entry in enumerate(self.entries) if entry.block.kind != "note"]
        score = [list(row) for row in self.likeness]
        for position, e in enumerate(kept):
            before = self.likeness[kept[position - 1]] if position else []
            after = self.likeness[kept[position + 1]] if position + 1 < len(kept) else []
            for s, likeness in enumerate(self.likeness[e]):
                support = max(before[max(s - 2, 0) : s], default=0.4 * (not position and s < 2))
                last = not after and s + 3 > len(self.statements)
                support += max(after[s + 1 : s + 3], default=0.4 * last)
                score[e][s] = likeness * (1 + _ORDER * support)
                if self.entries[e].is_rule and self.statements[s].paragraph.form == "subheading":
                    score[e][s] *= _SUBHEADING
        return score

    def _sources(self, e: int, near: float = NEAR) -> list[int]:
        """The statements that entry `e` most likely renders, best first."""
        row = self.score[e]
        least = near * max(row, default=0)
        return sorted((s for s in range(len(row)) if row[s] >= least), key=lambda s: -row[s])

    def _renderings(self, s: int, near: float = NEAR) -> list[int]:
        """The entries, notes apart, that most likely render statement `s`, best first."""
        column = {e: r[s] for e, r in enumerate(self.score) if self.entries[e].block.kind != "note"}
        least = near * max(column.values(), default=0)
        return sorted((e for e in column if column[e] >= least), key=lambda e: -column[e])


def _products(rows: Sequence[Vector], columns: Sequence[Vector]) -> list[list[float]]:
    """The scalar product of each pair. Most pairs share few terms, so it goes by the terms."""
    holders = defaultdict(list)
    for place, column in enumerate(columns):
        for term, weight in column.items():
            holders[term].append((place, weight))
    products = [[0.0] * len(columns) for _ in rows]
    for row, sums in zip(rows, products, strict=True):
        for term, weight in row.items():
            for place, other in holders.get(term, ()):
                sums[place] += weight * other
    return products
