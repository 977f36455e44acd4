"""Runs every comparison on an edition."""

from collections.abc import Iterator

from sodb.core.link.index import Index
from sodb.core.model.document import Edition, Section
from sodb.official.audit.align import Alignment, Rarity
from sodb.official.audit.amounts import check_our_figures
from sodb.official.audit.entries import entry_of
from sodb.official.audit.figures import read_figures
from sodb.official.audit.findings import Finding, spell
from sodb.official.audit.marks import check_marks
from sodb.official.audit.omissions import check_their_figures
from sodb.official.audit.references import check_references
from sodb.official.audit.requirements import check_requirements, check_rules_have_sources
from sodb.official.audit.statements import statements_of
from sodb.official.model import OfficialEdition, OfficialSection

# A vacant section may say that it is, in a few words.
_VACANT_WORDS = 8


class Comparison:
    """One edition of ours and its official wording."""

    def __init__(self, index: Index, edition: Edition, official: OfficialEdition) -> None:
        self.index, self.edition, self.official = index, edition, official
        self.statements = {n: statements_of(section) for n, section in official.sections.items()}
        self.rarity = Rarity(each.text for found in self.statements.values() for each in found)

    def findings(self) -> list[Finding]:
        """Each difference once. A section that we do not hold is not compared."""
        found = [
            finding
            for section in self.edition.sections
            if section.state != "not-held"
            for finding in self.in_section(section)
        ]
        ours = {section.number for section in self.edition.sections}
        for number, theirs in self.official.sections.items():
            if number not in ours:
                message = f"the official text has section {number}, and we do not"
                found.append(Finding("section-missing", number, number, "", theirs.at, message))
        return list({finding.key: finding for finding in found}.values())

    def align(self, section: Section) -> Alignment:
        entries = [entry_of(block, self.index, self.edition) for block in section.blocks]
        return Alignment(entries, self.statements[section.number], self.rarity)

    def in_section(self, section: Section) -> Iterator[Finding]:
        number = section.number
        theirs = self.official.sections.get(number)
        if theirs is None:
            message = f"we have section {number}, and the official text does not"
            yield Finding("section-extra", number, number, "", section.at, message)
            return
        if section.state == "unwritten" or (section.state == "vacant" and _has_content(theirs)):
            message = f"section {number} is {section.state}, but the official text has it"
            yield Finding("section-missing", number, number, "", section.at, message)
            return
        if set(section.marks) != set(theirs.marks):
            marks = spell(section.marks)
            message = f"the heading has the marks {marks}, the official one {spell(theirs.marks)}"
            yield Finding("mark-differs", number, number, marks, section.at, message)
        pairs = self.align(section)
        heading = self.official.covering_marks(number)
        yield from check_marks(number, pairs, heading)
        yield from check_requirements(number, pairs, heading)
        yield from check_rules_have_sources(number, pairs)
        labels = (label for image in theirs.figures for label in image.words.split(";"))
        drawn = [figure for label in labels for figure in read_figures(label, None)]
        yield from check_our_figures(number, pairs, [*read_figures(theirs.title), *drawn])
        yield from check_their_figures(number, pairs, read_figures(str(section.title)))
        yield from check_references(number, pairs, self.index, self.edition)


def _has_content(section: OfficialSection) -> bool:
    marked = any(paragraph.marks for paragraph in section.paragraphs)
    return marked or len(section.plain.split()) > _VACANT_WORDS
