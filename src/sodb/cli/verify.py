"""`sodb verify`."""

import gc
import shutil
from enum import StrEnum
from functools import cache
from pathlib import Path
from typing import Annotated

import typer

from sodb.app.compiler import load
from sodb.cli.options import EditionOption, JsonOption, LangOption, Language
from sodb.cli.output import progress
from sodb.core.diagnostics import UsageError
from sodb.core.files import write_whole
from sodb.render.site import Site
from sodb.verify.as_html import html_report
from sodb.verify.as_json import json_report
from sodb.verify.as_table import table_report
from sodb.verify.model import Status
from sodb.verify.read import read_signals
from sodb.verify.report import Report
from sodb.verify.run import verify
from sodb.verify.samples import example_csv, template_csv, template_xlsx


class Format(StrEnum):
    TABLE = "table"
    JSON = "json"
    HTML = "html"


_BY_SUFFIX = {".json": Format.JSON, ".html": Format.HTML, ".htm": Format.HTML}
_COLOURS = {"not-met": "red", "permission": "yellow", "not-checked": "blue", "met": "green"}
_FILE_WIDTH, _NARROWEST = 100, 40


def command(
    file: Annotated[
        Path | None, typer.Argument(metavar="FILE", help="The signal list, as CSV or XLSX.")
    ] = None,
    output: Annotated[
        Format | None,
        typer.Option("--format", case_sensitive=False, help="By default --out's ending, or table."),
    ] = None,
    as_json: JsonOption = False,
    html: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also write the HTML report here.")
    ] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="By default standard output.")
    ] = None,
    edition: EditionOption = None,
    lang: LangOption = Language.DA,
    sheet: Annotated[
        str | None, typer.Option(metavar="NAME", help="The sheet, if several hold a list.")
    ] = None,
    template: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write an empty list, .xlsx or .csv.")
    ] = None,
    example: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write an invented station's list, .csv.")
    ] = None,
) -> None:
    """Check a signal list against the rules on visibility, distances and numbering.

    One row a signal, with the columns Signal and Type, and any others of the template's.
    Exit status 1 means that something is not met or needs permission. No result is an approval.
    """
    if bool(file) == bool(template or example):
        raise UsageError("Give a signal list to check, or else --template FILE or --example FILE.")
    if file is None:
        _write_samples(template, example, lang)
        return
    if as_json and output not in (None, Format.JSON):
        raise UsageError(f"--json and --format {output} ask for different things.")
    for target in filter(None, (out, html)):
        if target.exists() and target.samefile(file):
            raise UsageError(f"{target} is the signal list. Give the report another name.")
    if out and out.suffix.lower() in (".xlsx", ".csv"):
        raise UsageError(f"A report cannot be {out.suffix}. Name it .txt, .json or .html.")
    gc.disable()  # Nearly all that a run makes lives until it ends, so collecting only costs time.
    signals, index = read_signals(file, sheet), load(lang=lang.code)
    verification = verify(signals, index, index.library.edition(None, edition))
    report = Report(verification, Site(index))
    by_name = _BY_SUFFIX.get(out.suffix.lower() if out else "", Format.TABLE)
    output = Format.JSON if as_json else output or by_name
    for kind, path in ((Format.HTML, html), (output, out)):
        if path:
            write_whole(path, _written(report, kind, to_file=True).encode())
            progress(f"Wrote {path}")
    typer.echo(report.summary if out else _written(report, output, to_file=False), nl=bool(out))
    gc.freeze()  # Or the interpreter walks it all once more on its way out.
    raise typer.Exit(int(verification.fails))


def _written(report: Report, output: Format, *, to_file: bool) -> str:
    if output is Format.JSON:
        return json_report(report)
    if output is Format.HTML:
        return html_report(report)
    if to_file:
        return table_report(report, _FILE_WIDTH, lambda words, status: words)
    return table_report(report, max(shutil.get_terminal_size().columns, _NARROWEST), _coloured)


@cache
def _coloured(words: str, status: Status) -> str:
    return typer.style(words, fg=_COLOURS[status], bold=status in ("not-met", "permission"))


def _write_samples(template: Path | None, example: Path | None, lang: Language) -> None:
    for path, suffixes in ((template, (".xlsx", ".csv")), (example, (".csv",))):
        if path and path.suffix.lower() not in suffixes:
            raise UsageError(f"{path} must end in {' or '.join(suffixes)}.")
        if path and path.exists():
            raise UsageError(f"{path} exists, and may be a list of yours. Choose another name.")
    if template:
        write = template_xlsx if template.suffix.lower() == ".xlsx" else template_csv
        write_whole(template, write(Site(load(lang=lang.code))))
        progress(f"Wrote {template}")
    if example:
        write_whole(example, example_csv())
        progress(f"Wrote {example}")
