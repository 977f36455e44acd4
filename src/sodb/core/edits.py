"""Changes to a content folder that are made all together, or not at all."""

import codecs
import shutil
import tempfile
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path

from sodb.core.diagnostics import UsageError
from sodb.core.files import write_whole

_MARKS = {
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    b"": "utf-8",
}


class Edits:
    """Paths are relative to `root`, and are those that files have after the moves."""

    def __init__(self, root: Path) -> None:
        self.root = root
        self.moves: dict[str, str] = {}
        self.files: dict[str, bytes] = {}

    def move(self, old: str, new: str) -> None:
        """Rename a folder."""
        if (self.root / new).exists():
            raise UsageError(f"{self.root / new} already exists.")
        self.moves[old] = new

    def moved(self, path: str) -> str:
        """Where a file that exists now will be."""
        return _renamed(path, self.moves)

    def unmoved(self, path: str) -> str:
        """Where a file that is to be moved is now."""
        return _renamed(path, {new: old for old, new in self.moves.items()})

    def text(self, path: str) -> str:
        """The file as edited so far, or "" if there is none."""
        _, codec, body = _encoding(self._bytes(path))
        text = body.decode(codec).replace("\r\n", "\n").replace("\r", "\n")
        return unicodedata.normalize("NFC", text)

    def write(self, path: str, text: str) -> None:
        """A file keeps its encoding and its line ends."""
        if text != self.text(path):
            mark, codec, body = _encoding(self._bytes(path))
            if "\r\n" in body.decode(codec):
                text = text.replace("\n", "\r\n")
            self.files[path] = mark + text.encode(codec)

    def _bytes(self, path: str) -> bytes:
        if path in self.files:
            return self.files[path]
        present = self.root / self.unmoved(path)
        return present.read_bytes() if present.is_file() else b""

    @contextmanager
    def trial(self, folders: Iterable[str]) -> Iterator[Path]:
        """A scratch copy of these folders with the edits made, so that it can be checked first."""
        with tempfile.TemporaryDirectory(prefix="sodb-") as scratch:
            for folder in folders:
                for path in (self.root / folder).rglob("*"):
                    if path.is_file():
                        copy = Path(scratch, self.moved(path.relative_to(self.root).as_posix()))
                        copy.parent.mkdir(parents=True, exist_ok=True)
                        shutil.copyfile(path, copy)
            for name, content in self.files.items():
                write_whole(Path(scratch, name), content)
            yield Path(scratch)

    def apply(self) -> None:
        """If a step fails or is interrupted, those before it are undone."""
        undo: list[Callable[[], object]] = []
        try:
            for old, new in self.moves.items():
                (self.root / old).rename(self.root / new)
                undo.append(partial((self.root / new).rename, self.root / old))
            for name, content in self.files.items():
                path = self.root / name
                undo += (folder.rmdir for folder in reversed(path.parents) if not folder.exists())
                before = path.read_bytes() if path.is_file() else None
                undo.append(path.unlink if before is None else partial(write_whole, path, before))
                write_whole(path, content)
        except BaseException:
            for step in reversed(undo):
                with suppress(OSError, UsageError):
                    step()
            raise


def _renamed(path: str, moves: dict[str, str]) -> str:
    for old, new in moves.items():
        if path.startswith(f"{old}/"):
            return new + path.removeprefix(old)
    return path


def _encoding(data: bytes) -> tuple[bytes, str, bytes]:
    mark = next(mark for mark in _MARKS if data.startswith(mark))
    return mark, _MARKS[mark], data.removeprefix(mark)
