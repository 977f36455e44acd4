"""`sodb release`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from sodb.app.compiler import compile_content
from sodb.app.release import ReleaseRefused, Request, open_warnings, release
from sodb.cli.options import DocumentOption, EditionOption, StrictOption
from sodb.cli.output import print_diagnostics, progress, refusing


def command(
    out: Annotated[Path, typer.Option(metavar="DIR", help="Where to put the archive.")] = Path(
        "dist"
    ),
    document: DocumentOption = None,
    edition: EditionOption = None,
    revise: Annotated[
        str, typer.Option(metavar="REASON", help="Record a correction as a new revision.")
    ] = "",
    with_official: Annotated[
        bool, typer.Option("--with-official", help="Publish the imported official wording too.")
    ] = False,
    strict: StrictOption = False,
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
