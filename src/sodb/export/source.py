"""What every format is written from."""

from collections.abc import Iterator
from datetime import date
from functools import cached_property

from sodb.core.model.document import Block, Edition, Section
from sodb.export.selection import RuleFilter
from sodb.render.excerpt import Excerpt
from sodb.render.site import Site


class Export(Excerpt):
    """The chosen part of an edition."""

    def __init__(
        self, site: Site, edition: Edition, chosen: RuleFilter | None = None, base_url: str = ""
    ) -> None:
        super().__init__(site, edition, base_url)
        self.chosen = chosen or RuleFilter()
        self.words = site.t.export
        self.notes = site.index.relations(edition).notes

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

    def note_text(self, rule: Block) -> str:
        return "\n".join(self.text(note) for note in self.notes.get(rule.id, ()))

    def objects(self, rule: Block) -> list[str]:
        return [self.object_titles[name] for name in rule.objects]

    @cached_property
    def object_titles(self) -> dict[str, str]:
        return {name: str(title) for name, title in self.site.library.objects.items()}

    @property
    def date(self) -> date | None:
        """Stands in for the clock where a format wants a time, so that files are reproducible."""
        edition = self.edition
        return edition.approved.date or edition.in_force.date or edition.printed.date
