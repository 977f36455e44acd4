"""Markdown text to the model's tree."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.token import Token

from sodb.core import limits
from sodb.core.model.text import Citation, Element, Node, Reference
from sodb.core.read.mentions import OutsideNames, find_mentions, find_values

# Most text has no markup but its paragraphs, and skipping the parser for it halves a build.
_VALUE = re.compile(r"\{\{ [\w.:/-]+ \}\}")
_INLINE_MARKUP = re.compile(r"[\\`*_\[<&|]|  \n|\t")
_BLOCK_MARKUP = re.compile(r"^(?:[ >#+=~-]|\d+[.)](?:\s|$))| $", re.MULTILINE)
_SPACED_TARGET = re.compile(r"\]\((ref:[^()<>\n]{1,100})\)")
_WEB = ("https:", "http:", "mailto:")


def new_parser() -> MarkdownIt:
    """CommonMark with tables, and without raw HTML, images and link references."""
    # The parser drops what lies deeper than maxNesting, so our own limit must be met first.
    options = {"html": False, "maxNesting": 2 * limits.NESTING + 10}
    return MarkdownIt("commonmark", options).enable("table").disable(["image", "reference"])


_markdown = cache(new_parser)


@lru_cache(maxsize=100_000)
def parse_prose(source: str, inline: bool, names: OutsideNames) -> tuple[Node, ...]:
    """Raises RecursionError for text that is nested too deeply."""
    if not _INLINE_MARKUP.search(_VALUE.sub("x", source)):
        if inline:
            return tuple(find_mentions(source, names))
        if not _BLOCK_MARKUP.search(source):
            paragraphs = filter(None, re.split(r"\n\n+", source.strip()))
            return tuple(Element("p", tuple(find_mentions(p, names))) for p in paragraphs)
    source = _SPACED_TARGET.sub(r"](<\1>)", source)
    tokens = _markdown().parseInline(source) if inline else _markdown().parse(source)
    return tuple(_nodes(iter(_flatten(tokens)), names, 0))


def _flatten(tokens: Sequence[Token]) -> list[Token]:
    """One stream of block and inline tokens, with each run of text in one token."""
    flat: list[Token] = []
    for outer in tokens:
        for token in outer.children or [] if outer.type == "inline" else [outer]:
            if token.type == "softbreak":
                token = Token("text", "", 0, content="\n")
            if token.type == "text" and flat and flat[-1].type == "text":
                flat[-1].content += token.content
            elif not token.hidden:
                flat.append(token)
    return flat


def _nodes(tokens: Iterator[Token], names: OutsideNames | None, depth: int) -> Iterator[Node]:
    """The nodes up to the next closing token. Inside a link `names` is None: no links there."""
    if depth > 2 * limits.NESTING:  # A list level is two elements.
        raise RecursionError
    for token in tokens:
        if token.nesting == -1:
            return
        if token.type == "text":
            text = token.content
            yield from find_values(text) if names is None else find_mentions(text, names)
        elif token.type == "link_open":
            yield from _link(str(token.attrs["href"]), tuple(_nodes(tokens, None, depth + 1)))
        elif token.nesting == 1:
            start = (("start", str(token.attrs["start"])),) if "start" in token.attrs else ()
            yield Element(token.tag, tuple(_nodes(tokens, names, depth + 1)), start)
        elif token.type in ("fence", "code_block"):
            yield Element("pre", (token.content,))
        else:
            yield Element(token.tag, (token.content,) if token.content else ())


def _link(href: str, children: tuple[Node, ...]) -> Iterator[Node]:
    scheme, _, target = unquote(href).partition(":")
    if href.startswith(_WEB):
        yield Element("a", children, (("href", href),))
    elif scheme == "ext":
        yield Citation(target, children)
    elif scheme == "none":
        yield from children
    else:
        yield Reference(target if scheme == "ref" else unquote(href), children)
