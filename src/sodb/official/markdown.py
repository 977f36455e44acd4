"""The Markdown of official/: CommonMark, tables, `$formulas$`, `^{raised}` and `_{lowered}`.

It differs from our own prose in having no values, and no link that can be a fault.
"""

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

from sodb.core import limits
from sodb.core.model.document import MARKS
from sodb.core.model.text import Element, Node, Reference
from sodb.core.read.mentions import OutsideNames, find_mentions
from sodb.core.read.prose import new_parser
from sodb.official.cells import merge_cells

FORMULA = re.compile(r"\$\$([^$]{1,2000})\$\$|\$(?!\s)([^$\n]{1,500})(?<!\s)\$(?!\d)")
_RAISED = re.compile(r"\^\{([^{}\n]{1,40})\}")
_LOWERED = re.compile(r"_\{([^{}\n]{1,40})\}")
_LINE_BREAK = re.compile("<br>")
_OWN_SIGNS = {"formula": FORMULA, "raised": _RAISED, "lowered": _LOWERED, "break": _LINE_BREAK}
# Most paragraphs have no markup but their marks, and skipping the parser for them saves a second.
_MARKUP = re.compile(r"[\\`*_\[<&|$\n\t]|^(?:[ >#+=~-]|\d+[.)](?:\s|$))")
_BETWEEN_BRACES = re.compile(r"(?<=\{)(?=\{)")


@lru_cache(maxsize=20_000)
def parse_official(source: str, names: OutsideNames, inline: bool = False) -> tuple[Node, ...]:
    """Raises RecursionError for text that is nested too deeply."""
    if not _MARKUP.search(source):
        nodes = tuple(
            node
            for position, piece in enumerate(_RAISED.split(source))
            for node in ([_raised(piece)] if position % 2 else _words(piece, names))
        )
        return nodes if inline else (Element("p", nodes),)
    tokens = _parser().parseInline(source) if inline else _parser().parse(source)
    return tuple(_nodes(_flat(tokens), names, 0))


@cache
def _parser() -> MarkdownIt:
    parser = new_parser()
    parser.inline.ruler.before("escape", "own_signs", _own_signs)
    return parser


def _own_signs(state: StateInline, silent: bool) -> bool:
    for name, pattern in _OWN_SIGNS.items():
        if match := pattern.match(state.src, state.pos, state.posMax):
            if not silent:
                state.push(name, "", 0).content = match[0]
            state.pos = match.end()
            return True
    return False


def _flat(tokens: Sequence[Token]) -> Iterator[Token]:
    for token in tokens:
        if token.type == "inline":
            yield from token.children or ()
        elif not token.hidden:
            yield token


def _nodes(tokens: Iterator[Token], names: OutsideNames | None, depth: int) -> Iterator[Node]:
    """The nodes up to the next closing token. Inside a link `names` is None: no links there."""
    if depth > 2 * limits.NESTING:
        raise RecursionError
    for token in tokens:
        if token.nesting == -1:
            return
        if token.type == "link_open":
            words = tuple(_nodes(tokens, None, depth + 1))
            scheme, _, target = unquote(str(token.attrs["href"])).partition(":")
            yield from [Reference(target, words)] if scheme == "ref" else words
        elif token.nesting == 1:
            # An item keeps its printed number, also where the numbers do not run on.
            number = (("value", token.info),) if token.tag == "li" and token.info else ()
            element = Element(token.tag, tuple(_nodes(tokens, names, depth + 1)), number)
            yield merge_cells(element) if token.tag == "table" else element
        else:
            yield from _leaf(token, names)


def _leaf(token: Token, names: OutsideNames | None) -> Iterator[Node]:
    if token.type in ("text", "softbreak"):
        yield from _words(token.content if token.type == "text" else "\n", names)
    elif token.type == "raised":
        yield _raised(token.content[2:-1])
    elif token.type == "lowered":
        yield Element("sub", (token.content[2:-1],))
    elif token.type == "break":
        yield Element("br", ())
    elif token.type == "formula":
        display = "block" if token.content.startswith("$$") else "inline"
        yield Element("math", (token.content.strip("$").strip(),), (("display", display),))
    else:
        tag = "pre" if token.type in ("fence", "code_block") else token.tag
        yield Element(tag, (token.content,) if token.content else ())


def _words(text: str, names: OutsideNames | None) -> Iterator[Node]:
    # Parted between two braces, the text can hold nothing that reads as a value.
    for piece in filter(None, _BETWEEN_BRACES.split(text)):
        yield from [piece] if names is None else find_mentions(piece, names)


def _raised(text: str) -> Element:
    signs = re.sub(r"[\s,]", "", text)
    if signs and all(sign in MARKS for sign in signs):
        return Element("marks", (" ".join(mark for mark in MARKS if mark in signs),))
    return Element("sup", (text,))
