"""Packs a release: the site and the data in one archive whose bytes depend on the content alone."""

import hashlib
import io
import tempfile
import zipfile
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from sodb.app.build import build_site
from sodb.app.compiler import Compilation, ContentError
from sodb.core.content import is_packaged
from sodb.core.diagnostics import Fault, UsageError
from sodb.core.files import write_whole
from sodb.core.link.index import Index
from sodb.core.model.document import Edition
from sodb.editions.history import changes_in
from sodb.editions.record import Record, read_record, record_path, write_record
from sodb.editions.released import changed_ids, lost_ids
from sodb.editions.report import diff_text
from sodb.render.theme.publish import MARKER

# The earliest time that a zip file can hold; a real one would make each run differ.
_NO_TIME = (1980, 1, 1, 0, 0, 0)


class ReleaseRefused(Exception):
    """The edition is in no state to be released."""


@dataclass(frozen=True, slots=True)
class Request:
    """`revise` is the reason for a new revision. Imported official wording is left out unasked."""

    edition: Edition
    out: Path
    revise: str = ""
    with_official: bool = False


def release(compilation: Compilation, request: Request, progress: Callable[[str], None]) -> Path:
    """Write the archive, record a new revision if it is one, and return the archive's path."""
    index, edition = compilation.checked(), request.edition
    if edition.status == "draft":
        raise ReleaseRefused("A draft cannot be released. Record its approval with 'sodb approve'.")
    if edition.approved.date is None:
        raise ReleaseRefused(f"{edition.key} has no known approval date to name a release by.")
    record = _record(compilation, edition)
    reasons = _reasons(index, edition, record, request.revise.strip())
    is_new = record is None or reasons != record.reasons
    if is_new and is_packaged(index.library.root):
        raise UsageError("A new revision must be recorded. Run this in a clone of the content.")
    _check_other_editions(compilation, edition)
    name = f"sodb-{edition.document}-{edition.approved.date}-r{len(reasons)}"
    files = _site_files(_for_publication(compilation, request.with_official), progress)
    downloads = f"site/{edition.key}/downloads/"
    files |= {
        f"data/{p.removeprefix(downloads)}": files[p] for p in files if p.startswith(downloads)
    }
    files["RELEASE-NOTES.txt"] = _notes(index, edition, reasons).encode()
    files["SHA256SUMS"] = "".join(
        f"{hashlib.sha256(files[path]).hexdigest()}  {path}\n" for path in sorted(files)
    ).encode()
    archive = request.out / f"{name}.zip"
    write_whole(archive, _zipped(name, files))
    if is_new:
        write_record(index, edition, reasons)
    return archive


def _record(compilation: Compilation, edition: Edition) -> Record | None:
    path = record_path(compilation.reader.root, edition.key)
    try:
        return read_record(path, compilation.reader) if path.exists() else None
    except Fault as fault:
        raise ContentError([fault.diagnostic]) from fault


def _reasons(index: Index, edition: Edition, record: Record | None, revise: str) -> tuple[str, ...]:
    if record is None:
        return (revise or "First release.",)
    _refuse_lost_ids(index, edition, record)
    changed = changed_ids(index, edition, record)
    # The same call again, with nothing changed, makes the same revision.
    if revise and (changed or revise != record.reasons[-1]):
        return (*record.reasons, revise)
    if changed:
        raise ReleaseRefused(
            f"{edition.key} has changed since revision {record.revision} "
            f'({", ".join(changed[:5])}). Record that with --revise "the reason".'
        )
    return record.reasons


def _check_other_editions(compilation: Compilation, released: Edition) -> None:
    """The archive holds the whole site, so no edition in it may have dropped a published id."""
    for edition in compilation.index.library.editions():
        if edition is not released and (record := _record(compilation, edition)):
            _refuse_lost_ids(compilation.index, edition, record)


def _refuse_lost_ids(index: Index, edition: Edition, record: Record) -> None:
    if lost := lost_ids(index, edition, record):
        raise ReleaseRefused(
            f"Published ids of {edition.key} would stop resolving: {', '.join(lost[:5])}. "
            "'sodb check' says how to keep them."
        )


def _for_publication(compilation: Compilation, with_official: bool) -> Compilation:
    library = compilation.index.library
    issued = (
        replace(document, editions=tuple(e for e in document.editions if e.status != "draft"))
        for document in library.documents.values()
    )
    documents = {document.id: document for document in issued if document.held}
    official = library.official if with_official else {}
    return replace(
        compilation, index=Index(replace(library, documents=documents, official=official))
    )


def _site_files(compilation: Compilation, progress: Callable[[str], None]) -> dict[str, bytes]:
    with tempfile.TemporaryDirectory(prefix="sodb-") as scratch:
        build_site(compilation, Path(scratch, "site"), progress=progress)
        paths = (p for p in Path(scratch).rglob("*") if p.is_file() and p.name != MARKER)
        return {path.relative_to(scratch).as_posix(): path.read_bytes() for path in paths}


def _notes(index: Index, edition: Edition, reasons: tuple[str, ...]) -> str:
    document = index.library.documents[edition.document]
    diff = changes_in(index, edition)
    return "\n".join(
        [
            f"{document.title}, approved {edition.approved.date}, revision {len(reasons)}",
            "",
            "Open site/index.html. The rules are in our words; only the official text binds.",
            "",
            *(f"Revision {number}: {reason}" for number, reason in enumerate(reasons, 1)),
            "",
            diff_text(index, diff) if diff else "We hold no earlier edition to compare with.\n",
        ]
    )


def _zipped(folder: str, files: dict[str, bytes]) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name in sorted(files):
            entry = zipfile.ZipInfo(f"{folder}/{name}", _NO_TIME)
            entry.create_system, entry.external_attr = 3, 0o100644 << 16
            archive.writestr(entry, files[name], zipfile.ZIP_DEFLATED)
    return packed.getvalue()
