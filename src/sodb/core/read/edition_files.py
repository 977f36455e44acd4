"""Reads the data files that belong to editions.

A file in a shared folder, such as calculators/, serves every edition. A file of the same name in
an edition's own folder, regulation/<document>/<edition>/calculators/, takes its place in that
edition and those that follow it. An own file that says `removed: true` drops it.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

from sodb.core.diagnostics import Fault
from sodb.core.model.document import Document, Edition
from sodb.core.model.edition_files import DataFile, EditionFiles, Source, T
from sodb.core.read.reader import Reader
from sodb.core.read.yaml_tree import YamlNode, flag

# Gets the file, its content, and the document whose edition owns it ("" for a shared file).
ReadItem = Callable[[Path, YamlNode, str], T]


def read_edition_files(
    reader: Reader, folder: str, read: ReadItem[T], pattern: str = "*.yml"
) -> EditionFiles[T]:
    main = next(iter(reader.documents), "")
    shared = [file for _, file in _read_folder(reader, folder, "", read, pattern) if file]
    files = list(shared)
    users: dict[DataFile[T], list[str]] = defaultdict(list)
    for document in reader.documents.values():
        own = {
            edition.id: dict(_read_folder(reader, folder, edition.key, read, pattern))
            for edition in document.editions
        }
        files += (file for layer in own.values() for file in layer.values() if file)
        common = [file for file in shared if (file.item.document or main) == document.id]
        for edition in (held for held in document.held if not held.unread):
            used = list(common)
            for ancestor in reversed(lineage(document, edition)):
                layer = own[ancestor.id]
                used = [file for file in used if _name(file.source.own_path) not in layer]
                used += filter(None, layer.values())
            for file in _one_of_each(used, reader):
                users[file].append(edition.key)
    # A shared file of an unknown document is kept, so that its feature can report that.
    strays = [file for file in shared if (file.item.document or main) not in reader.documents]
    return EditionFiles(
        tuple(replace(f, editions=tuple(users[f])) for f in files if f in users or f in strays),
        frozenset(document.latest.key for document in reader.documents.values()),
    )


def lineage(document: Document, edition: Edition) -> list[Edition]:
    """The edition and those whose own files it inherits, nearest first.

    That is its base if it has one, and else the edition that it replaces. An older edition that
    is stored as differences from a newer one passes nothing on to that one.
    """
    editions = {other.id: other for other in document.editions}
    found, met, step = [edition], {edition.id}, edition
    name = edition.based_on or edition.replaces
    while name in editions and name not in met:
        step = editions[name]
        derived = step.based_on in met
        met.add(name)
        if not derived:
            found.append(step)
        name = step.replaces if derived else step.based_on or step.replaces
    return found


def _read_folder(
    reader: Reader, folder: str, edition: str, read: ReadItem[T], pattern: str
) -> Iterator[tuple[str, DataFile[T] | None]]:
    """Each file by name, and None for one that is removed or cannot be read."""
    document = edition.partition("/")[0]
    place = f"regulation/{edition}/{folder}" if edition else folder
    reader.report_ignored(place, pattern, r"\.ya?ml(\.txt)?$")
    for path in reader.files(place, pattern):
        if reader.data_files is not None and path not in reader.data_files:
            continue
        file = None
        with reader.report.catching():
            node = reader.yaml(path)
            if not (edition and _is_removal(node, reader)):
                item = read(path, node, document)
                if edition and item.document != document:
                    message = f"the file is in an edition of '{document}', not '{item.document}'"
                    raise Fault("dead-reference", node.at, message, "Remove 'document'.")
                file = DataFile(item, Source(node.at.file, f"{folder}/{path.name}", node))
        yield _name(path.name), file


def _is_removal(node: YamlNode, reader: Reader) -> bool:
    if not flag(node.mapping(), "removed"):
        return False
    node.fields(reader.report, ["removed"])
    return True


def _name(path: str) -> str:
    return Path(path).stem


def _one_of_each(files: list[DataFile[T]], reader: Reader) -> Iterator[DataFile[T]]:
    first: dict[str, DataFile[T]] = {}
    for file in files:
        if (other := first.setdefault(file.item.id, file)) is file:
            yield file
        else:
            message = f"'{file.item.id}' is already described in {other.source.path}"
            hint = "Keep one file. An edition's own file replaces the file of the same name."
            at = reader.place(reader.root / file.source.path)
            reader.report.error("duplicate-id", at, message, hint)
