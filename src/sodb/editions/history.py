"""How a document's editions follow each other, and what happened to each rule on the way."""

from sodb.core.link.index import Index
from sodb.core.model.document import Edition
from sodb.editions.diff import Change, Diff, compare_editions

Histories = dict[str, dict[str, list[tuple[Diff, Change]]]]


def predecessor(index: Index, edition: Edition) -> Edition | None:
    """The edition that this one replaces, if we hold it."""
    held = index.library.documents[edition.document].held
    return next((other for other in held if other.id == edition.replaces), None)


def predecessors(index: Index, edition: Edition) -> list[Edition]:
    """All the earlier editions that we hold, nearest first."""
    editions = {other.id: other for other in index.library.documents[edition.document].editions}
    found = [edition]
    while (older := editions.get(found[-1].replaces)) and older not in found:
        found.append(older)
    return [older for older in found[1:] if older.copy != "none"]


def changes_in(index: Index, edition: Edition) -> Diff | None:
    """The difference from the edition before."""
    old = predecessor(index, edition)
    if old is None:
        return None
    return index.once(("changes", edition.key), lambda: compare_editions(index, old, edition))


def rule_histories(index: Index, editions: tuple[Edition, ...]) -> Histories:
    """By document and rule id, the changes that `editions` made, oldest first."""
    histories: Histories = {}
    for edition in editions:
        rules = histories.setdefault(edition.document, {})
        if diff := changes_in(index, edition):
            for change in diff.rules:
                rules.setdefault(change.target.id, []).append((diff, change))
    return histories
