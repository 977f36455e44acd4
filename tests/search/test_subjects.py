"""The subject index: its file, and what it does for a search in the invented library."""

import pytest
from support import REPOSITORY, write

from sodb.core.diagnostics import UsageError
from sodb.core.model.text import LANGUAGES
from sodb.render.sources import Sources
from sodb.search.subjects import FOLDER, Place, read_subjects


def subjects_in(folder, text, lang="da"):
    write(folder, {f"site_src/{FOLDER}/demo.txt": text})
    return read_subjects(Sources(folder), "demo", lang)


def test_entries_are_read_in_one_language_under_their_titles(tmp_path):
    text = """
        // A comment.
        # 1 Færger
        ## 1.1 Kajer
        da: lægge til; pullert;
        en: berthing
        da: fender
        ## Anl 01 01 Kajer
        da: tegning
        # 2 Broer
    """
    assert subjects_in(tmp_path, text) == {
        Place(("Færger",), is_plan=False): [],
        Place(("Færger", "Kajer"), is_plan=False): ["lægge til", "pullert", "fender"],
        Place(("Færger", "Kajer"), is_plan=True): ["tegning"],
        Place(("Broer",), is_plan=False): [],
    }


def test_a_document_needs_no_subject_index(tmp_path):
    assert read_subjects(Sources(tmp_path), "demo", "da") == {}


@pytest.mark.parametrize("text", ["\nda: kaj", "# 1 Færger\nde: Kai", "# 1 Færger\n## 1.1"])
def test_a_faulty_line_is_named(tmp_path, text):
    with pytest.raises(UsageError, match=r"demo\.txt:2: "):
        subjects_in(tmp_path, text)


@pytest.mark.parametrize("lang", LANGUAGES)
def test_each_heading_of_the_shipped_index_fits_a_section_and_has_entries(shipped, lang):
    places = set()
    for edition in shipped.library.document("anl").held:
        titles = ()
        for section in edition.sections:
            titles = (*titles[: section.depth - 1], section.danish_title)
            places.add(Place(titles, section.is_plan))
    subjects = read_subjects(Sources(REPOSITORY), "anl", lang)
    assert len(subjects) > 300
    assert [place for place, found in subjects.items() if not found or place not in places] == []


def test_a_subject_finds_its_section_and_is_not_shown(ferries, shared_page, search):
    for path, query in (("index.html", "kørestole"), ("en/index.html", "wheelchairs")):
        page = shared_page(ferries / path)
        assert search(page, query) == ["1.2"]
        assert query[:-1] not in page.inner_text("[data-search-results]")


def test_the_subject_that_says_just_what_was_asked_comes_first(ferries, shared_page, search):
    assert search(shared_page(ferries / "index.html"), "binde skibet fast")[:2] == ["1.5", "1.8"]


def test_subjects_follow_a_section_and_not_its_number(ferries, shared_page, search):
    """In the older edition "Vogne" is 1.9, and 1.8 is about something else."""
    page = shared_page(ferries / "demo/2020-01-01/1.html")
    assert search(page, "bagage") == ["1.9", "1.8"]
    assert page.get_attribute("[data-section='1.8']", "data-edition") == "demo/2030-01-01"
