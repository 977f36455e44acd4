"""A claim in one cell never passes against what the rest of the list shows.

The limits are those printed in the sections named. Each case has a sound list that passes.
"""

import pytest

import sodb
from sodb.core.diagnostics import UsageError

MET, FAULT, WARNING, OPEN = "met", "not-met", "warning", "not-checked"
USUAL = {"Spor": 1, "Retning": "op", "ATC": "nej", "HKT": "nej", "Passagerudveksling": "ja"}


def row(name, kind, metres, speed="", **cells):
    return {"Signal": name, "Type": kind, "Km": f"{metres} m", "Hastighed": speed} | USUAL | cells


def route(start, end, speed, **cells):
    return {"Fra": start, "Til": end, "Hastighed": speed, **cells}


def write(path, rows):
    headings = list(dict.fromkeys(heading for each in rows for heading in each))
    lines = [headings, *([str(each.get(heading, "")) for heading in headings] for each in rows)]
    path.write_text("\n".join(map(";".join, lines)).replace("_", " "), "utf-8")
    return path


@pytest.fixture
def worst(tmp_path, shipped):
    """`worst("E overlap", rows, routes)` gives that check's worst result, or None."""

    def check(finding, rows, routes=()):
        table = write(tmp_path / "routes.csv", routes) if routes else None
        report = sodb.verify(write(tmp_path / "list.csv", rows), routes=table, index=shipped)
        found = (f for f in report["findings"] if f"{f['signal']} {f['check']}" == finding)
        results = {WARNING if f["warning"] else f["status"] for f in found}
        return next((r for r in (FAULT, "permission", WARNING, OPEN, MET) if r in results), None)

    return check


def on(line, *rows):
    return [each | {"Strækning": line} for each in rows]


FIRST, LAST = row("X", "AM", 1000, 120), row("Y", "AM", 5000, 120)


@pytest.mark.parametrize("routes", [(), [route("X", "Y", 120)]])
@pytest.mark.parametrize(("metres", "result"), [(3976, MET), (3977, WARNING)])  # 7.1: 1024 m.
@pytest.mark.parametrize(
    ("kind", "others"),
    [
        ("U", []),
        ("U", [row("A", "I", 2500, 120), row("B", "I", 4200, 120, Retning="ned")]),
        ("AM", []),
    ],
)
def test_a_signal_under_another_lines_name(worst, kind, others, metres, result, routes):
    rows = on("Vest", FIRST, LAST) + on("Egelund", row("L", kind, metres, 120), *others)
    assert worst("Y route", rows, routes) == result


@pytest.mark.parametrize("cells", [{}, {"Station": "Egelund"}])
def test_an_exit_signal_that_is_listed_on_the_branch_line(worst, cells):
    main = [row("A", "I", 3000, 120, **cells), row("K", "U", 3900, 120), LAST]
    branch = [row("L", "U", 4400, 120, Spor=3, **cells), row("Z", "AM", 7000, 120)]
    branch += [row("C", "I", 3000, 120, Spor=3, **cells)] * bool(cells)
    rows = on("Vest", *main) + on("Nord", *branch)
    assert worst("Y route", rows) == WARNING
    assert worst("Y route", rows, [route("K", "Y", 120), route("L", "Z", 120)]) == MET


def test_lines_whose_km_overlap_are_kept_apart(worst):
    def line(name, start):
        kinds = ("I", "PU", "U", "AM")
        return on(name, *(row(name + k, k, start + 1100 * n, 120) for n, k in enumerate(kinds)))

    for finding in ("aPU route", "aAM route", "bPU route", "bAM route"):
        assert worst(finding, line("a", 1000) + line("b", 1900)) == MET


def test_a_signal_on_another_line_cannot_pass_a_route(worst):
    assert worst("Y route", on("Vest", LAST) + on("Egelund", row("L", "U", 3900, 120))) == OPEN


def test_an_exit_signal_without_a_km_under_its_stations_name(worst):
    station = on("Egelund", row("K", "U", 3900, 120), row("L", "U", 0, 120) | {"Km": ""})
    assert worst("Y route", on("Vest", FIRST, LAST) + station) == OPEN


def test_a_measured_length_from_a_signal_under_its_stations_name(worst):
    rows = on("Vest", LAST) + on("Egelund", row("L", "U", 4400, 120))
    assert worst("Y route", rows, [route("L", "Y", 120, Længde=1100)]) == WARNING


def test_a_shunting_route_does_not_say_where_an_exit_signal_leads(worst):
    rows = [row("K", "U", 3900, 120), row("L", "U", 4400, 120, Spor=3), LAST]
    routes = [route("K", "Y", 120), route("L", "Y", 40, Rangertogvej="ja")]
    assert worst("Y route", rows, routes) == WARNING


@pytest.mark.parametrize(("track", "result"), [("1", FAULT), ("1b", WARNING), ("11", None)])
def test_the_parts_of_a_track(worst, track, result):
    """7.2.1: two overlaps of 50 m need more than 100 m between the end points."""
    cells = {"Overlap": 50, "Modkørsel spærret": "nej"}
    facing = row("D", "PU", 2080, 40, Retning="ned", Spor=track, **cells)
    assert worst("E shared_overlap", [row("E", "PU", 2000, 40, **cells), facing]) == result


def test_other_distances_to_a_signal_under_its_stations_name(worst):
    home = on("Vest", row("Z", "AM", 6000, 120, Retning="ned"), row("B", "I", 4060, Retning="ned"))
    exit_signal = on("Egelund", row("L", "U", 4000, 40, Overlap=50, Endepunkt="ja"))
    assert worst("L overlap", home + exit_signal) in (WARNING, OPEN)  # 7.2.1: 150 m.
    rows = on("Vest", row("K", "U", 3000, 120), row("f", "F", 4200, 120), LAST)
    assert worst("f after_main", rows + exit_signal) == WARNING  # 5.4.1: 300 m.
    station = (row("f", "F", 1200), row("A", "I", 2000), row("L", "U", 3000))
    rows = on("Vest", FIRST, LAST) + on("Egelund", *station)
    assert worst("f after_main", [each | {"Retning": ""} for each in rows]) == WARNING


@pytest.mark.parametrize(
    ("metres", "measured", "jump", "result"),
    [
        (1020, 1024, "", MET),
        (1100, 1500, "", MET),
        (600, 1100, "", WARNING),
        (600, 1023, "", FAULT),
        (600, 1100, "1,700 = 1,200", MET),
    ],
)
def test_a_measured_length_far_above_the_km(worst, metres, measured, jump, result):
    start, end = row("X", "AM", 1000, 120), row("Y", "AM", 1000 + metres, 120, Kilometerspring=jump)
    assert worst("Y route", [start, end | {"Togvejslængde": measured}]) == result
    assert worst("Y route", [start, end], [route("X", "Y", 120, Længde=measured)]) == result


@pytest.mark.parametrize(("metres", "result"), [(4250, MET), (4700, WARNING)])  # 10.2.4: 750 m.
def test_a_stated_distance_to_a_halt_that_the_list_has_nearer(worst, metres, result):
    cells = {"Line speed": 100, "Sen tænding": "ja", "Dækket af signal": "nej"}
    crossing = row("o", "Overkørsel", 5000, Afstand_til_trinbræt=750, **cells)
    assert worst("o crossing", [crossing, row("t", "Trinbræt", metres)]) == result


@pytest.mark.parametrize(("metres", "result"), [(600, MET), (200, WARNING)])
def test_a_stated_distance_from_a_distant_signal_that_stands_further_out(worst, metres, result):
    """7.7.2.1 at 120 km/t, with 300 m of visibility: 61.6 s from 400 m, and 73.6 s from 800 m."""
    home = row("A", "I", 1000, 120, Strækningshastighed=120, Synlighed=300)
    rows = [row("f", "F", metres, 120), home, row("E", "PU", 2100, 120)]
    cells = {"Positiv forsignalering": "ja", "Afstand fra forsignal": 400, "Nødopløsningstid": 70}
    assert worst("E emergency_time", rows, [route("A", "E", 120, **cells)]) == result


def end_point(kind, **cells):
    """At 60 km/t and with 200 m of recognition distance, 7.2 asks for an overlap of 100 m."""
    seen = {"Synlighed": 300, "Erkendelse": 200, "Overlap": 100, "Endepunkt": "ja"}
    return row("E", kind, 2000, 60, Togvejshastighed=60, **seen | cells)


@pytest.mark.parametrize("kind", ["PU", "DV", "SI", "SU", "U", "I"])
@pytest.mark.parametrize(
    ("other", "cells"),
    [
        ("DV", {"Retning": "ned"}),
        ("DV", {"Retning": ""}),
        ("DV", {"Retning": "ned", "Spor": ""}),
        ("PU", {"Retning": "ned", "Modkørsel spærret": "ja"}),
        ("Afløbssko", {"Retning": ""}),
        ("Sporstopper", {"Retning": "ned"}),
    ],
)
def test_an_overlap_ends_at_what_stands_in_its_track(worst, kind, other, cells):
    """7.2 and 7.5.5: a protecting signal stands after the overlap's end."""
    assert worst("E overlap", [end_point(kind), row("D", other, 2100, **cells)]) == MET
    assert worst("E overlap", [end_point(kind), row("D", other, 2099, **cells)]) == WARNING


@pytest.mark.parametrize(
    ("own", "other"),
    [
        ({}, {}),
        ({}, {"Retning": "ned", "Spor": 2}),
        ({"Afstand til dækningssignal": 100}, {"Retning": "ned"}),
    ],
)
def test_an_overlap_passes_a_signal_that_does_not_protect_it(worst, own, other):
    assert worst("E overlap", [end_point("PU", **own), row("D", "DV", 2050, **other)]) == MET


@pytest.mark.parametrize("kind", ["PU", "DV", "SI", "U"])
@pytest.mark.parametrize("column", ["Afstand til sporskifte", "Afstand til frispormærke"])
@pytest.mark.parametrize(
    ("metres", "locked", "result"),
    [(100, "", MET), (99, "", WARNING), (99, "nej", FAULT), (20, "ja", MET)],
)
def test_points_within_an_overlap(worst, kind, column, metres, locked, result):
    cells = {column: metres, "Sikkerhedsafstand gennem sporskifte": locked}
    assert worst("E overlap", [end_point(kind, **cells)]) == result


@pytest.mark.parametrize(("metres", "result"), [(76, MET), (75, WARNING)])  # 5.3.7: 136 m in all.
def test_points_before_a_shunting_signals_danger_point(worst, metres, result):
    cells = {"Synlighed": 60, "Afstand til farepunkt": 90, "Afstand til sporskifte": metres}
    assert worst("D danger_point", [row("D", "DV", 2000, 40, Endepunkt="nej", **cells)]) == result


@pytest.mark.parametrize(("metres", "result"), [(150, MET), (149, FAULT)])  # 10.2.3
def test_points_behind_a_signal_that_protects_a_crossing(worst, metres, result):
    cells = {"Dækker overkørsel": "ja", "Overlap": 60, "Afstand til sporskifte": metres}
    rows = [row("L", "U", 0, 40, Endepunkt="nej"), row("G", "DS", 2000, 40, **cells)]
    assert worst("G overlap", rows) == result


@pytest.mark.parametrize(("others", "result"), [([], MET), ([FIRST], WARNING)])  # 10.2.3
def test_no_line_block_beside_a_block_signal(worst, others, result):
    assert worst("G line_block", [*others, row("G", "DS", 2500, Linjeblok="nej")]) == result


def test_a_dwarf_signal_that_is_evidently_an_end_point_keeps_its_check(worst):
    signal = row("E", "DV", 2000, 60, Synlighed=300, Overlap=100, Afstand_til_farepunkt=20)
    assert worst("E overlap", [signal]) in (WARNING, OPEN)


@pytest.mark.parametrize(
    ("metres", "track", "result"), [(5, 1, MET), (300, 2, MET), (300, 1, FAULT), (300, "", OPEN)]
)
def test_a_stop_marker_far_from_its_buffer_stop(worst, metres, track, result):
    """7.6.3 allows the marker only right before a buffer stop."""
    marker = row("M", "Stopmærke", 2000, 40, Ved_sporstopper="ja", Bestående="ja", Endepunkt="ja")
    buffer = row("S", "Sporstopper", 2000 + metres, Spor=track)
    assert worst("M tus_end", [marker | {"TUS": "ja"}, buffer]) == result
    no_overlap = worst("M overlap", [marker | {"Overlap": 0}, buffer])
    assert no_overlap == (FAULT if result == FAULT else OPEN)


@pytest.mark.parametrize(
    ("track", "named", "before", "result"),
    [
        (1, "", [], MET),
        (2, "", [], OPEN),
        (2, "A", [], MET),
        (2, "A", [FIRST], OPEN),  # The block signal shows that track 1 is a track of the line.
    ],
)
def test_a_distant_signal_on_another_track(worst, track, named, before, result):
    home = row("A", "I", 5000, 120, Strækningshastighed=120, Forsignaleret="nej")
    rows = [*before, row("f", "F", 4200, 120, Spor=track, Forsignal_for=named), home]
    assert worst("A distant", rows) == result


def test_a_distant_signal_that_cannot_announce_its_signal_does_not_count(worst):
    home = row("A", "I", 5000, 120, Strækningshastighed=120, Forsignaleret="nej")
    assert worst("A distant", [home, row("f", "F", 5800, 120, Forsignal_for="A")]) == FAULT


@pytest.mark.parametrize("kind", ["SI", "I"])
@pytest.mark.parametrize("cells", [{}, {"Spor": ""}, {"Retning": ""}])
@pytest.mark.parametrize(("metres", "result"), [(1718, MET), (1719, WARNING)])  # 7.1: 282 m.
def test_a_declared_route_past_an_entry_signal(worst, kind, cells, metres, result):
    rows = [row("A", "I", 1000, 60), row("S", kind, metres, 60, **cells)]
    end = row("E", "PU", 2000, 60, Spor=2)
    assert worst("E route", [*rows, end], [route("A", "E", 60)]) == result
    assert worst("E route", [*rows, end | {"Togvej fra": "A"}]) == result


def test_an_entry_signal_whose_routes_are_declared_leads_nowhere_else(worst):
    rows = [row("A", "I", 1000, 60), row("S", "SI", 1900, 60), row("G", "PU", 2500, 60)]
    routes = [route("A", "E", 60), route("A", "S", 60), route("S", "G", 60)]
    assert worst("E route", [*rows, row("E", "PU", 2000, 60, Spor=2)], routes) == MET


@pytest.mark.parametrize("start", [row("S", "SI", 1000, Spor=2), row("A", "I", 0) | {"Km": ""}])
def test_a_short_overlap_fails_wherever_the_route_starts(worst, start):
    assert worst("E overlap", [start, end_point("PU", Overlap=99)]) == FAULT


@pytest.mark.parametrize("kind", ["PU", "DV"])
@pytest.mark.parametrize("routes", [(), [route("A", "E", 40)]])
@pytest.mark.parametrize(("speed", "result"), [(40, MET), ("", MET), (120, WARNING)])
def test_an_entry_speed_below_the_rows_speed(worst, kind, routes, speed, result):
    """At 40 km/t, 7.1 asks for 282 m and 7.2 for 50 m. At 120 they ask for 1024 and 150."""
    cells = {"Indkørselshastighed": 40, "Overlap": 50, "Synlighed": 300, "Erkendelse": 300}
    rows = [row("A", "I", 1000, 120), row("E", kind, 1400, speed, **cells)]
    assert worst("E route", rows, routes) == worst("E overlap", rows, routes) == result


@pytest.mark.parametrize("name", ["B", "E2", "D 11", "AM 1123", "F A", "Signal B", "Ro E2", "12a"])
def test_a_row_with_only_a_signals_name_is_refused(read, name):
    with pytest.raises(UsageError, match=f"row 3.*'{name}' looks like"):
        read(f"Signal;Type;Synlighed\nA;I;250\n{name};;")


@pytest.mark.parametrize("name", ["Ro", "Høje Taastrup", "Spor 2", "Km 12", "Etape 2", "I drift"])
def test_a_row_with_only_a_heading_is_left_out(read, name):
    found = read(f"Signal;Type;Synlighed\nA;I;250\n{name};;")
    assert [notice.key for notice in found.notices] == ["text_rows"]


@pytest.mark.parametrize("figure", ["100", "72,5", "100 m", "12+345"])
def test_figures_without_a_heading_are_refused(read, figure):
    with pytest.raises(UsageError, match="column C has a figure in row 2"):
        read(f"Signal;Type;;Synlighed\nA;I;{figure};250")


def test_remarks_and_row_numbers_need_no_heading(read):
    found = read(";Signal;Type;\n1;A;I;flyttes 20 m\n2;B;I;")
    assert [notice.key for notice in found.notices] == ["unheaded"]


@pytest.mark.parametrize(
    ("routes", "result"),
    [
        ([route("E", "L", 60)], MET),
        ([route("E", "L", 120)], WARNING),
        ([route("E", "L", 120), route("L", "AM 1021", 60)], MET),
    ],
)
def test_a_faster_route_to_an_exit_signal_may_carry_on_past_it(worst, routes, result):
    """The block has 600 m, and 7.1 asks for 282 m at 60 km/t and 1024 m at 120."""
    rows = [row("E", "PU", 1100, 120), row("L", "U", 1500, 60, Endepunkt="nej")]
    assert worst("AM 1021 route", [*rows, row("AM 1021", "AM", 2100, 60)], routes) == result
