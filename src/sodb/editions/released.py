"""A released edition cannot change unnoticed, and what it has published stays."""

from sodb.core.link.index import Index
from sodb.core.model.document import Edition
from sodb.core.read.reader import Reader
from sodb.editions.record import Record, digests, read_record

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
    now = digests(index, edition)
    return [name for name in now | record.content if now.get(name) != record.content.get(name)]


def _check_edition(index: Index, edition: Edition, record: Record, reader: Reader) -> None:
    lost = lost_ids(index, edition, record)
    for name in lost[:_NAMED]:
        message = f"'{name}' was published in {edition.key}, but is gone or has moved page"
        hint = f"Restore it. To take a rule back, put '::: note {name} withdrawn' in its place."
        reader.report.warning("lost-id", edition.at, message, hint)
    changed = [name for name in changed_ids(index, edition, record) if name not in lost]
    targets = index.targets(edition)
    for name in changed[:_NAMED]:
        target = targets.get(name)
        at = (target.block or target.section).at if target else edition.at
        more = f" (one of {len(changed)} changes)" if len(changed) > _NAMED else ""
        message = f"'{name}' differs from {edition.key} as released, revision {record.revision}"
        hint = (
            f"Record the correction: sodb release --document {edition.document} "
            f'--edition {edition.id} --revise "the reason". For new rules, use sodb draft.'
        )
        reader.report.warning("released-edition-changed", at, message + more, hint)
