"""The wheel holds all that `sodb build` needs, and the lock files name no registry."""

import json
import os
import subprocess
import sys
import zipfile

import pytest
from support import REPOSITORY


@pytest.mark.slow
def test_the_wheel_builds_the_site_from_an_empty_folder(tmp_path):
    build = [sys.executable, "-m", "build", "--no-isolation", "--outdir", tmp_path, REPOSITORY]
    subprocess.run(build, check=True, capture_output=True)
    installed, empty = tmp_path / "installed", tmp_path / "empty"
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(installed)
    empty.mkdir()
    result = subprocess.run(
        [sys.executable, "-m", "sodb", "build", "--edition", "2024-07-15"],
        cwd=empty,
        env={**os.environ, "PYTHONPATH": str(installed)},
        capture_output=True,
        encoding="utf-8",
    )
    assert result.returncode == 0, result.stderr
    assert str(installed / "sodb" / "content") in result.stderr
    assert "anl/2024-07-15/7.1" in json.loads((empty / "site/ids.json").read_bytes())
    assert "Route length" in (empty / "site/en/anl/2024-07-15/7.html").read_text("utf-8")


def test_dependencies_are_pinned_without_addresses():
    for name in ("requirements.txt", "requirements-dev.txt"):
        lines = (REPOSITORY / name).read_text().splitlines()
        assert "mkdocs==1.6.1" in lines
        assert all("==" in line and "://" not in line for line in lines)
