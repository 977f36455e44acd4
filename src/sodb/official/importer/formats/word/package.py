"""The parts of a DOCX file, which is a zip archive."""

import posixpath
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from sodb.core.diagnostics import UsageError

PART_BYTES = 60_000_000
# "Strict" files say the same under other names.
_STRICT = {
    b"purl.oclc.org/ooxml/" + strict: b"schemas.openxmlformats.org/" + usual
    for strict, usual in {
        b"wordprocessingml/main": b"wordprocessingml/2006/main",
        b"officeDocument/": b"officeDocument/2006/",
        b"drawingml/": b"drawingml/2006/",
    }.items()
}


class Package:
    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        self.names = set(archive.namelist())
        mains = (name for name in self.links("").values() if name.startswith("word/"))
        self.main = next(mains, "word/document.xml")

    def read(self, name: str) -> bytes:
        if self._archive.getinfo(name).file_size > PART_BYTES:
            raise UsageError(f"is too large: the limit is {PART_BYTES:,} bytes when unpacked.")
        return self._archive.read(name)

    def xml(self, name: str) -> Element:
        if name not in self.names:
            return Element("absent")
        data = self.read(name)
        for strict, usual in _STRICT.items():
            data = data.replace(strict, usual)
        return ElementTree.fromstring(data)

    def links(self, name: str) -> dict[str | None, str]:
        """The parts that this part refers to, by the id that it uses. Outside files are not."""
        folder, file = posixpath.split(name)
        found = {
            link.get("Id"): posixpath.normpath(posixpath.join(folder, link.get("Target", "")))
            for link in self.xml(posixpath.join(folder, "_rels", f"{file}.rels"))
        }
        inside = {key: target.lstrip("/") for key, target in found.items()}
        return {key: target for key, target in inside.items() if target in self.names}
