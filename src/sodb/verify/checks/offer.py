"""The checks that an edition has, and the rules that they cover."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

from sodb.calc.bind import Binding, bindings
from sodb.calc.read import read_calculators
from sodb.core.content import shipped_root
from sodb.core.diagnostics import Fault
from sodb.core.link.index import Index
from sodb.core.model.document import Edition, Section
from sodb.core.read.reader import Reader
from sodb.verify.checks.bind import BoundCheck, Scope
from sodb.verify.checks.model import Check, CheckFile
from sodb.verify.checks.read import read_checks

FEATURE_NAME = "verify"


@dataclass(frozen=True, eq=False)
class Rulebook:
    """`unfit` has the checks that need something which the edition lacks, and the cause."""

    index: Index
    edition: Edition
    scopes: tuple[Scope, ...]
    checks: tuple[BoundCheck, ...]
    unfit: tuple[tuple[CheckFile, Check, Fault], ...]

    @cached_property
    def rules(self) -> dict[str, Section]:
        """Every rule of the edition, with its section."""
        return {rule.id: section for section, rule in self.edition.rules()}

    @cached_property
    def superseded(self) -> frozenset[str]:
        return frozenset(rule.id for _, rule in self.edition.rules() if rule.superseded)

    @cached_property
    def covered(self) -> dict[str, CheckFile]:
        """By rule id, in reading order, the file that checks it."""
        found = {rule: check.scope.file for check in self.checks for rule in check.rules()}
        return {r: found[r] for r in self.rules if r in found and r not in self.superseded}

    @cached_property
    def titles(self) -> dict[str, str]:
        return {k: s.in_language(title) for s in self.scopes for k, title in s.file.titles.items()}

    def exceptions(self, rule: str) -> list[str]:
        """The rules that can permit otherwise, and that the checks do not try themselves."""
        found = self.index.relations(self.edition).exceptions.get(rule, ())
        return [
            r.id for r in found if r.exception and not r.superseded and r.id not in self.covered
        ]


def rulebook(index: Index, edition: Edition) -> Rulebook:
    return index.once(("checks", edition.key), lambda: _bind_all(index, edition))


def _has_own_checks(index: Index) -> bool:
    library = index.library
    return FEATURE_NAME in library.other_parts and any(library.part_users(FEATURE_NAME))


def _bind_all(index: Index, edition: Edition) -> Rulebook:
    files: Mapping[str, CheckFile]
    if _has_own_checks(index):
        files, calculators = index.library.part_in(FEATURE_NAME, edition), bindings(index, edition)
    else:
        files, calculators = _from_the_package(index, edition)
    order = {name: place for place, name in enumerate(index.targets(edition))}
    ordered = sorted(files.values(), key=lambda file: order.get(file.section, len(order)))
    scopes = tuple(Scope(index, edition, file, calculators) for file in ordered)
    checks, unfit = [], []
    for scope, check in _each(scopes):
        try:
            checks.append(BoundCheck(scope, check))
        except Fault as fault:
            unfit.append((scope.file, check, fault))
    return Rulebook(index, edition, scopes, tuple(checks), tuple(unfit))


def _each(scopes: tuple[Scope, ...]) -> Iterator[tuple[Scope, Check]]:
    return ((scope, check) for scope in scopes for check in scope.file.checks)


def _from_the_package(
    index: Index, edition: Edition
) -> tuple[Mapping[str, CheckFile], dict[str, Binding]]:
    """Content without checks gets the package's, with their calculators, on its own values."""
    if edition.document != index.library.document().id:
        return {}, {}
    reader = Reader(shipped_root())
    reader.documents = {edition.document: index.library.document()}
    files, calculators = read_checks(reader), {}
    if any(file.section in index.targets(edition) for file in files.values()):
        for name, definition in read_calculators(reader).items():
            with suppress(Fault):
                calculators[name] = Binding(index, edition, definition)
    return files, calculators
