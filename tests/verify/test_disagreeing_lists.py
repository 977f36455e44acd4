"""Lists in which one cell hides what another shows. The rules are named beside the cases."""

import pytest

import sodb

BLOCKS = [f"AM 1{km}0;AM;{km},0;1;op;120;nej;nej" for km in (10, 12, 14, 16, 18)]
HOME = "A;I;10,0;1;op;120;nej;nej"
PLATFORM = "E;PU;11,1;1;op;100;nej;nej;300;300;150;ja"
SEEN = "Synlighed;Erkendelse;Sikkerhedsafstand;Passagerudveksling"


@pytest.fixture
def statuses(tmp_path, shipped):
    def check(finding, columns, rows, routes="", title=""):
        heading = f"Signal;Type;Km;Spor;Retning;Hastighed;ATC;HKT;{columns}"
        (tmp_path / "list.csv").write_text("\n".join([title, heading, *rows]), "utf-8")
        (tmp_path / "routes.csv").write_text(f"Fra;Til;Hastighed;Note\n{routes}", "utf-8")
        table = tmp_path / "routes.csv" if routes else None
        found = sodb.verify(tmp_path / "list.csv", routes=table, index=shipped)["findings"]
        return {f["status"] for f in found if f"{f['signal']} {f['check']}" == finding}

    return check


@pytest.mark.parametrize(
    ("finding", "columns", "row", "good", "bad", "status"),
    [
        # 7.2: the overlap ends at a protecting signal, a tongue or a fouling mark.
        ("E overlap", f"{SEEN};Afstand til dækningssignal", PLATFORM, 150, 149, "not-checked"),
        ("E overlap", f"{SEEN};Afstand til farepunkt", PLATFORM, 150, 149, "not-checked"),
        # 10.2.3: 150 m to the siding.
        ("G overlap", "Overlap;Afstand til sporskifte", "G;DS;5,0;1;op;60;;;150", 150, 149, ""),
        # 5.4.2: 150 m to the fouling mark or the tongue.
        (
            "A points",
            "Rangering;Afstand til sporskifte;Afstand til frispormærke",
            f"{HOME};nej;200",
            *(150, 149, ""),
        ),
        # 5.3.7: 136 m in all at 40 km/t, to the nearest danger point.
        (
            "D danger_point",
            "Endepunkt;Synlighed;Afstand til farepunkt;Afstand til frispormærke",
            "D;DV;5,0;1;op;40;;;nej;60;90",
            *(76, 75, ""),
        ),
        # 4.2: 25 m is enough up to 60 km/t.
        (
            "s section",
            "Stødløs;Afsnitslængde;Togvejshastighed",
            "s;Sporisolation;5,0;1;op;40;;;nej;25",
            *(60, 100, ""),
        ),
    ],
)
def test_the_stricter_cell_of_a_row_counts(statuses, finding, columns, row, good, bad, status):
    assert statuses(finding, columns, [f"{row};{good}"]) == {"met"}
    assert statuses(finding, columns, [f"{row};{bad}"]) == {status or "not-met"}


@pytest.mark.parametrize(("km", "status"), [("11,25", "met"), ("11,16", "not-checked")])
def test_an_overlap_does_not_pass_through_a_buffer_stop(statuses, km, status):
    assert statuses("E overlap", SEEN, [PLATFORM, f"S;Sporstopper;{km};1;op"]) == {status}


def test_a_stop_marker_at_a_buffer_stop_needs_no_overlap_by_the_table(statuses):
    row = "M;Stopmærke;10,5;1;op;40;nej;nej;ja;ja;0"
    assert statuses("M overlap", "Endepunkt;Ved sporstopper;Overlap", [row]) == {"not-checked"}


def test_a_route_table_does_not_take_the_distant_signal_for_its_home_signal(statuses):
    rows = ["AM 1070;AM;7,0;1;op;120;nej;nej", "a;F;9,2;1;op;120", HOME]  # The names of 5.9.2.
    assert statuses("a relation", "Note", rows, "AM 1070;A;120") == set()
    assert statuses("A route", "Note", rows, "AM 1070;A;120") == {"met"}


@pytest.mark.parametrize(
    ("columns", "rows", "route"),
    [
        # 7.1: 400 m is enough at 40 and 60 km/t, but not at 100 or 120.
        ("Indkørselshastighed", [f"{HOME};100", "X;PU;10,4;1;op;40;nej;nej"], "A;X;40"),
        ("Endepunkt", ["L;U;10,0;1;op;120;nej;nej;nej", "X;I;10,4;1;op;120;nej;nej"], "L;X;60"),
        # The station's U-signal stands somewhere on the way.
        ("Note", [HOME, "X;I;11,1;1;op;120;nej;nej"], "A;X;120"),
        ("Note", [BLOCKS[0], "X;I;11,1;1;op;120;nej;nej"], "AM 1100;X;120;Kilometerspring"),
    ],
)
def test_a_declared_route_does_not_pass_against_the_list(statuses, columns, rows, route):
    assert statuses("X route", columns, rows, route) == {"not-checked"}


@pytest.mark.parametrize(
    ("title", "first", "second"),
    [
        ("Kilometerspring ved km 14,4", "met", "not-checked"),
        ("Husk kilometerspringet", "not-checked", "not-checked"),
        ("Ingen kilometerspring", "met", "met"),
    ],
)
def test_a_title_that_mentions_a_jump_reaches_the_place_that_it_names(
    statuses, title, first, second
):
    rows = ["AM 1080;AM;8,0;1;op;120;nej;nej", *BLOCKS]
    assert statuses("AM 1120 route", "Note", rows, title=title) == {first}
    assert statuses("AM 1160 route", "Note", rows, title=title) == {second}


def test_a_signal_on_two_rows_does_not_clash_with_itself(statuses):
    assert statuses("AM 1100 unique", "Note", [BLOCKS[0], BLOCKS[0]]) == set()


def test_no_route_is_measured_past_an_exit_signal_in_the_same_track(statuses):
    rows = [BLOCKS[0], "L;U;11,5;1;op;120;nej;nej", BLOCKS[1]]
    assert statuses("AM 1120 route", "Note", rows) == {"not-met"}
