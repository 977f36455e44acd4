"""Registers the plans."""

from collections.abc import Iterator
from functools import partial

from sodb.core.feature import Dependant, Need, citations
from sodb.core.link.index import Index
from sodb.core.model.document import Edition
from sodb.plans.check import check_plans
from sodb.plans.check_scale import check_scale
from sodb.plans.model import Plan
from sodb.plans.needs import figures_in
from sodb.plans.read import read_plans
from sodb.plans.site import (
    calculator_figures,
    drawings_after,
    drawings_at,
    figures_for,
    plan_outputs,
)
from sodb.render.feature import SiteFeature


def _dependants(index: Index, edition: Edition) -> Iterator[Dependant]:
    for file in index.library.files_in("plans", edition):
        plan, name = file.item, file.item.section
        url = sheet.url if (sheet := index.targets(edition).get(name)) else ""
        offered = partial(_is_offered, index, edition, plan)
        yield Dependant("plan", name, name, url, (*_needs(plan),), file.source, offered)


def _is_offered(index: Index, edition: Edition, plan: Plan) -> bool:
    return bool(figures_in(index, edition, plan))


def _needs(plan: Plan) -> Iterator[Need]:
    yield Need(plan.section, plan.at, cited=True)
    for figure in plan.figures:
        yield from (Need(need.path, need.at) for need in figure.needs)
        yield from citations(plan.captions(figure))


FEATURE = SiteFeature(
    name="plans",
    folder="plans",
    read=read_plans,
    translated=True,
    check=check_plans,
    check_unfinished=check_scale,
    dependants=_dependants,
    edition_outputs=plan_outputs,
    slots={
        "section-start": drawings_at,
        "after": drawings_after,
        "calculator-figure": calculator_figures,
        "figures-for": figures_for,
    },
)
