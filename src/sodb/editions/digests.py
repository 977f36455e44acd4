"""Digests of all that decides an edition's text, answers and drawings.

The facts are spelt out, not taken from the classes, so that digests outlive changes to the model.
"""

import hashlib
from collections.abc import Iterable, Iterator

from sodb.core.check.needs import dependants_of
from sodb.core.link.index import Index, Target
from sodb.core.model.document import Edition
from sodb.core.model.text import ValueUse
from sodb.core.model.units import COUNT, RATIO, SYMBOLS, UNITS
from sodb.core.model.values import Table

_LATER_FIELDS = ("exception_to", "follows", "not_for", "superseded", "formula", "on", "minor")


def digests(index: Index, edition: Edition) -> dict[str, str]:
    """For each id, "<page> <digest>". Status is left out: an edition may later be replaced."""
    dates = [str(dated.date) for dated in (edition.approved, edition.in_force, edition.printed)]
    found = {"(dates)": f"index.html {_digest([*dates, edition.replaces])}"}
    for name, target in index.targets(edition).items():
        found[name] = f"{target.page.rpartition('/')[2]} {_digest(_facts(target))}"
    return found


def further_digests(index: Index, edition: Edition) -> dict[str, str]:
    """Of what lies outside the edition's blocks, by a name such as `calculator overlap`."""
    library = index.library
    offered = [found for found in dependants_of(index, edition) if found.is_offered()]
    found = {f"{d.kind} {d.id}": d.digest for d in offered if d.digest}
    found |= {f"object {name}": _digest(sorted(library.broader(name))) for name in library.objects}
    paths = [need.path for dependant in offered for need in dependant.uses if not need.cited]
    for _, block in edition.blocks():
        paths += (n.path for text in block.texts() for n in text.walk() if isinstance(n, ValueUse))
    for owner in sorted({path.partition(":")[0] for path in paths if "/" in path}):
        if target := index.resolve(edition, owner):
            found[f"borrowed {owner}"] = _digest(_facts(target))
    amounts = (x.amount for _, b in edition.blocks() for _, q in b.quantities() for x in q.limits)
    for symbol in sorted({amount.unit for amount in amounts} - {COUNT, RATIO, *SYMBOLS}):
        found[f"unit {symbol}"] = _digest([UNITS[symbol].dimension, str(UNITS[symbol].factor)])
    return found | {"(outline)": _digest(_outline(index, edition))}


def _digest(facts: Iterable[str]) -> str:
    words = "\n".join(" ".join(fact.split()) for fact in facts)
    return hashlib.sha256(words.encode()).hexdigest()[:12]


def _outline(index: Index, edition: Edition) -> Iterator[str]:
    """The order of the sections, which marks are inherited, levels, and the names within tables."""
    for section in edition.sections:
        yield " ".join((section.number, *sorted(section.marks)))
        for block in section.blocks:
            level = index.library.rulebook.level_of(block.marks)
            yield " ".join((level, *sorted(block.inherited_marks)))
            for name, table in block.values.items():
                if isinstance(table, Table):
                    columns, rows = [c.name for c in table.columns], [r.name for r in table.rows]
                    yield " ".join((name, *columns, *rows, *table.notes))


def _facts(target: Target) -> Iterator[str]:
    section, block = target.section, target.block
    if block is None:
        yield from (section.title.source, str(section.depth), section.state)
        yield from (inner.id for inner in section.blocks)
        return
    yield from (block.kind, block.force or "", block.note_kind, "!" * block.exception)
    yield from (" ".join(block.marks), " ".join(sorted(block.objects)))
    # These count only when set, so that records made before they existed still hold.
    yield from (f"{name} {getattr(block, name)}" for name in _LATER_FIELDS if getattr(block, name))
    yield from (text.source for text in block.texts())
    for path, quantity in block.quantities():
        yield path
        yield from (f"{x.bound} {x.amount.digits} {x.amount.unit}" for x in quantity.limits)
    for table in block.values.values():
        if isinstance(table, Table):
            yield from (f"{c.role} {c.unit} {c.bound} {' '.join(c.notes)}" for c in table.columns)
            for cell in (cell for row in table.rows for cell in row.cells.values()):
                yield f"{cell.content is None:d}{cell.any_case:d} {' '.join(cell.notes)}"
