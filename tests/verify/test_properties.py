"""What must hold for any list."""

import random
from dataclasses import replace
from decimal import Decimal
from itertools import product

import pytest

from sodb.app.calculators import calculator
from sodb.render.site import Site
from sodb.verify.as_html import html_report
from sodb.verify.as_json import json_report
from sodb.verify.columns import COLUMNS
from sodb.verify.model import Signal, SignalList
from sodb.verify.report import Report
from sodb.verify.run import verify
from sodb.verify.signal_types import MID_LINE, TYPES

CHOICES = {
    "length": [Decimal(n) for n in (0, 5, 50, 80, 100, 150, 199, 200, 250, 300, 450)],
    "speed": [Decimal(n) for n in (20, 30, 40, 50, 60, 70, 75, 90, 95, 120, 130, 160, 200, 900)],
    "position": [Decimal(n) for n in range(-500, 120_000, 130)],
    "flag": [True, False],
    "direction": [1, -1],
    "track": ["1", "2", "11A"],
    "jump": [None],
    "text": ["A", "B", "AM 1123"],
}
MEASURES = [column.name for column in COLUMNS.values() if column.kind == "length"]


def random_signals(count):
    chance = random.Random(7)
    optional = [column for column in COLUMNS.values() if column.name not in ("name", "type")]
    for row in range(count):
        cells = {c.name: chance.choice(CHOICES[c.kind]) for c in optional if chance.random() < 0.7}
        yield Signal(row, chance.choice(CHOICES["text"]), chance.choice(list(TYPES)), **cells)


def run(signals, index):
    edition = index.library.edition("anl", "2024-07-15")
    return verify(SignalList("x.csv", tuple(signals)), index, edition)


def test_every_finding_can_be_explained(shipped):
    report = Report(run(random_signals(500), shipped), Site(shipped))
    assert all(report.verification.counts.values())
    for line in report.lines:
        finding = line.finding
        assert "not_held" not in finding.remarks
        assert set(finding.notes) <= set(report.cited)
        has_figures = line.wording.required and line.actual
        is_plain = finding.status == "met" or (has_figures and finding.fails)
        assert line.wording.message or is_plain, finding
        assert not (finding.missing and finding.status != "not-checked")
    assert json_report(report) and html_report(report)


@pytest.mark.slow
def test_emptying_a_measure_never_turns_a_failed_rule_into_a_pass(shipped):
    # A visibility below the recognition distance is a contradiction that emptying would remove,
    # and so is a danger point within the overlap. A measured length gives way to the km.
    signals = [s for s in random_signals(300) if (s.recognition or 0) <= (s.visibility or 0)]
    signals = [replace(s, danger_point=None) if s.kind != "DV" else s for s in signals]
    signals = [
        replace(s, points=None, clearance=None) if s.kind in MID_LINE else s for s in signals
    ]
    signals = [replace(s, route_length=None, through_points=None) for s in signals]
    failed = {(f.signal.row, f.check, f.rule) for f in run(signals, shipped).findings if f.fails}
    for column in MEASURES:
        emptied = run((replace(signal, **{column: None}) for signal in signals), shipped)
        passed = {(f.signal.row, f.check, f.rule) for f in emptied.findings if f.status == "met"}
        assert not failed & passed, column


def test_overlap_agrees_with_its_calculator(shipped):
    """The calculator has no answer where the recognition distance is too short."""
    overlap = calculator("overlap", shipped, shipped.library.edition("anl", "2024-07-15"))
    lengths = CHOICES["length"][2:-1]
    stations = [
        {"passengers": True},
        {"passengers": False},
        {"passengers": True, "mutual_locking": True},
    ]
    grid = product((40, 50, 60, 61, 70, 75, 120), lengths, lengths, stations, (True, False))
    signals = [
        Signal(
            0, "E", "PU", speed=Decimal(speed), overlap=behind, recognition=seen, hkt=hkt, **more
        )
        for speed, behind, seen, more, hkt in grid
    ]
    findings = [f for f in run(signals, shipped).findings if f.rule.startswith("7.2")]
    unmet = {finding.signal for finding in findings if finding.status != "met"}
    for signal in signals:
        least = overlap(
            speed=signal.speed,
            recognition=signal.recognition,
            no_passenger_exchange=not signal.passengers,
            mutual_locking=signal.mutual_locking,
            hkt=signal.hkt,
        ).result
        if least is not None:
            assert (signal.overlap < least) == (signal in unmet), signal
        else:
            assert signal in unmet, signal


def test_end_points_agree_with_their_calculators(shipped):
    """Also at the speeds that no row covers."""
    edition = shipped.library.edition("anl", "2024-07-15")
    platform, other = (calculator(f"{n}-visibility", shipped, edition) for n in ("pu", "dv"))
    kinds = {"DV": "dwarf", "Sporstopper": "buffer", "Stopmærke": "marker"}
    speeds = [Decimal(n) for n in (30, 40, 41, 59, 60, 61, 74, 75, 120)]
    cases = [({"type": k}, v, other(speed=v, endpoint=kinds[k])) for k, v in product(kinds, speeds)]
    for speed, behind, stops in product(speeds, map(Decimal, (150, 200, 299, 300)), (True, False)):
        answer = platform(speed=speed, overlap=behind, no_passenger_exchange=not stops)
        cases.append(({"type": "PU", "overlap": behind, "passengers": stops}, speed, answer))
    least = {}
    for (cells, speed, answer), seen in product(
        cases, map(Decimal, (149, 150, 199, 200, 299, 300))
    ):
        cells = {**cells, "speed": speed, "visibility": seen, "recognition": seen}
        least[Signal(0, "E", endpoint=True, **cells)] = answer.result
    findings = [f for f in run(least, shipped).findings if f.rule.startswith("5.3")]
    assert len(findings) == len(least)
    for finding in findings:
        wanted = least[finding.signal]
        passes = wanted is not None and finding.signal.visibility >= wanted
        assert (finding.least, finding.status) == (wanted, "met" if passes else "not-met")


@pytest.mark.parametrize(
    ("name", "inputs", "kind", "check", "column"),
    [
        ("sighting-distance", {}, "SI", "visibility", "visibility"),
        ("route-length", {}, "AM", "route", "route_length"),
        ("overlap", {"endpoint": "block"}, "SU", "overlap", "overlap"),
        ("detection-length", {}, "Togdetekteringsafsnit", "section", "section_length"),
        ("marker-sighting", {}, "Afstandsmærke", "visibility", "visibility"),
        ("arrow-marker", {}, "Pilmærke", "unbroken", "unbroken"),
    ],
)
def test_a_limit_is_its_calculators_answer(shipped, name, inputs, kind, check, column):
    """The calculators' own tests hold the browser to the same answers."""
    calculate = calculator(name, shipped, shipped.library.edition("anl", "2024-07-15"))
    chance, answers = random.Random(name), {}
    for row in range(80):
        speed = Decimal(chance.randrange(2, 241)) / 2
        answer = calculate(speed=speed, **inputs)
        figure = Decimal(float(answer.result)) - chance.choice((0, Decimal("0.001"), -7))
        cells = {column: figure, "atc": False, "hkt": False, "jointless": False}
        answers[Signal(row, "X", kind, speed=speed, route_speed=speed, **cells)] = answer, figure
    findings = [f for f in run(answers, shipped).findings if f.check == check]
    assert len(findings) == len(answers)
    for finding in findings:
        answer, figure = answers[finding.signal]
        assert finding.least == answer.result
        assert (finding.status == "met") == (figure >= answer.result)
