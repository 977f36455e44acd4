"""Starts a draft, gives it data files of its own, and approves it."""

import re
from datetime import date
from pathlib import Path

import yaml

from sodb.core.check.needs import dependants_of
from sodb.core.compilation import Compilation
from sodb.core.diagnostics import UsageError, suggest
from sodb.core.edits import Edits
from sodb.core.frozen import frozen
from sodb.core.model.document import Document, Edition
from sodb.core.model.library import Library

DRAFT = "draft"
# Warnings about the step from the edition before. Accepting one does not hold for the next step.
_ABOUT_THE_STEP = {"changed-row", "moved-reference", "reused-id", "stale-need"}


@frozen
class Approval:
    """Each source says where its date comes from."""

    day: date
    source: str
    in_force: date | None = None
    in_force_source: str = ""


def start_draft(library: Library, document: Document) -> Path:
    """Copy the latest edition's text to a draft that replaces it, and return the draft's folder."""
    present, folder = document.latest, f"regulation/{document.id}/{DRAFT}"
    if (library.root / folder).exists() or drafts(document):
        raise UsageError(f"'{document.id}' already has a draft. Approve it or remove it first.")
    edits, origin = Edits(library.root), library.root / "regulation" / present.key
    # The draft inherits the edition's own data files, unless both build on the same base.
    inherited = () if present.based_on else [feature.folder for feature in library.features]
    for path in sorted(origin.rglob("*")):
        name = path.relative_to(origin)
        if path.is_file() and name.parts[0] not in inherited:
            edits.files[f"{folder}/{name.as_posix()}"] = path.read_bytes()
    settings: dict[str, object] = {
        "status": "draft",
        "replaces": present.id,
        "copy": present.copy,
        "based_on": present.based_on,
        "held_until": present.held_until,
    }
    lines = "".join(f"{name}: {value}\n" for name, value in settings.items() if value)
    lasting = present.accepted.keys() - _ABOUT_THE_STEP
    if accepted := {code: list(present.accepted[code]) for code in sorted(lasting)}:
        lines += yaml.safe_dump({"accepted": accepted}, allow_unicode=True, default_flow_style=None)
    edits.files[f"{folder}/edition.yml"] = lines.encode()
    edits.apply()
    return library.root / folder


def drafts(document: Document) -> list[Edition]:
    return [edition for edition in document.editions if edition.status == "draft"]


def the_draft(document: Document) -> Edition:
    found = drafts(document)
    if len(found) != 1:
        raise UsageError(f"'{document.id}' has {len(found)} drafts. 'sodb draft' starts one.")
    return found[0]


def own_file(content: Compilation, draft: Edition, name: str, drop: bool, edits: Edits) -> str:
    """Give the draft its own copy of a data file, named by its id or path, or drop it there."""
    sources = [(d.id, d.source) for d in dependants_of(content.index, draft) if d.source]
    path = Path(name).as_posix()
    # A shared file's path also names the copy that has taken its place.
    within = path.replace(f"/{draft.document}/", "/", 1)
    found = {s for key, s in sources if key == name or s.path == path or s.own_path == within}
    if not found:
        hint = suggest(name, [word for key, source in sources for word in (key, source.path)])
        raise UsageError(f"{draft.key} uses no data file '{name}'. {hint}")
    if len(found) > 1:
        both = " or ".join(sorted(source.path for source in found))
        raise UsageError(f"'{name}' may be {both}. Name the file.")
    (source,) = found
    goal = f"regulation/{draft.key}/{source.own_path}"
    if source.path == goal and drop:
        raise UsageError(f"{goal} is the draft's own. Delete it first, so that nothing is lost.")
    if source.path != goal:
        if (edits.root / goal).exists():
            raise UsageError(f"{goal} already exists.")
        text = "removed: true\n" if drop else content.reader.sources[source.path]
        if goal in edits.files and edits.text(goal) != text:
            raise UsageError(f"'{name}' cannot be both changed and dropped.")
        edits.write(goal, text)
    return goal


def approve_draft(library: Library, document: Document, day: date, source: str) -> Path:
    """Approve without any check of the result. `sodb.app.approve` has those."""
    edits = approval_edits(library, document, Approval(day, source))
    edits.apply()
    return library.root / "regulation" / document.id / day.isoformat()


def approval_edits(library: Library, document: Document, approval: Approval) -> Edits:
    """Name the draft's folders by its approval date, and mark the edition before as replaced."""
    draft, day = the_draft(document), approval.day
    for edition in document.editions:
        if edition.approved.date and edition.approved.date >= day:
            raise UsageError(f"{day} is not after the approval of edition {edition.id}.")
    if approval.in_force and approval.in_force < day:
        raise UsageError(f"The edition cannot enter into force before its approval on {day}.")
    edits, key = Edits(library.root), f"{document.id}/{day}"
    for folder in _folders_named_after(library, draft) if draft.key != key else ():
        edits.move(folder, folder.removesuffix(draft.key) + key)
    fields: dict[str, object] = {"approved": {"date": day, "source": approval.source}}
    if approval.in_force:
        source = approval.in_force_source or approval.source
        fields["in_force"] = {"date": approval.in_force, "source": source}
    _set_status(f"regulation/{key}/edition.yml", "current", fields, edits)
    if any(edition.id == draft.replaces for edition in document.editions):
        _set_status(f"regulation/{document.id}/{draft.replaces}/edition.yml", "replaced", {}, edits)
    return edits


def _folders_named_after(library: Library, draft: Edition) -> list[str]:
    """Its own folder, and those that mirror it under a feature's folder."""
    patterns = [f"regulation/{draft.key}"]
    for folder in filter(None, (feature.folder for feature in library.features)):
        patterns += [f"{folder}/{draft.key}", f"{folder}/*/regulation/{draft.key}"]
    found = (path for pattern in patterns for path in sorted(library.root.glob(pattern)))
    return [path.relative_to(library.root).as_posix() for path in found if path.is_dir()]


def _set_status(file: str, status: str, fields: dict[str, object], edits: Edits) -> None:
    """Edits the lines, so that the file's comments and layout stay."""
    text = edits.text(file)
    for name in fields:
        text = re.sub(rf"(?m)^{name}:.*\n?(?:[ \t].*\n?)*", "", text)
    lines = yaml.safe_dump(
        {"status": status, **fields}, allow_unicode=True, sort_keys=False, width=1000
    )
    text, count = re.subn(r"(?m)^status:.*\n?(?:[ \t]+[^#\s].*\n?)*", lambda _: lines, text)
    if count != 1:
        raise UsageError(f"{file} must have 'status:' at the start of a line of its own.")
    edits.write(file, text)
