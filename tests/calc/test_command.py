"""`sodb calc`."""

import json

import pytest
from support import sodb

EDITION = ("--edition", "2024-07-15")


def test_json_has_the_result_its_rules_and_its_notes():
    done = sodb("calc", "route-length", "speed=70", "--json", *EDITION)
    answer = json.loads(done.stdout)
    assert (done.returncode, answer["result"], answer["unit"]) == (0, 372, "m")
    assert answer["rules"] == ["7.1-2", "7.1-1"]
    assert "373,41 m" in answer["notes"][0]
    assert answer["steps"]["formula"]["value"] == pytest.approx((70 / 3.6) ** 2 / 1.2 + 70 / 1.2)
    assert list(answer["editorial_notes"]) == ["7.1-n1"]


def test_a_list_input_and_its_steps_are_json_lists():
    inputs = ("distance=400", "speed=60", "sections=150/250")
    answer = json.loads(sodb("calc", "release-overlap", *inputs, "--json", *EDITION).stdout)
    assert answer["inputs"]["section"] == [150, 250]
    assert answer["steps"]["parts"]["value"] == [10, 20]


def test_text_shows_the_steps_with_their_numbers(ramp):
    done = sodb("calc", "ramp", "speed=22,5", cwd=ramp())
    assert done.stdout.startswith("Rampe: 120 m\n")
    assert "(22,5 km/t)² / (2 · 0,5 m/s²) + 2 s · 22,5 km/t = 51,5625 m  [1-1]" in done.stdout
    assert "demo/2030-01-01" in done.stdout


def test_english_has_its_own_numbers_and_units(ramp):
    assert "22.5 km/h" in sodb("calc", "ramp", "speed=22,5", "--lang", "en", cwd=ramp()).stdout


def test_outside_the_text_it_says_why_and_exits_with_1(ramp):
    done = sodb("calc", "ramp", "speed=73", "--json", cwd=ramp())
    answer = json.loads(done.stdout)
    assert (done.returncode, answer["result"]) == (1, None)
    assert answer["notes"] == ["Over 72 km/t siges intet."]


def test_it_lists_and_explains(ramp):
    root = ramp()
    assert "ramp  Rampe (1-2)" in sodb("calc", cwd=root).stdout
    assert "speed (required)" in sodb("calc", "ramp", cwd=root).stdout
    listed = json.loads(sodb("calc", "--json", cwd=root).stdout)["calculators"]
    assert listed[0]["inputs"]["speed"]["unit"] == "km/t"


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["rampe", "speed=1"], "Did you mean 'ramp'?"),
        (["ramp", "sped=1"], "Did you mean 'speed'?"),
        (["ramp", "speed=-1"], "out of range"),
        (["ramp", "speed=hurtig"], "not a number"),
        (["ramp", "speed="], "name=value"),
        (["ramp", "80"], "name=value"),
        (["ramp", "speed=1", "speed=2"], "twice"),
        (["ramp", "speed=1", "--edition", "1999-01-01"], "no edition"),
    ],
)
def test_a_wrong_call_exits_with_2(ramp, arguments, words):
    done = sodb("calc", *arguments, cwd=ramp())
    assert (done.returncode, done.stdout) == (2, "")
    assert words in done.stderr


def test_a_time_that_rounds_below_its_minimum_is_not_the_headline():
    arguments = ("calc", "release-overlap", "distance=50", "speed=60", *EDITION)
    assert sodb(*arguments).stdout.splitlines()[0].endswith(": 10 s")
    answer = json.loads(sodb(*arguments, "--json").stdout)
    assert (answer["result"], answer["headline"]["value"], answer["bound"]) == (0, 10, "min")


def test_no_limit_is_an_answer(ramp):
    root = ramp(('none: "Over', 'unlimited: "Over'))
    assert sodb("calc", "ramp", "speed=73", cwd=root).stdout.startswith("Rampe: ingen grænse\n")
    done = sodb("calc", "ramp", "speed=73", "--json", cwd=root)
    answer = json.loads(done.stdout)
    assert (done.returncode, answer["result"], answer["unlimited"]) == (0, None, True)


def test_danish_names_give_the_answer_and_its_stricter_case():
    answer = json.loads(sodb("calc", "synlighed", "hastighed=75km/t", "--json", *EDITION).stdout)
    (case,) = answer["stricter"]
    assert (answer["calculator"], answer["result"]) == ("sighting-distance", 250)
    assert (case["inputs"], case["result"], case["rule"]) == (["unannounced"], 450, "5.3.2-4")
    assert any("450 m" in note.replace("\xa0", " ") for note in answer["notes"])
