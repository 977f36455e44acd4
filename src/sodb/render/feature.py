"""What a feature adds to the site."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from sodb.core.feature import Feature

if TYPE_CHECKING:
    from sodb.core.model.document import Edition
    from sodb.render.outputs import Output
    from sodb.render.site import Site


@dataclass(frozen=True, kw_only=True)
class SiteFeature(Feature):
    """`slots` fill named places in pages that others own; docs/architecture.md lists them.

    Each gets the site and then the slot's own arguments.
    """

    edition_outputs: Callable[[Site, Edition], Iterable[Output]] | None = None
    site_outputs: Callable[[Site], Iterable[Output]] | None = None
    slots: Mapping[str, Callable[..., Any]] = field(default_factory=dict)
