"""Collects the images of an import, and names each after its section."""

from collections import Counter

from sodb.core.model.document import anchor
from sodb.core.model.text import Location
from sodb.official.images import IMAGES, write_image
from sodb.official.importer.lines import Log, SourceLine
from sodb.official.model import Image


class Album:
    """`images` maps a name, relative to the edition's folder, to the file's bytes."""

    def __init__(self, log: Log) -> None:
        self.images: dict[str, bytes] = {}
        self._log = log
        self._counts: Counter[str] = Counter()

    def add(self, line: SourceLine, number: str) -> str:
        """Make the line's pictures, and give the Markdown that shows them in section `number`."""
        is_figure = line.role == "figure"
        stem = f"{IMAGES}/{anchor(number).lower()}-{'figure' if is_figure else 'crop'}"
        labels = " ".join(line.text.split()) if is_figure else ""
        if labels:
            self._log.repair(line, "figure labels", labels, labels)
        written = []
        for picture in line.pictures:
            file = picture.make()
            self._counts[stem] += 1
            name = f"{stem}-{self._counts[stem]}.{file.suffix}"
            self.images[name] = file.data
            size, page = (file.width, file.height), 0 if is_figure else picture.page
            written.append(write_image(Image(name, labels, Location(name), size, page)))
        return "\n\n".join(written)
