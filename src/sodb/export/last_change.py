"""When each section and rule last changed, as far as the editions that we hold can tell."""

from collections.abc import Callable, Mapping
from datetime import UTC, datetime, time, timedelta
from functools import cached_property

from sodb.editions.history import predecessor
from sodb.export.source import Export

# What an export says about the section or rule with this id.
Facts = Callable[[Export, str], Mapping[str, object]]
# What other blocks say about a rule. A partial edition may lack those blocks.
_FROM_OTHERS = {"Exceptions", "Editorial notes"}


class LastChange:
    def __init__(self, export: Export, facts: Facts, later: tuple[str, ...] = ()) -> None:
        """`later` names the editions that led here, in case they replace each other in a ring."""
        self._export, self._facts = export, facts
        self._targets = export.site.index.targets(export.edition)
        self._before = None
        old = predecessor(export.site.index, export.edition)
        if old and old.id not in later:
            self._before = LastChange(Export(export.site, old), facts, (*later, export.edition.id))

    def of(self, identifier: str) -> datetime:
        """The date of the earliest edition since which it has been the same."""
        before = self._before
        if before is None or not before._holds(identifier):
            return self.of_edition
        old, new = self._facts(before._export, identifier), self._facts(self._export, identifier)
        changed = {name for name in {*old, *new} if old.get(name) != new.get(name)}
        if before._export.edition.copy == "partial":
            changed -= _FROM_OTHERS
        return self.of_edition if changed else before.of(identifier)

    @cached_property
    def of_edition(self) -> datetime:
        """An edition without a date has its year, or else the time of its last save."""
        edition = self._export.edition
        if day := self._export.date:
            return datetime.combine(day, time(), UTC)
        if edition.status != "draft" and len(edition.id) == 4 and edition.id.isdecimal():
            return datetime(max(int(edition.id), 1), 1, 1, tzinfo=UTC)
        folder = (self._export.site.library.root / edition.at.file).parent
        saved = datetime.fromtimestamp(int(max(p.stat().st_mtime for p in folder.iterdir())), UTC)
        # A tool takes only what is newer than the version that it has.
        return max(saved, self._before.of_edition + timedelta(days=1)) if self._before else saved

    def _holds(self, identifier: str) -> bool:
        target = self._targets.get(identifier)
        return target is not None and target.section.state != "not-held"
