"""`sodb verify` and its three reports."""

import json
import re
import subprocess
import sys

import openpyxl
import pytest
from axe_playwright_python.sync_playwright import Axe
from support import REPOSITORY, sodb

from sodb.render.site import Site
from sodb.verify.as_json import json_report
from sodb.verify.columns import COLUMNS, ROUTE_COLUMNS
from sodb.verify.report import Report
from sodb.verify.run import verify
from sodb.verify.samples import example_csv
from sodb.verify.signal_types import TYPES

EXAMPLE = REPOSITORY / "examples/proevelund.csv"


def test_the_example_has_the_faults_that_were_put_in_it():
    result = sodb("verify", EXAMPLE, "--json")
    report = json.loads(result.stdout)
    faults = {
        (f["signal"], f["status"], f["section"], f["actual"]): f["required"]
        for f in report["findings"]
        if f["status"] in ("not-met", "permission")
    }
    assert faults == {
        ("E2", "not-met", "7.2", 80): {"min": 100},
        ("AM 1453", "not-met", "5.3.2", 235): {"min": 250},
        ("AM 1468", "not-met", "10.6.2", "1468"): {"one_of": ["1458", "1459"]},
        ("F B", "permission", "5.4.1", 920): {"min": 800, "max": 860},
        ("D2", "not-met", "4.6", 8): {"max": 5},
    }
    assert result.returncode == 1
    assert {f["edition"] for f in report["findings"]} == {"2024-07-15"}
    covered = {entry["section"] for entry in report["coverage"]}
    assert covered >= {"4.6", "5.3", "5.4.1", "5.4.2", "7.1", "7.2", "10.6.2"}


def test_not_checked_alone_does_not_fail_and_names_the_column(tmp_path):
    (tmp_path / "list.csv").write_text("Signal,Type,Speed,Visibilty\nA,I,120,10\n")
    result = sodb("verify", "list.csv", "--lang", "en", cwd=tmp_path)
    assert result.returncode == 0
    for words in ("Missing: Visibility.", "not used: Visibilty", "Met: 0", "not an approval"):
        assert words in result.stdout


def test_no_type_passes_anything_without_values(findings):
    found = findings("Signal;Type", *(f"X;{kind}" for kind in TYPES))
    assert {f.signal.type for f in found} == set(TYPES) - {"Trinbræt"}
    assert {f.status for f in found} == {"not-checked"}
    assert [f for f in found if not (f.missing or f.remarks or f.sentences)] == []


def test_an_edition_without_the_rules_checks_nothing(content):
    result = sodb("verify", EXAMPLE, "--json", cwd=content())
    report = json.loads(result.stdout)
    assert result.returncode == 0
    assert {(f["status"], f["edition"]) for f in report["findings"]} == {
        ("not-checked", "2030-01-01")
    }


def test_a_near_miss_is_not_rounded_into_a_hit(read, shipped):
    signals = read("Signal;Type;Synlighed\nf;F;299,99999")
    report = Report(verify(signals, shipped, shipped.library.edition()), Site(shipped))
    assert report.lines[0].actual == "299,999 m"
    assert json.loads(json_report(report))["findings"][0]["actual"] == 299.99999


def test_rows_that_fare_alike_keep_their_own_figure_and_permission(read, shipped):
    signals = read("Signal;Type;Synlighed;Tilladelse\na;F;20\nb;F;21;Sag 7\nc;F;22\nd;F;23;Sag 8")
    report = Report(verify(signals, shipped, shipped.library.edition()), Site(shipped))
    faults = [line for line in report.lines if line.finding.fails]
    told = [(line.actual, re.findall(r"Sag \d", line.wording.message)) for line in faults]
    assert told == [("20 m", []), ("21 m", ["Sag 7"]), ("22 m", []), ("23 m", ["Sag 8"])]


def test_every_remark_and_column_has_words(shipped):
    strings = Site(shipped).strings
    code = "".join(p.read_text("utf-8") for p in (REPOSITORY / "src/sodb/verify").rglob("*.py"))
    used = set(re.findall(r'(?:remark=|_gap\()"(\w+)"', code))
    assert used and used <= set(strings["verify-remarks"])
    assert set(re.findall(r'\bsay\("(\w+)"', code)) <= set(strings["verify-reading"])
    assert set(strings["verify-route-columns"]) == set(ROUTE_COLUMNS)
    assert set(strings["verify-columns"]) == set(COLUMNS)


@pytest.mark.parametrize("lang", ["da", "en"])
def test_the_template_can_be_filled_in_and_read(tmp_path, read, lang):
    sodb("verify", "--template", "t.xlsx", "--example", "e.csv", "--lang", lang, cwd=tmp_path)
    assert (tmp_path / "e.csv").read_bytes() == EXAMPLE.read_bytes() == example_csv()
    book = openpyxl.load_workbook(tmp_path / "t.xlsx")
    assert book.active.max_column == len(COLUMNS)
    book.active.append(["A", "I", "1+200", "120"])
    book.save(tmp_path / "t.xlsx")
    found = read((tmp_path / "t.xlsx").read_bytes())
    assert (found.ignored, found.signals[0].position) == ((), 1200)


@pytest.mark.parametrize(
    "arguments",
    [("list.csv", "--html", "list.csv"), ("--template", "list.csv"), ("absent.csv",), ()],
)
def test_a_wrong_call_leaves_the_list_alone(tmp_path, arguments):
    (tmp_path / "list.csv").write_bytes(example_csv())
    assert sodb("verify", *arguments, cwd=tmp_path).returncode == 2
    assert (tmp_path / "list.csv").read_bytes() == example_csv()


def test_the_html_report_stands_alone_and_keeps_text_as_text(tmp_path, open_page):
    name = "<img src=x onerror=alert(1)>{other}"
    (tmp_path / "list.csv").write_bytes(example_csv().replace(b"F B", name.encode()))
    assert sodb("verify", "list.csv", "--out", "r.html", cwd=tmp_path).returncode == 1
    page = open_page(tmp_path / "r.html", width=360)
    assert page.locator("img, script, link, [href]:not([href^='#'])").count() == 0
    assert name in page.locator("#row-13").inner_text()
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    targets = page.eval_on_selector_all("[href]", "all => all.map(a => a.getAttribute('href'))")
    ids = page.eval_on_selector_all("[id]", "all => all.map(element => '#' + element.id)")
    assert set(targets) <= set(ids)
    assert page.locator("svg a").count() == 16
    assert page.locator("svg a.not-met").count() == 4
    left = [page.locator(f"svg a[href='#row-{row}'] circle").bounding_box()["x"] for row in (3, 5)]
    assert left[0] < left[1]
    assert Axe().run(page).violations_count == 0


def test_running_out_of_memory_does_not_look_like_a_finding():
    code = (
        "import sodb.cli, sodb.cli.verify as command\n"
        "command.read_signals = lambda *_: bytearray(2**60)\n"
        "sodb.cli.main()"
    )
    result = subprocess.run([sys.executable, "-c", code, "verify", EXAMPLE], capture_output=True)
    assert (result.returncode, b"memory" in result.stderr) == (2, True)


def test_a_message_about_the_list_follows_the_language(tmp_path):
    (tmp_path / "list.csv").write_text("Signal;Type\nA;Q\n")
    for lang, words in (("da", "række 2, kolonne B"), ("en", "row 2, column B")):
        assert words in sodb("verify", "list.csv", "--lang", lang, cwd=tmp_path).stderr
