"""`sodb import`."""

import sys
from collections import Counter
from dataclasses import asdict
from pathlib import Path

import click

from sodb.app.compiler import compile_content
from sodb.cli.options import PATH, JsonOption
from sodb.cli.output import counted, print_json, progress
from sodb.official.images import IMAGES
from sodb.official.importer.convert import Imported, import_file
from sodb.official.importer.store import REPORT, place, store

_DOUBTS_SHOWN = 40
_PAGES_A_LINE = 10


@click.command()
@click.argument("file", type=PATH, help="The text, as text, PDF or DOCX.")
@click.option(
    "--out",
    type=PATH,
    default=Path("official"),
    show_default=True,
    metavar="DIR",
    help="The files go to DIR/<document>/<edition>/.",
)
@JsonOption
@click.option("--document", metavar="ID", help="The document, if it is not recognised.")
@click.option("--edition", metavar="DATE", help="The edition, if the text does not say.")
@click.option("--force", is_flag=True, help="Replace edited files, and keep copies as *.bak.")
def command(
    file: Path, out: Path, as_json: bool, document: str | None, edition: str | None, force: bool
) -> None:
    """Turn your copy of the official text into Markdown that the site shows.

    Finds the document and edition, brings the figures along, repairs what extraction damages, and
    reports every repair and doubt with its line.
    """
    imported = import_file(file, compile_content(features=()), document, edition, _show_progress)
    folder = out / imported.document / imported.edition
    copies = store(imported, folder, force)
    if as_json:
        files = {"folder": folder.as_posix(), "files": list(imported.files)}
        files["images"] = list(imported.images)
        print_json({**asdict(imported), **files, "copies": [path.as_posix() for path in copies]})
        return
    _print_findings(imported)
    for path in copies:
        print(f"Your edited file is kept as {path}")
    key = f"{imported.document}/{imported.edition}"
    print(f"Imported {counted(len(imported.sections), 'section')} of {key} into {folder}")
    if imported.images:
        print(f"Figures and crops: {counted(len(imported.images), 'image')} in {folder / IMAGES}")
    print(f"Every repair and doubt is listed in {folder / REPORT}")
    if not imported.held:
        print(f"The site will show it when regulation/ has the text of {key}.")
    elif out.resolve() == Path("official").resolve():
        print("Run 'sodb build' to show it in the site.")


def _show_progress(done: int, total: int) -> None:
    """A terminal counts every page on one line, and a log gets a line now and then."""
    message = f"Reading page {done} of {total}"
    if sys.stderr.isatty():
        print(message, end="\n" if done == total else "\r", file=sys.stderr, flush=True)
    elif done % _PAGES_A_LINE == 0 or done in (1, total):
        progress(message)


def _print_findings(imported: Imported) -> None:
    for doubt in imported.doubts[:_DOUBTS_SHOWN]:
        print(f"{place(doubt)}: doubt: {doubt.message}")
    kinds = Counter(repair.kind for repair in imported.repairs)
    summary = ", ".join(f"{kind} {number}" for kind, number in kinds.most_common())
    totals = f"{counted(len(imported.doubts), 'doubt')}, {counted(kinds.total(), 'repair')}"
    print(f"{totals} ({summary})" if summary else totals)
