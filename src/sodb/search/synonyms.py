"""Reads the groups of words that search takes for each other."""

import tomllib

from sodb.core.diagnostics import UsageError
from sodb.render.site import Site
from sodb.search.language import words_of

FILE = "data/search-synonyms.toml"


def synonym_groups(site: Site) -> list[list[str]]:
    """The groups in the site's language. A theme without the file has none."""
    path = site.sources / FILE
    if not path.is_file():
        return []
    try:
        groups = tomllib.loads(path.read_text("utf-8-sig")).get(site.lang, [])
    except ValueError as error:
        raise UsageError(f"{path}: {error}") from error
    if not isinstance(groups, list) or not all(isinstance(group, str) for group in groups):
        raise UsageError(f"{path}: '{site.lang}' must be a list such as [\"lamp, lantern\"].")
    return [[name.strip() for name in group.split(",") if words_of(name)] for group in groups]
