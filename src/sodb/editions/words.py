"""Compares two texts word by word."""

import re
from difflib import SequenceMatcher
from typing import Literal

from sodb.core.frozen import frozen

_TOKEN = re.compile(r"\w+(?:[.,/-]\w+)*\s*|\S\s*|\s+")


@frozen
class Run:
    """Words that both texts have, or only one."""

    change: Literal["same", "removed", "added"]
    text: str


def compare_words(old: str, new: str) -> tuple[Run, ...]:
    if not old or not new or old == new:
        run = Run("same" if old == new else "added" if new else "removed", old or new)
        return (run,) if run.text else ()
    before, after = _TOKEN.findall(old), _TOKEN.findall(new)
    matcher = SequenceMatcher(
        None, [word.strip() for word in before], [word.strip() for word in after], autojunk=False
    )
    runs = []
    for tag, old_start, old_end, new_start, new_end in matcher.get_opcodes():
        removed, added = "".join(before[old_start:old_end]), "".join(after[new_start:new_end])
        if tag == "equal":
            runs.append(Run("same", added))
        else:
            runs += [Run("removed", removed), Run("added", added)]
    return tuple(run for run in runs if run.text)
