"""Finds an id that no edition of a document has used."""

import re

from sodb.core.compilation import Compilation
from sodb.core.diagnostics import UsageError, suggest
from sodb.core.model.document import Document, anchor

LETTERS = {"rule": "", "note": "n", "background": "b"}


def next_id(content: Compilation, document: Document, section: str, kind: str = "rule") -> str:
    """One above the highest in any edition, draft or release record. A gap is never filled."""
    index, reader = content.index, content.reader
    numbers = {anchor(s.number): s.number for edition in document.held for s in edition.sections}
    if anchor(section) not in numbers:
        hint = f"Write its heading first. {suggest(section, numbers.values())}"
        raise UsageError(f"No edition of '{document.id}' has a section '{section}'. {hint}")
    # The files' own text too, since a block with a fault may be missing from the model.
    folder = f"regulation/{document.id}/"
    texts = [text for file, text in reader.sources.items() if file.startswith(folder)]
    records = reader.files(f"releases/{document.id}", "*.yml")
    texts += (path.read_text("utf-8", "replace") for path in records)
    texts += (" ".join(index.targets(edition)) for edition in document.held)
    stem = f"{anchor(section)}-{LETTERS[kind]}"
    used = re.findall(rf"(?<![\w.-]){re.escape(stem)}(\d{{1,9}})(?![\w-]|\.\d)", "\n".join(texts))
    return f"{stem}{max(map(int, used), default=0) + 1}"
