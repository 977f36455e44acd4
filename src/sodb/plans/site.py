from collections.abc import Iterator

from markupsafe import Markup

from sodb.emit.outputs import Output
from sodb.emit.site import Site
from sodb.model.document import Edition


def drawings_at(site: Site, edition: Edition, identifier: str) -> Markup:
    return Markup()


def plan_outputs(site: Site, edition: Edition) -> Iterator[Output]:
    yield from ()
