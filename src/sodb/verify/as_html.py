"""The report as one HTML file that needs nothing else."""

import html
from collections import defaultdict
from collections.abc import Iterable
from functools import cache

from markupsafe import Markup

from sodb.export.markup import text_as_html
from sodb.verify.drawing import strips
from sodb.verify.model import STATUSES, Signal
from sodb.verify.report import Line, Report

# A result is told by its sign and its words as well as its colour.
_SIGNS = {"not-met": "✕", "permission": "!", "not-checked": "?", "met": "✓"}


def html_report(report: Report) -> str:
    site, escape = report.site, cache(html.escape)
    by_signal = _by_signal(report.lines)

    @cache
    def shared(status: str, rule: str, section: str, notes: tuple[str, ...]) -> list[str]:
        """The parts of a row that many findings have in common."""
        context = {"status": status, "rule": rule, "section": section, "notes": notes}
        cells = site.render("verify/cells.html", report=report, signs=_SIGNS, **context)
        return str(cells).split("\n")[:3]

    def row(line: Line) -> str:
        """Written here, since a template takes seconds over a long list."""
        finding = line.finding
        result, cited, see = shared(
            finding.status, finding.rule, line.section, tuple(report.notes(finding))
        )
        return (
            f'<tr class="{finding.status}"><td>{result}</td>'
            f'<th scope="row">{escape(line.check)}</th><td>{escape(line.required)}</td>'
            f"<td>{escape(line.actual)}</td><td>{cited}</td><td>{escape(line.message)}{see}</td></tr>\n"
        )

    def groups(lines_of: dict[Signal, list[Line]], prefix: str) -> Markup:
        bodies = (
            f'<tbody id="{prefix}-{signal.row}"><tr><th colspan="6" scope="rowgroup">'
            f"{escape(signal.name)} <span>{escape(report.facts(signal))}</span></th></tr>\n"
            f"{''.join(map(row, lines))}</tbody>\n"
            for signal, lines in lines_of.items()
        )
        return Markup("".join(bodies))

    worst = {
        signal: min((line.finding.status for line in lines), key=STATUSES.index)
        for signal, lines in by_signal.items()
    }
    return site.render(
        "verify/report.html",
        report=report,
        findings=groups(by_signal, "row"),
        faults=groups(_by_signal(line for line in report.lines if line.finding.fails), "fault"),
        worst=worst,
        strips=strips(report.verification.layout),
        signs=_SIGNS,
        texts={name: Markup(text_as_html(text)) for name, text in report.cited.items()},
    )


def _by_signal(lines: Iterable[Line]) -> dict[Signal, list[Line]]:
    groups = defaultdict(list)
    for line in lines:
        groups[line.finding.signal].append(line)
    return groups
