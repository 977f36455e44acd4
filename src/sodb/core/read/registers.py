"""Reads objects.yml, glossary.yml and outside.yml. Each may be absent."""

import re

from sodb.core.model.registers import ObjectKind, OutsideDocument, Term
from sodb.core.model.text import Text
from sodb.core.read.reader import Reader
from sodb.core.read.yaml_tree import YamlNode, text_of


def read_objects(reader: Reader) -> dict[str, Text]:
    return read_objects_and_kinds(reader)[0]


def read_objects_and_kinds(reader: Reader) -> tuple[dict[str, Text], dict[str, ObjectKind]]:
    """Each object's title, and its place in the hierarchy. An entry may be just its title."""
    titles, kinds = {}, {}
    for name, node in _entries("objects.yml", reader).items():
        with reader.report.catching():
            fields = {"title": node}
            if not isinstance(node.value, str):
                fields = node.fields(reader.report, ["title"], ["is", "names"])
            titles[name] = reader.words(fields["title"])
            parents, names = _spellings(fields.get("is")), _spellings(fields.get("names"))
            kinds[name] = ObjectKind(node.at, parents, names)
    return titles, kinds


def read_outside(reader: Reader) -> dict[str, OutsideDocument]:
    documents = {}
    for name, node in _entries("outside.yml", reader).items():
        with reader.report.catching():
            fields = node.fields(reader.report, ["title"], ["names", "text"])
            documents[name] = OutsideDocument(
                name,
                fields["title"].text(),
                _spellings(fields.get("names")),
                reader.words(fields["text"]) if "text" in fields else None,
            )
    return documents


def read_glossary(reader: Reader) -> dict[str, Term]:
    terms = {}
    optional = ("english", "expansion", "defined")
    for name, node in _entries("glossary.yml", reader).items():
        with reader.report.catching():
            fields = node.fields(reader.report, ["term", "text"], [*optional, "forms"])
            english, expansion, defined = (text_of(fields, key) for key in optional)
            terms[name] = Term(
                name,
                fields["term"].text(),
                reader.words(fields["text"]),
                node.at,
                english,
                expansion,
                _spellings(fields.get("forms")),
                defined,
            )
    return terms


def _spellings(node: YamlNode | None) -> tuple[str, ...]:
    return tuple(" ".join(name.split()) for name in node.texts() if name.strip()) if node else ()


def _entries(name: str, reader: Reader) -> dict[str, YamlNode]:
    entries = {}
    for path in reader.files("regulation", name):
        with reader.report.catching():
            for key, node in reader.yaml(path).mapping().items():
                if re.fullmatch(r"[\w.-]+", key):
                    entries[key] = node
                else:
                    hint = "Use letters, digits and hyphens."
                    reader.report.error("bad-name", node.at, f"'{key}' cannot be an id", hint, key)
    return entries
