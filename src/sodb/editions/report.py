"""A diff as text and as JSON, for `sodb diff` and the release notes."""

from collections.abc import Iterable, Iterator
from dataclasses import asdict
from textwrap import indent

from sodb.core.link.index import Index
from sodb.editions.affected import changed_files, users_of
from sodb.editions.diff import KINDS, Change, Diff
from sodb.editions.quotes import quoting
from sodb.editions.words import Run

_BRACKETS = {"same": "{}", "removed": "[-{}-]", "added": "{{+{}+}}"}


def diff_data(index: Index, diff: Diff) -> dict[str, object]:
    # A feature's list is there even when it is empty.
    lists = [f.folder for f in index.library.features if f.dependants and f.folder.isalpha()]

    def entry(change: Change) -> dict[str, object]:
        users: dict[str, list[str]] = {name: [] for name in lists}
        for user in users_of(index, change):
            users.setdefault(f"{user.kind}s", []).append(user.id)
        return {
            "id": change.target.id,
            "section": change.target.section.number,
            "change": change.kind,
            "old": change.old_text,
            "new": change.new_text,
            "words": [asdict(run) for run in change.words],
            "values": [asdict(difference) for difference in change.values],
            "properties": [asdict(difference) for difference in change.properties],
            **users,
            "quoted_in": [target.id for target in quoting(index, change)],
        }

    return {
        "document": diff.new.document,
        "old": diff.old.id,
        "new": diff.new.id,
        **{kind: [entry(change) for change in diff.rules if change.kind == kind] for kind in KINDS},
        "background": [entry(change) for change in diff.background],
        "headings": [entry(change) for change in diff.headings],
        "notes": [entry(change) for change in diff.notes],
        "text": [entry(change) for change in diff.text],
        "files": [
            {"kind": found.kind, "id": found.id, "change": kind}
            for kind, found in changed_files(index, diff)
        ],
        "not_held": [section.number for section in diff.not_compared],
    }


def diff_text(index: Index, diff: Diff) -> str:
    counts = ", ".join(f"{diff.count(kind)} {kind}" for kind in KINDS)
    lines = [f"{diff.new.document} {diff.old.id} to {diff.new.id}. Rules: {counts}."]
    skipped = [a if a == b else f"{a} to {b}" for a, b in diff.chapters_not_compared()]
    skipped = [f"chapter{'s' * (' to ' in span)} {span}" for span in skipped]
    if skipped := skipped + diff.sections_not_compared():
        lines.append(f"Not held in both editions, so not compared: {', '.join(skipped)}.")
    groups = {
        "rule": diff.rules,
        "heading": diff.headings,
        "note": diff.notes,
        "background": diff.background,
        "text": diff.text,
    }
    for noun, changes in groups.items():
        for change in changes:
            lines += ["", f"{change.kind.capitalize()} {noun} {change.target.id}"]
            lines += (indent(line, "    ") for line in _details(index, change))
    if files := changed_files(index, diff):
        lines += ["", *(f"{kind.capitalize()} {found.kind} {found.id}" for kind, found in files)]
    return "\n".join(lines) + "\n"


def bracketed(runs: Iterable[Run]) -> str:
    return "".join(
        _BRACKETS[run.change].format(words := run.text.rstrip()) + run.text[len(words) :]
        for run in runs
    )


def _details(index: Index, change: Change) -> Iterator[str]:
    if change.kind == "changed":
        yield bracketed(change.words)
    else:
        yield change.new_text or change.old_text
    for difference in (*change.values, *change.properties):
        yield f"* {difference.name}: {difference.old or 'none'} -> {difference.new or 'none'}"
    if users := users_of(index, change):
        yield "* affects " + ", ".join(f"{user.kind} {user.id}" for user in users)
    if quotes := quoting(index, change):
        yield "* the figure is quoted in " + ", ".join(target.id for target in quotes)
