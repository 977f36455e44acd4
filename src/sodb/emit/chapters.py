"""The regulation's own pages: one a chapter."""

from collections.abc import Iterator
from functools import partial

from markupsafe import Markup

from sodb.calc.site import calculators_at
from sodb.emit.html import HtmlWriter
from sodb.emit.outputs import Asset, Output, Page, data_script
from sodb.emit.site import Site
from sodb.link.index import Target, page_of
from sodb.model.document import Edition, Section
from sodb.official.site import official_section, shown_paragraphs, with_official_only
from sodb.plans.site import drawings_at


def chapter_pages(site: Site, edition: Edition) -> Iterator[Output]:
    for path, ours in sections_by_page(edition).items():
        sections = with_official_only(site, edition, ours)
        body = partial(site.once, path, partial(_chapter, site, edition, sections))
        whole = edition.single_page
        title = site.edition_name(edition) if whole else f"{sections[0].number} {sections[0].title}"
        contents = tuple(s for s in sections[not whole :] if s.state != "not-held")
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
    """Each block's text by its id. A glossary term is linked where the section first uses it."""

    seen: set[str] = set()
    return {
        block.id: HtmlWriter(
            site, edition, block, None if block.kind == "subheading" else seen
        ).text(block.text)
        for block in section.blocks
    }


def referrer_links(site: Site, target: Target) -> list[Markup]:
    """What refers to `target`: a rule by its id, other text by its section."""
    groups: dict[str, dict[str, Target]] = {"": {}}
    for source in site.index.referrers(target):
        document = site.library.documents[source.edition.document]
        same_edition = source.edition is target.edition
        is_shown = same_edition or (source.edition is document.latest and site.has(source.edition))
        if is_shown and source.section is not target.section:
            is_rule = source.block and source.block.kind == "rule"
            group = groups.setdefault("" if same_edition else f"{document.short}: ", {})
            group.setdefault(source.id if is_rule else source.section.number, source)
    return [
        (name if position == 0 else "") + site.link(source, label)
        for name, group in groups.items()
        for position, (label, source) in enumerate(group.items())
    ]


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
        official=partial(official_section, site, edition),
        paragraphs=partial(shown_paragraphs, site, edition),
        calculators=partial(calculators_at, site, edition),
        drawings=partial(drawings_at, site, edition),
    )
