"""Every reference leads somewhere."""

import difflib
import re
from itertools import takewhile

from sodb.core.diagnostics import Report, suggest
from sodb.core.link.index import Index
from sodb.core.model.document import Edition
from sodb.core.model.text import Citation, Reference, Text


def check_references(index: Index, edition: Edition, report: Report) -> None:
    for _, block in edition.blocks():
        for text in block.texts():
            check_links(text, index, edition, report)
    dates = (edition.approved, edition.in_force, edition.printed)
    for about in filter(None, (edition.about, *(dated.source for dated in dates))):
        check_links(about, index, edition, report)


def check_glossary(index: Index, report: Report) -> None:
    edition = index.library.edition()
    for term in index.library.glossary.values():
        check_links(term.text, index, edition, report)
        if term.defined and _is_dead(term.defined, index, edition):
            hint = _nearest(term.defined, index, edition)
            report.error("dead-reference", term.at, f"dead reference to '{term.defined}'", hint)
    for document in index.library.outside.values():
        if document.text:
            check_links(document.text, index, edition, report)


def check_links(text: Text, index: Index, edition: Edition, report: Report) -> None:
    """Check the references and citations in one text, as read in `edition`."""
    for node in text.walk():
        if isinstance(node, Reference) and _is_dead(node.target, index, edition):
            message = f"dead reference to '{node.target}'"
            hint = _nearest(node.target, index, edition)
            report.error("dead-reference", text.locate(node.target), message, hint, node.target)
        elif isinstance(node, Citation) and node.document not in index.library.outside:
            message = f"'{node.document}' is not in regulation/outside.yml"
            hint = suggest(node.document, index.library.outside)
            at = text.locate(f"ext:{node.document}")
            report.error("dead-reference", at, message, hint, node.document)


def _is_dead(target: str, index: Index, edition: Edition) -> bool:
    return index.resolve(edition, target) is None and not index.is_unread(edition, target)


def _nearest(target: str, index: Index, edition: Edition) -> str:
    targets, identifier = index.scope(edition, target)
    if not targets:
        return suggest(target.rpartition("/")[0], index.library.documents)
    if "-" in identifier or index.formerly(edition, target):
        return index.missing(edition, target)
    candidates = [name for name, found in targets.items() if not found.block]
    wanted = _parts(identifier[:100])

    def closeness(name: str) -> tuple[int, int, int, float]:
        """Shares most leading numbers, is as deep, and is then nearest by number and spelling."""
        parts = _parts(name)
        shared = sum(takewhile(bool, map(str.__eq__, wanted, parts)))
        ours, theirs = wanted[shared : shared + 1], parts[shared : shared + 1]
        numeric = ours and theirs and ours[0].isdecimal() and theirs[0].isdecimal()
        distance = abs(int(ours[0]) - int(theirs[0])) if numeric else 0
        spelling = difflib.SequenceMatcher(None, identifier[:100], name).quick_ratio()
        return shared, -abs(len(parts) - len(wanted)), -distance, spelling

    nearest = targets[max(candidates or targets, key=closeness)]
    return (
        f"Did you mean '{nearest.id}' ({nearest.section.title})? "
        "For a section of another document, write [its name, afsnit N](ext:id)."
    )


def _parts(identifier: str) -> list[str]:
    return re.split(r"[ .-]", identifier)
