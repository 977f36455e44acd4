"""Writes to the catalogues: blanks for new texts, and entries that follow a rewritten text."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace

from sodb.core.compilation import Compilation
from sodb.core.edits import Edits
from sodb.core.model.text import Lang, Text
from sodb.translate.apply import Catalogue, untranslated
from sodb.translate.catalogue import Entry, catalogue_file, comment, fingerprint, heading, revised
from sodb.translate.texts import all_texts


def add_blanks(
    content: Compilation, lang: Lang, missing: Sequence[tuple[str, Text]], edits: Edits
) -> None:
    """Give each missing text an empty entry, with the source and any earlier translation.

    An entry of the same key that no text uses any more gives way to it.
    """
    catalogue = Catalogue(lang, content.reader)
    wordings = {fingerprint(text) for _, text in all_texts(content.index.library)}
    waiting = {entry.fingerprint for entry in catalogue.blanks}
    by_key = defaultdict(list)
    for entry in (*catalogue.blanks, *catalogue.entries):
        by_key[entry.key].append(entry)
    added: dict[str, list[str]] = defaultdict(list)
    dropped: dict[str, list[Entry]] = defaultdict(list)
    for key, text in missing:
        if fingerprint(text) in waiting:
            continue
        file = catalogue_file(text, lang)
        stale = [e for e in by_key[key] if e.at.file == file and e.fingerprint not in wordings]
        earlier = [e for e in by_key[key] if _name(e.at.file) == _name(file)]
        lines = [heading(key, text), comment("source", text.source)]
        lines += [comment("before", e.words) for e in stale or earlier[-1:] if e.words]
        added[file].append("\n".join(lines))
        dropped[file] += stale
    _write(added, dropped, edits)


def follow_rewrites(
    before: Compilation,
    after: Compilation,
    lang: Lang,
    rewrites: Sequence[Callable[[str], str]],
    edits: Edits,
) -> None:
    """Rewrite each translation as its source was rewritten, by one of `rewrites`."""
    catalogue = Catalogue(lang, before.reader)
    wanted = {
        fingerprint(text): (key, text)
        for key, text in untranslated(after.index.library, lang, after.reader)
    }
    wordings = {fingerprint(text) for _, text in all_texts(after.index.library)}
    added: dict[str, list[str]] = defaultdict(list)
    dropped: dict[str, list[Entry]] = defaultdict(list)
    for old_key, old in all_texts(before.index.library):
        if (entry := catalogue.entry(old_key, old)) is None:
            continue
        for rewrite in rewrites:
            mark = fingerprint(replace(old, source=rewrite(old.source)))
            if mark != entry.fingerprint and mark in wanted:
                key, text = wanted.pop(mark)
                words = rewrite(entry.words)
                added[catalogue_file(text, lang)].append(f"{heading(key, text)}\n{words}")
        if entry.fingerprint not in wordings:
            dropped[edits.moved(entry.at.file)].append(entry)
    _write(added, dropped, edits)


def _write(added: dict[str, list[str]], dropped: dict[str, list[Entry]], edits: Edits) -> None:
    for file in sorted({*added, *dropped}):
        edits.write(file, revised(edits.text(file), dropped.get(file, ()), added.get(file, ())))


def _name(file: str) -> str:
    """A file has the same name in each edition's folder."""
    return file.rpartition("/")[2]
