"""Changes after which a calculator, plan or check goes on answering, but as the edition before."""

from sodb.core.check.needs import dependants_of
from sodb.core.diagnostics import Report
from sodb.core.feature import Need
from sodb.core.link.index import Index
from sodb.core.model.document import Block, Edition
from sodb.core.model.values import Quantity, Table


def check_stale_needs(index: Index, old: Edition, new: Edition, report: Report) -> None:
    before = {block.id: block for _, block in old.blocks()}
    after = {block.id: block for _, block in new.blocks()}
    for dependant in dependants_of(index, new):
        said = set()
        for need in dependant.uses:
            owner = need.path.partition(":")[0]
            if need.cited or owner not in before or new.accepts("stale-need", owner):
                continue
            change = _change(need, before[owner], after.get(owner))
            if change and change not in said and dependant.is_offered():
                said.add(change)
                message = f"{change} in {new.key}, and {dependant.kind} {dependant.id} uses it"
                hint = (
                    "See whether this file must change: sodb draft --change (or --drop). "
                    + new.accepting("stale-need", owner)
                )
                report.warning("stale-need", need.at, message, hint, need.path)


def _change(need: Need, old: Block, new: Block | None) -> str:
    """What else an edition lacks is an unmet need."""
    if new is None:
        return f"'{old.id}' is gone" if need.optional else ""
    if new.superseded and not old.superseded:
        return f"'{new.id}' is superseded"
    name = need.path.partition(":")[2].partition(".")[0]
    then, now = _bounds(old, name), _bounds(new, name)
    for path in (path for path in then if now.get(path, then[path]) != then[path]):
        return f"'{new.id}:{path}' has the bound {now[path]}, not {then[path]},"
    return ""


def _bounds(block: Block, name: str) -> dict[str, str]:
    """A formula reads only the figure, so it does not follow a change in these."""
    value = block.values.get(name)
    if isinstance(value, Table):
        return {f"{name}.{column.name}": column.bound for column in value.columns}
    if isinstance(value, Quantity):
        return {name: " and ".join(limit.bound for limit in value.written)}
    return {}
