"""What becomes a link, and what each target knows of its referrers."""

import pytest

from sodb.app.compiler import load
from sodb.core.model.text import Citation, Reference, walk
from sodb.core.read.prose import parse_prose

NAMES = frozenset([("Blå Bog", "blue"), ("BN1-95", "bn"), ("SR", "sr")])
CASES = {
    "Se afsnit 7.2.": ["7.2"],
    "Afsnit 14 og kapitel 3": ["14", "3"],
    "afsnit 5.2-5.3": ["5.2", "5.3"],
    "afsnit 7.7.2 - 7.7.3, 8.1 og 9.2": ["7.7.2", "7.7.3", "8.1", "9.2"],
    "afsnit\n7.2": ["7.2"],
    "sections 1.1 and 1.2": ["1.1", "1.2"],
    "afsnit 7.2, 150 m": ["7.2"],
    "section 7.2 and 5.5 m": ["7.2"],
    "afsnit 7.2 og 2 signaler": ["7.2"],
    "Anl 05 03 - 05 07": ["Anl 05 03", "Anl 05 07"],
    "Anl 04 03s1 og Anl 04 03s2": ["Anl 04 03s1", "Anl 04 03s2"],
    "regel 7.2-5 og Anl-01-01-3": ["7.2-5", "Anl-01-01-3"],
    "[her](ref:Anl 07 02)": ["Anl 07 02"],
    "blokafsnit 12, HKT-afsnit 3, track section 4. Detection section 12, mærke 17.12": [],
    "som regel 10-20 m": [],
    "`afsnit 7.2` og [afsnit 7.3](none:)": [],
    "Blå Bog, afsnit 7.2 og 7.3": ["ext:blue"],
    "Blå Bog (afsnit 7.2)": ["ext:blue"],
    "Blå\nBogs afsnit 7.2": ["ext:blue"],
    "afsnit 7.2 i BN1-95": ["ext:bn"],
    "section 7.2 of SR": ["ext:sr"],
    "[bogens afsnit 7.2](ext:blue)": ["ext:blue"],
    "SR gælder. Se afsnit 7.2": ["ext:sr", "7.2"],
    "BN1-950 og SRA": [],
}


@pytest.mark.parametrize(("text", "expected"), CASES.items())
def test_mentions(text, expected):
    found = [
        node.target if isinstance(node, Reference) else f"ext:{node.document}"
        for node in walk(parse_prose(text, False, NAMES))
        if isinstance(node, Reference | Citation)
    ]
    assert found == expected


def test_a_range_refers_to_what_lies_between(content):
    sections = "".join(f"## 1.{n} Del\n" for n in range(1, 5))
    index = load(content(f"# 1 A\n{sections}# 2 B\n::: rule 2-1 may\nSe afsnit 1.1-1.3.\n:::\n"))
    targets = index.targets(index.library.edition())
    referred = [name for name, target in targets.items() if index.referrers(target)]
    assert referred == ["1.1", "1.2", "1.3"]
    assert [source.id for source in index.referrers(targets["1.2"])] == ["2-1"]


def test_numbers_that_slugs_would_confuse_get_their_own_anchors(content):
    index = load(content("# 1 A\n## 1.11 B\n# 11 C\n## 11.1 D\n## Fig 11 01 E\n"))
    urls = [target.url.split("/")[-1] for target in index.targets(index.library.edition()).values()]
    assert urls == ["1.html#1", "1.html#1.11", "11.html#11", "11.html#11.1", "11.html#Fig-11-01"]
