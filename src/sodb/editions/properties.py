"""What `diff` compares of a section or block, besides its words and values."""

from itertools import takewhile

from sodb.core.link.index import Index, Target
from sodb.core.model.document import Block


def properties_of(index: Index, target: Target) -> dict[str, str]:
    block, section = target.block, target.section
    if block is None:
        return {
            "section": section.number,
            "depth": str(section.depth),
            "marks": " ".join(section.marks),
            "state": section.state,
        }
    return {
        "section": section.number,
        "force": block.force or "",
        "marks": " ".join(block.marks),
        "inherited_marks": " ".join(block.inherited_marks),
        "level": block.level,
        "objects": ", ".join(sorted(block.objects)),
        "not_for": ", ".join(sorted(block.not_for)),
        "kinds": ", ".join(_narrower_kinds(index, block)),
        "exception": "yes" if block.exception else "no",
        "exception_to": ", ".join(sorted(block.exception_to)),
        "follows": ", ".join(sorted(block.follows)),
        "superseded": "yes" if block.superseded else "no",
        "formula": block.formula,
        "note_kind": block.note_kind,
        "on": ", ".join(sorted(block.on)) or _block_before(target),
        "minor": "yes" if block.minor else "no",
    }


def _narrower_kinds(index: Index, rule: Block) -> tuple[str, ...]:
    """The objects that a rule binds only because they are kinds of those that it is for."""

    def is_bound(name: str) -> bool:
        return next(filter(named.__contains__, broader[name]), "") in rule.objects

    def kinds() -> tuple[str, ...]:
        below = [name for name, above in broader.items() if not named.isdisjoint(above)]
        return tuple(name for name in below if name not in named and is_bound(name))

    library, named = index.library, {*rule.objects, *rule.not_for}
    broader = index.once(
        "broader objects", lambda: {name: library.broader(name) for name in sorted(library.objects)}
    )
    return index.once(("narrower kinds", rule.objects, rule.not_for), kinds)


def _block_before(target: Target) -> str:
    """What a note concerns when it names nothing."""
    if target.block is None or target.block.kind != "note":
        return ""
    earlier = takewhile(lambda block: block is not target.block, target.section.blocks)
    others = [block for block in earlier if block.kind != "note"]
    return others[-1].id if others and others[-1].kind in ("rule", "background") else ""
