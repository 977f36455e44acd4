"""The regulation's own pages: one a chapter."""

from collections.abc import Iterator
from functools import partial

from markupsafe import Markup

from sodb.core.link.index import Target, page_of
from sodb.core.model.document import Edition, Section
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


def block_html(site: Site, edition: Edition, section: Section) -> dict[str, Markup]:
    """Each block's text by its id."""
    return {block.id: site.blocks(edition).text(block) for block in section.blocks}


def referrer_links(site: Site, target: Target) -> list[Markup]:
    """What refers to `target`: its own edition first, and then each other document by name."""
    by_document: dict[str, dict[str, Target]] = {"": {}}
    for source in site.index.referrers(target):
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
            links += [prefix + group[0], *group[1:]]
    return links


def _is_worth_listing(site: Site, source: Target, target: Target) -> bool:
    """Leaves out the section's own text, and other editions than a document's latest."""
    if source.edition is target.edition:
        return source.section is not target.section
    latest = site.library.documents[source.edition.document].latest
    return source.edition is latest and site.has(latest)


def _chapter(site: Site, edition: Edition, sections: list[Section]) -> Markup:
    targets = site.index.targets(edition)
    return site.render(
        "chapter.html",
        edition=edition,
        sections=sections,
        texts=partial(block_html, site, edition),
        referrers=lambda identifier: (
            referrer_links(site, targets[identifier]) if identifier in targets else []
        ),
        official=partial(site.first, "official-section", edition),
        paragraphs=partial(site.first, "official-paragraphs", edition),
    )
