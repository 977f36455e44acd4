"""Puts an import into its folder without losing anyone's edits."""

import hashlib
import json
from itertools import count
from pathlib import Path

from sodb.core.diagnostics import UsageError
from sodb.official.importer.convert import Imported
from sodb.official.importer.lines import Doubt, Repair

REPORT = "import-report.txt"
# The fingerprint of each file as it was written, by which an edit is known.
_LEDGER = ".sodb-import.json"


def store(imported: Imported, folder: Path, force: bool) -> list[Path]:
    """Replace the Markdown in `folder`. With `force`, edited files move to the paths returned."""
    written = _ledger(folder)
    fresh = {name: _fingerprint(text.encode()) for name, text in imported.files.items()}
    present = sorted(path for path in folder.glob("*.md") if path.is_file())
    edited = [
        path
        for path in present
        if _fingerprint(path.read_bytes()) not in (written.get(path.name), fresh.get(path.name))
    ]
    if edited and not force:
        names = ", ".join(path.name for path in edited)
        raise UsageError(
            f"{folder} has edited files: {names}. Nothing was written. "
            "Use --force to replace them and keep copies, or --out for another folder."
        )
    folder.mkdir(parents=True, exist_ok=True)
    files = {**imported.files, REPORT: _report(imported), _LEDGER: json.dumps(fresh, indent=1)}
    drafts = {folder / name: folder / f".{name}.new" for name in files}
    try:
        # All is on the disk before anything is replaced, so a full disk changes nothing.
        for path, draft in drafts.items():
            draft.write_bytes(files[path.name].encode())
        copies = [path.rename(_free_name(path)) for path in edited]
        for path in set(present) - set(drafts):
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
    """Line ends that a checkout has changed are no edit."""
    return hashlib.sha256(data.replace(b"\r\n", b"\n")).hexdigest()


def _free_name(path: Path) -> Path:
    names = (path.with_name(f"{path.name}.{number}.bak") for number in count(1))
    return next(name for name in names if not name.exists())
