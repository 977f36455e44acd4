"""The template and the example, which ship with the package."""

from pathlib import Path

from sodb.render.sheets import Sheet, csv_bytes, xlsx_bytes
from sodb.render.site import Site
from sodb.verify.columns import COLUMNS, ROUTE_COLUMNS, Column
from sodb.verify.signal_types import TYPES


def example_csv() -> bytes:
    return Path(__file__).with_name("example.csv").read_bytes()


def example_routes_csv() -> bytes:
    return Path(__file__).with_name("example-routes.csv").read_bytes()


def template_csv(site: Site) -> bytes:
    return csv_bytes([_headings(site, COLUMNS)], ";" if site.lang == "da" else ",")


def template_xlsx(site: Site) -> bytes:
    """An empty list and route table with drop-down choices, and a sheet that explains them."""
    words = site.t.verify
    tables = (
        (words.sheet_signals, COLUMNS, getattr(site.t, "verify-columns")),
        (words.sheet_routes, ROUTE_COLUMNS, getattr(site.t, "verify-route-columns")),
    )
    rows = [(words.guide_sheet, words.guide_column, words.guide_meaning)]
    for name, columns, meanings in tables:
        headed = zip(_headings(site, columns), columns, strict=True)
        rows += ((name, heading, meanings[column]) for heading, column in headed)
    guide = Sheet(words.sheet_guide, rows, (14, 34, 110), filtered=False)
    sheets = [_empty_sheet(site, name, columns) for name, columns, _ in tables]
    return xlsx_bytes([*sheets, guide], words.sheet_signals)


def _empty_sheet(site: Site, name: str, columns: dict[str, Column]) -> Sheet:
    offered = {
        "type": list(TYPES),
        "flag": site.t.verify.flag_choices.split(", "),
        "direction": site.t.verify.direction_choices.split(", "),
    }
    choices = {n: offered[c.kind] for n, c in enumerate(columns.values()) if c.kind in offered}
    # Excel takes at most 255 characters in a list of choices.
    while any(len(",".join(listed)) > 255 for listed in choices.values()):
        offered["type"].pop()
    headings = _headings(site, columns)
    return Sheet(name, [headings], [max(len(heading) + 4, 12) for heading in headings], choices)


def _headings(site: Site, columns: dict[str, Column]) -> list[str]:
    units = {"length": " (m)", "speed": f" ({site.t.verify.speed_unit})", "time": " (s)"}
    return [column.heading(site.lang) + units.get(column.kind, "") for column in columns.values()]
