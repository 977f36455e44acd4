"""A signal list and its route table, from one workbook or from two files."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from sodb.verify.columns import ROUTES, SIGNALS, Form
from sodb.verify.grids import open_pages
from sodb.verify.headings import find_headings
from sodb.verify.messages import ListError, say, some
from sodb.verify.model import Signal, SignalList
from sodb.verify.read_jumps import jumps_in_list, jumps_in_routes
from sodb.verify.read_routes import NoSuchRoutes, routes_of
from sodb.verify.sheet import HEADER_WITHIN, Page
from sodb.verify.signal_types import folded
from sodb.verify.table import Table, read_table

# The template's own explanation, which nobody expects to be checked.
_GUIDES = ("vejledning", "guide")


def read_signals(
    path: Path,
    sheet: str | None = None,
    routes: Path | None = None,
    routes_sheet: str | None = None,
) -> SignalList:
    """Raises `UsageError`, which names each bad cell by row and column."""
    with _naming(path):
        pages = open_pages(path)
        page = _choose(pages, sheet, SIGNALS)
    with _naming(path, page):
        signals = _signal_list(path, _table(page, SIGNALS))
    others = [other for other in pages if other is not page]
    with _naming(routes or path):
        offered = open_pages(routes) if routes else others
        is_asked = bool(routes or routes_sheet)
        found = is_asked or _holding(offered, ROUTES)
        route_page = _choose(offered, routes_sheet, ROUTES) if found else None
    if route_page:
        with _naming(routes or path, route_page):
            try:
                signals = _with_routes(signals, _table(route_page, ROUTES), route_page, routes)
                others = [other for other in others if other.name != route_page.name or routes]
            except NoSuchRoutes:
                if is_asked:
                    raise
    with _naming(path):
        unused = [p.name for p in others if folded(p.name) not in _GUIDES and _top_row(p)]
    notices = (say("unused_sheets", places=some(unused)),) if unused else ()
    return replace(signals, notices=signals.notices + notices)


@contextmanager
def _naming(path: Path, page: Page | None = None) -> Iterator[None]:
    try:
        yield
    except ListError as error:
        first, *rest = error.messages
        key, name = ("in_sheet", page.name) if page and page.name else ("in_file", "")
        raise ListError(say(key, file=path, sheet=name, fault=first), *rest) from error


def _holding(pages: list[Page], form: Form) -> list[Page]:
    """The visible sheets with such a table. A signal list is never taken for a route table."""
    tops = ((page, page.read(HEADER_WITHIN + 2)) for page in pages if page.visible)
    return [
        page
        for page, top in tops
        if find_headings(top, form) and (form is SIGNALS or not find_headings(top, SIGNALS))
    ]


def _choose(pages: list[Page], wanted: str | None, form: Form) -> Page:
    option, names = form.option, [page.name for page in pages]
    if wanted is not None:
        if not any(names):
            raise ListError(say("no_workbook", option=option))
        if named := [page for page in pages if page.name.casefold() == wanted.casefold()]:
            return named[0]
        raise ListError(say("no_sheet", sheet=wanted, places=some(names)))
    found = _holding(pages, form)
    if len(found) > 1:
        raise ListError(say("several_sheets", places=some([p.name for p in found]), option=option))
    if not found:
        filled = next((page for page in pages if page.visible and _top_row(page)), None)
        raise _no_headings(filled, form)
    return found[0]


def _top_row(page: Page) -> str:
    rows = page.read(HEADER_WITHIN).rows
    return ", ".join(map(str, rows[min(rows)].values()))[:80] if rows else ""


def _no_headings(page: Page | None, form: Form) -> ListError:
    if page is None:
        return ListError(say("empty"))
    return ListError(say(f"no_{form.name}_headings", rows=HEADER_WITHIN, start=_top_row(page)))


def _table(page: Page, form: Form) -> Table:
    sheet = page.read(None)
    if (headings := find_headings(sheet, form)) is None:
        raise _no_headings(page, form)
    return read_table(sheet, headings, form)


def _signal_list(path: Path, table: Table) -> SignalList:
    signals, lines = [], dict[str, str]()
    for number, record in table.records.items():
        if "line" in record:
            record["line"] = lines.setdefault(folded(record["line"]), record["line"])
        if "name" in record and "type" in record:
            signals.append(Signal(number, **record, hidden=number in table.sheet.hidden_rows))
    if not signals:
        raise ListError(say("no_signals", row=table.headings.rows[-1]))
    jumps, notices = jumps_in_list(table, signals)
    ignored = tuple(table.headings.unknown.values())
    return SignalList(
        path.name, tuple(signals), table.sheet.name, ignored, jumps, (*table.notices, *notices)
    )


def _with_routes(signals: SignalList, table: Table, page: Page, file: Path | None) -> SignalList:
    source = page.name or (file.name if file else "")
    routes = routes_of(table, signals.signals)
    told = (*table.notices, *jumps_in_routes(signals, table, routes))
    notices = (say("in_routes", source=source, notice=notice) for notice in told)
    if file and not routes:
        raise ListError(say("no_routes", row=table.headings.rows[-1]))
    return replace(signals, routes=routes, notices=(*signals.notices, *notices))
