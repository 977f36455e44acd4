"""The two files that the search field loads when it is first used."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from sodb.render.bundles import on_demand_script
from sodb.render.outputs import Asset, Output, data_script

if TYPE_CHECKING:
    from sodb.render.site import Site

ENGINE = "search/engine.js"
INDEX = "search/index.js"


def search_outputs(site: Site) -> Iterator[Output]:
    yield on_demand_script(site, "search", ENGINE)
    yield Asset(INDEX, partial(_index, site), standalone=True)


def _index(site: Site) -> bytes:
    from sodb.search.index import search_index

    return data_script(INDEX, search_index(site))
