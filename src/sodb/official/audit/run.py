"""An audit from start to end: the wording to compare with, the findings, and what is accepted."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from sodb.core.compilation import Compilation
from sodb.core.diagnostics import Diagnostic, Report, UsageError
from sodb.core.frozen import frozen
from sodb.core.model.document import Edition
from sodb.core.model.library import Library
from sodb.core.model.text import Location
from sodb.official.audit.accepted import FILE, Acceptance, read_accepted
from sodb.official.audit.compare import Comparison
from sodb.official.audit.findings import HINTS, Finding
from sodb.official.importer.convert import import_file
from sodb.official.model import OfficialEdition
from sodb.official.read import parse_edition


@frozen
class Audit:
    """`findings` are the differences that are not accepted, and the acceptances that are unused."""

    edition: Edition
    sections: int
    rules: int
    findings: list[tuple[str, Diagnostic]]
    accepted: dict[str, str]


def import_wording(
    path: Path, content: Compilation, document: str | None = None, edition: str | None = None
) -> OfficialEdition:
    """The wording in a source file, imported in memory. Places are those `sodb import` gives."""
    imported = import_file(path, content, document, edition)
    key = f"{imported.document}/{imported.edition}"
    if not imported.held:
        raise UsageError(f"{path} is {key}, and regulation/ has no text of that edition to audit.")
    files = {f"official/{key}/{name}": text for name, text in imported.files.items()}
    content.reader.sources.update(files)
    wording = parse_edition(key, [(Location(n), text) for n, text in files.items()], content.reader)
    content.checked()
    return wording


def held_wordings(
    library: Library, document: str | None, edition: str | None
) -> list[OfficialEdition]:
    """What official/ has of the editions asked for. Raises `UsageError` if that is nothing."""
    editions: Sequence[Edition] = list(library.editions())
    if edition and (document or not any(each.id == edition for each in editions)):
        editions = [library.edition(document, edition)]
    elif edition:
        editions = [each for each in editions if each.id == edition]
    elif document:
        editions = library.document(document).held
    if found := [library.official[each.key] for each in editions if each.key in library.official]:
        return found
    wanted = ", ".join(each.key for each in editions)
    raise UsageError(
        f"There is nothing to audit: official/ has no text of {wanted}. "
        "Run 'sodb import FILE' first, or name the text: 'sodb audit FILE'."
    )


def audit(content: Compilation, official: OfficialEdition) -> Audit:
    """Raises `ContentError` if the content or an audit.yml has errors."""
    library = content.index.library
    edition = library.edition(*official.key.split("/"))
    own = read_accepted(content.reader, edition)
    known = _inherited(content, edition) | own
    found = {f.key: f for f in Comparison(content.checked(), edition, official).findings()}
    faults = {key: _diagnostic(f, edition) for key, f in found.items() if key not in known}
    faults |= {key: _unused(key, each) for key, each in own.items() if key not in found}
    compared = [s for s in edition.sections if s.state != "not-held"]
    return Audit(
        edition,
        len(compared),
        sum(len(section.rules) for section in compared),
        [(key, _in_context(fault, content)) for key, fault in faults.items()],
        {key: known[key].reason for key in found if key in known},
    )


def _inherited(content: Compilation, edition: Edition) -> dict[str, Acceptance]:
    """An edition that is stored as differences shares its base's blocks, and so its reasons."""
    if not edition.based_on:
        return {}
    base = content.index.library.edition(edition.document, edition.based_on)
    return _inherited(content, base) | read_accepted(content.reader, base)


def _diagnostic(finding: Finding, edition: Edition) -> Diagnostic:
    accept = f"If ours is right, accept '{finding.key}' in regulation/{edition.key}/{FILE}."
    hint = f"{HINTS[finding.code]} {accept}"
    return Diagnostic(finding.code, finding.at, finding.message, hint, section=finding.section)


def _unused(key: str, acceptance: Acceptance) -> Diagnostic:
    message = f"'{key}' is accepted, but there is no such difference"
    return Diagnostic("acceptance-unused", acceptance.at, message, "Remove the entry.")


def _in_context(fault: Diagnostic, content: Compilation) -> Diagnostic:
    reader = replace(content.reader, report=Report([fault]))
    return Compilation(content.index, reader).diagnostics()[0]
