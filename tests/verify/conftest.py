"""Runs the checks on lists written in the tests."""

import pytest

from sodb.verify.read import read_signals
from sodb.verify.run import verify


@pytest.fixture
def read(tmp_path):
    """`read(text or bytes)` gives the file's signals."""

    def signals(content, name="liste.csv", sheet=None):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_signals(path, sheet)

    return signals


@pytest.fixture
def findings(read, shipped):
    """`findings(heading, *rows)` checks a list against the edition of 2024."""

    def check(*lines, index=shipped):
        edition = index.library.edition("anl", "2024-07-15")
        return verify(read("\n".join(lines)), index, edition).findings

    return check


@pytest.fixture
def verdicts(findings):
    """`verdicts(sections, "Type=I Hastighed=80")` for one signal, as "status rule least lacks"."""

    def check(sections, cells):
        pairs = [cell.split("=") for cell in f"Signal=X {cells}".split()]
        found = findings(*(";".join(part) for part in zip(*dict(pairs).items(), strict=True)))
        return "; ".join(
            " ".join(str(x) for x in (f.status, f.rule, f.least, *f.missing) if x is not None)
            for f in found
            if f.rule.startswith(sections)
        )

    return check
