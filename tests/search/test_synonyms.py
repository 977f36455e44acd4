"""The theme's file of synonyms."""

from types import SimpleNamespace

import pytest

from sodb.core.diagnostics import UsageError
from sodb.search.synonyms import FILE, synonym_groups


def groups_in(folder, text, table=""):
    (folder / FILE).parent.mkdir()
    (folder / FILE).write_text(text, "utf-8")
    return synonym_groups(SimpleNamespace(sources=folder), table)


def test_a_group_is_split_at_its_commas(tmp_path):
    assert groups_in(tmp_path, 'en = ["quay, landing stage,"]') == [["quay", "landing stage"]]


def test_exact_synonyms_have_a_table_of_their_own(tmp_path):
    text = 'en = ["quay, shore"]\n[same]\nda = ["kaj, bolværk"]\nen = ["quay, wharf"]'
    assert groups_in(tmp_path, text, "same") == [["kaj", "bolværk"], ["quay", "wharf"]]


@pytest.mark.parametrize("text", ["en = [", 'en = "quay"', "en = [1]"])
def test_a_faulty_file_is_named(tmp_path, text):
    with pytest.raises(UsageError, match="search-synonyms"):
        groups_in(tmp_path, text)
