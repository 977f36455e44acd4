"""Splits compounds into parts that it learns from the text itself."""

from collections import defaultdict
from collections.abc import Collection

from sodb.search.language import Language

SHORTEST_PART = 3
# A piece that is no word of the text counts as a part when this many words are joined to it.
PARTNERS_NEEDED = 3


class Splitter:
    """`words` are the keys of the text's words, without its stop words."""

    def __init__(self, words: Collection[str], language: Language) -> None:
        self._suffixes = set(language.suffixes)
        whole = {word for word in words if len(word) >= SHORTEST_PART and word.isalpha()}
        self._endings = set(language.endings)
        self._ending_sizes = set(map(len, language.endings))
        bare = {stem for word in whole for stem in self._bare(word) if len(stem) > SHORTEST_PART}
        # From each way to write a first part ("togvejs") to the word it stands for ("togvej").
        self._heads = {
            word + joint: word for joint in language.joints for word in sorted(bare | whole)
        }
        self._heads.update((word, word) for word in bare - self._heads.keys())
        self._heads.update((word, word) for word in whole)
        self._tails = (whole | bare) - self._suffixes
        # Nearly every piece can be turned down by its first letters.
        self._tail_starts = {tail[:SHORTEST_PART] for tail in self._tails}
        self._bound = self._learn_heads(whole)
        self._parts: dict[str, dict[str, bool]] = {}

    def parts(self, word: str) -> dict[str, bool]:
        """The parts at every depth, and for each whether it ends the word."""
        if word not in self._parts:
            found: dict[str, bool] = {}
            for cut in range(SHORTEST_PART, len(word) - SHORTEST_PART + 1):
                if word[cut : cut + SHORTEST_PART] not in self._tail_starts:
                    continue
                head, tail = self._heads.get(word[:cut]), word[cut:]
                # Two uncertain pieces, a bound one and a short one, are more likely chance.
                if not head and word[:cut] in self._bound and len(tail) > SHORTEST_PART:
                    head = word[:cut]
                if head and self._is_tail(tail):
                    found = {**dict.fromkeys([head, *self.parts(head)], False), **found}
                    found |= {tail: True, **self.parts(tail)}
            self._parts[word] = found
        return self._parts[word]

    def _is_tail(self, piece: str) -> bool:
        if piece in self._tails:
            return True
        return piece not in self._suffixes and not self._tails.isdisjoint(self._bare(piece))

    def _bare(self, word: str) -> list[str]:
        """`word` without each ending that it may have."""
        return [word[:-size] for size in self._ending_sizes if word[-size:] in self._endings]

    def _learn_heads(self, words: set[str]) -> set[str]:
        """Find first parts that never stand alone, such as "nød"."""
        partners: dict[str, set[str]] = defaultdict(set)
        for word in words:
            for cut in range(SHORTEST_PART, len(word) - SHORTEST_PART - 1):
                if word[cut:] in words:
                    partners[word[:cut]].add(word[cut : cut + SHORTEST_PART])
        return {head for head, tails in partners.items() if len(tails) >= PARTNERS_NEEDED}
