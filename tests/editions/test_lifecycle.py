"""The editor's way from draft to approval to publication, and what a release promises."""

import hashlib
import json
import shutil

import pytest
from editor import ok, refused, unpacked
from support import EDITION, files_in, write

TEXT = """
    # 1 Bomme
    ::: rule 1-1 shall S
    Bommen skal være {{ length }} lang.
    ```values
    length: {min: 5 m}
    ```
    :::
    ::: rule 1-2 may
    Klokken må ringe.
    :::
"""


@pytest.fixture
def released(content):
    root = content(TEXT)
    ok(root, "release")
    return root


def test_from_draft_to_publication(released):
    root = released
    ok(root, "draft")
    assert "already has a draft" in refused(root, "draft", status=2)
    write(root, {"regulation/demo/draft/01.md": TEXT.replace("5 m", "6 m")})
    ok(root, "check")
    assert "mindst 5 m -> mindst 6 m" in ok(root, "diff", "latest", "draft")

    ok(root, "build", "--lang", "da")
    pages = list((root / "site/demo/draft").glob("*.html"))
    assert pages
    assert all('data-status="draft"' in page.read_text("utf-8") for page in pages)
    assert "../2030-01-01/1.html" in (root / "site/demo/latest/1.html").read_text("utf-8")
    assert "draft cannot be released" in refused(root, "release", "--edition", "draft")

    assert "not after" in refused(root, "approve", "2029-01-01", status=2)
    ok(root, "approve", "2031-05-06", "--source", "Brev: nr. 7.")
    ok(root, "check")
    ok(root, "release")
    files = unpacked(root / "dist/sodb-demo-2031-05-06-r1.zip")
    assert "[-5-] {+6+} m" in files["RELEASE-NOTES.txt"].decode()
    assert b"../2031-05-06/1.html" in files["site/demo/latest/1.html"]
    assert b'data-status="replaced"' in files["site/demo/2030-01-01/1.html"]
    assert b"history.html#1-1" in files["site/demo/2031-05-06/1.html"]
    assert {"demo/2030-01-01/1-1", "demo/2031-05-06/1-1"} <= json.loads(
        files["site/ids.json"]
    ).keys()


def test_the_manifest_covers_every_file(released):
    files = unpacked(released / "dist/sodb-demo-2030-01-01-r1.zip")
    listed = dict(line.split("  ")[::-1] for line in files.pop("SHA256SUMS").decode().splitlines())
    assert listed == {name: hashlib.sha256(data).hexdigest() for name, data in files.items()}
    assert any(name.startswith("data/") and name.endswith(".json") for name in files)


def test_the_same_content_gives_the_same_bytes_elsewhere(released, tmp_path):
    clone = shutil.copytree(released, tmp_path / "clone", copy_function=shutil.copyfile)
    shutil.rmtree(clone / "dist")
    ok(clone, "draft")
    ok(clone, "release")
    assert files_in(clone / "dist") == files_in(released / "dist")


@pytest.mark.parametrize(("old", "new"), [("5 m", "50 m"), ("shall S", "shall P"), ("lang", "høj")])
def test_a_correction_must_be_recorded(released, old, new):
    write(released, {f"{EDITION}/01.md": TEXT.replace(old, new)})
    assert "'1-1' differs from demo/2030-01-01 as released" in refused(released, "check")
    assert "--revise" in refused(released, "release")
    assert ok(released, "release", "--revise", "Rettet.").strip().endswith("-r2.zip")
    ok(released, "check")


def test_a_published_id_cannot_be_dropped(released):
    write(released, {f"{EDITION}/01.md": TEXT.replace("rule 1-2", "rule 1-3")})
    assert "'1-2' was published" in refused(released, "check")
    assert "stop resolving: 1-2" in refused(released, "release", "--revise", "Omnummereret.")

    write(released, {f"{EDITION}/01.md": TEXT.replace("rule 1-2 may", "note 1-2 withdrawn")})
    ok(released, "release", "--revise", "Trukket tilbage.")
    ids = unpacked(released / "dist/sodb-demo-2030-01-01-r2.zip")["site/ids.json"]
    assert "demo/2030-01-01/1-2" in json.loads(ids)


def test_the_shipped_content_is_never_edited(tmp_path):
    assert "regulation/" in refused(tmp_path, "draft", status=2)
