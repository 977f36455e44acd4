"""Registers the official wording. It is the publisher's, so it is never translated.

Every command loads this module, so the rest is imported only when it is needed.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from sodb.core.feature import on_demand
from sodb.render.feature import SiteFeature

if TYPE_CHECKING:
    from sodb.core.read.reader import Reader


def _read(reader: Reader) -> object:
    is_imported = ((reader.official_root or reader.root) / "official").is_dir()
    return on_demand("sodb.official.read", "read_official")(reader) if is_imported else {}


def _if_imported(function: Callable[..., Any], otherwise: object = None) -> Callable[..., Any]:
    return lambda site, *rest: function(site, *rest) if site.library.official else otherwise


_compare = on_demand("sodb.official.changes", "compare_wording")

FEATURE = SiteFeature(
    name="official",
    folder="official",
    read=_read,
    edition_outputs=_if_imported(on_demand("sodb.official.site", "image_outputs"), ()),
    slots={
        "page-sections": _if_imported(on_demand("sodb.official.site", "with_official_only")),
        "official-section": _if_imported(on_demand("sodb.official.site", "official_section")),
        "official-paragraphs": on_demand("sodb.official.site", "shown_paragraphs"),
        "official-image": on_demand("sodb.official.site", "image_path"),
        "official-changes": _if_imported(lambda site, diff: _compare(site.index, diff)),
    },
)
