"""The page for an address that leads nowhere."""

from collections.abc import Iterator
from functools import partial

from sodb.render.outputs import Asset
from sodb.render.site import Site
from sodb.render.strings import Words, read_strings

NOT_FOUND = "404.html"


def not_found_page(site: Site) -> Iterator[Asset]:
    """A server has one such page, at the root, so it speaks every language."""
    if site.lang == site.languages[0]:
        yield Asset(NOT_FOUND, partial(_page, site))


def _page(site: Site) -> str:
    languages = [(site.lang, "", site.t.site)] + [
        (lang, f"{lang}/", Words(read_strings(site.sources, site.rulebook, lang)["site"]))
        for lang in site.languages[1:]
    ]
    root = site.url and site.url.rstrip("/") + "/"
    return site.render(NOT_FOUND, languages=languages, root=root).lstrip()
