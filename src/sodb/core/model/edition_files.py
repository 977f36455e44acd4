"""A feature's data files, such as calculators or plans, as each edition has them."""

import hashlib
import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Generic, Protocol, TypeVar

from sodb.core.frozen import frozen
from sodb.core.model.text import Location


class Item(Protocol):
    """What a data file describes. An empty `document` means the main one."""

    @property
    def id(self) -> str: ...

    @property
    def document(self) -> str: ...


T = TypeVar("T", bound=Item)


class Source:
    """The file that an item was read from. `own_path` is its place in an edition's folder."""

    def __init__(self, path: str = "", own_path: str = "", tree: Any = None) -> None:
        self.path, self.own_path, self._tree = path, own_path, tree

    @cached_property
    def digest(self) -> str:
        """Of what the file says: not of its comments or layout, nor of the classes it fills."""
        nodes = self._tree.mapping() if self._tree else {}
        fields = [(name, _meaning(nodes[name])) for name in sorted(nodes)]
        return hashlib.sha256(json.dumps(fields).encode()).hexdigest()[:12]

    def scalars(self) -> Iterator[tuple[str, Location]]:
        """Every piece of text in the file but the keys, in order."""
        waiting = [self._tree] if self._tree else []
        while waiting:
            node = waiting.pop()
            if isinstance(node.value, str):
                yield node.value, node.at
            else:
                inner = node.value.values() if isinstance(node.value, dict) else node.value
                waiting += reversed(inner)


def _meaning(node: Any) -> object:
    value = node.value
    if isinstance(value, str):
        return " ".join(re.findall(r"\w+|\S", value))
    if isinstance(value, dict):
        return {name: _meaning(inner) for name, inner in value.items()}
    return _meaning(value[0]) if len(value) == 1 else [_meaning(inner) for inner in value]


@frozen(eq=False)
class DataFile(Generic[T]):
    """One file, and the keys of the editions that use it."""

    item: T
    source: Source
    editions: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class EditionFiles(Mapping[str, T]):
    """As a mapping, it has the items of each document's latest edition, by id."""

    files: tuple[DataFile[T], ...] = ()
    latest: frozenset[str] = field(default_factory=frozenset)

    @cached_property
    def _items(self) -> dict[str, T]:
        current = (f for f in self.files if not f.editions or self.latest.intersection(f.editions))
        return {file.item.id: file.item for file in current}

    def __getitem__(self, identifier: str) -> T:
        return self._items[identifier]

    def __iter__(self) -> Iterator[str]:
        return iter(self._items)

    def __len__(self) -> int:
        return len(self._items)
