"""Pages that list what the chapters hold: rules, limits, notes, terms and outside documents."""

from collections.abc import Iterator
from functools import partial

from markupsafe import Markup

from sodb.core.model.document import Edition
from sodb.core.model.registers import Term
from sodb.render.chapters import with_preview
from sodb.render.outputs import Asset, Output, Page, data_script
from sodb.render.permission import page_path, topics
from sodb.render.rule_lists import alphabetical, limit_register, rule_register
from sodb.render.site import Site


def edition_registers(site: Site, edition: Edition) -> Iterator[Output]:
    words = site.t.site
    for name, title, body, rank in (
        ("rules", words.rules, rule_register, 30),
        ("limits", words.limits, limit_register, 40),
        ("notes", words.notes, _notes, 50),
    ):
        path = f"{edition.key}/{name}.html"
        yield Page(path, title, partial(body, site, edition), edition, menu_rank=rank)
    path = f"{edition.key}/notes.js"
    yield Asset(path, partial(_folded_notes, site, edition, path))
    if found := topics(site, edition):
        path = page_path(edition)
        render = partial(site.render, "permission.html", edition=edition, topics=found)
        rendered = partial(site.once, path, render)
        yield from with_preview(Page(path, words.permission, rendered, edition, menu_rank=55))


def shared_registers(site: Site) -> Iterator[Output]:
    for name, title, body, rank in (
        ("glossary", site.t.site.glossary, _glossary, 10),
        ("outside", site.t.site.outside, _outside, 20),
    ):
        rendered = partial(site.once, name, partial(body, site))
        yield from with_preview(Page(f"{name}.html", title, rendered, menu_rank=rank))


def _notes(site: Site, edition: Edition) -> Markup:
    notes = [
        (chapter[0], section, block)
        for chapter in edition.chapters()
        for section in chapter
        for block in section.blocks
        if block.kind == "note"
    ]
    return site.render("notes.html", edition=edition, notes=notes)


def _folded_notes(site: Site, edition: Edition, path: str) -> bytes:
    """A list of rules loads these when it is filtered, since the whole would make it too heavy."""
    notes = (block for _, block in edition.blocks() if block.kind == "note")
    return data_script(path, {note.id: site.blocks(edition).folded(note) for note in notes})


def _glossary(site: Site) -> Markup:
    def name(term: Term) -> str:
        english = site.lang == "en" and not term.term.isupper()
        return (term.english if english else "") or term.term

    terms = sorted(site.library.glossary.values(), key=lambda term: alphabetical(name(term)))
    return site.render("glossary.html", terms=[(name(term), term) for term in terms])


def _outside(site: Site) -> Markup:
    def citers(document: str) -> dict[str, list[Markup]]:
        found: dict[str, dict[str, Markup]] = {}
        for source in site.index.citers(document):
            if site.has(source.edition):
                links = found.setdefault(site.edition_name(source.edition), {})
                links.setdefault(source.section.number, site.link(source, source.section.number))
        return {edition: list(links.values()) for edition, links in found.items()}

    documents = sorted(site.library.outside.values(), key=lambda d: alphabetical(d.title))
    return site.render("outside.html", documents=[(d, citers(d.id)) for d in documents])
