"""Helpers that tests import. All fixture text is invented."""

import os
import subprocess
import sys
from pathlib import Path
from textwrap import dedent

from sodb.app.compiler import compile_content

REPOSITORY = Path(__file__).resolve().parent.parent
EDITION = "regulation/demo/2030-01-01"
SKELETON = {
    "regulation/demo/document.yml": "title: Prøveregler\npublisher: Prøvebanen\n",
    f"{EDITION}/edition.yml": "status: current\napproved: {date: 2030-01-01, source: Forsiden.}\n",
}


def write(root, files):
    """Write `files`, a mapping of relative path to text (dedented) or bytes, under `root`."""
    for name, content in files.items():
        path = root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else dedent(content).encode())
    return root


def faults(root):
    """What `sodb check` finds in the regulation, calculators and plans under `root`."""
    return compile_content(root).diagnostics()


def sodb(*arguments, cwd=REPOSITORY):
    """Run the command as a user would. No call may end in a traceback."""
    result = subprocess.run(
        [sys.executable, "-m", "sodb", *map(str, arguments)],
        cwd=cwd,
        capture_output=True,
        encoding="utf-8",
        env={**os.environ, "COLUMNS": "120", "NO_COLOR": "1"},
    )
    assert "Traceback" not in result.stderr, result.stderr
    return result


def files_in(folder):
    """Every file under `folder`, by its relative path."""
    paths = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def json_fields(data, path=""):
    """The path of every field in `data`. All items of a list share one path."""
    if isinstance(data, list):
        return {field for item in data for field in json_fields(item, f"{path}[]")}
    if not isinstance(data, dict):
        return set()
    inner = (json_fields(item, f"{path}.{name}") for name, item in data.items())
    return {f"{path}.{name}" for name in data}.union(*inner)
