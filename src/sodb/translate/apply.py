"""Lays a catalogue over the Danish model. Where it has no sound entry, the Danish stays."""

from dataclasses import replace

from sodb.core.model.library import Library
from sodb.core.model.text import Element, Lang, Text
from sodb.core.read.reader import Reader
from sodb.translate.agreement import disagreement
from sodb.translate.catalogue import Entry, catalogue_file, fingerprint, heading, read_catalogue
from sodb.translate.texts import all_texts, map_texts

_BLOCK_TAGS = ("p", "ul", "ol", "pre", "table", "blockquote", "hr")


def translate_library(library: Library, lang: Lang, reader: Reader) -> Library:
    """The library in `lang`. If there is a catalogue, its gaps and faults become warnings."""
    translator = _Translator(lang, reader)
    translated = map_texts(library, translator.translate)
    if reader.scope is None:  # Otherwise an entry may belong to a text that was not read.
        translator.report_unused()
    return replace(translated, lang=lang)


def untranslated(library: Library, lang: Lang, reader: Reader) -> list[tuple[str, Text]]:
    """The key and text of everything that the catalogue lacks, each wording once."""
    known = {entry.fingerprint for entry in read_catalogue(lang, reader) if entry.words}
    missing = []
    for key, text in all_texts(library):
        if fingerprint(text) not in known:
            known.add(fingerprint(text))
            missing.append((key, text))
    return missing


class Catalogue:
    """Equal Danish texts share an entry, across editions too, unless one has its own by key."""

    def __init__(self, lang: Lang, reader: Reader) -> None:
        everything = read_catalogue(lang, reader)
        self.entries = [entry for entry in everything if entry.words]
        self.blanks = [entry for entry in everything if not entry.words]
        self._by_wording = {entry.fingerprint: entry for entry in reversed(self.entries)}
        self._by_both = {(entry.key, entry.fingerprint): entry for entry in reversed(self.entries)}

    def entry(self, key: str, danish: Text) -> Entry | None:
        mark = fingerprint(danish)
        return self._by_both.get((key, mark)) or self._by_wording.get(mark)


class _Translator:
    def __init__(self, lang: Lang, reader: Reader) -> None:
        self.lang, self.reader = lang, reader
        self.catalogue = Catalogue(lang, reader)
        self.entries = self.catalogue.entries
        self.by_key = {(entry.at.file, entry.key): entry for entry in self.entries}
        self.used: set[Entry] = set()
        self.wordings: set[str] = set()

    def translate(self, key: str, danish: Text) -> Text:
        self.wordings.add(fingerprint(danish))
        entry = self.catalogue.entry(key, danish)
        if entry is None:
            self._report_missing(key, danish)
            return _as_danish(danish)
        with self.reader.report.catching():
            text = self.reader.prose(entry.words, entry.at.below(1), inline=not _is_block(danish))
            if not (difference := disagreement(danish, text)):
                return replace(text, original=danish.source)
            message = f"the translation of '{key}' {difference}"
            hint = f"Use the same values, references and numbers as {danish.at}."
            self.reader.report.warning("translation-differs", entry.at, message, hint)
        return _as_danish(danish)

    def _report_missing(self, key: str, danish: Text) -> None:
        file = catalogue_file(danish, self.lang)
        if old := self.by_key.get((file, key)):
            self.used.add(old)
            message = f"the Danish of '{key}' has changed since it was translated"
            hint = f"Revise {old.at}, and make its heading '{heading(key, danish)}'."
            self.reader.report.warning("translation-outdated", danish.at, message, hint)
        elif self.entries:
            message = f"'{key}' has no translation"
            hint = f"'sodb translate --write' adds it to {file}, under '{heading(key, danish)}'."
            self.reader.report.warning("translation-missing", danish.at, message, hint)

    def report_unused(self) -> None:
        for entry in self.entries:
            if entry.fingerprint not in self.wordings and entry not in self.used:
                message = f"no Danish text matches the translation of '{entry.key}'"
                hint = "Remove it, or give it the heading that 'sodb translate' shows."
                self.reader.report.warning("translation-unused", entry.at, message, hint)


def _is_block(text: Text) -> bool:
    return any(isinstance(node, Element) and node.tag in _BLOCK_TAGS for node in text.nodes)


def _as_danish(text: Text) -> Text:
    """Marks the paragraphs as Danish, for screen readers and for the style that flags them."""
    if not _is_block(text):
        return text
    return replace(text, nodes=(Element("div", text.nodes, (("lang", "da"),)),))
