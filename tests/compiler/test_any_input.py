"""Whatever is typed, the compiler answers with diagnostics or with a site's text."""

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from sodb.app.compiler import compile_content
from sodb.app.manifest import site_outputs
from sodb.render.site import Site

LINES = [
    *(
        "# 2 To",
        "## 1.1 Del {vacant}",
        "###### Mellem",
        "## 1.2 {marks=}",
        ":::",
        "::: removed 1-1",
    ),
    *("::: rule 1-1 shall S", "::: rule 1-2 may after=1-9", "::: background", "::: note 1-n1"),
    *(
        "```values",
        "```",
        "a: 1 m",
        "a: {min: 1-1:a}",
        "b: [1]",
        "t:",
        "  rows: [[1], [{upto: 2}]]",
    ),
    *("  rows: x", "  inputs: {v: {title: V, unit: m}}", "  columns: []", "{{ a }}", "{{ t }}"),
    *(
        "{{ 1-1:t.1.v }}",
        "{{ a.min.max }}",
        "- afsnit 1-2",
        "[x](ref:/)",
        "[x]()",
        "| a |",
        "|-|",
        "",
    ),
]


@pytest.mark.slow
@settings(max_examples=300, suppress_health_check=list(HealthCheck))
@given(st.lists(st.sampled_from(LINES) | st.text(max_size=12), max_size=14))
def test_no_source_crashes_the_compiler(content, lines):
    compilation = compile_content(content("\n".join(["# 1 Start", *lines]).encode()))
    found = compilation.diagnostics()
    assert all(fault.hint and fault.at.line >= 1 for fault in found)
    if not any(fault.severity == "error" for fault in found):
        outputs = site_outputs(Site(compilation.checked()))
        assert "Start" in outputs["demo/2030-01-01/1.html"].body()
