"""Reading official/ into the model."""

import pytest
from support import faults, write

from sodb.app.compiler import compile_content, load

FILE = "official/demo/2030-01-01/1.md"
KEY = "demo/2030-01-01"


def test_kinds_marks_and_plain_text(content):
    text = """\
        Forside

        # 1 Start {marks=T}
        ## 1.1 Ramper {marks=P}
        ::: background
        Af *gammel* vane.

        Og af nød.
        :::

        - lås rampen^{S}

          og vent
        - 25^{1)} m^{Ø P}

        Se {{ intet }} i afsnit 9.9.
        # 2 Slut
        """
    root = content(files={FILE: text})
    assert faults(root) == []
    official = load(root, "en").library.official[KEY]
    assert [(p.kind, p.marks, p.plain) for p in official.sections["1.1"].paragraphs] == [
        ("background", (), "Af gammel vane."),
        ("background", (), "Og af nød."),
        ("rule", ("S", "P", "Ø"), "lås rampen\nog vent\n25 1) m"),
        ("unknown", (), "Se {{ intet }} i afsnit 9.9."),
    ]
    assert [p.text.at.line for p in official.sections["1.1"].paragraphs] == [6, 8, 11, 16]
    assert official.front[0].plain == "Forside"
    assert (official.covering_marks("1.1"), official.covering_marks("2")) == ({"T", "P"}, set())


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("# 1 A\n# 1 B\n", "duplicate-id"),
        ("# 1 A\n## Uden nummer\n", "bad-heading"),
        ("# 1 A\n## 1.1 B {marks=X}\n", "unknown-mark"),
        ("# 1 A\n::: regel\nx\n:::\n", "unknown-block"),
        ("# 1 A\n::: rule\nx\n", "unclosed-block"),
        ("# 1 A\n" + ">" * 100 + " x\n", "too-deep"),
    ],
)
def test_a_faulty_edit_is_named_with_its_line(content, text, code):
    assert [(f.code, str(f.at)) for f in faults(content(files={FILE: text}))] == [
        (code, f"{FILE}:2")
    ]


def test_the_current_folder_counts_only_when_no_root_is_named(content, tmp_path, monkeypatch):
    monkeypatch.chdir(write(tmp_path / "elsewhere", {FILE: "# 1 Start\n"}))
    assert list(compile_content(features=("official",)).index.library.official) == [KEY]
    assert not compile_content(content()).index.library.official
