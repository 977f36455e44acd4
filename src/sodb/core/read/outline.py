"""Cuts a Markdown file into headings, `:::` blocks and the text between them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

from sodb.core.diagnostics import Report
from sodb.core.model.text import Location

_HEADING = re.compile(r"(#{1,6})[ \t]+(\S.*)")
# No space after the marks, a space that is not a plain one, or an indent before them.
_NEAR_HEADING = re.compile(r"\s{0,3}(?:#{2,6}\s*\w|#\s+\w|#\d[\d.]*\s+[A-ZÆØÅ]|#[A-Z][a-z]+ \w)")
_BLOCK = re.compile(r" {0,3}:::+[ \t]*(.*)")
_FENCE = re.compile(r" {0,3}(```+|~~~+)[ \t]*(\S*)[ \t]*")


@dataclass
class Piece:
    """`head` is what follows the `#` or `:::`. `lines` start at `body_at`."""

    kind: Literal["heading", "block", "text"]
    at: Location
    head: str = ""
    depth: int = 0
    lines: list[str] = field(default_factory=list)
    values: list[tuple[str, Location]] = field(default_factory=list)

    @property
    def body(self) -> str:
        return "\n".join(self.lines).strip("\n").rstrip()

    @property
    def body_at(self) -> Location:
        blank = next((number for number, line in enumerate(self.lines) if line), 0)
        return self.at.below(blank + (self.kind == "block"))


def cut(source: str, start: Location, report: Report) -> Iterator[Piece]:
    """The file's pieces. An unclosed block is reported and ends where the next piece starts."""
    lines = source.split("\n")
    current = Piece("text", start)
    number = 0
    while number < len(lines):
        line = lines[number]
        number += 1
        if line[:1].isalpha():
            current.lines.append(line)
        elif not line.strip():
            current.lines.append("")
        elif fence := _FENCE.fullmatch(line):
            number = _take_fence(lines, number, fence, current, start, report)
        elif marker := _HEADING.fullmatch(line) or _BLOCK.fullmatch(line):
            at = start.below(number - 1)
            head = marker.groups()[-1].strip()
            if current.kind == "block" and head:
                _unclosed(current, report)
            elif current.kind != "block" and not head:
                report.error("stray-close", at, "':::' closes no block", "Remove the line.")
            if current.kind == "block" or current.body:
                yield current
            current = Piece("text", at.below(1))
            if line.startswith("#"):
                yield Piece("heading", at, head, len(marker[1]))
            elif head:
                current = Piece("block", at, head)
        else:
            if _NEAR_HEADING.match(line):
                message = "this is read as text, so the rules below it stay in the section before"
                hint = "Start a heading at the margin, with a space after the last '#'."
                report.warning("not-a-heading", start.below(number - 1), message, hint, "#")
            current.lines.append(line)
    if current.kind == "block":
        _unclosed(current, report)
    if current.kind == "block" or current.body:
        yield current


def _take_fence(
    lines: list[str],
    first: int,
    fence: re.Match[str],
    piece: Piece,
    start: Location,
    report: Report,
) -> int:
    """Add the fence whose content starts at line index `first`; returns the index after it."""
    end = first
    is_values = fence[2] == "values"
    while end < len(lines) and lines[end].strip() != fence[1]:
        if is_values and _BLOCK.fullmatch(lines[end]):
            break
        end += 1
    closed = end < len(lines) and lines[end].strip() == fence[1]
    at = start.below(first - 1)
    if not closed:
        report.error("unclosed-block", at, "the fence is not closed", f"End it with {fence[1]}.")
    if not is_values:
        piece.lines += lines[first - 1 : end + closed]
    elif piece.kind == "block":
        piece.values.append(("\n".join(lines[first:end]), at.below(1)))
        piece.lines += [""] * (end + closed - first + 1)
    else:
        report.error("stray-values", at, "values outside a block", "Move them into their block.")
    return end + closed


def _unclosed(block: Piece, report: Report) -> None:
    message = f"'::: {block.head[:60]}' is not closed"
    report.error("unclosed-block", block.at, message, "End the block with a line of ':::'.")
