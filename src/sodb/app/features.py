"""The one list of features."""

from collections.abc import Iterable
from importlib import import_module

from sodb.core.feature import Feature

# Each names a package whose module `feature` has a `FEATURE`. They fill a slot in this order.
FEATURES = (
    "editions",
    "translate",
    "calc",
    "calc.objects",
    "plans",
    "official",
    "search",
    "export",
    "verify",
)


def load_features(names: Iterable[str] = FEATURES) -> tuple[Feature, ...]:
    """Imports only the named features, so that a command pays for no others."""
    return tuple(import_module(f"sodb.{name}.feature").FEATURE for name in names)


def content_names() -> list[str]:
    """The files and folders that a site is made from."""
    return [
        "regulation",
        *(f.folder for f in load_features() if f.folder),
        "site_src",
        "mkdocs.yml",
    ]
