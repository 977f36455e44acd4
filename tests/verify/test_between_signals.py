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
    head = f"{HEAD};Strækningshastighed"
    found = findings(head, f"f;F;7+000;;1;op;;;{speed}", f"A;I;7+{metres};40;1;op")
    assert [(f.status, f.rule, f.actual) for f in of(found, "f", "to_main")] == [
        (status, rule, metres)
    ]


def test_a_low_speed_at_the_signals_does_not_show_that_the_line_is_slow(findings):
    found = findings(HEAD, "f;F;7,0;90;1;op", "A;I;7,4;90;1;op")
    assert [(f.status, f.least, f.missing) for f in of(found, "f", "to_main")] == [
        ("not-checked", 400, ("line_speed",))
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
        (140, "", [("not-checked", "7.1-2"), ("not-checked", "7.1-6")]),
    ],
)
def test_atc_and_high_speed(findings, speed, atc, expected):
    found = findings(HEAD, f"L;U;3,0;{speed};1;op;{atc}", f"B;I;3,5;{speed};1;op;{atc}")
    assert [
        verdict[:2] for verdict in brief(found, "B") + brief(found, "B", "route_atc")
    ] == expected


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
    assert brief(found, "E2") == [("not-checked", "7.1-2", 282, None)]


def test_tracks_and_directions_are_kept_apart(findings):
    rows = (
        "L;U;1,0;60;1;op",
        "K;U;1,9;60;1;ned",
        "M;AM;1,95;60;2;op",
        "C;I;2,5;60;2;op",
        "B;I;2,0;60;1;op",
    )
    assert brief(findings(HEAD, *rows), "B") == [("met", "7.1-2", 282, 1000)]


@pytest.mark.parametrize(
    ("stray", "column"),
    [("X;AM;;60;1;op", "position"), ("X;AM;1,9;60;;op", "track"), ("X;AM;1,9;60;1;", "direction")],
)
def test_a_signal_that_cannot_be_placed_stops_a_pass(findings, stray, column):
    found = findings(HEAD, "L;U;1,0;60;1;op", stray, "B;I;2,0;60;1;op")
    assert [(f.status, f.missing) for f in of(found, "B", "route")] == [("not-checked", (column,))]


def test_a_start_that_is_unknown_is_not_checked(findings):
    found = findings(HEAD, "B;SI;2,0;60;1;op;;Z", "C;I;3,0;60;1;op")
    assert [f.status for f in of(found, "B", "route")] == ["not-checked"]


@pytest.mark.parametrize(
    "start", ["C;I;3,0;60;1;op", "C;I;1,0;60;1;ned", "C;AM;1,0;60;1;op", "C;F;1,0;60;1;op"]
)
def test_a_route_that_cannot_exist_is_a_fault(findings, start):
    found = findings(HEAD, "B;SI;2,0;60;1;op;;C", start)
    assert [f.status for f in of(found, "B", "relation") + of(found, "B", "route")] == ["not-met"]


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
    assert [f.missing for f in of(found, "B", "route")] == [("direction", "route_from")]


def test_two_block_signals_may_not_share_a_number(findings):
    found = findings(HEAD, "AM 1123;AM;123,1;120;1;op", "1123;AM/DS;123,2;120;1;ned")
    assert [(f.status, f.rule) for f in found if f.check == "unique"] == [
        ("not-met", "10.6.2-5")
    ] * 2


@pytest.mark.slow
def test_the_limits_follow_the_rules(findings, tmp_path):
    """Each rule is tightened in a copy of the content, and its finding must turn."""
    for folder in ("regulation", "calculators", "checks"):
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


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        # An exit signal on another track may lead here, also where the track has one of its own.
        (["L;U;1,0;120;1;op", "M;U;1,9;120;3;op"], ("not-checked", "route_from")),
        (["L;U;1,0;120;1;op", "M;U;1,1;120;3;op"], ("met",)),
        (["L;U;1,0;120;1;op", "M;U;1,9;120;1+2;op"], ("not-checked", "track")),
        (["A;I;0,1;120;1;op", "E;PU;1,0;120;1;op"], ("not-checked", "route_from")),
        # The block signal's number shows that it stands on the same track.
        (["L;U;1,0;120;1;op", "AM 1019;AM;1,9;120;H;op"], ("not-checked", "route_from")),
        (["L;U;1,0;120;1;op", "AM 2019;AM;1,9;120;2;op"], ("met",)),
    ],
)
def test_every_signal_that_may_come_before(findings, rows, expected):
    lines = (f"{row};nej" for row in (*rows, "AM 1024;AM;2,4;120;1;op"))
    (found,) = of(findings(HEAD, *lines), "AM 1024", "route")
    assert (found.status, *found.missing) == expected


@pytest.mark.parametrize(
    ("names", "statuses"),
    [
        ("A", ["not-checked", "not-checked"]),
        ("L", ["met", "not-checked"]),
        ("L, M", ["met", "not-met"]),
    ],
)
def test_naming_a_start_does_not_hide_an_exit_signal(findings, names, statuses):
    rows = ("A;I;0,1;120;1;op;nej", "L;U;1,0;120;1;op;nej;A", "M;U;1,9;120;3;op;nej;A")
    found = findings(HEAD, *rows, f"B;I;2,4;120;1;op;nej;{names}")
    assert [
        f.status for f in of(found, "B", "route") if f.other.name != "L" or names != "A"
    ] == statuses


def test_case_and_spacing_do_not_split_a_line_or_a_track(findings):
    rows = (
        "L;U;1,0;60;1a;op;;;Kh - Ro",
        "x 1;AM;1,9;60;Spor 1 A;op;;;KH-RO",
        "B;I;2,0;60;1A;op;;X1;kh-ro",
    )
    assert brief(findings(f"{HEAD};Strækning", *rows), "B") == [("not-met", "7.1-2", 282, 100)]


@pytest.mark.parametrize(
    ("column", "cell", "expected"),
    [
        ("Kilometerspring", "12,400 = 12,700", ("not-met", 800)),
        ("Kilometerspring", "12+700 = 12+400", ("met", 1400)),
        ("Kilometerspring", "13,000 = 13,200", ("not-checked", None)),
        ("Togvejslængde", "1023", ("not-met", 1023)),
        ("Bemærkning", "Km-spring på strækningen", ("not-checked", None)),
        ("Bemærkning", "Km-spring 12,700 = 12,400", ("not-checked", None)),
    ],
)
def test_km_jumps_and_measured_lengths(findings, column, cell, expected):
    rows = ("A;AM;12,0;120;1;op;nej", f"B;AM;13,1;120;1;op;nej;;{cell}")
    (found,) = of(findings(f"{HEAD};{column}", *rows), "B", "route")
    assert (found.status, found.actual) == expected


@pytest.mark.parametrize(
    ("main", "named", "status"),
    [
        ("B;SI;1,8;120;1;op", "B", "not-met"),
        ("B;SI;1,8;120;1;op", "", "not-checked"),
        ("B;I;0,2;120;1;op", "B", "not-met"),
        ("B;I;1,8;120;1;ned", "B", "not-met"),
        ("B;I;1,8;120;3;op", "", "met"),
    ],
)
def test_what_a_distant_signal_may_announce(findings, main, named, status):
    found = findings(f"{HEAD};Forsignal for", f"f;F;1,0;120;1;op;;;{named}", main)
    assert [f.status for f in of(found, "f", "to_main")] == [status]


@pytest.mark.parametrize(
    ("speed", "cells", "expected"),
    [
        (80, "nej;", ["not-met"]),
        (80, ";", ["not-checked"]),
        (80, "ja;", ["met"]),
        (80, "nej;ja", ["met"]),
        (75, "nej;", []),
    ],
)
def test_a_missing_distant_signal(findings, speed, cells, expected):
    found = findings("Signal;Type;Line speed;Announced;Left track", f"A;I;{speed};{cells}")
    assert [f.status for f in of(found, "A", "distant")] == expected


@pytest.mark.parametrize(
    ("spacing", "distant", "markers", "faulty"),
    [
        (1200, 800, (400, 860, 1200), set()),
        (1199, 800, (400, 800), set()),
        (1199, 800, (400, 800, 1190), {"B", "m1190"}),
        (2000, 800, (400, 800), {"B"}),
        (2000, 800, (399, 800, 1261), {"m399", "m1261"}),
        (2000, 800, (400, 430, 800), {"m430", "m800"}),
        (2000, 830, (400, 800, 1200), {"m800"}),
        (2000, 830, (400, 830, 1200), set()),
    ],
)
def test_distance_markers(findings, spacing, distant, markers, faulty):
    rows = [f"m{far};Afstandsmærke;{5000 - far} m;120;1;op" for far in markers]
    rows += [f"L;U;{5000 - spacing} m;120;1;op", f"f;F;{5000 - distant} m;120;1;op"]
    found = [f for f in findings(HEAD, *rows, "B;I;5,0;120;1;op") if f.rule.startswith("5.13")]
    judged = [f for f in found if f.check != "visibility"]
    assert {f.signal.name for f in judged if f.status != "met"} == faulty
    assert len(judged) == len(markers) + 1 and not [f for f in judged if f.status == "not-checked"]


@pytest.mark.parametrize(
    ("km", "status"), [("1,850", "met"), ("1,851", "not-met"), ("2,200", "not-met")]
)
def test_the_shunting_limit_stands_inside_the_home_signal(findings, km, status):
    rows = ("A;I;0,2;60;1;op", f"r;Rangergrænse;{km};;1;op", "B;I;2,0;60;1;ned")
    assert [f.status for f in of(findings(HEAD, *rows), "r", "shunting_limit")] == [status]


@pytest.mark.parametrize(
    ("km", "status"), [("1,790", "met"), ("1,791", "not-met"), ("1,9", "not-met")]
)
def test_the_shunting_limit_on_the_s_bane(findings, km, status):
    found = findings(f"{HEAD};HKT", f"r;Rangergrænse;{km};;1;op;;;ja", "L;U;1,8;60;1;op")
    assert [f.status for f in of(found, "r", "before_exit")] == [status]


def test_a_crossing_finds_its_halt(findings):
    rows = ("o;Overkørsel;5,0;100;ja", "t;Trinbræt;4,3")
    found = findings("Signal;Type;Km;Line speed;Sen tænding", *rows)
    assert brief(found, "o", "crossing") == [("not-met", "10.2.4-1", 750, 700)]


ENDS = "Signal;Type;Km;Hastighed;Spor;Retning;Overlap;Modkørsel spærret;TUS;HKT;Endepunkt"


@pytest.mark.parametrize(
    ("gap", "overlap", "locked", "expected"),
    [
        (201, 50, "", [("met", "7.2-5")]),
        (200, 50, "", [("not-met", "7.2.1-4")]),
        (150, 150, "", [("met", "7.2.1-4")]),
        (149, 150, "", [("not-met", "7.2.1-4")]),
        (100, 50, "ja", [("met", "7.2-5"), ("met", "Anl-05-03-2")]),
        (99, 50, "ja", [("met", "7.2-5"), ("not-met", "Anl-05-03-2")]),
    ],
)
def test_an_exit_signal_and_the_opposing_home_signal(findings, gap, overlap, locked, expected):
    rows = (f"L;U;1,0;40;3;op;{overlap};{locked};;nej;ja", f"B;I;{1000 + gap} m;75;1;ned;150")
    found = findings(ENDS, *rows)
    assert [
        v[:2] for v in brief(found, "L", "overlap") + brief(found, "L", "shared_overlap")
    ] == expected


@pytest.mark.parametrize(
    ("gap", "locked", "tus", "expected"),
    [
        (101, "nej", "", [("met", "7.2.1-2")]),
        (100, "nej", "", [("not-met", "7.2.1-2")]),
        (100, "", "", [("not-checked", "7.2.1-2")]),
        (100, "ja", "", []),
        (50, "nej", "ja", [("met", "7.6.2-2"), ("met", "7.6.4-3")]),
        (49, "nej", "ja", [("not-met", "7.6.2-2"), ("met", "7.6.4-3")]),
        (9, "ja", "ja", [("met", "7.6.4-3")]),
        (8, "ja", "ja", [("not-met", "7.6.4-3")]),
    ],
)
def test_two_end_points_that_face_each_other(findings, gap, locked, tus, expected):
    rest = f"50;{locked};{tus};nej"
    found = findings(ENDS, f"E;PU;1,0;40;1;op;{rest}", f"D;PU;{1000 + gap} m;40;1;ned;{rest}")
    assert [
        v[:2] for v in brief(found, "E", "shared_overlap") + brief(found, "E", "cover")
    ] == expected


@pytest.mark.parametrize(
    ("other", "expected"),
    [
        ("G;PU;1,3;40;1;op;50", ("met", "7.6.1.2-1")),
        ("G;PU;0,8;40;1;op;50", ("not-met", "7.6.1.2-1")),
        ("G;PU;1,3;40;1;op;;;ja", ("not-met", "7.6.1-1")),
        ("G;PU;1,3;40;2;op;50", ("not-checked", "7.6.1.2-1")),
    ],
)
def test_the_other_end_points_in_a_tus_routes_track(findings, other, expected):
    found = findings(ENDS, "E;PU;1,0;40;1;op;;;ja", other)
    assert [v[:2] for v in brief(found, "E", "tus_track")] == [expected]
    assert not of(found, "E", "overlap")


@pytest.mark.parametrize(
    ("cells", "status"), [(";", "not-met"), ("ja;", "not-checked"), ("ja;ja", "met")]
)
def test_a_stop_marker_as_the_end_of_a_tus_route(findings, cells, status):
    found = findings(
        "Signal;Type;Km;Spor;Retning;TUS;Ved sporstopper;Bestående",
        f"M;Stopmærke;1,0;1;op;ja;{cells}",
    )
    assert [f.status for f in of(found, "M", "tus_end")] == [status]


@pytest.mark.parametrize(
    ("km", "claim", "status"),
    [
        ("1,282", "", "met"),
        ("1,281", "", "not-checked"),
        ("1,281", "ja", "not-met"),
        ("1,281", "nej", "met"),
    ],
)
@pytest.mark.parametrize(("kind", "rule"), [("PU", "5.4.5-6"), ("SU", "5.4.7-3")])
def test_proceed_towards_an_exit_signal_at_stop(findings, km, claim, status, kind, rule):
    rows = (f"E;{kind};1,0;60;3;op;;;{claim}", f"L;U;{km};60;1;op")
    assert [v[:3] for v in brief(findings(f"{HEAD};Kør mod stop", *rows), "L")] == [
        (status, rule, 282)
    ]


def test_two_signals_at_one_place_on_one_track_make_a_route_of_no_length(findings):
    rows = ("X;AM;1,0;60;1;op", "Y;AM;2,0;60;1;op", "Z;AM;2,0;60;2;op", "B;I;2,0;60;1;op")
    assert brief(findings(HEAD, *rows), "B") == [("not-met", "7.1-2", 282, 0)]


def test_an_entry_speed_at_the_home_signal_may_be_the_routes(findings):
    found = findings(
        f"{HEAD};Indkørselshastighed", "A;I;1,0;120;1;op;nej;;100", "E;PU;1,4;40;1;op;nej"
    )
    assert [(f.status, f.missing) for f in of(found, "E", "route")] == [
        ("not-checked", ("entry_speed",))
    ]


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("Kilometerspring 1,400 = 1,700", ("not-met", 800)),
        ("S1;Km-spring;1,400 = 1,700", ("not-met", 800)),
        ("S1;Kilometerspring;1,4", ("not-checked", None)),
    ],
)
def test_a_km_jump_in_a_row_of_its_own(findings, row, expected):
    found = findings(HEAD, "A;AM;1,0;120;1;op;nej", row, "B;AM;2,1;120;1;op;nej")
    assert [(f.status, f.actual) for f in of(found, "B", "route")] == [expected]


def test_one_measured_length_does_not_pass_several_routes(findings):
    rows = ("L;U;0,8;120;3;op;nej", "M;U;1,4;120;4;op;nej", "B;I;1,9;120;2;op;nej;L, M;1100")
    found = findings(f"{HEAD};Togvejslængde", *rows)
    assert [f.status for f in of(found, "B", "route")] == ["met", "not-checked"]


def test_a_low_route_speed_after_a_fast_block_signal_is_not_settled(findings):
    rows = ("A;AM;1,0;120;1;op;nej", "B;AM;1,4;120;1;op;nej;;60")
    found = findings(f"{HEAD};Togvejshastighed", *rows)
    assert [f.status for f in of(found, "B", "route")] == ["not-checked"]


def test_a_distant_signal_cannot_skip_a_signal_on_its_own_track(findings):
    rows = ("f;F;1,0;120;2;op;;;A", "B;I;1,3;120;2;op", "A;I;1,8;120;1;op")
    assert [f.status for f in of(findings(f"{HEAD};Forsignal for", *rows), "f", "to_main")] == [
        "not-met"
    ]


@pytest.mark.parametrize("title", ["Fejlkilometrering 1,400 = 1,700", "km 1,400 = km 1,700"])
def test_a_km_jump_above_the_headings(findings, title):
    found = findings(title, HEAD, "A;AM;1,0;120;1;op;nej", "B;AM;2,1;120;1;op;nej")
    assert brief(found, "B") == [("not-met", "7.1-2", 1024, 800)]
