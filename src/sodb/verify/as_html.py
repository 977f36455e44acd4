"""The report as one HTML file that needs nothing else."""

import html
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache

from markupsafe import Markup

from sodb.render.markup import text_as_html
from sodb.verify.drawing import Mark, strips
from sodb.verify.model import STATUSES, Signal
from sodb.verify.report import Report, WordedFinding, Wording
from sodb.verify.route_table import COLUMNS, RouteRow, route_rows

# A result is told by its sign and its words as well as its colour.
_SIGNS = {"not-met": "✕", "permission": "!", "not-checked": "?", "met": "✓"}

# In the rendered template, this stands on each side of the number of a long part.
_GAP = "\0"


def html_report(report: Report) -> str:
    return "".join(html_parts(report))


def html_parts(report: Report) -> Iterator[str]:
    """The rows and marks of a long list never pass through the template, which would copy them."""
    site, escape = report.site, cache(html.escape)
    by_signal = _by_signal(report.lines)

    @cache
    def shared(
        status: str, said: str, rule: str, section: str, notes: tuple[str, ...]
    ) -> list[str]:
        """The parts of a row that many findings have in common."""
        context = {"status": status, "said": said, "rule": rule, "section": section, "notes": notes}
        cells = site.render("verify/cells.html", report=report, signs=_SIGNS, **context)
        return str(cells).split("\n")[:3]

    def linked(wording: Wording) -> str:
        """The message, with links from the exceptions that end it."""
        message, rules = escape(wording.message), ", ".join(wording.exceptions)
        links = ", ".join(f'<a href="#{escape(r)}">{escape(r)}</a>' for r in wording.exceptions)
        return links.join(message.rsplit(rules, 1)) if rules else message

    @cache
    def frame(wording: Wording) -> tuple[str, str, str]:
        """A row but for its check and its actual value."""
        finding = wording.finding
        result, cited, see = shared(
            finding.status, wording.status, finding.rule, wording.section, tuple(wording.notes)
        )
        return (
            f'<tr class="{finding.status}"><td>{result}</td><th scope="row">',
            f"</th><td>{escape(wording.required)}</td><td>",
            f"</td><td>{cited}</td><td>{linked(wording)}{see}</td></tr>\n",
        )

    def mark(placed: Mark) -> str:
        signal, status = placed.signal, worst.get(placed.signal, "not-checked")
        name_y, km_y = (47, 61) if placed.side > 0 else (-52, -38)
        return (
            f'<a href="#{f"row-{signal.row}" if signal in worst else "all"}" class="{status}">'
            f"<title>{escape(signal.name)}: {escape(report.words[status])}</title>"
            f'<g transform="translate({placed.x} {placed.y})">'
            f'{_symbol(placed.side, placed.way, status)}<text class="name" y="{name_y}">'
            f'{escape(placed.label)}</text><text y="{km_y}">'
            f"{signal.type[:5]} {report.km(signal)}</text></g></a>\n"
        )

    @cache
    def heading(signal: Signal) -> str:
        facts = html.escape(report.facts(signal), quote=False)
        named = f"{escape(signal.name)} <span>{facts}</span>"
        return f'<tr><th colspan="6" scope="rowgroup">{named}</th></tr>\n'

    def groups(lines_of: dict[Signal, list[WordedFinding]], prefix: str) -> Iterator[str]:
        for signal, lines in lines_of.items():
            parts = [f'<tbody id="{prefix}-{signal.row}">', heading(signal)]
            for line in lines:
                start, middle, end = frame(line.wording)
                parts += start, escape(line.check), middle, escape(line.actual), end
            parts.append("</tbody>\n")
            yield "".join(parts)

    long_parts: list[Iterable[str]] = []

    def later(parts: Iterable[str]) -> Markup:
        long_parts.append(parts)
        return Markup(f"{_GAP}{len(long_parts) - 1}{_GAP}")

    def table(lines_of: dict[Signal, list[WordedFinding]], prefix: str) -> Markup:
        return later(groups(lines_of, prefix)) if lines_of else Markup()

    worst = {
        signal: min([line.finding.status for line in lines], key=STATUSES.index)
        for signal, lines in by_signal.items()
    }
    page = site.render(
        "verify/report.html",
        report=report,
        findings=table(by_signal, "row"),
        faults=table(_by_signal(line for line in report.urgent if line.finding.fails), "fault"),
        warnings=table(_by_signal(n for n in report.urgent if n.finding.warning), "warning"),
        routes=Markup("".join(_route(report, row) for row in route_rows(report))),
        route_columns=COLUMNS,
        marks=lambda strip: later(map(mark, strip.marks)),
        strips=strips(report.verification.layout),
        signs=_SIGNS,
        texts={name: Markup(text_as_html(text)) for name, text in report.cited.items()},
    )
    for place, text in enumerate(str(page).split(_GAP)):
        yield from long_parts[int(text)] if place % 2 else (text,)


def _route(report: Report, row: RouteRow) -> str:
    route, words = row.route, report.words
    ends = f" <span>{html.escape(f'{route.start.name} → {route.end.name}')}</span>" * bool(
        route.name
    )
    speed = report.speed(route.speed) + " · TUS" * bool(route.tus)
    cells = [f'<th scope="row">{html.escape(report.route_name(route))}{ends}</th><td>{speed}</td>']
    for name in COLUMNS:
        cells.append(_figures(report, row.cells.get(name), words[f"route_{name}"]))
    others = "".join(f"<small>{html.escape(line.wording.check)}</small>" for line in row.others)
    result = f'<i aria-hidden="true">{_SIGNS[row.status]}</i> {html.escape(words[row.status])}'
    cells.append(f'<td class="{row.status}"><b class="result">{result}</b>{others}</td>')
    return f"<tr>{''.join(cells)}</tr>\n"


def _figures(report: Report, line: WordedFinding | None, title: str) -> str:
    """The required figure, linked to its rule, and the actual one."""
    if line is None:
        return '<td class="none">–</td><td class="none">–</td>'
    finding, wording = line.finding, line.wording
    required, actual = html.escape(wording.required), html.escape(line.actual) or "–"
    rule = html.escape(finding.rule)
    if not required and wording.missing and finding.is_unasked:
        lacking = report.words.missing.format(
            columns=", ".join(wording.missing[:-1] or wording.missing)
        )
        required = f"<small>{html.escape(lacking)}</small>"
    elif finding.rule in report.cited:
        required = f'<a href="#{rule}" title="{rule}">{required or rule}</a>'
    if not finding.is_unasked:
        sign = (
            f'<i role="img" aria-label="{html.escape(wording.status)}">{_SIGNS[finding.status]}</i>'
        )
        actual = f'<b class="result {finding.status}">{sign} {actual}</b>'
    return f'<td data-title="{html.escape(title)}">{required}</td><td>{actual}</td>'


@cache
def _symbol(side: int, way: int, status: str) -> str:
    """A mast, an arrow for the direction of travel, and a disc with the result's sign."""
    y = side * 22
    arrow = f'<path class="way" d="M{way * 12} {y - 5}l{way * 8} 5l{way * -8} 5z"/>' if way else ""
    return (
        f'<path d="M0 0V{side * 14}"/>{arrow}<circle cy="{y}" r="10"/>'
        f'<text class="sign" y="{y + 4}">{_SIGNS[status]}</text>'
    )


def _by_signal(lines: Iterable[WordedFinding]) -> dict[Signal, list[WordedFinding]]:
    groups = defaultdict(list)
    for line in lines:
        groups[line.finding.signal].append(line)
    return groups
