"""The calculators, plans and checks that a changed block feeds."""

from collections import defaultdict

from sodb.core.check.needs import dependants_of
from sodb.core.feature import Dependant
from sodb.core.link.index import Index
from sodb.core.model.document import Edition
from sodb.editions.diff import Change


def users_of(index: Index, change: Change) -> list[Dependant]:
    """A block that repeats a changed figure is itself changed, so direct use is enough."""
    edition = change.target.edition
    users = index.once(("users", edition.key), lambda: _users(index, edition))
    return users.get(change.target.id, [])


def _users(index: Index, edition: Edition) -> dict[str, list[Dependant]]:
    users = defaultdict(list)
    for dependant in dependants_of(index, edition):
        if dependant.is_offered() or edition.status == "draft":
            for block in dependant.needs:
                users[block].append(dependant)
    return dict(users)
