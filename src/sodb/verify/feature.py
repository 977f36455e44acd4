"""Registers what the site offers for checking a signal list."""

from sodb.render.feature import SiteFeature
from sodb.verify.site import sample_files

FEATURE = SiteFeature(
    name="verify",
    slots={"downloads": sample_files},
)
