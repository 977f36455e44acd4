"""Reads a whole content folder."""

from sodb.core.feature import Feature
from sodb.core.model.library import Library
from sodb.core.read.documents import read_documents
from sodb.core.read.reader import Reader
from sodb.core.read.registers import read_glossary, read_objects_and_kinds, read_outside
from sodb.core.read.rulebook import read_rulebook


def read_content(reader: Reader, features: tuple[Feature, ...]) -> Library:
    rulebook = read_rulebook(reader)
    outside = read_outside(reader)
    # All later text is read knowing these names, so that their sections never become our links.
    named = {name: document.id for document in outside.values() for name in document.names}
    reader.outside_names = frozenset(named.items())
    objects, kinds = read_objects_and_kinds(reader)
    reader.documents = read_documents(reader)
    library = Library(
        reader.root,
        reader.documents,
        objects,
        read_glossary(reader) if reader.data_files is None else {},
        outside,
        lang=rulebook.languages[0],
        rulebook=rulebook,
        object_kinds=kinds,
        features=features,
    )
    for feature in features:
        if feature.read:
            library = library.with_part(feature.name, feature.read(reader))
    return library
