"""Which words in running text count as mentions of a glossary term."""

import pytest

from sodb.core.model.registers import Term
from sodb.core.model.text import Location, Text
from sodb.render.terms import TermFinder

AT = Location("glossary.yml")
NAMES = ("bro", "bro med port", "port", "BK")


@pytest.mark.parametrize(
    ("text", "mentions"),
    [
        ("Broen har  to porte.", [("Broen", "bro"), ("porte", "port")]),
        ("en bro med porten", [("bro med porten", "bro med port")]),
        ("en bro med portner", [("bro", "bro")]),
        ('("bro",port)\nport', [("bro", "bro"), ("port", "port"), ("port", "port")]),
        ("brolægning, gang-bro og transport", []),
        ("BK, bk og BKs", [("BK", "BK")]),
    ],
)
def test_the_longest_whole_term_is_found(text, mentions):
    finder = TermFinder([Term(name, name, Text("", (), AT), AT) for name in NAMES], "da")
    assert [(text[start:end], term.id) for start, end, term in finder.find(text)] == mentions
