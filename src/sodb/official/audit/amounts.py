"""Our figures are the official ones, in the same places, and none is left out."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby, zip_longest

from sodb.core.model.values import Quantity, Table
from sodb.official.audit.align import Alignment
from sodb.official.audit.entries import Entry, Stated, figures_of
from sodb.official.audit.figures import Figure
from sodb.official.audit.findings import Finding
from sodb.official.audit.statements import Statement

# Figures are often in a sentence beside the one that a rule is most like, so the net is wide.
_WIDE = 0.5
# The share of a statement's terms in a rule that renders only one of its clauses.
_PART = 0.2


def _among(figure: Figure, others: Iterable[Figure]) -> bool:
    return any(map(figure.matches, others))


def check_our_figures(number: str, pairs: Alignment, title: Sequence[Figure]) -> Iterator[Finding]:
    """`title` are the figures in the official heading."""
    everywhere = [*title, *(figure for each in pairs.statements for figure in each.figures)]
    for e, entry in enumerate(pairs.entries):
        block = entry.block
        if block.kind == "note" or not entry.stated:
            continue
        close = [*title, *(figure for each in _around(pairs, e) for figure in each.figures)]
        closest = [figure for s in pairs.sources(e) for figure in pairs.statements[s].figures]
        for stated in entry.stated:
            figure = stated.figure
            if not _among(figure, everywhere):
                code, where = "figure-extra", "the official section lacks"
            elif entry.is_rule and (not _among(figure, close) or _displaces(pairs, e, stated)):
                code, where = "figure-moved", "the official section has only in another context"
            elif entry.is_rule and _is_bounded_otherwise(figure, closest, close):
                code, where = "bound-differs", "the official text bounds differently"
            else:
                continue
            message = f"{block.kind} {block.id} has {figure}, which {where}"
            yield Finding(code, number, block.id, str(figure), stated.at, message)
        yield from _check_rows(number, entry, pairs.statements)


def _is_bounded_otherwise(figure: Figure, *candidates: Sequence[Figure]) -> bool:
    """Judged by the first of the official `candidates` that has the figure at all."""
    for official in candidates:
        if sides := {other.side for other in official if figure.matches(other)}:
            return figure.side is not None and sides.isdisjoint({figure.side, None})
    return False


def _displaces(pairs: Alignment, e: int, stated: Stated) -> bool:
    """Whether the rule's source lacks the figure, but has one like it that the rule lacks."""
    figure, entry = stated.figure, pairs.entries[e]
    if "." in stated.name or not figure.unit:  # Tables are compared by row.
        return False
    sources = [pairs.statements[s] for s in pairs.sources(e)]
    texts, leads = {each.text for each in sources}, {each.lead for each in sources}
    sources += [each for each in pairs.statements if each.lead in texts or each.text in leads]
    theirs = [other for each in sources for other in each.figures]
    alike = [other for other in theirs if other.unit == figure.unit]
    for s, statement in enumerate(pairs.statements):
        rules = [n for n in pairs.renderings(s, _WIDE) if pairs.entries[n].is_rule]
        beside = any(statement.paragraph is each.paragraph for each in sources)
        if rules[:1] == [e] or (beside and s in pairs.sources(e, _WIDE)):
            theirs += statement.figures
    return not _among(figure, theirs) and any(not _among(f, entry.figures) for f in alike)


def _around(pairs: Alignment, e: int) -> list[Statement]:
    """The paragraphs that an entry draws on, each with the list or table that it introduces."""
    drawn = {*pairs.sources(e, _WIDE)}
    drawn |= {s for s in range(len(pairs.statements)) if _draws_on(pairs, e, s)}
    chosen = [pairs.statements[s] for s in drawn]
    paragraphs = {each.paragraph.id for each in chosen}
    texts, leads = {each.text for each in chosen}, {each.lead for each in chosen}
    return [
        each
        for each in pairs.statements
        if each.paragraph.id in paragraphs or each.lead in texts or each.text in leads
    ]


def _draws_on(pairs: Alignment, e: int, s: int) -> bool:
    return e in pairs.renderings(s) or pairs.coverage[e][s] >= _WIDE


def _check_rows(number: str, entry: Entry, statements: Sequence[Statement]) -> Iterator[Finding]:
    """The figures of each of our rows stand together in an official table too."""
    tables = [
        [row.cells for row in rows]
        for _, rows in groupby((s for s in statements if s.cells), lambda s: s.paragraph.id)
    ]
    printed = [figure for table in tables for row in table for cell in row for figure in cell]
    lines = [line for table in tables for line in _lines(table)]
    for name, table in entry.block.values.items():
        for row in table.rows if isinstance(table, Table) else ():
            cells = (cell.content for cell in row.cells.values())
            figures = [f for cell in cells if isinstance(cell, Quantity) for f in _printed(cell)]
            figures = [figure for figure in figures if _among(figure, printed)]
            if figures and not any(all(_among(f, line) for f in figures) for line in lines):
                listed = ", ".join(map(str, figures))
                message = f"no official row or column has {listed} together"
                detail = f"{name}.{row.name}"
                yield Finding("row-differs", number, entry.block.id, detail, row.at, message)


def _printed(cell: Quantity) -> list[Figure]:
    """The open lower end of a step is printed, if at all, as the step before."""
    return figures_of(cell)[-1:] if cell.limits[0].bound == "above" else figures_of(cell)


def _lines(table: list[tuple[tuple[Figure, ...], ...]]) -> Iterator[list[Figure]]:
    """Each row, each column, and each cell with the headings of its row and column."""
    columns = list(zip_longest(*table, fillvalue=()))
    for line in (*table, *columns):
        yield [figure for cell in line for figure in cell]
    for y, row in enumerate(table):
        for x, cell in enumerate(row):
            heads = (*row[:1], *columns[x][: min(y, 3)])
            yield [figure for each in (cell, *heads) for figure in each]


def check_their_figures(
    number: str, pairs: Alignment, title: Sequence[Figure]
) -> Iterator[Finding]:
    """A requirement's figures must be in a rule; any others somewhere in the section.

    `title` are the figures in our heading.
    """
    anywhere = [*title, *(figure for entry in pairs.entries for figure in entry.figures)]
    rules = [e for e, entry in enumerate(pairs.entries) if entry.is_rule]
    for s, statement in enumerate(pairs.statements):
        wanted = [figure for figure in statement.figures if _is_amount(figure, statement)]
        if not wanted:
            continue
        ours, lack = anywhere, "nothing in our section has"
        if statement.marks or _is_rule_only(pairs, s):
            near = [n for n, e in enumerate(rules) if _near(pairs, e, s)]
            # A sentence without marks is often cut into rules that share few of its terms.
            reach = 0 if statement.marks else 1
            likely = [e for n in near for e in rules[max(n - reach, 0) : n + reach + 1]]
            ours = [figure for e in likely for figure in pairs.entries[e].figures]
            lack = "no rule that renders it has"
        for figure in wanted:
            if not _among(replace(figure, unit=figure.unit or None), ours):
                message = f"the official text has {figure}, which {lack}"
                yield Finding("figure-missing", number, number, str(figure), statement.at, message)


def _near(pairs: Alignment, e: int, s: int) -> bool:
    """Whether the entry may render the statement, or a part of it."""
    likely = e in pairs.renderings(s, _WIDE) or s in pairs.sources(e, _WIDE)
    return likely or pairs.coverage[e][s] >= _PART


def _is_rule_only(pairs: Alignment, s: int) -> bool:
    """Whether an unmarked statement is plainly one that we give as a rule."""
    likely = pairs.renderings(s, _WIDE)
    return (
        bool(likely)
        and s in pairs.sources(likely[0])
        and all(pairs.entries[e].is_rule for e in likely)
        and not pairs.statements[s].cells
    )


def _is_amount(figure: Figure, statement: Statement) -> bool:
    """A number without a unit may be a name or a year, so it counts only in a requirement."""
    if figure.number == 0 or (figure.spelled and figure.number == 1):
        return False
    return bool(figure.unit) or (bool(statement.marks) and not figure.spelled)
