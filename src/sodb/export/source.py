"""What every format is written from."""

from collections.abc import Iterator
from datetime import date
from functools import cached_property

from sodb.emit.plain import block_text, plain_text
from sodb.emit.site import Site
from sodb.export.selection import RuleFilter
from sodb.model.document import Block, Edition, Section
from sodb.model.text import Text


class Export:
    """The chosen part of an edition. The text is always ours, never an imported wording."""

    def __init__(
        self, site: Site, edition: Edition, chosen: RuleFilter | None = None, base_url: str = ""
    ) -> None:
        self.site, self.edition, self.base_url = site, edition, base_url
        self.chosen = chosen or RuleFilter()
        self.document = site.library.documents[edition.document]
        self.words = site.t.export
        self._texts: dict[str, str] = {}

    @cached_property
    def sections(self) -> list[Section]:
        return self.chosen.sections(self.edition)

    @cached_property
    def _rule_ids(self) -> set[str]:
        return self.chosen.rule_ids(self.edition)

    def rules_in(self, section: Section) -> list[Block]:
        return [rule for rule in section.rules if rule.id in self._rule_ids]

    def rules(self) -> Iterator[tuple[Section, Block]]:
        return ((section, rule) for section in self.sections for rule in self.rules_in(section))

    def text(self, block: Block) -> str:
        if block.id not in self._texts:
            self._texts[block.id] = block_text(block, self.site.index, self.edition)
        return self._texts[block.id]

    def plain(self, text: Text | None) -> str:
        return plain_text(text, self.site.index, self.edition) if text else ""

    def url(self, identifier: str) -> str:
        """A section's or block's address: relative to the site's root, unless that is known."""
        root = f"{self.base_url.rstrip('/')}/" if self.base_url else ""
        folder = "" if self.site.lang == self.site.languages[0] else f"{self.site.lang}/"
        return root + folder + self.site.index.targets(self.edition)[identifier].url

    @cached_property
    def notes(self) -> dict[str, list[Block]]:
        """The editorial notes, by the id of the block that they follow, or of their section."""
        found: dict[str, list[Block]] = {}
        for section in self.edition.sections:
            subject = section.number
            for block in section.blocks:
                if block.kind != "note":
                    subject = block.id if block.kind in ("rule", "background") else section.number
                else:
                    own = section.number if block.note_kind == "withdrawn" else subject
                    found.setdefault(own, []).append(block)
        return found

    def note_text(self, rule: Block) -> str:
        return "\n".join(self.text(note) for note in self.notes.get(rule.id, ()))

    def objects(self, rule: Block) -> list[str]:
        return [self.object_titles[name] for name in rule.objects]

    @cached_property
    def object_titles(self) -> dict[str, str]:
        return {name: str(title) for name, title in self.site.library.objects.items()}

    @cached_property
    def citation(self) -> str:
        template: str = self.site.t.site.citation
        return template.format(document=self.document.title, edition=self.edition.id)

    @cached_property
    def wording(self) -> str:
        """Whose words the export holds, and what is binding."""
        shared = self.site.t.site
        parts = (self.words.wording, shared.translation, shared.binding, shared.model_labelled)
        return " ".join(filter(None, parts))

    @cached_property
    def caveat(self) -> str:
        """What a reader must know about an edition that is not current, or not whole."""
        shared = self.site.strings["site"]
        partial = shared["banner_partial"] if self.edition.copy == "partial" else ""
        return f"{shared.get(f'banner_{self.edition.status}', '')} {partial}".strip()

    @property
    def date(self) -> date | None:
        """Stands in for the clock where a format wants a time, so that files are reproducible."""
        edition = self.edition
        return edition.approved.date or edition.in_force.date or edition.printed.date
