"""The repository's own site puts the right section among the first three results."""

from pathlib import Path

import pytest


@pytest.mark.parametrize("name", ["given", "tuning", "held-out"])
def test_the_right_section_is_among_the_first_three(site, open_page, search, name):
    lines = Path(__file__).with_name(f"{name}.tsv").read_text("utf-8").splitlines()[1:]
    page = open_page(site / "index.html")
    missed = {}
    for query, wanted in (line.split("\t") for line in lines):
        shown = search(page, query)[:3]
        if set(shown).isdisjoint(wanted.split("|")):
            missed[query] = shown
    assert len(lines) >= 20
    assert missed == {}


def test_a_calculator_is_offered_beside_the_sections(site, shipped, open_page, search):
    calculator = next(iter(shipped.library.calculators.values()))
    page = open_page(site / "index.html")
    search(page, str(calculator.title))
    page.locator("[data-search-related] a", has_text=str(calculator.title)).first.click()
    page.wait_for_url("**/calculators.html#*")
    assert page.locator(":target").get_attribute("data-calculator") == calculator.id
