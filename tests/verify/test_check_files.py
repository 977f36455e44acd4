"""The requirements stand in data, which belongs to editions and says what it needs."""

import ast
import re
import shutil

import pytest
from support import EDITION, REPOSITORY, sodb

from sodb.app.calculators import calculator
from sodb.app.compiler import compile_content, load
from sodb.app.review import check_unfinished_work
from sodb.core.model.values import Table
from sodb.render.site import Site
from sodb.verify.checks.offer import rulebook
from sodb.verify.facts import FACTS
from sodb.verify.run import verify
from sodb.verify.site import checked_mark

RULES = """
    # 1 Start

    ::: rule 1-1 shall
    Signalet skal ses på mindst {{ seen }}.

    ```values
    seen: {min: 100 m}
    ```
    :::
"""
CHECK = """
    section: "1"
    about: {da: Synlighed., en: Visibility.}
    constants: {least: "1-1:seen"}
    checks:
      - name: visibility
        for: [I]
        actual: visibility
        cases:
          - {min: least, rule: 1-1}
    titles: {visibility: {da: Synlighed, en: Visibility}}
"""
DRAFT = {
    "regulation/demo/draft/edition.yml": "status: draft\nreplaces: 2030-01-01\n",
    "regulation/demo/draft/01.md": RULES,
}


def diagnostics(root):
    compilation = compile_content(root, features=("calc", "verify"))
    check_unfinished_work(compilation)
    return [d for d in compilation.diagnostics() if "checks/" in d.at.file]


def test_no_rule_id_row_name_or_note_label_stands_in_python(shipped):
    edition = shipped.library.edition()
    tables = [v for _, b in edition.blocks() for v in b.values.values() if isinstance(v, Table)]
    rows = {row.name for table in tables for row in table.rows if re.search(r"[a-z]_?\d", row.name)}
    files = [*(REPOSITORY / "src/sodb/verify").rglob("*.py"), REPOSITORY / "src/sodb/cli/verify.py"]
    for path in files:
        code = path.read_text("utf-8")
        assert not re.findall(r"\d\.\d+-[nb]?\d|Anl[- ]\d", code), path
        nodes = list(ast.walk(ast.parse(code)))
        assert not rows & {node.value for node in nodes if isinstance(node, ast.Constant)}, path
        # A table's rows and notes are reached only through the calculators' language.
        assert "sodb.core.model.values" not in code and "index.value(" not in code, path


def test_every_shipped_check_works_and_every_fact_is_explained(shipped):
    book = rulebook(shipped, shipped.library.edition())
    assert [str(fault) for _, _, fault in book.unfit] == []
    for scope in book.scopes:
        texts = (scope.file.about, *scope.file.titles.values(), *scope.file.sentences.values())
        assert all(set(text) == {"da", "en"} for text in texts)
        said = {case.say for check in scope.file.checks for case in check.all_cases()}
        assert set(scope.file.sentences) <= said
    manual = (REPOSITORY / "docs/checks.md").read_text("utf-8")
    assert [
        name
        for name in FACTS
        if f"`{name}`" not in manual and f"`.{name.partition('.')[2]}`" not in manual
    ] == []


def test_a_rule_is_marked_only_if_it_is_checked(shipped):
    edition, site = shipped.library.edition(), Site(shipped)
    marked = {rule.id for _, rule in edition.rules() if checked_mark(site, edition, rule)}
    assert marked >= {"7.1-2", "7.2-7", "7.2.1-4", "10.2.3-4", "10.2.4-1", "7.6.3-1", "7.5.5-9"}
    assert not marked & {"7.1-6", "5.4.2-3", "5.3.3.1-2"}


def test_an_edition_has_its_own_checks(content, read):
    own = CHECK.replace("min: least", "min: 2 * least")
    files = {**DRAFT, "checks/seen.yml": CHECK, "regulation/demo/draft/checks/seen.yml": own}
    index, signals = load(content(RULES, files)), read("Signal;Type;Synlighed\nA;I;150")
    found = [verify(signals, index, e).findings[0] for e in index.library.editions()]
    assert {(f.status, f.least) for f in found} == {("met", 100), ("not-met", 200)}


@pytest.mark.parametrize("folder", [EDITION, "regulation/demo/draft"])
def test_deleting_a_rule_that_a_check_needs_is_an_error(content, read, folder):
    root = content(
        RULES, {**DRAFT, "checks/seen.yml": CHECK, f"{folder}/01.md": "# 1 Start\n\nIntet.\n"}
    )
    assert [d.severity for d in diagnostics(root)].count("error") >= 1
    index = load(root)
    edition = index.library.edition("demo", folder.rpartition("/")[2])
    (finding,) = verify(read("Signal;Type;Synlighed\nA;I;150"), index, edition).findings
    assert (finding.status, finding.remarks) == ("not-checked", ("not_held",))


def test_a_superseded_rule_is_no_requirement(content, read):
    index = load(content(RULES.replace("shall", "shall superseded"), {"checks/seen.yml": CHECK}))
    (finding,) = verify(
        read("Signal;Type;Synlighed\nA;I;1"), index, index.library.edition()
    ).findings
    assert (finding.status, finding.least) == ("not-checked", None)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("actual: visibility", "actual: visibilty", "not defined"),
        ("min: least", "min: speed", "is needed"),
        ("for: [I]", "for: [Q]", "not a signal type"),
        ("min: least, ", "", "decides nothing"),
        ("rule: 1-1", "rule: 1-1, say: hello", "'hello' is not valid"),
    ],
)
def test_a_faulty_check_is_reported_at_its_line(content, old, new, message):
    (fault,) = diagnostics(content(RULES, {"checks/seen.yml": CHECK.replace(old, new)}))
    assert fault.severity == "error" and message in fault.message and fault.at.line > 1


def changed_copy(tmp_path, folders, *edits):
    for folder in folders:
        shutil.copytree(REPOSITORY / folder, tmp_path / folder)
    for path in (tmp_path / "regulation/anl/2024-07-15").glob("07a*.md"):
        text = path.read_text("utf-8")
        for old, new in edits:
            assert old in text
            text = text.replace(old, new)
        path.write_text(text, "utf-8")
    return tmp_path


@pytest.mark.slow
def test_a_new_row_reaches_the_calculator_and_the_check_alike(tmp_path, findings):
    """The copy has no checks of its own, like content that was stored with version 1."""
    row = "    v75_150: [{min: 75}, 150,"
    added = f"    v75_175: [{{min: 75}}, 175, {{value: 275, note: 1}}]\n{row}"
    index = load(changed_copy(tmp_path, ("regulation", "calculators"), (row, added)))
    head = "Signal;Type;Hastighed;Erkendelse;Overlap;Passagerudveksling;HKT"
    (found,) = (
        f for f in findings(head, "E;PU;80;280;175;ja;nej", index=index) if f.check == "overlap"
    )
    assert found.least == calculator("overlap", index)(speed=80, recognition=280).result == 175


@pytest.mark.slow
def test_renaming_a_note_label_that_a_check_needs_is_an_error(tmp_path):
    edits = (("note: 1}", "note: a}"), ("\n    1: ", "\n    a: "))
    compilation = compile_content(
        changed_copy(tmp_path, ("regulation", "calculators", "checks"), *edits)
    )
    assert any("overlap" in fault.at.file for fault in compilation.errors())


@pytest.mark.slow
def test_the_release_record_covers_the_checks(content):
    root = content(RULES, {"checks/seen.yml": CHECK})
    assert sodb("release", cwd=root).returncode == 0
    assert sodb("check", cwd=root).returncode == 0
    content(RULES, {"checks/seen.yml": CHECK.replace("for: [I]", "for: [U]")})
    assert "released-edition-changed" in sodb("check", cwd=root).stdout
