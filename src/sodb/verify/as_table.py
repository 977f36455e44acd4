"""The report as a table for the terminal."""

import textwrap
from collections.abc import Callable, Iterator
from functools import cache

from sodb.verify.model import Status
from sodb.verify.report import Line, Report

_COLUMNS = ("signal", "check", "required", "actual", "section", "rule", "result")
_WIDEST_CELL = 40
_NAMES_SHOWN = 20

Paint = Callable[[str, Status], str]


def table_report(report: Report, width: int, paint: Paint) -> str:
    """Remarks are wrapped to `width`, and `paint` may colour each result."""
    words, signals = report.words, report.verification.signals

    def wrapped(text: str, indent: str = "", hanging: str = "") -> str:
        return textwrap.fill(
            text, width, initial_indent=indent, subsequent_indent=hanging or indent
        )

    title = words["heading"].format(file=signals.file, count=len(signals.signals))
    parts = [
        [title, report.source.citation, *map(wrapped, report.notices)],
        list(_rows(report, cache(lambda message: wrapped(message, " " * 4)), paint)),
        [
            words["coverage"],
            *(wrapped(what, f"  {number:<8}", " " * 10) for number, what in report.coverage),
            wrapped(words["not_covered"]),
            wrapped(report.source.wording),
        ],
        [report.summary, *map(wrapped, _to_act_on(report)), words["no_approval"]],
    ]
    return "\n\n".join("\n".join(lines) for lines in parts) + "\n"


def _to_act_on(report: Report) -> Iterator[str]:
    failing = list(dict.fromkeys(f.signal for f in report.verification.findings if f.fails))
    if failing:
        names = ", ".join(signal.name for signal in failing[:_NAMES_SHOWN])
        yield f"{report.words['faults']}: {names}{', …' * (len(failing) > _NAMES_SHOWN)}"


def _rows(report: Report, indented: Callable[[str], str], paint: Paint) -> Iterator[str]:
    *headings, result = (report.words[f"column_{name}"] for name in _COLUMNS)
    rows = [_cells(line) for line in report.lines]
    columns = zip(headings, *rows, strict=True)
    widths = [min(max(map(len, column)), _WIDEST_CELL) for column in columns]
    layout = "".join(f"{{:<{width}}}  " for width in widths)
    yield layout.format(*headings) + result
    yield layout.format(*("─" * width for width in widths)) + "─" * len(result)
    for line, cells in zip(report.lines, rows, strict=True):
        yield layout.format(*cells) + paint(line.status, line.finding.status)
        if line.message:
            notes = ", ".join(report.notes(line.finding))
            see = f" {report.words['see_notes']} {notes}." if notes else ""
            yield indented(line.message + see)


def _cells(line: Line) -> tuple[str, ...]:
    name, rule = line.finding.signal.name, line.finding.rule
    return name, line.check, line.required or "–", line.actual or "–", line.section, rule
