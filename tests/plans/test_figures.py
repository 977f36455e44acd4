"""Aspects, scale, notes, and figures that stand beside a rule or in a calculator."""

from xml.etree import ElementTree

import pytest
from support import faults, sodb

from sodb.app.compiler import load
from sodb.plans.arrange import Arrangement
from sodb.plans.shown import shown_in
from sodb.plans.site import calculator_figures, drawings_after, drawings_at, figures_for
from sodb.render.site import Site

COLOURS = ("red", "yellow", "green", "white")
CALCULATOR = """
title: Afstand
about: En prøve.
at: 1-1
inputs:
  length: {title: Længde, symbol: L, unit: m, max: 100}
  pace: {title: Fart, symbol: V, unit: km/t, max: 100}
constants:
  near: 1-1:near
steps:
  result: {title: I alt, symbol: T, unit: m, formula: length + near, rule: 1-1}
"""
TIED = """
after: 1-2
calculator: total
places: {a: joint, b: joint}
dimensions: {from: a, to: b, rule: 1-1, label: hele, step: result}
"""


def only_figure(root):
    site = Site(load(root))
    (shown,) = shown_in(site, site.main, "Anl 01 01")
    return shown


def elements(svg, tag):
    return list(ElementTree.fromstring(svg).iter(f"{{http://www.w3.org/2000/svg}}{tag}"))


def words(svg):
    return " ".join(" ".join(text.text for text in elements(svg, "text")).split())


def lights(shown):
    """The lit lanterns of the drawing without its legend, from the foot of the signal."""
    svg = f'<svg xmlns="http://www.w3.org/2000/svg">{shown.drawing.thumbnail.svg}</svg>'
    classes = (circle.get("class", "").split()[0] for circle in elements(svg, "circle"))
    return [name for name in classes if name in COLOURS], "rays" in svg


@pytest.mark.parametrize(
    ("signal", "expected"),
    [
        ("I, shows: stop", (["red", "yellow"], False)),
        ("I, shows: stop-and-proceed", (["red", "yellow"], True)),
        ("I, shows: proceed-restricted", (["green", "yellow"], False)),
        ("I, shows: proceed-through", (["green", "green"], False)),
        ("AM, shows: stop", (["red"], False)),
        ("AM, shows: stop-and-proceed", (["red"], True)),
        ("DV, shows: no-passing", (["white", "white"], False)),
        ("I", ([], False)),
    ],
)
def test_a_signal_lights_the_lanterns_of_its_aspect(planned, signal, expected):
    shown = only_figure(planned(f"places: {{a: {{towards: right, is: {signal}}}}}"))
    assert lights(shown) == expected
    assert ("plate" in shown.drawing.thumbnail.svg) == bool(expected[0])


def test_a_face_lights_the_named_lanterns_and_marks_what_is_assumed(planned):
    shown = only_figure(
        planned("""
        signal:
          lanterns:
            top: {colour: yellow, label: Gul, rule: 1-1}
            low: {colour: red, label: Rød, rule: 1-1}
          aspects: {flashing: low, label: Vent}
        """)
    )
    assert lights(shown) == (["yellow", "red", "red"], True)
    assert "Vent antaget" in words(shown.file())


@pytest.mark.parametrize(("towards", "outward"), [("up", "scale(1 -1)"), ("down", "")])
def test_a_derailer_throws_away_from_the_track_that_it_protects(planned, towards, outward):
    tracks = ["main: ", "siding: {to: toe, joins: main}"][:: 1 if towards == "down" else -1]
    places = "{shoe: {is: derailer, on: siding, towards: right}, toe: }"
    shown = only_figure(planned(f"tracks: {{{', '.join(tracks)}}}\nplaces: {places}"))
    assert elements(shown.file(), "g")[0].get("transform").partition(")")[2] == outward


def test_points_that_lie_to_the_branch_break_the_straight_track(planned):
    figure = "tracks: {main: , loop: {from: toe, leaves: main}}\nplaces: {toe: {is: points%s}}"
    pieces = [
        only_figure(planned(figure % lie)).drawing.thumbnail.svg.count('class="track"')
        for lie in ("", ", lies: branch")
    ]
    assert pieces == [2, 3]


def test_signals_that_look_alike_share_an_entry_in_the_legend(planned):
    figure = "places: {a: {is: U, towards: right}, b: {is: AM, towards: left}}"
    drawing = only_figure(planned(figure)).drawing
    assert drawing.whole.svg.count("<circle") - drawing.thumbnail.svg.count("<circle") == 1
    assert all(part in drawing.whole.svg for part in ("(U)", "(AM)", "fra foden mod hovedet"))


def test_a_long_label_does_not_make_a_short_length_the_longest(planned):
    shown = only_figure(planned(None, ("1-1:near}", f"1-1:near, label: {'W' * 20}}}")))
    post, joint, mark = Arrangement(shown.figure.body, shown.wording).x[1:4]
    assert joint - post < mark - joint


def test_check_warns_of_a_length_that_cannot_be_drawn_in_order(planned):
    # At least 14 m lies inside what is at least 3 m.
    root = planned(
        None,
        ("value: 1-1:whole", "value: 1-1:least"),
        ("near: 3 m", "near: 3 m\nleast: {min: 3 m}"),
        ("{{ near }}", "{{ near }} og {{ least }}"),
    )
    result = sodb("check", cwd=root)
    assert "plan-scale" in result.stdout
    assert "0 errors, 1 warning" in result.stdout


def test_a_note_without_a_key_is_a_warning_and_still_draws(planned):
    root = planned(None, ("1-1:near}", "1-1:near, note: 2}"))
    assert [(fault.code, fault.severity) for fault in faults(root)] == [("plan-note", "warning")]
    assert "(note 2)" in words(only_figure(root).file())


def test_a_file_has_its_rule_numbers_notes_and_colours(planned):
    note = "    notes: {2: 'Kun [her](ref:1-2).'}\n    dimensions:"
    svg = only_figure(
        planned(None, ("1-1:near}", "1-1:near, note: 2}"), ("    dimensions:", note))
    ).file()
    assert "Note 2: Kun her. [1-2]" in words(svg)
    assert [text.text for text in elements(svg, "text")].count("1-1") == 3
    assert all(text.get("fill").startswith("#") for text in elements(svg, "text"))
    assert "<style" not in svg


def test_an_unknown_dimension_has_no_arrows(planned):
    figure = "places: {a: joint, b: joint}\ndimensions: {from: a, to: b, unknown: 1-1}"
    svg = only_figure(planned(figure)).drawing.whole.svg
    assert ('class="unknown"' in svg, 'class="tip"' in svg) == (True, False)


def test_a_sentence_replaces_the_drawing_and_keeps_its_file(planned):
    shown = only_figure(planned("sentence: Bladet er tabt."))
    html = drawings_at(shown.wording.site, shown.wording.edition, "Anl 01 01")
    assert ("Bladet er tabt." in html, "<svg" in html) == (True, False)
    assert shown.path.endswith("/Anl-01-01-1.svg")
    assert "Bladet er tabt." in words(shown.file())


def test_a_time_line_takes_only_times(planned):
    timeline = "places: {a: joint}\ntimeline: {from: Start, to: Slut, parts: 1-1:near}"
    (fault,) = faults(planned(timeline))
    assert "is not a time" in fault.message


def test_a_figure_stands_after_its_rule_and_in_its_calculator(planned):
    elsewhere = CALCULATOR.replace("at: 1-1", "at: Anl 01 01")
    site = Site(load(planned(TIED, files={"calculators/total.yml": elsewhere})))
    assert "<svg" not in drawings_at(site, site.main, "Anl 01 01")
    beside = drawings_after(site, site.main, "1-2")
    assert ("<svg" in beside, "data-variable" in beside) == (True, False)
    assert 'data-variable="result"' in calculator_figures(site, site.main, "total", "widget")
    assert calculator_figures(site, site.main, "other", "widget") == ""


def test_a_figure_is_not_repeated_next_to_its_calculator(planned):
    site = Site(load(planned(TIED, files={"calculators/total.yml": CALCULATOR})))
    assert drawings_after(site, site.main, "1-2") == ""
    assert "<svg" in calculator_figures(site, site.main, "total", "widget")


def test_other_pages_find_the_figures_of_their_rules(planned):
    site = Site(load(planned()))
    (link,) = site.first("figures-for", site.main, ["1-1", "1-2"])
    assert (link.title, link.rule_ids) == ("Prøve", ("1-1",))
    assert link.url == "demo/2030-01-01/1.html#Anl-01-01"
    assert link.svg_path == "demo/2030-01-01/plans/Anl-01-01-1.svg"
    assert figures_for(site, site.main, ["1-2"]) == []


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (("calculator: total", "calculator: totals"), "no calculator 'totals'"),
        (("    calculator: total\n", ""), "'result' has no calculator"),
        (("calculator: total", "calculator: total\n    when: length < far"), "or step 'far'"),
        (("calculator: total", "calculator: total\n    when: length > 3"), "not a condition"),
        (("step: result", "step: length"), "no step 'length'"),
        (("step: result", "input: lenght"), "no input 'lenght'"),
        (("step: result", "input: pace"), "'pace' is not a length"),
        (("step: result", "step: result, input: length"), "both an input and a step"),
    ],
)
def test_the_names_of_a_calculator_are_checked(planned, edit, message):
    (fault,) = faults(planned(TIED, edit, files={"calculators/total.yml": CALCULATOR}))
    assert (fault.code, fault.at.file) == ("plan-calculator", "plans/demo/01-01.yml")
    assert message in fault.message
