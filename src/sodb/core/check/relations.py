"""What a block says about other rules and about objects holds together."""

import re

from sodb.core.diagnostics import Report, suggest
from sodb.core.link.index import Index
from sodb.core.model.document import Block, Edition
from sodb.core.model.library import Library


def check_relations(index: Index, edition: Edition, report: Report) -> None:
    for _, block in edition.blocks():
        for word in ("exception_to", "follows", "on"):
            for identifier in getattr(block, word):
                if problem := _problem(index, edition, block, word, identifier):
                    hint = "Name a rule of this edition, or remove the id."
                    message = f"{word}= names '{identifier}', which {problem}"
                    report.error("dead-reference", block.at, message, hint, identifier)
        for name in block.not_for:
            if name in block.objects:
                message = f"the rule is both for and not for '{name}'"
                report.error("unknown-object", block.at, message, "Keep one.", name)


def _problem(index: Index, edition: Edition, block: Block, word: str, identifier: str) -> str:
    target = index.resolve(edition, identifier)
    if target is None or target.edition is not edition:
        return f"is not in {edition.key}"
    if target.section.state == "not-held":
        return ""
    if target.block is block:
        return "is the block itself"
    is_rule = target.block is not None and target.block.kind == "rule"
    if not is_rule and (word == "exception_to" or (word == "follows" and target.block)):
        return "is not a rule"
    return ""


def check_hierarchy(index: Index, report: Report) -> None:
    library = index.library
    for name, kind in library.object_kinds.items():
        for parent in kind.parents:
            if parent not in library.objects:
                hint = suggest(parent, library.objects)
                report.error("unknown-object", kind.at, f"unknown object '{parent}'", hint, parent)
            elif name in (parent, *library.broader(parent)):
                message = f"'{name}' is a kind of itself"
                report.error("circular-object", kind.at, message, "Remove one 'is'.", parent)


def check_named_objects(index: Index, edition: Edition, report: Report) -> None:
    """Warns of an object that a rule's text names, but that no filter on it would find."""
    library, relations = index.library, index.relations(edition)
    kinds = library.object_kinds
    patterns = index.once("object names", lambda: _name_patterns(library))
    spellings = [(word.casefold(), name) for name in patterns for word in kinds[name].names]
    for _, rule in edition.rules():
        words = " ".join(text.source for text in rule.texts())
        folded = words.casefold()  # Looking for the bare letters first spares most searches.
        for name in dict.fromkeys(name for word, name in spellings if word in folded):
            if rule.id in relations.bonds(name) or not (mention := patterns[name].search(words)):
                continue
            if not {name, *library.broader(name)} & set(rule.not_for):
                message = f"{rule.id} names '{mention[0]}', but its labels do not cover '{name}'"
                hint = f"Add it to for=, or to not_for= if the rule does not concern '{name}'."
                report.warning("unlabelled-object", rule.at, message, hint)


def _name_patterns(library: Library) -> dict[str, re.Pattern[str]]:
    def pattern(name: str) -> str:
        """An abbreviation is a whole word. Another name starts a word, so endings need no list."""
        if name.isupper():
            return re.escape(name) + (r"(?!\w)" if name.isalpha() else "")
        return f"(?i:{re.escape(name)})" if name.islower() else re.escape(name)

    return {
        name: re.compile(rf"(?<![\w-])(?:{'|'.join(map(pattern, kind.names))})")
        for name, kind in library.object_kinds.items()
        if kind.names
    }
