"""Lists files, and writes one so that it is never left half written."""

import os
from pathlib import Path

from sodb.core.diagnostics import UsageError


def write_whole(path: Path, content: bytes) -> None:
    """Replace the file in one step, so that a failed write leaves an earlier file as it was."""
    if path.is_dir():
        raise UsageError(f"{path} is a folder. Name a file.")
    if path.exists() and not path.is_file():
        path.write_bytes(content)  # A pipe or a device cannot be replaced.
        return
    target = path.resolve()
    scratch = target.with_name(f".sodb-{os.getpid()}.part")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        try:
            scratch.write_bytes(content)
            scratch.replace(target)
        finally:
            scratch.unlink(missing_ok=True)
    except OSError as error:
        raise UsageError(f"{path} could not be written: {error.strerror or error}") from error


def files_under(root: Path) -> dict[str, Path]:
    """Every file by its path from `root`, in the order of those."""
    found: dict[str, Path] = {}
    for folder, _, names in os.walk(root):
        way = Path(folder).relative_to(root).as_posix()
        found |= {f"{way}/{name}".removeprefix("./"): Path(folder, name) for name in names}
    return dict(sorted(found.items()))
