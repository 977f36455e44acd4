"""The site as it would be built now. A page is rendered when it is first asked for."""

import tempfile
import threading
from pathlib import Path

from sodb.app.build import Selection, write_themed
from sodb.app.compiler import Compilation, ContentError, compile_content
from sodb.app.manifest import site_outputs
from sodb.core.diagnostics import UsageError
from sodb.core.model.text import Lang
from sodb.render.outputs import Asset, Output
from sodb.render.site import Site


class Preview:
    """`version` counts the saves. While `problem` is set, the last good site is what is served."""

    def __init__(self, selection: Selection) -> None:
        self.selection = selection
        self.version = 0
        self.problem = ""
        self._lock = threading.Lock()
        self._compilation: Compilation | None = None
        self._sites: dict[Lang, tuple[Site, dict[str, Output]]] = {}
        self._files: dict[str, bytes] = {}
        self._theme_files: dict[str, bytes] = {}

    def refresh(self) -> None:
        """Read the content again. Raises `ContentError` or `UsageError`, and sets `problem`."""
        with self._lock:
            try:
                compilation = compile_content(scope=self.selection.scope)
                lang = next(iter(self._folders(compilation)))
                site = self.selection.site(compilation, lang)
                # A faulty draft leaves the last good site in place, or else the other editions.
                errors = compilation.errors() if self.selection.edition is None else []
                if not (errors and self._compilation):
                    self._sites = {lang: (site, site_outputs(site))}
                    self._compilation, self._files, self.problem = compilation, {}, ""
                if errors:
                    raise ContentError(errors)
            except (ContentError, UsageError) as error:
                self.problem = str(error)
                raise
            finally:
                self.version += 1

    def get(self, path: str) -> bytes | None:
        """The file at `path`, relative to the site's root."""
        with self._lock:
            if self._compilation and path not in self._files:
                self._make(self._compilation, path)
            return self._files.get(path)

    def _folders(self, compilation: Compilation) -> dict[Lang, str]:
        return self.selection.folders_among(compilation.index.library.rulebook.languages)

    def _make(self, compilation: Compilation, path: str) -> None:
        folders = self._folders(compilation)
        lang = next(lang for lang in reversed(folders) if path.startswith(folders[lang]))
        if lang not in self._sites:
            site = self.selection.site(compilation, lang)
            self._sites[lang] = site, site_outputs(site)
        site, outputs = self._sites[lang]
        inner = path.removeprefix(folders[lang])
        output = outputs.get(inner)
        if isinstance(output, Asset):
            self._files[path] = output.to_bytes()
        elif output:
            self._files[path] = self._themed(site, outputs, inner)
        else:
            if not self._theme_files:
                self._themed(site, outputs, "about.html")
            if inner in self._theme_files:
                self._files[path] = self._theme_files[inner]

    def _themed(self, site: Site, outputs: dict[str, Output], path: str) -> bytes:
        with tempfile.TemporaryDirectory(prefix="sodb-") as folder:
            out = Path(folder)
            write_themed(site, outputs, [path], out)
            for file in (out / "assets").rglob("*.*"):
                self._theme_files[file.relative_to(out).as_posix()] = file.read_bytes()
            return (out / path).read_bytes()
