"""YAML as a tree of text that knows its lines.

Scalars stay text, because YAML's own types read 5.10 as 5.1, no as false and 1:40 as 100.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, TypeVar

import yaml

from sodb.core import limits
from sodb.core.diagnostics import Fault, Report, suggest
from sodb.core.model.text import Location

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_QUOTE_HINT = 'Check the indentation, and put text that has , : { } [ ] or quotes in "quotes".'

Choice = TypeVar("Choice", bound=str)


@dataclass(slots=True)
class YamlNode:
    """Each accessor raises a `Fault` at the node's line if the node has another shape."""

    value: str | list[YamlNode] | dict[str, YamlNode]
    at: Location

    def text(self) -> str:
        if not isinstance(self.value, str):
            raise Fault("wrong-type", self.at, "expected text or a number here", _QUOTE_HINT)
        return self.value

    def items(self) -> list[YamlNode]:
        if not isinstance(self.value, list):
            raise Fault("wrong-type", self.at, "expected a list here", "Write it as [a, b].")
        return self.value

    def texts(self) -> tuple[str, ...]:
        """A list of scalars, or a single one."""
        if isinstance(self.value, str):
            return (self.value,)
        return tuple(item.text() for item in self.items())

    def mapping(self) -> dict[str, YamlNode]:
        if self.value == "":
            return {}
        if not isinstance(self.value, dict):
            raise Fault("wrong-type", self.at, "expected fields here", "Write 'name: value'.")
        return self.value

    def fields(
        self, report: Report, required: Collection[str] = (), optional: Collection[str] = ()
    ) -> dict[str, YamlNode]:
        """The known fields. Unknown ones are reported, and a missing one is a `Fault`."""
        found = self.mapping()
        known = dict(found)
        for name, node in found.items():
            if name not in required and name not in optional:
                del known[name]
                hint = suggest(name, [*required, *optional])
                if name[:1].isdigit():
                    hint = "Write numbers with a decimal point: a comma starts the next field."
                report.error("unknown-field", node.at, f"unknown field '{name}'", hint, name)
        for name in required:
            if name not in found:
                raise Fault("missing-field", self.at, f"'{name}' is missing", f"Add '{name}:'.")
        return known

    def choice(self, options: Collection[Choice]) -> Choice:
        word = self.text()
        for option in options:
            if option == word:
                return option
        raise Fault("unknown-word", self.at, f"'{word}' is not valid", suggest(word, options), word)

    def integer(self) -> int:
        word = self.text()
        if not (word.isascii() and word.isdigit() and len(word) <= limits.DIGITS):
            raise Fault("bad-number", self.at, f"'{word}' is not a whole number", "Use digits.")
        return int(word)


def text_of(fields: Mapping[str, YamlNode], name: str) -> str:
    """A field's text, which is empty when it is left out."""
    return fields[name].text() if name in fields else ""


def flag(fields: Mapping[str, YamlNode], name: str) -> bool:
    """A field that is `true` or `false`, and false when it is left out."""
    return name in fields and fields[name].choice(("true", "false")) == "true"


def parse_yaml(source: str, at: Location) -> YamlNode:
    """Parse `source`, whose first line is at `at`."""
    try:
        next_event, place_of = _LOADER(source).get_event, cache(at.below)
        roots = [
            _node(next_event(), next_event, place_of, 0)
            for event in iter(next_event, None)
            if isinstance(event, yaml.DocumentStartEvent)
        ]
    except yaml.YAMLError as error:
        mark = getattr(error, "context_mark", None) or getattr(error, "problem_mark", None)
        exact = getattr(error, "problem_mark", mark)
        line = exact.line if exact and exact.line <= source.rstrip().count("\n") else None
        place = at.below(line if line is not None else mark.line if mark else 0)
        problem = getattr(error, "problem", None) or "unreadable characters"
        if "nesting depth" in problem:  # Newer parsers have a limit of their own.
            raise _too_deep(place) from error
        raise Fault("bad-yaml", place, f"not valid YAML: {problem}", _QUOTE_HINT) from error
    if len(roots) > 1:
        raise Fault("bad-yaml", roots[1].at, "a second YAML document", "Remove the '---' line.")
    return roots[0] if roots else YamlNode({}, at)


def _node(
    event: Any, next_event: Callable[[], Any], place_of: Callable[[int], Location], depth: int
) -> YamlNode:
    """The node that `event` starts. A field's value is placed at the line of its name."""
    at = place_of(event.start_mark.line)
    if event.anchor:
        raise Fault("bad-yaml", at, "YAML anchors and aliases are not allowed", _QUOTE_HINT)
    if isinstance(event, yaml.ScalarEvent):
        return YamlNode(event.value, at)
    if depth >= limits.NESTING:
        raise _too_deep(at)
    children = []
    while not isinstance(inner := next_event(), yaml.CollectionEndEvent):
        children.append(_node(inner, next_event, place_of, depth + 1))
    if isinstance(event, yaml.SequenceStartEvent):
        return YamlNode(children, at)
    mapping: dict[str, YamlNode] = {}
    for key, child in zip(children[::2], children[1::2], strict=True):
        if (name := key.text()) in mapping:
            raise Fault("duplicate-field", key.at, f"'{name}' is given twice", "Keep one.", name)
        child.at = key.at
        mapping[name] = child
    return YamlNode(mapping, at)


def _too_deep(at: Location) -> Fault:
    message = f"YAML is nested more than {limits.NESTING} levels deep"
    return Fault("too-deep", at, message, "Flatten it.")
