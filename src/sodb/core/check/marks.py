"""Marks are the rulebook's own, and the rules that rulebook.yml names exist."""

from sodb.core.diagnostics import Report, suggest
from sodb.core.link.index import Index
from sodb.core.model.document import Edition


def check_marks(index: Index, edition: Edition, report: Report) -> None:
    known = index.library.rulebook.marks
    for section in edition.sections:
        for marks, at in [(section.marks, section.at), *((r.marks, r.at) for r in section.rules)]:
            for mark in marks:
                if mark not in known:
                    hint = suggest(mark, known)
                    report.error("unknown-mark", at, f"unknown mark '{mark}'", hint, mark)


def check_rulebook(index: Index, report: Report) -> None:
    rulebook = index.library.rulebook
    if rulebook.at is None:
        return
    latest = index.library.edition()
    for targets in (rulebook.permission, *rulebook.dispensation.values()):
        for target in targets:
            if not index.resolve(latest, target) and not index.is_unread(latest, target):
                hint = "Name a rule or note as <document>/<id>."
                report.warning("dead-reference", rulebook.at, f"dead reference to '{target}'", hint)
