"""The short cut for plain text reads it as the Markdown parser does."""

from hypothesis import example, given, settings
from hypothesis import strategies as st

from sodb.core.read.prose import parse_markdown, parse_prose

PIECES = [
    *("ord", "afsnit 7.1", "{{ a }}", "[ord](ref:7.1)", "**fed**", "1.", "2) ", "&amp;", "\\"),
    *("\n", "\n\n", "\n- ", "\n\n- ", "- ", " ", "  ", "\t", "\xa0", "```", "---", "|", ":"),
    *"*_`#>=+~-[]<",
]


@settings(max_examples=500, deadline=None)
@given(st.lists(st.sampled_from(PIECES), max_size=8).map("".join))
@example("ord:\n\n- **fed**\n- afsnit 7.1\n\nord")
@example("- ord\n\n- ord")
@example("- ord\nord")
def test_the_short_cut_gives_the_parsers_tree(source):
    assert parse_prose(source, False, frozenset()) == parse_markdown(source, frozenset())
