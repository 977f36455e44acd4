"""The only module that knows MkDocs."""

import logging
import os
from pathlib import Path
from typing import TYPE_CHECKING

import jinja2

from sodb.core.diagnostics import UsageError
from sodb.render.bytecode import CompiledTemplates

if TYPE_CHECKING:
    from mkdocs.theme import Theme

# Material's own styles and script. Its search, icons and source maps are not among them.
_STOCK_FILES = ("assets/stylesheets/*.css", "assets/javascripts/*.js")
_COMPILED = CompiledTemplates("theme")


def run_mkdocs(config_file: Path, out: Path, stock_files: bool = True) -> None:
    """Build a staged folder into `out`, leaving other files there alone.

    Our theme/main.html needs no `stock_files`, but a content folder's own may load them.
    """
    os.environ.setdefault("NO_MKDOCS_2_WARNING", "1")
    from mkdocs.commands.build import build
    from mkdocs.config import load_config
    from mkdocs.exceptions import MkDocsException

    log = logging.getLogger("mkdocs")
    level = log.level
    log.setLevel(logging.ERROR)
    try:
        config = load_config(str(config_file), site_dir=str(out))
        _trim(config.theme, _STOCK_FILES if stock_files else ())
        build(config, dirty=True)
    except (MkDocsException, jinja2.TemplateError) as error:
        raise UsageError(f"MkDocs could not build the site: {error}") from error
    finally:
        log.setLevel(level)


class _UsedFilesLoader(jinja2.FileSystemLoader):
    """MkDocs copies what its loader lists, and listing Material's 14,000 icons is slow."""

    patterns: tuple[str, ...] = ()

    def list_templates(self) -> list[str]:
        return sorted(
            path.relative_to(folder).as_posix()
            for folder in self.searchpath
            for pattern in self.patterns
            for path in Path(folder).glob(pattern)
        )


def _trim(theme: "Theme", copied: tuple[str, ...]) -> None:
    # The sitemap holds the date of the build, and the 404 page is our own.
    theme.static_templates.clear()
    environment = theme.get_env()
    environment.loader = loader = _UsedFilesLoader(theme.dirs)
    loader.patterns = copied
    environment.bytecode_cache = _COMPILED
    theme.get_env = lambda: environment  # type: ignore[method-assign]
