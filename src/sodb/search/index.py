"""Packs the text and its vocabulary for the browser, which counts the words and ranks the hits."""

from collections.abc import Iterator

from sodb.core.model.text import LANGUAGES, Lang
from sodb.render.site import Site
from sodb.search.answers import calculator_names
from sodb.search.entries import Entry, entries_of
from sodb.search.language import browser_rules, distinct_words
from sodb.search.synonyms import synonym_groups
from sodb.search.vocabulary import Vocabulary, glossary_names, glossary_term


def search_index(site: Site) -> dict[str, object]:
    """The data that the scripts in on-demand/search read. docs/search.md describes it."""
    entries = list(entries_of(site))
    texts: dict[Lang, list[str]] = {lang: [] for lang in (site.lang, *LANGUAGES)}
    for lang, text in _texts(site, entries):
        texts[lang].append(text)
    vocabulary = Vocabulary({lang: distinct_words(found) for lang, found in texts.items()})
    return {
        "language": browser_rules(site.lang),
        "editions": _editions(site),
        "stems": vocabulary.stems,
        "parts": vocabulary.parts,
        "names": {
            glossary_term(entry): [name for _, name in glossary_names(entry)]
            for entry in site.library.glossary.values()
        },
        "objects": _objects(site),
        "calculators": {edition.key: calculator_names(site, edition) for edition in site.editions},
        "same": synonym_groups(site, "same"),
        "related": synonym_groups(site),
        "entries": [_packed(entry) for entry in entries],
    }


def _texts(site: Site, entries: list[Entry]) -> Iterator[tuple[Lang, str]]:
    for entry in entries:
        yield from ((site.lang, text) for text in (*entry.parents, entry.title, *entry.subjects))
        yield from (("da", title) for title in entry.danish)
        yield from ((passage.lang, passage.text) for passage in entry.passages)
    for term in site.library.glossary.values():
        yield from glossary_names(term)
    yield from ((site.lang, str(title)) for title in site.library.objects.values())


def _packed(entry: Entry) -> dict[str, object]:
    return {
        "kind": entry.kind,
        "edition": entry.edition,
        "number": entry.number,
        "plan": entry.is_plan,
        "excepts": entry.excepts,
        "titles": (*entry.parents, entry.title),
        "danish": entry.danish,
        "defines": entry.defines,
        "subjects": entry.subjects,
        "url": entry.url,
        "passages": [(p.id, p.kind, p.text, p.figures, p.objects) for p in entry.passages],
    }


def _objects(site: Site) -> dict[str, dict[str, object]]:
    library = site.library
    kinds = library.object_kinds
    return {
        name: {
            "title": str(title),
            "names": kinds[name].names if name in kinds else (),
            "broader": library.broader(name),
        }
        for name, title in library.objects.items()
    }


def _editions(site: Site) -> dict[str, dict[str, object]]:
    documents = site.library.documents
    return {
        edition.key: {
            "document": edition.document,
            "name": site.edition_name(edition),
            "status": edition.status,
            "latest": edition is documents[edition.document].latest,
        }
        for edition in site.editions
    }
