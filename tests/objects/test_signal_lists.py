"""Every question that judges a measurement agrees with `sodb verify`, for every type it serves."""

import random

import pytest

import sodb
from sodb.calc.objects.bind import offer_in

SIGNALS = ("I", "SI", "VI", "PU", "SU", "U", "VU", "TU", "F", "AM", "DS", "VM", "DV")
TYPES = {
    **{f"{kind.lower()}-signal": kind for kind in SIGNALS},
    "sporstopper": "Sporstopper",
    "stopmaerke": "Stopmærke",
    "standsningsmaerke": "HKT-mærke",
    "afstandsmaerke": "Afstandsmærke",
    "timeglas": "Holdestedsmærke",
    "overkoersel": "Overkørselssignal",
    **dict.fromkeys(("togdetektering", "sporisolation", "akseltaeller"), "Togdetekteringsafsnit"),
    **dict.fromkeys(("hovedtogvej", "linjeblok"), "AM"),
}
# Where the question, or else an answer in its situation, decides the row's type.
TYPE_BY = {
    "fault_sighting": "Uordenssignal",
    "arrow_sighting": "Pilmærke",
    ("isolation_12", "new"): "Isolation 12",
    ("isolation_12", "existing"): "Isolation 12",
    ("endpoint", "pu"): "PU",
    ("endpoint", "tus"): "PU",
    ("endpoint", "dwarf"): "DV",
    ("endpoint", "other"): "U",
    ("endpoint", "block"): "SI",
    ("endpoint", "line"): "AM",
}
# By question, the list's checks that give its answer. A list has no column for the last two.
CHECKS = {
    **dict.fromkeys(("pu_sighting", "end_sighting"), "visibility recognition endpoint"),
    "shunting_sighting": "visibility danger_point",
    **dict.fromkeys(("main_sighting", "distant_sighting", "marker_sighting"), "visibility"),
    **dict.fromkeys(("vi_sighting", "vm_sighting", "hkt_marker_sighting"), "visibility"),
    **dict.fromkeys(("crossing_sighting", "fault_sighting"), "visibility"),
    **dict.fromkeys(("crossing_unbroken", "arrow_sighting"), "unbroken"),
    **dict.fromkeys(("line_overlap", "signal_overlap", "route_overlap"), "overlap"),
    "cover_distance": "overlap",
    "entry_to_points": "points",
    "route": "route",
    "detection": "section",
    **dict.fromkeys(("vi_white_sighting", "warning"), ""),
}
COLUMNS = {
    **dict.fromkeys(("approach_speed", "shunting_speed", "marker_speed"), ("Speed",)),
    **dict.fromkeys(("crossing_speed", "section_speed"), ("Speed",)),
    **dict.fromkeys(("route_speed", "block_speed", "start_speed"), ("Speed", "Route speed")),
    **dict.fromkeys(("visibility", "marker_visibility"), ("Visibility",)),
    **dict.fromkeys(("crossing_visibility", "fault_visibility"), ("Visibility",)),
    **dict.fromkeys(("unbroken_visibility", "arrow_visibility"), ("Unbroken visibility",)),
    "line_speed": ("Line speed",),
    "atc": ("ATC",),
    "hkt": ("HKT",),
    "announced": ("Distance markers",),
    "entry_end": ("End point",),
    "passengers": ("Passenger exchange",),
    "mutual_locking": ("Mutual locking",),
    "tus": ("TUS",),
    "at_buffer": ("At buffer stop",),
    "interlocked": ("Technical dependencies",),
    "shunting": ("Shunting",),
    "jointless": ("Jointless",),
    "recognition": ("Recognition distance",),
    "overlap": ("Overlap",),
    "danger_distance": ("Distance to danger point",),
    "points_distance": ("Distance to points",),
    "route_length": ("Route length",),
    "section_length": ("Section length",),
}
# What a single row cannot say otherwise. A list is not checked by the rules for existing works.
FIXED = {"shared": "no", "s_route_end": "no", "high": "yes", "existing": "no"}
# A row's Speed is that of the entry route at an end point, and else that of shunting.
FIXED_IN = {"end_sighting": {"entry_end": "yes"}, "shunting_sighting": {"entry_end": "no"}}
SPEEDS = (25, 30, 40, 50, 60, 70, 75, 90, 100, 120, 140, 180)
LENGTHS = (15, 22, 30, 49, 50, 80, 85, 100, 149, 150, 199, 200, 250, 287, 300, 360, 450, 600, 1100)
# A list's report gives a reservation as a note, or leaves the figure unchecked.
AS_REPORTED = {
    "met": {"met"},
    "failed": {"not-met"},
    "permission": {"permission"},
    "reserved": {"met", "not-checked"},
    "exempt": {None, "met", "not-checked"},
    "none": {None, "not-checked", "not-met"},
}
# A page also fails a figure for a forbidden pair or end point, which a report lists by itself.
ARRANGEMENT = ("overlap", "endpoint")


@pytest.fixture
def offer(shipped):
    return offer_in(shipped, shipped.library.edition("anl", "2024-07-15"))


def situation(offer, facts, chance):
    """Each fact with a value, and none in contradiction with another."""
    found = {}
    for name in sorted(facts):
        fact = offer.facts.definition.inputs[name]
        numbers = fact.fields and (SPEEDS if fact.fields[0].unit == "km/t" else LENGTHS)
        options = [option for option in fact.options if option != "buffer"]
        found[name] = FIXED.get(name) or chance.choice(numbers or options or ("yes", "no"))
    for lower, higher in (("approach_speed", "line_speed"), ("recognition", "visibility")):
        if lower in found and higher in found:
            found[lower], found[higher] = sorted((found[lower], found[higher]))
    # A report fails a faster TUS route outright, where the page asks for an ordinary overlap.
    if found.get("tus") == "yes" or found.get("endpoint") == "tus":
        found["route_speed"] = min(found["route_speed"], 40)
    if "route_speed" in found and "approach_speed" in found:
        found["approach_speed"] = found["route_speed"]
    return found


def as_row(question, name, facts):
    kinds = [TYPE_BY.get(key) for key in (question, *facts.items())]
    row = {"Type": next(filter(None, kinds), TYPES.get(name))}
    for fact, value in facts.items():
        cell = {"full": "yes", "stop": "no"}.get(value, value)
        row |= dict.fromkeys(COLUMNS.get(fact, ()), cell)
    row.setdefault("Passenger exchange", "yes")
    if question == "cover_distance":
        row["Overlap"] = facts["danger_distance"]
    if "through" in facts:
        row["Proceed only"] = "no" if facts["through"] == "yes" else "yes"
    if "endpoint" in facts:
        row |= {"End point": "yes", "TUS": "yes" if facts["endpoint"] == "tus" else "no"}
    if facts.get("isolation_12") == "existing":
        row["Existing"] = "yes"
    return row


def findings_of(rows, path, shipped):
    headings = list(dict.fromkeys(heading for row in rows for heading in row))
    lines = [["Signal", "Line", *headings]]
    lines += ([f"S{n}", f"L{n}", *(row.get(h, "") for h in headings)] for n, row in enumerate(rows))
    path.write_text("\n".join(";".join(map(str, line)) for line in lines), "utf-8")
    return sodb.verify(path, index=shipped)["findings"]


def worst(findings, checks, count):
    """Each row's worst result in those checks, or None."""
    statuses = [set() for _ in range(count)]
    for finding in findings:
        if finding["check"] in checks:
            statuses[finding["row"] - 2].add(finding["status"])
    order = ("not-met", "permission", "not-checked", "met")
    return [next((status for status in order if status in found), None) for found in statuses]


def test_no_question_or_fact_is_left_out(offer):
    asked = [q for q in offer.questions if any(case.measured for case in q.cases)]
    assert {question.id for question in asked} == set(CHECKS)
    compared = [question for question in asked if CHECKS[question.id]]
    facts = {f for q in compared for name in q.objects for f in offer.facts_of(q, name)}
    assert facts == {*COLUMNS, *FIXED, "through", "endpoint", "isolation_12"}


@pytest.mark.parametrize("identifier", [name for name in CHECKS if CHECKS[name]])
def test_the_page_and_a_signal_list_agree(shipped, offer, judged, tmp_path, identifier):
    (question,) = (question for question in offer.questions if question.id == identifier)
    chance, cases = random.Random(1), []
    for name in question.objects:
        facts, fixed = offer.facts_of(question, name), FIXED_IN.get(identifier, {})
        situations = [situation(offer, facts, chance) | fixed for _ in range(100)]
        shown = (answer["verdict"] for answer in judged(name, identifier, situations))
        cases += ((name, *pair) for pair in zip(situations, shown, strict=True))
    rows = [as_row(identifier, name, facts) for name, facts, _ in cases]
    findings = findings_of(rows, tmp_path / "list.csv", shipped)
    statuses = worst(findings, CHECKS[identifier].split(), len(rows))
    widely = worst(findings, ARRANGEMENT, len(rows))
    differing = [
        (name, facts, verdict, status)
        for (name, facts, verdict), status, whole in zip(cases, statuses, widely, strict=True)
        if status not in AS_REPORTED[verdict] and (verdict, whole) != ("failed", "not-met")
    ]
    assert differing == []
    assert {"met", "not-met"} <= set(statuses)
