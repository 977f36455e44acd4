"""What a feature tells the compiler. `sodb.render.feature` adds what it tells the site."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from sodb.core.diagnostics import Report
    from sodb.core.link.index import Index
    from sodb.core.model.document import Edition
    from sodb.core.model.library import Library
    from sodb.core.model.text import Lang
    from sodb.core.read.reader import Reader


@dataclass(frozen=True, slots=True)
class Dependant:
    """A calculator, plan or check in one edition, and the ids of the blocks that it needs."""

    kind: str
    id: str
    title: str
    url: str
    needs: frozenset[str] = frozenset()


@dataclass(frozen=True, kw_only=True)
class Feature:
    """Every field but the name is optional."""

    name: str
    # The content folder that it owns, which `sodb serve` watches.
    folder: str = ""
    # What this returns is kept as `library.part(name)`.
    read: Callable[[Reader], object] | None = None
    # Whether the texts in that part are translated.
    translated: bool = False
    # Runs in every command that loads the feature.
    check: Callable[[Index, Report], None] | None = None
    # Slower checks for unfinished work, which only `sodb check` runs.
    check_unfinished: Callable[[Index, Reader], None] | None = None
    # What it needs from an edition.
    dependants: Callable[[Index, Edition], Iterable[Dependant]] | None = None
    # Gives the library in another language.
    localise: Callable[[Library, Lang, Reader], Library] | None = None
