"""Works out which document and edition a text is, from its headings and dates."""

import re
from collections.abc import Mapping
from datetime import date

from sodb.core.diagnostics import UsageError
from sodb.core.frozen import frozen
from sodb.core.model.document import Document, Edition
from sodb.official.importer.dates import dates_after, dates_in
from sodb.official.importer.headings import Heading, Outline, find_headings
from sodb.official.importer.hints import Hints
from sodb.official.importer.landmarks import find_landmarks
from sodb.official.importer.lines import Log, SourceLine
from sodb.official.importer.numbers import letters

# A cover is dated when it is printed, which may be some time after the approval.
_PRINTED_WITHIN_DAYS = 180


@frozen
class Profile:
    """What we know of a document before we see the copy."""

    document: Document
    hints: Hints

    def headings(
        self, lines: list[SourceLine], contents: Mapping[str, str]
    ) -> tuple[list[Heading], list[Heading]]:
        """As `find_headings`. `contents` are the titles in the copy's table of contents."""
        if self.hints.landmarks:
            return find_landmarks(lines, self.hints.landmarks), []
        return find_headings(lines, self.outline(contents))

    def outline(self, contents: Mapping[str, str]) -> Outline:
        """The titles in any edition that we hold, and those in `contents`."""
        outline: dict[str, list[str]] = {}
        for edition in self.document.held:
            for section in edition.sections:
                outline.setdefault(section.number, []).append(section.title.source)
        for number, title in contents.items():
            outline.setdefault(number, []).append(title)
        return {number: list(dict.fromkeys(titles)) for number, titles in outline.items()}


def identify_document(profiles: list[Profile], lines: list[SourceLine], whole: str) -> Profile:
    """The document whose outline the text has most of. `whole` is all the file's text."""
    scored = []
    opening = "".join(letters(line) for line in whole[:5000].split("\n"))
    for profile in profiles:
        headings, _ = profile.headings(lines, {})
        known = sum(heading.known for heading in headings)
        named = letters(profile.document.title.source) in opening
        fewest = max(1 if named else 2, len(profile.hints.landmarks) // 3)
        if known >= fewest and known >= (0.2 if named else 0.5) * len(headings):
            scored.append((known + named, profile))
    if not scored:
        names = ", ".join(profile.document.id for profile in profiles)
        raise UsageError(
            f"is not recognised: its headings fit no document here ({names}). "
            "If it is one of them, give both --document and --edition."
        )
    return max(scored, key=lambda pair: pair[0])[1]


def identify_edition(profile: Profile, cover: list[SourceLine], whole: str, log: Log) -> str:
    """An edition's id. It may be one that regulation/ does not hold."""
    editions = profile.document.editions
    text = " ".join(re.sub(r"-\s*\n(?=[a-zæøå])", "", whole).split())
    by_date = {day: edition.id for edition in editions for day in _dates(edition)}
    replaced = dates_after(profile.hints.replaced_date, text)[:1]
    successor = next((e.id for e in editions if e.replaces in replaced), "")
    stated = dates_after(profile.hints.own_date, text)[:1]
    printed = [day for line in cover if len(line.text) < 60 for day in dates_in(line.text)]
    printed = [day for day in printed if day not in replaced][:1]
    if printed and (known := [*stated, successor][0]) and _soon_after(printed[0], known):
        printed = [known]
    if own := sorted({by_date.get(day, day) for day in stated + printed}):
        if len(own) > 1:
            log.doubt(None, f"the text dates itself both {own[0]} and {own[1]}; the later is used")
        return own[-1]
    if successor:
        return successor
    if replaced:
        raise UsageError(
            f"replaces the edition of {replaced[0]}, but gives no date of its own. "
            "Name it with --edition DATE."
        )
    if mentioned := [by_date[day] for day in dates_in(text) if day in by_date]:
        return max(mentioned)
    latest = profile.document.latest.id
    if len(editions) > 1:
        log.doubt(None, f"the text gives no date, so it is taken as {latest}; see --edition")
    return latest


def _dates(edition: Edition) -> list[str]:
    dated = (edition.approved, edition.in_force, edition.printed)
    return [edition.id, *(each.date.isoformat() for each in dated if each.date)]


def _soon_after(day: str, other: str) -> bool:
    if not dates_in(other):
        return False
    return 0 <= (date.fromisoformat(day) - date.fromisoformat(other)).days <= _PRINTED_WITHIN_DAYS
