"""Registers the downloads."""

from sodb.export.site import download_outputs, selection_path
from sodb.render.feature import SiteFeature

FEATURE = SiteFeature(
    name="export",
    edition_outputs=download_outputs,
    slots={"selection-data": selection_path},
)
