"""The shipped calculators against the cases in cases.txt."""

from contextlib import suppress
from fractions import Fraction
from pathlib import Path

import pytest

from sodb.app.calculators import InputError

LINES = (Path(__file__).parent / "cases.txt").read_text("utf-8").splitlines()
CASES = [line for line in LINES if line and not line.startswith("#")]


def figure(text):
    return None if text == "-" else Fraction(text)


@pytest.mark.parametrize("case", CASES)
def test_answer(offered, case):
    name, inputs, result, *more = case.split(" | ")
    calculation = offered[name](**dict(pair.split("=") for pair in inputs.split()))
    assert calculation.result == figure(result)
    assert calculation.notes or calculation.result is not None
    cited = calculation.rules + calculation.editorial_notes
    for entry in more[0].split(", ") if more else []:
        if "=" in entry:
            step, value = entry.split("=")
            assert calculation.number(step) == figure(value), step
        elif entry.startswith("rule "):
            assert calculation.rules[0] == entry.removeprefix("rule ")
        else:
            assert (entry.lstrip("!") in cited) != entry.startswith("!"), entry


def test_every_calculator_has_cases(offered):
    assert {case.split(" | ")[0] for case in CASES} == set(offered)


def test_rounding_below_the_minimum_names_the_next_step(offered):
    notes = offered["release-overlap"](distance=600, speed=60).notes
    assert any("50 s" in note and "54 s" in note and "60 s" in note for note in notes)


@pytest.mark.parametrize(
    ("visibility", "words"), [(250, "opfylder"), (200, "kræver tilladelse"), (199, "for lidt")]
)
def test_a_measured_visibility_gets_one_verdict(offered, visibility, words):
    notes = offered["sighting-distance"](speed=80, visibility=visibility).notes
    (verdict,) = [note for note in notes if note.startswith("De målte")]
    assert words in verdict


@pytest.mark.parametrize(
    "speed", [72.5, "72,5", " 72.5 ", "+72,50", "72,5 km/t", "72.5KM/H", Fraction(145, 2)]
)
def test_a_number_may_be_written_in_several_ways(offered, speed):
    assert offered["route-length"](speed=speed).number("speed") == Fraction(145, 2)


@pytest.mark.parametrize(
    ("name", "inputs", "field", "code"),
    [
        *(("route-length", {"speed": s}, "speed", "missing") for s in ("", " ", None)),
        *(("route-length", {"speed": s}, "speed", "out_of_range") for s in ("-5", 0, "501")),
        *(
            ("route-length", {"speed": s}, "speed", "not_number")
            for s in ("abc", "nan", "1e2", "80 90", "1,2,3", "٨٠", "9" * 16, True, float("inf"))
        ),
        *(("release-exit", {"distance": d}, "distance", "ambiguous") for d in ("1.500", "12,500")),
        *(("route-length", {"speed": s}, "speed", "wrong_unit") for s in ("80 m", "50 mph", "80/")),
        ("route-length", {"speed": 80, "atc": "maybe"}, "atc", "not_option"),
        ("route-length", {"sped": 80}, "sped", "unknown"),
        ("route-length", {"speed": 80, "hastighed": 80}, "speed", "twice"),
        ("release-entry", {"speed": 80}, "distance", "missing"),
        ("warning-distance", {"speed": 80, "profile": "100"}, "profile", "not_list"),
        ("warning-distance", {"speed": 80, "profile": "1@1/" * 21}, "profile", "not_list"),
        ("warning-distance", {"speed": 80, "profile": "100@0"}, "profile", "out_of_range"),
        (
            "release-overlap",
            {"speed": 60, "distance": 9, "sections": "4/4"},
            "sections",
            "rejected",
        ),
        ("buffer-distance", {"speed": 10}, "speed", "rejected"),
    ],
)
def test_bad_input_names_its_field(offered, name, inputs, field, code):
    with pytest.raises(InputError) as raised:
        offered[name](**inputs)
    assert (raised.value.input, raised.value.code) == (field, code)


def test_three_decimals_are_read_where_thousands_are_out_of_range(offered):
    assert offered["route-length"](speed="60.001").result == 372


@pytest.mark.parametrize(
    ("inputs", "rule"),
    [({"mutual_locking": True}, "7.2-11"), ({"recognition": 300}, "7.2-n3")],
)
def test_an_overlap_that_holds_only_for_some_signals_has_a_warning(offered, inputs, rule):
    said = offered["overlap"](speed=80, **inputs).said
    assert any(case.warn and rule in (case.rule, case.note) for case in said)


def test_an_input_without_effect_is_mentioned(offered):
    notes = offered["release-entry"](speed=90, hkt=True, distance=800).notes
    assert any("'distance'" in note for note in notes)


@pytest.mark.parametrize(
    ("name", "inputs", "expected"),
    [
        ("sighting-distance", {"speed": 60}, [(450, "5.3.2-4")]),
        ("sighting-distance", {"speed": 60, "unannounced": "no"}, []),
        ("sighting-distance", {"speed": 80}, []),
        ("overlap", {"speed": 40}, [(80, "7.2-19"), (150, "7.2.1-4")]),
        ("overlap", {"speed": 120, "shared": "no"}, [(300, "7.2-7")]),
        ("overlap", {"speed": 120, "recognition": 250}, [(None, "7.2-10")]),
        ("overlap", {"speed": 120, "endpoint": "block"}, []),
        ("pu-visibility", {"speed": 75, "overlap": 300}, [(300, "5.3.3.2-3")]),
        ("speed-for-overlap", {"overlap": 60}, [(None, "7.2-19")]),
        ("speed-for-overlap", {"overlap": 150}, []),
    ],
)
def test_a_stricter_case_is_named_until_it_is_ruled_out(offered, name, inputs, expected):
    assert [(case.value, case.rule) for case in offered[name](**inputs).stricter] == expected


def test_every_option_that_can_make_an_answer_stricter_is_declared(offered):
    for case in CASES:
        name, inputs, *_ = case.split(" | ")
        given = dict(pair.split("=") for pair in inputs.split())
        own, definition = offered[name](**given), offered[name].binding.definition
        sign = {"min": 1, "max": -1}.get(definition.steps["result"].bound, 0)
        named = [dict(found.doubt.options) for found in own.stricter]
        for key, item in definition.inputs.items():
            for option in () if item.fields or key in given else item.options or ["yes"]:
                with suppress(InputError):
                    other = offered[name](**given, **{key: option})
                    # An option that another given input contradicts is ruled out by it.
                    if other.unused or None in (other.result, own.result):
                        continue
                    if (other.result - own.result) * sign > 0:
                        assert {key: option} in named, case


def test_every_calculator_has_an_example_and_danish_names(offered):
    for name, calculator in offered.items():
        definition = calculator.binding.definition
        assert calculator(**definition.example).result is not None, name
        assert all(item.names for item in definition.inputs.values()), name


def test_danish_names_and_units_are_understood(offered):
    found = offered["dv-visibility"](Indkoerselshastighed="20 m/s", endepunkt="Sporstopper")
    assert (found.number("speed"), found.result) == (72, 300)
    found = offered["warning-distance"](hastighed="72km/t", profil="0,1km@36km/t")
    assert found.result == 360
