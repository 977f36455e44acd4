"""The report as a table for the terminal."""

import textwrap
from collections.abc import Callable, Iterator
from functools import cache

from sodb.verify.model import Status
from sodb.verify.report import Report, Wording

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
    wordings = {line.wording for line in report.lines}
    columns = (
        {line.finding.signal.name for line in report.lines},
        {line.check for line in report.lines},
        {wording.required for wording in wordings},
        {line.actual for line in report.lines},
        {wording.section for wording in wordings},
        {wording.finding.rule for wording in wordings},
    )
    widths = [
        min(max(map(len, (heading, *cells))), _WIDEST_CELL)
        for heading, cells in zip(headings, columns, strict=True)
    ]
    layout = "".join(f"{{:<{width}}}  " for width in widths)
    yield layout.format(*headings) + result
    yield layout.format(*("─" * width for width in widths)) + "─" * len(result)
    name, check, required, actual, section, rule = widths

    @cache
    def ending(wording: Wording) -> str:
        cited = f"{wording.section:<{section}}  {wording.finding.rule:<{rule}}"
        row = f"{cited}  {paint(wording.status, wording.finding.status)}"
        see = f" {report.words['see_notes']} {', '.join(wording.notes)}." if wording.notes else ""
        return f"{row}\n{indented(wording.message + see)}" if wording.message else row

    for line in report.lines:
        yield (
            f"{line.finding.signal.name.ljust(name)}  {line.check.ljust(check)}  "
            f"{(line.wording.required or '–').ljust(required)}  "
            f"{(line.actual or '–').ljust(actual)}  {ending(line.wording)}"
        )
