"""An official section as the words that an edition can change, without its typography."""

import re
import unicodedata
from collections.abc import Iterator

from sodb.core.frozen import frozen
from sodb.core.model.text import Element, Node, ValueUse, bare_words
from sodb.official.model import OfficialSection

_TOKEN = re.compile(
    r"\[[SPTØ](?: [SPTØ])*\]|(?:(?<=[^\d\s] )[-−](?=\d))?\d+(?:[.,]\d+)*|[^\W\d_]+|[<>≤≥%‰+=±°]"
)
_LINES = ("p", "li", "ul", "ol", "tr", "br", "pre", "blockquote")


@frozen
class Token:
    """`key` is what is compared. `shown` also has the punctuation and space up to the next."""

    key: str
    shown: str
    starts_line: bool = False
    ends_line: bool = False

    @property
    def is_word(self) -> bool:
        return self.key.isalpha()


def tokens_of(section: OfficialSection) -> list[Token]:
    lines = [section.title + (f" [{' '.join(section.marks)}]" if section.marks else "")]
    for paragraph in section.paragraphs:
        lines += "".join(map(_words, paragraph.text.nodes)).split("\n")
    return [token for line in lines for token in _tokens(" ".join(line.strip(" |").split()))]


def _tokens(line: str) -> Iterator[Token]:
    found = list(_TOKEN.finditer(line))
    starts = [0, *(match.start() - _opening(line, match.start()) for match in found[1:])]
    for n, match in enumerate(found):
        key = unicodedata.normalize("NFKC", match[0]).lower().replace("−", "-")
        last = n + 1 == len(found)
        shown = f"{line[starts[n] :]}\n" if last else line[starts[n] : starts[n + 1]]
        yield Token(key, shown, starts_line=not n, ends_line=last)


def _opening(line: str, position: int) -> int:
    """How many brackets and quotes open just before a word, and so belong to it."""
    found = re.search(r'(?<=\s)[("„»]+$', line[max(position - 4, 0) : position])
    return len(found[0]) if found else 0


def _words(node: Node) -> str:
    if isinstance(node, str):
        return node.replace("\n", " ")
    if isinstance(node, ValueUse):
        return ""
    tag = node.tag if isinstance(node, Element) else ""
    if tag == "marks":
        return f" [{bare_words(node.children)}]"
    words = "".join(map(_words, node.children))
    if isinstance(node, Element) and tag == "li" and (number := dict(node.attributes).get("value")):
        # In one copy "4. generation" is a list item, and in another it is not.
        return f"\n{number}. {words.strip()}\n"
    if tag in ("td", "th"):
        return f"{words} | "
    return f"\n{words}\n" if tag in _LINES else f" {words}" if tag == "sup" else words
