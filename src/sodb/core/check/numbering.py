"""A section's number agrees with where it stands, since its place gives its rules their marks."""

import re

from sodb.core.diagnostics import Report
from sodb.core.link.index import Index
from sodb.core.model.document import Edition, Section

_CODE = "misnumbered-section"
# A section at this level cannot have subsections, so those stand beside it.
_DEEPEST = 5
_NUMERIC = re.compile(r"\d{1,9}(?:\.\d{1,9})*")


def check_numbering(index: Index, edition: Edition, report: Report) -> None:
    parents = {section.number for section in edition.sections if section.depth < _DEEPEST}
    above: list[Section] = []
    previous: dict[str, Section] = {}
    for section in edition.sections:
        above = [other for other in above if other.depth < section.depth]
        stem = section.number.rpartition(".")[0]
        if _NUMERIC.fullmatch(section.number):
            problem = _misplaced(section, above, stem if stem in parents else "")
            problem = problem or _out_of_order(section, previous.get(stem))
            previous[stem] = section
            if problem and not edition.accepts(_CODE, section.number):
                hint = "Correct the number or the number of '#', or move the section. "
                hint += edition.accepting(_CODE, section.number)
                message = f"section {section.number} {problem}"
                report.warning("misnumbered-section", section.at, message, hint, section.number)
        above.append(section)


def _misplaced(section: Section, above: list[Section], owner: str) -> str:
    parent = above[-1].number if above else ""
    if _NUMERIC.fullmatch(parent) and not section.number.startswith(f"{parent}."):
        return f"stands under {parent}"
    if owner and owner != parent:
        return f"does not stand under {owner}"
    return ""


def _out_of_order(section: Section, sibling: Section | None) -> str:
    if sibling and _last(sibling) > _last(section):
        return f"stands after {sibling.number}"
    return ""


def _last(section: Section) -> int:
    return int(section.number.rpartition(".")[2])
