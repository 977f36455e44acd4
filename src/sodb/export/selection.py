"""Which sections and rules an export holds."""

from collections.abc import Collection, Iterable
from dataclasses import asdict

from sodb.core.diagnostics import UsageError, suggest
from sodb.core.frozen import frozen
from sodb.core.model.document import FORCES, Block, Edition, Section, anchor
from sodb.core.model.library import Library

NO_LEVEL = "none"
LEVELS = ("BN1", "BN2", NO_LEVEL)  # Those of SODB. Another rulebook names its own.
STATUSES = ("in-force", "superseded")


@frozen
class RuleFilter:
    """A rule must fit every field that is set, and any one of the choices within a field."""

    levels: tuple[str, ...] = ()
    marks: tuple[str, ...] = ()
    chapters: tuple[str, ...] = ()
    forces: tuple[str, ...] = ()
    objects: tuple[str, ...] = ()
    exception: bool | None = None
    statuses: tuple[str, ...] = ()

    def given(self) -> dict[str, object]:
        """The fields that are set."""
        return {name: value for name, value in asdict(self).items() if value not in ((), None)}

    def admits(self, rule: Block, reached: Collection[str] = ()) -> bool:
        """`reached` has the ids of the rules that concern `objects` without being labelled so."""
        if self.forces and rule.superseded and not self.statuses:
            return False  # It has lost its force.
        return (
            (not self.levels or (rule.level or NO_LEVEL) in self.levels)
            and (not self.marks or any(mark in self.marks for mark in rule.marks))
            and (not self.forces or rule.force in self.forces)
            and (not self.objects or rule.id in reached or bool({*self.objects} & {*rule.objects}))
            and self.exception in (None, rule.exception)
        )

    def sections(self, edition: Edition, reached: Collection[str] = ()) -> list[Section]:
        """The chosen sections, and the headings above them."""
        if not self.given():
            return list({section.number: section for section in edition.sections}.values())
        all_rules, chosen = self.given().keys() <= {"chapters"}, self.rule_ids(edition, reached)
        kept: dict[str, Section] = {}
        for path in _paths(edition):
            if self.covers(path) and (all_rules or any(r.id in chosen for r in path[-1].rules)):
                kept.update((section.number, section) for section in path)
        return list(kept.values())

    def covers(self, path: Iterable[Section]) -> bool:
        return not self.chapters or any(section.number in self.chapters for section in path)

    def rule_ids(self, edition: Edition, reached: Collection[str] = ()) -> set[str]:
        chosen = (path[-1] for path in _paths(edition) if self.covers(path))
        return {
            rule.id
            for section in chosen
            for rule in section.rules
            if self.admits(rule, reached) and edition.status_of(rule) in (self.statuses or STATUSES)
        }


def spelled(typed: RuleFilter, library: Library, edition: Edition) -> RuleFilter:
    """The filter as a user typed it, in the content's spelling. Raises `UsageError`."""
    return RuleFilter(
        _choices("--level", typed.levels, (*library.rulebook.levels, NO_LEVEL)),
        _choices("--mark", typed.marks, library.rulebook.marks),
        _choices("--chapter", typed.chapters, [section.number for section in edition.sections]),
        _choices("--force", typed.forces, FORCES),
        _choices("--object", typed.objects, library.objects),
        typed.exception,
        _choices("--status", typed.statuses, STATUSES),
    )


def _choices(option: str, typed: Iterable[str], known: Iterable[str]) -> tuple[str, ...]:
    names = {anchor(name).casefold(): name for name in known}
    found = []
    for word in (part.strip() for group in typed for part in group.split(",")):
        if (name := names.get(anchor(word).casefold())) is None:
            raise UsageError(f"{option} has no choice '{word}'. {suggest(word, names.values())}")
        found.append(name)
    return tuple(dict.fromkeys(found))


def _paths(edition: Edition) -> Iterable[list[Section]]:
    """Each section, last in a list of the headings that lead to it."""
    path: list[Section] = []
    for section in edition.sections:
        path = [*(above for above in path if above.depth < section.depth), section]
        yield path
