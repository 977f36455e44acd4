"""Registers the checks and pages about editions."""

from sodb.editions.check import check_editions
from sodb.editions.released import check_releases
from sodb.editions.site import edition_outputs, history_link, history_url
from sodb.render.feature import SiteFeature

FEATURE = SiteFeature(
    name="editions",
    check=check_editions,
    check_unfinished=check_releases,
    site_outputs=edition_outputs,
    slots={"rule-margin": history_link, "history-url": history_url},
)
