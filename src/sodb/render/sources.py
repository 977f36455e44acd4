"""The site's own files: the package's site_src/, with a content folder's files laid over it."""

import hashlib
from functools import cache, cached_property
from pathlib import Path
from typing import Any

import yaml

from sodb.core.content import shipped_root, theme_file
from sodb.core.diagnostics import UsageError


class Sources:
    """Paths are relative to site_src/."""

    def __init__(self, root: Path) -> None:
        self._root = root
        self._shipped, self._own = shipped_root() / "site_src", root / "site_src"
        self._versions: dict[str, list[Path]] = {}

    def versions(self, name: str) -> list[Path]:
        """The package's file and then the content's own, unless that is a mere copy."""
        if name not in self._versions:
            found = [self._shipped / name] if (self._shipped / name).is_file() else []
            own = self._own / name
            if self._own != self._shipped and own.is_file() and not _is_copy(own, found):
                found.append(own)
            self._versions[name] = found
        return self._versions[name]

    def __truediv__(self, name: str) -> Path:
        """The file that counts."""
        return (self.versions(name) or [self._shipped / name])[-1]

    def is_own(self, name: str) -> bool:
        return not (self / name).is_relative_to(self._shipped)

    def names(self, pattern: str) -> list[str]:
        folders = {self._shipped, self._own}
        found = {p.relative_to(f).as_posix() for f in folders for p in f.glob(pattern)}
        return sorted(name for name in found if self.versions(name))

    def glob(self, pattern: str) -> list[Path]:
        return [self / name for name in self.names(pattern)]

    @cached_property
    def settings(self) -> dict[str, Any]:
        """mkdocs.yml."""
        path = theme_file(self._root, "mkdocs.yml")
        try:
            settings: dict[str, Any] = yaml.safe_load(path.read_bytes())
            return {**settings, "theme": {**settings["theme"]}}
        except (yaml.YAMLError, KeyError, TypeError) as error:
            message = f"{path} must be plain YAML with a 'theme' mapping: {error}"
            raise UsageError(message) from error


def _is_copy(path: Path, shipped: list[Path]) -> bool:
    """A clone has all of site_src/. So has a folder that changed one file under version 1."""
    content = path.read_bytes()
    if any(content == original.read_bytes() for original in shipped):
        return True
    digest = hashlib.sha256(content.replace(b"\r\n", b"\n")).hexdigest()
    return digest[:12] in _version_1_digests()


@cache
def _version_1_digests() -> frozenset[str]:
    return frozenset(Path(__file__).with_name("version-1-files.txt").read_text().split())
