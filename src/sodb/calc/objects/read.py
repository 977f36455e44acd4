"""Reads calculators/objects/*.yml."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from sodb.calc.model import RESULT, Calculator, Step
from sodb.calc.objects.model import Question, Questionnaire, Source
from sodb.calc.read import CalculatorFile
from sodb.calc.read_parts import Fields, formula, items, maybe, pairs, words_in
from sodb.core.diagnostics import Fault
from sodb.core.model.text import Text
from sodb.core.read.edition_files import read_edition_files
from sodb.core.read.reader import Reader
from sodb.core.read.yaml_tree import YamlNode, text_of

FOLDER = "calculators/objects"
_ANSWERS = ("calculator", "figure", "exempt")
_CALL = ("step", "inputs", "fixed", "borrows")
_TONES = ("fails", "doubts", "ignores", "cleared_by")
_CASE = (*_ANSWERS, *_CALL, *_TONES, "for", "when", "rule", "measured", "reliefs")


def read_questionnaires(reader: Reader) -> Mapping[str, Questionnaire]:
    def read(path: Path, node: YamlNode, document: str) -> Questionnaire:
        optional = ("document", "constants", "situation", "reliefs", "questions", "calculators")
        fields = node.fields(reader.report, (), optional)
        file = CalculatorFile(reader)
        situation = _situation(file, node, fields)
        return Questionnaire(
            path.stem,
            text_of(fields, "document") or document,
            situation,
            tuple(_question(file, *entry) for entry in _entries(fields, "questions").items()),
            {name: _relief(file, entry) for name, entry in _entries(fields, "reliefs").items()},
            {name: (e.texts(), e.at) for name, e in _entries(fields, "calculators").items()},
        )

    return read_edition_files(reader, FOLDER, read)


def _entries(fields: Fields, name: str) -> dict[str, YamlNode]:
    return fields[name].mapping() if name in fields else {}


def _situation(file: CalculatorFile, node: YamlNode, fields: Fields) -> Calculator:
    facts = file.named(fields.get("situation"), file.input)
    for fact in facts.values():
        if fact.kind == "list" or fact.when or fact.default:
            message = f"'{fact.name}' cannot have 'columns', 'when' or 'default'"
            hint = "A fact is unknown until the reader gives it."
            raise Fault("unknown-field", fact.at, message, hint)
    untitled = Text("", (), node.at)
    return Calculator(
        id="situation",
        title=untitled,
        about=untitled,
        document="",
        places=(),
        presets={},
        inputs={name: replace(fact, optional=True) for name, fact in facts.items()},
        constants=file.named(fields.get("constants"), lambda _, n: (n.text(), n.at)),
        steps={RESULT: Step(RESULT, untitled, "", "", (), node.at)},
        remarks=(),
        printed=(),
        plot=None,
        trends=(),
        inverses=(),
        at=node.at,
    )


def _question(file: CalculatorFile, name: str, node: YamlNode) -> Question:
    """What a question says of the answer holds for each of its cases, unless the case differs."""
    shared = [field for field in _CASE if field not in ("for", "when")]
    fields = node.fields(file.report, ("title", "for"), (*shared, "cases", "remarks"))
    own = [(case, case.fields(file.report, (), _CASE)) for case in items(fields, "cases")]
    return Question(
        name,
        file.words(fields["title"]),
        fields["for"].texts(),
        tuple(_source(file, case, fields, its) for case, its in own or [(node, {})]),
        tuple(map(file.remark, items(fields, "remarks"))),
        node.at,
    )


def _relief(file: CalculatorFile, node: YamlNode) -> Source:
    optional = ("when", "calculator", "figure", "rule", *_CALL)
    return _source(file, node, {}, node.fields(file.report, (), optional))


def _source(file: CalculatorFile, node: YamlNode, shared: Fields, own: Fields) -> Source:
    answers = [a for a in _ANSWERS if a in own] or [a for a in _ANSWERS if a in shared]
    calculated = answers == ["calculator"]
    dropped = {*_ANSWERS, *(() if calculated else (*_CALL, *_TONES))} - set(answers)
    fields = {name: entry for name, entry in {**shared, **own}.items() if name not in dropped}
    if len(answers) != 1 or not (calculated or "rule" in fields):
        message = "the answer needs a 'calculator', or else a 'figure' or 'exempt' with its 'rule'"
        raise Fault("missing-field", node.at, message, "Give exactly one of them.")
    inputs: dict[str, YamlNode] = {}
    fixed: dict[str, str] = {}
    for layer in (shared, own) if calculated else ():
        asked, chosen = _entries(layer, "inputs"), pairs(layer, "fixed")
        inputs = {name: e for name, e in {**inputs, **asked}.items() if name not in chosen}
        fixed = {name: e for name, e in {**fixed, **chosen}.items() if name not in inputs}
    return Source(
        node.at,
        words_in(fields, "for"),
        maybe(fields, "when", formula),
        "" if "exempt" in fields else text_of(fields, "measured"),
        text_of(fields, "calculator"),
        text_of(fields, "step") or RESULT,
        {name: formula(entry) for name, entry in inputs.items()},
        fixed,
        maybe(fields, "figure", formula),
        maybe(fields, "exempt", file.words),
        "" if calculated else text_of(fields, "rule"),
        words_in(fields, "fails"),
        words_in(fields, "doubts"),
        words_in(fields, "ignores"),
        pairs(fields, "cleared_by"),
        words_in(fields, "borrows"),
        () if "exempt" in fields else words_in(fields, "reliefs"),
    )
