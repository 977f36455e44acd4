"""Writes a folder that MkDocs or Zensical can build as it is."""

import json
import shutil
from collections.abc import Iterable, Mapping
from pathlib import Path

import yaml

from sodb.core.content import theme_file
from sodb.core.diagnostics import UsageError
from sodb.render.frame import framed
from sodb.render.outputs import Asset, Output, Page
from sodb.render.site import Site


def stage(site: Site, outputs: Mapping[str, Output], paths: Iterable[str], folder: Path) -> Path:
    """Stage the outputs at `paths` in `folder`, and return its mkdocs.yml."""
    chosen = [outputs[path] for path in paths]
    for page in (output for output in chosen if isinstance(output, Page)):
        source = (folder / "docs" / page.path).with_suffix(".md")
        _write(source, _front_matter(site, page, outputs).encode())
    write_assets((output for output in chosen if isinstance(output, Asset)), folder / "docs")
    shutil.copytree(site.sources / "theme", folder / "theme")
    config = folder / "mkdocs.yml"
    config.write_text(yaml.safe_dump(_settings(site)), "utf-8")
    return config


def write_assets(assets: Iterable[Asset], folder: Path) -> None:
    for asset in assets:
        _write(folder / asset.path, asset.to_bytes())


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)


def _front_matter(site: Site, page: Page, outputs: Mapping[str, Output]) -> str:
    """The page's HTML travels as data, so that no Markdown or template engine reads it again."""
    data = {"title": page.title, **framed(site, page, outputs)}
    lines = (f"{key}: {json.dumps(value, ensure_ascii=False)}\n" for key, value in data.items())
    # YAML, unlike JSON, takes these two for line breaks.
    text = "".join(lines).replace("\u2028", "\\L").replace("\u2029", "\\P")
    return f"---\n{text}---\n"


def _settings(site: Site) -> dict[str, object]:
    path = theme_file(site.library.root, "mkdocs.yml")
    try:
        settings = yaml.safe_load(path.read_bytes())
        theme = {**settings["theme"], "language": site.lang, "custom_dir": "theme"}
    except (yaml.YAMLError, KeyError, TypeError) as error:
        raise UsageError(f"{path} must be plain YAML with a 'theme' mapping: {error}") from error
    return {**settings, "theme": theme, "docs_dir": "docs", "site_dir": "site"}
