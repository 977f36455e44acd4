"""An edition's downloads, and the page that offers them."""

from collections.abc import Iterator
from functools import partial

import yaml

from sodb.core.content import theme_file
from sodb.core.model.document import Edition
from sodb.export.formats import FORMATS
from sodb.export.source import Export
from sodb.render.outputs import Asset, Output, Page
from sodb.render.site import Site


def download_outputs(site: Site, edition: Edition) -> Iterator[Output]:
    export = Export(site, edition, base_url=site.once("site_url", partial(_site_url, site)))
    folder = f"{edition.key}/downloads"
    stem = f"{folder}/{edition.document}-{edition.id}-{site.lang}"
    files = {
        name: Asset(stem + kind.suffix, partial(kind.write, export), standalone=True)
        for name, kind in FORMATS.items()
    }
    for offered in site.gather("downloads", edition, folder):
        files |= offered
    body = partial(site.render, "export/downloads.html", export=export, files=files)
    yield Page(f"{folder}.html", site.t.export.title, body, edition, menu_rank=70)
    yield from files.values()


def _site_url(site: Site) -> str:
    """`site_url` in mkdocs.yml, which makes the links in the downloads absolute."""
    try:
        settings = yaml.safe_load(theme_file(site.library.root, "mkdocs.yml").read_bytes())
    except yaml.YAMLError:
        return ""  # The theme reports it.
    url = str(settings.get("site_url")) if isinstance(settings, dict) else ""
    return url if url.startswith(("https://", "http://")) else ""
