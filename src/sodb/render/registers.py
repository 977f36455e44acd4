"""Pages that list what the chapters hold: rules, limits, notes, terms and outside documents."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import get_args

from markupsafe import Markup

from sodb.core.link.index import Target
from sodb.core.link.relations import Reach
from sodb.core.model.document import FORCES, Block, Edition, Section, anchor
from sodb.core.model.registers import Term
from sodb.render.chapters import with_preview
from sodb.render.figures import format_bounded
from sodb.render.outputs import Output, Page
from sodb.render.permission import page_path, topics
from sodb.render.plain import block_text
from sodb.render.site import Site

_DANISH_ORDER = str.maketrans("æøå", "{|}")


@dataclass(frozen=True, slots=True)
class _Entry:
    target: Target
    chapter: Section


@dataclass(frozen=True, slots=True)
class _LimitRow:
    target: Target
    chapter: Section
    figures: list[str]
    dimensions: list[str]
    excerpt: str


def edition_registers(site: Site, edition: Edition) -> Iterator[Output]:
    words = site.t.site
    for name, title, body, rank in (
        ("rules", words.rules, _rules, 30),
        ("limits", words.limits, _limits, 40),
        ("notes", words.notes, _notes, 50),
    ):
        path = f"{edition.key}/{name}.html"
        yield Page(path, title, partial(body, site, edition), edition, menu_rank=rank)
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


def _entries(site: Site, edition: Edition, kind: str) -> list[_Entry]:
    targets = site.index.targets(edition)
    return [
        _Entry(targets[block.id], chapter[0])
        for chapter in edition.chapters()
        for section in chapter
        for block in section.blocks
        if block.kind == kind
    ]


def _rules(site: Site, edition: Edition) -> Markup:
    words, views = site.t.site, site.blocks(edition)
    bonds = _bonds_by_rule(site, edition)

    def row(rule: Block, chapter: Section) -> Markup:
        fields = {
            "row": rule.id,
            "chapter": anchor(chapter.number),
            "mark": " ".join(rule.marks),
            "level": rule.level or "none",
            "force": anchor(rule.force or ""),
            "exception": "yes" if rule.exception else "no",
            "status": edition.status_of(rule),
            "object": " ".join(bonds.get(rule.id, ())),
        }
        return views.rule(rule, {f"data-{name}": value for name, value in fields.items()})

    relations = site.index.relations(edition)
    objects = [(n, str(title)) for n, title in site.library.objects.items() if relations.bonds(n)]
    return site.render(
        "rules.html",
        edition=edition,
        groups=[
            (section, [row(rule, chapter[0]) for rule in section.rules])
            for chapter in edition.chapters()
            for section in chapter
            if section.rules
        ],
        objects=sorted(objects, key=lambda pair: _alphabetical(pair[1])),
        reaches=[(reach, words[f"reach_{reach}"]) for reach in get_args(Reach)],
        forces=FORCES,
        levels=[*((level, level) for level in site.rulebook.levels), ("none", words.no_mark)],
        marks=site.rulebook.marks,
    )


def _bonds_by_rule(site: Site, edition: Edition) -> dict[str, list[str]]:
    """Each object that a rule reaches: `name` for its own, or else `name:reach:via`."""
    found = defaultdict(list)
    for name in site.library.objects:
        for rule, bond in site.index.relations(edition).bonds(name).items():
            found[rule].append(name if bond.reach == "own" else f"{name}:{bond.reach}:{bond.via}")
    return found


def _limits(site: Site, edition: Edition) -> Markup:
    rows = []
    for entry in _entries(site, edition, "rule"):
        rule = entry.target.block
        if rule and (quantities := [quantity for _, quantity in rule.quantities()]):
            figures = dict.fromkeys(format_bounded(quantity, site.lang) for quantity in quantities)
            dimensions = sorted({quantity.limits[0].amount.dimension for quantity in quantities})
            excerpt = block_text(rule, site.index, edition).partition("\n")[0]
            rows.append(_LimitRow(entry.target, entry.chapter, list(figures), dimensions, excerpt))
    return site.render("limits.html", edition=edition, rows=rows)


def _notes(site: Site, edition: Edition) -> Markup:
    return site.render("notes.html", edition=edition, entries=_entries(site, edition, "note"))


def _glossary(site: Site) -> Markup:
    def name(term: Term) -> str:
        english = site.lang == "en" and not term.term.isupper()
        return (term.english if english else "") or term.term

    terms = sorted(site.library.glossary.values(), key=lambda term: _alphabetical(name(term)))
    return site.render("glossary.html", terms=[(name(term), term) for term in terms])


def _outside(site: Site) -> Markup:
    def citers(document: str) -> dict[str, list[Markup]]:
        found: dict[str, dict[str, Markup]] = {}
        for source in site.index.citers(document):
            if site.has(source.edition):
                links = found.setdefault(site.edition_name(source.edition), {})
                links.setdefault(source.section.number, site.link(source, source.section.number))
        return {edition: list(links.values()) for edition, links in found.items()}

    documents = sorted(site.library.outside.values(), key=lambda d: _alphabetical(d.title))
    return site.render("outside.html", documents=[(d, citers(d.id)) for d in documents])


def _alphabetical(title: str) -> str:
    return title.lower().lstrip("\"»'").translate(_DANISH_ORDER)
