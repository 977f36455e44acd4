"""Packs the site and an edition's data in one archive, whose bytes depend on the content alone."""

import hashlib
import io
import tempfile
import zipfile
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from sodb.app.build import build_site
from sodb.app.compiler import Compilation
from sodb.core.files import files_under
from sodb.core.link.index import Index
from sodb.core.model.document import Edition
from sodb.editions.history import changes_in
from sodb.editions.report import diff_text
from sodb.render.theme.publish import MARKER

# The earliest time that a zip file can hold; a real one would make each run differ.
_NO_TIME = (1980, 1, 1, 0, 0, 0)


def archive_name(edition: Edition, reasons: tuple[str, ...]) -> str:
    return f"sodb-{edition.document}-{edition.approved.date}-r{len(reasons)}"


def pack(
    compilation: Compilation,
    edition: Edition,
    reasons: tuple[str, ...],
    with_official: bool,
    progress: Callable[[str], None],
) -> bytes:
    index = compilation.checked()
    edition = index.library.edition(edition.document, edition.id)
    files = _site_files(_for_publication(compilation, with_official), progress)
    downloads = f"site/{edition.key}/downloads/"
    files |= {
        f"data/{p.removeprefix(downloads)}": files[p] for p in files if p.startswith(downloads)
    }
    files["RELEASE-NOTES.txt"] = _notes(index, edition, reasons).encode()
    files["SHA256SUMS"] = "".join(
        f"{hashlib.sha256(files[path]).hexdigest()}  {path}\n" for path in sorted(files)
    ).encode()
    return _zipped(archive_name(edition, reasons), files)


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
        files = files_under(Path(scratch)).items()
        return {name: path.read_bytes() for name, path in files if path.name != MARKER}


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
