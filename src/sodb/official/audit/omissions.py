"""No official figure is left out: a requirement's is in a rule, and any other in the section."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sodb.official.audit.align import Alignment
from sodb.official.audit.amounts import WIDE
from sodb.official.audit.figures import Figure, is_among
from sodb.official.audit.findings import Finding
from sodb.official.audit.statements import Statement

# The share of a statement's terms in a rule that renders only one of its clauses.
_PART = 0.2


def check_their_figures(
    number: str, pairs: Alignment, title: Sequence[Figure]
) -> Iterator[Finding]:
    """`title` are the figures in our heading."""
    in_section = [*title, *(figure for entry in pairs.entries for figure in entry.figures)]
    for place, statement in enumerate(pairs.statements):
        wanted = [figure for figure in statement.figures if _is_amount(figure, statement)]
        ours, lack = in_section, "nothing in our section has"
        if wanted and (statement.marks or _is_given_as_rule(pairs, place)):
            ours, lack = _figures_of_its_rules(pairs, place), "no rule that renders it has"
        for figure in wanted:
            if not is_among(replace(figure, unit=figure.unit or None), ours):
                message = f"the official text has {figure}, which {lack}"
                yield Finding("figure-missing", number, number, str(figure), statement.at, message)


def _figures_of_its_rules(pairs: Alignment, place: int) -> list[Figure]:
    """Without marks, a sentence is often cut into rules unlike it, so their neighbours count."""
    rules = [position for position, entry in enumerate(pairs.entries) if entry.is_rule]
    reach = 0 if pairs.statements[place].marks else 1
    figures: list[Figure] = []
    for rank, rule in enumerate(rules):
        if _may_render(pairs, rule, place):
            for position in rules[max(rank - reach, 0) : rank + reach + 1]:
                figures += pairs.entries[position].figures
    return figures


def _may_render(pairs: Alignment, rule: int, place: int) -> bool:
    """Whether the rule may render the statement, or a part of it."""
    likely = rule in pairs.renderings(place, WIDE) or place in pairs.sources(rule, WIDE)
    return likely or pairs.coverage(rule, place) >= _PART


def _is_given_as_rule(pairs: Alignment, place: int) -> bool:
    """Whether an unmarked statement is plainly one that we give as a rule."""
    likely = pairs.renderings(place, WIDE)
    if not likely or pairs.statements[place].cells:
        return False
    only_rules = all(pairs.entries[position].is_rule for position in likely)
    return only_rules and place in pairs.sources(likely[0])


def _is_amount(figure: Figure, statement: Statement) -> bool:
    """A number without a unit may be a name or a year, so it counts only in a requirement."""
    if figure.number == 0 or (figure.spelled and figure.number == 1):
        return False
    return bool(figure.unit) or (bool(statement.marks) and not figure.spelled)
