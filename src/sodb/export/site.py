"""An edition's downloads, and the page that offers them."""

from collections.abc import Iterator
from functools import partial

import yaml

from sodb.content import theme_file
from sodb.emit.outputs import Asset, Output, Page
from sodb.emit.site import Site
from sodb.export.formats import FORMATS
from sodb.export.source import Export
from sodb.model.document import Edition
from sodb.verify.samples import example_csv, template_xlsx


def download_outputs(site: Site, edition: Edition) -> Iterator[Output]:
    export = Export(site, edition, base_url=site.once("site_url", partial(_site_url, site)))
    folder = f"{edition.key}/downloads"
    stem = f"{folder}/{edition.document}-{edition.id}-{site.lang}"
    files = {
        name: Asset(stem + kind.suffix, partial(kind.write, export))
        for name, kind in FORMATS.items()
    }
    if export.document is site.library.document():
        files["template"] = Asset(f"{folder}/signal-list-template.xlsx", partial(_template, site))
        files["example"] = Asset(f"{folder}/signal-list-example.csv", example_csv)
    body = partial(site.render, "export/downloads.html", export=export, files=files)
    yield Page(f"{folder}.html", site.t.export.title, body, edition)
    yield from files.values()


def _template(site: Site) -> bytes:
    return site.once("signal-list-template", partial(template_xlsx, site))


def _site_url(site: Site) -> str:
    """`site_url` in mkdocs.yml, which makes the links in the downloads absolute."""
    try:
        settings = yaml.safe_load(theme_file(site.library.root, "mkdocs.yml").read_bytes())
    except yaml.YAMLError:
        return ""  # The theme reports it.
    url = str(settings.get("site_url")) if isinstance(settings, dict) else ""
    return url if url.startswith(("https://", "http://")) else ""
