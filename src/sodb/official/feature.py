"""Registers the official wording. It is the publisher's, so it is never translated.

Every command loads this module, so the rest is imported only when it is needed.
"""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module
from typing import TYPE_CHECKING, Any

from sodb.render.feature import SiteFeature

if TYPE_CHECKING:
    from sodb.core.read.reader import Reader


def _later(module: str, name: str) -> Callable[..., Any]:
    return lambda *arguments: getattr(import_module(f"sodb.official.{module}"), name)(*arguments)


def _read(reader: Reader) -> object:
    is_imported = ((reader.official_root or reader.root) / "official").is_dir()
    return _later("read", "read_official")(reader) if is_imported else {}


_compare = _later("changes", "compare_wording")

FEATURE = SiteFeature(
    name="official",
    folder="official",
    read=_read,
    edition_outputs=_later("site", "image_outputs"),
    slots={
        "page-sections": _later("site", "with_official_only"),
        "official-section": _later("site", "official_section"),
        "official-paragraphs": _later("site", "shown_paragraphs"),
        "official-image": _later("site", "image_path"),
        "official-changes": lambda site, diff: _compare(site.index, diff),
    },
)
