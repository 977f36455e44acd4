"""What surrounds a page's body: header, menus, banner and footer."""

from collections.abc import Mapping
from dataclasses import dataclass

from sodb.emit.chapters import sections_by_page
from sodb.emit.outputs import ROOT, Output, Page, way_up
from sodb.emit.site import Site
from sodb.model.document import Edition

_PARTS = ("head", "header", "navigation", "contents", "notices", "footer")
# An edition's tools and the shared pages, in menu order. Those that the site lacks are left out.
_TOOLS = ("calculators", "plans", "rules", "limits", "notes", "changes", "downloads", "print")
_SHARED = ("glossary", "outside", "timeline", "about")


@dataclass(frozen=True, slots=True)
class Menu:
    """The pages of an edition, and those that all editions share."""

    chapters: list[Page]
    tools: list[Page]
    shared: list[Page]


def menu_of(edition: Edition, outputs: Mapping[str, Output]) -> Menu:
    def pages(paths: list[str]) -> list[Page]:
        return [page for path in paths if isinstance(page := outputs.get(path), Page)]

    return Menu(
        pages(list(sections_by_page(edition))),
        pages([f"{edition.key}/{name}.html" for name in _TOOLS]),
        pages([f"{name}.html" for name in _SHARED]),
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
        "menu": site.once(("menu", edition.key), lambda: menu_of(edition, outputs)),
        "editions": [(e, counterpart(e)) for e in reversed(document.held) if site.has(e)],
        "latest": counterpart(document.latest) if site.has(document.latest) else "",
    }
    parts = {name: str(site.render(f"frame/{name}.html", **context)) for name in _PARTS}
    parts["body"] = str(page.body())
    up = way_up(page.path)
    return {
        name: html.replace(f"{ROOT}{page.path}#", "#").replace(ROOT, up).strip()
        for name, html in parts.items()
    }
