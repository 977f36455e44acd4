"""`sodb release`."""

from pathlib import Path
from typing import Annotated

import typer

from sodb.app.compiler import compile_content
from sodb.app.release import ReleaseRefused, Request, release
from sodb.cli.options import DocumentOption, EditionOption
from sodb.cli.output import progress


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
) -> None:
    """Archive the site and data, named by approval date and revision, with checksums and notes.

    A new revision is recorded under releases/; commit that file.
    """
    compilation = compile_content()
    chosen = compilation.checked().library.edition(document, edition)
    try:
        print(release(compilation, Request(chosen, out, revise, with_official), progress))
    except ReleaseRefused as refusal:
        progress(f"sodb: {refusal}")
        raise typer.Exit(1) from refusal
