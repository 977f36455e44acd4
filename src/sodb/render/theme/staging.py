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
        stage_page(folder, page.path, {"title": page.title, **framed(site, page, outputs)})
    write_assets((output for output in chosen if isinstance(output, Asset)), folder / "docs")
    return stage_theme(site, folder)


def stage_page(folder: Path, path: str, parts: Mapping[str, str]) -> None:
    """The page's HTML travels as data, so that no Markdown or template engine reads it again."""
    lines = (f"{key}: {json.dumps(value, ensure_ascii=False)}\n" for key, value in parts.items())
    # YAML, unlike JSON, takes these two for line breaks.
    text = "".join(lines).replace("\u2028", "\\L").replace("\u2029", "\\P")
    write_file((folder / "docs" / path).with_suffix(".md"), f"---\n{text}---\n".encode())


def stage_theme(site: Site, folder: Path) -> Path:
    """Stage the theme's files and mkdocs.yml, and return the latter."""
    for name in site.sources.names("theme/**/*"):
        write_file(folder / name, (site.sources / name).read_bytes())
    config = folder / "mkdocs.yml"
    config.write_text(yaml.safe_dump(staged_settings(site)), "utf-8")
    return config


def staged_settings(site: Site) -> dict[str, object]:
    """The staged folder needs none of what makes `mkdocs build` work in a content folder."""
    settings = site.sources.settings
    plugins = [name for name in settings.get("plugins") or () if name != "sodb"]
    staged = {
        # Our theme has menus of its own. MkDocs would link the pages in the order of their names.
        "not_in_nav": "" if site.sources.is_own("theme/main.html") else "*",
        **settings,
        "plugins": plugins,
        "theme": {**settings["theme"], "language": site.lang, "custom_dir": "theme"},
        "docs_dir": "docs",
        "site_dir": "site",
    }
    return {**staged, "site_name": site.rulebook.name} if site.rulebook.at else staged


def write_assets(assets: Iterable[Asset], folder: Path) -> None:
    for asset in assets:
        write_file(folder / asset.path, asset.to_bytes())


def write_file(path: Path, content: bytes) -> None:
    try:
        path.write_bytes(content)
    except FileNotFoundError:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
