"""What every page is made with: the model, the templates and the interface's own words."""

from functools import cached_property, partial
from html import escape
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any

from markupsafe import Markup

from sodb.core.link.index import Index, Target
from sodb.core.memo import Memo
from sodb.core.model.document import Block, Edition, anchor
from sodb.core.model.text import Lang, Text
from sodb.render.blocks import BlockViews
from sodb.render.feature import SiteFeature
from sodb.render.figures import format_date
from sodb.render.html import HtmlWriter
from sodb.render.outputs import ROOT
from sodb.render.sources import Sources
from sodb.render.strings import Words, read_strings
from sodb.render.terms import TermFinder

if TYPE_CHECKING:
    from sodb.render.templates import Templates


class Site:
    """One language's site, holding `editions`. Templates get it as `site`, and its words as `t`."""

    def __init__(
        self,
        index: Index,
        editions: tuple[Edition, ...] | None = None,
        languages: tuple[Lang, ...] = (),
        url: str = "",
    ) -> None:
        self.index = index
        self.library = index.library
        self.lang = index.library.lang
        self.languages = languages or (self.lang,)
        self.editions = editions or tuple(self.library.editions())
        self.rulebook = self.library.rulebook
        self.sources = Sources(self.library.root)
        self.strings = read_strings(self.sources, self.rulebook, self.lang)
        self.t = SimpleNamespace(**{name: Words(words) for name, words in self.strings.items()})
        self._url = url
        self._keys = {edition.key for edition in self.editions}
        self.features = [f for f in self.library.features if isinstance(f, SiteFeature)]
        self.once = Memo()

    @cached_property
    def url(self) -> str:
        """Where the site stands, or "" if that is not known."""
        url = self._url or str(self.sources.settings.get("site_url"))
        return url if url.startswith(("https://", "http://")) else ""

    @cached_property
    def main(self) -> Edition:
        """The edition that the start page leads to."""
        first = self.editions[0].document
        latest = self.library.documents[first].latest
        return latest if self.has(latest) else [e for e in self.editions if e.document == first][-1]

    @cached_property
    def terms(self) -> TermFinder:
        return TermFinder(self.library.glossary.values(), self.lang)

    def has(self, edition: Edition) -> bool:
        return edition.key in self._keys

    def gather(self, slot: str, *arguments: object) -> list[Any]:
        """What each feature that fills the slot has for it."""
        return [f.slots[slot](self, *arguments) for f in self.features if slot in f.slots]

    def first(self, slot: str, *arguments: object) -> Any:
        """The answer from a slot that at most one feature fills, or None."""
        return next(iter(self.gather(slot, *arguments)), None)

    def fill(self, slot: str, *arguments: object) -> Markup:
        """The HTML that the features put in a slot."""
        return Markup("".join(self.gather(slot, *arguments)))

    def render(self, template: str, **context: object) -> Markup:
        return Markup(self._templates.render(template, context))

    @cached_property
    def _templates(self) -> "Templates":
        from sodb.render.templates import Templates  # Jinja is slow to import.

        date = partial(format_date, lang=self.lang)
        shared = {"site": self, "t": self.t, "ROOT": ROOT, "anchor": anchor, "date": date}
        return Templates(self.sources, shared)

    def html(self, text: Text, edition: Edition, scope: Block | None = None) -> Markup:
        """Text with its links and values, as read in `edition`."""
        return HtmlWriter(self, edition, scope).text(text)

    def blocks(self, edition: Edition) -> BlockViews:
        """The one way to show the edition's rules and notes."""
        return self.once(("blocks", edition.key), lambda: BlockViews(self, edition))

    def link(self, target: Target, words: str = "") -> Markup:
        """A link with a preview, or just the words if this site leaves the edition out."""
        html = Markup.escape(words or target.id)
        if not self.has(target.edition):
            return html
        return Markup(f'<a class="ref" href="{ROOT}{escape(target.url)}">{html}</a>')

    def history_url(self, edition: Edition, rule: Block) -> str:
        """Where a rule's changes are listed, if it has had any."""
        return self.first("history-url", edition, rule) or ""

    def edition_name(self, edition: Edition) -> str:
        """The document's short title, and the edition unless the title ends with its year."""
        short = str(self.library.documents[edition.document].short)
        return short if short.endswith(edition.id[:4]) else f"{short} {edition.id}"
