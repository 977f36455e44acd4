"""The two lists of rules that can be filtered: all of them, and those with figures.

A figure means nothing without what it limits and when, so the second also shows whole rules.
"""

import json
from collections import defaultdict
from collections.abc import Iterator, Mapping
from html import escape
from typing import get_args

from markupsafe import Markup

from sodb.core.link.relations import Reach
from sodb.core.model.document import FORCES, Block, Edition, Section, anchor
from sodb.core.model.text import ValueUse
from sodb.core.model.values import Quantity
from sodb.render.html import html_attributes
from sodb.render.site import Site

_DANISH_ORDER = str.maketrans("æøå", "{|}")
_KINDS = ("length", "speed", "time", "count")
_CHAPTERS_NAMED = 3

# By a filter's name: its label, and each option's value and title.
_Choices = dict[str, tuple[str, list[tuple[str, str]]]]


def rule_register(site: Site, edition: Edition) -> Markup:
    return _page(site, edition, "rules", {rule.id: "" for _, rule in edition.rules()}, {})


def limit_register(site: Site, edition: Edition) -> Markup:
    listed = {}
    for _, rule in edition.rules():
        if kinds := {figure.limits[0].amount.dimension for figure in _figures(site, edition, rule)}:
            listed[rule.id] = html_attributes([("data-kind", " ".join(sorted(kinds)))])
    words = site.t.site
    choices = {"kind": (words.kind, [(kind, words[kind]) for kind in _KINDS])}
    return _page(site, edition, "limits", listed, choices)


def object_families(site: Site) -> dict[str, str]:
    """By object, the broadest kind that it belongs to."""
    library = site.library
    return site.once(
        "object families", lambda: {n: [n, *library.broader(n)][-1] for n in library.objects}
    )


def alphabetical(title: str) -> str:
    return title.lower().lstrip("\"»'").translate(_DANISH_ORDER)


def _figures(site: Site, edition: Edition, rule: Block) -> Iterator[Quantity]:
    """Its own, and those that it repeats from other rules."""
    yield from (quantity for _, quantity in rule.quantities())
    for node in (node for text in rule.texts() for node in text.walk()):
        if isinstance(node, ValueUse) and ":" in node.path:
            value = site.index.value(edition, node.path, rule).value
            if isinstance(value, Quantity):
                yield value
            else:
                cells = (cell.content for row in value.rows for cell in row.cells.values())
                yield from (content for content in cells if isinstance(content, Quantity))


def _page(
    site: Site, edition: Edition, name: str, listed: Mapping[str, str], first: _Choices
) -> Markup:
    """`listed` has the rules to show, each with the attributes that the `first` filters read."""
    views = site.blocks(edition)
    fields = site.once(("register fields", edition.key), lambda: _fields(site, edition))
    groups = []
    for section in edition.sections:
        if rules := [rule for rule in section.rules if rule.id in listed]:
            shown = [views.rule_html(r, fields[r.id] + listed[r.id], "") for r in rules]
            groups.append((section, Markup("\n".join(shown))))
    return site.render(
        "rules.html",
        name=name,
        edition=edition,
        groups=groups,
        families=json.dumps(object_families(site)),
        choices=first | _choices(site, edition),
        unmarked=_unmarked_warning(site, edition, listed),
    )


def _fields(site: Site, edition: Edition) -> dict[str, str]:
    """By rule id, the attributes that scripts/filters.js and scripts/register.js read."""
    bonds = defaultdict(list)
    for name in site.library.objects:
        for identifier, bond in site.index.relations(edition).bonds(name).items():
            own = bond.reach == "own"
            bonds[identifier].append(name if own else f"{name}:{bond.reason}:{bond.via}")
    return {
        rule.id: (
            f' data-row="" data-chapter="{escape(anchor(chapter[0].number))}"'
            f' data-mark="{escape(" ".join(rule.marks))}"'
            f' data-level="{escape(anchor(rule.level)) or "none"}"'
            f' data-force="{anchor(rule.force or "")}"'
            f' data-exception="{"yes" if rule.exception else "no"}"'
            f' data-status="{edition.status_of(rule)}"'
            f' data-subject="{escape("".join(rule.objects[:1]))}"'
            f' data-object="{escape(" ".join(bonds[rule.id]))}"'
        )
        for chapter in edition.chapters()
        for rule in _rules_of(chapter)
    }


def _choices(site: Site, edition: Edition) -> _Choices:
    words, rulebook, relations = site.t.site, site.rulebook, site.index.relations(edition)
    objects = [(n, str(title)) for n, title in site.library.objects.items() if relations.bonds(n)]
    levels = [(anchor(level), level) for level in rulebook.levels]
    widened = [(f"{value},none", words.or_unmarked.format(level=level)) for value, level in levels]
    statuses = [("in-force", words.not_superseded), ("superseded", words.superseded.capitalize())]
    return {
        "object": (words.object, sorted(objects, key=lambda pair: alphabetical(pair[1]))),
        "reach": (words.reach, [(reach, words[f"reach_{reach}"]) for reach in get_args(Reach)]),
        "level": (words.level, [*levels, ("none", words.no_mark), *widened]),
        "mark": (words.mark, [(m, f"{m}: {words[f'mark_{m}']}") for m in rulebook.marks]),
        "force": (words.force, [(anchor(f), words[f"force_{anchor(f)}"]) for f in FORCES]),
        "exception": (words.exception_filter, [(word, words[word]) for word in ("yes", "no")]),
        "status": (words.status, statuses),
    }


def _unmarked_warning(site: Site, edition: Edition, listed: Mapping[str, object]) -> str:
    """What a filter on level or mark leaves out, with the chapters where it leaves out most."""
    words, counts = site.t.site, []
    for chapter in edition.chapters():
        rules = [rule for rule in _rules_of(chapter) if rule.id in listed]
        if count := sum(not rule.marks for rule in rules):
            counts.append((count, len(rules), f"{chapter[0].number} {chapter[0].title}"))
    if not counts:
        return ""
    places = (
        words.unmarked_in.format(count=count, total=total, chapter=title)
        for count, total, title in sorted(counts, reverse=True)[:_CHAPTERS_NAMED]
    )
    warning: str = words.unmarked_warning
    return warning.format(count=sum(count for count, _, _ in counts), places="; ".join(places))


def _rules_of(chapter: list[Section]) -> list[Block]:
    return [rule for section in chapter for rule in section.rules]
