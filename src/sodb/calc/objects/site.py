"""The objects on the site: a page for each, their index, and links from the start page."""

from collections.abc import Iterator
from functools import partial
from html import escape

from markupsafe import Markup

from sodb.calc.objects.bind import Offer, offer_in
from sodb.calc.objects.data import questions_data
from sodb.calc.objects.form import Form, form_of
from sodb.calc.objects.model import Question
from sodb.calc.objects.outline import Outline, outline_of
from sodb.calc.objects.rule_lists import RuleLists
from sodb.calc.wording import filled
from sodb.core.model.document import Edition
from sodb.core.model.text import Text
from sodb.render.bundles import on_demand_script
from sodb.render.figures import format_unit
from sodb.render.outputs import ROOT, Asset, Output, Page, data_script
from sodb.render.site import Site


def object_outputs(site: Site, edition: Edition) -> Iterator[Output]:
    if not (names := _objects(site, edition)):
        return
    body = partial(_index, site, edition)
    yield Page(f"{edition.key}/objects.html", site.t.objects.title, body, edition, menu_rank=5)
    for name in names:
        body = partial(_page, site, edition, name)
        yield Page(_path(edition, name), str(site.library.objects[name]), body, edition)
    if offer := offer_in(site.index, edition):
        path = f"{edition.key}/object-data.js"
        yield Asset(path, lambda: data_script(path, questions_data(site, offer)))
        yield on_demand_script(site, "objects", f"{edition.key}/object-engine.js")


def object_pages(site: Site, edition: Edition) -> dict[str, str]:
    """Each object that has a page, and the page's path."""
    return {name: _path(edition, name) for name in _objects(site, edition)}


def home_links(site: Site, edition: Edition) -> Markup:
    """The objects whose pages can judge a measurement."""
    names = [name for name in _objects(site, edition) if _questions(site, edition, name)]
    links = [_link(site, edition, name) for name in names]
    return site.render("objects/home.html", edition=edition, links=links) if links else Markup()


def _objects(site: Site, edition: Edition) -> list[str]:
    """Those that some rule concerns. A void edition binds nothing, and so has no pages."""
    bonds = site.index.relations(edition).bonds
    return [name for name in site.library.objects if edition.status != "void" and bonds(name)]


def _questions(site: Site, edition: Edition, name: str) -> list[Question]:
    offer = offer_in(site.index, edition)
    return offer.asked_of(name) if offer else []


def _path(edition: Edition, name: str) -> str:
    return f"{edition.key}/objects/{name}.html"


def _link(site: Site, edition: Edition, name: str) -> Markup:
    url, title = escape(_path(edition, name)), escape(str(site.library.objects[name]))
    return Markup(f'<a href="{ROOT}{url}">{title}</a>')


def _index(site: Site, edition: Edition) -> Markup:
    """Each broadest object with its kinds, and then the objects that have none."""
    names, groups = _objects(site, edition), dict[str, list[str]]()
    for name in names:
        groups.setdefault([name, *site.library.broader(name)][-1], []).append(name)
    families = [(str(site.library.objects[top]), n) for top, n in groups.items() if len(n) > 1]
    others = [members[0] for members in groups.values() if len(members) == 1]
    return site.render(
        "objects/index.html",
        edition=edition,
        groups=[*families, *([(site.t.objects.others, others)] if others else [])],
        questions=partial(_questions, site, edition),
        count=lambda name: _outline(site, edition, name).total,
    )


def _outline(site: Site, edition: Edition, name: str) -> Outline:
    def outline() -> Outline:
        offer = offer_in(site.index, edition)
        return outline_of(site.index, edition, name, offer.rules_of(name) if offer else ())

    return site.once(("outline", edition.key, name), outline)


def _page(site: Site, edition: Edition, name: str) -> Markup:
    library, offer = site.library, offer_in(site.index, edition)
    outline, names = _outline(site, edition, name), _objects(site, edition)
    broader = site.once("broader", lambda: {n: library.broader(n) for n in library.objects})
    binding = outline.binding
    return site.render(
        "objects/page.html",
        edition=edition,
        name=name,
        outline=outline,
        lists=RuleLists(site, edition, name),
        link=partial(_link, site, edition),
        broader=[other for other in broader[name] if other in names],
        kinds=[other for other in names if name in broader[other]],
        html=partial(_html, site, offer),
        unit=partial(format_unit, lang=site.lang),
        form=form_of(offer, name, binding) if offer else Form(),
        figures=_figures(site, edition, name, binding),
    )


def _html(site: Site, offer: Offer | None, text: Text) -> Markup:
    """Many objects ask for the same facts, so each text is written once."""
    if offer is None:
        return Markup()
    facts = offer.facts
    return site.once((facts, text), lambda: site.html(filled(text, facts, str), facts.edition))


def _figures(site: Site, edition: Edition, name: str, binding: list[str]) -> list[object]:
    """The drawings of the object's own rules. General rules would bring every drawing along."""
    bonds = site.index.relations(edition).bonds(name)
    own = [n for n in binding if bonds[n].reach != "general"]
    return site.first("figures-for", edition, own) or []
