"""What can be found: sections, and beside them object pages, calculators and glossary entries."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from sodb.calc.bind import bindings
from sodb.core.model.document import Edition, Section
from sodb.core.model.text import Lang
from sodb.core.model.values import Table
from sodb.render.plain import block_text
from sodb.render.site import Site
from sodb.search.subjects import Place, read_subjects
from sodb.search.vocabulary import glossary_names, glossary_term


class Passage(NamedTuple):
    """The text of a block. One without an `id` leads to its section.

    `kind` is the block's, or "superseded" for such a rule. `figures` is 1 if it sets a value and
    2 if it has a table. `objects` are its labels.
    """

    id: str
    kind: str
    text: str
    lang: Lang
    figures: int = 0
    objects: tuple[str, ...] = ()


class Entry(NamedTuple):
    """`parents` are the titles above it, and `defines` the glossary terms that point to it.

    `danish` is, on a translated site, the Danish of its parents and last of its own title.
    `excepts` are the rules that its own make exceptions to, and `subjects` its entries in the
    subject index.
    """

    kind: str
    edition: str
    number: str
    title: str
    url: str
    passages: tuple[Passage, ...] = ()
    parents: tuple[str, ...] = ()
    defines: tuple[str, ...] = ()
    danish: tuple[str, ...] = ()
    is_plan: bool = False
    excepts: tuple[str, ...] = ()
    subjects: tuple[str, ...] = ()


def entries_of(site: Site) -> Iterator[Entry]:
    for edition in site.editions:
        yield from _sections(site, edition)
        yield from _objects(site, edition)
        yield from _calculators(site, edition)
    yield from _glossary(site)


def _sections(site: Site, edition: Edition) -> Iterator[Entry]:
    defined = _definitions(site, edition)
    subjects = site.once(
        ("search-subjects", edition.document),
        lambda: read_subjects(site.sources, edition.document, site.lang),
    )
    above: list[Section] = []
    for section in edition.sections:
        above = [parent for parent in above if parent.depth < section.depth]
        if section.state != "not-held":
            danish = tuple(each.danish_title for each in (*above, section))
            yield Entry(
                "section",
                edition.key,
                section.number,
                str(section.title),
                site.index.targets(edition)[section.number].url,
                tuple(_passages(site, edition, section)),
                tuple(str(parent.title) for parent in above),
                tuple(defined[section.number]),
                danish if site.lang != "da" else (),
                section.is_plan,
                tuple(rule for block in section.blocks for rule in block.exception_to),
                tuple(subjects.get(Place(danish, section.is_plan), ())),
            )
        above.append(section)


def _passages(site: Site, edition: Edition, section: Section) -> Iterator[Passage]:
    for block in section.blocks:
        # In a replaced edition every rule is superseded, and the hit says that of the edition.
        kind = "superseded" if block.superseded else block.kind
        text = block_text(block, site.index, edition)
        figures = 2 if Table in map(type, block.values.values()) else int(bool(block.values))
        yield Passage(block.id, kind, text, site.lang, figures, block.objects)
    if wording := site.first("official-section", edition, section.number):
        yield from (Passage(each.id, "official", each.plain, "da") for each in wording.paragraphs)
        yield Passage("", "subheading", wording.title, "da")


def _objects(site: Site, edition: Edition) -> Iterator[Entry]:
    for name, path in (site.first("object-pages", edition) or {}).items():
        yield Entry("object", edition.key, "", str(site.library.objects[name]), path)


def _calculators(site: Site, edition: Edition) -> Iterator[Entry]:
    offered = bindings(site.index, edition)
    for name, binding in offered.items():
        calculator = binding.definition
        url = f"{edition.key}/calculators.html#calc-{name}"
        about = Passage("", "text", str(calculator.about), site.lang)
        yield Entry("calculator", edition.key, "", str(calculator.title), url, (about,))


def _definitions(site: Site, edition: Edition) -> dict[str, list[str]]:
    """The glossary terms by the section that defines them, in any edition of its document."""
    defined: dict[str, list[str]] = defaultdict(list)
    for entry in site.library.glossary.values():
        local = entry.defined.removeprefix(f"{edition.document}/")
        if local != entry.defined and (target := site.index.resolve(edition, local)):
            defined[target.section.number].append(glossary_term(entry))
    return defined


def _glossary(site: Site) -> Iterator[Entry]:
    for entry in site.library.glossary.values():
        own = next((name for lang, name in glossary_names(entry) if lang == site.lang), entry.term)
        yield Entry(
            "term",
            "",
            "",
            own if own == entry.term else f"{own} ({entry.term})",
            f"glossary.html#{entry.id}",
            defines=(glossary_term(entry),),
        )
