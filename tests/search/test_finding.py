"""What a query finds in the invented library."""

import pytest


@pytest.fixture
def page(ferries, shared_page):
    return shared_page(ferries / "index.html")


def test_each_way_to_write_a_word_finds_it(page, search):
    spellings = {
        "inflected": "gelænderne ",
        "digraphs": "gelaender ",
        "bare vowels": "gelander ",
        "capitals": "GELÆNDER ",
        "old spelling": "linien ",
        "swapped letters": "gelædner ",
        "missing letter": "gelnder ",
        "unfinished": "gelæ",
        "split": "landgangs bro ",
        "abbreviation": "LB ",
        "English": "boarding ramp",
    }
    found = {kind: search(page, query)[:1] for kind, query in spellings.items()}
    assert found == {kind: ["1.2"] for kind in spellings}


def test_the_defining_section_comes_before_more_frequent_mentions(page, search):
    assert search(page, "landgangsbro") == ["1.2", "1.1"]


def test_a_compound_is_found_by_its_last_part(page, search):
    assert "1.4" in search(page, "port ")


def test_a_word_that_a_hyphen_leaves_unfinished_is_found_whole(page, search):
    assert search(page, "bovporte ")[0] == "1.3"


def test_other_words_for_the_same_thing_find_it(page, search):
    for query in ("placering", "hastigheden", "fortøjningspæle"):
        assert search(page, query) == ["1.5"], query


def test_a_figure_is_found_with_its_unit(page, search):
    for query in ("6 m", "6m", "6 meter"):
        assert search(page, query)[0] == "1.5", query


def test_a_figure_is_never_taken_for_a_typo(page, search):
    assert search(page, "21.14 ") == ["1.5"]
    assert search(page, "21.16 ") == []


def test_a_number_comes_first_in_any_spelling(page, search):
    wanted = {
        "1.html#1.3": ["1.3", "1,3", "1.3.", "afsnit 1.3", "§ 1.3", "1.3 Bov- og"],
        "1.html#1.2-2": ["1.2-2", "regel 1.2–2", "Prøveregler, afsnit 1.2, regel 1.2-2"],
        "1.html#Anl-01-02s1": ["Anl 01 02", "anl0102", "Anl-01-02s1", "plan anl 1 2", "01 02"],
        "2020-01-01/1.html#1.2": ["udgave 2020-01-01, afsnit 1.2"],
    }
    for ending, queries in wanted.items():
        for query in queries:
            search(page, query)
            assert page.get_attribute("[data-section]", "href").endswith(ending), query


def test_an_older_edition_shows_only_what_this_one_lacks_and_says_so(page, search):
    assert search(page, "gelænder") == ["1.2"]
    assert page.locator(".hit-edition").count() == 0
    assert search(page, "hampereb") == ["1.2"]
    assert page.inner_text(".hit-edition") == "Prøveregler 2020-01-01 · Erstattet"


def test_the_edition_being_read_comes_first(ferries, shared_page, search):
    page = shared_page(ferries / "demo/2020-01-01/1.html")
    assert search(page, "landgangsbro") == ["1.2", "1.1"]
    assert page.get_attribute("[data-section]", "data-edition") == "demo/2020-01-01"


def test_the_official_wording_is_searched(page, search):
    assert search(page, "hængsler") == ["1.4"]
    assert page.inner_text(".hit-text") == "Officiel ordlyd Hængslerne smøres."


def test_english_search_finds_english_and_danish_terms(ferries, shared_page, search):
    page = shared_page(ferries / "en/index.html")
    for query in ("boarding ramps", "the boarding ramp", "landgangsbroer", "LB"):
        assert search(page, query)[0] == "1.2", query
    assert "/en/demo/" in page.get_attribute("[data-section]", "href")


def test_a_hit_opens_at_a_rule_in_force_and_shows_its_figure(page, search):
    assert search(page, "rampe hældning")[0] == "1.7"
    assert page.get_attribute("[data-section]", "href").endswith("#1.7-2")
    assert "mindst 12 m" in page.inner_text(".hit-text")


def test_a_hit_opens_at_background_that_alone_has_the_word(page, search):
    assert search(page, "vaterpas") == ["1.7"]
    assert page.get_attribute("[data-section]", "href").endswith("#1.7-b1")


def test_a_superseded_rule_is_marked_and_ranked_low(page, search):
    assert search(page, "sækkevogn") == ["1.8", "1.7"]
    assert page.locator(".hit-superseded").count() == 1
    assert "Gælder ikke længere" in page.inner_text("[data-section='1.7']")


def test_a_section_ranks_above_a_plan_that_repeats_it(page, search):
    assert search(page, "trossen") == ["1.5", "Anl 01 02s1"]


def test_odd_input_finds_nothing_and_breaks_nothing(page, search):
    for query in ("*", "constructor", "__proto__", "qqq:^~ +(", "x" * 5000, "\\"):
        assert search(page, query) == [], query
        assert "Ingen afsnit" in page.inner_text("[data-search-status]")
