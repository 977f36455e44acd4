"""The route table. A model worked the times out from 7.7."""

import io
import json

import openpyxl
import pytest
from support import REPOSITORY, sodb

from sodb.core.diagnostics import UsageError
from sodb.render.site import Site
from sodb.verify.as_json import json_report
from sodb.verify.as_xlsx import xlsx_report
from sodb.verify.read import read_signals
from sodb.verify.report import Report
from sodb.verify.run import verify
from sodb.verify.samples import example_routes_csv
from sodb.verify.workbooks import worksheets

SIGNALS = """Signal;Type;Km;Spor;Retning;Line speed;Synlighed;Erkendelse;ATC;HKT;Passagerudveksling
f;F;0,2;1;op;120;300;;nej;nej;
A;I;1,0;1;op;120;300;;nej;nej;
E1;PU;1,5;1;op;120;300;300;nej;nej;ja
L;U;2,0;1;op;120;300;;nej;nej;
D;DV;1,2;2;op;120;300;;nej;nej;
"""


@pytest.fixture
def report(tmp_path, shipped):
    def check(routes, signals=SIGNALS):
        (tmp_path / "list.csv").write_text(signals, "utf-8")
        (tmp_path / "routes.csv").write_text(routes, "utf-8")
        listed = read_signals(tmp_path / "list.csv", routes=tmp_path / "routes.csv")
        return Report(verify(listed, shipped, shipped.library.edition()), Site(shipped))

    return check


def figures(report, name):
    found = (route["figures"].get(name) for route in json.loads(json_report(report))["routes"])
    return [f and (f["required"], f["actual"], f["status"], f["rule"]) for f in found]


def test_each_route_has_its_own_speed_length_and_overlap(report):
    found = report(
        "Fra;Til;Hastighed;Målt længde;Sikkerhedsafstand\nA;E1;40;;50\na;e 1;100;726;149"
    )
    assert figures(found, "route") == [(282, 500, "met", "7.1-2"), (727, 726, "not-met", "7.1-2")]
    assert figures(found, "overlap") == [(50, 50, "met", "7.2-5"), (150, 149, "not-met", "7.2-7")]


def test_a_route_that_is_slower_than_its_end_points_row_is_not_settled(report):
    signals = "Signal;Type;Km;Hastighed;ATC\nA;I;1,0;120;nej\nE1;PU;1,5;120;nej"
    assert figures(report("Fra;Til;Hastighed\nA;E1;40", signals), "route")[0][2] == "not-checked"


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        # (800 - 300) / 33.3 + 33.3 / 0.6 + 3 = 73.6 s, and the nearest step, 70 s, is too short.
        ("A;E1;ja;;;", (80, None, "not-checked", "7.7.2.1-1")),
        ("A;E1;ja;;;70", (80, 70, "not-met", "7.7.2.1-1")),
        ("A;E1;ja;;;90", (80, 90, "met", "7.7.2.1-1")),
        ("A;E1;ja;;;91", (80, 91, "not-checked", "7.7-2")),
        ("A;E1;nej;;450;40", (50, 40, "not-met", "7.7.2.2-1")),  # 450 / 11.1 = 40.5 s.
        ("A;L;nej;;900;60", (60, 60, "met", "7.7.2.2-1")),  # 150 m past E1 is 650 m, or 58.5 s.
        ("A;E1;nej;;;60", (None, 60, "not-checked", "7.7.2.2-3")),
        ("E1;L;;nej;1001;45", (50, 45, "not-met", "7.7.3-1")),
        ("E1;L;;ja;1001;45", (None, 45, "not-checked", "7.7.3-2")),
    ],
)
def test_emergency_release_times(report, cells, expected):
    head = (
        "Fra;Til;Positiv forsignalering;Gennemkørsel;Afstand til sidste sporskifte;Nødopløsningstid"
    )
    assert figures(report(f"{head}\n{cells}"), "emergency_time") == [expected]


@pytest.mark.parametrize(
    ("speed", "metres", "seconds"), [(60, 50, 10), (60, 400, 40), (40, 400, 50)]
)
def test_the_overlaps_release_time(report, speed, metres, seconds):
    found = report(f"Fra;Til;Hastighed;Opløsningsafstand\nA;E1;{speed};{metres}")
    assert figures(found, "release_time")[0][0] == seconds
    assert not [f for f in found.verification.findings if f.unit == "s"]


def test_a_shunting_route_is_not_held_to_a_main_routes_length(report):
    found = report("Fra;Til;Afstand til dækningssignal\nD;E1;5").verification.findings
    assert [(f.status, f.rule) for f in found if f.route] == [("not-met", "6.2-3")]


@pytest.mark.parametrize(
    ("routes", "signals", "message"),
    [
        ("Fra;Til\nA;Q", SIGNALS, r"row 2, column B \(Til\): 'Q' is not in the signal list"),
        ("Fra;Til\nA;E", "Signal;Type\nA;I\nE;PU\nE;PU", "fits the signals in rows 3, 4"),
        ("Fra;Til;Hastighed\nA;E1;høj", SIGNALS, "row 2, column C"),
        ("Fra;Til", SIGNALS, "no routes"),
        ("Start;Mål\nA;E1", SIGNALS, "headings From and To"),
    ],
)
def test_a_route_table_that_cannot_be_read(report, routes, signals, message):
    with pytest.raises(UsageError, match=f"(?s)routes.csv.*{message}"):
        report(routes, signals)


def test_stations_may_use_the_same_names(report):
    signals = "Signal;Type;Km;Station\nA;I;1,0;Øst\nE;PU;1,5;Øst\nA;I;9,0;Vest\nE;PU;9,2;Vest"
    found = report("Fra;Til;Station;Hastighed\nA;E;vest;60\nA;E;øst;60", signals)
    assert [actual for _, actual, *_ in figures(found, "route")] == [200, 500]


def test_a_second_sheet_holds_the_routes(read):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in SIGNALS.splitlines():
        book.active.append(row.split(";"))
    routes = book.create_sheet("Togveje")
    routes.append(["Fra", "Til", "Hastighed"])
    routes.append(["A", "E1", 60])
    book.save(file)
    assert [(r.start.name, r.end.name, r.speed) for r in read(file.getvalue()).routes] == [
        ("A", "E1", 60)
    ]


def test_the_workbook_links_each_figure_to_its_rule_and_keeps_text_as_text(report):
    found = report("Togvej;Fra;Til;Hastighed;Sikkerhedsafstand\n=1+1;A;E1;60;99")
    book = openpyxl.load_workbook(io.BytesIO(xlsx_report(found)))
    row = book["Togveje"][2]
    assert [cell.value for cell in row[:9]] == [
        "=1+1",
        "A",
        "E1",
        60,
        "Ikke opfyldt",
        282,
        500,
        100,
        99,
    ]
    assert row[0].data_type == "s"
    targets = [row[place].hyperlink.location.rpartition("!")[2] for place in (5, 7)]
    assert [book["Regler"][target].value for target in targets] == ["7.1-2", "7.2-7"]


def test_the_workbook_holds_names_that_xml_or_excel_would_take_for_markup(report):
    name = "<r>a & b</r> _x0041_"
    written = xlsx_report(report(f"Togvej;Fra;Til\n{name};A;E1"))
    assert worksheets(written)[0].read(None).rows[2][0] == name
    sheet = openpyxl.load_workbook(io.BytesIO(written))["Resultater"]
    assert (sheet.freeze_panes, sheet.print_title_rows, sheet["A1"].font.b) == ("B2", "$1:$1", True)


def test_a_granted_permission_is_shown_and_changes_no_result(report):
    found = report(
        "Fra;Til\nA;E", "Signal;Type;Hastighed;Synlighed;Tilladelse\nA;I;90;210;Sag 7\nE;PU"
    )
    (line,) = found.urgent
    assert (line.finding.status, line.finding.permission) == ("permission", "Sag 7")
    assert "Sag 7" in line.wording.message


def test_the_example_routes_from_the_command(tmp_path):
    sodb("verify", "--example", "e.csv", "--routes", "r.csv", cwd=tmp_path)
    shipped = (REPOSITORY / "examples/proevelund-togveje.csv").read_bytes()
    assert (tmp_path / "r.csv").read_bytes() == shipped == example_routes_csv()
    result = sodb(
        "verify", "e.csv", "--routes", "r.csv", "--xlsx", "r.xlsx", "--html", "r.html", cwd=tmp_path
    )
    assert result.returncode == 1
    assert result.stdout.splitlines()[6].startswith("E2 ")
    assert openpyxl.load_workbook(tmp_path / "r.xlsx").active.max_row == 8
    assert '<a href="#7.7.6-2"' in (tmp_path / "r.html").read_text("utf-8")
