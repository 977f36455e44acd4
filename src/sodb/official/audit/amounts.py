"""Each figure of ours is in the official section, in the same context and with the same bound."""

from collections.abc import Iterable, Iterator, Sequence

from sodb.official.audit.align import Alignment
from sodb.official.audit.entries import Stated
from sodb.official.audit.figures import Figure, is_among
from sodb.official.audit.findings import Finding
from sodb.official.audit.rows import check_rows
from sodb.official.audit.statements import Statement

# Figures are often in a sentence beside the one that a rule is most like, so the net is wide.
WIDE = 0.5

_MESSAGES = {
    "figure-extra": "the official section lacks",
    "figure-moved": "the official section has only in another context",
    "bound-differs": "the official text bounds differently",
}


def check_our_figures(number: str, pairs: Alignment, title: Sequence[Figure]) -> Iterator[Finding]:
    """`title` are the official figures that stand in no statement: in the heading or a drawing."""
    for position, entry in enumerate(pairs.entries):
        block = entry.block
        if block.kind == "note" or not entry.stated:
            continue
        context = _Context(pairs, position, title)
        for stated in entry.stated:
            if code := context.fault_in(stated):
                message = f"{block.kind} {block.id} has {stated.figure}, which {_MESSAGES[code]}"
                yield Finding(code, number, block.id, str(stated.figure), stated.at, message)
        yield from check_rows(number, entry, pairs.statements)


class _Context:
    """The official figures as one of our blocks sees them, from the nearest to the furthest."""

    def __init__(self, pairs: Alignment, position: int, title: Sequence[Figure]) -> None:
        self._pairs, self._position, self._entry = pairs, position, pairs.entries[position]
        self._sources = [pairs.statements[each] for each in pairs.sources(position)]
        self._in_sources = _figures(self._sources)
        self._nearby = [*title, *_figures(self._paragraphs_drawn_on())]
        self._in_section = [*title, *_figures(pairs.statements)]

    def fault_in(self, stated: Stated) -> str:
        """The code of a finding, or nothing. Background only has to be in the section."""
        if not is_among(stated.figure, self._in_section):
            return "figure-extra"
        if not self._entry.is_rule:
            return ""
        if not is_among(stated.figure, self._nearby) or self._stands_for_another(stated):
            return "figure-moved"
        return "bound-differs" if self._is_bounded_otherwise(stated.figure) else ""

    def _is_bounded_otherwise(self, figure: Figure) -> bool:
        """Judged by the nearest official text that has the figure at all."""
        for official in (self._in_sources, self._nearby):
            if sides := {other.side for other in official if figure.matches(other)}:
                return figure.side is not None and sides.isdisjoint({figure.side, None})
        return False

    def _stands_for_another(self, stated: Stated) -> bool:
        """Whether the rule's source lacks the figure, but has one like it that the rule lacks."""
        figure, in_table = stated.figure, "." in stated.name
        if in_table or not figure.unit:
            return False
        sources = [*self._sources, *self._lists_and_leads(self._sources)]
        if is_among(figure, _figures([*sources, *self._also_rendered(sources)])):
            return False
        alike = [other for other in _figures(sources) if other.unit == figure.unit]
        return any(not is_among(other, self._entry.figures) for other in alike)

    def _also_rendered(self, sources: list[Statement]) -> Iterator[Statement]:
        """Statements that no other rule is more like, and likely ones beside the sources."""
        pairs = self._pairs
        likely = pairs.sources(self._position, WIDE)
        for place, statement in enumerate(pairs.statements):
            rules = [each for each in pairs.renderings(place, WIDE) if pairs.entries[each].is_rule]
            beside = any(statement.paragraph is source.paragraph for source in sources)
            if rules[:1] == [self._position] or (beside and place in likely):
                yield statement

    def _paragraphs_drawn_on(self) -> list[Statement]:
        """Whole paragraphs, each with the list or table that it introduces."""
        pairs, position = self._pairs, self._position
        likely = pairs.sources(position, WIDE)
        drawn_on = [
            statement
            for place, statement in enumerate(pairs.statements)
            if place in likely
            or position in pairs.renderings(place)
            or pairs.coverage(position, place) >= WIDE
        ]
        paragraphs = {statement.paragraph.id for statement in drawn_on}
        whole = [each for each in pairs.statements if each.paragraph.id in paragraphs]
        return whole + self._lists_and_leads(drawn_on)

    def _lists_and_leads(self, statements: list[Statement]) -> list[Statement]:
        """The items that these statements introduce, and the sentences that introduce them."""
        texts, leads = {each.text for each in statements}, {each.lead for each in statements}
        return [each for each in self._pairs.statements if each.lead in texts or each.text in leads]


def _figures(statements: Iterable[Statement]) -> list[Figure]:
    return [figure for statement in statements for figure in statement.figures]
