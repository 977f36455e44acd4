"""The report as JSON. docs/verify.md lists its fields."""

import json
from collections.abc import Iterator
from decimal import Decimal
from functools import cache

from sodb.verify.model import Signal
from sodb.verify.report import Report, Wording
from sodb.verify.route_table import route_rows

FORMAT_VERSION = "1.1"
_encode = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode


def json_report(report: Report) -> str:
    return "".join(json_parts(report))


def json_parts(report: Report) -> Iterator[str]:
    """One finding a line, which is easy to search and far quicker to write than indented JSON."""
    verification = report.verification
    head = {
        "format": "sodb-verify",
        "format_version": FORMAT_VERSION,
        "file": verification.signals.file,
        "sheet": verification.signals.sheet or None,
        "document": report.edition.document,
        "edition": report.edition.id,
        "lang": report.site.lang,
        "disclaimer": f"{report.words['no_approval']} {report.words['not_covered']}",
        "wording": report.source.wording,
        "coverage": [{"section": number, "checks": what} for number, what in report.coverage],
        "rules_covered": list(report.book.covered),
        "rules_in_edition": len(report.book.rules),
        "notices": report.notices,
        "signals": len(verification.signals.signals),
        "summary": verification.counts,
        "texts": report.cited,
    }
    opening = json.dumps(head, ensure_ascii=False, indent=2).removesuffix("\n}")
    yield f'{opening},\n  "findings": [\n    '
    yield from _findings(report)
    routes = ",\n    ".join(map(_encode, _routes(report)))
    yield f'\n  ],\n  "routes": [\n    {routes}\n  ]\n}}\n'


def _routes(report: Report) -> Iterator[dict[str, object]]:
    for row in route_rows(report):
        route = row.route
        figures = {
            name: {
                "required": _number(line.finding.least),
                "actual": _number(line.finding.actual),
                "unit": line.finding.unit,
                "status": line.finding.status,
                "rule": line.finding.rule,
                "missing": line.wording.missing,
            }
            for name, line in row.cells.items()
        }
        ends = {"from": route.start.name, "to": route.end.name, "speed": _number(route.speed)}
        yield {
            "row": route.row,
            "name": route.name,
            **ends,
            "status": row.status,
            "figures": figures,
        }


def _findings(report: Report) -> Iterator[str]:
    """Each object is joined from parts, since most parts recur in a long list."""
    verdict = cache(lambda wording: _encode(_verdict(report, wording))[1:-1])
    text, number = cache(_encode), cache(lambda value: _encode(_number(value)))

    @cache
    def subject(signal: Signal) -> str:
        return f'"signal": {text(signal.name)}, "row": {signal.row}, "type": {text(signal.type)}'

    before = ""
    for line in report.lines:
        found = line.finding
        is_figure = isinstance(found.actual, Decimal) or (found.least, found.most) != (None, None)
        yield (
            f'{before}{{{subject(found.signal)}, "actual": {number(found.actual)}, '
            f'"unit": {text(found.unit if is_figure and found.unit else None)}, '
            f'"route": {found.route.row if found.route else "null"}, '
            f'"other": {text(found.other and found.other.name)}, {verdict(line.wording)}}}'
        )
        before = ",\n    "


def _verdict(report: Report, wording: Wording) -> dict[str, object]:
    finding = wording.finding
    limits = {"min": finding.least, "max": finding.most}
    required = {name: _number(limit) for name, limit in limits.items() if limit is not None}
    if finding.exceeds and "min" in required:
        required["above"] = required["min"]
    return {
        "check": finding.check,
        "status": finding.status,
        "required": {"one_of": finding.expected} if finding.expected else required or None,
        "section": wording.section,
        "rule": finding.rule,
        "edition": report.edition.id,
        "missing": wording.missing,
        "notes": wording.notes,
        "message": wording.message,
        "warning": finding.warning,
        "permission": finding.permission,
        "exceptions": wording.exceptions,
    }


def _number(value: Decimal | str | None) -> float | str | None:
    if not isinstance(value, Decimal):
        return value
    return int(value) if value == value.to_integral_value() else float(value)
