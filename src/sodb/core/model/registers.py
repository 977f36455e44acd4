"""The glossary and the register of outside documents."""

from sodb.core.frozen import frozen
from sodb.core.model.text import Location, Text


@frozen
class Term:
    """`defined` is a reference target, `<document>/<id>`, or empty."""

    id: str
    term: str
    text: Text
    at: Location
    english: str = ""
    expansion: str = ""
    forms: tuple[str, ...] = ()
    defined: str = ""


@frozen
class OutsideDocument:
    """A document that is cited but not held. `names` are recognised in running text."""

    id: str
    title: str
    names: tuple[str, ...]
    text: Text | None = None


@frozen
class ObjectKind:
    """An object's place in the hierarchy. `names` are how a rule's text may name it."""

    at: Location
    parents: tuple[str, ...] = ()
    names: tuple[str, ...] = ()
