"""What a calculator offers beside its answer: the example, stricter cases, events and scripts."""

import pytest
from playwright.sync_api import expect

LISTEN = """() => {
  window.heard = [];
  for (const type of ["sodb:calculated", "sodb:field"]) {
    document.addEventListener(type, ({ detail }) => heard.push({ type, ...detail }));
  }
}"""
RUN = "async ([id, inputs]) => sodb.calc.run((await sodb.calc.load())[id], inputs)"


@pytest.fixture(scope="module")
def page(shared_page, site):
    """One page for all these tests, each of which keeps to a calculator of its own."""
    page = shared_page(site / "anl/2024-07-15/calculators.html")
    page.evaluate(LISTEN)
    return page


def test_the_example_is_marked_and_gives_way_to_the_readers_answer(page):
    widget = page.locator("#calc-route-length")
    example = widget.locator(".calc-example")
    expect(example).to_contain_text("Eksempel")
    expect(example).to_contain_text("596 m")
    expect(example.locator("mfrac")).to_be_visible()
    expect(widget.get_by_role("textbox")).to_have_value("")
    expect(widget.locator(".calc-answer")).to_be_hidden()
    widget.get_by_role("textbox").fill("80 km/t")
    expect(widget.locator("[data-result]")).to_have_text("478 m")
    expect(example).to_be_hidden()


def test_a_stricter_case_shows_until_it_is_ruled_out(page):
    widget = page.locator("#calc-sighting-distance")
    widget.locator('[name="speed"]').fill("60")
    case = widget.locator("[data-doubt]:visible")
    expect(case).to_contain_text("450 m (regel 5.3.2-4)")
    case.get_by_role("button").click()
    expect(case).to_have_count(0)
    expect(widget.locator("[data-result]")).to_have_text("250 m")
    assert "sighting-distance.unannounced=no" in page.url


def test_no_limit_is_shown_as_an_answer(page):
    page.locator('#calc-speed-for-overlap [name="overlap"]').fill("150")
    expect(page.locator("#calc-speed-for-overlap [data-result]")).to_have_text("ingen grænse")


def test_the_widget_leads_with_the_safe_time_and_announces_its_state(page):
    widget = page.locator("#calc-release-overlap")
    widget.locator('[name="distance"]').fill("50")
    widget.locator('[name="speed"]').fill("60")
    widget.locator('[name="speed"]').blur()
    expect(widget.locator("[data-result]")).to_have_text("10 s")
    heard = [event for event in page.evaluate("heard") if event["calculator"] == "release-overlap"]
    fields = [event["name"] for event in heard if event["type"] == "sodb:field"]
    assert fields == ["distance", None, "speed", None]
    state = [event for event in heard if event["type"] == "sodb:calculated"][-1]
    assert (state["values"]["formula"], state["values"]["parts"]) == ("4,5\xa0s", None)
    assert (state["numbers"]["speed"], state["numbers"][state["headline"]]) == (60, 10)


def test_a_drawing_goes_into_the_printed_note_with_ids_of_its_own(page):
    widget = page.locator("#calc-arrow-marker")
    drawing = '<svg><marker id="tip"/><path marker-end="url(#tip)"/></svg>'
    widget.evaluate(
        "(widget, svg) => widget.insertAdjacentHTML('afterbegin', `<p class=calc-figure>${svg}`)",
        drawing,
    )
    widget.get_by_role("textbox").fill("75")
    page.evaluate("window.print = () => {}; 0")
    widget.locator('[data-note="print"]').click()
    expect(page.locator(".calc-sheet path")).to_have_attribute("marker-end", "url(#tip-note)")
    expect(page.locator(".calc-sheet #tip-note")).to_have_count(1)


def test_a_script_gets_the_same_answer_as_python(page, offered):
    inputs = {"speed": 70, "recognition": "0,2 km", "hkt": True}
    ours, theirs = offered["overlap"](**inputs), page.evaluate(RUN, ["overlap", {**inputs, "x": 1}])
    assert (theirs["result"], theirs["unit"], theirs["bound"]) == (250, "m", "min")
    assert theirs["rules"] == ours.rules
    said = [remark["text"].replace("\xa0", " ") for remark in theirs["remarks"]]
    assert said == ours.notes[: len(ours.said)]
    assert [case["title"] for case in theirs["stricter"]] == [case.title for case in ours.stricter]


def test_a_script_learns_what_is_missing_or_wrong(page):
    answer = page.evaluate(RUN, ["release-entry", {"speed": "1.500"}])
    assert (answer["result"], answer["missing"]) == (None, ["distance"])
    assert "to måder" in answer["faults"]["speed"]
    assert page.evaluate(RUN, ["release-exit", {"distance": 1.125}])["numbers"]["distance"] == 1.125
