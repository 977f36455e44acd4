"""`sodb export`."""

import sys
from enum import StrEnum
from pathlib import Path

import click

from sodb.app.compiler import compile_content
from sodb.cli.options import PATH, DocumentOption, EditionOption, LangOption, Language, Word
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


@click.command()
@click.option("--format", "output", type=Word(Format), help="By default --out's ending, or json.")
@click.option("--out", type=PATH, metavar="FILE", help="By default standard output.")
@DocumentOption
@EditionOption
@LangOption
@click.option(
    "--base-url", default="", metavar="URL", help="Where the site stands; makes the links absolute."
)
@click.option(
    "--delimiter", default=",", show_default=True, help="For CSV: a comma or a semicolon."
)
@click.option("--level", multiple=True, help="Such as BN1, or none.")
@click.option("--mark", multiple=True, help="Such as S.")
@click.option("--chapter", multiple=True, help="A chapter or section: 7, 5.10.")
@click.option(
    "--force", multiple=True, help="shall, shall-not, should, may, definition or description."
)
@click.option(
    "--object",
    "objects",
    multiple=True,
    help="Such as pu-signal, with the general rules that bind it.",
)
@click.option(
    "--exception/--no-exception", default=None, help="Only, or no, rules that need permission."
)
@click.option("--status", multiple=True, help="in-force or superseded.")
@click.option("--strictdoc", is_flag=True, help="Write ReqIF that StrictDoc can import.")
def command(
    output: Format | None,
    out: Path | None,
    document: str | None,
    edition: str | None,
    lang: Language,
    base_url: str,
    delimiter: str,
    level: tuple[str, ...],
    mark: tuple[str, ...],
    chapter: tuple[str, ...],
    force: tuple[str, ...],
    objects: tuple[str, ...],
    exception: bool | None,
    status: tuple[str, ...],
    strictdoc: bool,
) -> None:
    """Export the rules as JSON, a compliance matrix (XLSX, CSV) or ReqIF.

    --format schema gives the JSON Schema of the JSON export. The options from --level to
    --status are filters: repeat one, or separate its choices with commas.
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
    typed = RuleFilter(level, mark, chapter, force, objects, exception, status)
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
        click.echo(content, nl=False)
    else:
        write_whole(out, content)
        progress(f"Wrote {what} to {out}")
