"""Material's style sheets, cut to the rules that the site's own files can use."""

import re
from collections.abc import Iterator, Set
from functools import lru_cache
from importlib.util import find_spec
from pathlib import Path

from sodb.render.sources import Sources

_CREDIT = "/* From Material for MkDocs, (c) Martin Donath, MIT licence. */\n"
_WORD = re.compile(r"[\w-]+")
# Classes and attribute values: what a page must have for a selector to match.
_NEEDED = re.compile(r"\.([\w-]+)|=([\w-]+)\]")
_NEGATION = re.compile(r":not\([^()]*\)")
_SELECTOR = re.compile(r"(?:[^,(]|\([^)]*\))+")
# Material draws every <details> as a call-out box, which none of ours is.
_CALL_OUT = re.compile(r"\b(?:details|summary)\b")
_VARIABLE = re.compile(r"""(?<=[{;])(--[\w-]+):(?:"[^"]*"|'[^']*'|[^;}])*;?""")


def material_styles(sources: Sources) -> str:
    """A class counts as used if one of the site's files, or the content's own, has the word."""
    spec = find_spec("material")
    assert spec and spec.origin, "mkdocs-material is a dependency"
    theme = Path(spec.origin).with_name("templates")
    users = [theme / "base.html"]
    for pattern in ("theme/**/*.html", "templates/**/*.html", "scripts/**/*.js", "styles/*.css"):
        users += sources.glob(pattern)
    text = "\n".join([str(sources.settings), *(path.read_text("utf-8-sig") for path in users)])
    sheets = sorted(theme.glob("assets/stylesheets/*.css"))
    whole = "".join(path.read_text("utf-8") for path in sheets)
    return _CREDIT + _last_used_rules(whole, frozenset(_WORD.findall(text)))


def used_rules(css: str, words: Set[str]) -> str:
    """`css` is minified, and has no braces in its strings."""
    css = re.sub(r"/\*.*?\*/|@charset [^;]*;", "", css)
    kept = "".join(_kept(css, words))
    read = words | set(re.findall(r"var\((--[\w-]+)", kept))
    return _VARIABLE.sub(lambda variable: variable[0] if variable[1] in read else "", kept)


# Every language, and every rebuild in `sodb serve`, asks for the same.
_last_used_rules = lru_cache(maxsize=1)(used_rules)


def _kept(css: str, words: Set[str]) -> Iterator[str]:
    for head, body in _blocks(css):
        if head.startswith(("@media", "@supports")):
            if inner := "".join(_kept(body, words)):
                yield f"{head}{{{inner}}}"
        elif head.startswith("@"):
            yield f"{head}{{{body}}}"
        elif selectors := [s for s in _SELECTOR.findall(head) if _can_match(s, words)]:
            yield f"{','.join(selectors)}{{{body}}}"


def _can_match(selector: str, words: Set[str]) -> bool:
    needed = _NEEDED.findall(_NEGATION.sub("", selector))
    used = all((name or value) in words or value == "ltr" for name, value in needed)
    return used and not _CALL_OUT.search(selector)


def _blocks(css: str) -> Iterator[tuple[str, str]]:
    """Each outermost `head{body}`."""
    depth = start = opening = 0
    for brace in re.finditer(r"[{}]", css):
        depth += 1 if brace[0] == "{" else -1
        if depth == 1 and brace[0] == "{":
            opening = brace.start()
        elif depth == 0:
            yield css[start:opening].strip(), css[opening + 1 : brace.start()]
            start = brace.end()
