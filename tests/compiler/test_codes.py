"""docs/diagnostics.md lists every code that a diagnostic can have, and no other."""

import ast
import re

from support import REPOSITORY

# By the name of a call that makes a diagnostic, the place of its code among the arguments.
MAKERS = {"error": 0, "warning": 0, "Fault": 0, "Diagnostic": 0, "FormulaError": 2}
# One is a default argument, and the other is put together from two words.
INDIRECT = {"changed-row", "bad-formula", "unknown-force"}


def codes_in(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Call):
            place = MAKERS.get(getattr(node.func, "attr", getattr(node.func, "id", "")))
            for argument in node.args[place : place + 1] if place is not None else ():
                words = (n.value for n in ast.walk(argument) if isinstance(n, ast.Constant))
                yield from (w for w in words if re.fullmatch(r"[a-z]+(-[a-z]+)*", str(w)))


def listed(page):
    text = (REPOSITORY / "docs" / page).read_text("utf-8")
    first_cells = " ".join(re.findall(r"^\| (`.*?) \|", text, re.MULTILINE))
    return set(re.findall(r"`([a-z-]+)`", first_cells))


def test_the_list_of_codes_is_complete():
    used = {code for path in REPOSITORY.glob("src/sodb/**/*.py") for code in codes_in(path)}
    assert used - listed("audit.md") - listed("diagnostics.md") == set()
    assert listed("diagnostics.md") - used == INDIRECT
