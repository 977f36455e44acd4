"""The plans on the site: at the top of their sections, in a gallery, and as SVG files."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, partial

from markupsafe import Markup

from sodb.core.model.document import Edition, Section, anchor
from sodb.core.model.values import Table
from sodb.plans.describe import describe
from sodb.plans.draw import Drawing, draw, titled
from sodb.plans.lettering import Line
from sodb.plans.model import Figure, Plan
from sodb.plans.needs import figures_in, plan_at
from sodb.plans.wording import Wording
from sodb.render.outputs import ROOT, Asset, Output, Page, way_up
from sodb.render.site import Site


@dataclass(frozen=True)
class Shown:
    """A figure in one edition. It is drawn when first asked for."""

    plan: Plan
    figure: Figure
    wording: Wording
    path: str

    @cached_property
    def drawing(self) -> Drawing:
        return draw(self.figure, self.wording)

    @cached_property
    def title(self) -> str:
        return self.wording.plain(self.figure.title)

    @cached_property
    def description(self) -> list[str]:
        return describe(self.figure, self.wording)

    @property
    def disclaimer(self) -> str:
        publisher = self.wording.site.library.documents[self.plan.document].publisher
        return self.wording.string("disclaimer").replace("{publisher}", publisher)


def drawings_at(site: Site, edition: Edition, identifier: str) -> Markup:
    """The figures of the section with this number, if it has any."""
    plan = plan_at(site.index, edition, identifier)
    if plan is None or site.index.targets(edition)[identifier].section.state != "written":
        return Markup()
    shown = _shown(site, edition, identifier)
    return site.render("plans-figures.html", edition=edition, plan=plan, figures=shown)


def plan_outputs(site: Site, edition: Edition) -> Iterator[Output]:
    """The gallery, if the edition has sheets or drawings, and each figure's file."""
    sheets = [
        (section, shown)
        for section in edition.sections
        if section.state == "written"
        and ((shown := _shown(site, edition, section.number)) or section.is_plan)
    ]
    if sheets:
        body = partial(
            site.render, "plans.html", edition=edition, sheets=sheets, has_table=_has_table
        )
        yield Page(f"{edition.key}/plans.html", site.t.plans.title, body, edition, menu_rank=20)
    for section, figures in sheets:
        for figure in figures:
            yield Asset(figure.path, partial(_file, site, edition, section, figure))


def _shown(site: Site, edition: Edition, number: str) -> list[Shown]:
    plan = plan_at(site.index, edition, number)
    if plan is None:
        return []
    wording, stem = Wording(site, edition), f"{edition.key}/plans/{anchor(number)}"
    return site.once(
        stem,
        lambda: [
            Shown(plan, figure, wording, f"{stem}-{n}.svg")
            for n, figure in figures_in(site.index, edition, plan).items()
        ],
    )


def _has_table(section: Section) -> bool:
    return any(isinstance(v, Table) for block in section.blocks for v in block.values.values())


def _file(site: Site, edition: Edition, section: Section, shown: Shown) -> str:
    """A figure that can stand alone: with its styles, title, edition and caption."""
    wording = shown.wording
    source = f"{site.edition_name(edition)}, {section.number} {section.title}"
    if edition.status != "current":
        source += f" ({wording.string('status', edition.status)})"
    missing = wording.plain(shown.plan.missing)
    caption = (
        wording.plain(shown.figure.remark),
        missing and f"{wording.string('missing')} {missing}",
        shown.disclaimer,
    )
    view = titled(
        shown.drawing.whole,
        [Line(source, href=wording.href(section.number)), Line(shown.title, "name")],
        [Line(words, "quiet") for words in caption],
    )
    styles = site.once(
        "plan styles", lambda: (site.sources / "styles/plans-drawing.css").read_text("utf-8-sig")
    )
    svg = site.render("plans-file.svg", shown=shown, view=view, styles=styles)
    return str(svg).replace(ROOT, way_up(shown.path)) + "\n"
