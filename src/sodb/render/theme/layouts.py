"""Themes all pages with one small run of MkDocs.

Our theme only places a page's parts. So MkDocs themes one stand-in for each shape of page, and the
pages are made from those. A test holds the result to what MkDocs makes of the whole staged folder.
"""

import re
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from markupsafe import escape

from sodb.render.frame import PARTS, framed
from sodb.render.outputs import Output, Page
from sodb.render.site import Site
from sodb.render.theme.mkdocs_run import run_mkdocs
from sodb.render.theme.staging import stage_page, stage_theme, staged_settings, write_file

# The settings with which MkDocs may do more to a page than place its parts.
_PAGE_SETTINGS = ("plugins", "hooks", "nav", "extra_templates")
_PLACE = re.compile(r"@@(\w+)@@")


class _Shape(NamedTuple):
    """All that the theme asks about a page."""

    depth: int
    has_contents: bool

    @property
    def path(self) -> str:
        return "stand-in/" * self.depth + f"stand-in-{self.has_contents}.html"


def has_own_theme(site: Site) -> bool:
    """Whether the content folder changes the theme, so that MkDocs must see every page."""
    settings = staged_settings(site)
    return (
        any(map(site.sources.is_own, site.sources.names("theme/**/*")))
        or any(map(settings.get, _PAGE_SETTINGS))
        or settings.get("use_directory_urls") is not False
    )


def write_pages(site: Site, outputs: Mapping[str, Output], pages: list[Page], out: Path) -> None:
    depths = {page.path.count("/") for page in pages}
    layouts = _layouts(site, {_Shape(depth, has) for depth in depths for has in (False, True)})
    for page in pages:
        parts = framed(site, page, outputs)
        parts |= {"title": str(escape(page.title)), "path": quote(page.path)}
        pieces = list(layouts[_Shape(page.path.count("/"), bool(parts["contents"]))])
        pieces[1::2] = [parts[name] for name in pieces[1::2]]
        write_file(out / page.path, "".join(pieces).encode())


def _layouts(site: Site, shapes: set[_Shape]) -> dict[_Shape, list[str]]:
    """The theme's HTML for each shape, in turns with the names of the parts that go between."""
    with tempfile.TemporaryDirectory(prefix="sodb-") as scratch:
        staged, themed = Path(scratch, "staged"), Path(scratch, "themed")
        for shape in shapes:
            parts = {name: f"@@{name}@@" for name in ("title", *PARTS)}
            stage_page(
                staged, shape.path, parts if shape.has_contents else parts | {"contents": ""}
            )
        run_mkdocs(stage_theme(site, staged), themed, stock_files=False)
        return {
            shape: _PLACE.split(
                (themed / shape.path).read_text("utf-8").replace(shape.path, "@@path@@")
            )
            for shape in shapes
        }
