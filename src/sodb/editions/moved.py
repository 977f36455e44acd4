"""A number or an id still means what it meant in the edition before."""

from collections import Counter
from collections.abc import Iterator, Mapping

from sodb.core.diagnostics import Report
from sodb.core.link.index import Index
from sodb.core.model.document import Block, Edition
from sodb.editions.history import predecessor, predecessors
from sodb.editions.links import Link, links_in
from sodb.editions.stale import check_stale_needs
from sodb.editions.succession import succession, wording
from sodb.editions.table_parts import check_table_parts


def check_succession(index: Index, report: Report) -> None:
    for edition in index.library.editions():
        if old := predecessor(index, edition):
            shifted = _shifted_ids(old, edition)
            _check_ids(index, edition, shifted, report)
            if succession(index, old, edition).moved:
                _check_references(index, old, edition, shifted, report)
            check_table_parts(index, old, edition, report)
            check_stale_needs(index, old, edition, report)


def _check_references(
    index: Index, old: Edition, new: Edition, shifted: Mapping[str, str], report: Report
) -> None:
    step = succession(index, old, new)
    before, former = links_in(index, old), {**step.former_ids, **shifted}
    for holder, links in links_in(index, new).items():
        earlier = [link.target for link in before.get(former.get(holder, holder), ())]
        for link in _left_behind(earlier, links, step.moved):
            if not new.accepts("moved-reference", holder):
                _report_moved(
                    index, old, new, link, new.accepting("moved-reference", holder), report
                )


def _report_moved(
    index: Index, old: Edition, new: Edition, link: Link, silence: str, report: Report
) -> None:
    now = succession(index, old, new).moved[link.target]
    title = index.targets(old)[link.target].section.title
    fate = f"which is {now} in {new.key}" if now else f"which {new.key} lacks"
    message = f"in {old.key} '{link.written}' led to '{title}', {fate}"
    hint = f"Write {now}. 'sodb renumber' does this for you." if now else "Rewrite the reference."
    if link.at.file.startswith(f"regulation/{new.key}/") or new.status != "draft":
        hint += f" {silence}"
    else:
        hint += f" Change the draft's own copy: sodb draft --change {link.at.file}"
    report.warning("moved-reference", link.at, message, hint, link.written)


def _left_behind(earlier: list[str], links: list[Link], moved: Mapping[str, str]) -> Iterator[Link]:
    """The links that name what they named before, although that has moved."""
    expected = [moved.get(target, target) for target in earlier]
    if len(earlier) == len(links) and Counter(earlier) == Counter(expected):
        pairs = zip(earlier, links, strict=True)  # Sections that have swapped their numbers.
        yield from (link for was, link in pairs if link.target == was and was in moved)
        return
    surplus = Counter(link.target for link in links) - Counter(expected)
    unchanged = earlier == [link.target for link in links]
    for link in links:
        if link.target in moved and link.target in earlier and (unchanged or surplus[link.target]):
            yield link


def _shifted_ids(old: Edition, new: Edition) -> dict[str, str]:
    """The rules that have the very words that another id had, with that id."""
    before, after = _rules_by_wording(old), _rules_by_wording(new)
    pairs = ((after[words].id, before[words].id) for words in after if words in before)
    return {now: then for now, then in pairs if now != then}


def _rules_by_wording(edition: Edition) -> dict[str, Block]:
    rules = [(wording(rule), rule) for _, rule in edition.rules()]
    counts = Counter(words for words, _ in rules)
    return {words: rule for words, rule in rules if counts[words] == 1}


def _check_ids(index: Index, edition: Edition, shifted: Mapping[str, str], report: Report) -> None:
    earlier = predecessors(index, edition)
    successors = {then: now for now, then in shifted.items()}
    for section, block in edition.blocks():
        if block.kind not in ("rule", "note") or edition.accepts("reused-id", block.id):
            continue
        if block.id in successors:
            message = (
                f"the rule that was {block.id} in {earlier[0].key} is now {successors[block.id]}"
            )
        elif block.id in shifted:
            message = f"this rule was {shifted[block.id]} in {earlier[0].key}"
            if block.id not in index.targets(earlier[0]):
                continue
        elif block.note_kind != "withdrawn" and (owner := _dropped_from(index, earlier, block.id)):
            message = f"'{block.id}' was the id of a block in {owner.key}, which was later dropped"
        else:
            continue
        hint = (
            f"A rule keeps its id, and a new one takes a new id: sodb next-id '{section.number}'. "
            + edition.accepting("reused-id", block.id)
        )
        report.warning("reused-id", block.at, message, hint, block.id)


def _dropped_from(index: Index, earlier: list[Edition], identifier: str) -> Edition | None:
    """The last edition with this id, unless it is the one just before, as far as we hold them."""
    dropped = False
    for edition in earlier:
        target = index.resolve(edition, identifier)
        if target and target.block:
            return edition if dropped or target.block.note_kind == "withdrawn" else None
        dropped = dropped or target is None
    return None
