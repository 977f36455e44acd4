"""The only module that knows MkDocs."""

import logging
import os
import shutil
from pathlib import Path

from sodb.diagnostics import UsageError

# Parts of Material that no page uses; its search is replaced by ours.
_UNUSED_FOLDERS = ("assets/javascripts/lunr", "assets/javascripts/workers", "assets/images")


def run_mkdocs(config_file: Path, out: Path) -> None:
    """Build a staged folder into `out`, leaving other files there alone."""
    os.environ.setdefault("NO_MKDOCS_2_WARNING", "1")
    from mkdocs.commands.build import build
    from mkdocs.config import load_config
    from mkdocs.exceptions import MkDocsException

    logging.getLogger("mkdocs").setLevel(logging.ERROR)
    try:
        config = load_config(str(config_file), site_dir=str(out))
        # The sitemap holds the date of the build, and a 404 page cannot have relative links.
        config.theme.static_templates.clear()
        build(config, dirty=True)
    except MkDocsException as error:
        raise UsageError(f"MkDocs could not build the site: {error}") from error
    for folder in _UNUSED_FOLDERS:
        shutil.rmtree(out / folder, ignore_errors=True)
    for source_map in (out / "assets").rglob("*.map"):
        source_map.unlink()
