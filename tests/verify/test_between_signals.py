"""Distances between signals. The limits are those printed in 5.4.1 and 7.1."""

import shutil

import pytest
from support import REPOSITORY

from sodb.app.compiler import load

HEAD = "Signal;Type;Km;Hastighed;Spor;Retning;ATC;Togvej fra"


def of(found, name, check):
    return [f for f in found if f.signal.name == name and f.check == check]


def brief(found, name, check="route"):
    return [(f.status, f.rule, f.least, f.actual) for f in of(found, name, check)]


@pytest.mark.parametrize(
    ("speed", "metres", "status", "rule"),
    [
        (90, 399, "not-met", "5.4.1-4"),
        (90, 400, "met", "5.4.1-4"),
        (90, 460, "met", "5.4.1-5"),
        (90, 461, "permission", "5.4.1-7"),
        (90, 700, "permission", "5.4.1-7"),
        (90, 701, "not-met", "5.4.1-7"),
        (95, 800, "not-checked", "5.4.1-4"),
        (100, 400, "not-met", "5.4.1-4"),
        (100, 800, "met", "5.4.1-4"),
        ("", 800, "not-checked", "5.4.1-4"),
    ],
)
def test_distant_signal_to_its_main_signal(findings, speed, metres, status, rule):
    found = findings(HEAD, f"f;F;7+000;{speed};1;op", f"A;I;7+{metres};40;1;op")
    assert [(f.status, f.rule, f.actual) for f in of(found, "f", "to_main")] == [
        (status, rule, metres)
    ]


def test_line_speed_goes_before_speed(findings):
    found = findings("Signal;Type;Km;Hastighed;Line speed", "f;F;1,0;80;120", "A;I;1,4;80;120")
    assert brief(found, "f", "to_main") == [("not-met", "5.4.1-4", 800, 400)]


@pytest.mark.parametrize(("km", "status"), [("5,3", "met"), ("5,299", "not-met"), ("5", "not-met")])
def test_distant_signal_after_the_main_signal_before(findings, km, status):
    found = findings(HEAD, f"L;U;{km};90;1;ned", "f;F;5,0;90;1;ned")
    assert [f.status for f in of(found, "f", "after_main")] == [status]


@pytest.mark.parametrize(
    ("speed", "least"),
    [(40, 282), (60, 282), (65, 372), (70, 372), (75, 423), (80, 478), (90, 596), (100, 727)],
)
def test_route_length_at_the_limit(findings, speed, least):
    for metres, status in ((least, "met"), (least - 1, "not-met")):
        found = findings(HEAD, f"L;U;3+000;{speed};1;op;nej", f"B;I;3+{metres};40;1;op;nej")
        assert brief(found, "B") == [(status, "7.1-2", least, metres)]


@pytest.mark.parametrize(
    ("speed", "atc", "expected"),
    [
        (90, "ja", [("not-met", "7.1-2")]),
        (100, "ja", [("not-checked", "7.1-6")]),
        (100, "", [("not-met", "7.1-2"), ("not-checked", "7.1-6")]),
        (140, "nej", [("not-met", "7.1-2")]),
        (140, "", [("not-checked", "7.1-2")]),
    ],
)
def test_atc_and_high_speed(findings, speed, atc, expected):
    found = findings(HEAD, f"L;U;3,0;{speed};1;op;{atc}", f"B;I;3,5;{speed};1;op;{atc}")
    assert [verdict[:2] for verdict in brief(found, "B")] == expected


def test_a_route_between_the_table_and_the_formula_gets_the_note(findings):
    found = findings(HEAD, "L;U;3,000;120;1;op;nej", "B;I;4,024;120;1;op;nej")
    assert [(f.status, f.notes) for f in of(found, "B", "route")] == [("met", ("7.1-n1",))]


def test_entry_routes_use_the_entry_speed_and_may_change_track(findings):
    rows = (
        "A;I;1,0;120;1;op;nej",
        "E1;PU;1,5;60;1;op",
        "E2;PU;1,4;80;2;op;;A",
        "E3;PU;1,6;40;3;op",
    )
    found = findings(HEAD, *rows)
    assert brief(found, "E1") == [("met", "7.1-2", 282, 500)]
    assert brief(found, "E2") == [("not-met", "7.1-2", 478, 400)]
    assert brief(found, "E3") == [("met", "7.1-2", 282, 600)]


def test_a_route_does_not_reach_into_the_next_station(findings):
    found = findings(HEAD, "A;I;1,0;60;2;op", "L;U;2,0;60;1;op", "E2;PU;9,0;60;2;op")
    assert brief(found, "E2") == [("not-checked", "7.1-2", None, None)]


def test_tracks_and_directions_are_kept_apart(findings):
    rows = ("L;U;1,0;60;1;op", "K;U;1,9;60;1;ned", "M;U;1,95;60;2;op", "B;I;2,0;60;1;op")
    assert brief(findings(HEAD, *rows), "B") == [("met", "7.1-2", 282, 1000)]


@pytest.mark.parametrize(
    ("stray", "column"),
    [("X;AM;;60;1;op", "position"), ("X;AM;1,9;60;;op", "track"), ("X;AM;1,9;60;1;", "direction")],
)
def test_a_signal_that_cannot_be_placed_stops_a_pass(findings, stray, column):
    found = findings(HEAD, "L;U;1,0;60;1;op", stray, "B;I;2,0;60;1;op")
    assert [(f.status, f.missing) for f in of(found, "B", "route")] == [("not-checked", (column,))]


@pytest.mark.parametrize("start", ["Z", "C"])
def test_a_start_that_is_unknown_or_lies_ahead_is_not_checked(findings, start):
    found = findings(HEAD, f"B;SI;2,0;60;1;op;;{start}", "C;I;3,0;60;1;op")
    assert [f.status for f in of(found, "B", "route")] == ["not-checked"]


@pytest.mark.parametrize("kms", [("1,0", "1,8", "2,2"), ("9,0", "8,2", "7,8")])
def test_five_columns_are_enough_for_one_direction(findings, kms):
    rows = (f"{n};{n};{km};100;300" for n, km in zip(("F", "I", "SI"), kms, strict=True))
    found = findings("Signal;Type;Km;Hastighed;Synlighed", *rows)
    assert brief(found, "F", "to_main") == [("met", "5.4.1-4", 800, 800)]
    assert brief(found, "SI")[0] == ("not-met", "7.1-2", 727, 400)


def test_both_ends_of_a_station_need_a_direction(findings):
    rows = ("a;F;1,0;100", "A;I;1,8;100", "B;I;2,3;100", "b;F;3,1;100")
    found = findings("Signal;Type;Km;Hastighed", *rows)
    assert not any(f.fails for f in found)
    assert [f.missing for f in of(found, "B", "route")] == [("direction",)]


def test_two_block_signals_may_not_share_a_number(findings):
    found = findings(HEAD, "AM 1123;AM;123,1;120;1;op", "1123;AM/DS;123,2;120;1;ned")
    assert [(f.status, f.rule) for f in found if f.check == "unique"] == [
        ("not-met", "10.6.2-5")
    ] * 2


def test_the_limits_follow_the_rules(findings, tmp_path):
    """Each rule is tightened in a copy of the content, and its finding must turn."""
    for folder in ("regulation", "calculators"):
        shutil.copytree(REPOSITORY / folder, tmp_path / folder)
    edits = {
        "5.3.1-1": ("{min: 300 m}", "{min: 301 m}"),
        "5.3.2-1": ("[{upto: 100}, 250]", "[{upto: 100}, 251]"),
        "5.4.1-4": ("800]", "801]"),
        "5.4.2-18": ("{min: 150 m}", "{min: 151 m}"),
        "4.6-4": ("{min: 5 m}", "{min: 6 m}"),
        "7.1-2": ("596]", "597]"),
        "7.2-5": ("150]", "151]"),
        "10.6.2-1": ("kilometre_limit: 100 km", "kilometre_limit: 10 km"),
    }
    for path in (tmp_path / "regulation/anl/2024-07-15").glob("*.md"):
        text = path.read_text("utf-8")
        for rule, (old, new) in edits.items():
            before, start, after = text.partition(f"::: rule {rule} ")
            text = before + start + after.replace(old, new, 1)
        path.write_text(text, "utf-8")
    rows = (
        "Signal;Type;Km;Hastighed;Synlighed;Overlap;Distance to points;Distance to joint",
        "AM 1120;AM;12,000;90",
        "f;F;12,300;100;300",
        "A;I;13,100;100;250;150;150;5",
        "C;SI;14,000;90",
        "D;SI;14,596;90",
    )
    assert not any(f.fails for f in findings(*rows))
    changed = findings(*rows, index=load(tmp_path))
    assert {f.rule for f in changed if f.fails} == set(edits)
