from collections.abc import Iterator

from sodb.emit.outputs import Output
from sodb.emit.site import Site
from sodb.model.document import Edition


def download_outputs(site: Site, edition: Edition) -> Iterator[Output]:
    yield from ()
