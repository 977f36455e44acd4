"""Reads the marks S, P, T and Ø in their many spellings, and writes them as `^{S P}`."""

import re

from sodb.core.model.document import MARKS
from sodb.official.importer.hints import Hints
from sodb.official.importer.passage import Passage

_RAISED = re.compile(r"\s?((?:\^\{[^{}]{1,12}\}+|\^[^\s{])(?:\s?\^\{[^{}]{1,12}\}+)*)")
_SUPERSCRIPTS = str.maketrans("0123456789)", "⁰¹²³⁴⁵⁶⁷⁸⁹⁾")
# A raised digit that is no note's number and no exponent.
_RAISED_SIGN = re.compile(r"(?<![⁰¹²³⁴-⁹])\s?([⁰⁴-⁹†]+)(?![⁰¹²³⁴-⁹⁾)}])")
_LETTERS = rf"[{''.join(MARKS)}](?: ?[{''.join(MARKS)}]){{0,3}}"
_GLUED = re.compile(
    rf'(?:(?<=[a-zæøå]{{2}})|(?<=[^\s(][.,:)"]))({_LETTERS})(?=[.,:]?(?:\s|$))(?!\s?-\w)'
)
_AFTER_SENTENCE = re.compile(rf'(?<=[.:])\s({_LETTERS})(?=$|\s["A-ZÆØÅ])')
_LAST = re.compile(rf"(?<=[a-zæøå)])\s({_LETTERS})$", re.MULTILINE)
_NOTES = r"(?:[\s,]*\d++\)?)*"
_MARKS_AND_NOTES = re.compile(
    rf"(?P<before>{_NOTES})[\s,]*(?P<marks>{_LETTERS})(?P<after>{_NOTES})"
)
WRITTEN = re.compile(rf"\^\{{({_LETTERS})\}}")


def _as_notes(signs: str) -> str:
    return signs.strip(" ,").translate(_SUPERSCRIPTS)


def repair_marks(passage: Passage, hints: Hints, bare: bool, exact: bool = False) -> None:
    """`bare` says that this copy has lost the raising, so a last lone letter may be a mark.

    In an `exact` copy nothing is misread: a raised 5 is a 5.
    """
    misread = {} if exact else hints.marks
    readings = {sign: mark for mark in MARKS for sign in (mark, *misread.get(mark, ()))}

    def written(match: re.Match[str]) -> str | None:
        signs = re.sub(r"[\^{}\s,]", "", match[1])
        if not signs or not all(sign in readings for sign in signs):
            return None
        marks = " ".join(mark for mark in MARKS if mark in map(readings.get, signs))
        if hints.legend and match.string[: match.start()].endswith(hints.legend):
            return f" {marks}"
        return f"^{{{marks}}}"

    def raised(match: re.Match[str]) -> str | None:
        signs = re.sub(r"[\^{}]", "", match[1])
        both = _MARKS_AND_NOTES.fullmatch(signs) if exact or ")" in signs else None
        if both and (both["before"] or both["after"]):
            marks = " ".join(mark for mark in MARKS if mark in both["marks"])
            before, after = _as_notes(both["before"]), _as_notes(both["after"])
            return f"{' ' * bool(before)}{before}^{{{marks}}}{after}"
        if signs == "o" and match.string[: match.start()][-1:].isdigit():
            return "°"
        if re.fullmatch(r"(?:[23] )?(?:\d+\)[ ,]*)+|[23]", signs):
            space = match[0][: match.start(1) - match.start()]
            # Or "150 m" with note 2 would look like an area.
            apart = (
                exact
                and signs[1:2] not in ("", " ")
                and match.string[: match.start()][-1:].isalnum()
            )
            return (space or " " * apart) + signs.translate(_SUPERSCRIPTS)
        after_number = match.string[: match.start()][-1:].isdigit()
        if exact and not after_number and any(signs in each for each in hints.marks.values()):
            return sign(match)
        return written(match)

    def sign(match: re.Match[str]) -> str | None:
        if (mark := written(match)) is None:
            message = f"the raised '{match[1]}' may be a misread mark; it is left as it stands"
            passage.log.doubt(passage.line_at(match.start()), message)
        return mark

    def unraised(match: re.Match[str]) -> str | None:
        if (mark := written(match)) and exact and mark.startswith("^"):
            message = f"'{match[1]}' is not raised, but is read as a mark"
            passage.log.doubt(passage.line_at(match.start()), message)
        return mark

    def last(match: re.Match[str]) -> str | None:
        if len(match[1]) == 1:
            if not bare or match.end() < len(match.string):
                return None
            message = f"the lone '{match[1]}' at the end is read as a mark"
            passage.log.doubt(passage.line_at(match.start()), message)
        return unraised(match)

    passage.repair("mark", _RAISED, raised)
    if hints.marks:
        passage.repair("mark", _RAISED_SIGN, sign)
        passage.repair("mark", _GLUED, unraised)
        passage.repair("mark", _AFTER_SENTENCE, unraised)
        passage.repair("mark", _LAST, last)
