"""An edition's dates and status agree."""

from sodb.core.diagnostics import Report, suggest
from sodb.core.link.index import Index


def check_editions(index: Index, report: Report) -> None:
    for document in index.library.documents.values():
        names = [edition.id for edition in document.editions]
        for edition in document.editions:
            if edition.status == "draft" and edition.approved.date:
                hint = "Remove the date, or record the approval with 'sodb approve'."
                report.error("bad-edition", edition.at, "a draft has no approval date", hint)
            others = [name for name in names if name != edition.id]
            if edition.replaces and edition.replaces not in others:
                message = f"it replaces '{edition.replaces}', which is not an edition here"
                hint = f"{suggest(edition.replaces, others)} Or add it, with 'copy: none'."
                report.error("bad-edition", edition.at, message, hint, edition.replaces)


def check_drafts(index: Index, report: Report) -> None:
    """Without `replaces`, a draft inherits no data files and is compared with nothing."""
    for document in index.library.documents.values():
        for draft in document.held:
            if draft.status == "draft" and draft is not document.latest and not draft.replaces:
                hint = f"Add 'replaces: {document.latest.id}'."
                report.warning("bad-edition", draft.at, "the draft replaces no edition", hint)
