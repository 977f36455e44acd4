"""A diff as text and as JSON, for `sodb diff` and the release notes."""

from collections.abc import Iterable, Iterator
from dataclasses import asdict
from textwrap import indent

from sodb.core.link.index import Index
from sodb.editions.affected import users_of
from sodb.editions.diff import KINDS, Change, Diff
from sodb.editions.words import Run

_BRACKETS = {"same": "{}", "removed": "[-{}-]", "added": "{{+{}+}}"}


def diff_data(index: Index, diff: Diff) -> dict[str, object]:
    def entry(change: Change) -> dict[str, object]:
        users = users_of(index, change)
        return {
            "id": change.target.id,
            "section": change.target.section.number,
            "change": change.kind,
            "old": change.old_text,
            "new": change.new_text,
            "words": [asdict(run) for run in change.words],
            "values": [asdict(difference) for difference in change.values],
            "properties": [asdict(difference) for difference in change.properties],
            "calculators": [user.id for user in users if user.kind == "calculator"],
            "plans": [user.id for user in users if user.kind == "plan"],
        }

    return {
        "document": diff.new.document,
        "old": diff.old.id,
        "new": diff.new.id,
        **{kind: [entry(change) for change in diff.rules if change.kind == kind] for kind in KINDS},
        "background": [entry(change) for change in diff.background],
        "headings": [entry(change) for change in diff.headings],
        "not_held": [section.number for section in diff.not_compared],
    }


def diff_text(index: Index, diff: Diff) -> str:
    counts = ", ".join(f"{diff.count(kind)} {kind}" for kind in KINDS)
    lines = [f"{diff.new.document} {diff.old.id} to {diff.new.id}. Rules: {counts}."]
    if skipped := diff.not_compared:
        lines.append(
            f"Not held in both editions, so not compared: {len(skipped)} sections, "
            f"from {skipped[0].number} to {skipped[-1].number}."
        )
    groups = {"rule": diff.rules, "heading": diff.headings, "background": diff.background}
    for noun, changes in groups.items():
        for change in changes:
            lines += ["", f"{change.kind.capitalize()} {noun} {change.target.id}"]
            lines += (indent(line, "    ") for line in _details(index, change))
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
