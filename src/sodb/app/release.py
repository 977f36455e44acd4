"""Releases an edition: writes its archive and its record, and never replaces an archive."""

import hashlib
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from sodb.app.archive import archive_name, pack
from sodb.app.compiler import Compilation, ContentError, compile_content
from sodb.app.review import check_unfinished_work
from sodb.core.content import is_packaged
from sodb.core.diagnostics import Diagnostic, Fault, Refused, UsageError
from sodb.core.files import write_whole
from sodb.core.frozen import frozen
from sodb.core.link.index import Index
from sodb.core.model.document import Edition
from sodb.editions.record import Archive, Record, read_record, record_path, write_record
from sodb.editions.released import changed_ids, lost_ids

Progress = Callable[[str], None]


class ReleaseRefused(Refused):
    """The edition is in no state to be released."""


@frozen
class Request:
    """`revise` is the reason for a new revision. Imported official wording is left out unasked.

    With `strict`, an archive that is made again must have the recorded bytes.
    """

    edition: Edition
    out: Path
    revise: str = ""
    with_official: bool = False
    strict: bool = False


def open_warnings(compilation: Compilation, request: Request) -> list[Diagnostic]:
    """What `sodb check` says of the content without its drafts, but for what is being revised."""
    issued = _without_drafts(compilation)
    check_unfinished_work(issued)
    revised = f" {request.edition.key} as released" if request.revise.strip() else None
    return [
        fault
        for fault in issued.diagnostics()
        if not (revised and fault.code == "released-edition-changed" and revised in fault.message)
    ]


def release(compilation: Compilation, request: Request, progress: Progress) -> Path:
    """Write the archive, record a new revision if it is one, and return the archive's path."""
    if request.edition.status == "draft":
        raise ReleaseRefused("A draft cannot be released. Record its approval with 'sodb approve'.")
    if request.edition.approved.date is None:
        key = request.edition.key
        raise ReleaseRefused(f"{key} has no known approval date to name a release by.")
    compilation = _without_drafts(compilation)
    index = compilation.checked()
    edition = index.library.edition(request.edition.document, request.edition.id)
    record = _record(compilation, edition)
    reasons = _reasons(index, edition, record, request.revise.strip())
    is_new = record is None or reasons != record.reasons
    if is_new and is_packaged(index.library.root):
        raise UsageError("A new revision must be recorded. Run this in a clone of the content.")
    _check_other_editions(compilation, edition)
    path = request.out / f"{archive_name(edition, reasons)}.zip"
    if record and record.archive and not is_new:
        _release_again(compilation, request, reasons, record.archive, path, progress)
        return path
    packed = pack(compilation, edition, reasons, request.with_official, progress)
    _write_archive(path, packed)
    if not is_packaged(index.library.root):
        documents = index.library.documents.values()
        editions = {e.key: e.status for d in documents for e in d.editions if e.status != "draft"}
        archive = Archive(_sha256(packed), request.with_official, editions)
        write_record(index, edition, reasons, archive)
        if not is_new:
            progress("The record now covers the data files and the archive too. Commit it.")
    return path


def _release_again(
    compilation: Compilation,
    request: Request,
    reasons: tuple[str, ...],
    recorded: Archive,
    path: Path,
    progress: Progress,
) -> None:
    """A revision that is already recorded: keep its archive, or make it again if it is gone."""
    same_kind = recorded.with_official == request.with_official
    if same_kind and path.is_file() and _sha256(path.read_bytes()) == recorded.sha256:
        progress("This revision is released, and its archive is kept. --revise makes a new one.")
        return
    packed = b""
    for content in filter(None, (_as_released(compilation, recorded), compilation)):
        packed = pack(content, request.edition, reasons, request.with_official, progress)
        if _sha256(packed) == recorded.sha256:
            _write_archive(path, packed)
            return
    notice = (
        f"These are not the bytes that were released as {path.name}: sodb, a translation or "
        "something else in the site has changed. Publish them only as a new revision (--revise)."
    )
    if request.strict:
        raise ReleaseRefused(notice)
    _write_archive(path, packed)
    progress(notice)


def _as_released(compilation: Compilation, recorded: Archive) -> Compilation | None:
    """The content without the editions that came after the archive. None if none did."""
    documents = compilation.index.library.documents.values()
    later = {e.key for d in documents for e in d.editions} - recorded.editions.keys()
    if not later:
        return None
    earlier = compile_content(compilation.reader.root, left_out=later | compilation.reader.left_out)
    if earlier.errors():
        return None
    library = earlier.index.library
    restored = {
        name: replace(
            d, editions=tuple(replace(e, status=recorded.editions[e.key]) for e in d.editions)
        )
        for name, d in library.documents.items()
    }
    return replace(earlier, index=Index(replace(library, documents=restored)))


def _write_archive(path: Path, packed: bytes) -> None:
    if not path.is_file():
        write_whole(path, packed)
    elif path.read_bytes() != packed:
        raise ReleaseRefused(
            f"{path} exists with other bytes, and an archive is never overwritten. "
            'Make a new revision with --revise "the reason", or name another folder with --out.'
        )


def _sha256(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def _without_drafts(compilation: Compilation) -> Compilation:
    return compilation.without_drafts() if compilation.without_drafts else compilation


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
