"""An edition has all that its calculators, plans and checks declare that they need."""

from collections.abc import Iterator, Sequence

from sodb.core.diagnostics import Diagnostic, Report
from sodb.core.feature import Dependant, Need
from sodb.core.link.index import Index
from sodb.core.link.paths import UndefinedValue
from sodb.core.model.document import Block, Edition
from sodb.core.model.values import Table


def dependants_of(index: Index, edition: Edition) -> list[Dependant]:
    """What every loaded feature declares in this edition."""
    declaring = [feature.dependants for feature in index.library.features if feature.dependants]
    return index.once(
        ("dependants", edition.key),
        lambda: [found for declare in declaring for found in declare(index, edition)],
    )


def must_serve(editions: Sequence[Edition], report: Report) -> Iterator[tuple[Edition, Report]]:
    """Of the editions that use a data file, those in which it must work, and where to report.

    They are the newest approved one and the drafts. An older one may go without it. A fault that
    only a draft gives is a warning, since the file itself is sound.
    """
    drafts = [edition for edition in editions if edition.status == "draft"]
    issued = [edition for edition in editions if edition.status != "draft"]
    for edition in issued[-1:] or drafts:
        yield edition, report
    for draft in drafts if issued else ():
        found = Report()
        yield draft, found
        known = {fault.at for fault in report.diagnostics if fault.severity == "error"}
        for fault in found.diagnostics:
            if fault.severity == "warning":
                report.diagnostics.append(fault)
            elif fault.at not in known:
                message = f"this does not work in {draft.key}: {fault.message}"
                hint = f"{fault.hint} {_own_it(draft, fault.at.file)}"
                report.warning("unfit-draft", fault.at, message, hint, fault.span)


def check_needs(index: Index, report: Report) -> None:
    """Runs after the features' own checks, and replaces their echoes of a missing need."""
    faulty = {fault.at.file for fault in report.diagnostics if fault.severity == "error"}
    found = [
        fault
        for document in index.library.documents.values()
        for edition in document.held
        if edition is document.latest or edition.status == "draft"
        for fault in unmet_needs(index, edition)
        if fault.at.file not in faulty
    ]
    explained = {fault.at.file for fault in found}
    kept = [f for f in report.diagnostics if f.code != "unfit-draft" or f.at.file not in explained]
    report.diagnostics[:] = kept + found


def unmet_needs(index: Index, edition: Edition) -> list[Diagnostic]:
    """Warnings, so that a draft can be read while it is mended. `sodb approve` refuses on them."""
    report = Report()
    for dependant in dependants_of(index, edition):
        said = set()
        for need in dependant.uses:
            if not need.optional and (lack := lacking(index, edition, need)) and lack not in said:
                said.add(lack)
                name = f"{dependant.kind} {dependant.id}"
                message = f"{edition.key} lacks {lack}, which {name} needs"
                hint = f"Restore it. {_own_it(edition, need.at.file)}"
                report.warning("unmet-need", need.at, message, hint, need.label or need.path)
    return report.diagnostics


def _own_it(edition: Edition, file: str) -> str:
    if edition.status != "draft" or file.startswith(f"regulation/{edition.key}/"):
        return "Or change this file."
    return f"Or give the draft its own copy to change: sodb draft --change {file} (or --drop)."


def lacking(index: Index, edition: Edition, need: Need) -> str:
    """What the edition lacks of this need, or nothing."""
    owner, _, path = need.path.partition(":")
    target = index.resolve(edition, owner)
    if target is None:
        return "" if index.is_unread(edition, owner) else f"'{owner}'"
    block = target.block
    if need.cited:
        return ""
    if target.section.state != "written" or (block and block.note_kind == "withdrawn"):
        return f"'{owner}'"
    if not path:
        return ""
    if block is None or not _has_value(index, edition, need, block):
        return f"'{need.path}'"
    table = block.values[path.partition(".")[0]]
    if need.label and not (isinstance(table, Table) and need.label in table.notes):
        return f"note '{need.label}' of '{need.path}'"
    return ""


def _has_value(index: Index, edition: Edition, need: Need, block: Block) -> bool:
    name, *parts = need.path.partition(":")[2].split(".")
    table = block.values.get(name)
    if isinstance(table, Table) and len(parts) in (1, 2):
        rows, columns = {row.name for row in table.rows}, {c.name for c in table.columns}
        if len(parts) == 1:
            return parts[0] in rows | columns
        return parts[0] in rows and parts[1] in columns
    try:
        index.value(edition, need.path)
    except UndefinedValue:
        return False
    return True
