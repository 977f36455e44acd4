"""Starts a draft and approves it: the two steps that write to regulation/."""

import re
import shutil
import tempfile
from datetime import date
from pathlib import Path

import yaml

from sodb.core.diagnostics import UsageError
from sodb.core.model.document import Document, Edition
from sodb.core.model.library import Library

DRAFT = "draft"


def start_draft(library: Library, document: Document) -> Path:
    """Copy the latest edition to a draft that replaces it, and return the draft's folder."""
    present = document.latest
    folder = _folder(library, present).with_name(DRAFT)
    if folder.exists() or _drafts(document):
        raise UsageError(f"'{document.id}' already has a draft. Approve it or remove it first.")
    settings = {"status": "draft", "replaces": present.id, "copy": present.copy}
    settings |= {"based_on": present.based_on, "held_until": present.held_until}
    with tempfile.TemporaryDirectory(prefix=".", dir=folder.parent) as scratch:
        copy = shutil.copytree(_folder(library, present), Path(scratch, DRAFT))
        lines = "".join(f"{name}: {value}\n" for name, value in settings.items() if value)
        (copy / "edition.yml").write_bytes(lines.encode())
        copy.rename(folder)
    return folder


def approve_draft(library: Library, document: Document, day: date, source: str) -> Path:
    """Name the draft by its approval date, and mark the edition before it as replaced."""
    drafts = _drafts(document)
    if len(drafts) != 1:
        raise UsageError(f"'{document.id}' has {len(drafts)} drafts. 'sodb draft' starts one.")
    (draft,) = drafts
    for edition in document.editions:
        if edition.approved.date and edition.approved.date >= day:
            raise UsageError(f"{day} is not after the approval of edition {edition.id}.")
    folder = _folder(library, draft).with_name(day.isoformat())
    if folder.exists() and folder != _folder(library, draft):
        raise UsageError(f"{folder} already exists.")
    _folder(library, draft).rename(folder)
    approved = {"approved": {"date": day, "source": source}}
    entry = yaml.safe_dump(approved, allow_unicode=True, default_flow_style=False, width=1000)
    _set_status(folder, "current", entry)
    for edition in document.editions:
        if edition.id == draft.replaces:
            _set_status(_folder(library, edition), "replaced")
    return folder


def _drafts(document: Document) -> list[Edition]:
    return [edition for edition in document.editions if edition.status == "draft"]


def _folder(library: Library, edition: Edition) -> Path:
    return library.root / "regulation" / edition.key


def _set_status(folder: Path, status: str, approved: str = "") -> None:
    """Edits the lines, so that the file's comments and layout stay."""
    path = folder / "edition.yml"
    text = path.read_text("utf-8-sig")
    if approved:
        text = re.sub(r"(?m)^approved:.*\n?(?:[ \t].*\n?)*", "", text)
    text = re.sub(r"(?m)^status:.*\n?", lambda _: f"status: {status}\n{approved}", text)
    path.write_bytes(text.encode())
