"""The glossary and the register of outside documents."""

from dataclasses import dataclass

from sodb.model.text import Location, Text


@dataclass(frozen=True, slots=True)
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


@dataclass(frozen=True, slots=True)
class OutsideDocument:
    """A document that is cited but not held. `names` are recognised in running text."""

    id: str
    title: str
    names: tuple[str, ...]
    text: Text | None = None
