"""Fixtures for the calculator tests. The small regulation here is invented."""

import pytest

from sodb.app.calculators import calculators

RULES = """\
    # 1 Ramper

    ::: rule 1-1 shall
    En vogn bremser med {{ braking }} efter {{ delay }}, og højst fra {{ top }}.

    ```values
    braking: 0.5 m/s²
    delay: 2 s
    top: {max: 72 km/t}
    ```
    :::

    ::: rule 1-2 shall
    Rampen skal være så lang:

    {{ ramps }}

    ```values
    ramps:
      inputs:
        speed: {title: Fart, unit: km/t}
      outputs:
        length: {title: Rampe, unit: m, bound: min}
      rows:
        slow: [{max: 18}, 35]
        mid: [{upto: 36}, 120]
        fast: [{upto: 72}, 450]
    ```
    :::

    ::: note 1-n1 discrepancy
    Den sidste rampe er længere, end formlen kræver.
    :::
"""
RAMP = """\
    title: Rampe
    about: En opdigtet beregner.
    at: 1-2
    inputs:
      speed: {title: Fart, symbol: V, unit: km/t, max: 200}
    constants:
      braking: 1-1:braking
      delay: 1-1:delay
      top: 1-1:top
      ramps: 1-2:ramps
    steps:
      formula: {title: Formel, unit: m, formula: speed^2 / (2 * braking) + delay * speed, rule: 1-1}
      result:
        title: Rampe
        unit: m
        cases:
          - {when: not (speed in top), none: "Over {{ top }} siges intet.", rule: 1-1}
          - {when: speed in top, formula: "lookup(ramps.length, speed)", rule: 1-2}
    rising: {result: speed, formula: speed}
    printed:
      - {figure: "1-2:ramps.length", formula: formula,
         inputs: {speed: .speed}, differs: {fast: 1-n1}}
"""


@pytest.fixture
def ramp(content):
    """`ramp((old, new), ..., files=...)` writes the regulation and its calculator, with edits."""

    def make(*edits, files=None):
        rules, definition = RULES, RAMP
        for old, new in edits:
            assert old in rules + definition, old
            rules, definition = rules.replace(old, new), definition.replace(old, new)
        return content(rules, {"calculators/ramp.yml": definition, **(files or {})})

    make.rules = RULES
    return make


@pytest.fixture(scope="session")
def offered(shipped):
    """The calculators of the 2024 edition, from which the expected figures are taken."""
    return calculators(shipped, shipped.library.edition("anl", "2024-07-15"))
