"""The list of everything in one language's site."""

import json
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from markupsafe import Markup

from sodb.calc.site import calculator_outputs
from sodb.editions.site import edition_outputs, latest_addresses
from sodb.emit.bundles import shared_assets
from sodb.emit.chapters import chapter_pages
from sodb.emit.frame import menu_of
from sodb.emit.outputs import Asset, Output, Page
from sodb.emit.registers import edition_registers, shared_registers
from sodb.emit.site import Site
from sodb.export.site import download_outputs
from sodb.model.document import Edition
from sodb.plans.site import plan_outputs
from sodb.search.site import search_outputs

_PER_EDITION = (chapter_pages, edition_registers, calculator_outputs, plan_outputs)
_PER_SITE = (shared_registers, edition_outputs)


def site_outputs(site: Site) -> dict[str, Output]:
    """Every page and file by its path. Nothing is rendered yet."""
    outputs: dict[str, Output] = {}

    def overview(template: str, edition: Edition) -> Markup:
        return site.render(template, edition=edition, menu=menu_of(edition, outputs))

    words = site.t.site
    found: list[Output] = [
        Page("index.html", words.home, partial(overview, "home.html", site.main)),
        Page("about.html", words.about, partial(site.render, "about.html")),
        Asset("ids.json", lambda: json.dumps(id_urls(site), ensure_ascii=False, indent=0) + "\n"),
        *shared_assets(site),
    ]
    for edition in site.editions:
        for name, title in (("index", site.edition_name(edition)), ("print", words.print_all)):
            body = partial(overview, f"edition-{name}.html", edition)
            found.append(Page(f"{edition.key}/{name}.html", title, body, edition))
        found += (output for produce in _PER_EDITION for output in produce(site, edition))
        found += _standalone(download_outputs(site, edition))
    found += _standalone(search_outputs(site))
    found += (output for produce_shared in _PER_SITE for output in produce_shared(site))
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


def _standalone(outputs: Iterator[Output]) -> Iterator[Output]:
    return (replace(o, standalone=True) if isinstance(o, Asset) else o for o in outputs)
