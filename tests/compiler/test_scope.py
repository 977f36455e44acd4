"""A command reads only what it needs, and that never changes an answer."""

import pytest
from support import EDITION, REPOSITORY, files_in, sodb

from sodb.app.build import Selection, build_site
from sodb.app.compiler import compile_content
from sodb.calc.offer import calculators
from sodb.calc.program import program
from sodb.calc.report import calculation_data, calculator_data
from sodb.core.read.scope import Scope
from sodb.render.site import Site

TEXT = """
    # 1 Lygter
    ::: rule 1-1 shall
    Lygten skal lyse i mindst {{ time }}.
    ```values
    time: {min: SOURCE}
    ```
    :::
    # 2 Tider
    ::: rule 2-1 shall
    Alt varer mindst {{ time }}.
    ```values
    time: {min: 9 s}
    ```
    :::
"""
CALCULATOR = """
    title: Længde
    about: Den strækning, toget kører.
    at: 1-1
    inputs: {speed: {title: Hastighed, unit: km/t, max: 200}}
    constants: {time: 1-1:time}
    steps: {result: {title: Længde, unit: m, formula: speed * time, rule: 1-1}}
"""
OTHER = {
    "calculators/length.yml": CALCULATOR,
    "regulation/zoo/document.yml": "title: Andet\n",
    "regulation/zoo/2020-01-01/edition.yml": "status: current\n",
    "regulation/zoo/2020-01-01/01.md": TEXT.replace("SOURCE", "1 s").replace("9 s", "4 s"),
}


@pytest.mark.parametrize(("source", "metres"), [("2-1:time", 180), ("zoo/2-1:time", 80)])
def test_a_value_is_followed_into_other_sections_and_documents(content, source, metres):
    root = content(TEXT.replace("SOURCE", source), OTHER)
    assert f"{metres} m" in sodb("calc", "length", "speed=72", cwd=root).stdout  # 20 m/s.


def test_a_fault_that_the_answer_depends_on_still_stops_it(content):
    text = TEXT.replace("SOURCE", "2-1:time")
    twice = {f"{EDITION}/02.md": "# 3 Mere\n::: rule 2-1 shall\nIgen.\n:::\n"}
    result = sodb("calc", "length", "speed=72", cwd=content(text, OTHER | twice))
    assert result.returncode == 1
    assert "duplicate id '2-1'" in result.stderr


@pytest.mark.slow
def test_each_calculator_is_the_same_from_its_own_sections_alone(shipped):
    words = Site(shipped).t.calc
    for name, whole in calculators(shipped).items():
        scope = Scope(data_file=f"calculators/{name}")
        compilation = compile_content(REPOSITORY, features=["calc"], scope=scope)
        assert compilation.reader.scope is scope, f"{name} needed all the content"
        assert not [file for file in compilation.reader.sources if "2022" in file and ".md" in file]
        part = calculators(compilation.checked())[name]
        assert calculator_data(part.binding) == calculator_data(whole.binding)
        assert program(part.binding, words) == program(whole.binding, words)
        example = whole.binding.definition.example
        assert calculation_data(part(**example)) == calculation_data(whole(**example))


@pytest.mark.slow
def test_one_edition_is_built_the_same_without_the_others(tmp_path):
    selection = Selection("bn1-131-1", "2005-01-25", "da")
    narrow = compile_content(REPOSITORY, scope=selection.scope)
    assert [edition.key for edition in narrow.index.library.editions()] == ["bn1-131-1/2005-01-25"]
    build_site(narrow, tmp_path / "narrow", selection)
    build_site(compile_content(REPOSITORY), tmp_path / "whole", selection)
    whole, part = files_in(tmp_path / "whole"), files_in(tmp_path / "narrow")
    assert [name for name in whole | part if whole.get(name) != part.get(name)] == []
