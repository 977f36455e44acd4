"""A translation holds words only: its values, references and figures are the Danish text's."""

import re
from collections import Counter

from sodb.core.model.text import Reference, Text, ValueUse

_DIGITS = re.compile(r"\d+")


def disagreement(danish: Text, translation: Text) -> str:
    """What differs, or nothing."""
    source, target = _facts(danish), _facts(translation)
    lacks, adds = source - target, target - source
    said = [
        f"{verb} {', '.join(facts)}" for verb, facts in (("lacks", lacks), ("adds", adds)) if facts
    ]
    return " and ".join(said)


def _facts(text: Text) -> Counter[str]:
    """Values are counted; a reference or a plain number need only be there."""
    facts: Counter[str] = Counter()
    for node in text.walk():
        if isinstance(node, str):
            for digits in _DIGITS.findall(node):
                facts[f"the number {digits}"] = 1
        elif isinstance(node, ValueUse):
            facts[f"{{{{ {node.path} }}}}"] += 1
        elif isinstance(node, Reference):
            facts[f"a reference to {node.target}"] = 1
    return facts
