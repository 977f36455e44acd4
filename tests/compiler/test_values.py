"""Values are exact, written once, and shown in each language's way."""

from fractions import Fraction

import pytest
from support import EDITION, faults

from sodb.app.compiler import load
from sodb.core.model.values import Amount
from sodb.render.figures import format_amount
from sodb.render.plain import block_text

SOURCE = """
    # 1 Start {marks=P}
    ## 1.1 Del

    ::: rule 1.1-1 shall not S
    Hældning {{ slope }}, tid {{ time }}, spænd {{ span }} fra {{ span.min }}.

    {{ steps }}

    ```values
    slope: 1:40
    time: {about: 5.10 s}
    span: {min: 010 m, max: 0.3 km}
    steps:
      inputs: {speed: {title: Fart, unit: km/t}}
      outputs:
        length: {title: Længde, unit: m, bound: min}
        lit: {title: Lys}
      rows:
        low: [{max: 30}, 11, no]
        mid: [{upto: 50}, {value: 22, note: a}, ""]
      notes: {a: Kun om dagen.}
    ```
    :::

    ::: rule 1.1-2 may
    Højst {{ most }}, som {{ 1.1-1:steps.mid.speed }}.

    ```values
    most: {max: 1.1-1:steps.mid.length}
    ```
    :::
"""


@pytest.fixture
def index(content):
    return load(content(SOURCE))


def text_of(index, rule, document=None):
    edition = index.library.edition(document)
    return block_text(index.targets(edition)[rule].block, index, edition)


def test_values_stay_as_written(index):
    assert text_of(index, "1.1-1").split("\n") == [
        "Hældning 1:40, tid 5,10 s, spænd 010 m–0,3 km fra 010 m.",
        "Fart (km/t) | Længde (mindst, m) | Lys",
        "højst 30 km/t | 11 m | no",
        "højst 50 km/t | 22 m [a] | –",
        "a) Kun om dagen.",
    ]


def test_a_repeated_figure_follows_its_definition(content):
    index = load(content(SOURCE.replace("value: 22", "value: 23")))
    assert text_of(index, "1.1-2") == "Højst 23 m, som 50 km/t."


def test_a_figure_from_another_document(content):
    other = "regulation/old/1900"
    files = {
        "regulation/old/document.yml": "title: Gammel",
        f"{other}/edition.yml": "status: void",
        f"{other}/1.md": "# 1 A\n::: note 1-n1\n{{ a }}\n```values\na: demo/1.1-2:most\n```\n:::",
    }
    index = load(content(SOURCE, files))
    assert text_of(index, "1-n1", "old") == "22 m"
    rule = index.targets(index.library.edition("demo"))["1.1-2"]
    assert [source.key for source in index.referrers(rule)] == ["old/1900/1-n1"]


@pytest.mark.parametrize(
    ("speed", "inside"), [("30", False), ("30.001", True), ("50", True), ("50.001", False)]
)
def test_a_step_starts_just_above_the_row_before(index, speed, inside):
    step = index.value(index.library.edition(), "1.1-1:steps.mid.speed").value
    assert step.admits(Fraction(speed), "km/t") is inside


def test_a_heading_marks_the_rules_below_it(index):
    rules = [rule for _, rule in index.library.edition().rules()]
    assert [(r.force, r.marks, r.level) for r in rules] == [
        ("shall not", ("S", "P"), "BN1"),
        ("may", ("P",), "BN2"),
    ]


def test_a_chapter_may_span_files(content):
    index = load(
        content("# 1 A {marks=T}\n", {f"{EDITION}/02.md": "## 1.1 B\n::: rule 1.1-1 may\nX\n:::"})
    )
    target = index.targets(index.library.edition())["1.1-1"]
    assert (target.page, target.block.marks) == ("demo/2030-01-01/1.html", ("T",))


def test_conversion_is_exact():
    assert Amount("60", "km/t").to("m/s") == Fraction(50, 3)


@pytest.mark.parametrize(
    ("digits", "unit", "danish", "english"),
    [
        ("0.6", "m/s²", "0,6 m/s²", "0.6 m/s²"),
        ("1024", "m", "1024 m", "1024 m"),
        ("12500.5", "km/t", "12.500,5 km/t", "12,500.5 km/h"),
        ("1", "uger", "1 uge", "1 week"),
    ],
)
def test_each_language_writes_numbers_its_way(digits, unit, danish, english):
    written = [format_amount(Amount(digits, unit), lang) for lang in ("da", "en")]
    assert [words.replace("\u00a0", " ") for words in written] == [danish, english]


@pytest.mark.parametrize("figure", ["230 V", "2 døgn", "1,5 kg", "30°", "50Hz", "80 km/h", "9 m"])
def test_a_typed_figure_is_found_in_any_unit(content, figure):
    (fault,) = faults(content(f"# 1 A\n::: rule 1-1 shall\nHøjst {figure} her.\n:::\n"))
    assert (fault.code, fault.message) == ("untyped-figure", f"'{figure}' is not a typed value")


def test_a_name_is_no_typed_figure(content):
    words = "Sporskifte 02A, spor 2 mod syd, type B12 m og den 3-m-regel."
    assert faults(content(f"# 1 A\n::: rule 1-1 shall\n{words}\n:::\n")) == []
