"""`sodb build` makes the same site from the same text, and harms nothing else."""

import json
import unicodedata
from pathlib import Path

import pytest
from support import EDITION, files_in, sodb, write

from sodb import build
from sodb.app.compiler import compile_content

TEXT = (
    "# 1 Blå båd\n\n::: rule 1-1 shall Ø\nBåden må stå,\nse afsnit 1.\n:::\n## 1.1 Ny {unwritten}\n"
)


def built(root, *options):
    result = sodb("build", "--lang", "da", *options, cwd=root)
    assert result.returncode == 0, result.stderr
    return files_in(root / "site")


def test_every_id_has_its_anchor(content):
    files = built(content(TEXT))
    assert json.loads(files["ids.json"]) == {
        f"demo/2030-01-01/{name}": f"demo/2030-01-01/1.html#{name}" for name in ("1", "1-1", "1.1")
    }
    page = files["demo/2030-01-01/1.html"].decode()
    assert all(f'id="{name}"' in page for name in ("1", "1-1", "1.1"))
    assert "endnu ikke skrevet" in page


def test_how_a_file_was_saved_makes_no_difference(content):
    root = content(TEXT)
    clean = built(root)
    for path in (root / "regulation").rglob("*.*"):
        text = unicodedata.normalize("NFD", path.read_text("utf-8")).replace("\n", "\r\n")
        path.write_bytes(text.encode("utf-8-sig"))
    assert built(root) == clean


def test_source_text_stays_text(content, open_page):
    words = '<script>alert(1)</script> <img src=x onerror=alert(1)> {% raw %} {# x #} "a" & \u2028b'
    root = content(
        f"# 1 {words}\n::: rule 1-1 may\n{words} [her](javascript:alert(1))\n:::\n",
        {"regulation/demo/document.yml": f"title: '</title>{words}'".encode()},
    )
    built(root)
    for name in ("demo/2030-01-01/1.html", "demo/2030-01-01/rules.html", "index.html"):
        page = open_page(root / "site" / name)
        assert words.split("\u2028")[0] in page.locator("article").text_content()
        assert page.locator("img[src=x], a[href^=javascript]").count() == 0
        assert not any("alert" in script for script in page.locator("script").all_text_contents())


def test_a_folder_that_is_not_ours_is_left_alone(content, tmp_path):
    photos = write(tmp_path / "photos", {"index.html": "mine"})
    root = content()
    for out in (photos, photos / "index.html", ".", ".."):
        result = sodb("build", "--out", out, cwd=root)
        assert result.returncode == 2
        assert "--out" in result.stderr
    assert files_in(photos) == {"index.html": b"mine"}


def test_a_rebuild_drops_our_old_pages_and_keeps_others_files(content):
    root = content("# 1 A\n# 2 B\n")
    built(root)
    write(root / "site", {"CNAME": "regler.example", ".git/HEAD": "main"})
    files = built(content("# 1 A\n"))
    assert "demo/2030-01-01/2.html" not in files
    assert (files["CNAME"], files[".git/HEAD"]) == (b"regler.example", b"main")


def test_a_faulty_source_leaves_the_last_site(content):
    root = content(TEXT)
    good = built(root)
    write(root, {f"{EDITION}/02.md": "# 2 To\nSe afsnit 9.9.\n"})
    assert sodb("build", cwd=root).returncode == 1
    assert files_in(root / "site") == good


@pytest.mark.parametrize("moment", ["theme", "swap"])
def test_an_interrupted_build_leaves_the_last_site(content, monkeypatch, moment):
    root = content(TEXT)
    good = built(root)
    rename = Path.rename

    def interrupt(*_, **__):
        raise KeyboardInterrupt

    def rename_all_but_the_new_site(path, target):
        is_new_site = path.name == "site" and path.parent != root
        return interrupt() if is_new_site else rename(path, target)

    if moment == "theme":
        monkeypatch.setattr(build, "write_pages", interrupt)
    else:
        monkeypatch.setattr(Path, "rename", rename_all_but_the_new_site)
    with pytest.raises(KeyboardInterrupt):
        build.build_site(compile_content(content("# 1 Andet\n")), root / "site")
    assert files_in(root / "site") == good
    assert sorted(path.name for path in root.iterdir()) == ["regulation", "site"]


@pytest.mark.parametrize(
    ("option", "value", "hint"),
    [("--document", "dem", "'demo'"), ("--edition", "1999", "2030-01-01"), ("--lang", "fr", "da")],
)
def test_a_wrong_call_says_what_is_possible(content, option, value, hint):
    result = sodb("build", option, value, cwd=content())
    assert result.returncode == 2
    assert hint in result.stderr


def test_help_lists_every_command():
    result = sodb("--help")
    commands = "build serve check calc import audit diff release export verify"
    assert [name for name in commands.split() if f" {name} " not in result.stdout] == []
