"""Runs the stages that every command shares: read, link and check."""

import re
from dataclasses import dataclass, replace
from pathlib import Path

from sodb.check.library import check_library
from sodb.content import content_root
from sodb.diagnostics import Diagnostic, UsageError
from sodb.link.index import Index
from sodb.link.library import link_library
from sodb.model.document import SECTION_NUMBER
from sodb.model.text import Lang
from sodb.read.library import read_library
from sodb.read.reader import Reader
from sodb.translate.apply import translate_library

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

    def sound(self, lang: Lang = "da") -> Index:
        """The model in `lang`. Raises `ContentError` if there are errors."""
        index = self.index
        if lang != "da":
            index = Index(translate_library(index.library, lang, self.reader))
        if any(fault.severity == "error" for fault in self.reader.report.diagnostics):
            raise ContentError([f for f in self.diagnostics() if f.severity == "error"])
        if not index.library.documents:
            raise UsageError(f"{self.reader.root / 'regulation'} holds no document.")
        return index


def compile_content(root: Path | None = None) -> Compilation:
    """Read, link and check the content in `root`, by default where the commands find it.

    By default official/ is the current folder's, also when the shipped content is used.
    """
    reader = Reader((root or content_root()).resolve(), official_root=None if root else Path.cwd())
    if not (reader.root / "regulation").is_dir():
        raise UsageError(f"{reader.root} has no folder 'regulation'.")
    index = link_library(read_library(reader), reader.report)
    check_library(index, reader.report)
    return Compilation(index, reader)


def load(root: Path | None = None, lang: Lang = "da") -> Index:
    """The linked model of faultless content. Raises `ContentError` otherwise."""
    return compile_content(root).sound(lang)


def _in_context(fault: Diagnostic, lines: list[str]) -> Diagnostic:
    above = lines[: fault.at.line]
    headings = (_HEADING.match(line) for line in reversed(above) if fault.at.file.endswith(".md"))
    heading = next(filter(None, headings), None)
    return replace(
        fault,
        source_line=above[-1] if len(above) == fault.at.line else "",
        section=fault.section or (heading[1] if heading else ""),
    )
