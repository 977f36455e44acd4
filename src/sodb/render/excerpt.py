"""An edition's text for use outside the site, with what its reader must be told."""

from functools import cached_property

from sodb.core.link.index import Target
from sodb.core.model.document import Block, Edition
from sodb.core.model.text import Text
from sodb.render.plain import block_text, plain_text
from sodb.render.site import Site


class Excerpt:
    """The text is always ours, never an imported wording."""

    def __init__(self, site: Site, edition: Edition, base_url: str = "") -> None:
        self.site, self.edition, self.base_url = site, edition, base_url
        self.document = site.library.documents[edition.document]

    def text(self, block: Block) -> str:
        return block_text(block, self.site.index, self.edition)

    def plain(self, text: Text | None) -> str:
        return plain_text(text, self.site.index, self.edition) if text else ""

    def url(self, identifier: str) -> str:
        """A section's or block's address: relative to the site's root, unless that is known."""
        return self._root + self._targets[identifier].url

    @cached_property
    def _targets(self) -> dict[str, Target]:
        return self.site.index.targets(self.edition)

    @cached_property
    def _root(self) -> str:
        root = f"{self.base_url.rstrip('/')}/" if self.base_url else ""
        return root if self.site.lang == self.site.languages[0] else f"{root}{self.site.lang}/"

    @cached_property
    def citation(self) -> str:
        template: str = self.site.t.site.citation
        return template.format(document=self.document.title, edition=self.edition.id)

    @cached_property
    def wording(self) -> str:
        """Whose words the export holds, and what is binding."""
        shared = self.site.t.site
        parts = (
            self.site.t.export.wording,
            shared.translation,
            shared.binding,
            shared.model_labelled,
        )
        return " ".join(filter(None, parts))

    @cached_property
    def caveat(self) -> str:
        """What a reader must know about an edition that is not current, or not whole."""
        shared, status = self.site.t.site, self.edition.status
        banner = "" if status == "current" else shared[f"banner_{status}"]
        partial = shared.banner_partial if self.edition.copy == "partial" else ""
        return f"{banner} {partial}".strip()
