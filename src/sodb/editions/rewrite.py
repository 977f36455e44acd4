"""Puts new section numbers into source text, and leaves every other character as it is."""

import re
from collections.abc import Callable, Iterable, Iterator

from sodb.core.model.document import SECTION_NUMBER
from sodb.core.read.mentions import OutsideNames, reference_spans

# Gives a reference's target as it is to be written. Most targets stay as they are.
Rename = Callable[[str], str]
# Where a piece of text starts and ends, and what takes its place.
Span = tuple[int, int, str]

_LINK_OR_CODE = re.compile(
    r"`[^`\n]+`|\[(?P<words>[^\[\]]*)\]\(<?(?:ref:)?(?P<target>[^()<>\n]*)>?\)"
)
_QUALIFIED = re.compile(rf"(?<![\w/.-])[a-z0-9-]+/(?:{SECTION_NUMBER})(?![\w/:-]|\.\w)")
_INDENT = re.compile(r"[ \t]+(?=\n)|(?<=\n)[ \t>]+")


def rewrite_prose(source: str, names: OutsideNames, rename: Rename) -> str:
    return replaced(source, prose_spans(source, names, rename))


def replaced(source: str, spans: Iterable[Span]) -> str:
    """Of spans that overlap, the first counts."""
    pieces, position = [], 0
    for start, end, words in sorted(spans):
        if start >= position:
            pieces += [source[position:start], words]
            position = end
    return "".join([*pieces, source[position:]])


def prose_spans(source: str, names: OutsideNames, rename: Rename) -> Iterator[Span]:
    """`source` is Markdown, or YAML that holds some."""
    position = 0
    for match in _LINK_OR_CODE.finditer(source):
        yield from _plain_spans(source, position, match.start(), names, rename)
        position = match.end()
        if match["target"] and (new := rename(match["target"])) != match["target"]:
            yield *match.span("target"), new
            yield from _label_spans(match, new)
    yield from _plain_spans(source, position, len(source), names, rename)


def _label_spans(link: re.Match[str], target: str) -> Iterator[Span]:
    """A link's words may say its number too."""
    old, new = (name.rpartition("/")[2].replace("-", " ") for name in (link["target"], target))
    pattern = re.compile(rf"(?<![\w.-]){re.escape(old)}(?![\w-]|\.\d)")
    yield from (
        (*found.span(), new) for found in pattern.finditer(link.string, *link.span("words"))
    )


def _plain_spans(
    source: str, start: int, end: int, names: OutsideNames, rename: Rename
) -> Iterator[Span]:
    # The parser never sees the indent of a continued line, so neither may the patterns.
    indents = {n for found in _INDENT.finditer(source, start, end) for n in range(*found.span())}
    places = [n for n in range(start, end) if n not in indents]
    text = "".join(source[n] for n in places)
    qualified = ((*found.span(), found[0]) for found in _QUALIFIED.finditer(text))
    for first, last, target in (*reference_spans(text, names), *qualified):
        if (new := rename(target)) != target:
            yield places[first], places[last - 1] + 1, new
