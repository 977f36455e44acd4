"""Words, and the one key under which all spellings of a word are found."""

import re
import tomllib
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from sodb.core.model.text import LANGUAGES, Lang
from sodb.core.model.units import COUNT, RATIO, UNITS, spellings

# A word keeps a hyphen at its end, as in "ind- og udkørsel". `words.js` has the same rule.
WORD = re.compile(r"\d+(?:[.,]\d+)+|[^\W_]+(?:[-‑'’][^\W_]+)*-?")
# The lists that a query is read by, whatever its language.
_BROWSER_LISTS = (
    *("endings", "derivations", "joints", "labels", "framing", "everyday"),
    *("questions", "links"),
    *("denials", "comparisons", "least", "most", "measures"),
)


class Language(NamedTuple):
    """One language's table in `languages.toml`."""

    stemmer: str
    endings: tuple[str, ...]
    stop: tuple[str, ...]
    labels: tuple[str, ...]
    framing: tuple[str, ...]
    everyday: tuple[str, ...]
    questions: tuple[str, ...]
    links: tuple[str, ...]
    denials: tuple[str, ...]
    comparisons: tuple[str, ...]
    least: tuple[str, ...]
    most: tuple[str, ...]
    measures: tuple[str, ...]
    derivations: tuple[str, ...] = ()
    joints: tuple[str, ...] = ()
    suffixes: tuple[str, ...] = ()


@cache
def language(lang: Lang) -> Language:
    table = dict(_tables()[lang])
    return Language(table.pop("stemmer"), **{k: tuple(v.split()) for k, v in table.items()})


def words_of(text: str) -> list[str]:
    return WORD.findall(text.lower())


def distinct_words(texts: Iterable[str]) -> set[str]:
    # Most words recur, and splitting at spaces is far cheaper than the pattern.
    return set(words_of(" ".join(set(" ".join(set(texts)).split()))))


def plainly_spelt(words: list[str]) -> list[str]:
    """Each word in plain letters and today's spelling, from which keys and stems are made."""
    return _rewrite(words, "letters", "variants")


def keys_of(plain: list[str]) -> list[str]:
    """Each word's key: "nødopløsning", "noedoploesning" and "nodoplosning" have the same."""
    return _rewrite(plain, "digraphs")


def stems_of(plain: list[str], lang: Lang) -> list[str]:
    """Each word's stem, spelt as a key."""
    import Stemmer

    stem = Stemmer.Stemmer(language(lang).stemmer, 0).stemWord
    return _rewrite([stem(word) if word.isalpha() else word for word in plain], "digraphs")


def browser_rules(lang: Lang) -> dict[str, object]:
    """What the browser needs to turn a query into keys. A query may be in either language."""
    return {
        "spelling": [rule for rules in _tables()["spelling"].values() for rule in rules],
        "stop": language(lang).stop,
        "foreign": [word for each in LANGUAGES if each != lang for word in language(each).stop],
        "units": {symbol: spellings(symbol) for symbol in UNITS if symbol not in (COUNT, RATIO)},
        "speeds": [symbol for symbol, unit in UNITS.items() if unit.dimension == "speed"],
        **{
            name: sorted({word for each in LANGUAGES for word in getattr(language(each), name)})
            for name in _BROWSER_LISTS
        },
    }


def _rewrite(words: list[str], *steps: str) -> list[str]:
    # One pass over all the words is many times faster than one for each.
    text = "\n".join(words)
    for step in steps:
        for pattern, replacement in _tables()["spelling"][step]:
            text = re.sub(pattern, replacement.replace("$", "\\"), text, flags=re.MULTILINE)
    return text.split("\n") if words else []


@cache
def _tables() -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name("languages.toml").read_text("utf-8"))
