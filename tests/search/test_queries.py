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
  const search = (query) => [query, index.search(query, edition).sections.slice(0, depth)];
  const found = new Map([...new Set(cases.map(([query]) => query))].map(search));
  const finds = ([query, wanted]) => found.get(query).some((hit) => hit.entry.number === wanted);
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


def test_an_object_that_the_query_names_has_its_page_offered(site, shared_page, search):
    wanted = {
        ("", "PU-signal"): "pu-signal",
        ("", "synlighed dværgsignal"): "dv-signal",
        ("en/", "axle counter"): "akseltaeller",
    }
    for (folder, query), name in wanted.items():
        page = shared_page(site / f"{folder}index.html")
        search(page, query)
        link = page.get_attribute("[data-search-related] a", "href")
        assert link.endswith(f"{folder}{EDITION}/objects/{name}.html"), query


def test_a_section_ranks_above_its_plan_and_shows_the_figure(site, shared_page, search):
    """The figures are printed in 7.1 and 7.2."""
    wanted = {("", "282 m"): ("7.1", "282 m"), ("en/", "overlap length"): ("7.2", "150 m")}
    for (folder, query), (section, figure) in wanted.items():
        page = shared_page(site / f"{folder}index.html")
        assert search(page, query)[0] == section
        assert figure in page.inner_text(".hit-text")


def test_a_name_that_ends_like_a_reference_is_no_reference(site, shared_page, search):
    page = shared_page(site / "en/index.html")
    assert search(page, "detection section 12")[0] == "4.2"
    assert search(page, "detection section 4.5")[0] == "4.5"
    assert search(page, "see section 13")[0] == "13"


def test_only_the_bare_term_leads_to_its_definition(site, shared_page, search):
    page = shared_page(site / "index.html")
    assert search(page, "F-signal")[0] == "5.4.1"
    assert search(page, "synlighed F-signal")[0] == "5.3.1"
    assert search(page, "synlighed F-signal 120 km/t")[0] == "5.3.1"
