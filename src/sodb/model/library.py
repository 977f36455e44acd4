"""Everything that one content folder holds."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from sodb.calc.model import Calculator
from sodb.diagnostics import UsageError, suggest
from sodb.model.document import Document, Edition
from sodb.model.registers import OutsideDocument, Term
from sodb.model.text import Lang, Text
from sodb.official.model import OfficialEdition
from sodb.plans.model import Plan


@dataclass(frozen=True, slots=True, eq=False)
class Library:
    """`documents` has the main document first. `official` is keyed by `Edition.key`."""

    root: Path
    documents: Mapping[str, Document]
    objects: Mapping[str, Text]
    glossary: Mapping[str, Term]
    outside: Mapping[str, OutsideDocument]
    calculators: Mapping[str, Calculator]
    plans: Mapping[str, Plan]
    official: Mapping[str, OfficialEdition]
    lang: Lang = "da"

    def editions(self) -> Iterator[Edition]:
        """Every edition whose text we hold."""
        return (edition for document in self.documents.values() for edition in document.held)

    def document(self, name: str | None = None) -> Document:
        """The named document, or the main one."""
        if name is None:
            return next(iter(self.documents.values()))
        if name not in self.documents:
            raise UsageError(f"There is no document '{name}'. {suggest(name, self.documents)}")
        return self.documents[name]

    def edition(self, document: str | None = None, name: str | None = None) -> Edition:
        """The named edition of a document, or its latest."""
        found = self.document(document)
        if name in (None, "latest"):
            return found.latest
        for edition in found.editions:
            if edition.id == name and edition.copy == "none":
                raise UsageError(f"Edition {name} of '{found.id}' is known by its date only.")
            if edition.id == name:
                return edition
        held = ", ".join(edition.id for edition in found.held)
        raise UsageError(f"'{found.id}' has no edition '{name}'. Its editions are: {held}.")
