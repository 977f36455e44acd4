"""The template and the example, which ship with the package."""

from pathlib import Path

from sodb.render.sheets import Sheet, csv_bytes, xlsx_bytes
from sodb.render.site import Site
from sodb.verify.columns import COLUMNS, TYPES


def example_csv() -> bytes:
    return Path(__file__).with_name("example.csv").read_bytes()


def template_csv(site: Site) -> bytes:
    return csv_bytes([_headings(site)], ";" if site.lang == "da" else ",")


def template_xlsx(site: Site) -> bytes:
    """An empty list with drop-down choices, and a sheet that explains each column."""
    words, meanings = site.strings["verify"], site.strings["verify-columns"]
    offered = {
        "type": list(TYPES),
        "flag": words["flag_choices"].split(", "),
        "direction": words["direction_choices"].split(", "),
    }
    headings = _headings(site)
    signals = Sheet(
        words["sheet_signals"],
        [headings],
        [max(len(heading) + 4, 12) for heading in headings],
        {n: offered[c.kind] for n, c in enumerate(COLUMNS.values()) if c.kind in offered},
    )
    explained = [(h, meanings[name]) for h, name in zip(headings, COLUMNS, strict=True)]
    rows = [(words["guide_column"], words["guide_meaning"]), *explained]
    guide = Sheet(words["sheet_guide"], rows, (30, 110), filtered=False)
    return xlsx_bytes([signals, guide], words["sheet_signals"])


def _headings(site: Site) -> list[str]:
    units = {"length": " (m)", "speed": f" ({site.strings['verify']['speed_unit']})"}
    return [column.heading(site.lang) + units.get(column.kind, "") for column in COLUMNS.values()]
