"""The calculators and plans that a changed rule feeds."""

from dataclasses import dataclass

from sodb.editions.diff import Change
from sodb.link.index import Index


@dataclass(frozen=True, slots=True)
class User:
    """A calculator or plan, and where an edition shows it."""

    kind: str
    id: str
    title: str
    url: str


def users_of(index: Index, change: Change) -> list[User]:
    return []
