"""The result of compiling: the linked model and its faults."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace

from sodb.core.diagnostics import ContentError, Diagnostic, UsageError
from sodb.core.link.index import Index
from sodb.core.model.document import SECTION_NUMBER
from sodb.core.model.text import Lang
from sodb.core.read.reader import Reader

__all__ = ["Compilation", "ContentError"]

# What a fault elsewhere may be the cause of, such as a block that could not be read.
_ECHOES = ("dead-reference", "undefined-value", "plan-no-rule", "unmet-need", "unfit-draft")
_HEADING = re.compile(rf"#{{1,5}} +({SECTION_NUMBER})(?: |$)")


@dataclass(frozen=True)
class Compilation:
    """The linked Danish model, whatever its faults, and the reader that holds those."""

    index: Index
    reader: Reader
    # Compiles the same content without its drafts. None if it has no draft.
    without_drafts: "Callable[[], Compilation] | None" = None

    def diagnostics(self) -> list[Diagnostic]:
        """Each fault once, with its source line and section: causes first, then in file order."""
        unique = dict.fromkeys(self.reader.report.diagnostics)
        return self.in_context(sorted(unique, key=lambda fault: (_rank(fault), fault.at)))

    def in_context(self, faults: list[Diagnostic]) -> list[Diagnostic]:
        files = {fault.at.file for fault in faults}
        lines = {name: self.reader.sources.get(name, "").split("\n") for name in files}
        return [_in_context(fault, lines[fault.at.file]) for fault in faults]

    def errors(self) -> list[Diagnostic]:
        """The errors, after any warning that may be their cause."""
        if not any(fault.severity == "error" for fault in self.reader.report.diagnostics):
            return []
        return [
            fault for fault in self.diagnostics() if fault.severity == "error" or not _rank(fault)
        ]

    def checked(self, lang: Lang = "da") -> Index:
        """The model in `lang`. Raises `ContentError` if there are errors.

        If only drafts have errors, the model lacks the drafts, and `Library.withheld` says why.
        """
        try:
            return self._whole(lang)
        except ContentError as error:
            if self.without_drafts is None:
                raise
            issued = self.without_drafts()
            try:
                library = issued.checked(lang).library
            except ContentError:
                raise error from None
            return Index(replace(library, withheld=dict.fromkeys(issued.reader.left_out, error)))

    def _whole(self, lang: Lang) -> Index:
        index = self.index
        languages = index.library.rulebook.languages
        # Danish is every caller's default, and so stands for the source of an English rulebook.
        if lang not in (*languages, "da"):
            raise UsageError(
                f"There is no '{lang}' among the languages in regulation/rulebook.yml."
            )
        for feature in index.library.features:
            if feature.localise and lang in languages[1:]:
                index = Index(feature.localise(index.library, lang, self.reader))
        if errors := self.errors():
            raise ContentError(errors)
        if not index.library.documents:
            raise UsageError(f"{self.reader.root / 'regulation'} holds no document.")
        return index

    sound = checked  # Its name in version 1.


def _rank(fault: Diagnostic) -> int:
    if fault.code in _ECHOES:
        return 1
    return 0 if fault.severity == "error" or fault.code == "not-a-heading" else 2


def _in_context(fault: Diagnostic, lines: list[str]) -> Diagnostic:
    above = lines[: fault.at.line]
    headings = (_HEADING.match(line) for line in reversed(above) if fault.at.file.endswith(".md"))
    heading = next(filter(None, headings), None)
    return replace(
        fault,
        source_line=above[-1] if len(above) == fault.at.line else "",
        section=fault.section or (heading[1] if heading else ""),
    )
