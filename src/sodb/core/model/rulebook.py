"""What sets one rulebook apart from another: regulation/rulebook.yml."""

from collections.abc import Collection, Mapping
from dataclasses import field

from sodb.core.frozen import frozen
from sodb.core.model.text import LANGUAGES, Lang, Location

# The same words in each of the rulebook's languages.
Wording = Mapping[Lang, str]


@frozen
class Mark:
    title: Wording
    level: str = ""


@frozen
class Rulebook:
    """The first of `languages` is the source's, and `levels` has the strictest first."""

    name: str = ""
    publisher: str = ""
    languages: tuple[Lang, ...] = LANGUAGES
    levels: tuple[str, ...] = ()
    marks: Mapping[str, Mark] = field(default_factory=dict)
    # Replacements for the interface's strings, by `<file>.<key>`.
    notices: Mapping[str, Wording] = field(default_factory=dict)
    # The blocks that say who permits an exception, as `<document>/<id>`.
    permission: tuple[str, ...] = ()
    # By level, the blocks that say who grants a dispensation. Rules without a level are under "".
    dispensation: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    # None if the content has no such file, and so goes by the package's.
    at: Location | None = None

    def in_order(self, marks: Collection[str]) -> tuple[str, ...]:
        """Those of `marks` that exist, in the rulebook's order."""
        return tuple(mark for mark in self.marks if mark in marks)

    def level_of(self, marks: Collection[str]) -> str:
        """The strictest level that any of the marks gives, or ""."""
        given = {self.marks[mark].level for mark in self.in_order(marks)}
        return next((level for level in self.levels if level in given), "")
