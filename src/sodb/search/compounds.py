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
        bare = {
            word[: -len(ending)]
            for ending in language.endings
            for word in whole
            if word.endswith(ending) and len(word) - len(ending) > SHORTEST_PART
        }
        # From each way to write a first part ("togvejs") to the word it stands for ("togvej").
        self._heads = {word + joint: word for joint in language.joints for word in bare | whole}
        self._heads.update((word, word) for word in bare - self._heads.keys())
        self._heads.update((word, word) for word in whole)
        self._tails = (whole | bare) - self._suffixes
        self._endings = language.endings
        self._learn_heads(whole)
        self._parts: dict[str, dict[str, bool]] = {}

    def parts(self, word: str) -> dict[str, bool]:
        """The parts at every depth, and for each whether it ends the word."""
        if word not in self._parts:
            found: dict[str, bool] = {}
            for cut in range(SHORTEST_PART, len(word) - SHORTEST_PART + 1):
                if (head := self._heads.get(word[:cut])) and self._is_tail(tail := word[cut:]):
                    found = {**dict.fromkeys([head, *self.parts(head)], False), **found}
                    found |= {tail: True, **self.parts(tail)}
            self._parts[word] = found
        return self._parts[word]

    def _is_tail(self, piece: str) -> bool:
        return piece in self._tails or (
            piece not in self._suffixes
            and any(
                piece.endswith(ending) and piece[: -len(ending)] in self._tails
                for ending in self._endings
            )
        )

    def _learn_heads(self, words: set[str]) -> None:
        """Find first parts that never stand alone, such as "nød"."""
        partners: dict[str, set[str]] = defaultdict(set)
        for word in words:
            for cut in range(SHORTEST_PART, len(word) - SHORTEST_PART - 1):
                if word[cut:] in words:
                    partners[word[:cut]].add(word[cut : cut + SHORTEST_PART])
        for head, tails in partners.items():
            if len(tails) >= PARTNERS_NEEDED:
                self._heads.setdefault(head, head)
