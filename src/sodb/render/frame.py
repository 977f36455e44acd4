"""What surrounds a page's body: header, menus, banner and footer."""

import re
from collections.abc import Mapping

from markupsafe import Markup

from sodb.core.frozen import frozen
from sodb.core.model.document import Edition
from sodb.render.chapters import sections_by_page
from sodb.render.outputs import ROOT, Output, Page, way_up
from sodb.render.site import Site

_FRAME = ("head", "header", "navigation", "contents", "notices", "footer")
PARTS = (*_FRAME, "body")


@frozen
class Menu:
    """The pages of an edition, and those that all editions share."""

    chapters: list[Page]
    tools: list[Page]
    shared: list[Page]


def menu_of(edition: Edition, outputs: Mapping[str, Output]) -> Menu:
    pages = {path: page for path, page in outputs.items() if isinstance(page, Page)}
    ranked = sorted((page for page in pages.values() if page.menu_rank), key=lambda p: p.menu_rank)
    return Menu(
        [pages[path] for path in sections_by_page(edition) if path in pages],
        [page for page in ranked if page.edition is edition],
        [page for page in ranked if page.edition is None],
    )


def framed(site: Site, page: Page, outputs: Mapping[str, Output]) -> dict[str, str]:
    """The finished HTML of each part of the page, with its links made relative."""
    edition = page.edition or site.main
    document = site.library.documents[edition.document]

    def counterpart(other: Edition) -> str:
        same = page.path.replace(edition.key, other.key, 1)
        return same if page.edition and same in outputs else f"{other.key}/index.html"

    context = {
        "page": page,
        "edition": edition,
        "document": document,
        "citation": _citation(site, edition),
        "css_string": _css_string,
        "menu": site.once(("menu", edition.key), lambda: menu_of(edition, outputs)),
        "editions": [(e, counterpart(e)) for e in reversed(document.held) if site.has(e)],
        "latest": counterpart(document.latest) if site.has(document.latest) else "",
    }
    parts = {name: str(site.render(f"frame/{name}.html", **context)) for name in _FRAME}
    parts["body"] = str(page.body())
    up = way_up(page.path)
    return {
        name: html.replace(f"{ROOT}{page.path}#", "#").replace(ROOT, up).strip()
        for name, html in parts.items()
    }


def _citation(site: Site, edition: Edition) -> str:
    """The document and the edition, with its status unless it is the current one."""
    words, title = site.t.site, site.library.documents[edition.document].title
    name: str = words.citation.format(document=title, edition=edition.id)
    status = words[f"status_{edition.status}"].lower()
    return name if edition.status == "current" else f"{name} ({status})"


def _css_string(text: str) -> Markup:
    escaped = re.sub(r"[^\w ,.()-]", lambda sign: f"\\{ord(sign[0]):x} ", text)
    return Markup(f'"{escaped}"')
