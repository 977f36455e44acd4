"""An invented regulation with one plan sheet."""

from pathlib import Path
from textwrap import dedent, indent

import pytest

RULES = """
# 1 Prøver

::: rule 1-1 shall
Stolpen står {{ near }} fra stødet, som ligger {{ far }} fra mærket, i alt {{ whole }}.
Der køres {{ speed }}.

```values
near: 3 m
far: {min: 14 m}
whole: {max: 20 m}
speed: 25 km/t
```
:::

::: rule 1-2 definition
{{ lamps }}

```values
lamps:
  columns:
    light: {title: Visning}
  rows:
    lit: [Lampen lyser]
    dark: [Lampen hviler]
```
:::

## Anl 01 01 Prøveplan
"""
LAYOUT = """
places:
  post: {is: PU, towards: right}
  joint: joint
  mark: {is: shunting-limit, towards: left}
dimensions:
  - {from: post, to: joint, value: 1-1:near}
  - {from: joint, to: mark, value: 1-1:far}
  - {from: post, to: mark, value: 1-1:whole}
"""


@pytest.fixture
def planned(content):
    """`planned(figure, *edits)` writes the regulation and a plan with that figure.

    An edit is an (old, new) pair, made in whichever of the two holds `old`.
    """

    def make(figure=None, *edits, files=None):
        body = indent(dedent(figure or LAYOUT).strip(), "    ")
        texts = [RULES, f"section: Anl 01 01\nfigures:\n  - title: Prøve\n{body}\n"]
        for old, new in edits:
            assert any(old in text for text in texts), old
            texts = [text.replace(old, new) for text in texts]
        return content(texts[0], {"plans/demo/01-01.yml": texts[1], **(files or {})})

    return make


@pytest.fixture(scope="session")
def collisions():
    """`collisions(page)` lists the labels that touch something, in each drawing on the page."""
    script = Path(__file__).with_name("collisions.js").read_text("utf-8")
    return lambda page: page.evaluate(f"() => {{ {script}; return collisions(); }}")
