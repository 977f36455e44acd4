"""Each kind of fault is found, at its line, with a hint."""

import pytest
from support import EDITION, faults, sodb


def rule(text="Tekst.", values=None, head="1-1 shall"):
    fence = f"\n```values\n{values}\n```" if values else ""
    return f"::: rule {head}\n{text}{fence}\n:::\n"


def table(*rows, extra=""):
    columns = "  inputs: {v: {title: Fart, unit: km/t}}\n  outputs: {d: {title: Mål, unit: m}}\n"
    body = "".join(f"    - {row}\n" for row in rows)
    return rule("{{ t }}", f"t:\n{columns}  rows:\n{body}{extra}".rstrip())


# The text follows a heading on line 1, so it starts on line 2.
CASES = {
    "dead section": ("Se\nafsnit 1.9.", "dead-reference", 3, "'1'"),
    "dead rule": (rule("Se regel 1-7."), "dead-reference", 3, "No block has"),
    "dead plan": ("Se Fig 01 01.", "dead-reference", 2, "Did you mean"),
    "dead document": ("[Se](ref:demmo/1)", "dead-reference", 2, "'demo'"),
    "unregistered citation": ("[Se](ext:xyz)", "dead-reference", 2, "None"),
    "script link": ("[Se](ftp:x)", "dead-reference", 2, "Did you mean"),
    "duplicate rule": (rule() + rule(), "duplicate-id", 5, "01.md:2"),
    "duplicate section": ("# 1 Igen", "duplicate-id", 2, "01.md:1"),
    "unknown mark": (rule(head="1-1 shall Q"), "unknown-mark", 2, "S, P, T, Ø"),
    "unknown heading mark": ("## 1.1 A {marks=X}", "unknown-mark", 2, "S, P, T, Ø"),
    "unknown force": (rule(head="1-1 shal"), "unknown-force", 2, "'shall'"),
    "unknown word": (rule(head="1-1 may exeption"), "unknown-field", 2, "'exception'"),
    "unknown object": (rule(head="1-1 may for=bom"), "unknown-object", 2, "objects.yml"),
    "unknown block": ("::: rul 1-1\nA\n:::", "unknown-block", 2, "'rule'"),
    "no id": (rule(head="shall"), "missing-id", 2, "never been used"),
    "unknown bound": (rule("{{ a }}", "a: {mni: 5 m}"), "unknown-field", 5, "'min'"),
    "decimal comma": (rule("{{ a }}", "a: {min: 0,6 m}"), "unknown-field", 5, "decimal point"),
    "unknown unit": (rule("{{ a }}", "a: 5 km/h"), "unknown-unit", 5, "'km/t'"),
    "not a number": (rule("{{ a }}", "a: 1e999999999"), "unknown-unit", 5, "mm"),
    "too many digits": (rule("{{ a }}", "a: " + "9" * 99), "bad-number", 5, "15 digits"),
    "empty range": (rule("{{ a }}", "a: {min: 9 m, max: 2 m}"), "bad-bounds", 5, "less than"),
    "mixed range": (rule("{{ a }}", "a: {min: 1 m, max: 2 s}"), "unit-mismatch", 5, "same kind"),
    "undefined value": (rule("{{ lenght }}", "length: 5 m"), "undefined-value", 3, "'length'"),
    "template syntax": (rule("{{ 7 * 7 }}"), "undefined-value", 3, "arithmetic"),
    "circle": (rule("{{ a }}", "a: 1-1:a"), "circular-value", 5, "figure itself"),
    "value twice": (rule("{{ a }}", "a: 1 m\na: 2 m"), "duplicate-field", 6, "Keep one"),
    "unused value": (rule("A", "a: 1 m"), "unused-value", 5, "{{ a }}"),
    "untyped figure": (rule("Mindst 150 m."), "untyped-figure", 3, "values"),
    "unclosed at end": ("::: rule 1-1 shall\nA", "unclosed-block", 2, ":::"),
    "unclosed at next": ("::: rule 1-2 may\nA\n" + rule(), "unclosed-block", 2, ":::"),
    "unclosed fence": (
        "::: rule 1-1 may\n{{ a }}\n```values\na: 1\n:::",
        "unclosed-block",
        4,
        "```",
    ),
    "stray close": (":::", "stray-close", 2, "Remove"),
    "bad YAML": (rule("A", "a: {min: 1"), "bad-yaml", 5, "quotes"),
    "YAML alias": (rule("A", "a: &x 1\nb: *x"), "bad-yaml", 5, "quotes"),
    "deep YAML": (rule("A", "a: " + "[" * 5000), "too-deep", 5, "Flatten"),
    "deep Markdown": ("> " * 5000 + "A", "too-deep", 2, "Flatten"),
    "long text": ("ord " * 20_000, "too-large", 2, "Split"),
    "control character": ("A\x01B", "encoding", 2, "Remove"),
    "heading without number": ("## Uden", "bad-heading", 2, "######"),
    "overlap": (table("[{max: 60}, 1]", "[{min: 60}, 2]"), "overlapping-steps", 10, "upto"),
    "falling steps": (table("[{upto: 60}, 1]", "[{upto: 40}, 2]"), "overlapping-steps", 10, "upto"),
    "any case twice": (table('["*", 1]', "[40, 2]"), "overlapping-steps", 10, "upto"),
    "short row": (table("[40]"), "bad-table", 9, "empty cell"),
    "wrong cell unit": (table("[40, 3 s]"), "unit-mismatch", 9, "in m"),
    "missing note": (table("[40, {value: 1, note: 2}]"), "undefined-note", 9, "None"),
}


@pytest.mark.parametrize(("text", "code", "line", "hint"), CASES.values(), ids=CASES)
def test_fault(content, text, code, line, hint):
    found = [fault for fault in faults(content(f"# 1 Start\n{text}\n")) if fault.code == code]
    assert [fault.at.line for fault in found] == [line]
    assert hint in found[0].hint


def test_steps_that_only_touch_are_sound(content):
    steps = table("[{below: 40}, 1]", "[{upto: 60}, 2]", "[{above: 60}, 3]")
    assert faults(content(f"# 1 Start\n{steps}")) == []


def test_the_nearest_section_is_a_neighbour(content):
    text = "# 7 A\n## 7.1 B\n## 7.6 Nabo\n# 17 C\n## 17.9 D\nSe afsnit 7.9.\n"
    (fault,) = faults(content(text))
    assert "'7.6' (Nabo)" in fault.hint


@pytest.mark.parametrize(
    ("data", "code"),
    [(b"# 1 A\n" + b"x\n" * 1_100_000, "too-large"), (b"# 1 \xe5\n", "encoding")],
    ids=["large", "latin-1"],
)
def test_unreadable_file(content, data, code):
    assert [fault.code for fault in faults(content(data))] == [code]


@pytest.mark.parametrize("command", ["check", "build"])
def test_all_faults_come_in_one_run(content, command):
    text = "# 1 Start\n## 1.1 Del\nSe afsnit 4.4 nu.\n" + rule(head="1.1-1 shall Q")
    root = content(text, {f"{EDITION}/02.md": "# 2 To\n::: note 2-n1\nA\n"})
    result = sodb(command, cwd=root)
    output = result.stdout + result.stderr
    assert result.returncode == 1
    assert f"{EDITION}/01.md:3: error: dead reference to '4.4' (section 1.1)" in output
    assert "3 | Se afsnit 4.4 nu." in output
    assert "unknown mark 'Q'" in output
    assert f"{EDITION}/02.md:2" in output
    assert output.count("hint:") == 3
    assert not (root / "site").exists()
