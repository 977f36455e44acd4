from sodb.diagnostics import Report
from sodb.link.index import Index


def check_plans(index: Index, report: Report) -> None:
    pass
