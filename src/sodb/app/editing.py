"""The steps that change many files at once. Each is tried on a copy, and then done whole."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from sodb.app.compiler import Compilation, compile_content
from sodb.app.review import check_unfinished_work
from sodb.core.check.needs import unmet_needs
from sodb.core.diagnostics import Diagnostic, Refused, UsageError
from sodb.core.edits import Edits
from sodb.core.frozen import frozen
from sodb.core.model.document import Document, Edition
from sodb.editions.followers import rewrite_followers
from sodb.editions.lifecycle import Approval, approval_edits, the_draft
from sodb.editions.links import links_in
from sodb.editions.renumber import Renumbering, new_numbers
from sodb.editions.rewrite import rewrite_prose
from sodb.translate.update import follow_rewrites


@frozen
class Done:
    """`files` were written, and `warnings` are still open."""

    files: list[str]
    warnings: list[Diagnostic]


def draft_of(content: Compilation, name: str | None) -> tuple[Document, Edition]:
    """A document and its draft, which may have errors. Raises `ContentError` for any other."""
    library = content.checked().library
    document = content.index.library.document(name)
    if not any(edition.status == "draft" for edition in document.editions):
        for key, error in library.withheld.items():
            if key.startswith(f"{document.id}/"):
                raise error
    return document, the_draft(document)


def renumber(
    content: Compilation, document: str | None, old: str, new: str, shift: bool = False
) -> tuple[dict[str, str], list[str]]:
    """Renumber a section of the draft. Returns the new numbers, and the files written."""
    _, draft = draft_of(content, document)
    if errors := content.errors():
        is_taken = any(fault.code == "duplicate-id" for fault in errors)
        hint = " Renumber before you add a section, not after." if is_taken else ""
        raise Refused(f"Mend the errors first.{hint}", errors)
    if draft.based_on:
        raise UsageError(f"{draft.key} is stored as differences, so it cannot be renumbered.")
    plan = Renumbering(content, draft, new_numbers(draft, old, new, shift))
    edits = Edits(content.reader.root)
    plan.write(edits)
    with _trial(content, edits) as result:
        if errors := result.errors():
            raise Refused("The renumbered draft would have these errors.", errors)
        _compare_links(plan, result)
        names = content.reader.outside_names
        _follow(content, result, [lambda text: rewrite_prose(text, names, plan.rename)], edits)
    edits.apply()
    return dict(plan.numbers), sorted(edits.files)


def _compare_links(plan: Renumbering, result: Compilation) -> None:
    """Everything must lead where it did, whatever the rewriting of the text made of it."""
    draft = plan.draft
    after = links_in(result.index, result.index.library.edition(draft.document, draft.id))
    for holder, links in links_in(plan.content.index, draft).items():
        found = [link.target for link in after.get(plan.ids.get(holder, holder), ())]
        for place, link in enumerate(links):
            if found[place : place + 1] != [plan.rename(link.target)]:
                hint = f"Write it as [words](ref:{link.written}), and try again."
                raise Refused(f"{link.at}: cannot rewrite the reference to {link.written}. {hint}")


def approve(
    content: Compilation, name: str | None, approval: Approval, strict: bool = False
) -> Done:
    """Approve the draft. Raises `Refused` if the result has errors, or if `strict` warnings."""
    document, draft = draft_of(content, name)
    key = f"{document.id}/{approval.day}"
    edits = approval_edits(content.index.library, document, approval)
    rewrites = rewrite_followers(content, draft, key, edits)
    unmet = content.in_context(unmet_needs(content.index, draft))
    with _trial(content, edits) as result:
        explained = {fault.at.file for fault in unmet}
        errors = _as_before(result.errors(), edits)
        if blocking := unmet + [fault for fault in errors if fault.at.file not in explained]:
            raise Refused("The approved edition would have these faults.", blocking)
        written = len(edits.files)
        _follow(content, result, rewrites, edits)
        warnings = _warnings(result) if written == len(edits.files) else None
    if warnings is None:
        with _trial(content, edits) as result:
            warnings = _warnings(result)
    if errors := [fault for fault in warnings if fault.severity == "error"]:
        raise Refused("The approved edition would have these faults.", _as_before(errors, edits))
    # Where the dates come from is written by this very step, so it cannot be translated yet.
    fresh = ("translation-missing", f"regulation/{key}/edition.yml")
    if strict and (older := [w for w in warnings if (w.code, w.at.file) != fresh]):
        raise Refused("--strict allows no warnings.", _as_before(older, edits))
    edits.apply()
    return Done(sorted(edits.files), warnings)


@contextmanager
def _trial(content: Compilation, edits: Edits) -> Iterator[Compilation]:
    folders = [feature.folder for feature in content.index.library.features if feature.folder]
    with edits.trial(["regulation", "releases", *folders]) as root:
        result = compile_content(root)
        # Once ours is approved, another document's faulty draft is no hindrance.
        if edits.moves and result.errors() and result.without_drafts:
            result = result.without_drafts()
        yield result


def _follow(
    before: Compilation, after: Compilation, rewrites: Sequence[Callable[[str], str]], edits: Edits
) -> None:
    for lang in before.index.library.rulebook.languages[1:]:
        follow_rewrites(before, after, lang, rewrites, edits)


def _warnings(result: Compilation) -> list[Diagnostic]:
    check_unfinished_work(result)
    return result.diagnostics()


def _as_before(faults: list[Diagnostic], edits: Edits) -> list[Diagnostic]:
    """With the names that the files still have."""
    return [replace(f, at=replace(f.at, file=edits.unmoved(f.at.file))) for f in faults]
