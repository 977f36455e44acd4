from collections.abc import Iterator

from sodb.emit.outputs import Output
from sodb.emit.site import Site


def edition_outputs(site: Site) -> Iterator[Output]:
    yield from ()
