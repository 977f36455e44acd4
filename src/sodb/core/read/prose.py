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

# Most text is plain paragraphs and lists, which are read many times faster without the parser.
_VALUE = re.compile(r"\{\{ [\w.:/-]+ \}\}")
_INLINE_MARKUP = re.compile(r"[\\`*_\[<&]|  \n|\t")
_PLAIN_LINE = r"(?![\s>#+=~`_-]|\*(?!\*?[^\W_])|\d+[.)](?:\s|$))[^\n|]+(?<!\s)"
_PARAGRAPH = re.compile(rf"{_PLAIN_LINE}(?:\n{_PLAIN_LINE})*")
_LIST = re.compile(rf"- {_PLAIN_LINE}(?:\n- {_PLAIN_LINE})*")
_BLANK_LINES = re.compile(r"\n\n+")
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
    if inline:
        return _inline(source, names, 0)
    nodes: list[Element] = []
    for piece in _BLANK_LINES.split(source):
        if _PARAGRAPH.fullmatch(piece):
            nodes.append(Element("p", _inline(piece, names, 1)))
        elif _LIST.fullmatch(piece) and not (nodes and nodes[-1].tag == "ul"):
            items = (Element("li", _inline(line[2:], names, 2)) for line in piece.split("\n"))
            nodes.append(Element("ul", tuple(items)))
        else:
            return parse_markdown(source, names)
    return tuple(nodes)


def parse_markdown(source: str, names: OutsideNames) -> tuple[Node, ...]:
    """What `parse_prose` gives, but with all of the text put through the parser."""
    tokens = _markdown().parse(_SPACED_TARGET.sub(r"](<\1>)", source))
    return tuple(_nodes(iter(_flatten(tokens)), names, 0))


def _inline(source: str, names: OutsideNames, depth: int) -> tuple[Node, ...]:
    if not (_INLINE_MARKUP.search(source) and _INLINE_MARKUP.search(_VALUE.sub("x", source))):
        return tuple(find_mentions(source, names))
    tokens = _markdown().parseInline(_SPACED_TARGET.sub(r"](<\1>)", source))
    return tuple(_nodes(iter(_flatten(tokens)), names, depth))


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
