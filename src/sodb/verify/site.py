"""What the site says of `sodb verify`: which rules it checks, and its template and example."""

from collections.abc import Iterator
from functools import partial
from html import escape

from markupsafe import Markup

from sodb.core.model.document import Block, Edition
from sodb.render.outputs import ROOT, Asset, Output, Page
from sodb.render.site import Site
from sodb.verify.checks.offer import rulebook


def sample_files(site: Site, edition: Edition, folder: str) -> dict[str, Asset]:
    from sodb.verify.samples import example_csv, template_xlsx

    if not rulebook(site.index, site.library.documents[edition.document].latest).covered:
        return {}
    template = partial(site.once, "signal-list-template", partial(template_xlsx, site))
    return {
        "template": Asset(f"{folder}/signal-list-template.xlsx", template, standalone=True),
        "example": Asset(f"{folder}/signal-list-example.csv", example_csv, standalone=True),
    }


def coverage_page(site: Site, edition: Edition) -> Iterator[Output]:
    if rulebook(site.index, site.library.documents[edition.document].latest).covered:
        book = rulebook(site.index, edition)
        body = partial(site.render, "verify/coverage.html", edition=edition, book=book)
        yield Page(f"{edition.key}/checks.html", site.t.verify.page_title, body, edition)


def checked_mark(site: Site, edition: Edition, rule: Block) -> Markup:
    if not site.has(edition) or not (file := rulebook(site.index, edition).covered.get(rule.id)):
        return Markup()
    url = escape(f"{ROOT}{edition.key}/checks.html#check-{file.id}")
    return Markup(f' <a class="history" href="{url}">{escape(site.t.verify.mark)}</a>')
