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
        bare = {
            word[:-size]
            for size in self._ending_sizes
            for word in whole
            if word[-size:] in self._endings and len(word) - size > SHORTEST_PART
        }
        # From each way to write a first part ("togvejs") to the word it stands for ("togvej").
        known = bare | whole
        joined = {word + joint: word for joint in language.joints for word in known}
        self._heads = {word: word for word in bare} | joined | {word: word for word in whole}
        self._tails = known - self._suffixes
        # Nearly every piece can be turned down by its first letters.
        self._tail_starts = {tail[:SHORTEST_PART] for tail in self._tails}
        self._bound = self._learn_heads(whole)
        self._parts: dict[str, dict[str, bool]] = {}

    def parts(self, word: str) -> dict[str, bool]:
        """The parts at every depth, and for each whether it ends the word."""
        if word in self._parts:
            return self._parts[word]
        found: dict[str, bool] = {}
        starts = self._tail_starts
        for cut in range(SHORTEST_PART, len(word) - SHORTEST_PART + 1):
            if word[cut : cut + SHORTEST_PART] not in starts:
                continue
            start, tail = word[:cut], word[cut:]
            head = self._heads.get(start)
            # Two uncertain pieces, a bound one and a short one, are more likely chance.
            if not head and start in self._bound and len(tail) > SHORTEST_PART:
                head = start
            if head and (tail in self._tails or self._is_inflected_tail(tail)):
                inner = dict.fromkeys(self.parts(head), False)
                found = {head: False, **inner, **found, tail: True, **self.parts(tail)}
        self._parts[word] = found
        return found

    def _is_inflected_tail(self, piece: str) -> bool:
        if piece not in self._suffixes:
            for size in self._ending_sizes:
                if piece[-size:] in self._endings and piece[:-size] in self._tails:
                    return True
        return False

    def _learn_heads(self, words: set[str]) -> set[str]:
        """Find first parts that never stand alone, such as "nød"."""
        partners: dict[str, set[str]] = defaultdict(set)
        for word in words:
            for cut in range(SHORTEST_PART, len(word) - SHORTEST_PART - 1):
                if word[cut:] in words:
                    partners[word[:cut]].add(word[cut : cut + SHORTEST_PART])
        return {head for head, tails in partners.items() if len(tails) >= PARTNERS_NEEDED}
