"""Registers the official wording. It is the publisher's, so it is never translated."""

from sodb.official.changes import compare_wording
from sodb.official.read import read_official
from sodb.official.site import official_section, shown_paragraphs, with_official_only
from sodb.render.feature import SiteFeature

FEATURE = SiteFeature(
    name="official",
    folder="official",
    read=read_official,
    slots={
        "page-sections": with_official_only,
        "official-section": official_section,
        "official-paragraphs": shown_paragraphs,
        "official-changes": lambda site, diff: compare_wording(site.index, diff),
    },
)
