"""Reads checks/*.yml."""

from collections.abc import Mapping
from pathlib import Path

from sodb.calc.model import Formula
from sodb.calc.syntax import FormulaError, parse_formula
from sodb.core.diagnostics import Fault, Report, suggest
from sodb.core.model.edition_files import EditionFiles
from sodb.core.read.edition_files import read_edition_files
from sodb.core.read.reader import Reader
from sodb.core.read.yaml_tree import YamlNode, flag, text_of
from sodb.verify.checks.model import BOUNDS, Call, Case, Check, CheckFile, Wording
from sodb.verify.signal_types import TYPES

FOLDER = "checks"
Fields = Mapping[str, YamlNode]
_VERDICTS = ("not-met", "permission", "not-checked", "met")
_BAND = ("when", *BOUNDS, "verdict", "rule", "note", "say", "warn", "lacks")
_CASE = (*(name for name in _BAND if name != "below"), "one_of", "bands")
_CHECK = ("for", "when", "actual", "speed", "optional", "is_name", "covers")


def read_checks(reader: Reader) -> EditionFiles[CheckFile]:
    def read(path: Path, node: YamlNode, document: str) -> CheckFile:
        return _File(reader.report).file(path.stem, document, node)

    return read_edition_files(reader, FOLDER, read)


class _File:
    def __init__(self, report: Report) -> None:
        self.report = report
        self.bands: dict[str, Case] = {}
        self.titles: dict[str, Wording] = {}
        self.sentences: dict[str, Wording] = {}

    def file(self, identifier: str, document: str, node: YamlNode) -> CheckFile:
        optional = ("document", "constants", "terms", "calculators", "bands", "sentences")
        fields = node.fields(self.report, ("section", "about", "checks", "titles"), optional)
        self.titles, self.sentences = (
            {key: _wording(text) for key, text in _entries(fields, name).items()}
            for name in ("titles", "sentences")
        )
        self.bands = {k: self.case(v, _BAND) for k, v in _entries(fields, "bands").items()}
        return CheckFile(
            identifier,
            text_of(fields, "document") or document,
            fields["section"].at,
            text_of(fields, "section"),
            _wording(fields["about"]),
            {name: (path.text(), path.at) for name, path in _entries(fields, "constants").items()},
            {name: _formula(term) for name, term in _entries(fields, "terms").items()},
            {name: _call(call) for name, call in _entries(fields, "calculators").items()},
            tuple(map(self.check, fields["checks"].items())),
            self.titles,
            self.sentences,
        )

    def check(self, node: YamlNode) -> Check:
        fields = node.fields(self.report, ("name", "cases"), _CHECK)
        types = fields["for"].texts() if "for" in fields else tuple(TYPES)
        for kind in types:
            if kind not in TYPES:
                message, hint = f"'{kind}' is not a signal type", suggest(kind, TYPES)
                raise Fault("unknown-word", fields["for"].at, message, hint, kind)
        cases = tuple(self.case(case, _CASE) for case in fields["cases"].items())
        if not cases:
            raise Fault("missing-field", node.at, "a check needs a case", "Add one.")
        return Check(
            node.at,
            fields["name"].choice(self.titles),
            types,
            when=_optional_formula(fields, "when"),
            actual=_optional_formula(fields, "actual"),
            speed=_optional_formula(fields, "speed"),
            optional=flag(fields, "optional"),
            is_name=flag(fields, "is_name"),
            covers=fields["covers"].texts() if "covers" in fields else (),
            cases=cases,
        )

    def case(self, node: YamlNode, allowed: tuple[str, ...]) -> Case:
        fields = node.fields(self.report, ("rule",) if allowed is _CASE else (), allowed)
        if not {*BOUNDS, "one_of", "verdict"} & set(fields):
            hint = "Give it a bound such as 'min', or a 'verdict'."
            raise Fault("missing-field", node.at, "this case decides nothing", hint)
        said = fields.get("warn") or fields.get("say")
        bands = (
            self.bands[band.choice(self.bands)]
            if isinstance(band.value, str)
            else self.case(band, _BAND)
            for band in (fields["bands"].items() if "bands" in fields else ())
        )
        return Case(
            node.at,
            _optional_formula(fields, "when"),
            {bound: _formula(fields[bound]) for bound in BOUNDS if bound in fields},
            tuple(map(_formula, fields["one_of"].items())) if "one_of" in fields else (),
            fields["verdict"].choice(_VERDICTS) if "verdict" in fields else "",
            text_of(fields, "rule"),
            text_of(fields, "note"),
            said.choice(self.sentences) if said else "",
            "warn" in fields,
            fields["lacks"].texts() if "lacks" in fields else (),
            tuple(bands),
        )


def _entries(fields: Fields, name: str) -> dict[str, YamlNode]:
    return fields[name].mapping() if name in fields else {}


def _wording(node: YamlNode) -> Wording:
    texts = {lang: text.text() for lang, text in node.mapping().items()}
    if not texts:
        raise Fault("missing-field", node.at, "the text is missing", "Write {da: ..., en: ...}.")
    return texts


def _call(node: YamlNode) -> Call:
    inputs = dict(node.mapping())
    if "use" not in inputs:
        raise Fault(
            "missing-field", node.at, "'use' is missing", "Name the calculator with 'use:'."
        )
    calculator = inputs.pop("use").text()
    return Call(node.at, calculator, {name: _formula(value) for name, value in inputs.items()})


def _optional_formula(fields: Fields, name: str) -> Formula | None:
    return _formula(fields[name]) if name in fields else None


def _formula(node: YamlNode) -> Formula:
    try:
        return Formula(node.text(), parse_formula(node.text()), node.at)
    except FormulaError as error:
        raise Fault(error.code, node.at, str(error), error.hint) from error
