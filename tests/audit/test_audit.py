"""`sodb audit` on an invented regulation, with one fault planted at a time."""

import json

import pytest
from support import EDITION, sodb

from sodb.app.compiler import ContentError, compile_content
from sodb.official.audit.run import audit

OFFICIAL = """\
# 1 Færger
## 1.1 Ramper
Rampen låses med bolte, før færgen lægger fra kaj.^{S}

Landgangens gelænder males gult hvert forår.^{S}

Broklappens hydraulik efterses af maskinmesteren.^{P T}

Redningskranse ophænges ved styrehuset,^{S} men udelades på pramme under bugsering.^{Ø}

Kaptajnen skal føre dagbog over forsinkede afgange.

Bommen sænkes mindst tre sek. før afgang, se afsnit 1.2.^{P}

Lastbiler parkeres højst 1.200 meter fra billetlugen.^{P}

Cykler stilles mindst 40 m fra tankanlægget.^{P}
## 1.2 Fart
Farten i havnebassinet afhænger af sigtbarheden:^{T}

| Sigtbarhed (m) | 100 | 500 |
|---|---|---|
| Største fart km/t | 5 | 12,5 |
## 1.3 Varme
"""
GUARD_RAIL = "::: rule 1.1-2 shall S\nHvert forår skal gelænderet på landgangen males gult.\n:::\n"
LOG = "::: rule 1.1-6 shall\nForsinkede afgange skal stå i kaptajnens dagbog.\n:::\n"
OURS = f"""\
# 1 Færger
## 1.1 Ramper
::: rule 1.1-1 shall S
Inden færgen lægger fra, skal rampen være låst med bolte.
:::
{GUARD_RAIL}::: rule 1.1-3 shall P T
Maskinmesteren skal efterse hydraulikken i broklappen.
:::
::: rule 1.1-4 shall S
Ved styrehuset skal der hænge redningskranse.
:::
::: rule 1.1-5 may Ø
Under bugsering kan pramme udelade redningskranse.
:::
{LOG}::: rule 1.1-7 shall P
Senest {{{{ time }}}} før afgang skal bommen sænkes (afsnit 1.2).
```values
time: {{min: 3 s}}
```
:::
::: rule 1.1-8 shall P
Fra billetlugen til parkerede lastbiler må der være {{{{ distance }}}}.
```values
distance: {{max: 1.2 km}}
```
:::
::: rule 1.1-9 shall P
Mellem tankanlægget og cykler skal der være {{{{ distance }}}}.
```values
distance: {{min: 40 m}}
```
:::
## 1.2 Fart
::: rule 1.2-1 shall T
I havnebassinet skal farten følge sigtbarheden.

{{{{ speeds }}}}
```values
speeds:
  inputs: {{sight: {{title: Sigtbarhed, unit: m}}}}
  outputs: {{speed: {{title: Fart, unit: km/t, bound: max}}}}
  rows: {{fog: [100, 5], haze: [500, 12.5]}}
```
:::
## 1.3 Varme
"""
WORDING = "official/demo/2030-01-01/1.md"
ACCEPTED = f"{EDITION}/audit.yml"


def findings(root, key="demo/2030-01-01"):
    content = compile_content(root)
    return dict(audit(content, content.checked().library.official[key]).findings)


def changed(text, old, new):
    assert text.count(old) == 1
    return text.replace(old, new)


def test_a_faithful_rendering_has_no_findings(content):
    assert findings(content(OURS, {WORDING: OFFICIAL})) == {}


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("min: 3 s", "min: 4 s", {"1.1-7 figure-extra 4 s", "1.1 figure-missing 3 s"}),
        ("min: 3 s", "min: 3 min", {"1.1-7 figure-extra 3 min", "1.1 figure-missing 3 s"}),
        ("min: 40 m", "min: 1200 m", {"1.1-9 figure-moved 1200 m", "1.1 figure-missing 40 m"}),
        ("min: 40 m", "max: 40 m", {"1.1-9 bound-differs 40 m"}),
        ("min: 40 m", "above: 40 m", {"1.1-9 bound-differs 40 m"}),
        ("500, 12.5", "500, 15", {"1.2-1 figure-extra 15 km/t", "1.2 figure-missing 12.5 km/t"}),
        (
            "[100, 5], haze: [500, 12.5]",
            "[100, 12.5], haze: [500, 5]",
            {"1.2-1 row-differs speeds.fog", "1.2-1 row-differs speeds.haze"},
        ),
        ("1.1-6 shall", "1.1-6 shall S", {"1.1-6 mark-differs S"}),
        ("1.1-3 shall P T", "1.1-3 shall P T S", {"1.1-3 mark-differs S P T"}),
        ("afsnit 1.2", "afsnit 1.3", {"1.1-7 reference-extra 1.3", "1.1 reference-missing 1.2"}),
        ("## 1.3 Varme", "## 1.4 Varme", {"1.4 section-extra", "1.3 section-missing"}),
        ("## 1.3 Varme", "## 1.3 Varme {unwritten}", {"1.3 section-missing"}),
        ("## 1.3 Varme", "## 1.3 Varme {marks=S}", {"1.3 mark-differs S"}),
    ],
)
def test_a_planted_fault_is_named(content, old, new, expected):
    assert set(findings(content(changed(OURS, old, new), {WORDING: OFFICIAL}))) == expected


@pytest.mark.parametrize(("rule", "words"), [(GUARD_RAIL, "Landgangens"), (LOG, "Kaptajnen")])
def test_a_dropped_rule_is_found_though_it_has_no_figure_or_marks_of_its_own(content, rule, words):
    (fault,) = findings(content(changed(OURS, rule, ""), {WORDING: OFFICIAL})).values()
    assert (fault.code, fault.at.file) == ("requirement-missing", WORDING)
    assert fault.source_line.startswith(words)


@pytest.mark.parametrize("force", ["description", "shall superseded"])
def test_a_rule_that_demands_nothing_still_answers_for_its_marks_and_figures(content, force):
    ours = changed(OURS, "1.1-9 shall P", f"1.1-9 {force} P")
    assert findings(content(ours, {WORDING: OFFICIAL})) == {}
    wrong = changed(changed(ours, f"{force} P", f"{force} S"), "min: 40 m", "min: 45 m")
    found = findings(content(wrong, {WORDING: OFFICIAL}))
    assert {"1.1-9 mark-differs S", "1.1-9 figure-extra 45 m"} <= set(found)


def test_a_figure_may_come_from_the_labels_of_a_drawing(content):
    ours = f"{OURS}::: background\nOvnen står 75 cm fra skottet.\n:::\n"
    assert [key.split(" ", 1)[1] for key in findings(content(ours, {WORDING: OFFICIAL}))] == [
        "figure-extra 75 cm"
    ]
    assert findings(content(ours, {WORDING: f"{OFFICIAL}![Ovn; 0,75 m](images/a.png)\n"})) == {}


def test_marks_swapped_between_two_rules_are_found(content):
    ours = changed(changed(OURS, "1.1-2 shall S", "1.1-2 shall P T"), "3 shall P T", "3 shall S")
    found = findings(content(ours, {WORDING: OFFICIAL}))
    assert {"1.1-2 mark-differs P T", "1.1-3 mark-differs S"} <= set(found)


def test_a_rule_with_no_official_text_at_all_is_found(content):
    ours = f"{OURS}::: rule 1.3-1 shall\nKahytten skal opvarmes.\n:::\n"
    assert set(findings(content(ours, {WORDING: OFFICIAL}))) == {"1.3-1 rule-extra"}


def test_an_acceptance_holds_only_while_its_difference_does(content):
    files = {WORDING: OFFICIAL, ACCEPTED: "- {findings: 1.1-6 mark-differs S, reason: Trykfejl.}"}
    assert findings(content(changed(OURS, "1.1-6 shall", "1.1-6 shall S"), files)) == {}
    (fault,) = findings(content(OURS, files)).values()
    assert (fault.code, fault.at.file) == ("acceptance-unused", ACCEPTED)
    other = findings(content(changed(OURS, "1.1-6 shall", "1.1-6 shall T"), files))
    assert "1.1-6 mark-differs T" in other


@pytest.mark.parametrize("text", ["- {findings: x, reason: ''}", "- findings: x", "x: y", "- ["])
def test_an_acceptance_needs_a_reason_and_the_right_form(content, text):
    with pytest.raises(ContentError, match=r"audit\.yml:\d"):
        findings(content(OURS, {WORDING: OFFICIAL, ACCEPTED: text}))


def test_a_partial_edition_inherits_acceptances_and_misses_nothing_it_does_not_hold(content):
    files = {
        ACCEPTED: "- {findings: [1.1-6 mark-differs S, 1.3 section-extra], reason: Trykfejl.}",
        "regulation/demo/2020-01-01/edition.yml": (
            "status: replaced\ncopy: partial\nbased_on: 2030-01-01\nheld_until: 1.1\n"
        ),
        "official/demo/2020-01-01/1.md": OFFICIAL.partition("## 1.2")[0],
    }
    root = content(changed(OURS, "1.1-6 shall", "1.1-6 shall S"), files)
    assert findings(root, "demo/2020-01-01") == {}


def test_the_command_gives_place_hint_and_status(content):
    root = content(OURS, {WORDING: OFFICIAL})
    clean = sodb("audit", cwd=root)
    assert clean.returncode == 0
    assert "0 findings in 4 sections and 10 rules" in clean.stdout
    ours = changed(OURS, "min: 3 s", "min: 4 s")
    line = ours.split("\n").index("time: {min: 4 s}") + 1
    result = sodb("audit", cwd=content(ours))
    assert result.returncode == 1
    assert f"{EDITION}/01.md:{line}: error: rule 1.1-7 has 4 s" in result.stdout
    assert f"accept '1.1-7 figure-extra 4 s' in {ACCEPTED}" in result.stdout
    (edition,) = json.loads(sodb("audit", "--json", cwd=root).stdout)["editions"]
    assert [fault["code"] for fault in edition["findings"]] == ["figure-extra", "figure-missing"]


def test_a_named_file_is_audited_without_writing_anything(content):
    root = content(changed(OURS, GUARD_RAIL, ""), {"kopi.txt": OFFICIAL.replace("#", "")})
    result = sodb("audit", "kopi.txt", "--document", "demo", "--edition", "2030-01-01", cwd=root)
    assert result.returncode == 1, result.stderr
    assert "Landgangens gelænder" in result.stdout
    assert "1 finding in" in result.stdout
    assert not (root / "official").exists()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([], "nothing to audit"),
        (["--document", "demo"], "nothing to audit"),
        (["--document", "dem"], "Did you mean 'demo'?"),
        (["--edition", "1999-01-01"], "no edition '1999-01-01'"),
        (["savnet.txt"], "savnet.txt"),
        (["kopi.txt", "--document", "demo", "--edition", "2031-01-01"], "no text of that edition"),
    ],
)
def test_nothing_to_audit_is_a_wrong_call(content, arguments, message):
    result = sodb("audit", *arguments, cwd=content(OURS, {"kopi.txt": OFFICIAL.replace("#", "")}))
    assert result.returncode == 2
    assert message in result.stderr
