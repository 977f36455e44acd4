"""`sodb verify`."""

import gc
import shutil
import sys
from collections.abc import Iterator
from enum import StrEnum
from functools import cache
from itertools import islice
from pathlib import Path

import click

from sodb.app.compiler import compile_content
from sodb.cli.options import PATH, EditionOption, JsonOption, LangOption, Language, Word
from sodb.cli.output import progress
from sodb.core.diagnostics import UsageError
from sodb.core.files import write_whole
from sodb.core.link.index import Index
from sodb.core.read.scope import Scope
from sodb.render.site import Site
from sodb.verify.as_html import html_parts
from sodb.verify.as_json import json_parts
from sodb.verify.as_table import table_report
from sodb.verify.as_xlsx import xlsx_report
from sodb.verify.messages import ListError
from sodb.verify.model import Status
from sodb.verify.read import read_signals
from sodb.verify.report import Report
from sodb.verify.run import verify
from sodb.verify.samples import example_csv, example_routes_csv, template_csv, template_xlsx


class Format(StrEnum):
    TABLE = "table"
    JSON = "json"
    HTML = "html"
    XLSX = "xlsx"


_BY_SUFFIX = {".json": Format.JSON, ".html": Format.HTML, ".htm": Format.HTML, ".xlsx": Format.XLSX}
_COLOURS = {"not-met": "red", "permission": "yellow", "not-checked": "blue", "met": "green"}
_FILE_WIDTH, _NARROWEST = 100, 40
_PARTS_IN_PIECE = 100


@click.command()
@click.argument("file", type=PATH, required=False, help="The signal list, as CSV, XLSX or ODS.")
@click.option("--format", "output", type=Word(Format), help="By default --out's ending, or table.")
@JsonOption
@click.option("--html", type=PATH, metavar="FILE", help="Also write the HTML report here.")
@click.option("--out", type=PATH, metavar="FILE", help="By default standard output.")
@EditionOption
@LangOption
@click.option("--sheet", metavar="NAME", help="The sheet, if several hold a list.")
@click.option("--template", type=PATH, metavar="FILE", help="Write an empty list, .xlsx or .csv.")
@click.option(
    "--example", type=PATH, metavar="FILE", help="Write an invented station's list, .csv."
)
@click.option(
    "--routes", type=PATH, metavar="FILE", help="The route table, if it is a file of its own."
)
@click.option("--routes-sheet", metavar="NAME", help="The sheet, if several hold routes.")
@click.option("--xlsx", type=PATH, metavar="FILE", help="Also write the report as a workbook here.")
def command(
    file: Path | None,
    output: Format | None,
    as_json: bool,
    html: Path | None,
    out: Path | None,
    edition: str | None,
    lang: Language,
    sheet: str | None,
    template: Path | None,
    example: Path | None,
    routes: Path | None,
    routes_sheet: str | None,
    xlsx: Path | None,
) -> None:
    """Check a signal list and its routes against the rules on distances, times and numbers.

    One row a signal, with the columns Signal and Type, and any others of the template's.
    Exit status 1 means that something is not met or needs permission. No result is an approval.
    """
    if bool(file) == bool(template or example):
        raise UsageError("Give a signal list to check, or else --template FILE or --example FILE.")
    if file is None:
        _write_samples(template, example, routes, lang)
        return
    if as_json and output not in (None, Format.JSON):
        raise UsageError(f"--json and --format {output} ask for different things.")
    by_name = _BY_SUFFIX.get(out.suffix.lower() if out else "", Format.TABLE)
    output = Format.JSON if as_json else output or by_name
    files = [
        (kind, path)
        for kind, path in ((Format.HTML, html), (Format.XLSX, xlsx), (output, out))
        if path
    ]
    _check_names(files, [path for path in (file, routes) if path])
    if output is Format.XLSX and not out:
        raise UsageError("A workbook needs a name. Add --out FILE.")
    gc.disable()  # Nearly all that a run makes lives until it ends, so collecting only costs time.
    try:
        signals = read_signals(file, sheet, routes, routes_sheet)
    except ListError as error:
        raise UsageError(error.worded(lang.code)) from error
    index = _load(lang, edition)
    verification = verify(signals, index, index.library.edition(None, edition))
    report = Report(verification, Site(index))
    for kind, path in files:
        if kind is Format.XLSX:
            write_whole(path, xlsx_report(report))
        else:
            write_whole(path, b"".join(map(str.encode, _written(report, kind, to_file=True))))
        progress(f"Wrote {path}")
    if out:
        click.echo("\n".join([*report.notices, report.summary]))
    else:
        for text in _written(report, output, to_file=False):
            click.echo(text, nl=False)
    gc.freeze()  # Or the interpreter walks it all once more on its way out.
    sys.exit(int(verification.fails))


def _load(lang: Language, edition: str | None) -> Index:
    features, scope = ("translate", "calc", "verify"), Scope(None, (edition,))
    return compile_content(features=features, scope=scope).checked(lang.code)


def _check_names(files: list[tuple[Format, Path]], lists: list[Path]) -> None:
    for kind, path in files:
        if path.exists() and any(path.samefile(source) for source in lists):
            raise UsageError(f"{path} is the list that is checked. Give the report another name.")
        suffix = path.suffix.lower()
        if suffix in (".csv", ".ods") or (suffix == ".xlsx") != (kind is Format.XLSX):
            raise UsageError(
                f"{path} cannot hold this report. Name it .txt, .json, .html or .xlsx."
            )


def _written(report: Report, output: Format, *, to_file: bool) -> Iterator[str]:
    """A piece at a time, since a long report is slow to copy."""
    if output is not Format.TABLE:
        parts = json_parts(report) if output is Format.JSON else html_parts(report)
        while piece := list(islice(parts, _PARTS_IN_PIECE)):
            yield "".join(piece)
    elif to_file:
        yield table_report(report, _FILE_WIDTH, _plain)
    else:
        width = max(shutil.get_terminal_size().columns, _NARROWEST)
        yield table_report(report, width, _coloured if sys.stdout.isatty() else _plain)


def _plain(words: str, status: Status) -> str:
    return words


@cache
def _coloured(words: str, status: Status) -> str:
    return click.style(words, fg=_COLOURS[status], bold=status in ("not-met", "permission"))


def _write_samples(
    template: Path | None, example: Path | None, routes: Path | None, lang: Language
) -> None:
    if routes and not example:
        raise UsageError("--routes goes with a signal list to check, or with --example.")
    for path, suffixes in (
        (template, (".xlsx", ".csv")),
        (example, (".csv",)),
        (routes, (".csv",)),
    ):
        if path and path.suffix.lower() not in suffixes:
            raise UsageError(f"{path} must end in {' or '.join(suffixes)}.")
        if path and path.exists():
            raise UsageError(f"{path} exists, and may be a list of yours. Choose another name.")
    if template:
        write = template_xlsx if template.suffix.lower() == ".xlsx" else template_csv
        write_whole(template, write(Site(_load(lang, None))))
        progress(f"Wrote {template}")
    for path, content in ((example, example_csv), (routes, example_routes_csv)):
        if path:
            write_whole(path, content())
            progress(f"Wrote {path}")
