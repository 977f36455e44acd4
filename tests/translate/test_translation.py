"""The English is words only, and cannot fall behind the Danish unnoticed."""

import pytest
from support import EDITION, sodb, write

from sodb.app.compiler import load
from sodb.render.plain import block_text

CATALOGUE = f"translations/en/{EDITION}/01.md"
DANISH = """
    # 1 Bomme
    ::: rule 1-1 shall S
    Bom 4 skal sænkes under {{ speed }}, se afsnit 1.
    ```values
    speed: {below: 12.5 km/t}
    ```
    :::
"""
ENGLISH = {
    "Bom 4 skal sænkes under {{ speed }}, se afsnit 1.": (
        "Barrier 4 shall be lowered below {{ speed }}; see section 1."
    ),
    "Bomme": "Barriers",
    "Prøveregler": "Trial rules",
    "Forsiden.": "The cover.",
}


@pytest.fixture
def translated(content):
    """Content whose catalogues were made as the manual says."""
    root = content(DANISH)
    listing = sodb("translate", cwd=root).stdout
    for danish, english in ENGLISH.items():
        listing = listing.replace(f"\n{danish}\n", f"\n{english}\n")
    write(root, dict(part.split(" <==\n") for part in listing.split("==> ")[1:]))
    return root


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")


def english_rule(root):
    index = load(root, "en")
    edition = index.library.edition()
    return block_text(index.targets(edition)["1-1"].block, index, edition)


def test_a_full_catalogue_passes(translated):
    assert sodb("check", cwd=translated).returncode == 0
    assert sodb("translate", cwd=translated).stdout == ""
    assert english_rule(translated) == "Barrier 4 shall be lowered below 12.5 km/h; see section 1."


def test_a_changed_value_or_line_break_needs_no_new_translation(translated):
    edit(translated / EDITION / "01.md", "12.5", "20")
    edit(translated / EDITION / "01.md", "skal sænkes", "skal\nsænkes")
    assert sodb("check", cwd=translated).returncode == 0
    assert "below 20 km/h" in english_rule(translated)


@pytest.mark.parametrize(
    ("file", "old", "new", "finding"),
    [
        (f"{EDITION}/01.md", "sænkes", "hæves", "the Danish of '1-1' has changed"),
        (CATALOGUE, "{{ speed }}", "13 km/h", "lacks {{ speed }} and adds the number 13"),
        (CATALOGUE, "{{ speed }}", "{{ fart }}", "adds {{ fart }}"),
        (CATALOGUE, "section 1", "section 2", "adds a reference to 2"),
        (CATALOGUE, "Barrier 4", "Barrier 5", "lacks the number 4"),
        (CATALOGUE, ENGLISH[next(iter(ENGLISH))], "", "'1-1' has no translation"),
    ],
)
def test_a_faulty_translation_is_reported_and_the_danish_shown(translated, file, old, new, finding):
    edit(translated / file, old, new)
    result = sodb("check", cwd=translated)
    assert result.returncode == 1
    assert finding in result.stdout
    assert english_rule(translated).startswith("Bom 4 skal")


def test_a_translation_of_nothing_is_reported(translated):
    edit(translated / CATALOGUE, "Barriers\n", "Barriers\n\n## 9-9 {0123456789}\nLeft over.\n")
    assert "translation-unused" in sodb("check", cwd=translated).stdout


def test_written_entries_wait_for_their_english(translated):
    edit(translated / EDITION / "01.md", "sænkes", "hæves")
    for _ in range(2):
        assert sodb("translate", "--write", cwd=translated).returncode == 0
    entry = (translated / CATALOGUE).read_text("utf-8").partition("## 1-1 ")[2]
    assert entry.count("<!-- source: Bom 4 skal hæves") == entry.count("<!-- before: Barrier") == 1
    assert english_rule(translated).startswith("Bom 4 skal hæves")

    with (translated / CATALOGUE).open("a", encoding="utf-8") as catalogue:
        catalogue.write("Barrier 4 shall be raised below {{ speed }}; see section 1.\n")
    assert sodb("check", cwd=translated).returncode == 0
    assert english_rule(translated) == "Barrier 4 shall be raised below 12.5 km/h; see section 1."


def test_a_review_has_both_languages_and_keeps_text_as_text(translated):
    edit(translated / CATALOGUE, "Barriers", "<b>Barriers")
    assert "da: Bomme\nen: <b>Barriers\n" in sodb("translate", "--review", cwd=translated).stdout
    sodb("translate", "--review", "--out", "review.html", EDITION, cwd=translated)
    page = (translated / "review.html").read_text("utf-8")
    assert '<td lang="da">Bomme</td><td lang="en">&lt;b&gt;Barriers</td>' in page
    assert "Prøveregler" not in page
