"""The report as a workbook. Each required figure links to its rule's text on the last sheet."""

import io
from collections.abc import Iterable, Sequence
from datetime import datetime
from decimal import Decimal
from typing import Any, NamedTuple

from sodb.verify.report import Report, WordedFinding
from sodb.verify.route_table import COLUMNS, RouteRow, route_rows

_COLOURS = {"not-met": "#F9D7D5", "permission": "#FCE9C0", "met": "#DDF0E3"}
_MOST_LINKS, _MOST_CHARACTERS = 65_000, 32_000  # Excel's limits.


class _Cell(NamedTuple):
    value: str | Decimal | None
    status: str = ""
    rule: str = ""


def xlsx_report(report: Report) -> bytes:
    import xlsxwriter  # type: ignore[import-untyped]

    file, words = io.BytesIO(), report.words
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        book.set_properties({"title": words.title, "created": datetime(1980, 1, 1)})
        writer = _Writer(book, words.sheet_rules, list(report.cited))
        if rows := route_rows(report):
            cells = (_route(report, row) for row in rows)
            writer.sheet(words.sheet_routes, _route_headings(report), cells)
        urgent = set(map(id, report.urgent))
        lines = [*report.urgent, *(line for line in report.lines if id(line) not in urgent)]
        names = ("signal", "result", "check", "required", "actual", "rule", "remark")
        headings = zip(
            (words[f"column_{n}"] for n in names), (14, 22, 30, 13, 11, 13, 80), strict=True
        )
        writer.sheet(words.sheet_findings, list(headings), map(_finding, lines))
        about = [
            words.heading.format(
                file=report.verification.signals.file,
                count=len(report.verification.signals.signals),
            ),
            *(report.source.citation, report.summary, words.no_approval, *report.notices),
            *(report.extent, words.not_covered, report.source.wording),
        ]
        writer.sheet(words.sheet_about, [(words.title, 120)], ([_Cell(text)] for text in about))
        texts = ([_Cell(name), _Cell(text)] for name, text in report.cited.items())
        writer.sheet(words.sheet_rules, [(words.column_rule, 14), (words.column_text, 120)], texts)
    return file.getvalue()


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


def _route(report: Report, row: RouteRow) -> list[_Cell]:
    route, remarks = row.route, []
    cells = [_Cell(report.route_name(route)), _Cell(route.start.name), _Cell(route.end.name)]
    cells += [_Cell(route.speed), _Cell(report.words[row.status], row.status)]
    for name in COLUMNS:
        if line := row.cells.get(name):
            finding = line.finding
            status = "" if finding.is_unasked else finding.status
            cells += [_Cell(finding.least, rule=finding.rule), _Cell(finding.actual, status)]
            if finding.status != "met" and not (finding.is_unasked and finding.least is not None):
                remarks.append(line)
        else:
            cells += [_Cell(None), _Cell(None)]
    said = (
        f"{n.wording.check}: {n.wording.status}. {n.wording.message}"
        for n in (*remarks, *row.others)
    )
    return [*cells, _Cell("\n".join(said))]


def _finding(line: WordedFinding) -> list[_Cell]:
    finding, wording = line.finding, line.wording
    return [
        _Cell(finding.signal.name),
        _Cell(wording.status, finding.status),
        _Cell(line.check),
        _Cell(wording.required),
        _Cell(line.actual),
        _Cell(finding.rule, rule=finding.rule),
        _Cell(" ".join([wording.message, *wording.notes]).strip()),
    ]


class _Writer:
    def __init__(self, book: Any, rules_sheet: str, cited: list[str]) -> None:
        self._book = book
        self._links = {rule: f"internal:'{rules_sheet}'!A{n}" for n, rule in enumerate(cited, 2)}
        plain = {"text_wrap": True, "valign": "top", "align": "left"}
        self._formats = {s: book.add_format({**plain, "bg_color": c}) for s, c in _COLOURS.items()}
        self._plain = book.add_format(plain)
        self._link = book.add_format({**plain, "font_color": "#0B5C9C", "underline": 1})
        self._heading = book.add_format({**plain, "bold": True, "bg_color": "#DCE6EE", "bottom": 1})

    def sheet(
        self, name: str, headings: Sequence[tuple[str, int]], rows: Iterable[Sequence[_Cell]]
    ) -> None:
        page, links = self._book.add_worksheet(name), 0
        page.set_row(0, 32)
        for column, (heading, width) in enumerate(headings):
            page.set_column(column, column, width)
            page.write_string(0, column, heading, self._heading)
        for number, row in enumerate(rows, 1):
            for column, (value, status, rule) in enumerate(row):
                if value is None or value == "":
                    continue
                style = self._formats.get(status, self._plain)
                if rule in self._links and links < _MOST_LINKS:
                    style, links = self._link, links + 1
                    page.write_url(number, column, self._links[rule], style, tip=rule)
                if isinstance(value, Decimal):
                    page.write_number(number, column, float(value), style)
                else:
                    # XlsxWriter would take a string in <r>...</r> for its own rich-text XML.
                    text = f"{value} " if value.startswith("<r>") else value
                    page.write_string(number, column, text[:_MOST_CHARACTERS], style)
        page.freeze_panes(1, 1 if len(headings) > 2 else 0)
        page.set_landscape()
        page.fit_to_pages(1, 0)
        page.repeat_rows(0)
