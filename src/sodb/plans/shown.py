"""A figure as one edition and one language show it, on a page and as a file."""

from dataclasses import dataclass, replace
from functools import cached_property

from sodb.core.feature import citations
from sodb.core.model.document import Edition, anchor
from sodb.core.model.text import Text
from sodb.plans.describe import describe
from sodb.plans.draw import Drawing, draw
from sodb.plans.lettering import LabelLine
from sodb.plans.model import Figure, Plan, Sentence
from sodb.plans.needs import figures_in, plan_at
from sodb.plans.standalone import style_writer, titled
from sodb.plans.wording import Wording
from sodb.render.outputs import ROOT, way_up
from sodb.render.site import Site


@dataclass(frozen=True)
class Shown:
    """It is drawn when first asked for. `path` is its file."""

    plan: Plan
    figure: Figure
    wording: Wording
    path: str

    @cached_property
    def drawing(self) -> Drawing:
        return draw(self.figure, self.wording)

    @cached_property
    def live(self) -> "Shown":
        """The same figure with room for a calculator's numbers."""
        return replace(self, wording=Wording(self.wording.site, self.wording.edition, live=True))

    @cached_property
    def title(self) -> str:
        return self.wording.plain(self.figure.title)

    @cached_property
    def description(self) -> list[str]:
        return describe(self.figure, self.wording)

    @property
    def is_sentence(self) -> bool:
        return isinstance(self.figure.body, Sentence)

    @property
    def url(self) -> str:
        """Where it stands, from the root of the language's site."""
        return self.wording.href(self.figure.after or self.plan.section).removeprefix(ROOT)

    @property
    def disclaimer(self) -> str:
        publisher = self.wording.site.library.documents[self.plan.document].publisher
        return self.wording.string("disclaimer").replace("{publisher}", publisher)

    def file(self) -> str:
        """The SVG that can stand alone: with its styles, title, edition, notes and caption."""
        site = self.wording.site
        view = titled(self.drawing.whole, self._heading(), self._caption())
        write_styles = site.once("plan styles", lambda: style_writer(_style_sheet(site)))
        svg = write_styles(str(site.render("plans-file.svg", shown=self, view=view)))
        return svg.replace(ROOT, way_up(self.path)) + "\n"

    def _heading(self) -> list[LabelLine]:
        site, edition = self.wording.site, self.wording.edition
        section = site.index.targets(edition)[self.plan.section].section
        source = f"{site.edition_name(edition)}, {section.number} {section.title}"
        if edition.status != "current":
            source += f" ({self.wording.string('status', edition.status)})"
        return [LabelLine(source, href=ROOT + self.url), LabelLine(self.title, "name")]

    def _caption(self) -> list[LabelLine]:
        plain, words, figure = self._with_targets, self.wording.site.t.plans, self.figure
        notes = [f"{words.note_key} {mark}: {plain(text)}" for mark, text in figure.notes.items()]
        missing = plain(figure.missing or self.plan.missing)
        quiet = [
            missing and f"{words.missing} {missing}",
            "" if self.is_sentence else self.disclaimer,
        ]
        lines = [LabelLine(text) for text in (*notes, plain(figure.remark))]
        return lines + [LabelLine(text, "quiet") for text in quiet]

    def _with_targets(self, text: Text | None) -> str:
        """On paper a link leads nowhere, so the words end with the ids that they do not show."""
        words = self.wording.plain(text)
        cited = dict.fromkeys(need.path for need in citations([text] if text else []))
        hidden = [target for target in cited if target not in words]
        return f"{words} [{', '.join(hidden)}]" if hidden else words


def shown_in(site: Site, edition: Edition, number: str) -> list[Shown]:
    """The figures of the section with this number."""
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


def _style_sheet(site: Site) -> str:
    return (site.sources / "styles/plans-drawing.css").read_text("utf-8-sig")
