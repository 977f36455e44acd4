"""Puts an import into its folder without losing anyone's edits."""

import hashlib
import json
from itertools import count
from pathlib import Path

from sodb.core.diagnostics import UsageError
from sodb.official.images import IMAGES
from sodb.official.importer.convert import Imported
from sodb.official.importer.lines import Doubt, Repair

REPORT = "import-report.txt"
# The fingerprint of each file as it was written, by which an edit is known.
_LEDGER = ".sodb-import.json"


def store(imported: Imported, folder: Path, force: bool) -> list[Path]:
    """Replace the import in `folder`. With `force`, edited files move to the paths returned."""
    written = _ledger(folder)
    files = {name: text.encode() for name, text in imported.files.items()} | imported.images
    fresh = {name: _fingerprint(data) for name, data in files.items()}
    found = [*folder.glob("*.md"), *folder.glob(f"{IMAGES}/*")]
    present = {
        path.relative_to(folder).as_posix(): path for path in sorted(found) if path.is_file()
    }
    # An image that no import wrote is the user's own, and stays unless its name is needed.
    present = {n: p for n, p in present.items() if p.suffix == ".md" or n in written or n in fresh}
    edited = [
        path
        for name, path in present.items()
        if _fingerprint(path.read_bytes()) not in (written.get(name), fresh.get(name))
    ]
    if edited and not force:
        names = ", ".join(path.name for path in edited)
        raise UsageError(
            f"{folder} has edited files: {names}. Nothing was written. "
            "Use --force to replace them and keep copies, or --out for another folder."
        )
    (folder / IMAGES if imported.images else folder).mkdir(parents=True, exist_ok=True)
    files |= {REPORT: _report(imported).encode(), _LEDGER: json.dumps(fresh, indent=1).encode()}
    drafts = {folder / name: folder / f".{Path(name).name}.new" for name in files}
    try:
        # All is on the disk before anything is replaced, so a full disk changes nothing.
        for draft, data in zip(drafts.values(), files.values(), strict=True):
            draft.write_bytes(data)
        copies = [path.rename(_free_name(path)) for path in edited]
        for path in set(present.values()) - set(drafts):
            path.unlink(missing_ok=True)
        for path, draft in drafts.items():
            draft.replace(path)
    finally:
        for draft in drafts.values():
            draft.unlink(missing_ok=True)
    return copies


def place(note: Repair | Doubt) -> str:
    if not note.line:
        return f"page {note.page}" if note.page else "whole file"
    return f"line {note.line}" + (f", page {note.page}" if note.page else "")


def _report(imported: Imported) -> str:
    lines = [f"Import of {imported.document}/{imported.edition}", "", "Doubts"]
    lines += [f"{place(doubt)}: {doubt.message}" for doubt in imported.doubts]
    lines += ["", "Repairs"]
    for repair in imported.repairs:
        change = f"{repair.before or '(nothing)'} -> {repair.after or '(left out)'}"
        words = repair.before if repair.before == repair.after else change
        lines.append(f"{place(repair)}: {repair.kind}: {words}".removesuffix(": "))
    return "\n".join(lines) + "\n"


def _ledger(folder: Path) -> dict[str, str]:
    """Without a readable ledger, every file counts as edited."""
    try:
        entries = json.loads((folder / _LEDGER).read_bytes())
    except (OSError, ValueError):
        return {}
    return entries if isinstance(entries, dict) else {}


def _fingerprint(data: bytes) -> str:
    """SourceLine ends that a checkout has changed are no edit."""
    return hashlib.sha256(data.replace(b"\r\n", b"\n")).hexdigest()


def _free_name(path: Path) -> Path:
    names = (path.with_name(f"{path.name}.{number}.bak") for number in count(1))
    return next(name for name in names if not name.exists())
