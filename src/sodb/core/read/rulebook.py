"""Reads regulation/rulebook.yml. Content without one goes by the package's."""

import re
from dataclasses import replace

from sodb.core.content import shipped_root
from sodb.core.diagnostics import Fault
from sodb.core.model.rulebook import Mark, Rulebook, Wording
from sodb.core.model.text import LANGUAGES, Lang
from sodb.core.model.units import SYMBOLS, UNITS, Unit, add_unit
from sodb.core.read.quantities import read_amount
from sodb.core.read.reader import Reader
from sodb.core.read.yaml_tree import YamlNode, text_of

FILE = "regulation/rulebook.yml"
_OPTIONAL = ("languages", "levels", "marks", "notices", "permission", "dispensation", "units")
_NO_LEVEL = "none"


def read_rulebook(reader: Reader) -> Rulebook:
    if (reader.root / FILE).exists():
        with reader.report.catching():
            return _rulebook(reader.yaml(reader.root / FILE), reader)
    shipped = Reader(shipped_root())
    return replace(_rulebook(shipped.yaml(shipped.root / FILE), shipped), at=None)


def _rulebook(node: YamlNode, reader: Reader) -> Rulebook:
    fields = node.fields(reader.report, ["name", "publisher"], _OPTIONAL)

    def entries(name: str) -> dict[str, YamlNode]:
        return fields[name].mapping() if name in fields else {}

    languages = _languages(fields["languages"]) if "languages" in fields else LANGUAGES[:1]
    levels = fields["levels"].texts() if "levels" in fields else ()
    for symbol, unit in entries("units").items():
        with reader.report.catching():
            _add_unit(symbol, unit, reader)
    dispensation = {}
    for level, rules in entries("dispensation").items():
        YamlNode(level, rules.at).choice([*levels, _NO_LEVEL])
        dispensation["" if level == _NO_LEVEL else level] = rules.texts()
    return Rulebook(
        text_of(fields, "name"),
        text_of(fields, "publisher"),
        languages,
        levels,
        {name: _mark(name, mark, levels, reader) for name, mark in entries("marks").items()},
        {key: _wording(words, reader) for key, words in entries("notices").items()},
        fields["permission"].texts() if "permission" in fields else (),
        dispensation,
        node.at,
    )


def _languages(node: YamlNode) -> tuple[Lang, ...]:
    chosen = tuple(YamlNode(name, node.at).choice(LANGUAGES) for name in node.texts())
    if len(chosen) != 1 and chosen != LANGUAGES:
        hint = "Write [da], [en], or [da, en] for a Danish source with an English translation."
        raise Fault("bad-rulebook", node.at, "this list of languages is not supported", hint)
    return chosen


def _mark(name: str, node: YamlNode, levels: tuple[str, ...], reader: Reader) -> Mark:
    if not (re.fullmatch(r"\w+", name) and name.isupper()):
        raise Fault("bad-name", node.at, f"'{name}' cannot be a mark", "Use capitals.", name)
    fields = node.fields(reader.report, ["title"], ["level"])
    level = fields["level"].choice(levels) if "level" in fields else ""
    return Mark(_wording(fields["title"], reader), level)


def _add_unit(symbol: str, node: YamlNode, reader: Reader) -> None:
    fields = node.fields(reader.report, (), ["equals", "measures"])
    if len(fields) != 1 or not re.fullmatch(r"[^\d\s.,:]\S*", symbol):
        hint = "Write 'ft: {equals: 0.3048 m}' or 'lx: {measures: illuminance}'."
        raise Fault("bad-rulebook", node.at, f"the unit '{symbol}' is not defined", hint)
    if "equals" in fields:
        amount = read_amount(fields["equals"])
        unit = Unit(amount.dimension, amount.base)
    else:
        unit = Unit(fields["measures"].text())
    if unit.factor <= 0:
        raise Fault("bad-rulebook", node.at, "a unit is larger than zero", "Correct the figure.")
    if "measures" in fields and any(UNITS[known].dimension == unit.dimension for known in SYMBOLS):
        message = f"there are already units of {unit.dimension}"
        raise Fault("bad-rulebook", node.at, message, "Say what it 'equals' in one of those.")
    if not add_unit(symbol, unit):
        hint = "Choose another symbol. If you have just changed this unit, start sodb again."
        raise Fault("bad-rulebook", node.at, f"'{symbol}' already means something else", hint)


def _wording(node: YamlNode, reader: Reader) -> Wording:
    """One text for every language, or `{da: ..., en: ...}`."""
    if isinstance(node.value, str):
        return dict.fromkeys(LANGUAGES, node.value)
    given = node.fields(reader.report, (), LANGUAGES)
    return {lang: given[lang].text() for lang in LANGUAGES if lang in given}
