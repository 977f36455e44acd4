"""A section refers to the same sections and plans as the official one."""

import re
from collections.abc import Iterator

from sodb.core.link.index import Index
from sodb.core.model.document import Edition
from sodb.core.model.text import Reference
from sodb.official.audit.align import Alignment
from sodb.official.audit.findings import Finding


def check_references(
    number: str, pairs: Alignment, index: Index, edition: Edition
) -> Iterator[Finding]:
    """Our links to single rules are our own aid, and count only for the section they lead to."""
    order = [section.number for section in edition.sections]

    def section_of(target: str) -> str:
        found = index.resolve(edition, target)
        return found.section.number if found and found.edition is edition else target

    def reach(link: Reference) -> list[str]:
        first, last = section_of(link.since or link.target), section_of(link.target)
        known = first in order and last in order
        return [*(order[order.index(first) : order.index(last)] if known else ()), last]

    official = {section_of(t): each for each in pairs.statements for t in each.references}
    ours = {n for entry in pairs.entries for link in entry.references for n in reach(link)}
    for target, statement in official.items():
        if target in order and target != number and not any(_within(n, target) for n in ours):
            message = f"the official text refers to {target}, and our section does not"
            yield Finding("reference-missing", number, number, target, statement.at, message)
    words = " ".join(each.text for each in pairs.statements)
    for entry in pairs.entries:
        for link in entry.references if entry.is_rule else ():
            found = index.resolve(edition, link.target)
            if not found or found.block or found.edition is not edition:
                continue
            target = found.section.number
            if _within(number, target) or _within(target, number) or _is_cited(target, words):
                continue
            if not any(_within(target, theirs) for theirs in official):
                block = entry.block
                message = f"rule {block.id} refers to {target}, and the official section does not"
                at = block.text.locate(link.target)
                yield Finding("reference-extra", number, block.id, target, at, message)


def _within(inner: str, outer: str) -> bool:
    """Whether `inner` is `outer` or one of its subsections. Those of Bilag VI are VI.1 and on."""
    return inner == outer or inner.startswith(f"{outer.split()[-1]}.")


def _is_cited(target: str, words: str) -> bool:
    """Citations that do not become links: "jf. 7.2", "bilag VI", and "pkt 18" for I.18."""
    point = re.sub(r"^[IVX]+\.", "", target)
    before = r"(?<![\w.])" if "." in point or " " in point else r"\b(?:pkt|punkt)\w*\.? "
    return bool(re.search(rf"{before}{re.escape(point)}(?!\w)", words, re.IGNORECASE))
