"""Ways to ask the shipped site's object pages, and a small invented regulation."""

import json

import pytest

NOW = "anl/2024-07-15"
# Judges many situations with the page's own scripts, without drawing each answer.
JUDGE = """async ([object, question, situations]) => {
  const load = (name) => sodb.load(`${sodb.edition}/${name}`);
  const [programs, data] = await Promise.all(
    [sodb.calc.load(), load("object-data.js"), load("object-engine.js")]);
  return JSON.stringify(JSON.parse(situations).map((typed) => {
    const context = { programs, data, object, ...sodb.objects.readSituation(data, typed) };
    const { verdict, outcomes } = sodb.objects.judge(context, question);
    const figured = outcomes.filter(({ value }) => value);
    const figures = figured.map(({ value, variable }) => sodb.calc.approximate(value, variable));
    const rules = outcomes.map(({ rule }) => rule);
    return { verdict, figures: [...new Set(figures)], rules: [...new Set(rules)] };
  }));
}"""
OBJECTS = """
    lygte: Lygte
    baglygte: {title: Baglygte, is: lygte}
    bom: Bom
    skur: Skur
"""
RULES = """
    # 1 Lygter
    ::: rule 1-1 shall for=lygte
    En lygte skal være ren.
    :::
    ::: rule 1-2 shall for=baglygte
    En baglygte skal være rød.
    :::
    ::: rule 1-3 shall superseded for=baglygte
    En baglygte skal pudses hver {{ days }}.

    ```values
    days: {max: 2 døgn}
    ```
    :::
    ::: rule 1-4 shall for=lygte
    En lygte skal ses på mindst {{ clear }}.

    ```values
    clear: {min: 30 m}
    ```
    :::
    ::: rule 1-5 shall for=lygte not_for=baglygte
    I tåge skal en lygte ses på mindst {{ fog }}.

    ```values
    fog: {min: 60 m}
    ```
    :::
    ::: rule 1-6 shall for=bom follows=1-2
    En bom har samme farve.
    :::
    # 2 Undtagelser
    ::: rule 2-1 may exception for=baglygte exception_to=1-4
    En baglygte må nøjes med mindre.
    :::
"""
CALCULATOR = """
    title: Synlighed
    about: En opdigtet beregner.
    at: 1-4
    inputs:
      fog: {title: Tåge}
    constants: {clear: "1-4:clear", foggy: "1-5:fog"}
    steps:
      result:
        title: Synlighed
        unit: m
        bound: min
        cases:
          - {when: fog, formula: foggy, rule: 1-5}
          - {formula: clear, rule: 1-4}
"""
QUESTIONS = """
    situation:
      weather: {title: Tåge}
      seen: {title: Målt, unit: m, min: 0}
    questions:
      sight:
        title: Synlighed
        for: [lygte, baglygte]
        measured: seen
        calculator: sight
        cases:
          - {for: lygte, inputs: {fog: weather}}
          - {for: baglygte, fixed: {fog: "no"}}
"""


@pytest.fixture
def object_page(site, open_page):
    def visit(path, **options):
        page = open_page(f"{site.as_uri()}/{NOW}/objects/{path}", **options)
        page.wait_for_selector("[data-verdict]")
        return page

    return visit


@pytest.fixture
def judged(site, shared_page):
    """`judged(object, question, situations)` gives each one's verdict, figures and rules."""
    page = shared_page(site / NOW / "objects/vm-signal.html")

    def judge(name, question, situations):
        typed = [{fact: str(value) for fact, value in each.items()} for each in situations]
        return json.loads(page.evaluate(JUDGE, [name, question, json.dumps(typed)]))

    return judge


@pytest.fixture
def lamps(content):
    """`lamps(old, new)` writes the invented regulation, with one edit in any of its files."""

    def make(old="", new=""):
        files = {
            "regulation/objects.yml": OBJECTS,
            "calculators/sight.yml": CALCULATOR,
            "calculators/objects/demo.yml": QUESTIONS,
        }
        assert old in RULES + "".join(files.values())
        return content(RULES.replace(old, new), {n: t.replace(old, new) for n, t in files.items()})

    return make
