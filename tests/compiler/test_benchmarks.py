"""No test runs the benchmarks, so this tells when a move has left one behind."""

import ast
from importlib import import_module

import pytest
from support import REPOSITORY

FOLDER = REPOSITORY / "benchmarks"


@pytest.mark.parametrize("script", sorted(FOLDER.glob("*.py")), ids=lambda script: script.stem)
def test_every_name_that_a_benchmark_imports_exists(script, monkeypatch):
    monkeypatch.syspath_prepend(FOLDER)
    nodes = ast.walk(ast.parse(script.read_text("utf-8")))
    imports = [node for node in nodes if isinstance(node, ast.ImportFrom)]
    wanted = [(node.module, each.name) for node in imports for each in node.names]
    assert wanted
    assert [pair for pair in wanted if not hasattr(import_module(pair[0]), pair[1])] == []
