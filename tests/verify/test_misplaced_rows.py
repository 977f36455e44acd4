"""Rows that stand outside their table, and tracks that are numbered the other way round.

A block at 120 km/t needs 1024 m (7.1).
"""

from decimal import Decimal

import pytest

from sodb.core.diagnostics import UsageError
from sodb.verify.read import read_signals
from sodb.verify.sheet import Marked
from sodb.verify.workbooks.formats import with_display

SIGNALS = "Signal;Type;Km;Hastighed\nA;I;10,000;120\nE2;PU;11,100;60"
ROUTES = "Fra;Til;Hastighed\nA;E2;60"
HEADINGS = "Signal;Type;Km;Spor;Retning;Venstre spor;Forsignal for;Hastighed;ATC"


@pytest.mark.parametrize("row", ["B;I", "DS Grusgrav;DS;5,000;60", "1;B;I;9,000"])
def test_a_signal_above_the_headings_is_refused(read, row):
    with pytest.raises(UsageError, match=r"row 1 .* above the headings in row 2"):
        read(f"{row}\n{SIGNALS}")


def test_a_signal_beside_the_headed_columns_is_refused(read):
    with pytest.raises(UsageError, match=r"row 4 .* not stand below"):
        read(f"{SIGNALS}\n;;;;;B;I;9,000".replace("Hastighed", "Hastighed;;;;"))


@pytest.mark.parametrize(
    ("top", "is_refused"),
    [("A;E2;100", True), ("DS Grusgrav;A", True), ("Revision;A;2024", False), ("# A;E2", False)],
)
def test_a_route_above_the_headings_is_refused(tmp_path, top, is_refused):
    (listed := tmp_path / "list.csv").write_text(SIGNALS)
    (table := tmp_path / "routes.csv").write_text(f"{top}\n{ROUTES}")
    if is_refused:
        with pytest.raises(UsageError, match="above the headings"):
            read_signals(listed, routes=table)
    else:
        assert len(read_signals(listed, routes=table).routes) == 1


@pytest.mark.parametrize("title", ["Revision;F;2024", "I;Indkørselssignal;2", "# B;I;9,000;120"])
def test_a_title_or_legend_is_no_signal(read, title):
    assert len(read(f"{title}\n{SIGNALS}").signals) == 2


@pytest.mark.parametrize(
    ("value", "shown", "is_scaled"),
    [
        ("2000", "200.0", True),
        ("2000", "20,00", True),
        ("2000", "2.000", False),
        ("2000", "2.000,0", False),
        ("200", "200,0", False),
    ],
)
def test_a_mark_drawn_between_the_digits_is_no_thousands_mark(value, shown, is_scaled):
    cell = with_display(Decimal(value), shown)
    assert (isinstance(cell, Marked) and cell.mark == "scaled") == is_scaled


def routes_to(findings, *rows):
    found = findings(HEADINGS, *(f"{row};120;nej" for row in rows))
    return {
        f.signal.name: "warning" if f.warning else f.status for f in found if f.check == "route"
    }


BOTH_RISING = ("AM 1115;AM;11,500;1;op;;", "AM 2120;AM;12,000;2;op;;")
ONE_WAY = ("AM 1115;AM;11,500;1;ned;;", "AM 2120;AM;12,000;2;op;;")


@pytest.mark.parametrize(
    ("line", "near", "far", "others"),
    [
        (BOTH_RISING, "A2;I;12,800;1;op;;", "A1;I;13,100;2;op;;", ()),
        (BOTH_RISING, "A;I;12,800;1;op;;", "B;I;13,100;2;op;;", ("b;F;12,300;1;op;;B",)),
        (ONE_WAY, "A;I;12,800;1;op;;", "B;I;13,100;2;op;ja;", ()),
        (ONE_WAY, "A;I;12,800;1;op;;", "B;VI;13,100;2;op;;", ()),
        (ONE_WAY, "A;I;12,800;1;op;;", "B;I;13,100;2;op;;", ("K;U;13,000;2;ned;;",)),
    ],
)
def test_swapped_tracks_hide_no_short_block(findings, line, near, far, others):
    """The nearer home signal really follows AM 2120, after 800 m."""
    assert routes_to(findings, *line, near, far, *others)[near.partition(";")[0]] == "warning"


def test_staggered_signals_on_their_own_tracks_pass(findings):
    found = routes_to(findings, *BOTH_RISING, "A1;I;12,600;1;op;;", "A2;I;13,100;2;op;;")
    assert (found["A1"], found["A2"]) == ("met", "met")


def test_swapped_tracks_pass_if_either_way_round_is_long_enough(findings):
    found = routes_to(findings, *BOTH_RISING, "A2;I;13,050;1;op;;", "A1;I;13,100;2;op;;")
    assert (found["A1"], found["A2"]) == ("met", "met")


def test_the_ends_of_a_list_without_directions_are_not_failed(findings):
    """The two block signals face opposite ways, which the list does not say."""
    rows = ("AM 1080;AM;8,000", "AM 1081;AM;8,100", "A;I;10,000", "K;U;10,150", "B;I;11,600")
    found = routes_to(findings, *(f"{row};1;;;" for row in (*rows, "L;U;11,450")))
    assert found["AM 1080"] == "warning"
