"""The invented lists in lists/. Each shows one way in which a fault could be taken for a pass."""

import tracemalloc
from pathlib import Path

import pytest

from sodb.core.diagnostics import UsageError
from sodb.render.site import Site
from sodb.verify.read import read_signals
from sodb.verify.report import Report
from sodb.verify.run import verify

LISTS = Path(__file__).parent / "lists"
# By list, each fault's signal, rule, least figure and actual figure.
FAULTS = {
    "station-track-numbers.csv": {("AM 2119", "7.1-2", 1024, 500)},
    "u-endpoint-speed.csv": {("AM 1112", "7.1-2", 1024, 300)},
    "route-speed-overlap.csv": {
        ("SI 1", "7.2-5", 150, 50),
        ("E1", "5.3.3.1-3", 300, 150),
        ("E1", "7.2-7", 300, 50),
    },
    "entry-speed-heading.csv": {("A", "5.3.2-3", 324, 250), ("A", "7.2-5", 150, 100)},
    "ds-100m.csv": {("DS Grusgrav", "10.2.3-4", 150, 100)},
    "u-shared-overlap.csv": {("L", "7.2.1-4", 150, 50)},
    "km-jump.csv": {("AM 1131", "7.1-2", 1024, 800)},
    "tus.csv": {
        ("D 3", "7.6.3-1", None, None),
        ("M 4", "7.6.3-1", None, None),
        ("E1", "5.3.3.1-3", None, 120),
    },
    "hash-row.csv": {("B", "5.3.2-1", 250, 100)},
    "merged-line-speed.xlsx": {("F A", "5.4.1-4", 800, 400)},
    "struck-row.xlsx": {("F A", "5.4.1-7", 800, 1900)},
    "two-row-header.xlsx": {("A", "5.4.2-18", 150, 100), ("A", "4.6-4", 5, 2)},
    "section-row.xlsx": set(),
}


@pytest.fixture
def report(shipped):
    def check(name):
        edition = shipped.library.edition("anl", "2024-07-15")
        return Report(verify(read_signals(LISTS / name), shipped, edition), Site(shipped))

    return check


@pytest.mark.parametrize("name", FAULTS)
def test_the_faults_are_found(report, name):
    findings = report(name).verification.findings
    assert {(f.signal.name, f.rule, f.least, f.actual) for f in findings if f.fails} == FAULTS[name]
    failed = {(f.signal, f.check) for f in findings if f.fails}
    assert not failed & {(f.signal, f.check) for f in findings if f.status == "met"}


@pytest.mark.parametrize("name", ["su-u-100m.csv", "atc-100m-block.csv"])
def test_what_looks_like_a_fault_gets_a_warning(report, name):
    (line,) = report(name).urgent
    assert (line.finding.status, line.finding.actual) == ("not-checked", 100)
    assert "282" in line.wording.message


def test_a_fault_points_to_the_rule_for_existing_installations(report):
    (line,) = report("merged-line-speed.xlsx").urgent
    assert line.wording.exceptions == ["15.3.2-1"]


def test_formulas_without_a_result_are_refused_by_name():
    with pytest.raises(UsageError, match=r"(?s)'G3' is a formula.*'G4'"):
        read_signals(LISTS / "formula-no-cache.xlsx")


def test_a_zero_that_was_never_calculated_is_not_a_pass(report):
    found = report("formula-cached-zero.xlsx")
    assert not found.verification.counts["met"]
    assert any("genberegnet" in notice and "E2" in notice for notice in found.notices)


def test_memory_follows_the_filled_cells():
    tracemalloc.start()
    found = read_signals(LISTS / "stray-cell-CZ99999.xlsx")
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert len(found.signals) == 1 and peak < 25_000_000  # 20 MB is the buffer for any file.
