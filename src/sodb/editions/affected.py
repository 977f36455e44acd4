"""The calculators and plans that a changed block feeds."""

from collections import defaultdict
from dataclasses import dataclass

from sodb.calc.bind import bindings
from sodb.editions.diff import Change
from sodb.link.index import Index
from sodb.model.document import Edition


@dataclass(frozen=True, slots=True)
class User:
    """A calculator or plan, and where an edition shows it."""

    kind: str
    id: str
    title: str
    url: str


def users_of(index: Index, change: Change) -> list[User]:
    """A block that repeats a changed figure is itself changed, so direct use is enough."""
    edition = change.target.edition
    users = index.once(("users", edition.key), lambda: _users(index, edition))
    return users.get(change.target.id, [])


def _users(index: Index, edition: Edition) -> dict[str, list[User]]:
    users = defaultdict(list)
    for name, binding in bindings(index, edition).items():
        calculator = binding.definition
        url = f"{edition.key}/calculators.html#calc-{name}"
        owners = {path.partition(":")[0] for path, _ in calculator.constants.values()}
        for block in owners | {case.rule for case in calculator.cases()}:
            users[block].append(User("calculator", name, str(calculator.title), url))
    targets = index.targets(edition)
    for plan in index.library.plans.values():
        sheet = targets.get(plan.section) if plan.document == edition.document else None
        if sheet and sheet.section.state != "not-held":
            for block in plan.blocks:
                users[block].append(User("plan", plan.section, plan.section, sheet.url))
    return dict(users)
