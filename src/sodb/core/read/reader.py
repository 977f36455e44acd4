"""The one way that source files are opened, decoded and parsed."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from sodb.core import limits
from sodb.core.diagnostics import Fault, Report
from sodb.core.model.document import Document
from sodb.core.model.text import Location, Text
from sodb.core.read.mentions import OutsideNames
from sodb.core.read.prose import parse_prose
from sodb.core.read.scope import Scope, data_files_for
from sodb.core.read.yaml_tree import YamlNode, parse_yaml

_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]")


@dataclass
class Reader:
    """Reads under `root`, reports to `report`, and keeps each file's text for the messages."""

    root: Path
    report: Report = field(default_factory=Report)
    sources: dict[str, str] = field(default_factory=dict)
    outside_names: OutsideNames = frozenset()
    # The folder that holds official/, if that is not `root`.
    official_root: Path | None = None
    # Known by the time that the features read their files.
    documents: Mapping[str, Document] = field(default_factory=dict)
    # The keys of editions whose folders, and catalogues, are not to be read.
    left_out: frozenset[str] = frozenset()
    # None reads everything.
    scope: Scope | None = None

    @cached_property
    def data_files(self) -> list[Path] | None:
        """The only data files to read, if the scope names one."""
        if self.scope and self.scope.data_file:
            return data_files_for(self.scope.data_file, self.root)
        return None

    def without(self, keys: Iterable[str]) -> "Reader":
        """A fresh reader of the same content, which leaves out these editions too."""
        left_out = self.left_out.union(keys)
        return Reader(self.root, official_root=self.official_root, left_out=left_out)

    def files(self, folder: str | Path, pattern: str) -> list[Path]:
        """The matching files in name order, without editors' hidden copies."""
        found = (self.root / folder).glob(pattern)
        if skipped := [f"/regulation/{key}/" for key in self.left_out]:
            found = (path for path in found if not any(s in path.as_posix() for s in skipped))
        return sorted(
            (path for path in found if path.is_file() and not path.name.startswith((".", "~"))),
            key=Path.as_posix,
        )

    def report_ignored(self, folder: str | Path, pattern: str, near: str) -> None:
        """Warns of the files that `pattern` misses, although their names end like `near`."""
        read = set(self.files(folder, pattern))
        for path in self.files(folder, "*"):
            if path not in read and re.search(near, path.name, re.IGNORECASE):
                hint = f"Rename it to match {pattern}, or move it away."
                self.report.warning("ignored-file", self.place(path), "the file is not read", hint)

    def place(self, path: Path) -> Location:
        return Location(path.relative_to(self.root).as_posix())

    def file(self, path: Path) -> str:
        """A file's text, the same whatever its byte-order mark, line ends and accents."""
        at = self.place(path)
        try:
            with path.open("rb") as stream:
                data = stream.read(limits.FILE_BYTES + 1)
        except OSError as error:
            message = f"cannot read the file: {error.strerror}"
            raise Fault("unreadable", at, message, "Create it, or allow reading it.") from error
        if len(data) > limits.FILE_BYTES:
            message = f"the file is larger than {limits.FILE_BYTES:,} bytes"
            raise Fault("too-large", at, message, "Split it into several files.")
        text = _decode(data, at).replace("\r\n", "\n").replace("\r", "\n")
        text = self.sources[at.file] = unicodedata.normalize("NFC", text)
        if control := _CONTROL.search(text):
            at = at.below(text.count("\n", 0, control.start()))
            message = f"control character U+{ord(control[0]):04X} in the text"
            raise Fault("encoding", at, message, "Remove it, and save the file as UTF-8.")
        return text

    def yaml(self, path: Path) -> YamlNode:
        return parse_yaml(self.file(path), self.place(path))

    def prose(self, source: str, at: Location, *, inline: bool = False) -> Text:
        """Markdown with values and references. `inline` text has no paragraphs or lists."""
        if len(source) > limits.TEXT_CHARACTERS:
            message = f"the text is longer than {limits.TEXT_CHARACTERS:,} characters"
            raise Fault("too-large", at, message, "Split it into several blocks.")
        if _CONTROL.search(source):
            raise Fault("encoding", at, "control character in the text", "Remove it.")
        try:
            return Text(source, parse_prose(source, inline, self.outside_names), at)
        except RecursionError:
            message = f"the text is nested more than {limits.NESTING} levels deep"
            raise Fault("too-deep", at, message, "Flatten the lists, quotes or emphasis.") from None

    def words(self, node: YamlNode) -> Text:
        """A YAML scalar as a line of text for the reader."""
        return self.prose(node.text().strip(), node.at, inline=True)


def _decode(data: bytes, at: Location) -> str:
    utf16 = data.startswith((b"\xff\xfe", b"\xfe\xff"))
    try:
        return data.decode("utf-16" if utf16 else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = at.below(data.count(b"\n", 0, error.start))
        hint = "Save the file as UTF-8."
        raise Fault("encoding", line, "the file is not valid UTF-8", hint) from error
