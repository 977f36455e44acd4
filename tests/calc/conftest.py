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
BRIDGE_RULES = """\
    # 1 Broer

    ::: rule 1-1 shall
    En bro skal have tabellens bredde.

    {{ widths }}

    ```values
    widths:
      columns:
        traffic: {title: Færdsel}
        speed: {title: Fart, unit: km/t}
        sight: {title: Udsyn, unit: m, bound: min}
        width: {title: Bredde, unit: m, bound: min}
      rows:
        walk: [Gående, "*", "*", 2]
        slow: [Kørende, 30, "*", 4]
        blind: [Kørende, {min: 50}, 20, {value: 9, note: a}]
        clear: [Kørende, {min: 50}, 80, 6]
        any: ["*", {above: 100}, 0, 12]
      notes:
        a: Kun om dagen.
    ```
    :::

    ::: rule 1-2 shall
    En belyst bro skal være mindst {{ lit }} bred.

    ```values
    lit: {min: 6 m}
    ```
    :::
"""
BRIDGE = """\
    title: Bro
    about: En opdigtet beregner.
    at: 1-1
    inputs:
      traffic: {title: Færdsel, options: {cars: Biler, people: Folk}}
      speed: {title: Fart, unit: km/t, max: 200}
      sight: {title: Udsyn, unit: m, min: 0, optional: true}
      night: {title: Nat}
      lamps: {title: Lys}
    constants: {widths: "1-1:widths", lit: "1-2:lit"}
    lookups:
      row:
        table: widths
        keys:
          traffic: {cells: {Gående: traffic = 'people', Kørende: traffic = 'cars'}}
          speed: {or_next: speed}
          sight: sight
        notes: {by_day: a}
        where: not (night and row.by_day)
        smallest: width
    steps:
      result:
        title: Bredde
        unit: m
        largest:
          - {when: not given(row), none: Ingen række., rule: 1-1}
          - {formula: row.width, rule: 1-1}
          - {when: lamps, formula: lit, rule: 1-2}
    remarks:
      - {when: row.by_day, say: Dagrække.}
    falling: {result: sight}
"""


@pytest.fixture
def bridge(content):
    def make(old="", new="", files=None):
        assert old in BRIDGE_RULES + BRIDGE
        definition = {"calculators/bridge.yml": BRIDGE.replace(old, new)}
        return content(BRIDGE_RULES.replace(old, new), {**definition, **(files or {})})

    return make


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
