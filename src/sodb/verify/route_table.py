"""The declared routes, each with what it needs and what it has."""

from collections import defaultdict

from sodb.core.frozen import frozen
from sodb.verify.model import STATUSES, Route, Status
from sodb.verify.report import Report, WordedFinding

# The checks that have columns of their own.
COLUMNS = ("route", "overlap", "emergency_time", "release_time")


@frozen
class RouteRow:
    """`status` is the worst of all the route's findings, and `others` are its faults elsewhere."""

    route: Route
    status: Status
    cells: dict[str, WordedFinding]
    others: list[WordedFinding]


def route_rows(report: Report) -> list[RouteRow]:
    found = defaultdict(list)
    for line in (*report.lines, *map(report.worded, report.verification.figures)):
        if line.finding.route:
            found[line.finding.route].append(line)
    rows = []
    for route in report.verification.signals.routes:
        lines = found[route]
        statuses = [line.finding.status for line in lines if not line.finding.is_unasked]
        judged = (line for line in lines if not line.finding.is_unasked)
        rows.append(
            RouteRow(
                route,
                min(statuses, key=STATUSES.index, default="not-checked"),
                {line.finding.check: line for line in lines if line.finding.check in COLUMNS},
                [n for n in judged if n.finding.check not in COLUMNS and n.finding.status != "met"],
            )
        )
    return rows
