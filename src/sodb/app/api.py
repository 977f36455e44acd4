"""What `import sodb` offers. Each function imports only the code that it needs."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from sodb.app.compiler import compile_content

if TYPE_CHECKING:
    from sodb.calc.inputs import Given
    from sodb.calc.run import Calculation
    from sodb.core.link.index import Index
    from sodb.core.model.text import Lang


def load(root: str | Path | None = None, lang: Lang = "da") -> Index:
    """Read and check a content folder: by default the current one, or else the package's.

    Pass the result to the other functions as `index`, so that they need not read it again.
    Raises `ContentError` if the content has errors.
    """
    return compile_content(Path(root) if root else None).checked(lang)


def calculate(
    calculator: str, /, *, index: Index | None = None, edition: str | None = None, **inputs: Given
) -> Calculation:
    """Run a calculator, as in `calculate("route-length", speed=80)`.

    The answer's `result` is an exact fraction, or None where the text gives no requirement.
    Raises `InputError` for a bad input, and `UsageError` for an unknown calculator or edition.
    """
    from sodb.app import calculators

    index = index or load()
    known = index.library.calculators.get(calculator)
    document = (known.document if known else "") or None
    return calculators.calculator(calculator, index, index.library.edition(document, edition))(
        **inputs
    )


def verify(
    signal_list: str | Path,
    *,
    routes: str | Path | None = None,
    sheet: str | None = None,
    routes_sheet: str | None = None,
    index: Index | None = None,
    edition: str | None = None,
    lang: Lang = "da",
) -> dict[str, Any]:
    """Check a signal list, and return the report as `sodb verify --json` prints it.

    `routes` is a route table in a file of its own. An `index` has its own language.
    Raises `UsageError` if the list cannot be read.
    """
    import json

    from sodb.render.site import Site
    from sodb.verify.as_json import json_report
    from sodb.verify.read import read_signals
    from sodb.verify.report import Report
    from sodb.verify.run import verify as verify_signals

    signals = read_signals(Path(signal_list), sheet, Path(routes) if routes else None, routes_sheet)
    index = index or load(lang=lang)
    verification = verify_signals(signals, index, index.library.edition(None, edition))
    data: dict[str, Any] = json.loads(json_report(Report(verification, Site(index))))
    return data


def export(
    format: str = "json",
    *,
    index: Index | None = None,
    document: str | None = None,
    edition: str | None = None,
    base_url: str = "",
    level: str = "",
    mark: str = "",
    chapter: str = "",
    force: str = "",
    object: str = "",
    status: str = "",
    exception: bool | None = None,
) -> bytes:
    """The file that `sodb export` writes. Separate a filter's choices with commas.

    Raises `UsageError` for an unknown format, edition or choice.
    """
    from sodb.export.formats import export_bytes
    from sodb.export.selection import RuleFilter, spelled
    from sodb.export.source import Export
    from sodb.render.site import Site

    def given(choices: str) -> tuple[str, ...]:
        return (choices,) if choices else ()

    index = index or load()
    chosen = index.library.edition(document, edition)
    typed = RuleFilter(
        given(level),
        given(mark),
        given(chapter),
        given(force),
        given(object),
        exception,
        given(status),
    )
    site = Site(index, languages=index.library.rulebook.languages)
    return export_bytes(
        Export(site, chosen, spelled(typed, index.library, chosen), base_url), format
    )


def build(
    out: str | Path = "site",
    *,
    root: str | Path | None = None,
    document: str | None = None,
    edition: str | None = None,
    lang: Lang | None = None,
    site_url: str = "",
) -> int:
    """Build the site in `out`, and return its number of pages.

    Raises `ContentError` or `UsageError`, and then leaves `out` as it was.
    """
    from sodb.app.build import Selection, build_site

    compilation = compile_content(Path(root) if root else None)
    return build_site(compilation, Path(out), Selection(document, edition, lang, site_url))
