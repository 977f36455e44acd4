"""A row, column or note of a table is still the one that its name stood for in the edition before.

Such a name still leads somewhere after parts are swapped, so nothing else would notice.
"""

import re
from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping

from sodb.core.check.needs import dependants_of
from sodb.core.diagnostics import Report
from sodb.core.link.index import Index
from sodb.core.model.document import Edition
from sodb.core.model.text import Location, Text, ValueUse
from sodb.core.model.values import Cell, Quantity, Table
from sodb.editions.succession import succession

# What holds a use: a block's id or a data file's path. Then the table's path.
_Holder = tuple[str, str]
# A part's name, as `low` or `note 1`, and where it is used.
_Use = tuple[str, Location]
# In a formula, what follows a table's name: `lengths.low.length`.
_IN_FORMULA = re.compile(r"\b[a-z_]\w*((?:\.\w+)+)")


def check_table_parts(index: Index, old: Edition, new: Edition, report: Report) -> None:
    before, after = _tables(old), _tables(new)
    changed = {path for path in before.keys() & after.keys() if before[path] != after[path]}
    if not changed:
        return
    earlier, former = _uses(index, old, changed), succession(index, old, new).former_ids
    for (holder, path), uses in _uses(index, new, changed).items():
        were = [name for name, _ in earlier.get((former.get(holder, holder), path), [])]
        moved = _moved(_parts(before[path]), _parts(after[path]))
        stale = [(name, at) for name, at in uses if name in moved]
        if [name for name in were if name in moved] == [name for name, _ in stale]:
            for name, at in stale:
                fate = f"is '{moved[name]}' in" if moved[name] else "is gone from"
                message = f"what was '{name}' of '{path}' in {old.key} {fate} {new.key}"
                _warn("moved-reference", message, new, holder, (name, at), report)
        if not stale and set(were) == {name for name, _ in uses} and _decides(index, new, holder):
            recut = _recut(before[path], after[path])
            for use in [use for use in uses if use[0] in recut and not _owns(holder, path)][:1]:
                message = f"row '{use[0]}' of '{path}' fits other cases than in {old.key}"
                _warn("changed-row", message, new, holder, use, report)


def _warn(code: str, message: str, new: Edition, holder: str, use: _Use, report: Report) -> None:
    name, at = use
    if not new.accepts(code, holder):
        hint = f"Compare this with the table as it is now. {new.accepting(code, holder)}"
        if new.status == "draft" and not at.file.startswith(f"regulation/{new.key}/"):
            hint += f" Or change the draft's own copy: sodb draft --change {at.file}"
        report.warning(code, at, message, hint, name)


def _decides(index: Index, edition: Edition, holder: str) -> bool:
    """Whether it is a rule or a data file, as opposed to words about those."""
    target = index.targets(edition).get(holder)
    return target is None or (target.block is not None and target.block.kind == "rule")


def _owns(holder: str, path: str) -> bool:
    return path.startswith(f"{holder}:")


def _recut(old: Table, new: Table) -> set[str]:
    """The rows that fit other cases than they did. What repeats their figures may not."""

    def cases(table: Table) -> dict[str, list[object]]:
        return {row.name: [_case(row.cells[c.name]) for c in table.inputs] for row in table.rows}

    before = cases(old)
    return {name for name, case in cases(new).items() if before.get(name, case) != case}


def _case(cell: Cell) -> Hashable:
    if isinstance(cell.content, Quantity):
        return tuple((limit.bound, limit.amount.base) for limit in cell.content.limits)
    return _said(cell)


def _tables(edition: Edition) -> dict[str, Table]:
    return {
        f"{block.id}:{name}": value
        for _, block in edition.blocks()
        for name, value in block.values.items()
        if isinstance(value, Table)
    }


def _parts(table: Table) -> dict[str, Hashable]:
    """By name, what tells each part from the others. For a row that is the case that it fits."""
    telling = table.inputs or table.columns
    parts: dict[str, Hashable] = {c.name: (c.title, c.group) for c in table.columns}
    parts |= {row.name: tuple(_said(row.cells[c.name]) for c in telling) for row in table.rows}
    return parts | {f"note {label}": text.source for label, text in table.notes.items()}


def _said(cell: Cell) -> Hashable:
    content = cell.content
    if isinstance(content, Text):
        return content.source
    return content.written if isinstance(content, Quantity) else cell.any_case


def _moved(old: Mapping[str, Hashable], new: Mapping[str, Hashable]) -> dict[str, str]:
    """The names that now stand for another part, each with its old part's new name, if any."""
    names = {part: name for name, part in new.items()}
    return {
        name: names.get(part, "")
        for name, part in old.items()
        if new.get(name, part) != part and (part in names or new[name] in old.values())
    }


def _uses(index: Index, edition: Edition, paths: set[str]) -> dict[_Holder, list[_Use]]:
    tables = _tables(edition)
    parts = {path: _parts(tables[path]) for path in paths}
    uses = defaultdict(list)
    for holder, path, name, at in (*_in_blocks(edition), *_in_data_files(index, edition)):
        if name in parts.get(path, ()):
            uses[holder, path].append((name, at))
    return uses


def _in_blocks(edition: Edition) -> Iterator[tuple[str, str, str, Location]]:
    for _, block in edition.blocks():
        paths = [(limit.origin, q.at) for _, q in block.quantities() for limit in q.written]
        for text in block.texts():
            shown = (node.path for node in text.walk() if isinstance(node, ValueUse))
            paths += ((path, text.locate(path)) for path in shown)
        for path, at in paths:
            table, names = _split(path if ":" in path else f"{block.id}:{path}")
            yield from ((block.id, table, name, at) for name in names)


def _in_data_files(index: Index, edition: Edition) -> Iterator[tuple[str, str, str, Location]]:
    for dependant in dependants_of(index, edition):
        if (source := dependant.source) is None:
            continue
        in_formulas = [
            (name, at)
            for words, at in source.scalars()
            for found in _IN_FORMULA.findall(words)
            for name in found.split(".")[1:]
        ]
        whole = set()
        for need in dependant.uses:
            table, names = _split(need.path)
            names += [f"note {need.label}"] if need.label else []
            yield from ((source.own_path, table, name, need.at) for name in names)
            if not names and table not in whole:
                whole.add(table)
                yield from ((source.own_path, table, name, at) for name, at in in_formulas)


def _split(path: str) -> tuple[str, list[str]]:
    """`7.2-5:overlap.low.length` is the table `7.2-5:overlap`, and the names within it."""
    owner, _, inner = path.rpartition(":")
    table, *names = inner.split(".")
    return f"{owner}:{table}", names
