"""`sodb export`."""

import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from sodb.app.compiler import compile_content
from sodb.cli.options import DocumentOption, EditionOption, LangOption, Language
from sodb.cli.output import counted, progress
from sodb.core.diagnostics import UsageError
from sodb.core.files import write_whole
from sodb.core.read.scope import Scope
from sodb.export.formats import FORMATS, export_bytes, schema_bytes
from sodb.export.selection import RuleFilter, spelled
from sodb.export.source import Export
from sodb.render.site import Site


class Format(StrEnum):
    JSON = "json"
    XLSX = "xlsx"
    CSV = "csv"
    REQIF = "reqif"
    SCHEMA = "schema"


Choices = list[str] | None
_FILTERS = "Filters (repeat an option, or separate its choices with commas)"


def command(
    output: Annotated[
        Format | None,
        typer.Option("--format", case_sensitive=False, help="By default --out's ending, or json."),
    ] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="By default standard output.")
    ] = None,
    document: DocumentOption = None,
    edition: EditionOption = None,
    lang: LangOption = Language.DA,
    base_url: Annotated[
        str, typer.Option(metavar="URL", help="Where the site stands; makes the links absolute.")
    ] = "",
    delimiter: Annotated[str, typer.Option(help="For CSV: a comma or a semicolon.")] = ",",
    level: Annotated[
        Choices, typer.Option(help="Such as BN1, or none.", rich_help_panel=_FILTERS)
    ] = None,
    mark: Annotated[Choices, typer.Option(help="Such as S.", rich_help_panel=_FILTERS)] = None,
    chapter: Annotated[
        Choices, typer.Option(help="A chapter or section: 7, 5.10.", rich_help_panel=_FILTERS)
    ] = None,
    force: Annotated[
        Choices,
        typer.Option(
            help="shall, shall-not, should, may, definition or description.",
            rich_help_panel=_FILTERS,
        ),
    ] = None,
    objects: Annotated[
        Choices,
        typer.Option(
            "--object",
            help="Such as pu-signal, with the general rules that bind it.",
            rich_help_panel=_FILTERS,
        ),
    ] = None,
    exception: Annotated[
        bool | None,
        typer.Option(help="Only, or no, rules that need permission.", rich_help_panel=_FILTERS),
    ] = None,
    status: Annotated[
        Choices, typer.Option(help="in-force or superseded.", rich_help_panel=_FILTERS)
    ] = None,
    strictdoc: Annotated[
        bool, typer.Option("--strictdoc", help="Write ReqIF that StrictDoc can import.")
    ] = False,
) -> None:
    """Export the rules as JSON, a compliance matrix (XLSX, CSV) or ReqIF.

    --format schema gives the JSON Schema of the JSON export.
    """
    output = output or _format_of(out)
    _check_options(output, out, base_url, delimiter)
    if strictdoc and output is not Format.REQIF:
        raise UsageError("--strictdoc is for ReqIF. Add --format reqif.")
    if output is Format.SCHEMA:
        _deliver(schema_bytes(), out, "the schema")
        return
    scope = Scope(document, (edition,), history=output is Format.REQIF)
    features = ("translate", "calc", "plans")
    index = compile_content(features=features, scope=scope).checked(lang.code)
    chosen = index.library.edition(document, edition)
    levels, marks, chapters, forces, things = (
        tuple(typed or ()) for typed in (level, mark, chapter, force, objects)
    )
    typed = RuleFilter(levels, marks, chapters, forces, things, exception, tuple(status or ()))
    site = Site(index, languages=index.library.rulebook.languages)
    export = Export(site, chosen, spelled(typed, index.library, chosen), base_url)
    content = export_bytes(export, output, delimiter, strictdoc)
    if export.omission:
        progress(export.omission)
    rules = sum(1 for _ in export.rules())
    if typed.given() and not rules:
        progress("No rule fits the filters.")
    _deliver(content, out, f"{counted(rules, 'rule')} of {chosen.key}")


def _format_of(out: Path | None) -> Format:
    name = out.name.lower() if out else ".json"
    for known in reversed(Format):
        if name.endswith(FORMATS[known].suffix):
            return known
    raise UsageError(f"The ending of '{out}' names no format. Add --format {'|'.join(Format)}.")


def _check_options(output: Format, out: Path | None, base_url: str, delimiter: str) -> None:
    if base_url and not base_url.startswith(("https://", "http://")):
        raise UsageError(f"--base-url must start with https:// or http://, not '{base_url}'.")
    if delimiter not in (",", ";"):
        raise UsageError(f"--delimiter must be ',' or ';', not '{delimiter}'.")
    if output is Format.XLSX and out is None and sys.stdout.isatty():
        raise UsageError("XLSX cannot be shown in a terminal. Add --out FILE.xlsx.")


def _deliver(content: bytes, out: Path | None, what: str) -> None:
    if out is None:
        typer.echo(content, nl=False)
    else:
        write_whole(out, content)
        progress(f"Wrote {what} to {out}")
