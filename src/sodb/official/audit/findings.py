"""A difference between our content and the official wording."""

from collections.abc import Iterable

from sodb.core.frozen import frozen
from sodb.core.model.document import MARKS
from sodb.core.model.text import Location

HINTS = {
    "section-missing": "Write the section, or mend its heading in the official text.",
    "section-extra": "Remove the section, or mend its heading in the official text.",
    "figure-extra": "Correct the figure or its unit.",
    "figure-moved": "Check that the figure belongs to this case.",
    "figure-missing": "State the figure, or correct the one that stands in its place.",
    "bound-differs": "Check min against max, and whether the figure itself is included.",
    "row-differs": "Compare the row with the official table.",
    "mark-differs": "Correct the marks.",
    "requirement-missing": "Write the rule, or correct the marks of the one that renders it.",
    "rule-extra": "Remove the rule, or move it to the section that it renders.",
    "reference-extra": "Correct the reference.",
    "reference-missing": "Add the reference.",
}


@frozen
class Finding:
    """`subject` is a block's id or a section's number, and `detail` what differs there."""

    code: str
    section: str
    subject: str
    detail: str
    at: Location
    message: str

    @property
    def key(self) -> str:
        """What accepts the finding in audit.yml. It holds none of the official words."""
        return " ".join(filter(None, (self.subject, self.code, self.detail)))


def spell(marks: Iterable[str]) -> str:
    present = set(marks)
    return " ".join(mark for mark in MARKS if mark in present) or "none"
