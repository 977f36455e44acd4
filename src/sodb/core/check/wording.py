"""A rule's words agree with its data: its bounds, its force and its decimal points."""

import re
from collections.abc import Iterator

from sodb.core.check.needs import dependants_of
from sodb.core.diagnostics import Report
from sodb.core.link.index import Index
from sodb.core.model.document import Block, Edition
from sodb.core.model.text import Location, Text
from sodb.core.model.values import Quantity
from sodb.core.read.numbers import is_ambiguous

# Words that say a bound outright. Others, such as "over", turn with a negation before them.
_BOUND_WORDS = {
    "min": r"mindst|minimum|at least",
    "max": r"højst|maksimalt|maksimum|maks\.|max\.|at most",
}
_LINKING = r"være|udgøre|på|have|ligge|stå|blive|vare|be"
_BOUNDED = re.compile(
    rf"\b(?:(?P<min>{_BOUND_WORDS['min']})|(?P<max>{_BOUND_WORDS['max']}))"
    rf"(?:\s+(?:{_LINKING})){{0,2}}\s+\{{\{{\s*(?P<path>[^{{}}\s]+)\s*\}}\}}",
    re.IGNORECASE,
)
# Words that only say on which side the figure lies. A negation earlier in the clause turns them.
_SIDED = re.compile(
    r"\b(?:(?P<lower>(?:mere|større|længere|højere) end|over|overstiger?|exceeds?"
    r"|(?:more|greater|longer|higher) than)"
    r"|(?P<upper>(?:mindre|kortere|lavere) end|under|op til|up to|(?:less|shorter|lower) than))"
    r"\s+\{\{\s*(?P<path>\w+)\s*\}\}",
    re.IGNORECASE,
)
_SIDED_AFTER = re.compile(
    r"\{\{\s*(?P<path>\w+)\s*\}\}\s+(?:(?P<lower>eller (?:mere|derover|højere)|or more)"
    r"|(?P<upper>eller (?:mindre|derunder|lavere)|or less))\b(?!\s+(?:end|than))"
)
_OTHER_SIDE = {"lower": ("max", "below"), "upper": ("min", "above")}
_NEGATION = re.compile(r"\b(?:ikke|aldrig|ingen|intet|hverken|not|no|never)\b", re.IGNORECASE)
_CLAUSE_END = re.compile(r"[.,;:]\s")
_SENTENCE_END = re.compile(r"\.\s+[A-ZÆØÅ]")
_MODAL = re.compile(
    r"\b(?:(?P<prohibition>må(?:\s+[\w-]+){0,4}?\s+(?:ikke|aldrig)|shall\s+not)"
    r"|(?P<demand>skal|shall)|(?P<advice>bør|should)|(?P<leave>må|may))\b",
    re.IGNORECASE,
)
_RESTRICTION = re.compile(
    r"\b(?:ikke|aldrig|ingen|intet|hverken|kun|alene|højst|først|forbudt|not|no|never|only)\b",
    re.IGNORECASE,
)
# By force, what the rule's first modal verb cannot be.
_CONTRARY = {
    "shall": ("prohibition", "advice"),
    "should": ("prohibition",),
    "may": ("prohibition",),
}
# By force, what cannot be the rule's only kind of modal verb, unless another word qualifies it.
_CONTRARY_ALONE = {"shall": "leave", "should": "demand", "may": "demand"}
_SOFTENER = re.compile(
    r"\b(?:kan|nok|blot|tilladt|muligt|normalt|tilstræb\w+|can|enough|possible|normally)\b",
    re.IGNORECASE,
)
# Nothing moves at thousands of metres a second, and converted speeds have three decimals.
_DECIMAL = re.compile(r"(?<![\w.:])(?<!\w-)\d+\.\d{3}(?![\d.-]|\s?m/s)")


def check_wording(index: Index, edition: Edition, report: Report) -> None:
    for _, block in edition.blocks():
        for text in block.texts():
            for word, path, bound in _contrary_bounds(block, text):
                message = f"the text says '{word}', but '{path}' has the bound {bound}"
                hint = "Correct the word or the bound. " + edition.accepting(
                    "bound-differs", block.id
                )
                if not edition.accepts("bound-differs", block.id):
                    report.warning("bound-differs", text.locate(word), message, hint, word)
        word = _contrary_verb(block)
        if word and not edition.accepts("force-differs", block.id):
            message = f"{block.id} is marked '{block.force}', but says '{' '.join(word.split())}'"
            hint = f"Correct the force or the words. {edition.accepting('force-differs', block.id)}"
            report.warning("force-differs", block.text.locate(word), message, hint, word)
        for _, quantity in block.quantities():
            for amount in (limit.amount for limit in quantity.written if not limit.origin):
                _check_digits(f"{amount.digits} {amount.unit}", quantity.at, report)
    for source in {found.source for found in dependants_of(index, edition) if found.source}:
        for words, at in source.scalars():
            _check_digits(words, at, report)


def _contrary_bounds(block: Block, text: Text) -> Iterator[tuple[str, str, str]]:
    """Only a block's own values: another block's limit may be named in any way."""
    if not block.values:
        return
    for match in _BOUNDED.finditer(text.source):
        said, value = "min" if match["min"] else "max", block.values.get(match["path"])
        if isinstance(value, Quantity) and len(value.written) == 1:
            bound = value.written[0].bound
            if bound not in (said, "exact", "about"):
                yield match[said], match["path"], bound
    for match in (*_SIDED.finditer(text.source), *_SIDED_AFTER.finditer(text.source)):
        side, value = "lower" if match["lower"] else "upper", block.values.get(match["path"])
        if isinstance(value, Quantity) and len(value.written) == 1:
            clause = _CLAUSE_END.split(text.source[: match.start()])[-1]
            turned = {"lower": "upper", "upper": "lower"}[side]
            bound = value.written[0].bound
            if bound in _OTHER_SIDE[turned if _NEGATION.search(clause) else side]:
                yield match[side], match["path"], bound


def _contrary_verb(block: Block) -> str:
    source = block.text.source
    first = _MODAL.search(source)
    if first is None:
        return ""
    if block.force == "shall not":
        return "" if _RESTRICTION.search(source) else first[0]
    said = {modal.lastgroup for modal in _MODAL.finditer(source)}
    is_qualified = _RESTRICTION.search(source) or _SOFTENER.search(source)
    is_opening = not _SENTENCE_END.search(source, 0, first.start())
    if said == {_CONTRARY_ALONE.get(block.force or "")} and is_opening and not is_qualified:
        return first[0]
    return first[0] if first.lastgroup in _CONTRARY.get(block.force or "", ()) else ""


def _check_digits(words: str, at: Location, report: Report) -> None:
    for digits in filter(is_ambiguous, _DECIMAL.findall(words)):
        short = digits.rstrip("0").rstrip(".")
        message = f"'{digits}' is read as {short}, not as thousands"
        decimal = f"{digits}0" if short == digits else short
        hint = f"Write {digits.replace('.', '')} if that is meant, and else {decimal}."
        report.warning("ambiguous-number", at, message, hint, digits)
