"""Every plan belongs to a section, has its rules, and agrees with its own dimensions."""

from fractions import Fraction

from sodb.core.check.needs import must_serve
from sodb.core.check.references import check_links
from sodb.core.diagnostics import Report, suggest
from sodb.core.link.index import Index
from sodb.core.model.document import Edition
from sodb.core.model.values import Limit
from sodb.plans.live import check_variables
from sodb.plans.model import Layout, Plan
from sodb.plans.needs import figures_in, quantity_at, unmet
from sodb.render.figures import format_bounded


def check_plans(index: Index, report: Report) -> None:
    documents = index.library.documents
    for plan, editions in index.library.part_users("plans"):
        if plan.document not in documents:
            message = f"the plan's folder '{plan.document}' is not a document"
            report.error("dead-reference", plan.at, message, suggest(plan.document, documents))
        else:
            for edition, its_report in must_serve(editions, report):
                _check_sources(plan, index, edition, its_report)
            for edition in editions:
                for figure in figures_in(index, edition, plan).values():
                    if isinstance(figure.body, Layout):
                        _check_order(figure.body, index, edition, report)


def _check_sources(plan: Plan, index: Index, latest: Edition, report: Report) -> None:
    """Other editions may lack what a plan needs, and then go without the drawing."""
    sections = [section.number for section in latest.sections]
    if plan.section not in sections:
        message = f"{latest.key} has no section '{plan.section}'"
        hint = suggest(plan.section, sections)
        report.error("dead-reference", plan.at, message, hint, plan.section)
    for figure in plan.figures:
        for need, error in unmet(index, latest, figure):
            report.error("plan-no-rule", need.at, str(error), error.hint, need.path)
        for text in plan.captions(figure):
            check_links(text, index, latest, report)
        check_variables(figure, index, latest, report)


def _check_order(layout: Layout, index: Index, edition: Edition, report: Report) -> None:
    """Refuses a dimension that is too short for those which the order of places puts inside it."""
    measured = [
        (dimension, quantity_at(index, edition, dimension.measures[0].value))
        for dimension in sorted(layout.dimensions, key=lambda dimension: dimension.end)
        if dimension.measures[0].value
    ]
    for outer, quantity in measured:
        most = _firm(quantity.upper)
        if most is None:
            continue
        # The least distance from the outer dimension's start to each place.
        reach = {outer.start: Fraction(0)}
        for inner, length in measured:
            least = _firm(length.lower)
            if inner is not outer and least and outer.start <= inner.start < inner.end <= outer.end:
                before = max(far for place, far in reach.items() if place <= inner.start)
                reach[inner.end] = max(reach.get(inner.end, before), before + least.amount.base)
        needed = max(reach.values())
        if needed > most.amount.base or (needed == most.amount.base and most.bound == "below"):
            message = (
                f"in {edition.key} this dimension is {format_bounded(quantity, 'en')}, "
                f"but the dimensions drawn inside it need {float(needed):g} m"
            )
            hint = "Correct the order of the places, or the rules' values."
            report.error("plan-order", outer.at, message, hint, outer.measures[0].value)


def _firm(limit: Limit | None) -> Limit | None:
    return limit if limit and limit.bound != "about" else None
