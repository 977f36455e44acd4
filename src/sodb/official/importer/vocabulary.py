"""The words that we know to be Danish: those of our own regulation."""

import re
from collections import Counter
from collections.abc import Mapping
from itertools import islice, product

from sodb.core.model.library import Library

WORD = re.compile(r"[^\W\d_]+")
_COMPOUND = re.compile(r"[^\W\d_]+(?:-[^\W\d_]+)+")
# No sentence ends in one of these.
LINKING_WORDS = frozenset(
    re.split(" ", "af at de den der det eller en et for fra i jf med og om på som til ved")
)
_MOST_MISREADINGS = 500


class Vocabulary:
    """`ours` are spelt right. `theirs` counts the words of the copy, damaged ones included."""

    def __init__(self, library: Library, copy: str) -> None:
        texts = [
            text.source
            for edition in library.editions()
            for section in edition.sections
            for text in (section.title, *(t for block in section.blocks for t in block.texts()))
        ]
        written = re.sub(r"\{\{.*?\}\}|\]\(.*?\)", " ", "\n".join(dict.fromkeys(texts)))
        written = " ".join(set(written.lower().split()))
        words = {word for word in WORD.findall(written) if len(word) > 1}
        self.ours = words | set(_compounds(written)) | LINKING_WORDS
        self.theirs = Counter(WORD.findall(copy.lower()))
        self._their_compounds = Counter(_compounds(copy.lower()))

    def knows_compound(self, left: str, right: str) -> bool:
        """Whether we write it with a hyphen, or the copy mostly does so inside its lines."""
        compound, joined = f"{left}-{right}".lower(), (left + right).lower()
        if compound in self.ours:
            return True
        return joined not in self.ours and self._their_compounds[compound] > self.theirs[joined]

    def knows(self, word: str) -> bool:
        return word.lower() in self.ours or word.lower() in self.theirs

    def misreadings(self, confusions: Mapping[str, tuple[str, ...]]) -> dict[str, str]:
        """From a misread word to the one word of ours that it can stand for."""
        meanings: dict[str, set[str]] = {}
        for word in self.ours if confusions else ():
            options = [(letter, *confusions.get(letter, ())) for letter in word]
            for spelling in islice(product(*options), 1, _MOST_MISREADINGS):
                meanings.setdefault("".join(spelling), set()).add(word)
        return {k: min(v) for k, v in meanings.items() if len(v) == 1 and k not in self.ours}


def _compounds(text: str) -> list[str]:
    return _COMPOUND.findall(" ".join(piece for piece in text.split() if "-" in piece))
