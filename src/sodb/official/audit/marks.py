"""Each rule has the marks of the statement that it renders."""

from collections.abc import Iterator

from sodb.official.audit.align import Alignment
from sodb.official.audit.findings import Finding, spell
from sodb.official.audit.statements import Marks

# A rule that has this share of a statement's terms has joined it with its other sources.
_JOINED = 0.25
# How well, next to its best source, a rule must fit to take or to be left a statement.
_TAKES = 0.5
_FOLLOWS = 0.35


def check_marks(number: str, pairs: Alignment, heading: Marks) -> Iterator[Finding]:
    """`heading` are the marks on the official headings above the section's text."""
    for e, entry in enumerate(pairs.entries):
        if not entry.is_rule or not pairs.statements:
            continue
        marks = frozenset(entry.block.marks)
        if marks not in {reading | heading for reading in _readings(pairs, e)}:
            best = pairs.statements[pairs.sources(e)[0]]
            message = (
                f"rule {entry.block.id} has the marks {spell(marks)}, but the statement most "
                f"like it has {spell(best.marks | heading)} ({best.at})"
            )
            yield Finding(
                "mark-differs", number, entry.block.id, spell(marks), entry.block.at, message
            )


def _readings(pairs: Alignment, e: int) -> set[Marks]:
    """The marks of any likely source, or those of all the statements that the rule joins."""
    sources = [*pairs.sources(e), *_next_in_line(pairs, e)]
    readings = {reading for s in sources for reading in pairs.statements[s].readings}
    joined = [
        statement.marks
        for s, statement in enumerate(pairs.statements)
        if statement.marks and pairs.coverage(e, s) >= _JOINED and pairs.renderings(s)[0] == e
    ]
    return readings | ({frozenset().union(*joined)} if joined else set())


def _next_in_line(pairs: Alignment, e: int) -> list[int]:
    """Counting: if the rule before renders our best source, the statement after it is left."""
    best = pairs.sources(e)[0]
    earlier = [other for other in range(e) if pairs.entries[other].is_rule][-1:]
    later = [other for other in range(e + 1, len(pairs.entries)) if pairs.entries[other].is_rule]
    taken = any(best in pairs.sources(other, _TAKES) for other in earlier)
    free = all(pairs.sources(other)[0] != best + 1 for other in later)
    return [best + 1] if taken and free and best + 1 in pairs.sources(e, _FOLLOWS) else []
