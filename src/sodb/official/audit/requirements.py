"""Each official requirement has a rule, and each rule has a source."""

from collections.abc import Iterator
from itertools import pairwise

from sodb.official.audit.align import Alignment
from sodb.official.audit.findings import Finding, spell
from sodb.official.audit.statements import Marks

# The share of a statement's terms that a block must have to render it. The nearer the statement
# is to the block's own source, and the less surely it is a requirement, the less will do.
_QUOTED = 0.8
_LISTED = 0.55
_COVERED = 0.38
_JOINED = 0.3
_SUMMARISED = 0.25
_HINTED = 0.15
# The likeness that makes a source, and that below which two texts have nothing in common.
_ALIKE = 0.1
_UNLIKE = 0.08
_LESS_LIKE = 0.5
_SENTENCE_WORDS = 7


def check_requirements(number: str, pairs: Alignment, heading: Marks) -> Iterator[Finding]:
    """`heading` are the marks on the official headings above the section's text."""
    blocks = [e for e, entry in enumerate(pairs.entries) if entry.block.kind != "note"]
    rules = [e for e in blocks if pairs.entries[e].is_rule]
    among_rules = _among_rules(pairs)
    for s, statement in enumerate(pairs.statements):
        message = ""
        for marks in statement.groups:
            marked = [e for e in rules if marks <= set(pairs.entries[e].block.marks)]
            if not any(_renders(pairs, e, s) or _is_left_for(pairs, e, s, marked) for e in marked):
                message = f"no rule with the marks {spell(marks)} renders this requirement"
        if _is_unmarked_requirement(pairs, s, s in among_rules) and not any(
            _renders(pairs, e, s) or _touches(pairs, e, s, heading) for e in blocks
        ):
            message = "this reads as a requirement, and nothing of ours renders it"
        if message:
            detail = statement.digest
            yield Finding("requirement-missing", number, number, detail, statement.at, message)


def check_rules_have_sources(number: str, pairs: Alignment) -> Iterator[Finding]:
    for entry, likeness in zip(pairs.entries, pairs.likeness, strict=True):
        if entry.is_rule and max(likeness, default=0) < _UNLIKE:
            block = entry.block
            message = f"nothing in the official section is like rule {block.id}"
            yield Finding("rule-extra", number, block.id, "", block.at, message)


def _is_unmarked_requirement(pairs: Alignment, s: int, among_rules: bool) -> bool:
    """Plain text does not show what is a rule, so its wording and its place must tell."""
    statement = pairs.statements[s]
    paragraph = statement.paragraph
    if statement.marks or statement.cells or paragraph.kind == "background":
        return False
    if paragraph.kind == "rule" and not paragraph.marks:
        return True
    sentence = len(statement.text.split()) >= _SENTENCE_WORDS and not statement.introduces
    return statement.demands or (among_rules and sentence and paragraph.form != "subheading")


def _among_rules(pairs: Alignment) -> set[int]:
    """The statements between two rules' sources, where none of our background has its own."""
    anchors = {-1, len(pairs.statements)}
    background: set[int] = set()
    for e, entry in enumerate(pairs.entries):
        if entry.is_rule:
            anchors.update(pairs.sources(e)[:1])
        elif entry.block.kind == "background":
            background.update(pairs.sources(e, _LESS_LIKE))
    stretches = (range(start + 1, end) for start, end in pairwise(sorted(anchors)))
    return {s for stretch in stretches if background.isdisjoint(stretch) for s in stretch}


def _renders(pairs: Alignment, e: int, s: int) -> bool:
    """A block renders its likely sources and their introduction, and what it has the terms of."""
    sources = pairs.sources(e)
    if any(
        0 <= n - s <= pairs.statements[s].introduces and pairs.likeness[e][n] > _ALIKE
        for n in sources
    ):
        return True
    if not _beside(pairs, s, sources):
        return pairs.coverage(e, s) >= (_LISTED if pairs.statements[s].item else _QUOTED)
    return pairs.coverage(e, s) >= (_JOINED if pairs.statements[s].item else _COVERED)


def _touches(pairs: Alignment, e: int, s: int, heading: Marks) -> bool:
    """Without a mark, a statement may be an example or background, which we only summarise."""
    entry, coverage = pairs.entries[e], pairs.coverage(e, s)
    sources = pairs.sources(e)
    beside = _beside(pairs, s, sources)
    if not entry.is_rule:
        return coverage >= (_ALIKE if beside else _HINTED)
    statement = pairs.statements[s]
    other_marks = not heading.issuperset(entry.block.marks) and not any(statement.readings)
    if e in pairs.renderings(s) and not (other_marks and statement.demands and beside):
        gathers = "\n" in entry.text  # A list or a table.
        close = any(abs(s - n) <= 2 for n in sources)
        if coverage >= (_HINTED if beside or close else _SUMMARISED if gathers else _LISTED):
            return True
    return beside and coverage >= _SUMMARISED


def _beside(pairs: Alignment, s: int, others: list[int]) -> bool:
    paragraph = pairs.statements[s].paragraph
    near = [each for each in pairs.statements if each.paragraph is paragraph]
    return any(
        abs(s - n) <= 1
        or pairs.statements[n].paragraph is paragraph
        or pairs.statements[n].lead == near[-1].text
        for n in others
    )


def _is_left_for(pairs: Alignment, e: int, s: int, rules: list[int]) -> bool:
    """Counting: a rule that no other marked statement needs may render one that it is less like."""
    if s not in pairs.sources(e, _LESS_LIKE) or pairs.coverage(e, s) < _ALIKE:
        return False
    best = pairs.sources(e)[0]
    marks = pairs.statements[best].marks
    needed = bool(marks) and marks <= set(pairs.entries[e].block.marks)
    return not needed or any(other != e and pairs.sources(other)[0] == best for other in rules)
