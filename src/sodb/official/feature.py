"""Registers the official wording. It is the publisher's, so it is never translated.

Every command loads this module, so the rest is imported only when it is needed.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from sodb.core.feature import on_demand
from sodb.render.feature import SiteFeature

if TYPE_CHECKING:
    from sodb.core.read.reader import Reader


def _read(reader: Reader) -> object:
    is_imported = ((reader.official_root or reader.root) / "official").is_dir()
    return on_demand("sodb.official.read", "read_official")(reader) if is_imported else {}


_compare = on_demand("sodb.official.changes", "compare_wording")

FEATURE = SiteFeature(
    name="official",
    folder="official",
    read=_read,
    edition_outputs=on_demand("sodb.official.site", "image_outputs"),
    slots={
        "page-sections": on_demand("sodb.official.site", "with_official_only"),
        "official-section": on_demand("sodb.official.site", "official_section"),
        "official-paragraphs": on_demand("sodb.official.site", "shown_paragraphs"),
        "official-image": on_demand("sodb.official.site", "image_path"),
        "official-changes": lambda site, diff: _compare(site.index, diff),
    },
)
