"""Replaces a site in one step, and only a site that is ours."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from sodb.core.diagnostics import UsageError
from sodb.core.files import files_under

# Lists the files that the build wrote, and so marks the folder as ours.
MARKER = ".sodb-site"


@contextmanager
def replacing(out: Path) -> Iterator[Path]:
    """An empty folder to build in. If the block ends well it takes the place of `out`."""
    out = out.resolve()
    previous = out.with_name(f".{out.name}.previous") if out.name else out
    if (previous / MARKER).is_file() and not out.exists():
        previous.rename(out)  # A build was killed between its two renames.
    for folder in (out, previous):
        _check_ours(folder)
    out.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=f".{out.name}.", dir=out.parent) as scratch:
        fresh = Path(scratch, "site")
        fresh.mkdir()
        yield fresh
        (fresh / MARKER).write_bytes("".join(f"{name}\n" for name in files_under(fresh)).encode())
        if (out / MARKER).is_file():
            _keep_foreign_files(out, fresh)
        _swap(fresh, out, previous)


def _check_ours(folder: Path) -> None:
    if Path.cwd().is_relative_to(folder):
        raise UsageError(f"{folder} holds the current folder. Choose another with --out.")
    if folder.exists() and not folder.is_dir():
        raise UsageError(f"{folder} is a file. Choose a folder with --out.")
    if folder.is_dir() and any(folder.iterdir()) and not (folder / MARKER).is_file():
        raise UsageError(
            f"{folder} is not empty and is not a site that sodb built, so it is left alone. "
            "Choose another folder with --out."
        )


def _keep_foreign_files(old: Path, fresh: Path) -> None:
    """Carry over what someone else put in the site, such as a CNAME file or a .git folder."""
    ours = {MARKER, *(old / MARKER).read_text("utf-8", "replace").splitlines()}
    our_folders = {parent for name in ours for parent in Path(name).parents}
    for path in old.rglob("*"):
        name = path.relative_to(old)
        if name.as_posix() in ours or name in our_folders or (fresh / name).exists():
            continue
        (fresh / name).parent.mkdir(parents=True, exist_ok=True)
        if path.is_dir() and not path.is_symlink():
            (fresh / name).mkdir()
        else:
            shutil.copy2(path, fresh / name, follow_symlinks=False)


def _swap(fresh: Path, out: Path, previous: Path) -> None:
    shutil.rmtree(previous, ignore_errors=True)
    try:
        if out.exists():
            out.rename(previous)
        fresh.rename(out)
    finally:
        if not out.exists() and previous.exists():
            previous.rename(out)
    if previous.exists():
        previous.rename(fresh)  # Into the scratch folder, which is removed.
