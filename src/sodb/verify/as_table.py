"""The report as a table for the terminal."""

import textwrap
from collections.abc import Callable, Iterator
from functools import cache
from itertools import chain

from sodb.verify.model import FAILS, Status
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
        [title, report.source.citation, report.summary],
        list(_rows(report, cache(lambda message: wrapped(message, " " * 4)), paint)),
        [
            wrapped(report.extent),
            *(wrapped(what, f"  {number:<8}", " " * 10) for number, what in report.coverage),
            wrapped(words["not_covered"]),
            wrapped(report.source.wording),
        ],
        list(map(wrapped, report.notices)),
        [report.summary, *map(wrapped, _to_act_on(report)), words["no_approval"]],
    ]
    return "\n".join(chain.from_iterable((*lines, "") for lines in parts if lines))


def _to_act_on(report: Report) -> Iterator[str]:
    for title, fails in ((report.words.faults, True), (report.words.warnings, False)):
        urgent = (line.finding for line in report.urgent)
        if found := list(dict.fromkeys(f.signal for f in urgent if f.fails == fails)):
            names = ", ".join(signal.name for signal in found[:_NAMES_SHOWN])
            yield f"{title}: {names}{', …' * (len(found) > _NAMES_SHOWN)}"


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
        finding = wording.finding
        is_plain = finding.status == "met" and not (finding.sentences or finding.remarks)
        said = "" if is_plain else (wording.message + see).strip()
        return f"{row}\n{indented(said)}" if said else row

    rest = [n for n in report.lines if not (n.finding.status in FAILS or n.finding.warning)]
    parting = len(report.urgent) or None
    for number, line in enumerate((*report.urgent, *rest)):
        if number == parting:
            yield ""
        yield (
            f"{line.finding.signal.name.ljust(name)}  {line.check.ljust(check)}  "
            f"{(line.wording.required or '–').ljust(required)}  "
            f"{(line.actual or '–').ljust(actual)}  {ending(line.wording)}"
        )
