"""The list of everything in one language's site."""

import json
from functools import partial

from markupsafe import Markup

from sodb.app.offline.site import offline_assets
from sodb.core.model.document import Edition
from sodb.editions.site import latest_addresses
from sodb.render.bundles import shared_assets
from sodb.render.chapters import chapter_pages
from sodb.render.frame import menu_of
from sodb.render.not_found import not_found_page
from sodb.render.outputs import Asset, Output, Page
from sodb.render.registers import edition_registers, shared_registers
from sodb.render.site import Site


def site_outputs(site: Site) -> dict[str, Output]:
    """Every page and file by its path. Nothing is rendered yet."""
    outputs: dict[str, Output] = {}

    def overview(template: str, edition: Edition) -> Markup:
        return site.render(template, edition=edition, menu=menu_of(edition, outputs))

    words = site.t.site
    found: list[Output] = [
        Page("index.html", words.home, partial(overview, "home.html", site.main)),
        Page("about.html", words.about, partial(site.render, "about.html"), menu_rank=90),
        Asset("ids.json", lambda: json.dumps(id_urls(site), ensure_ascii=False, indent=0) + "\n"),
        *shared_assets(site),
        *shared_registers(site),
        *not_found_page(site),
        *offline_assets(site),
    ]
    for edition in site.editions:
        for name, title, rank in (
            ("index", site.edition_name(edition), 0),
            ("print", words.print_all, 90),
        ):
            body = partial(overview, f"edition-{name}.html", edition)
            found.append(Page(f"{edition.key}/{name}.html", title, body, edition, menu_rank=rank))
        found += chapter_pages(site, edition)
        found += edition_registers(site, edition)
        for feature in site.features:
            if feature.edition_outputs:
                found += feature.edition_outputs(site, edition)
    for feature in site.features:
        if feature.site_outputs:
            found += feature.site_outputs(site)
    found += latest_addresses(site, [output.path for output in found if isinstance(output, Page)])
    outputs.update((output.path, output) for output in found)
    return outputs


def id_urls(site: Site) -> dict[str, str]:
    """The content of ids.json: every section, plan and rule, and its URL."""
    return {
        target.key: target.url
        for edition in site.editions
        for target in site.index.targets(edition).values()
        if target.is_published
    }
