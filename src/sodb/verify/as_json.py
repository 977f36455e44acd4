"""The report as JSON. docs/verify.md lists its fields."""

import json
from decimal import Decimal

from sodb.verify.report import Line, Report

FORMAT_VERSION = "1.0"
_encode = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode


def json_report(report: Report) -> str:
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
        "notices": report.notices,
        "signals": len(verification.signals.signals),
        "summary": verification.counts,
        "texts": report.cited,
    }
    opening = json.dumps(head, ensure_ascii=False, indent=2).removesuffix("\n}")
    findings = ",\n    ".join(_encode(_finding(report, line)) for line in report.lines)
    return f'{opening},\n  "findings": [\n    {findings}\n  ]\n}}\n'


def _finding(report: Report, line: Line) -> dict[str, object]:
    finding = line.finding
    limits = {"min": finding.least, "max": finding.most}
    required: dict[str, object] = {k: _number(v) for k, v in limits.items() if v is not None}
    is_length = bool(required) or isinstance(finding.actual, Decimal)
    if finding.expected:
        required = {"one_of": finding.expected}
    return {
        "signal": finding.signal.name,
        "row": finding.signal.row,
        "type": finding.signal.type,
        "check": finding.check,
        "status": finding.status,
        "required": required or None,
        "actual": _number(finding.actual),
        "unit": "m" if is_length else None,
        "section": line.section,
        "rule": finding.rule,
        "edition": report.edition.id,
        "other": finding.other.name if finding.other else None,
        "missing": report.headings(finding),
        "notes": report.notes(finding),
        "message": line.message,
    }


def _number(value: Decimal | str | None) -> float | str | None:
    if not isinstance(value, Decimal):
        return value
    return int(value) if value == value.to_integral_value() else float(value)
