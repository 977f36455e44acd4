"""Writes a folder that MkDocs or Zensical can build as it is."""

import json
from collections.abc import Iterable, Mapping
from pathlib import Path

import yaml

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
    for name in site.sources.names("theme/**/*"):
        _write(folder / name, (site.sources / name).read_bytes())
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
    """The staged folder needs none of what makes `mkdocs build` work in a content folder."""
    settings = site.sources.settings
    plugins = [name for name in settings.get("plugins") or () if name != "sodb"]
    staged = {
        **settings,
        "plugins": plugins,
        "theme": {**settings["theme"], "language": site.lang, "custom_dir": "theme"},
        "docs_dir": "docs",
        "site_dir": "site",
    }
    return {**staged, "site_name": site.rulebook.name} if site.rulebook.at else staged
