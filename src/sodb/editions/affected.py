"""The calculators, plans and checks that a changed block feeds, and those changed themselves."""

from collections import defaultdict

from sodb.core.check.needs import dependants_of
from sodb.core.feature import Dependant
from sodb.core.link.index import Index
from sodb.core.model.document import Edition
from sodb.editions.diff import Change, Diff, Kind


def users_of(index: Index, change: Change) -> list[Dependant]:
    """A block that repeats a changed figure is itself changed, so direct use is enough."""
    edition = change.target.edition
    users = index.once(("users", edition.key), lambda: _users(index, edition))
    found = users.get(change.target.id, [])
    return [user for user in found if edition.status == "draft" or user.is_offered()]


def changed_files(index: Index, diff: Diff) -> list[tuple[Kind, Dependant]]:
    """The data files that differ. One that an edition merely cannot offer is not counted."""
    before, after = (
        {d.source.own_path: d for d in dependants_of(index, edition) if d.source}
        for edition in (diff.old, diff.new)
    )
    found: list[tuple[Kind, Dependant]] = []
    for key, dependant in (before | after).items():
        if key not in before or key not in after:
            found.append(("added" if key in after else "removed", dependant))
        elif before[key].source is not dependant.source and before[key].digest != dependant.digest:
            found.append(("changed", dependant))
    return found


def _users(index: Index, edition: Edition) -> dict[str, list[Dependant]]:
    users = defaultdict(list)
    for dependant in dependants_of(index, edition):
        for block in dependant.needs:
            users[block].append(dependant)
    return dict(users)
