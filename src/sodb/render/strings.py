"""The interface's own words, which code and templates reach as `t.<file>.<key>`."""

from functools import lru_cache
from pathlib import Path

from sodb.core.diagnostics import Fault, UsageError, suggest
from sodb.core.model.rulebook import Rulebook
from sodb.core.model.text import Lang, Location
from sodb.core.read.yaml_tree import parse_yaml
from sodb.render.sources import Sources


class Words:
    """One file's strings. A key that is worked out is looked up as `words[key]`."""

    def __init__(self, strings: dict[str, str]) -> None:
        vars(self).update(strings)

    def __getattr__(self, key: str) -> str:
        raise AttributeError(f"there is no string '{key}'")

    def __getitem__(self, key: str) -> str:
        text: str = vars(self)[key]
        return text

    def __contains__(self, key: str) -> bool:
        return key in vars(self)


def read_strings(sources: Sources, rulebook: Rulebook, lang: Lang) -> dict[str, dict[str, str]]:
    """The package's strings, then the rulebook's notices, and then the content folder's strings."""
    files = {Path(name).stem: sources.versions(name) for name in sources.names("strings/*.yml")}
    strings = {name: dict(_read(paths[0], lang, whole=True)) for name, paths in files.items()}
    for name, mark in rulebook.marks.items():
        strings["site"][f"mark_{name}"] = mark.title.get(lang, name)
    for path, wording in rulebook.notices.items():
        file, _, key = path.partition(".")
        if key not in strings.get(file, ()):
            hint = suggest(path, (f"{name}.{key}" for name in strings for key in strings[name]))
            raise UsageError(f"{rulebook.at}: the notice '{path}' replaces no string. {hint}")
        strings[file][key] = wording.get(lang, strings[file][key])
    for name, paths in files.items():
        for own in paths[1:]:
            strings[name] |= _read(own, lang, whole=False)
    for words in strings.values():
        for key, text in words.items():
            if "$" in text:
                words[key] = text.replace("$name", rulebook.name).replace(
                    "$publisher", rulebook.publisher
                )
    return strings


def _read(path: Path, lang: Lang, *, whole: bool) -> dict[str, str]:
    return _parse(path.read_text("utf-8-sig"), path.name, lang, whole)


@lru_cache(maxsize=64)
def _parse(source: str, name: str, lang: Lang, whole: bool) -> dict[str, str]:
    """One file of `key: {da: ..., en: ...}`. One that only replaces strings may omit a language."""
    try:
        entries = parse_yaml(source, Location(f"site_src/strings/{name}")).mapping()
        for key, node in entries.items():
            if whole and lang not in node.mapping():
                raise UsageError(f"{node.at}: '{key}' has no '{lang}' text.")
        texts = {key: node.mapping().get(lang) for key, node in entries.items()}
        return {key: text.text() for key, text in texts.items() if text is not None}
    except Fault as fault:
        raise UsageError(f"{fault.diagnostic.at}: {fault}") from fault
