"""`sodb release`."""

import sys
from pathlib import Path

import click

from sodb.app.compiler import compile_content
from sodb.app.release import ReleaseRefused, Request, open_warnings, release
from sodb.cli.options import PATH, DocumentOption, EditionOption, StrictOption
from sodb.cli.output import print_diagnostics, progress, refusing


@click.command()
@click.option(
    "--out",
    type=PATH,
    default=Path("dist"),
    show_default=True,
    metavar="DIR",
    help="Where to put the archive.",
)
@DocumentOption
@EditionOption
@click.option(
    "--revise", default="", metavar="REASON", help="Record a correction as a new revision."
)
@click.option("--with-official", is_flag=True, help="Publish the imported official wording too.")
@StrictOption
def command(
    out: Path,
    document: str | None,
    edition: str | None,
    revise: str,
    with_official: bool,
    strict: bool,
) -> None:
    """Archive the site and data, named by approval date and revision, with checksums and notes.

    A new revision is recorded under releases/; commit that file. An archive is never overwritten.
    """
    compilation = compile_content()
    chosen = compilation.checked().library.edition(document, edition)
    request = Request(chosen, out, revise, with_official, strict)
    with refusing():
        if warnings := open_warnings(compilation, request):
            print_diagnostics(warnings, sys.stderr)
            if strict:
                raise ReleaseRefused("--strict allows no warnings.")
        print(release(compilation, request, progress))
