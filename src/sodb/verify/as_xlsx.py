"""The report as a workbook. Each required figure links to its rule's text on the last sheet."""

from collections.abc import Iterator
from functools import cache

from sodb.render.workbook import Cell, Workbook
from sodb.verify.report import Report, Wording
from sodb.verify.route_table import COLUMNS, RouteRow, route_rows

_COLOURS = {"not-met": "F9D7D5", "permission": "FCE9C0", "met": "DDF0E3"}
_WIDTHS = {
    "signal": 14,
    "result": 22,
    "check": 30,
    "required": 13,
    "actual": 11,
    "rule": 13,
    "remark": 80,
}


def xlsx_report(report: Report) -> bytes:
    words, listed = report.words, report.verification.signals
    places = {rule: f"'{words.sheet_rules}'!A{n}" for n, rule in enumerate(report.cited, 2)}
    book = Workbook(_COLOURS, places)
    if rows := route_rows(report):
        cells = (_route(report, row) for row in rows)
        book.add_sheet(words.sheet_routes, _route_headings(report), cells)
    headings = [(words[f"column_{name}"], width) for name, width in _WIDTHS.items()]
    book.add_sheet(words.sheet_findings, headings, _findings(report))
    about = [
        words.heading.format(file=listed.file, count=len(listed.signals)),
        *(report.source.citation, report.summary, words.no_approval, *report.notices),
        *(report.extent, words.not_covered, report.source.wording),
    ]
    book.add_sheet(words.sheet_about, [(words.title, 120)], ([Cell(text)] for text in about))
    texts = ([Cell(name), Cell(text)] for name, text in report.cited.items())
    book.add_sheet(words.sheet_rules, [(words.column_rule, 14), (words.column_text, 120)], texts)
    return book.saved()


def _route_headings(report: Report) -> list[tuple[str, int]]:
    words = report.words
    headings = [(words.column_route, 16), (words.column_from, 10), (words.column_to, 10)]
    headings += [(f"{words.column_speed} ({words.speed_unit})", 11), (words.column_result, 18)]
    for name in COLUMNS:
        title, unit = words[f"route_{name}"], "s" if name.endswith("time") else "m"
        kinds = (words.column_required, words.column_actual)
        headings += [
            (f"{title}:\n{kind.lower()} ({unit})", max(len(title) + 3, 13)) for kind in kinds
        ]
    return [*headings, (words.column_remark, 50)]


def _route(report: Report, row: RouteRow) -> list[Cell]:
    route, remarks = row.route, []
    cells = [Cell(report.route_name(route)), Cell(route.start.name), Cell(route.end.name)]
    cells += [Cell(route.speed), Cell(report.words[row.status], row.status)]
    for name in COLUMNS:
        if line := row.cells.get(name):
            finding = line.finding
            status = "" if finding.is_unasked else finding.status
            cells += [Cell(finding.least, link=finding.rule), Cell(finding.actual, status)]
            if finding.status != "met" and not (finding.is_unasked and finding.least is not None):
                remarks.append(line)
        else:
            cells += [Cell(None), Cell(None)]
    said = (
        f"{n.wording.check}: {n.wording.status}. {n.wording.message}"
        for n in (*remarks, *row.others)
    )
    return [*cells, Cell("\n".join(said))]


def _findings(report: Report) -> Iterator[tuple[Cell, ...]]:
    plain = cache(Cell)

    @cache
    def shared(wording: Wording) -> tuple[Cell, ...]:
        finding, said = wording.finding, " ".join([wording.message, *wording.notes]).strip()
        cited = Cell(finding.rule, link=finding.rule)
        return Cell(wording.status, finding.status), Cell(wording.required), cited, Cell(said)

    urgent = set(map(id, report.urgent))
    for line in (*report.urgent, *(line for line in report.lines if id(line) not in urgent)):
        result, required, rule, remark = shared(line.wording)
        name = plain(line.finding.signal.name)
        yield name, result, plain(line.check), required, plain(line.actual), rule, remark
