"""What a feature tells the compiler. `sodb.render.feature` adds what it tells the site."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING, Any

from sodb.core.frozen import frozen
from sodb.core.model.text import Lang, Location, Reference, Text

if TYPE_CHECKING:
    from sodb.core.diagnostics import Report
    from sodb.core.link.index import Index
    from sodb.core.model.document import Edition
    from sodb.core.model.edition_files import Source
    from sodb.core.model.library import Library
    from sodb.core.read.reader import Reader


@frozen
class Need:
    """One thing that a data file takes from an edition, and the line that names it.

    `path` is a section or block (`7.2`, `7.2-5`), a value (`7.2-5:overlap`), or a table's row,
    column or cell (`7.2-5:overlap.high`, `7.2-5:overlap.length`, `7.2-5:overlap.high.length`).
    """

    path: str
    at: Location
    # The label of a note that the table at `path` must have.
    label: str = ""
    # Only linked to, so a change in it changes no answer.
    cited: bool = False
    # Used if the edition has it.
    optional: bool = False


def citations(texts: Iterable[Text]) -> Iterator[Need]:
    """The references in some texts, as needs."""
    for text in texts:
        for node in text.walk():
            if isinstance(node, Reference):
                yield Need(node.target, text.at, cited=True)


@frozen
class Dependant:
    """A calculator, plan or check in one edition, and what it needs from that edition.

    `check`, `diff`, `renumber` and the release record know a feature's files only through this.
    """

    kind: str
    id: str
    title: str
    url: str
    uses: tuple[Need, ...] = ()
    source: Source | None = None
    # Gives False if the edition goes without it. It is a call, since finding out takes time.
    is_offered: Callable[[], bool] = lambda: True

    @property
    def needs(self) -> frozenset[str]:
        """The ids of the blocks and sections that decide its answer or drawing."""
        return frozenset(need.path.partition(":")[0] for need in self.uses if not need.cited)

    @property
    def digest(self) -> str:
        return self.source.digest if self.source else ""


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
    # What it needs from an edition, also where the edition lacks that.
    dependants: Callable[[Index, Edition], Iterable[Dependant]] | None = None
    # Gives the library in another language.
    localise: Callable[[Library, Lang, Reader], Library] | None = None


def on_demand(module: str, name: str) -> Callable[..., Any]:
    """A function whose module is imported when it is first called, so that commands start fast."""
    function = cache(lambda: getattr(import_module(module), name))
    return lambda *arguments: function()(*arguments)
