"""The characters of a formula as LaTeX."""

import re

_ESCAPES = {"\\": r"\backslash ", "$": r"\textdollar ", "~": r"\sim ", "^": r"\wedge "}
_PARTS = re.compile(r"( ?[^\W\d_]{2,}(?: [^\W\d_]+)* ?|(?<=\d) [a-z])|[\\$~^%#&_{}]")


def as_latex(characters: str) -> str:
    """Words and units stay upright and keep their spaces. No sign is read as a command."""

    def part(match: re.Match[str]) -> str:
        return rf"\text{{{match[1]}}}" if match[1] else _ESCAPES.get(match[0], f"\\{match[0]}")

    return _PARTS.sub(part, characters)
