"""Opens a file by what it holds, whatever its name."""

from pathlib import Path

from sodb.core.diagnostics import UsageError
from sodb.official.importer.formats.text import read_text
from sodb.official.importer.lines import Log, Progress, Source

FILE_BYTES = 50_000_000
CHARACTERS = 3_000_000
LINES = 100_000
LINE_CHARACTERS = 20_000

_OFFICE_CONTAINER = b"\xd0\xcf\x11\xe0"
_PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"II*\x00", b"MM\x00*", b"GIF8")


def read_source(path: Path, log: Log, progress: Progress = lambda done, total: None) -> Source:
    """Raises `UsageError`, whose message goes on from the file's name."""
    if path.is_dir():
        raise UsageError("is a folder. Name a text, PDF or DOCX file.")
    with path.open("rb") as stream:
        data = stream.read(FILE_BYTES + 1)
    if len(data) > FILE_BYTES:
        raise UsageError(f"is too large: the limit is {FILE_BYTES:,} bytes.")
    source = _read(data, path.suffix.lower(), log, progress)
    if not source.lines:
        raise UsageError("is empty: it holds no text.")
    if len(source.lines) > LINES or sum(len(line.text) for line in source.lines) > CHARACTERS:
        raise UsageError(f"is too large: the limit is {CHARACTERS:,} characters, {LINES:,} lines.")
    for line in source.lines:
        if len(line.text) > LINE_CHARACTERS:
            raise UsageError(
                f"line {line.number} is too long: the limit is {LINE_CHARACTERS:,} characters."
            )
    return source


def _read(data: bytes, suffix: str, log: Log, progress: Progress) -> Source:
    if b"%PDF-" in data[:1024]:
        from sodb.official.importer.formats.pdf import read_pdf

        return read_pdf(data, log, progress)
    if data.startswith(b"PK\x03\x04"):
        from sodb.official.importer.formats.word import read_docx

        return read_docx(data, log)
    if data.startswith(_OFFICE_CONTAINER):
        raise UsageError("is encrypted, or an old .doc file. Save it as DOCX without a password.")
    if data.startswith(_PICTURES):
        raise UsageError("is a picture with no text. Run text recognition (OCR) on it first.")
    if data.startswith(b"{\\rtf"):
        raise UsageError("is RTF. Save it as DOCX, PDF or text.")
    if data.strip() and suffix in (".pdf", ".docx"):
        raise UsageError(f"is not a {suffix[1:].upper()} file, though it is named so.")
    if len(data) > 4 * CHARACTERS:
        raise UsageError(f"is too large: the limit is {CHARACTERS:,} characters.")
    return read_text(data)
