"""Lists with few columns. A plain fault must show, and no guess may give a pass."""

import pytest

HEAD = "Signal;Type;Km;Hastighed;Spor;Retning"


def verdicts(found, check):
    return {f.signal.name: (f.status, *f.missing) for f in found if f.check == check}


@pytest.mark.parametrize(
    ("speed", "metres", "status"),
    [
        *((speed, metres, "not-met") for speed in ("", 95) for metres in (399, 701, 799, 1101)),
        *((speed, metres, "permission") for speed in ("", 95) for metres in (461, 861, 1100)),
        *((95, metres, "not-checked") for metres in (400, 460, 800, 860)),
    ],
)
def test_a_distant_signal_that_fits_neither_row_fails(findings, speed, metres, status):
    found = findings(HEAD, f"f;F;0+000;{speed};1;op", f"A;I;{metres} m;40;1;op")
    assert verdicts(found, "to_main")["f"][0] == status


def test_distant_signals_at_both_ends_of_a_station(findings):
    found = findings(HEAD, "a;F;1,0;100", "A;I;1,799;100", "B;I;3,0;100", "b;F;3,8;100")
    assert verdicts(found, "to_main") == {"a": ("not-met",), "b": ("met",)}


@pytest.mark.parametrize(
    ("km", "verdict"), [("3,8", ("not-checked", "direction", "track")), ("3,7", ("not-met",))]
)
def test_a_distant_signal_that_may_face_either_way(findings, km, verdict):
    found = findings(HEAD, "A;I;2,0;100", "B;I;3,0;100", f"f;F;{km};100", "C;I;6,0;100")
    assert verdicts(found, "to_main") == {"f": verdict}


@pytest.mark.parametrize(
    ("km", "verdict"),
    [("1,281", ("not-met",)), ("1,282", ("not-checked", "speed", "direction", "route_from"))],
)
def test_a_route_without_a_speed(findings, km, verdict):
    assert verdicts(findings(HEAD, "A;I;1,0", f"C;SI;{km}"), "route")["C"] == verdict


def test_each_track_has_its_own_direction(findings):
    rows = ("1100;AM;10,0;80;1", "1104;AM;10,477;80;1", "2110;AM;11,0;80;2", "2105;AM;10,522;80;2")
    found = verdicts(findings(HEAD, *rows), "route")
    assert found["1104"] == ("not-met",)
    assert found["2105"] == ("not-checked", "direction", "route_from")


def test_the_order_of_the_rows_alone_does_not_pass_a_route(findings):
    """300 m is enough from 60 km/t, but the trains may come from the other end at 120."""
    found = findings(HEAD, "1100;AM;10,0;60", "1103;AM;10,3;120")
    assert verdicts(found, "route")["1103"] == ("not-checked", "direction", "route_from")


@pytest.mark.parametrize(
    ("start", "verdict"), [("I", ("not-met",)), ("SI", ("not-checked", "route_from"))]
)
def test_an_entry_route_into_a_side_track(findings, start, verdict):
    """An SI-signal on another track need not lead here."""
    found = findings(HEAD, f"A;{start};1,0;120;1;op", "E2;PU;1,281;60;2;op")
    assert verdicts(found, "route")["E2"] == verdict


@pytest.mark.parametrize("speed", ["", 80])
@pytest.mark.parametrize(("km", "status"), [("1,4", "not-met"), ("1,8", "met")])
def test_the_line_speed_is_no_lower_than_at_the_main_signal(findings, speed, km, status):
    found = findings(HEAD, f"f;F;1,0;{speed}", f"A;I;{km};120")
    assert verdicts(found, "to_main") == {"f": (status,)}
