"""The changes in the official wording, as text."""

from textwrap import indent

from sodb.editions.report import bracketed
from sodb.official.changes import WordingDiff


def wording_text(wording: WordingDiff) -> str:
    """Apart from `diff_text`, which goes into releases and so must hold no official words."""
    lines = [f"Official wording: {len(wording.changes)} of {wording.compared} sections differ."]
    for change in wording.changes:
        lines += ["", f"{change.kind.capitalize()} official section {change.number}"]
        lines += (indent(bracketed(passage), "    ") for passage in change.passages)
    if wording.slips:
        lines += ["", f"Spellings and labels on drawings: {len(wording.slips)}. --json lists them."]
    return "\n".join(lines) + "\n"
