"""The calculated answer above the hits. The figures are those printed in the 2024 edition."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

ANSWER = "[data-search-answer]"
FIGURES = """cards => cards.map((card) =>
  `${card.querySelector("strong").textContent} ${card.querySelector("a").hash}`)"""
ANSWERED = {
    "index.html": {
        "synlighed I-signal 120": "250 m #5.3.2-1",
        "synlighed 160": "324 m #5.3.2-1",
        "hvor langt skal et indkørselssignal kunne ses ved 140 km/t?": "287 m #5.3.2-1",
        "synlighed AM/DS-signal 180kmt": "360 m #5.3.2-1",
        "synlighed SU 140": "287 m #5.3.2-1",
        "synlighed I-signal 70 uden forvarsel": "450 m #5.3.2-4",
        "synlighed PU-signal 60": "200 m #5.3.3.1-3",
        "PU-synlighed 40": "150 m #5.3.3.1-3",
        "synlighed dværg 40": "150 m #5.3.7-1",
        "synlighed uordenssignal 100": "150 m #5.3.9.2-1",
        "sikkerhedsafstand 60": "100 m #7.2-5",
        "sikkerhedsafstand 100": "150 m #7.2-5",
        "sikkerhedsafstand 40 HKT": "80 m #7.2-19",
        "sikkerhedsafstand 40 uden HKT": "50 m #7.2-5",
        "sikkerhedsafstand PU 75 erkendelsesafstand 250 m": "200 m #7.2-7",
        "togvejslængde 80": "478 m #7.1-2",
        "togvejslængde 120 uden ATC": "1024 m #7.1-2",
        "afstand F-signal 120": "800 m #5.4.1-4",
        "max hastighed sikkerhedsafstand 100 m": "60 km/t #7.2-5",
        "route length 60": "282 m #7.1-2",
    },
    "en/index.html": {
        "sighting distance home signal 160 km/h": "324 m #5.3.2-1",
        "visibility PU signal 60": "200 m #5.3.3.1-3",
        "minimum overlap length at 40 km/h with HKT": "80 m #7.2-19",
        "synlighed I-signal 120": "250 m #5.3.2-1",
    },
}
UNANSWERED = {
    "no calculator for the type": [
        "synlighed F-signal 120",
        "synlighed VI-signal 60",
        "synlighed hastighedsviser 160",
        "synlighed HKT-mærke 30",
        "sikkerhedsafstand rangertogvej 40",
    ],
    "not a speed": [
        "synlighed I-signal 120 m",
        "synlighed 150",
        "sikkerhedsafstand 150",
        "sikkerhedsafstand 200",
        "togvejslængde 282",
        "sikkerhedsafstand 7.2",
        "synlighed mærke 17.12",
        "synlighed I-signal 100 mph",
    ],
    "not one value": [
        "synlighed I-signal over 120",
        "synlighed I-signal >120",
        "synlighed I-signal 120 140",
        "synlighed I-signal 60-80",
        "sikkerhedsafstand -60",
    ],
    "a word that could change the figure": [
        "nedsat synlighed 120",
        "synlighed I-signal PU-signal 60",
        "synlighed I-signal 70 uden F-signal",
        "synlighed ikke I-signal 60",
        "største sikkerhedsafstand 60",
        "togvejslængde 120 ATC-togstop",
        "sikkerhedsafstand U-signal 75 erkendelsesafstand 400 m",
    ],
    "the text gives no figure": [
        "togvejslængde 120 ATC",
        "sikkerhedsafstand TUS 40",
        "synlighed DV 75",
        "sikkerhedsafstand DV 80",
        "synlighed I-signal 200 km/t",
    ],
    "no quantity": ["I-signal 120", "højde I-signal 120"],
}


@pytest.fixture
def figures(search):
    """`figures(page, query)` gives each answer's figure and the anchor of its rule."""

    def run(page, query):
        search(page, query)
        found = page.eval_on_selector_all(ANSWER, FIGURES)
        return [figure.replace("\xa0", " ") for figure in found]

    return run


@pytest.fixture
def page(site, shared_page):
    return shared_page(site / "index.html")


@pytest.mark.parametrize("start", ANSWERED)
def test_a_quantity_and_a_speed_give_the_figure_and_its_rule(site, shared_page, figures, start):
    found = {query: figures(shared_page(site / start), query) for query in ANSWERED[start]}
    assert found == {query: [figure] for query, figure in ANSWERED[start].items()}


@pytest.mark.parametrize("reason", UNANSWERED)
def test_no_figure_is_better_than_a_wrong_one(page, figures, reason):
    found = {query: figures(page, query) for query in UNANSWERED[reason]}
    assert found == {query: [] for query in UNANSWERED[reason]}


def test_the_answer_says_what_it_assumes_and_what_is_not_ruled_out(page, search):
    wanted = {
        "synlighed I-signal 70": ["70 km/t", "Ikke udelukket", "450 m", "5.3.2-4"],
        "synlighed I-signal 120": ["ikke at være tilfældet: Strækningshastigheden"],
        "synlighed PU 60": ["60 km/t", "sikkerhedsafstand: 100 m"],
        "synlighed U-signal 120": ["Gælder ikke altid", "5.3.5-2"],
        "sporskiftedrev 120": ["1:9", "afhænger af valget"],
        "togvejslængde 80 HKT": ["ikke hensyn til HKT", "7.1-5"],
    }
    for query, parts in wanted.items():
        search(page, query)
        said = page.inner_text(ANSWER).replace("\xa0", " ")
        assert [part for part in parts if part not in said] == [], said


def test_the_first_hit_opens_at_the_rule_of_the_answer(page, search):
    assert search(page, "synlighed I-signal 120")[0] == "5.3.2"
    assert page.get_attribute("[data-section]", "href").endswith("#5.3.2-1")


def test_an_edition_without_the_rule_gives_no_answer(site, open_page, figures):
    assert figures(open_page(site / "anl/2022-06-08/1.html"), "togvejslængde 80") == []


def test_the_answer_fits_a_phone_and_leads_to_its_calculator(site, open_page, search):
    page = open_page(site / "index.html", width=360, color_scheme="dark")
    search(page, "sikkerhedsafstand 40 HKT")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert Axe().run(page, "[data-search]").response["violations"] == []
    page.click(f"{ANSWER} a[href*='calculators.html']")
    expect(page.locator("#calc-overlap [data-result]")).to_have_text("80 m")
