"""The verdicts: against the source's figures, the calculators, and themselves."""

import random
import re
from itertools import product
from pathlib import Path

from sodb.app.calculators import calculator
from sodb.calc.objects.bind import offer_in

YES_NO = ("yes", "no")
# Puts each situation in the address, and reads what the question's card then shows.
READ = """([question, situations]) => situations.map((facts) => {
  history.replaceState(null, "", `?${new URLSearchParams(facts)}`);
  dispatchEvent(new PopStateEvent("popstate"));
  const card = document.querySelector(`[data-question="${question}"]`);
  const figures = card.querySelector(".required strong")?.textContent.match(/\\d+/g) ?? [];
  const give = [...card.querySelectorAll("[data-go]")].map((link) => link.dataset.go);
  return [card.dataset.verdict, ...figures, ...(give.length ? ["give", ...give] : [])].join(" ");
})"""


def facts_in(words):
    return dict(word.split("=") for word in words.split())


def read_cases():
    """By object and question, each situation and its expected answer."""
    cases = {}
    for line in Path(__file__).with_name("cases.txt").read_text("utf-8").splitlines():
        if heading := re.fullmatch(r"\[(\S+) (\w+)(.*)\]", line):
            group = cases.setdefault(heading[1], {}).setdefault(heading[2], [])
            shared = facts_in(heading[3])
        elif "->" in line and not line.startswith("#"):
            facts, expected = line.split(" -> ")
            group.append((shared | facts_in(facts), expected))
    return cases


def grid(**values):
    return [dict(zip(values, each, strict=True)) for each in product(*values.values())]


def test_each_page_answers_as_the_source_says(object_page):
    wrong, page = [], object_page("vm-signal.html")
    for name, questions in read_cases().items():
        page.goto(page.url.rpartition("/")[0] + f"/{name}.html")
        page.wait_for_selector("[data-verdict]")
        for question, cases in questions.items():
            shown = page.evaluate(READ, [question, [facts for facts, _ in cases]])
            pairs = zip(cases, shown, strict=True)
            wrong += [
                f"{name} {facts}: {got}, not {want}" for (facts, want), got in pairs if got != want
            ]
    assert not wrong, "\n".join(wrong)


def test_giving_a_fact_never_takes_met_away(shipped, judged):
    """So "met" never rests on what was left out."""
    offer = offer_in(shipped, shipped.library.edition("anl", "2024-07-15"))
    chance, passes = random.Random(1), 0
    numbers = {"km/t": (30, 40, 60, 70, 75, 120, 160, 200), "m": (40, 100, 150, 250, 300, 1100)}

    def any_value(name):
        fact = offer.facts.definition.inputs[name]
        return chance.choice(
            numbers[fact.fields[0].unit] if fact.fields else [*fact.options] or YES_NO
        )

    for question in offer.questions:
        for name in question.objects:
            facts = sorted(offer.facts_of(question, name))
            whole = [{fact: any_value(fact) for fact in facts} for _ in range(60)]
            partial = [{f: v for f, v in each.items() if chance.random() < 0.7} for each in whole]
            answers = judged(name, question.id, partial + whole)
            for before, after, facts in zip(answers[:60], answers[60:], whole, strict=True):
                if before["verdict"] == "met":
                    passes += 1
                    assert after["verdict"] in ("met", "exempt", "fault"), (name, facts)
    assert passes > 300


def test_the_page_and_the_calculators_agree(shipped, judged):
    speeds = (30, 40, 50, 60, 70, 75, 90, 120, 130, 180, 190)
    station = grid(
        route_speed=speeds[1:8],
        recognition=(100, 150, 200, 250, 300),
        overlap=(50, 100, 150, 200, 300),
        passengers=YES_NO,
        mutual_locking=YES_NO,
        hkt=YES_NO,
        entry_end=["yes"],
        tus=["no"],
        atc=["no"],
    )

    def at_station(facts):
        return {
            "speed": facts["route_speed"],
            "no_passenger_exchange": facts["passengers"] == "no",
            "mutual_locking": facts["mutual_locking"],
        }

    for name, question, situations, identifier, inputs in (
        (
            "su-signal",
            "main_sighting",
            grid(approach_speed=speeds),
            "sighting-distance",
            lambda facts: {"speed": facts["approach_speed"]},
        ),
        (
            "pu-signal",
            "pu_sighting",
            station,
            "pu-visibility",
            lambda facts: {**at_station(facts), "overlap": facts["overlap"]},
        ),
        (
            "pu-signal",
            "signal_overlap",
            station,
            "overlap",
            lambda f: {**at_station(f), "recognition": f["recognition"], "hkt": f["hkt"]},
        ),
    ):
        calculate = calculator(identifier, shipped)
        for facts, shown in zip(situations, judged(name, question, situations), strict=True):
            answer = calculate(**inputs(facts))
            assert shown["figures"] == ([] if answer.result is None else [answer.result]), facts
            assert shown["rules"] == answer.rules[:1], facts
