"""The result of compiling: the linked model and its faults."""

import re
from dataclasses import dataclass, replace

from sodb.core.diagnostics import Diagnostic, UsageError
from sodb.core.link.index import Index
from sodb.core.model.document import SECTION_NUMBER
from sodb.core.model.text import Lang
from sodb.core.read.reader import Reader

_HEADING = re.compile(rf"#{{1,5}} +({SECTION_NUMBER})(?: |$)")


class ContentError(Exception):
    """The content has errors, so nothing can be made from it."""

    def __init__(self, diagnostics: list[Diagnostic]) -> None:
        super().__init__("\n".join(f"{fault.at}: {fault.message}" for fault in diagnostics))
        self.diagnostics = diagnostics


@dataclass(frozen=True)
class Compilation:
    """The linked Danish model, whatever its faults, and the reader that holds those."""

    index: Index
    reader: Reader

    def diagnostics(self) -> list[Diagnostic]:
        """Each fault once, in file order, with its source line and section."""
        unique = dict.fromkeys(self.reader.report.diagnostics)
        files = {fault.at.file for fault in unique}
        lines = {name: self.reader.sources.get(name, "").split("\n") for name in files}
        ordered = sorted(unique, key=lambda fault: fault.at)
        return [_in_context(fault, lines[fault.at.file]) for fault in ordered]

    def checked(self, lang: Lang = "da") -> Index:
        """The model in `lang`. Raises `ContentError` if there are errors."""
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
        if any(fault.severity == "error" for fault in self.reader.report.diagnostics):
            raise ContentError([f for f in self.diagnostics() if f.severity == "error"])
        if not index.library.documents:
            raise UsageError(f"{self.reader.root / 'regulation'} holds no document.")
        return index

    sound = checked  # Its name in version 1.


def _in_context(fault: Diagnostic, lines: list[str]) -> Diagnostic:
    above = lines[: fault.at.line]
    headings = (_HEADING.match(line) for line in reversed(above) if fault.at.file.endswith(".md"))
    heading = next(filter(None, headings), None)
    return replace(
        fault,
        source_line=above[-1] if len(above) == fault.at.line else "",
        section=fault.section or (heading[1] if heading else ""),
    )
