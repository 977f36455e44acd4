"""The official wording as a chapter page shows it."""

from collections.abc import Iterator
from copy import copy
from hashlib import sha256
from html import escape

from markupsafe import Markup

from sodb.core.frozen import frozen
from sodb.core.model.document import MARKS, Edition, Section
from sodb.core.model.text import Element, Text, bare_words
from sodb.official.formula import mathml
from sodb.official.model import OfficialSection, Paragraph
from sodb.render.html import HtmlWriter
from sodb.render.outputs import Asset
from sodb.render.site import Site
from sodb.render.terms import TermFinder


@frozen
class Shown:
    """A paragraph's HTML. `marks` include those of the headings above a rule."""

    paragraph: Paragraph
    html: Markup
    marks: tuple[str, ...]


class _Writer(HtmlWriter):
    def _element(self, element: Element, linked: bool) -> str:
        words = bare_words(element.children) if element.tag in ("math", "marks", "sup") else ""
        if element.tag == "math":
            return mathml(words, dict(element.attributes)["display"])
        if element.tag == "marks":
            return f'<sup class="mark">&nbsp;{escape(words)}</sup>'
        if element.tag == "sup" and words == "?":
            note = Markup('<sup class="uncertain" lang="{}">&nbsp;[{}]</sup>')
            return str(note.format(self.site.lang, self.site.t.official.uncertain))
        return super()._element(element, linked)


def official_section(site: Site, edition: Edition, number: str) -> OfficialSection | None:
    official = site.library.official.get(edition.key)
    return official.sections.get(number) if official else None


def image_outputs(site: Site, edition: Edition) -> Iterator[Asset]:
    official = site.library.official.get(edition.key)
    for name, path in official.files.items() if official else ():
        yield Asset(image_path(site, edition, name), path.read_bytes)


def image_path(site: Site, edition: Edition, name: str) -> str:
    """It holds a digest of the image, so that no page can show another build's image."""
    stem, _, suffix = name.rpartition(".")
    file = site.library.official[edition.key].files[name]
    digest = site.once(("image", file), lambda: sha256(file.read_bytes()).hexdigest()[:8])
    return f"{edition.key}/official/{stem}.{digest}.{suffix}"


def shown_paragraphs(site: Site, edition: Edition, section: OfficialSection) -> list[Shown]:
    """A glossary term is linked where the section first uses it."""
    covering = site.library.official[edition.key].covering_marks(section.number)
    danish = site.once("with Danish terms", lambda: _with_danish_terms(site))
    seen: set[str] = set()
    shown = []
    for paragraph in section.paragraphs:
        writer = _Writer(danish, edition, None, None if paragraph.form == "subheading" else seen)
        marks = {*paragraph.marks, *(covering if paragraph.kind == "rule" else ())}
        ordered = tuple(mark for mark in MARKS if mark in marks)
        shown.append(Shown(paragraph, writer.text(paragraph.text), ordered))
    return shown


def _with_danish_terms(site: Site) -> Site:
    """The wording is Danish in the English site too."""
    danish = copy(site)
    danish.terms = TermFinder(site.library.glossary.values(), "da")
    return danish


def with_official_only(site: Site, edition: Edition, sections: list[Section]) -> list[Section]:
    """A page's sections, each followed by the official ones after it that regulation/ lacks."""
    official = site.library.official.get(edition.key)
    if official is None:
        return sections
    ours = site.index.targets(edition)
    extra: dict[str, list[Section]] = {}
    above = edition.sections[0].number
    for number, section in official.sections.items():
        if number in ours:
            above = number
        else:
            title = Text(section.title, (section.title,), section.at)
            added = Section(number, title, max(section.depth, 2), section.at, state="unwritten")
            extra.setdefault(above, []).append(added)
    return [each for section in sections for each in (section, *extra.get(section.number, ()))]
