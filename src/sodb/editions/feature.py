"""Registers the checks and pages about editions."""

from sodb.core.link.index import Index
from sodb.core.read.reader import Reader
from sodb.editions.check import check_drafts, check_editions
from sodb.editions.site import edition_outputs, history_link, history_url
from sodb.render.feature import SiteFeature


def _check_history(index: Index, reader: Reader) -> None:
    # Only `sodb check` needs these, so other commands do not wait for them.
    from sodb.editions.followers import check_followers
    from sodb.editions.moved import check_succession
    from sodb.editions.released import check_releases

    check_releases(index, reader)
    check_drafts(index, reader.report)
    check_succession(index, reader.report)
    check_followers(index, reader.report)


FEATURE = SiteFeature(
    name="editions",
    check=check_editions,
    check_unfinished=_check_history,
    site_outputs=edition_outputs,
    slots={"rule-margin": history_link, "history-url": history_url},
)
