from sodb.diagnostics import Report
from sodb.link.index import Index


def check_calculators(index: Index, report: Report) -> None:
    pass
