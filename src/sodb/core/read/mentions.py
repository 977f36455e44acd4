"""Finds values, references and outside documents in running text."""

import re
from collections.abc import Iterator
from functools import lru_cache

from sodb.core.model.document import PLAN_NUMBER
from sodb.core.model.text import Citation, Node, Reference, ValueUse

# Pairs of a name as written and the outside document's id. It is a key of several caches, and a
# frozenset remembers its hash.
OutsideNames = frozenset[tuple[str, str]]

_NO_UNIT = r"(?![\w%]|[.,]\d|\s(?:mm|cm|m|km|meter|s|sek|min)\b)"
_JOIN = r"(?:\s?[-–]\s?|,\s|,?\s(?:og|eller|hhv\.|samt|til|and|or|to)\s)"
_DOTTED = rf"\d+(?:\.\d+)+{_NO_UNIT}"
_WHOLE = rf"\d+{_NO_UNIT}"
_RULE = rf"(?:\d+(?:\.\d+)*|[IVX]+(?:\.\w+)+|[A-Z][a-z]+-\w+(?:-\d\w+)?)-\d+{_NO_UNIT}"
_PLAN = PLAN_NUMBER.replace(" ", r"\s")
_SHEET = r"\d\d\s\d\d(?:s\d+)?"

_SECTION_WORD = (
    r"(?:[Aa]fsnit(?:tene|tet)?|[Kk]apitel|[Kk]apitlerne|[Cc]hapters?"
    r"|(?i:(?<!track\s)(?<!block\s)(?<!detection\s)(?<!counter\s))[Ss]ections?)"
)
_SECTIONS = (
    rf"{_SECTION_WORD}\s(?:{_DOTTED}(?:{_JOIN}{_DOTTED})*"
    rf"|{_WHOLE}(?:{_JOIN}{_DOTTED}|(?:[-–]|\s(?:og|and)\s){_WHOLE})*)"
)
_RULES = rf"(?:[Rr]egel|[Rr]eglerne|[Rr]ules?)\s{_RULE}(?:{_JOIN}{_RULE})*"
_PLANS = rf"{_PLAN}(?:{_JOIN}(?:{_PLAN}|{_SHEET}))*(?!\w)"

_ITEM = {
    "sections": re.compile(r"\d+(?:\.\d+)*"),
    "rules": re.compile(_RULE),
    "plans": re.compile(rf"{_PLAN}|{_SHEET}"),
}
_RANGE_JOINS = ("-", "–", "til", "to")
_VALUE = re.compile(r"\{\{\s*([^{}\s]+)\s*\}\}")
_DIGIT = re.compile(r"\d")


@lru_cache(maxsize=8)
def _pattern(names: OutsideNames) -> re.Pattern[str]:
    longest_first = sorted((name for name, _ in names), key=len, reverse=True)
    name = "|".join(re.escape(name).replace(r"\ ", r"\s") for name in longest_first) or "(?!)"
    # Compiling this takes a noticeable part of a short command, so it is left out if unused.
    its_sections = rf"(?:[\"”]?[,:]?\s{_SECTIONS}|\s\({_SECTIONS}\))?" if names else ""
    return re.compile(
        rf"(?<![\w-])(?=\w)(?:"
        rf"(?P<before>{name})(?:'?s)?(?![\w]|-\d){its_sections}"
        rf"|(?P<sections>{_SECTIONS})(?:\s(?:i|in|of)\s(?:the\s)?(?P<after>{name})(?![\w-]))?"
        rf"|(?P<rules>{_RULES})|(?P<plans>{_PLANS}))"
    )


@lru_cache(maxsize=8)
def _name_starts(names: OutsideNames) -> re.Pattern[str]:
    """The first words of the names that have no digit. Every other mention has one."""
    words = {name.partition(" ")[0] for name, _ in names if not _DIGIT.search(name)}
    return re.compile("|".join(map(re.escape, sorted(words))) or "(?!)")


def find_values(text: str) -> Iterator[Node]:
    """Split text at its `{{ values }}`."""
    for index, piece in enumerate(_VALUE.split(text)):
        if index % 2:
            yield ValueUse(piece)
        elif piece:
            yield piece


def find_mentions(text: str, names: OutsideNames) -> Iterator[Node]:
    """Split text at its values, references and citations."""
    name_starts = _name_starts(names)
    for piece in find_values(text):
        if not (isinstance(piece, str) and (_DIGIT.search(piece) or name_starts.search(piece))):
            yield piece
            continue
        position = 0
        for match in _pattern(names).finditer(piece):
            if match.start() > position:
                yield piece[position : match.start()]
            position = match.end()
            if name := match["before"] or match["after"]:
                yield Citation(dict(names)[" ".join(name.split())], (match[0],))
            else:
                yield from _references(match[0], str(match.lastgroup))
        if position < len(piece):
            yield piece[position:]


def reference_spans(text: str, names: OutsideNames) -> Iterator[tuple[int, int, str]]:
    """Where each number that `find_mentions` makes a link of starts and ends, and its target."""
    for match in _pattern(names).finditer(text):
        if not (match["before"] or match["after"]):
            for item, target in _items(match[0], str(match.lastgroup)):
                yield match.start() + item.start(), match.start() + item.end(), target


def _items(phrase: str, kind: str) -> Iterator[tuple[re.Match[str], str]]:
    previous = ""
    for item in _ITEM[kind].finditer(phrase):
        target = " ".join(item[0].split())
        if kind == "plans" and _DIGIT.match(target):
            target = f"{previous.split()[0]} {target}"
        yield item, target
        previous = target


def _references(phrase: str, kind: str) -> Iterator[Node]:
    """One link for each number in a phrase such as "afsnit 5.2-5.3 og 7.1"."""
    position, previous = 0, ""
    for item, target in _items(phrase, kind):
        between = phrase[position : item.start()]
        if previous:
            yield between
            yield Reference(target, (item[0],), previous if between.strip() in _RANGE_JOINS else "")
        else:
            yield Reference(target, (between + item[0],))
        position, previous = item.end(), target
