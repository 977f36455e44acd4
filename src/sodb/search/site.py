"""The two files that the search field loads when it is first used."""

from collections.abc import Iterator
from importlib.resources import files

from sodb.render.outputs import Asset, Output, data_script
from sodb.render.site import Site
from sodb.search.index import search_index

ENGINE = "search/lunr.js"
INDEX = "search/index.js"


def search_outputs(site: Site) -> Iterator[Output]:
    yield Asset(ENGINE, _engine, standalone=True)
    yield Asset(INDEX, lambda: data_script(INDEX, search_index(site)), standalone=True)


def _engine() -> str:
    """lunr.js as MkDocs ships it, licence header included, and a line that reports its arrival."""
    lunr = files("mkdocs").joinpath("contrib/search/templates/search/lunr.js")
    return f"{lunr.read_text('utf-8')}\n{data_script(ENGINE, True)}"
