"""Everything that one content folder holds."""

from collections.abc import Iterator, Mapping
from dataclasses import field, replace
from pathlib import Path
from typing import Any

from sodb.core.diagnostics import ContentError, UsageError, suggest
from sodb.core.feature import Feature
from sodb.core.frozen import frozen
from sodb.core.model.document import Document, Edition
from sodb.core.model.edition_files import DataFile, EditionFiles, Source
from sodb.core.model.registers import ObjectKind, OutsideDocument, Term
from sodb.core.model.rulebook import Rulebook
from sodb.core.model.text import Lang, Text

# The features whose parts programs also know as attributes of the library.
_NAMED_PARTS = ("calculators", "plans", "official")


@frozen(eq=False)
class Library:
    """`documents` has the main document first. `official` is keyed by `Edition.key`."""

    root: Path
    documents: Mapping[str, Document]
    objects: Mapping[str, Text]
    glossary: Mapping[str, Term]
    outside: Mapping[str, OutsideDocument]
    calculators: Mapping[str, Any] = field(default_factory=dict)
    plans: Mapping[str, Any] = field(default_factory=dict)
    official: Mapping[str, Any] = field(default_factory=dict)
    lang: Lang = "da"
    object_kinds: Mapping[str, ObjectKind] = field(default_factory=dict)
    rulebook: Rulebook = field(default_factory=Rulebook)
    features: tuple[Feature, ...] = ()
    other_parts: Mapping[str, Any] = field(default_factory=dict)
    # By key, the drafts that are left out because of their errors.
    withheld: Mapping[str, ContentError] = field(default_factory=dict)

    def part(self, name: str) -> Any:
        """What the feature of this name has read."""
        return getattr(self, name) if name in _NAMED_PARTS else self.other_parts[name]

    def with_part(self, name: str, part: Any) -> "Library":
        if name in _NAMED_PARTS:
            return replace(self, **{name: part})
        return replace(self, other_parts={**self.other_parts, name: part})

    def files_in(self, name: str, edition: Edition) -> list[DataFile[Any]]:
        """The data files of the named feature that an edition uses."""
        key = edition.key
        return [file for file in self._files(name) if key in file.editions]

    def part_in(self, name: str, edition: Edition) -> dict[str, Any]:
        """What those files describe, by id."""
        return {file.item.id: file.item for file in self.files_in(name, edition)}

    def part_users(self, name: str) -> Iterator[tuple[Any, list[Edition]]]:
        """What each of the feature's files describes, with the editions that use it."""
        editions = list(self.editions())
        for file in self._files(name):
            yield file.item, [edition for edition in editions if edition.key in file.editions]

    def _files(self, name: str) -> tuple[DataFile[Any], ...]:
        part = self.part(name)
        if isinstance(part, EditionFiles):
            return part.files
        # A program may have put in a plain mapping, which all of a document's editions share.
        return tuple(
            DataFile(
                item, Source(), tuple(e.key for e in self.document(item.document or None).held)
            )
            for item in part.values()
        )

    def broader(self, name: str) -> list[str]:
        """Every object that the named one is a kind of, nearest first."""
        found = [name]
        for narrower in found:
            kind = self.object_kinds.get(narrower)
            found += [parent for parent in (kind.parents if kind else ()) if parent not in found]
        return found[1:]

    def editions(self) -> Iterator[Edition]:
        """Every edition whose text we hold and have read."""
        held = (edition for document in self.documents.values() for edition in document.held)
        return (edition for edition in held if not edition.unread)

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
        if error := self.withheld.get(f"{found.id}/{name}"):
            raise error
        for edition in found.editions:
            if edition.id == name and edition.copy == "none":
                raise UsageError(f"Edition {name} of '{found.id}' is known by its date only.")
            if edition.id == name:
                return edition
        held = ", ".join(edition.id for edition in found.held)
        raise UsageError(f"'{found.id}' has no edition '{name}'. Its editions are: {held}.")
