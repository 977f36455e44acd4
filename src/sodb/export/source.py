"""What every format is written from."""

from collections.abc import Iterator
from datetime import date
from functools import cached_property

from sodb.core.link.relations import Bond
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
        self._relations = site.index.relations(edition)
        self.notes = self._relations.notes
        self._statements: dict[str, str] = {}

    @cached_property
    def sections(self) -> list[Section]:
        return self.chosen.sections(self.edition, self._reached)

    @cached_property
    def _rule_ids(self) -> set[str]:
        return self.chosen.rule_ids(self.edition, self._reached)

    @cached_property
    def _reached(self) -> set[str]:
        return {rule for name in self.chosen.objects for rule in self._relations.bonds(name)}

    def rules_in(self, section: Section) -> list[Block]:
        return [block for block in section.blocks if block.id in self._rule_ids]

    def rules(self) -> Iterator[tuple[Section, Block]]:
        return ((section, rule) for section in self.sections for rule in self.rules_in(section))

    def is_superseded(self, rule: Block) -> bool:
        return self.edition.status_of(rule) == "superseded"

    def exceptions(self, rule: Block) -> list[str]:
        return [other.id for other in self._relations.exceptions.get(rule.id, ())]

    def bonds(self, rule: Block) -> dict[str, Bond]:
        """How the rule reaches each object that the filter names."""
        if not self.chosen.objects:
            return {}
        found = {name: self._relations.bonds(name).get(rule.id) for name in self.chosen.objects}
        return {name: bond for name, bond in found.items() if bond}

    def reach_text(self, rule: Block) -> str:
        if not self.chosen.objects:
            return ""
        titles = self.object_titles
        return "; ".join(
            self.words[f"reach_{bond.reason}"].format(
                object=titles[name], via=titles.get(bond.via, bond.via)
            )
            for name, bond in self.bonds(rule).items()
        )

    def formula(self, rule: Block) -> str:
        return rule.formula and (self.site.first("rule-formula", self.edition, rule) or "")

    def statement(self, rule: Block) -> str:
        """The text for a reader who meets the rule alone, with its status and formula."""
        if rule.id not in self._statements:
            status = self.words.superseded_notice if self.is_superseded(rule) else ""
            parts = (status, self.text(rule), self.formula(rule))
            self._statements[rule.id] = "\n".join(filter(None, parts))
        return self._statements[rule.id]

    def note_text(self, rule: Block) -> str:
        """The notes that change how the rule is applied come first."""
        if not self.notes.get(rule.id):
            return ""
        notes = sorted(self.notes[rule.id], key=lambda note: note.minor)
        label = f"{self.words.minor_note} "
        return "\n".join((label if note.minor else "") + self.text(note) for note in notes)

    def objects(self, rule: Block) -> list[str]:
        return [self.object_titles[name] for name in rule.objects]

    def left_out(self, rule: Block) -> list[str]:
        return [self.object_titles[name] for name in rule.not_for]

    @cached_property
    def object_titles(self) -> dict[str, str]:
        return {name: str(title) for name, title in self.site.library.objects.items()}

    @cached_property
    def omission(self) -> str:
        """A warning that a filter on level or mark has left out the rules without a mark."""
        chosen = self.chosen
        if not chosen.marks and (not chosen.levels or "none" in chosen.levels):
            return ""
        count = sum(not rule.marks for _, rule in self.edition.rules())
        return self.words.unmarked_left_out.format(count=count) if count else ""

    @property
    def date(self) -> date | None:
        """Stands in for the clock where a format wants a time, so that files are reproducible."""
        edition = self.edition
        return edition.approved.date or edition.in_force.date or edition.printed.date
