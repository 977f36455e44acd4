"""What `sodb check` refuses in a plan."""

import pytest
from support import faults, sodb

SWAPPED = (
    "      post: {is: PU, towards: right}\n      joint: joint",
    "      joint: joint\n      post: {is: PU, towards: right}",
)
CASES = {
    "no rule": ((", value: 1-1:near", ", label: kort"), "plan-no-rule", "needs one rule"),
    "typed value": (("1-1:near", "3 m"), "plan-no-rule", "needs one rule"),
    "typed label": (("1-1:near", "1-1:near, label: ca. 4 m"), "plan-no-rule", "'4 m' has no rule"),
    "dead value": (("value: 1-1:near", "value: 1-1:nearer"), "plan-no-rule", "undefined value"),
    "dead rule": (("value: 1-1:near", "rule: 1-9, label: x"), "plan-no-rule", "no rule or note"),
    "not a length": (("1-1:near", "1-1:speed"), "plan-no-rule", "not a length"),
    "a table": (("1-1:near", "1-2:lamps"), "plan-no-rule", "is a table"),
    "places swapped": (SWAPPED, "plan-order", "does not come first"),
    # 3 m and at least 18 m do not fit in at most 20 m.
    "parts too long": (("{min: 14 m}", "{min: 18 m}"), "plan-order", "need 21 m"),
    "unknown place": (("to: joint,", "to: jiont,"), "unknown-word", "jiont"),
    "unknown symbol": (("is: PU", "is: PX"), "unknown-word", "PX"),
    "no direction": (("PU, towards: right", "PU"), "missing-field", "needs a direction"),
    "left without rule": (("is: PU", "is: PU, left_by: 1-7"), "plan-no-rule", "1-7"),
    "no points": (("joint: joint", "joint: fouling"), "plan-layout", "no track at this place"),
    "dead section": (("section: Anl 01 01", "section: Anl 01 02"), "dead-reference", "no section"),
    "dead link": (("title: Prøve\n", "title: Se afsnit 8.8\n"), "dead-reference", "8.8"),
}


def test_a_sound_plan_has_no_faults(planned):
    assert faults(planned()) == []


def test_parts_that_just_fit_are_accepted(planned):
    assert faults(planned(None, ("{min: 14 m}", "{min: 1700 cm}"))) == []


@pytest.mark.parametrize(("edit", "code", "words"), CASES.values(), ids=CASES)
def test_a_fault_is_named_where_it_stands(planned, edit, code, words):
    (fault,) = faults(planned(None, edit))
    assert (fault.code, fault.severity) == (code, "error")
    assert fault.at.file == "plans/demo/01-01.yml"
    assert words in fault.message


@pytest.mark.parametrize(
    ("figure", "severity"),
    [
        *((figure, "error") for figure in ("4 meter", "2 cm", "40 km/t", "80 km/h", "5 m/s²")),
        *((figure, "warning") for figure in ("20 s", "3 kph", "4 centimeter", "2 m²")),
    ],
)
def test_no_figure_in_a_label_goes_unreported(planned, figure, severity):
    (fault,) = faults(planned(None, ("1-1:near", f"1-1:near, label: ca. {figure}")))
    assert (fault.severity, fault.message) == (severity, f"'{figure}' has no rule behind it")


@pytest.mark.parametrize(
    ("figure", "words"),
    [
        ("places: {}", "nothing to draw"),
        ("tiles: []", "nothing to draw"),
        ("places: {left: joint}", "edge"),
        ("tracks: {a: , b: , c: {from: p, leaves: a}}\nplaces: {p: }", "neighbouring"),
        ("tracks: {a: {from: p, leaves: b}, b: {from: p, leaves: a}}\nplaces: {p: }", "outside"),
        ("tiles: {is: arrows, lights: red, label: x}", "2 lights"),
        ("tiles: {is: lamp, lights: red, words: 1-2:lamps.gone.light}", "no row"),
        ("signs: {column: 1-2:lamps.hue, spacing: 1-1:near, height: 1-1:far}", "no column"),
        ("masts: {label: x, height: 4 m}", "needs one rule"),
    ],
)
def test_a_figure_that_cannot_be_drawn_is_refused(planned, figure, words):
    (fault,) = faults(planned(figure))
    assert words in fault.message


def test_a_section_is_drawn_once(planned):
    second = "section: Anl 01 01\nfigures: {title: x, places: {a: joint}}"
    (fault,) = faults(planned(files={"plans/demo/copy.yml": second}))
    assert "already described in plans/demo/01-01.yml" in fault.message


def test_the_command_fails_and_names_the_line(planned):
    result = sodb("check", cwd=planned(None, SWAPPED))
    assert result.returncode == 1
    assert "plans/demo/01-01.yml:9" in result.stdout + result.stderr
