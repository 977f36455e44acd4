"""Each source text beside its translation, for whoever reviews it."""

from html import escape

from sodb.core.compilation import Compilation
from sodb.core.frozen import frozen
from sodb.core.model.text import Lang, Text
from sodb.translate.apply import Catalogue
from sodb.translate.catalogue import Entry, fingerprint
from sodb.translate.texts import all_texts

_STYLE = """\
body { margin: 1rem; font: 1rem/1.45 system-ui, sans-serif; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; }
th, td { padding: .3rem .6rem; text-align: left; vertical-align: top; overflow-wrap: anywhere; }
tbody th { padding-top: .8rem; border-top: 1px solid #bbb; }
td { white-space: pre-wrap; }
small { color: #555; font-weight: normal; }
"""


@frozen
class Pair:
    key: str
    source: Text
    entry: Entry | None

    @property
    def words(self) -> str:
        return self.entry.words if self.entry else "(not translated)"

    @property
    def places(self) -> str:
        return f"{self.source.at}, {self.entry.at}" if self.entry else str(self.source.at)


def pairs(content: Compilation, lang: Lang, prefixes: tuple[str, ...]) -> list[Pair]:
    """Those from source files whose path starts with a prefix, in file order and each once."""
    catalogue = Catalogue(lang, content.reader)
    found: dict[tuple[str, Entry | None], Pair] = {}
    for key, text in sorted(all_texts(content.index.library), key=lambda pair: pair[1].at):
        if text.at.file.startswith(prefixes):
            entry = catalogue.entry(key, text)
            found.setdefault((fingerprint(text), entry), Pair(key, text, entry))
    return list(found.values())


def review_text(found: list[Pair], source: Lang, lang: Lang) -> str:
    def line(code: str, words: str) -> str:
        return f"{code}: " + words.replace("\n", "\n    ")

    return "".join(
        f"## {p.key} ({p.places})\n{line(source, p.source.source)}\n{line(lang, p.words)}\n\n"
        for p in found
    )


def review_page(found: list[Pair], source: Lang, lang: Lang) -> str:
    """One file of HTML, with the two languages in a column each."""
    rows = "".join(
        f'<tr><th colspan="2">{escape(p.key)} <small>{escape(p.places)}</small></th></tr>\n'
        f'<tr><td lang="{source}">{escape(p.source.source)}</td>'
        f'<td lang="{lang}">{escape(p.words)}</td></tr>\n'
        for p in found
    )
    return (
        '<!doctype html>\n<html lang="en">\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width">\n'
        f"<title>Translation review</title>\n<style>\n{_STYLE}</style>\n"
        "<table>\n"
        f"<thead><tr><th>Source ({source})</th><th>Translation ({lang})</th></tr></thead>\n"
        f"<tbody>\n{rows}</tbody>\n</table>\n</html>\n"
    )
