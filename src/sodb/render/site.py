"""What every page is made with: the model, the templates and the interface's own words."""

from functools import cached_property, lru_cache, partial
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import jinja2
from markupsafe import Markup

from sodb.core.content import theme_file
from sodb.core.diagnostics import Fault, UsageError
from sodb.core.link.index import Index, Target
from sodb.core.memo import Memo
from sodb.core.model.document import Block, Edition, anchor
from sodb.core.model.text import Lang, Location, Text
from sodb.core.read.yaml_tree import parse_yaml
from sodb.render.feature import SiteFeature
from sodb.render.figures import format_date
from sodb.render.html import HtmlWriter
from sodb.render.outputs import ROOT
from sodb.render.terms import TermFinder


class Site:
    """One language's site, holding `editions`. Templates get it as `site`, and its words as `t`."""

    def __init__(
        self,
        index: Index,
        editions: tuple[Edition, ...] | None = None,
        languages: tuple[Lang, ...] = (),
    ) -> None:
        self.index = index
        self.library = index.library
        self.lang = index.library.lang
        self.languages = languages or (self.lang,)
        self.editions = editions or tuple(self.library.editions())
        self.sources = theme_file(self.library.root, "site_src")
        self.strings = {
            path.stem: _strings(path.read_text("utf-8-sig"), path.name, self.lang)
            for path in sorted(self.sources.glob("strings/*.yml"))
        }
        self.t = SimpleNamespace(**{k: SimpleNamespace(**v) for k, v in self.strings.items()})
        self._keys = {edition.key for edition in self.editions}
        self.features = [f for f in self.library.features if isinstance(f, SiteFeature)]
        self.once = Memo()
        self._templates = _environment(self.sources / "templates")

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
        shared = {"site": self, "t": self.t, "ROOT": ROOT, "anchor": anchor}
        shared["date"] = partial(format_date, lang=self.lang)
        try:
            return Markup(self._templates.get_template(template).render(shared, **context))
        except jinja2.TemplateError as error:
            raise UsageError(f"{self.sources / 'templates' / template}: {error}") from error

    def html(self, text: Text, edition: Edition, scope: Block | None = None) -> Markup:
        """Text with its links and values, as read in `edition`."""
        return HtmlWriter(self, edition, scope).text(text)

    def link(self, target: Target, words: str = "") -> Markup:
        """A link with a preview, or just the words if this site leaves the edition out."""
        if not self.has(target.edition):
            return Markup("{}").format(words or target.id)
        return Markup('<a class="ref" href="{}">{}</a>').format(
            ROOT + target.url, words or target.id
        )

    def edition_name(self, edition: Edition) -> str:
        """The document's short title, and the edition unless the title ends with its year."""
        short = str(self.library.documents[edition.document].short)
        return short if short.endswith(edition.id[:4]) else f"{short} {edition.id}"


@lru_cache(maxsize=4)
def _environment(folder: Path) -> jinja2.Environment:
    return jinja2.Environment(
        loader=jinja2.FileSystemLoader(folder),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        optimized=False,  # Folding constants costs more than it saves in one build.
    )


@lru_cache(maxsize=64)
def _strings(source: str, name: str, lang: Lang) -> dict[str, str]:
    """One file of `key: {da: ..., en: ...}`."""
    try:
        entries = parse_yaml(source, Location(f"site_src/strings/{name}")).mapping()
        for key, node in entries.items():
            if lang not in node.mapping():
                raise UsageError(f"{node.at}: '{key}' has no '{lang}' text.")
        return {key: node.mapping()[lang].text() for key, node in entries.items()}
    except Fault as fault:
        raise UsageError(f"{fault.diagnostic.at}: {fault}") from fault
