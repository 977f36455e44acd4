"""The regulation's own pages: one a chapter."""

from collections.abc import Iterator
from functools import partial
from html import escape

from markupsafe import Markup

from sodb.core.link.index import Target, page_of
from sodb.core.model.document import Block, Edition, Section
from sodb.render.blocks import link_line
from sodb.render.outputs import Asset, Output, Page, data_script
from sodb.render.site import Site


def chapter_pages(site: Site, edition: Edition) -> Iterator[Output]:
    for path, ours in sections_by_page(edition).items():
        sections = site.first("page-sections", edition, ours) or ours
        if edition.single_page:
            title, below_title = site.edition_name(edition), sections
        else:
            title, below_title = f"{sections[0].number} {sections[0].title}", sections[1:]
        contents = tuple(section for section in below_title if section.state != "not-held")
        # The page and its preview share one rendering.
        body = partial(site.once, path, partial(_chapter, site, edition, sections))
        yield from with_preview(Page(path, title, body, edition, contents))


def with_preview(page: Page) -> Iterator[Output]:
    """The page, and its body as data, from which other pages show previews and print."""
    path = page.path.removesuffix(".html") + ".js"
    yield page
    yield Asset(path, lambda: data_script(path, page.body()))


def sections_by_page(edition: Edition) -> dict[str, list[Section]]:
    pages: dict[str, list[Section]] = {}
    for chapter in edition.chapters():
        pages.setdefault(page_of(edition, chapter[0]), []).extend(chapter)
    return pages


def referrer_links(site: Site, target: Target) -> list[Markup]:
    """What refers to `target`: its own edition first, and then each other document by name."""
    if not (referrers := site.index.referrers(target)):
        return []
    by_document: dict[str, dict[str, Target]] = {"": {}}
    for source in referrers:
        if not _is_worth_listing(site, source, target):
            continue
        prefix = ""
        if source.edition is not target.edition:
            prefix = f"{site.library.documents[source.edition.document].short}: "
        is_rule = source.block and source.block.kind == "rule"
        label = source.id if is_rule else source.section.number
        by_document.setdefault(prefix, {}).setdefault(label, source)
    links = []
    for prefix, sources in by_document.items():
        group = [site.link(source, label) for label, source in sources.items()]
        if group:
            links += [prefix + group[0] if prefix else group[0], *group[1:]]
    return links


def _is_worth_listing(site: Site, source: Target, target: Target) -> bool:
    """Leaves out the section's own text, and other editions than a document's latest."""
    if source.edition is target.edition:
        return source.section is not target.section
    latest = site.library.documents[source.edition.document].latest
    return source.edition is latest and site.has(latest)


def _chapter(site: Site, edition: Edition, sections: list[Section]) -> Markup:
    return site.render(
        "chapter.html",
        edition=edition,
        sections=sections,
        body=_SectionBody(site, edition),
        official=partial(site.first, "official-section", edition),
        paragraphs=partial(site.first, "official-paragraphs", edition),
    )


class _SectionBody:
    """What stands under a section's heading, with what the features add to it."""

    def __init__(self, site: Site, edition: Edition) -> None:
        self._site, self._edition = site, edition
        self._views, self._targets = site.blocks(edition), site.index.targets(edition)

    def start(self, section: Section) -> Markup:
        if section.number not in self._targets:
            return Markup()
        return self._site.fill("section-start", self._edition, section.number)

    def blocks(self, section: Section, level: int, *, additions: bool = True) -> Markup:
        """`level` is that of the section's heading."""
        parts: list[str] = []
        for block in section.blocks:
            parts += (self._block(block, min(level + 1, 6)), "\n")
            if additions:
                parts += self._after(block.id)
        return Markup("".join(parts))

    def additions(self, section: Section) -> Markup:
        """What follows each block, for a section whose blocks are shown without it."""
        return Markup("".join(html for block in section.blocks for html in self._after(block.id)))

    def end(self, section: Section) -> Markup:
        return Markup("".join([*self._after(section.number), self._cited(section.number)]))

    def _block(self, block: Block, level: int) -> str:
        views, name = self._views, f' id="{escape(block.id)}"'
        if block.kind == "subheading":
            return f'<h{level} class="subheading"{name}>{views.text(block)}</h{level}>'
        cited = self._cited(block.id)
        if block.kind == "rule":
            return views.rule_html(block, name, cited)
        if block.kind == "note":
            classes = "note minor" if block.minor else "note"
            body: str = views.folded(block, Markup(f"{views.concerns(block)}{cited}"))
        else:
            classes, body = block.kind, f"{views.text(block)}{cited}"
        return f'<div class="block {classes}"{name}><div class="body">{body}</div></div>'

    def _after(self, identifier: str) -> list[str]:
        return self._site.gather("after", self._edition, identifier)

    def _cited(self, identifier: str) -> str:
        target = self._targets.get(identifier)
        links = referrer_links(self._site, target) if target else []
        return link_line(self._site.t.site.referenced_by, links)
