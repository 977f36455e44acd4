"""`sodb import` as a user runs it."""

import json

from importer.specimen import NUMBERS, as_text
from support import sodb, write

FOLDER = "official/demo/2030-01-01"


def test_import_prints_json_and_never_overwrites_an_edit_unasked(root):
    write(root, {"copy.txt": as_text(), f"{FOLDER}/notes.txt": "Mine noter"})
    printed = json.loads(sodb("import", "copy.txt", "--json", cwd=root).stdout)
    assert [section["number"] for section in printed["sections"]] == NUMBERS
    assert (printed["sections"][1]["title"], printed["folder"]) == ("Gyldighed", FOLDER)

    write(root, {"copy.txt": as_text().replace("på øen", "på holmen").split("3 Lanterner")[0]})
    assert sodb("import", "copy.txt", cwd=root).returncode == 0
    first, second = sorted((root / FOLDER).glob("*.md"))
    original = first.read_text("utf-8")
    assert "på holmen" in original

    first.write_text("# 1 Rettet\n")
    second.unlink()
    refused = sodb("import", "copy.txt", cwd=root)
    assert refused.returncode == 2
    assert first.name in refused.stderr
    assert (first.read_text(), second.exists()) == ("# 1 Rettet\n", False)

    assert sodb("import", "copy.txt", "--force", cwd=root).returncode == 0
    assert first.read_text("utf-8") == original
    assert first.with_suffix(".md.1.bak").read_text() == "# 1 Rettet\n"
    assert (root / FOLDER / "notes.txt").read_text() == "Mine noter"


def test_a_refused_file_writes_nothing(root):
    write(root, {"suppe.txt": "Kog urterne møre.\n", "copy.txt": as_text()})
    for arguments in (["suppe.txt"], ["absent.txt"], ["copy.txt", "--edition", "../../x"]):
        result = sodb("import", *arguments, cwd=root)
        assert result.returncode == 2
        assert arguments[-1] in result.stderr
    assert not (root / "official").exists()


def test_faulty_hints_are_named_with_their_line(root):
    write(root, {"copy.txt": as_text(), "regulation/demo/import.yml": "\ntables: {1: [A1:B2 C9]}"})
    result = sodb("import", "copy.txt", cwd=root)
    assert result.returncode == 1
    assert "import.yml:2" in result.stderr
