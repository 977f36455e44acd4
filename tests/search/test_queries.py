"""The repository's own site puts the right section among the first three results."""

from pathlib import Path

import pytest

from sodb.search.language import language, words_of

QUERIES = Path(__file__).with_name("queries")
EDITION = "anl/2024-07-15"
# The cases whose section is not among the first `depth` results. Typing so many would be slow.
MISSED = """async ([cases, edition, depth]) => {
  await sodb.load("search/engine.js");
  const index = (window.index ??= new sodb.SearchIndex(await sodb.load("search/index.js")));
  const found = (query) => index.search(query, edition).sections.slice(0, depth);
  const finds = ([query, wanted]) => found(query).some((hit) => hit.entry.number === wanted);
  return cases.filter((each) => !finds(each));
}"""


@pytest.mark.parametrize("name", ["given", "da-titles"])
def test_the_right_section_is_among_the_first_three(site, shared_page, search, name):
    lines = (QUERIES / f"{name}.tsv").read_text("utf-8").splitlines()[1:]
    page = shared_page(site / "index.html")
    missed = {}
    for query, wanted in (line.split("\t") for line in lines):
        shown = search(page, query)[:3]
        if set(shown).isdisjoint(wanted.split("|")):
            missed[query] = shown
    assert len(lines) >= 20
    assert missed == {}


def test_each_word_of_a_danish_title_finds_its_section_in_english(site, shipped, shared_page):
    stop = {*language("da").stop, *language("en").stop}
    cases = [
        (f"{word} ", section.number)
        for section in shipped.library.edition("anl", "2024-07-15").sections
        for word in words_of(str(section.title))
        if word not in stop and word[0].isalpha() and not word.endswith("-")
    ]
    assert len(cases) > 500
    assert shared_page(site / "en/index.html").evaluate(MISSED, [cases, EDITION, 1000]) == []


def test_each_danish_glossary_name_finds_its_definition_in_english(site, shipped, shared_page):
    edition = shipped.library.edition("anl", "2024-07-15")
    cases = [
        (name, shipped.resolve(edition, entry.defined).section.number)
        for entry in shipped.library.glossary.values()
        for name in (entry.term, entry.expansion, *entry.forms)
        if name and entry.defined.startswith("anl/")
    ]
    assert len(cases) > 100
    assert shared_page(site / "en/index.html").evaluate(MISSED, [cases, EDITION, 3]) == []


def test_a_calculator_is_offered_beside_the_sections(site, shipped, open_page, search):
    calculator = next(iter(shipped.library.calculators.values()))
    page = open_page(site / "index.html")
    search(page, str(calculator.title))
    page.locator("[data-search-related] a", has_text=str(calculator.title)).first.click()
    page.wait_for_url("**/calculators.html#*")
    assert page.locator(":target").get_attribute("data-calculator") == calculator.id
