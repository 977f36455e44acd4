"""Makes `mkdocs build` and `mkdocs serve` give the regulation. `sodb build` does not use it."""

import tempfile
from pathlib import Path

from mkdocs.config.base import LegacyConfig
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.plugins import BasePlugin
from mkdocs.structure.files import File, Files, InclusionLevel

from sodb.app.build import build_site
from sodb.app.compiler import ContentError, compile_content
from sodb.app.features import content_names
from sodb.core.diagnostics import UsageError
from sodb.core.files import files_under


class SodbPlugin(BasePlugin[LegacyConfig]):  # type: ignore[no-untyped-call]
    """Builds the site in a scratch folder, and hands MkDocs its files to copy."""

    _is_serving = False

    def on_startup(self, *, command: str, dirty: bool) -> None:
        self._is_serving = command == "serve"

    def on_config(self, config: MkDocsConfig) -> None:
        self._root = Path(config.config_file_path).parent
        config.theme.static_templates.clear()
        paths = (self._root / name for name in content_names())
        config.watch += [str(path) for path in paths if path.exists()]
        # MkDocs empties its site folder next, so a failure here leaves the last site as it was.
        with tempfile.TemporaryDirectory(prefix="sodb-") as scratch:
            site = Path(scratch, "site")
            try:
                build_site(compile_content(self._root), site, preview=self._is_serving)
            except (ContentError, UsageError) as error:
                raise PluginError(str(error)) from error
            self._built = {name: path.read_bytes() for name, path in files_under(site).items()}

    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> Files:
        return Files(
            File.generated(config, name, content=content, inclusion=InclusionLevel.INCLUDED)
            for name, content in self._built.items()
        )
