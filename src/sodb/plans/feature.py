"""Registers the plans."""

from collections.abc import Iterator

from sodb.core.feature import Dependant
from sodb.core.link.index import Index
from sodb.core.model.document import Edition
from sodb.plans.check import check_plans
from sodb.plans.read import read_plans
from sodb.plans.site import drawings_at, plan_outputs
from sodb.render.feature import SiteFeature


def _dependants(index: Index, edition: Edition) -> Iterator[Dependant]:
    targets = index.targets(edition)
    for plan in index.library.plans.values():
        sheet = targets.get(plan.section) if plan.document == edition.document else None
        if sheet and sheet.section.state != "not-held":
            yield Dependant("plan", plan.section, plan.section, sheet.url, frozenset(plan.blocks))


FEATURE = SiteFeature(
    name="plans",
    folder="plans",
    read=read_plans,
    translated=True,
    check=check_plans,
    dependants=_dependants,
    edition_outputs=plan_outputs,
    slots={"section-start": drawings_at},
)
