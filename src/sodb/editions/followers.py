"""Rewrites the references that lead to a document's latest edition, when a draft becomes that."""

from collections.abc import Callable
from functools import partial

from sodb.core.compilation import Compilation
from sodb.core.diagnostics import Report
from sodb.core.edits import Edits
from sodb.core.link.index import Index
from sodb.core.model.document import Edition, anchor
from sodb.core.model.text import Reference
from sodb.editions.history import predecessor
from sodb.editions.rewrite import rewrite_prose
from sodb.editions.succession import succession

# In these, a number without a document's name is a section of the main document.
_REGISTERS = ("regulation/glossary.yml", "regulation/outside.yml")


def rewrite_followers(
    content: Compilation, draft: Edition, key: str, edits: Edits
) -> list[Callable[[str], str]]:
    """`key` is the draft's once it is approved. Returns the ways in which texts were rewritten."""
    index, reader = content.index, content.reader
    old = predecessor(index, draft)
    moved = succession(index, old, draft).moved if old else {}

    def rename(bare: bool, target: str) -> str:
        where, _, name = target.rpartition("/")
        follows = where == draft.document or (bare and not where)
        found = index.resolve(old, name) if old and follows else None
        if not found or not (new := moved.get(found.id)):
            return target
        return target.removesuffix(name) + (anchor(new) if "-" in name else new)

    def rewrite(bare: bool, source: str) -> str:
        if moved:
            source = rewrite_prose(source, reader.outside_names, partial(rename, bare))
        return source.replace(f"{draft.key}/", f"{key}/")

    is_main = index.library.document().id == draft.document
    folders = ("regulation/", *(f"{f.folder}/" for f in index.library.features if f.dependants))
    for file, source in reader.sources.items():
        bare = is_main and file in _REGISTERS
        if file.startswith(folders) and (bare or f"{draft.document}/" in source):
            path = edits.moved(file)
            edits.write(path, rewrite(bare, edits.text(path)))
    return [partial(rewrite, False), partial(rewrite, True)]


def check_followers(index: Index, report: Report) -> None:
    """Warns of a term that leads to something which a draft no longer has."""
    library = index.library
    for term in library.glossary.values():
        named = [node.target for node in term.text.walk() if isinstance(node, Reference)]
        for written in filter(None, (term.defined, *named)):
            target = index.resolve(library.edition(), written)
            if target is None or written.count("/") > 1:
                continue
            for draft in library.documents[target.edition.document].held:
                if draft.status == "draft" and _is_gone(index, target.edition, draft, target.id):
                    message = f"the term '{term.id}' leads to '{written}', which {draft.key} lacks"
                    hint = f"Name another place, or this one for good: {target.key}."
                    report.warning("moved-reference", term.at, message, hint)


def _is_gone(index: Index, old: Edition, new: Edition, identifier: str) -> bool:
    if new is old:
        return False
    return not succession(index, old, new).moved.get(identifier, identifier in index.targets(new))
