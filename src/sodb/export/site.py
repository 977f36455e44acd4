"""An edition's downloads, and the page that offers them."""

from collections.abc import Iterator
from functools import partial

from sodb.core.model.document import Edition
from sodb.export.formats import FORMATS
from sodb.export.matrix import matrix_data
from sodb.export.source import Export
from sodb.render.outputs import Asset, Output, Page, data_script
from sodb.render.site import Site


def download_outputs(site: Site, edition: Edition) -> Iterator[Output]:
    export = Export(site, edition, base_url=site.url)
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
    path = selection_path(site, edition)
    yield Asset(path, lambda: data_script(path, matrix_data(export)), standalone=True)


def selection_path(site: Site, edition: Edition) -> str:
    return f"{edition.key}/downloads/matrix.js"
