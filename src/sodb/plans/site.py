"""The plans on the site: beside their rules, in calculators, in a gallery, and as SVG files."""

from collections.abc import Iterable, Iterator
from functools import partial

from markupsafe import Markup

from sodb.core.feature import citations
from sodb.core.frozen import frozen
from sodb.core.model.document import Edition, Section
from sodb.core.model.values import Table
from sodb.plans.live import stands_beside
from sodb.plans.needs import plan_at
from sodb.plans.shown import Shown, shown_in
from sodb.render.outputs import Asset, Output, Page
from sodb.render.site import Site


@frozen
class FigureLink:
    """What another feature's page needs to point to a figure. Paths start at the site's root."""

    title: str
    url: str
    svg_path: str
    rule_ids: tuple[str, ...]


def drawings_at(site: Site, edition: Edition, identifier: str) -> Markup:
    """The figures at the top of the section with this number, if it has any."""
    plan = plan_at(site.index, edition, identifier)
    if plan is None or site.index.targets(edition)[identifier].section.state != "written":
        return Markup()
    shown = shown_in(site, edition, identifier)
    return _figures(
        site,
        edition,
        [each for each in shown if not each.figure.after],
        left_out=len(shown) < len(plan.figures),
    )


def drawings_after(site: Site, edition: Edition, identifier: str) -> Markup:
    """The figures that follow a block, but for those that a calculator in the section shows."""
    by_block = site.once(("figures by block", edition.key), partial(_by_block, site, edition))
    figures = [
        shown
        for shown in by_block.get(identifier, ())
        if not stands_beside(shown.figure.calculator, identifier, site.index, edition)
    ]
    return _figures(site, edition, figures) if figures else Markup()


def calculator_figures(site: Site, edition: Edition, calculator: str, widget: str) -> Markup:
    """The figures that show a calculator's numbers. A page may have one more than once."""
    figures = [s.live for s in _all(site, edition) if s.figure.calculator == calculator]
    return _figures(site, edition, figures, widget=widget) if figures else Markup()


def figures_for(site: Site, edition: Edition, rule_ids: Iterable[str]) -> list[FigureLink]:
    """The drawings that use or cite any of these rules, in the order of the document."""
    wanted = set(rule_ids)
    links = site.once(("figure links", edition.key), partial(_links, site, edition))
    return [link for link in links if not wanted.isdisjoint(link.rule_ids)]


def _links(site: Site, edition: Edition) -> list[FigureLink]:
    targets, links = site.index.targets(edition), []
    for shown in _all(site, edition):
        cited = (need.path for need in citations(shown.plan.captions(shown.figure)))
        named = dict.fromkeys([*(need.block for need in shown.figure.needs), *cited])
        used = tuple(name for name in named if name in targets and targets[name].block)
        if not shown.is_sentence:
            links.append(FigureLink(shown.title, shown.url, shown.path, used))
    return links


def plan_outputs(site: Site, edition: Edition) -> Iterator[Output]:
    """The gallery, if the edition has sheets or drawings, and each figure's file."""
    sheets = [
        (section, shown)
        for section in edition.sections
        if section.state == "written"
        and ((shown := shown_in(site, edition, section.number)) or section.is_plan)
    ]
    if sheets:
        body = partial(
            site.render, "plans.html", edition=edition, sheets=sheets, has_table=_has_table
        )
        yield Page(f"{edition.key}/plans.html", site.t.plans.title, body, edition, menu_rank=20)
    for figure in _all(site, edition):
        yield Asset(figure.path, figure.file)


def _all(site: Site, edition: Edition) -> list[Shown]:
    return site.once(
        ("figures", edition.key),
        lambda: [
            s for section in edition.sections for s in shown_in(site, edition, section.number)
        ],
    )


def _by_block(site: Site, edition: Edition) -> dict[str, list[Shown]]:
    found: dict[str, list[Shown]] = {}
    for shown in _all(site, edition):
        if shown.figure.after:
            found.setdefault(shown.figure.after, []).append(shown)
    return found


def _figures(
    site: Site, edition: Edition, figures: list[Shown], *, left_out: bool = False, widget: str = ""
) -> Markup:
    context = {"figures": figures, "left_out": left_out, "widget": widget}
    return site.render("plans-figures.html", edition=edition, **context)


def _has_table(section: Section) -> bool:
    return any(isinstance(v, Table) for block in section.blocks for v in block.values.values())
