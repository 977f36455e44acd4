"""Markup that is mistyped, and so is read as words and has no effect."""

import re
from collections.abc import Iterator

from sodb.core.diagnostics import Report
from sodb.core.link.index import Index
from sodb.core.model.document import Block, Edition, Section
from sodb.core.model.text import Text
from sodb.core.model.units import UNITS
from sodb.core.model.values import Quantity

_CODE = re.compile(r"`[^`\n]+`")
# Each slip, and how to mend it.
_SLIPS = (
    (re.compile(r"\bmarks\s?=\s?\S+"), "End the heading's line with {marks=S,T}."),
    (
        re.compile(r"\b(?:for|not_for|follows|exception_to|formula|on|after)=\S+"),
        "Move it up to the block's first line.",
    ),
    (
        re.compile(r"(?m)^\W{0,6}[:;]{2,}[ \t]*(?:rule|note|background)\b"),
        "Start a block at the margin, with ':::'.",
    ),
    (
        re.compile(r"\b(?:[Aa]fsnit|[Rr]egel|[Ss]ection|[Rr]ule)\s+\d+(?:\.\d+)*,\d[\d.-]*"),
        "Write the number with points, or put a space after the comma.",
    ),
)
_WORD_AFTER_VALUE = re.compile(r"\{\{\s*(\w+)\s*\}\}[ \u00a0]?([^\s.,;:)]+)")


def check_markup(index: Index, edition: Edition, report: Report) -> None:
    known = {fault.at for fault in report.diagnostics if fault.code == "not-a-heading"}
    for section in edition.sections:
        for text in (section.title, *(text for block in section.blocks for text in block.texts())):
            words = _CODE.sub("", text.source)
            for pattern, hint in _SLIPS:
                for slip in pattern.findall(words):
                    message = f"'{slip}' is not read as it was meant"
                    report.warning("stray-markup", text.locate(slip), message, hint, slip)
        for block in section.blocks:
            _check_units(block, report)
        for text, number in _lost_headings(section):
            if number not in index.targets(edition) and text.locate(number) not in known:
                message = "this is read as text, so the rules below it stay in the section before"
                hint = "Start a section's heading at the margin, with one to five '#' and a space."
                report.warning("not-a-heading", text.locate(number), message, hint, number)


def _check_units(block: Block, report: Report) -> None:
    for found in _WORD_AFTER_VALUE.finditer(block.text.source):
        value, word = block.values.get(found[1]), found[2]
        if isinstance(value, Quantity) and word in UNITS:
            own = value.limits[0].amount
            if own.unit and own.dimension == UNITS[word].dimension:
                message = f"'{found[1]}' is shown with its own unit, {own.unit}"
                at = block.text.locate(found[0])
                report.warning("stray-markup", at, message, f"Remove '{word}'.", found[0])


def _lost_headings(section: Section) -> Iterator[tuple[Text, str]]:
    """A line of loose text that starts with the number that a later rule's id has."""
    for place, block in enumerate(section.blocks):
        if block.kind in ("text", "subheading"):
            later = (other for other in section.blocks[place:] if other.kind == "rule")
            for number in sorted({rule.id.rpartition("-")[0] for rule in later}):
                if re.search(rf"(?m)^[\s#*]*{re.escape(number)}\s", block.text.source):
                    yield block.text, number
