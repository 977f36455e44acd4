"""Reads the groups of words that search takes for each other."""

import tomllib

from sodb.core.diagnostics import UsageError
from sodb.core.model.text import LANGUAGES
from sodb.render.site import Site
from sodb.search.language import words_of

FILE = "data/search-synonyms.toml"


def synonym_groups(site: Site, table: str = "") -> list[list[str]]:
    """The groups at the top of the file, or in one `table` of it. Without the file there are none.

    A query may be in any language, so every site gets the groups of all.
    """
    path = site.sources / FILE
    if not path.is_file():
        return []
    try:
        lists = tomllib.loads(path.read_text("utf-8-sig"))
    except ValueError as error:
        raise UsageError(f"{path}: {error}") from error
    if table and not isinstance(lists := lists.get(table, {}), dict):
        raise UsageError(f"{path}: '{table}' must be a table, written [{table}].")
    found = []
    for lang in LANGUAGES:
        groups = lists.get(lang, [])
        if not isinstance(groups, list) or not all(isinstance(group, str) for group in groups):
            raise UsageError(f"{path}: '{lang}' must be a list such as [\"lamp, lantern\"].")
        found += [[name.strip() for name in group.split(",") if words_of(name)] for group in groups]
    return found
