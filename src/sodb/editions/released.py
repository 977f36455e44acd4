"""A released edition cannot change unnoticed, and what it has published stays."""

from sodb.core.check.needs import dependants_of
from sodb.core.link.index import Index
from sodb.core.model.document import Edition
from sodb.core.model.text import Location
from sodb.core.model.units import UNITS
from sodb.core.read.reader import Reader
from sodb.editions.digests import digests, further_digests
from sodb.editions.record import Record, read_record

_NAMED = 20


def check_releases(index: Index, reader: Reader) -> None:
    editions = {edition.key: edition for edition in index.library.editions()}
    for path in reader.files("releases", "*/*.yml"):
        with reader.report.catching():
            record = read_record(path, reader)
            key = f"{path.parent.name}/{path.stem}"
            if key in editions:
                _check_edition(index, editions[key], record, reader)
            else:
                message = f"edition {key} was released, but is gone"
                reader.report.warning("lost-id", record.at, message, "Restore its folder.")


def lost_ids(index: Index, edition: Edition, record: Record) -> list[str]:
    """Published ids that no longer resolve to the page where they were published."""
    targets = index.targets(edition)
    return [
        name
        for name, entry in record.content.items()
        if name in record.published
        and not (
            name in targets
            and targets[name].is_published
            and targets[name].page == f"{edition.key}/{entry.partition(' ')[0]}"
        )
    ]


def changed_ids(index: Index, edition: Edition, record: Record) -> list[str]:
    """The ids, and the names of data files and objects, that are not as they were released."""
    changed = _differing(digests(index, edition), record.content)
    if record.further is None:
        return changed
    further = _differing(further_digests(index, edition), record.further)
    # An object that is added for a later edition changes nothing in this one.
    further = [name for name in further if name in record.further or not name.startswith("object ")]
    # The outline changes with most other things, and is then only their echo.
    return changed + [name for name in further if name != "(outline)" or not changed]


def _differing(now: dict[str, str], then: dict[str, str]) -> list[str]:
    return [name for name in now | then if now.get(name) != then.get(name)]


def _places(index: Index, edition: Edition) -> dict[str, Location]:
    places = {f"object {name}": kind.at for name, kind in index.library.object_kinds.items()}
    for dependant in dependants_of(index, edition):
        if dependant.source:
            places[f"{dependant.kind} {dependant.id}"] = Location(dependant.source.path)
    if at := index.library.rulebook.at:
        places |= {f"unit {symbol}": at for symbol in UNITS}
    targets = index.targets(edition)
    return places | {name: (t.block or t.section).at for name, t in targets.items()}


def _check_edition(index: Index, edition: Edition, record: Record, reader: Reader) -> None:
    lost = lost_ids(index, edition, record)
    for name in lost[:_NAMED]:
        message = f"'{name}' was published in {edition.key}, but is gone or has moved page"
        hint = f"Restore it. To take a rule back, put '::: note {name} withdrawn' in its place."
        reader.report.warning("lost-id", edition.at, message, hint)
    changed = [name for name in changed_ids(index, edition, record) if name not in lost]
    places = _places(index, edition) if changed else {}
    for name in changed[:_NAMED]:
        at = places.get(name, edition.at)
        more = f" (one of {len(changed)} changes)" if len(changed) > _NAMED else ""
        message = f"'{name}' differs from {edition.key} as released, revision {record.revision}"
        hint = (
            f"Record the correction: sodb release --document {edition.document} "
            f'--edition {edition.id} --revise "the reason". For the next edition, use sodb draft'
            + ("." if at.file.startswith("regulation/") else f" --change {at.file}")
        )
        reader.report.warning("released-edition-changed", at, message + more, hint)
