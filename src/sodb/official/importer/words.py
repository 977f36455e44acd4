"""Mends the words of a passage: hyphens, stray spaces, misspellings and marks."""

import re
from collections.abc import Iterable
from functools import partial
from itertools import pairwise

from sodb.official.importer.hints import Hints
from sodb.official.importer.lines import BREAK, WRAP, Log, Source, SourceLine
from sodb.official.importer.marks import repair_marks
from sodb.official.importer.passage import Passage
from sodb.official.importer.vocabulary import Vocabulary

_L = r"[^\W\d_]"
# After one of these, a hyphen stands for a word's ending: "ind- og udkørsel".
_CONJUNCTIONS = ("og", "eller", "hhv", "henholdsvis", "samt", "som", "til")
_LINE_END_HYPHEN = re.compile(r"(?<![\w@&])([\w@&]+)( ?)-([\n\v])(?=(\w+))")
# A line may also end after a slash or inside a range, where there is no space.
_LINE_END_SIGN = re.compile(r"(?<=[^\s/])([/–])\n(?=\S)")
_INNER_HYPHEN = re.compile(rf"(?<!\w)({_L}*[a-zæøå])- ?(?=([a-zæøå]+)(?!\w))")
_SPACE_BEFORE_HYPHEN = re.compile(rf"(?<=\w) -(?={_L}| og )|(?<=[A-ZÆØÅ]) -(?= eller )")
_SPACE_BEFORE_STOP = re.compile(r"(?<=[\w)]) (?=[.,)](?! ?\.))|(?<=\() ")
_PAIR = re.compile(rf"(?<![\w'/])(?<!\d\s)({_L}+) (?=([a-zæøå]+)(?![\w']))")
_CUT_IN_CELL = re.compile(rf"(?<![^\n\v]){_L}+(?:\n{_L}+)+(?!\w)")
_SCANNED_WORD = re.compile(r"[\w@&]+")


class Mender:
    """Makes the repairs that the kind of `source` can need, and logs each."""

    def __init__(self, source: Source, hints: Hints, vocabulary: Vocabulary, log: Log) -> None:
        self.hints, self.vocabulary, self.log = hints, vocabulary, log
        self._reflowed = source.format == "text" and not source.wrapped
        self._spaced = source.format == "text" and source.wrapped and hints.split_words
        self._exact, self._format = source.exact, source.format
        raised = any(re.search(r"\^[{SPTØ]", line.text) for line in source.lines)
        self._hyphenates = _hyphenates(source, vocabulary)
        self._bare = not raised and not source.exact
        self._misreadings = vocabulary.misreadings({} if source.exact else hints.confusions)
        self._spellings = {k.rstrip("*").lower(): v for k, v in hints.misspellings.items()}
        wrong = sorted(hints.misspellings, key=len, reverse=True)
        options = [_phrase(w.rstrip("*")) + ("" if w.endswith("*") else r"\b") for w in wrong]
        self._misspelt = re.compile(rf"\b(?:{'|'.join(options) or '(?!)'})", re.IGNORECASE)
        self._characters = re.compile("|".join(map(re.escape, hints.characters)) or "(?!)")

    def mend(self, lines: Iterable[SourceLine], separator: str = " ") -> str:
        """The lines as one text."""
        passage = Passage(lines, self.log)
        if self._format != "docx":  # A PDF's font may name its letters wrongly.
            passage.repair("character", self._characters, lambda m: self.hints.characters[m[0]])
        passage.repair("hyphen", _LINE_END_HYPHEN, partial(self._line_end, passage))
        if self._exact:
            passage.repair("space", _LINE_END_SIGN, r"\1")
            if passage.text and passage.line_at(0).role == "row":
                passage.repair("space", _CUT_IN_CELL, self._cut_word)
        else:
            passage.repair("hyphen", _INNER_HYPHEN, self._inner_hyphen)
        if self._spaced:
            passage.repair("space", _SPACE_BEFORE_HYPHEN, "-")
            passage.repair("space", _SPACE_BEFORE_STOP, "")
        repair_marks(passage, self.hints, self._bare, self._exact)
        if self._spaced:
            passage.repair("space", _PAIR, self._split_word)
        passage.repair("spelling", self._misspelt, self._spelling)
        if self._misreadings:
            passage.repair("spelling", _SCANNED_WORD, self._misreading)
        for words, reason in self.hints.uncertain.items():
            pattern = re.compile(_phrase(words))
            for match in pattern.finditer(passage.text):
                self.log.doubt(passage.line_at(match.start()), f"'{words}' is uncertain: {reason}")
            passage.repair("uncertain", pattern, r"\g<0>^{?}")
        return passage.text.replace("\n", separator).strip()

    def _line_end(self, passage: Passage, match: re.Match[str]) -> str | None:
        left, space, end, right = match.groups()
        joined = self.vocabulary.knows(left + right)
        compound = self.vocabulary.knows_compound(left, right)
        if self._exact and space and right[0].isdigit() and not left[-1].isdigit():
            message = f"the '-' that ends the line before '{right}' is read as a dash, not a minus"
            self.log.doubt(passage.line_at(match.start()), message)
        # After a space it is a dash, unless this copy has stray spaces and the word is known.
        if space and not (self._spaced and (joined or compound or left.isupper())):
            return None
        if end == BREAK and not joined:
            return None
        if right in _CONJUNCTIONS and not joined:
            return f"{left}- "
        if left[-1].isupper() or left[-1].isdigit() or not right[0].islower() or compound:
            return f"{left}-"
        if joined or not self._exact or left.lower() not in self.vocabulary.ours:
            return left
        # A whole word before the hyphen, and no other use to go by.
        if self._hyphenates and right not in self.vocabulary.ours:
            return left
        kept = left if self._hyphenates else f"{left}-"
        message = f"'{left}-' ends a line, and is read as '{kept}{right}'"
        self.log.doubt(passage.line_at(match.start()), message)
        return kept

    def _inner_hyphen(self, match: re.Match[str]) -> str | None:
        left, right = match[1], match[2]
        if right in _CONJUNCTIONS or f"{left}-{right}".lower() in self.vocabulary.ours:
            return None
        # Only a tool that has joined the page's lines leaves a hyphen with no space after it.
        broken = self._reflowed or match[0].endswith(" ")
        return left if broken and self.vocabulary.knows(left + right) else None

    def _cut_word(self, match: re.Match[str]) -> str | None:
        """A word that is wider than its cell is cut without a hyphen."""
        pieces, ours = match[0].split(WRAP), self.vocabulary.ours
        for length in (3, 2):
            for start in reversed(range(len(pieces) - length + 1)):
                parts = pieces[start : start + length]
                apart = all(part.lower() in ours for part in parts)
                if self.vocabulary.knows("".join(parts)) and parts[-1].islower() and not apart:
                    pieces[start : start + length] = ["".join(parts)]
        return WRAP.join(pieces)

    def _split_word(self, match: re.Match[str]) -> str | None:
        """Two pieces are one word if that word is known, and one of the pieces is not."""
        ours, theirs = self.vocabulary.ours, self.vocabulary.theirs
        pieces = (match[1].lower(), match[2])
        if not self.vocabulary.knows(joined := "".join(pieces)):
            return None
        strange = [piece for piece in pieces if piece not in ours]
        rare = any(len(piece) == 1 or theirs[piece] <= max(theirs[joined], 1) for piece in strange)
        return match[1] if rare and not match[1].isupper() else None

    def _spelling(self, match: re.Match[str]) -> str | None:
        return _cased(self._spellings.get(" ".join(match[0].lower().split())), match[0])

    def _misreading(self, match: re.Match[str]) -> str | None:
        word = match[0]
        if (word.isupper() and word.isalpha()) or word.lower() in self.hints.correct:
            return None
        return _cased(self._misreadings.get(word.lower()), word)


def _hyphenates(source: Source, vocabulary: Vocabulary) -> bool:
    """Whether the document parts words at line ends, rather than only breaking at their hyphens."""
    ends = (
        _LINE_END_HYPHEN.search(f"{line.text[-40:]}\n{following.text[:40]}")
        for line, following in pairwise(source.lines)
        if line.text.endswith("-")
    )
    parted = [vocabulary.knows(end[1] + end[4]) for end in ends if end and end[1].islower()]
    return 3 * sum(parted) > len(parted)


def _phrase(words: str) -> str:
    return r"\s".join(map(re.escape, words.split()))


def _cased(word: str | None, like: str) -> str | None:
    return word[0].upper() + word[1:] if word and like[0].isupper() else word
