"""Visits every `Text` in the model, whatever holds it."""

import operator
import re
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import fields, is_dataclass, replace
from functools import cache
from typing import Any

from sodb.core.model.library import Library
from sodb.core.model.text import Location, Text
from sodb.core.model.values import Quantity

# Gets a text's key and the text, and returns the text to use.
Visitor = Callable[[str, Text], Text]

_VALUE = re.compile(r"\{\{.*?\}\}")
_WORDS = re.compile(r"[a-zæøå]|\d,\d")
_WORDLESS = (str, int, Location, Quantity, type(None))
_TRANSLATED = ("documents", "objects", "glossary", "outside")


def map_texts(library: Library, visit: Visitor) -> Library:
    """A copy with each text replaced. Texts that are only figures or capitals are passed over.

    What holds no changed text is shared with the original.
    A text's key is the id of what holds it, numbered from the second text on: `7.2-5`, `7.2-5/2`.
    """

    def walk(item: Any, owner: str, counts: Counter[str]) -> Any:
        if isinstance(item, _WORDLESS):
            return item
        if isinstance(item, Text):
            if not _WORDS.search(_VALUE.sub("", item.source)):
                return item
            counts[owner] += 1
            return visit(owner if counts[owner] == 1 else f"{owner}/{counts[owner]}", item)
        if type(item) in (tuple, list):
            walked = [walk(inner, owner, counts) for inner in item]
            return item if _are_same(walked, item) else type(item)(walked)
        if isinstance(item, dict):
            named = {name: walk(inner, owner or name, counts) for name, inner in item.items()}
            return item if _are_same(named.values(), item.values()) else named
        if not is_dataclass(item) or isinstance(item, type):
            return item
        if isinstance(identifier := getattr(item, "id", None), str) and identifier:
            owner, counts = identifier, Counter()
        changed = {}
        for name in _field_names(item.__class__):
            old = getattr(item, name)
            if not isinstance(old, _WORDLESS) and (new := walk(old, owner, counts)) is not old:
                changed[name] = new
        return replace(item, **changed) if changed else item

    parts = {name: walk(getattr(library, name), "", Counter()) for name in _TRANSLATED}
    mapped = replace(library, **parts)
    for feature in library.features:
        if feature.translated:
            mapped = mapped.with_part(feature.name, walk(library.part(feature.name), "", Counter()))
    return mapped


def all_texts(library: Library) -> list[tuple[str, Text]]:
    """Every text that is translated, with its key."""
    found: list[tuple[str, Text]] = []

    def note(key: str, text: Text) -> Text:
        found.append((key, text))
        return text

    map_texts(library, note)
    return found


def _are_same(these: Iterable[object], those: Iterable[object]) -> bool:
    return all(map(operator.is_, these, those))


@cache
def _field_names(kind: Any) -> tuple[str, ...]:
    return tuple(field.name for field in fields(kind) if field.init)
