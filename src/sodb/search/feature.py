"""Registers the search index."""

from sodb.render.feature import SiteFeature
from sodb.search.site import search_outputs

FEATURE = SiteFeature(
    name="search",
    site_outputs=search_outputs,
)
