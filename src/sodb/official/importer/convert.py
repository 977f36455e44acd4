"""The whole import, up to the text of the files. Nothing is written here."""

from dataclasses import field, replace
from pathlib import Path

from sodb.core.compilation import Compilation, ContentError
from sodb.core.diagnostics import UsageError
from sodb.core.frozen import frozen
from sodb.core.model.library import Library
from sodb.core.read.reader import Reader
from sodb.official.importer.album import Album
from sodb.official.importer.contents import drop_contents
from sodb.official.importer.dates import dates_in
from sodb.official.importer.doubts import (
    doubt_characters,
    doubt_extraction,
    doubt_headings,
    doubt_outline,
)
from sodb.official.importer.foreign import drop_foreign
from sodb.official.importer.formats import read_source
from sodb.official.importer.hints import read_hints
from sodb.official.importer.identify import Profile, identify_document, identify_edition
from sodb.official.importer.layout import drop_repeated, drop_titled, with_kinds
from sodb.official.importer.lines import Doubt, Log, Progress, Repair, SourceLine
from sodb.official.importer.markup import part_headings, read_markup
from sodb.official.importer.parted import reunite
from sodb.official.importer.sections import ImportedSection, write_files
from sodb.official.importer.vocabulary import Vocabulary
from sodb.official.importer.words import Mender


@frozen
class Imported:
    """`files` maps a file's name to its Markdown. `held` says that regulation/ has the edition.

    `images` maps the name of each figure and crop to its bytes.
    """

    document: str
    edition: str
    held: bool
    sections: list[ImportedSection]
    files: dict[str, str]
    repairs: list[Repair]
    doubts: list[Doubt]
    images: dict[str, bytes] = field(default_factory=dict)


def import_file(
    path: Path,
    content: Compilation,
    document: str | None = None,
    edition: str | None = None,
    progress: Progress = lambda done, total: None,
) -> Imported:
    """Raises `UsageError` for a file that cannot be used, and `ContentError` for faulty hints."""
    library = content.index.library
    reader = Reader(library.root)
    wanted = [library.document(document)] if document else library.documents.values()
    profiles = [Profile(each, read_hints(reader, each.id)) for each in wanted]
    if faults := Compilation(content.index, reader).diagnostics():
        raise ContentError(faults)
    known = {each.id for profile in profiles for each in profile.document.editions}
    if edition is not None and edition not in known and dates_in(edition) != [edition]:
        raise UsageError(f"--edition '{edition}' is not a date. Write it as 2024-07-15.")
    try:
        return _convert(path, library, profiles, edition, bool(document and edition), progress)
    except UsageError as error:
        raise UsageError(f"{path} {error} Nothing was written.") from None


def _convert(
    path: Path,
    library: Library,
    profiles: list[Profile],
    edition: str | None,
    named: bool,
    progress: Progress,
) -> Imported:
    log = Log()
    source = read_source(path, log, progress)
    whole = "\n".join([*(line.text for line in source.lines), *(r.before for r in log.repairs)])
    if source.format == "text":
        outlines = [profile.outline({}) for profile in profiles]
        parted = replace(source, lines=reunite(source.lines, outlines, log))
        lines = read_markup(drop_repeated(parted, log, outlines), log)
    else:
        lines = part_headings(source.lines, log)
    contents = drop_contents(lines, log)
    profile = profiles[0] if named else identify_document(profiles, contents.body, whole)
    vocabulary = Vocabulary(library, whole)
    lines = with_kinds(_own_lines(contents.body, profile, vocabulary, log), log)
    doubt_characters(lines, source, log)
    headings, misplaced = profile.headings(lines, contents.titles)
    if not headings:
        raise UsageError("has no numbered headings.")
    cover = lines[: headings[0].start]
    if edition is None:
        edition = identify_edition(profile, cover, whole, log)
    elif not named:
        _confirm(edition, profile, cover, whole, log)
    ours = next((each for each in profile.document.held if each.id == edition), None)
    outline = {
        section.number: section.title.source
        for section in (ours or profile.document.latest).sections
        if section.state != "not-held"
    }
    doubt_headings(lines, headings, misplaced, outline, log)
    doubt_extraction(source, log)
    doubt_outline(source, headings, outline, log)
    if profile.hints.confusions and not source.exact:
        log.doubt(None, "copies of this document are poorly scanned; misread words may remain")
    mender = Mender(source, profile.hints, vocabulary, log)
    album = Album(log)
    sections, files = write_files(lines, headings, outline, source.wrapped, mender, album)
    changed = sum(repair.kind in ("spelling", "character") for repair in log.repairs)
    if changed and source.exact:
        message = "spellings or characters differ from the page, as the document's hints say"
        log.doubt(None, f"{changed} {message}; see the repairs")
    return Imported(
        profile.document.id,
        edition,
        ours is not None,
        sections,
        files,
        sorted(log.repairs, key=lambda repair: (repair.page, repair.line)),
        sorted(log.doubts, key=lambda doubt: (doubt.page, doubt.line)),
        album.images,
    )


def _confirm(edition: str, profile: Profile, cover: list[SourceLine], whole: str, log: Log) -> None:
    """Say so if the text's own dates speak against the edition that the user named."""
    guesses = Log()
    try:
        found = identify_edition(profile, cover, whole, guesses)
    except UsageError:
        return
    if found != edition and not guesses.doubts:
        log.doubt(None, f"the text looks like edition {found}, but is imported as {edition}")


def _own_lines(
    lines: list[SourceLine], profile: Profile, words: Vocabulary, log: Log
) -> list[SourceLine]:
    """The lines that are part of the document."""
    lines = drop_titled(lines, profile.document.title.source, log)
    if profile.hints.foreign_passages:
        lines = drop_foreign(lines, words, log)
    for line in lines:
        if line.text.strip() in profile.hints.stray:
            log.repair(line, "stray line", line.text)
    return [line for line in lines if line.text.strip() not in profile.hints.stray]
