"""Notices saves in the content."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import watchfiles

from sodb.app.features import content_names
from sodb.core.content import content_root

_TICK_MS = 200
CONTENT_NAMES = tuple(content_names())


def content_paths() -> list[Path]:
    """What exists of the content that commands use. official/ is always the current folder's."""
    paths = (
        (Path.cwd() if name == "official" else content_root()) / name for name in CONTENT_NAMES
    )
    return [path for path in paths if path.exists()]


def saves() -> Iterator[None]:
    """Yields once when watching has begun, so that no save is missed, and then after each save.

    Only the content's own folders are watched; the current folder may hold much else. A single
    file is polled, since a watch on it is lost when an editor saves it by rename.
    """
    while True:
        paths = content_paths()
        stamps = _stamps(paths)
        batches = watchfiles.watch(
            *filter(Path.is_dir, paths),
            watch_filter=lambda _, path: not _is_scratch(Path(path).name),
            rust_timeout=_TICK_MS,
            yield_on_timeout=True,
        )
        for number, changes in enumerate(batches):
            if _stamps(content_paths()) != stamps:
                break  # A file is saved, or a folder has come, gone or been replaced.
            if changes or not number:
                yield


def _stamps(paths: list[Path]) -> list[tuple[Path, int, int]]:
    stamps = []
    for path in paths:
        with suppress(FileNotFoundError):  # An editor is in the middle of a save.
            status = path.stat()
            stamps.append((path, status.st_ino, 0 if path.is_dir() else status.st_mtime_ns))
    return stamps


def _is_scratch(name: str) -> bool:
    return name.startswith(".") or name.endswith("~")
